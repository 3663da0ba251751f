import type { FileSink } from '../notice/format/read.ts';
import type { Problem, Section } from '../notice/format/tree.ts';
import { type CheckedSection, checkSection, isCutShort, type SectionSummary } from './check-section.ts';
import type { Context } from './context.ts';
import { Duplicates } from './duplicates.ts';
import { FileReport } from './file-report.ts';
import type { Fault, Fix } from './finding.ts';
import type { CheckSettings } from './settings.ts';
import type { TypedNotice } from './typed-notice.ts';

/** The problems that are only a matter of how the file was saved. */
const FIXES: Partial<Record<Problem['id'], Fix>> = {
  'file-encoding': { kind: 'encoding' },
  indentation: { kind: 'layout' },
  'outside-text': { kind: 'layout' },
};

export interface NoticeOutcome {
  readonly report: FileReport;
  /** From 1. */
  readonly ordinal: number;
  readonly administration: string | undefined;
  readonly isForeign: boolean;
  readonly hasError: boolean;
}

export interface CheckHooks {
  /** Shared between checkers, it finds duplicates across their files. */
  readonly duplicates?: Duplicates;
  /** Runs when a notice's findings are the last in the report. */
  onNotice?(notice: TypedNotice, outcome: NoticeOutcome): void;
  onSection?(section: Section): void;
}

type SummaryOf<Kind> = Extract<SectionSummary, { kind: Kind }>;
type Tail = SummaryOf<'TAIL'> & { readonly lineOffset: number };

/** The one checker of files: a fold over checked sections, which finds what only the whole file shows. */
export class FileChecker implements FileSink {
  readonly report: FileReport;
  private readonly duplicates: Duplicates;
  private administration: string | undefined;
  private heads = 0;
  private tail: Tail | undefined;
  /** The last TAIL that has a count, and the sum of all their counts. */
  private counted: Tail | undefined;
  private stated = 0;
  private cutShort = false;
  private reportedOrder = false;

  constructor(
    path: string,
    private readonly settings: CheckSettings,
    private readonly hooks: CheckHooks = {},
  ) {
    this.report = new FileReport(path, settings);
    this.duplicates = hooks.duplicates ?? new Duplicates();
  }

  problem(problem: Problem): void {
    const { id, place, args, key } = problem;
    this.cutShort ||= isCutShort(problem);
    if (!FIXES[id]) this.report.sound = false;
    this.report.add({ id, place, args, details: { key, fix: FIXES[id] } });
  }

  section(section: Section, read?: Context): void {
    this.take(checkSection(section, this.settings, this.administration, read));
    this.hooks.onSection?.(section);
  }

  /** Takes the next section, however long ago it was checked. */
  take({ faults, summary, notice }: CheckedSection): void {
    if (summary.kind === 'NOTICE') {
      this.takeNotice(summary, faults, notice);
      return;
    }
    for (const problem of summary.problems ?? []) this.problem(problem);
    if (summary.kind === 'HEAD') this.takeHead(summary);
    else if (summary.kind === 'TAIL') this.takeTail({ ...summary, lineOffset: this.report.lineOffset });
    for (const fault of faults) this.report.add(fault);
  }

  end(whole: boolean): void {
    const { report, counted, stated } = this;
    report.whole = whole && !this.cutShort;
    if (!report.whole) return;
    if (this.heads === 0) report.add({ id: 'file-structure.no-head', details: { key: 'HEAD' } });
    if (report.notices === 0) report.add({ id: 'file-structure.no-notice', details: { key: 'NOTICE' } });
    if (!this.tail) report.add({ id: 'file-structure.no-tail', details: { key: 'TAIL' } });
    if (!counted?.count || report.notices === 0 || Number.isNaN(stated)) return;
    // Files pasted together have several counts, and are reported for that alone.
    if (stated === report.notices || counted.count.number === report.notices) return;
    const { entry } = counted.count;
    const fix = { kind: 'notice-count', value: String(report.notices) } as const;
    const args = { value: entry.value, found: report.notices };
    report.add({ id: 'notice-count', place: entry, args, details: { key: 't_num_notices', fix } }, counted.lineOffset);
  }

  private takeNotice(summary: SummaryOf<'NOTICE'>, faults: readonly Fault[], notice: TypedNotice | undefined): void {
    const { report, administration, tail } = this;
    const { isForeign, claims, oldProvision } = summary;
    if (tail) this.reportOrder('file-structure.early-tail', tail, tail.lineOffset);
    const errorsBefore = report.totals.error;
    const ordinal = ++report.notices;
    report.notice = ordinal;
    report.reference = summary.reference;
    if (summary.problems) for (const problem of summary.problems) this.problem(problem);
    for (const fault of faults) report.add(fault);
    if (claims) this.duplicates.check(claims, administration, report);
    report.notice = report.reference = undefined;
    const hasError = report.totals.error > errorsBefore;
    if (hasError) report.faultyNotices++;
    else if (isForeign) report.foreignNotices++;
    if (summary.type) report.countType(summary.type);
    if (notice) this.hooks.onNotice?.(notice, { report, ordinal, administration, isForeign, hasError });
    if (oldProvision)
      report.add({
        id: 'old-edition',
        place: oldProvision,
        args: { value: oldProvision.value },
        details: { key: 't_prov' },
      });
  }

  private takeHead(head: SummaryOf<'HEAD'>): void {
    if (++this.heads > 1) this.reportOrder('file-structure.repeated', head);
    else if (this.report.notices > 0 || this.tail) this.reportOrder('file-structure.late-head', head);
    this.administration = head.administration;
  }

  private takeTail(tail: Tail): void {
    if (this.tail) this.reportOrder('file-structure.repeated', tail);
    this.tail = tail;
    if (!tail.count) return;
    this.counted = tail;
    this.stated += tail.count.number;
  }

  private reportOrder(
    id: 'file-structure.early-tail' | 'file-structure.late-head' | 'file-structure.repeated',
    { kind, place }: SummaryOf<'HEAD' | 'TAIL'>,
    lineOffset?: number,
  ): void {
    if (!this.reportedOrder) this.report.add({ id, place, details: { key: kind } }, lineOffset);
    this.reportedOrder = true;
    this.report.sound = false;
  }
}
