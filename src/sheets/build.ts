import { Refusal } from '../base/refusal.ts';
import { transliterate } from '../base/transliterate.ts';
import { type CheckHooks, FileChecker } from '../check/file-checker.ts';
import type { FileReport } from '../check/file-report.ts';
import type { Finding } from '../check/finding.ts';
import type { CheckSettings } from '../check/settings.ts';
import { phrase } from '../messages/phrase.ts';
import { addSection, emptyDocument, type NoticeDocument, tailFor } from '../notice/format/document.ts';
import { rebuilt, type Section } from '../notice/format/tree.ts';
import type { Item } from '../notice/item.ts';
import { UNRESOLVED_KEY } from '../notice/keys.ts';
import { itemIn } from '../notice/lookup.ts';
import { type Derivation, entriesOf } from './cell-entry.ts';
import type { ColumnReader } from './column-readers.ts';
import type { Draft } from './draft.ts';
import { gather, headOf, notesIn } from './gather.ts';
import type { Sheet } from './grid.ts';
import { draftSheets, hasContent } from './layouts/choose.ts';
import type { Mapping } from './mapping.ts';
import { prepareProjections } from './positions/projection.ts';
import { PREVIEWED_ROWS, previewOf } from './preview.ts';
import type { PreviewedRow } from './previewed-row.ts';
import { questionsIn } from './questions.ts';
import { RowOutcomes } from './row-outcomes.ts';
import { OUTCOMES, type Outcome, type Row, rowName, type Table } from './table.ts';

export interface BuildSettings extends Pick<CheckHooks, 'duplicates' | 'onNotice'> {
  readonly keepInvalid?: boolean;
  /** Takes the file's sections as they are made. The result's document then stays empty, and memory stays low. */
  readonly onSection?: CheckHooks['onSection'];
  /** Takes each row's own draft, before rows are put together. */
  readonly onDraft?: (draft: Draft) => void;
  /** Takes the rows of each notice that is written. */
  readonly onRows?: (rows: readonly Row[]) => void;
  /** Awaited now and then, with the row that the work has reached. */
  pause?(row: number, rows: number): Promise<void> | undefined;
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
  readonly written: number;
  readonly tables: readonly Table[];
  readonly rows: Record<Outcome | 'total', number>;
  readonly derived: readonly Derived[];
  /** The items that the table has a column or a constant for. */
  readonly columns: ReadonlySet<Item>;
  /** An error belongs to no one notice, as that of a row which nothing refers to. */
  readonly hasStrayError: boolean;
  readonly preview: PreviewedRow[];
  readonly readers: readonly ColumnReader[];
}

function countDerived(section: Section, counts: Map<Item, Derived[]>): void {
  const { kind, children } = section;
  for (const { derived: how, id } of entriesOf(section))
    if (how && kind) tallyOf(itemIn(kind, id)!, how, counts).count++;
  for (const child of children) countDerived(child, counts);
}

function tallyOf(item: Item, how: Derivation, counts: Map<Item, Derived[]>): Derived {
  const tallies = counts.get(item) ?? counts.set(item, []).get(item)!;
  for (const tally of tallies) if (tally.how === how) return tally;
  return tallies[tallies.push({ key: item.column, how, count: 0 }) - 1]!;
}

function countRows(tables: readonly Table[]): Built['rows'] {
  const rows = { total: 0, ...Object.fromEntries(OUTCOMES.map((outcome) => [outcome, 0])) } as Built['rows'];
  for (const table of tables) {
    rows.total += table.rows.length;
    for (const row of table.rows) rows[row.outcome ?? 'refused']++;
  }
  return rows;
}

/** An error that only the sheet shows leaves no trace in the values, and a later check would pass them unseen. */
function tracelessAmong(own: readonly Finding[], checked: readonly Finding[]): Finding | undefined {
  const isSeen = ({ id, key }: Finding) =>
    !/^(row-conflict|unmatched-row)/.test(id) &&
    checked.some((one) => one.severity === 'error' && key && one.key === key);
  return own.find((finding) => finding.severity === 'error' && !isSeen(finding));
}

const NOTICES_PER_PAUSE = 256;

/** Makes notices of a spreadsheet's rows, and checks them. */
export async function build(
  name: string,
  sheets: readonly Sheet[],
  mapping: Mapping,
  options: CheckSettings,
  settings: BuildSettings = {},
): Promise<Built> {
  const questions = questionsIn(mapping);
  if (questions.length > 0) throw new Refusal('refusal.open-questions', { questions: questions.join(', ') });
  await prepareProjections(mapping);
  const drafted = draftSheets(sheets, mapping, options);
  const { tables } = drafted;
  const outcomes = new RowOutcomes(name, drafted, options);
  const { report } = outcomes;
  let checked: Parameters<NonNullable<CheckHooks['onNotice']>> | undefined;
  const hooks: CheckHooks = {
    duplicates: settings.duplicates,
    onNotice(...given) {
      checked = given;
    },
  };
  const checker = new FileChecker(name, { ...options, maxFindings: 0 }, hooks);
  const firstRows: Row[] = [];
  const namingRows = (finding: Finding): Finding => {
    const { other } = finding.args;
    const row = typeof other === 'object' && other.id === 'term.notice' && firstRows[Number(other.args?.notice) - 1];
    return row ? { ...finding, args: { ...finding.args, other: phrase('term.row', { row: rowName(row) }) } } : finding;
  };
  const check = (draft: Draft, isStopped?: boolean) => {
    checker.section(draft.notice, draft.read);
    const remarks = notesIn(draft.notice, false, [...(draft.remarks ?? [])]);
    const own = remarks.flatMap(
      (one) => outcomes.findingOf(one, firstRows.length || undefined, draft.notice.value('t_adm_ref_id')) ?? [],
    );
    const found = checker.report.findings.splice(0).map(namingRows);
    return { isValid: outcomes.settle(draft, found, own, isStopped), traceless: tracelessAmong(own, found) };
  };

  const document = emptyDocument();
  const { onSection = (section: Section) => addSection(document, section) } = settings;
  const head = headOf(drafted);
  const hasFaultyHead = !check({ notice: head, rows: [], head, remarks: notesIn(head, true) }).isValid;
  const derived = new Map<Item, Derived[]>();
  const rowCount = tables[0]?.sheet.rows.length ?? 0;
  const preview: PreviewedRow[] = [];
  let written = 0;
  onSection(head);
  for (const draft of gather(drafted, head, mapping, options, settings.onDraft)) {
    report.notices = firstRows.push(draft.rows[0]![0]);
    if (report.notices % NOTICES_PER_PAUSE === 1)
      await settings.pause?.(Math.min(draft.notice.line, rowCount), rowCount);
    if (preview.length < PREVIEWED_ROWS) preview.push(...previewOf(draft, drafted.readers));
    const { isValid, traceless } = check(draft, hasFaultyHead);
    if (!isValid) {
      report.faultyNotices++;
      if (!settings.keepInvalid) continue;
      if (traceless)
        draft.notice.add(
          UNRESOLVED_KEY,
          transliterate(`${traceless.id} ${traceless.key ?? ''} ${traceless.place?.cell ?? ''}`),
        );
    }
    written++;
    countDerived(draft.notice, derived);
    settings.onNotice?.(checked![0], { ...checked![1], report, hasError: !isValid });
    settings.onRows?.(draft.rows.map(([row]) => row));
    onSection(draft.notice);
  }
  await settings.pause?.(rowCount, rowCount);
  const tail = tailFor(written);
  if (drafted.other) onSection(drafted.other);
  onSection(rebuilt(tail, [...tail.entries, ...(drafted.tail?.entries ?? [])], drafted.tail?.children ?? []));

  const unread = sheets.filter((sheet) => hasContent(sheet) && !tables.some((table) => table.sheet === sheet));
  if (unread.length > 0 && mapping.sheet === undefined && !drafted.isExact)
    outcomes.addGeneral({ id: 'unused-data.sheets', args: { names: unread.map((sheet) => sheet.name).join(', ') } });
  const encoding = sheets[0]?.guessedEncoding;
  if (encoding) outcomes.addGeneral({ id: 'changed-value.encoding', args: { encoding } });
  for (const one of drafted.remarks) outcomes.addGeneral(one);
  if (report.notices === 0) outcomes.addGeneral({ id: 'unmatched-row.none' });
  outcomes.close();
  report.foreignNotices = checker.report.foreignNotices;
  report.types = checker.report.types;
  const columns = new Set(drafted.readers.flatMap(({ slot }) => slot.item ?? []));
  const hasStrayError = hasFaultyHead || outcomes.hasGeneralError;
  return {
    report,
    document,
    written,
    tables,
    rows: countRows(tables),
    derived: [...derived.values()].flat(),
    columns,
    hasStrayError,
    preview,
    readers: drafted.readers,
  };
}
