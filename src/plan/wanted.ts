import { groupBy } from '../base/lists.ts';
import { type CheckHooks, FileChecker, type NoticeOutcome } from '../check/file-checker.ts';
import { FileReport } from '../check/file-report.ts';
import type { CheckSettings } from '../check/settings.ts';
import type { TypedNotice } from '../check/typed-notice.ts';
import { isForeignNotice } from '../notice/format/canonical.ts';
import { addSection, emptyDocument } from '../notice/format/document.ts';
import type { WholeInput } from '../notice/format/input.ts';
import { readInput } from '../notice/format/read.ts';
import { sniff } from '../notice/format/sniff.ts';
import type { Section } from '../notice/format/tree.ts';
import type { Item } from '../notice/item.ts';
import type { Mapping } from '../sheets/mapping.ts';
import { onlyFile } from '../sheets/notice-input.ts';
import type { RefusedRow } from './refused-rows.ts';
import { Remarks, whereIs } from './remarks.ts';
import { type Assignment, assignmentOf } from './states.ts';

/** What should be on record, as far as a file could be read. */
export interface Wanted {
  readonly report: FileReport;
  readonly head: Section | undefined;
  readonly notices: readonly Assignment[];
  readonly refused: readonly RefusedRow[];
  /** Those with no error that describe no assignment: foreign notices, and removals. */
  readonly others: readonly InFile[];
  readonly foreignReferences: ReadonlySet<string>;
  /** It has a fault that is no one notice's, so any entry may be missing from it by mistake. */
  readonly isIncomplete: boolean;
  /** For a table: the items that it has a column or a constant for. */
  readonly columns?: ReadonlySet<Item>;
  /** Its references are made from other values, and change with them. */
  readonly hasMadeUpReferences: boolean;
  /** The notices of all its rows, those that the mapping's filter leaves out included. */
  unfiltered?(): Promise<Assignment[]>;
}

type InFile = Pick<RefusedRow, 'notice' | 'ordinal'>;
type Read = Pick<Wanted, 'report' | 'isIncomplete' | 'columns' | 'unfiltered'>;

/** Sorts a file's notices as they are checked, so that only the faulty ones stay whole in memory. */
class Sorted implements CheckHooks {
  readonly envelope = emptyDocument();
  readonly notices: Assignment[] = [];
  readonly faulty: InFile[] = [];
  readonly others: InFile[] = [];
  count = 0;

  constructor(private readonly settings: CheckSettings) {}

  readonly onNotice = ({ section }: TypedNotice, { hasError }: NoticeOutcome): void => {
    const one = { notice: section, ordinal: ++this.count };
    const assignment = hasError ? undefined : assignmentOf(section, this.settings, one.ordinal);
    if (assignment) this.notices.push(assignment);
    else (hasError ? this.faulty : this.others).push(one);
  };

  readonly onSection = (section: Section): void => {
    if (section.kind !== 'NOTICE') addSection(this.envelope, section);
  };
}

async function readTable(
  input: WholeInput,
  mapping: Mapping,
  settings: CheckSettings,
  { onNotice, onSection }: Sorted,
): Promise<Read> {
  const [{ readSheets, decodingOf }, { build }] = await Promise.all([
    import('../sheets/read.ts'),
    import('../sheets/build.ts'),
  ]);
  const { name, bytes, pause } = input;
  const sheets = await readSheets(bytes, decodingOf(mapping));
  const making = { pause, keepInvalid: true };
  const { report, rows, columns, hasStrayError } = await build(name, sheets, mapping, settings, {
    ...making,
    onNotice,
    onSection,
  });
  const unfiltered = async () => {
    const all: Assignment[] = [];
    const take = (section: Section) => {
      const assignment = section.kind === 'NOTICE' && assignmentOf(section, settings);
      if (assignment) all.push(assignment);
    };
    await build(name, sheets, { ...mapping, filter: [] }, settings, { ...making, onSection: take });
    return all;
  };
  return { report, columns, isIncomplete: hasStrayError, ...(rows.filtered > 0 && { unfiltered }) };
}

async function readAnyFile(input: WholeInput, settings: CheckSettings, sorted: Sorted): Promise<Read> {
  const files: (FileReport | Read)[] = [];
  await readInput(input, {
    open(name) {
      const checker = new FileChecker(name, settings, sorted);
      files.push(checker.report);
      return checker;
    },
    spreadsheet: async (sheet) => void files.push(await readTable(sheet, { items: {} }, settings, sorted)),
  });
  const report = onlyFile(files, input);
  if (!(report instanceof FileReport)) return report;
  const isCounted = Number(sorted.envelope.tail?.value('t_num_notices')) === sorted.count;
  const hasOwnError = report.findings.some(({ severity, notice }) => severity === 'error' && notice === undefined);
  return { report, isIncomplete: !report.sound || !isCounted || hasOwnError };
}

/** The report without the errors of the rows that are named, and the ordinals of those. */
function withRowsSetAside(
  { report }: Read,
  faulty: readonly InFile[],
  names: readonly string[],
  settings: CheckSettings,
) {
  const byNotice = groupBy(report.findings, ({ notice }) => notice);
  const wanted = new Set(names.map((name) => name.toUpperCase()));
  const unused = new Set(wanted);
  const ordinals = new Set<number | undefined>();
  for (const { notice, ordinal } of faulty) {
    const rows = notice.cell
      ? [notice.line, ...(byNotice.get(ordinal) ?? []).map(({ place }) => place?.line)]
      : [ordinal];
    const own = [...rows.map(String), notice.value('t_adm_ref_id')?.toUpperCase() ?? ''].filter((name) =>
      wanted.has(name),
    );
    if (own.length > 0) ordinals.add(ordinal);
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
  const sorted = new Sorted(settings);
  const reading = { ...settings, sparesForeign: true, ...(setAside.length > 0 && { maxFindings: 0 }) };
  const isTable = mapping && sniff(input.bytes) !== 'json';
  const read = await (isTable ? readTable(input, mapping, reading, sorted) : readAnyFile(input, reading, sorted));
  const { notices, faulty, others } = sorted;
  const { report, ordinals } =
    setAside.length > 0 ? withRowsSetAside(read, faulty, setAside, settings) : { ...read, ordinals: new Set() };
  const remarks = new Remarks(report);
  const refused = faulty.map((row) => ({ ...row, isSetAside: ordinals.has(row.ordinal) }));
  const removals = others.filter(({ notice }) => !isForeignNotice(notice));
  for (const row of removals) remarks.onWanted(row, { id: 'plan-blocked.action' }, undefined, 't_action');
  for (const row of refused)
    if (row.isSetAside) remarks.onWanted(row, { id: 'set-aside', args: { row: whereIs(row) } });
  const foreignReferences = new Set(
    [...faulty, ...others].flatMap(({ notice }) => (isForeignNotice(notice) && notice.value('t_adm_ref_id')) || []),
  );
  const { template, hash } = (isTable && mapping.items.t_adm_ref_id) || {};
  const hasMadeUpReferences = hash !== undefined || /\{(hash|t_)/.test(template ?? '');
  const isIncomplete = read.isIncomplete || removals.length > 0;
  const { head } = sorted.envelope;
  return { ...read, report, head, notices, refused, others, foreignReferences, isIncomplete, hasMadeUpReferences };
}
