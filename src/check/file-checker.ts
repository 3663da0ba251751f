import { isForeignNotice } from '../notice/format/canonical.ts';
import type { FileSink } from '../notice/format/read.ts';
import type { Problem, Section } from '../notice/format/tree.ts';
import { bind, checkOwnSection, checkStrayEntry, checkUnexamined, reportMisplacedSection } from './bind.ts';
import { checkNotice } from './check-notice.ts';
import { type CheckSettings, Context } from './context.ts';
import { Duplicates } from './duplicates.ts';
import { FileReport } from './file-report.ts';
import type { Fix } from './finding.ts';
import type { Field } from './part.ts';
import { checkPresence } from './presence.ts';

/** The problems that are only a matter of how the file was saved. */
const FIXES: Partial<Record<Problem['id'], Fix>> = {
  'file-encoding': { kind: 'encoding' },
  indentation: { kind: 'layout' },
  'outside-text': { kind: 'layout' },
};

export interface CheckHooks {
  /** Shared between checkers, it finds duplicates across their files. */
  readonly duplicates?: Pick<Duplicates, 'check'>;
  /** Runs after a notice's rules, while findings still count as that notice's. */
  onNotice?(c: Context, isForeign: boolean): void;
  onSection?(section: Section): void;
}

/** Checks one file, a top-level section at a time. */
export class FileChecker implements FileSink {
  readonly report: FileReport;
  administration: string | undefined;
  private readonly duplicates: Pick<Duplicates, 'check'>;
  private heads = 0;
  private tail: Section | undefined;
  private cutShort = false;
  private reportedOrder = false;
  private reportedEdition = false;
  private readonly counts: { c: Context; field: Field }[] = [];

  constructor(
    path: string,
    private readonly options: CheckSettings,
    private readonly hooks: CheckHooks = {},
  ) {
    this.report = new FileReport(path, options);
    this.duplicates = hooks.duplicates ?? new Duplicates();
  }

  problem({ id, place, args, key }: Problem): void {
    this.cutShort ||= id === 'unbalanced-tag.cut-short';
    if (!FIXES[id]) this.report.sound = false;
    this.report.add(id, place, args, { key, fix: FIXES[id] });
  }

  section(section: Section): void {
    const c = new Context(section, this.options, this.report, this.administration);
    if (section.kind === 'NOTICE') this.notice(c);
    else {
      for (const problem of section.problems ?? []) this.problem(problem);
      if (section.kind === 'HEAD') this.head(c);
      else if (section.kind === 'TAIL') this.tailSection(c);
      else checkOutsideSections(c);
    }
    this.hooks.onSection?.(section);
  }

  end(whole: boolean): void {
    const { report } = this;
    report.whole = whole && !this.cutShort;
    if (!report.whole) return;
    if (this.heads === 0) report.add('file-structure.no-head', undefined, {}, { key: 'HEAD' });
    if (report.notices === 0) report.add('file-structure.no-notice', undefined, {}, { key: 'NOTICE' });
    if (!this.tail) report.add('file-structure.no-tail', undefined, {}, { key: 'TAIL' });
    // Files pasted together have several counts, and are reported for that alone.
    const stated = this.counts.reduce((sum, { field }) => sum + field.number, 0);
    const last = this.counts.at(-1);
    if (
      last &&
      report.notices > 0 &&
      stated !== report.notices &&
      last.field.number !== report.notices &&
      !Number.isNaN(stated)
    ) {
      const fix = { kind: 'notice-count', value: String(report.notices) } as const;
      last.c.report('notice-count', last.field, { found: report.notices }, { fix });
    }
  }

  private notice(c: Context): void {
    const { report } = this;
    const { section } = c;
    if (this.tail) this.reportOrder('file-structure.early-tail', this.tail);
    report.errorsBeforeNotice = report.totals.error;
    report.notice = ++report.notices;
    report.reference = section.value('t_adm_ref_id') ?? section.value('t_trg_adm_ref_id');
    if (section.problems) for (const problem of section.problems) this.problem(problem);
    const isForeign = c.type === undefined && isForeignNotice(section);
    if (isForeign) {
      report.foreignNotices++;
      c.reportOnSection('foreign-notice', section, { type: section.value('t_notice_type') }, { key: 't_notice_type' });
      checkUnexamined(c, section);
    } else if (!this.cutShort) {
      checkNotice(c);
      this.duplicates.check(c);
    }
    this.hooks.onNotice?.(c, isForeign);
    if (report.hasErrorInNotice && !isForeign) report.faultyNotices++;
    report.notice = report.reference = undefined;
    if (c.edition === '1999' && !this.options.edition && !this.reportedEdition && c.notice.t_prov) {
      this.reportedEdition = true;
      c.report('old-edition', c.notice.t_prov);
    }
  }

  private head(c: Context): void {
    if (++this.heads > 1) this.reportOrder('file-structure.repeated', c.section);
    else if (this.report.notices > 0 || this.tail) this.reportOrder('file-structure.late-head', c.section);
    checkEnvelope(c);
    this.administration = c.notice.t_adm?.text;
  }

  private tailSection(c: Context): void {
    if (this.tail) this.reportOrder('file-structure.repeated', c.section);
    this.tail = c.section;
    checkEnvelope(c);
    const field = c.notice.t_num_notices;
    if (field && this.counts.length < 10_000) this.counts.push({ c, field });
  }

  private reportOrder(
    id: 'file-structure.early-tail' | 'file-structure.late-head' | 'file-structure.repeated',
    section: Section,
  ): void {
    if (!this.reportedOrder) this.report.add(id, section, {}, { key: section.kind });
    this.reportedOrder = true;
    this.report.sound = false;
  }
}

function checkEnvelope(c: Context): void {
  bind(c, c.notice);
  if (!c.section.broken) checkPresence(c, c.notice);
}

function checkOutsideSections(c: Context): void {
  const { section } = c;
  if (section.kind) reportMisplacedSection(c, section);
  else if (section.name !== '') checkOwnSection(c, section);
  else {
    for (const entry of section.entries) checkStrayEntry(c, entry, undefined);
    for (const child of section.children) reportMisplacedSection(c, child);
  }
}
