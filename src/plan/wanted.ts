import { groupBy } from '../base/lists.ts';
import { type CheckHooks, FileChecker } from '../check/file-checker.ts';
import { FileReport } from '../check/file-report.ts';
import type { CheckSettings } from '../check/settings.ts';
import { isForeignNotice } from '../notice/format/canonical.ts';
import { addSection, emptyDocument, type NoticeDocument } from '../notice/format/document.ts';
import type { WholeInput } from '../notice/format/input.ts';
import { readInput } from '../notice/format/read.ts';
import { sniff } from '../notice/format/sniff.ts';
import type { Section } from '../notice/format/tree.ts';
import type { Item } from '../notice/item.ts';
import type { Mapping } from '../sheets/mapping.ts';
import { type Loaded, onlyFile } from '../sheets/notice-input.ts';
import type { RefusedRow } from './refused-rows.ts';
import { Remarks, whereIs } from './remarks.ts';
import { type Assignment, assignmentOf } from './states.ts';

/** What should be on record, as far as a file could be read. */
export interface Wanted {
  readonly report: FileReport;
  readonly document: NoticeDocument;
  readonly notices: readonly Assignment[];
  readonly refused: readonly RefusedRow[];
  /** It has a fault that is no one notice's, so any entry may be missing from it by mistake. */
  readonly isIncomplete: boolean;
  /** For a table: the items that it has a column or a constant for. */
  readonly columns?: ReadonlySet<Item>;
  /** Its references are made from other values, and change with them. */
  readonly hasMadeUpReferences: boolean;
  /** The notices of all its rows, those that the mapping's filter leaves out included. */
  unfiltered?(): Promise<Assignment[]>;
}

type Read = Pick<Wanted, 'report' | 'document' | 'isIncomplete' | 'columns' | 'unfiltered'>;

async function readTable(
  input: WholeInput,
  mapping: Mapping,
  settings: CheckSettings,
  hooks: CheckHooks,
): Promise<Read> {
  const [{ readSheets, decodingOf }, { build }] = await Promise.all([
    import('../sheets/read.ts'),
    import('../sheets/build.ts'),
  ]);
  const { name, bytes, pause } = input;
  const sheets = await readSheets(bytes, decodingOf(mapping));
  const { report, document, rows, columns, hasStrayError } = await build(name, sheets, mapping, settings, {
    ...hooks,
    pause,
    keepInvalid: true,
  });
  const unfiltered = async () => {
    const all = await build(name, sheets, { ...mapping, filter: [] }, settings, { pause, keepInvalid: true });
    return all.document.notices.flatMap((notice) => assignmentOf(notice, settings) ?? []);
  };
  return { report, document, columns, isIncomplete: hasStrayError, ...(rows.filtered > 0 && { unfiltered }) };
}

async function readAnyFile(input: WholeInput, settings: CheckSettings, hooks: CheckHooks): Promise<Read> {
  const files: (Loaded | Read)[] = [];
  await readInput(input, {
    open(name) {
      const document = emptyDocument();
      const checker = new FileChecker(name, settings, {
        ...hooks,
        onSection: (section) => addSection(document, section),
      });
      files.push({ document, report: checker.report });
      return checker;
    },
    spreadsheet: async (sheet) => void files.push(await readTable(sheet, { items: {} }, settings, hooks)),
  });
  const file = onlyFile(files, input);
  if ('isIncomplete' in file) return file;
  const { report, document } = file;
  const isCounted = Number(document.tail?.value('t_num_notices')) === document.notices.length;
  const hasOwnError = report.findings.some(({ severity, notice }) => severity === 'error' && notice === undefined);
  return { ...file, isIncomplete: !report.sound || !isCounted || hasOwnError };
}

/** The report without the errors of the rows that are named, and the ordinals of those. */
function withRowsSetAside(
  { report, document }: Read,
  faulty: ReadonlySet<Section>,
  names: readonly string[],
  settings: CheckSettings,
) {
  const byNotice = groupBy(report.findings, ({ notice }) => notice);
  const wanted = new Set(names.map((name) => name.toUpperCase()));
  const unused = new Set(wanted);
  const ordinals = new Set<number | undefined>();
  for (const [index, notice] of document.notices.entries()) {
    if (!faulty.has(notice)) continue;
    const rows = notice.cell
      ? [notice.line, ...(byNotice.get(index + 1) ?? []).map(({ place }) => place?.line)]
      : [index + 1];
    const own = [...rows.map(String), notice.value('t_adm_ref_id')?.toUpperCase() ?? ''].filter((name) =>
      wanted.has(name),
    );
    if (own.length > 0) ordinals.add(index + 1);
    for (const name of own) unused.delete(name);
  }
  const { path, notices, types, foreignNotices, faultyNotices, whole, sound } = report;
  const rest = new FileReport(path, settings);
  for (const finding of report.findings) if (!ordinals.has(finding.notice)) rest.adopt(finding);
  Object.assign(rest, { notices, types, foreignNotices, whole, sound, faultyNotices: faultyNotices - ordinals.size });
  for (const name of unused) new Remarks(rest).onPlan({ id: 'set-aside.none', args: { name } });
  return { report: rest, ordinals };
}

/** Notices, or a spreadsheet. `setAside` names bad rows by their numbers or references. */
export async function readWanted(
  input: WholeInput,
  mapping: Mapping | undefined,
  settings: CheckSettings,
  setAside: readonly string[] = [],
): Promise<Wanted> {
  const faulty = new Set<Section>();
  const hooks: CheckHooks = { onNotice: ({ section }, { hasError }) => void (hasError && faulty.add(section)) };
  const reading = { ...settings, sparesForeign: true, ...(setAside.length > 0 && { maxFindings: 0 }) };
  const isTable = mapping && sniff(input.bytes) !== 'json';
  const read = await (isTable ? readTable(input, mapping, reading, hooks) : readAnyFile(input, reading, hooks));
  const { report, ordinals } =
    setAside.length > 0 ? withRowsSetAside(read, faulty, setAside, settings) : { ...read, ordinals: new Set() };
  const remarks = new Remarks(report);
  const [notices, refused]: [Assignment[], RefusedRow[]] = [[], []];
  let { isIncomplete } = read;
  for (const [index, notice] of read.document.notices.entries()) {
    const row = { notice, ordinal: index + 1, isSetAside: ordinals.has(index + 1) };
    const assignment = faulty.has(notice) ? undefined : assignmentOf(notice, settings, row.ordinal);
    if (assignment) notices.push(assignment);
    else if (faulty.has(notice)) refused.push(row);
    else if (!isForeignNotice(notice)) {
      remarks.onWanted(row, { id: 'plan-blocked.action' }, undefined, 't_action');
      isIncomplete = true;
    }
    if (row.isSetAside) remarks.onWanted(row, { id: 'set-aside', args: { row: whereIs(row) } });
  }
  const { template, hash } = (isTable && mapping.items.t_adm_ref_id) || {};
  const hasMadeUpReferences = hash !== undefined || /\{(hash|t_)/.test(template ?? '');
  return { ...read, report, notices, refused, isIncomplete, hasMadeUpReferences };
}
