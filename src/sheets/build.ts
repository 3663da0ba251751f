import { documentOf, type NoticeDocument, tailFor } from '../format/document.ts';
import { rebuilt, type Section } from '../format/tree.ts';
import { phrase } from '../messages/phrase.ts';
import type { CheckOptions } from '../rules/context.ts';
import { type CheckHooks, FileChecker } from '../rules/file-checker.ts';
import type { FileReport } from '../rules/file-report.ts';
import type { Finding } from '../rules/finding.ts';
import { itemIn } from '../spec/lookup.ts';
import { transliterate } from '../values/transliterate.ts';
import { type CellEntry, type Derivation, entriesOf, locate, pin, placeOfCell } from './cell-entry.ts';
import { derive } from './derive/derive.ts';
import { type Draft, type Drafted, type Remark, remark, sectionAt } from './draft.ts';
import type { Sheet } from './grid.ts';
import { draftSheets, hasContent } from './layouts/choose.ts';
import { Ledger } from './ledger.ts';
import type { Mapping } from './mapping.ts';
import { merge } from './merge.ts';
import { OUTCOMES, type Outcome, rowName, type Table } from './table.ts';

export interface BuildSettings {
  readonly keepInvalid?: boolean;
  readonly duplicates?: CheckHooks['duplicates'];
}

export interface Derived {
  readonly key: string;
  readonly how: Derivation;
  count: number;
}

export interface Built {
  readonly report: FileReport;
  /** The valid notices; with `keepInvalid`, all. */
  readonly document: NoticeDocument;
  readonly tables: readonly Table[];
  readonly rows: Record<Outcome | 'total', number>;
  readonly derived: readonly Derived[];
}

/** The notes on a section's cells: those that stopped a cell from being read, or else the others. */
function notesIn(section: Section, failed: boolean, found: Remark[] = []): Remark[] {
  for (const entry of entriesOf(section))
    if (entry.note && entry.failed === failed) found.push(remarkOn(entry, section.line));
  for (const child of section.children) notesIn(child, failed, found);
  return found;
}

function remarkOn({ note, key, cell }: CellEntry, row: number): Remark {
  // Without a hemisphere or a unit, a whole column is at fault. Saying so at each cell would bury the faults of single cells.
  const isOfColumn = note!.id === 'ambiguous-cell.hemisphere' || note!.id === 'ambiguous-cell.unit';
  const args = isOfColumn ? { ...note!.args, column: cell?.replace(/\d+$/, '') ?? key } : note!.args;
  return { id: note!.id, args, key, place: cell && !isOfColumn ? placeOfCell(locate(cell, row)) : undefined };
}

/** One draft for each notice, in the order of their first rows. */
function gather({ drafts, isExact }: Drafted, mapping: Mapping, options: CheckOptions): Draft[] {
  const gathered: Draft[] = [];
  const positions = new Map<string, number>();
  const groups = new Map<number, Draft[]>();
  for (const draft of drafts) {
    for (const fault of notesIn(draft.notice, true)) remark(draft, fault);
    for (const entry of draft.farEnd ?? []) if (entry.failed) remark(draft, remarkOn(entry, draft.notice.line));
    const identity = isExact ? undefined : derive(draft, mapping, options);
    const position = identity === undefined ? undefined : positions.get(identity);
    if (position === undefined) {
      if (identity !== undefined) positions.set(identity, gathered.length);
      gathered.push(draft);
    } else if (!groups.get(position)?.push(draft)) groups.set(position, [gathered[position]!, draft]);
  }
  for (const [position, group] of groups) gathered[position] = merge(group, mapping);
  return gathered;
}

/** A file has one HEAD: each key's first value. A row that says otherwise belongs in another file. */
function headOf(drafts: readonly Draft[], firstColumn: string | undefined): Section {
  const first = drafts.find((draft) => draft.head)?.head;
  const head = first
    ? pin(rebuilt(first, first.entries, first.children))
    : sectionAt('HEAD', drafts[0]?.notice.line ?? 1, firstColumn);
  for (const draft of drafts) {
    for (const entry of draft.head && draft.head !== first ? entriesOf(draft.head) : []) {
      const known = head.entries.find(({ id }) => id === entry.id);
      const cell = entry.cell && locate(entry.cell, draft.head!.line);
      if (!known) head.entries.push(entry.copy(entry.key, cell));
      else if (known.value !== entry.value)
        remark(draft, {
          id: 'row-conflict.head',
          key: entry.key,
          args: { value: entry.value, first: known.value },
          place: cell ? placeOfCell(cell) : undefined,
        });
    }
  }
  return head;
}

function countDerived(section: Section, counts: Map<string, Derived>): void {
  for (const { derived: how, id } of entriesOf(section)) {
    if (!how || !section.kind) continue;
    const key = itemIn(section.kind, id)!.column;
    const known = counts.get(key + how);
    if (known) known.count++;
    else counts.set(key + how, { key, how, count: 1 });
  }
  for (const child of section.children) countDerived(child, counts);
}

/** Makes notices of a spreadsheet's rows, and checks them. */
export function build(
  name: string,
  sheets: readonly Sheet[],
  mapping: Mapping,
  options: CheckOptions,
  settings: BuildSettings = {},
): Built {
  const drafted = draftSheets(sheets, mapping, options);
  const { tables } = drafted;
  const drafts = gather(drafted, mapping, options);
  const ledger = new Ledger(name, drafted, options);
  const { report } = ledger;
  const checker = new FileChecker(name, { ...options, maxFindings: 0 }, { duplicates: settings.duplicates });
  const check = (draft: Draft, isStopped?: boolean) => {
    checker.section(draft.notice);
    const remarks = [...(draft.remarks ?? []), ...notesIn(draft.notice, false)];
    const number = draft.notice.kind === 'NOTICE' ? checker.report.notices : undefined;
    const own = remarks.flatMap((one) => ledger.findingOf(one, number, draft.notice.value('t_adm_ref_id')) ?? []);
    return ledger.settle(draft, checker.report.findings.splice(0).map(namingRows), own, isStopped);
  };
  const namingRows = (finding: Finding): Finding => {
    const { other } = finding.args;
    const row =
      typeof other === 'object' && other.id === 'term.notice' && drafts[Number(other.args?.notice) - 1]?.rows[0]?.[0];
    return row ? { ...finding, args: { ...finding.args, other: phrase('term.row', { row: rowName(row) }) } } : finding;
  };

  const head = headOf(drafts, tables[0]?.columns[0]?.place);
  const hasFaultyHead = !check({ notice: head, rows: [], head, remarks: notesIn(head, true) });
  const notices: Section[] = [];
  const derived = new Map<string, Derived>();
  for (const draft of drafts) {
    const isValid = check(draft, hasFaultyHead);
    if (!isValid) report.faultyNotices++;
    if (!isValid && !settings.keepInvalid) continue;
    // A fault between rows leaves no trace in the values, so the notice must not pass a later check unseen.
    const unseen = isValid ? undefined : draft.remarks?.find(({ id }) => /^(row-conflict|unmatched-row)/.test(id));
    if (unseen)
      draft.notice.add('t_unresolved', transliterate(`${unseen.id} ${unseen.key ?? ''} ${unseen.place?.cell ?? ''}`));
    notices.push(draft.notice);
    countDerived(draft.notice, derived);
  }
  const unread = sheets.filter((sheet) => hasContent(sheet) && !tables.some((table) => table.sheet === sheet));
  if (unread.length > 0 && mapping.sheet === undefined && !drafted.isExact)
    ledger.addGeneral({ id: 'unused-data.sheets', args: { names: unread.map((sheet) => sheet.name).join(', ') } });
  for (const one of drafted.remarks) ledger.addGeneral(one);
  if (drafts.length === 0) ledger.addGeneral({ id: 'unmatched-row.none' });
  ledger.close();
  report.notices = drafts.length;
  report.foreignNotices = checker.report.foreignNotices;

  const rows = { total: 0, ...Object.fromEntries(OUTCOMES.map((outcome) => [outcome, 0])) } as Built['rows'];
  for (const table of tables) {
    rows.total += table.rows.length;
    for (const row of table.rows) rows[row.outcome ?? 'refused']++;
  }
  const tail = tailFor(notices.length);
  const document = {
    ...documentOf(head, notices),
    tail: rebuilt(tail, [...tail.entries, ...(drafted.tail?.entries ?? [])], drafted.tail?.children ?? []),
  };
  return {
    report,
    document: drafted.other ? { ...document, other: drafted.other } : document,
    tables,
    rows,
    derived: [...derived.values()],
  };
}
