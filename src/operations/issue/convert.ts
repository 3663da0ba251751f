import type { Output } from '../../base/output.ts';
import { Refusal } from '../../base/refusal.ts';
import type { TableCell } from '../../base/table-cell.ts';
import { FileChecker } from '../../check/file-checker.ts';
import type { Issue, IssueRow, RowHead } from '../../ific/reading/shapes.ts';
import type { Translate } from '../../messages/translate.ts';
import { tailFor } from '../../notice/format/document.ts';
import type { SectionWriter } from '../../notice/format/section-writer.ts';
import { sectionOf } from '../../notice/format/tree.ts';
import { withItems } from '../../plan/assignment.ts';
import type { ConvertDetails } from '../../report/shapes.ts';
import type { Job } from '../job.ts';
import { type Checked, checked } from '../result.ts';
import type { WriterSettings } from '../writers.ts';
import { administrationIn } from './input.ts';
import { IssueNotes } from './notes.ts';

/** These name the administration beside each notice. The other forms have one HEAD. */
const FORMS_THAT_MIX = ['csv', 'xlsx', 'geojson', 'kml'];

export type WriterFor = (output: Output, settings: Partial<WriterSettings>) => Promise<SectionWriter>;

const headOf = (adm: string) => sectionOf('HEAD').add('t_adm', adm);

const partOf = ({ publication, publications }: IssueRow) => {
  const shown = publication ?? publications.at(-1);
  return shown && `${shown.prefix} ${shown.part}`;
};

/** What ITU says of a notice, for which a notice has no key. */
const standingOf = (row: IssueRow, ordinal: number, t: Translate): TableCell[] => [
  ordinal,
  row.adm,
  row.reference,
  row.intent,
  partOf(row),
  t('issue.state', { state: row.state }),
  row.ituId,
  row.problems.map((problem) => t(problem)).join(' '),
];

const standingHeader = (t: Translate) =>
  (['notice', 'adm', 'reference', 'intent', 'published-in', 'status', 'ituId', 'reading-problems'] as const).map(
    (name) => t(`column.${name}`),
  );

/** Writes what an issue publishes, or what it has on record. Each administration's notices are checked as one file. */
export async function convertIssue(
  job: Job<'convert'>,
  issue: Issue,
  writerFor: WriterFor,
): Promise<Checked<ConvertDetails>> {
  const { options, t } = job;
  const { to = 'txt', rows: only = 'published' } = options;
  const adm = administrationIn(issue, options.adm);
  const notes = new IssueNotes(issue, t);
  const mayMix = FORMS_THAT_MIX.includes(to);
  const standings = [standingHeader(t) as TableCell[]];
  const checkers = new Map<string, FileChecker>();
  let current: IssueRow;
  const writer = await writerFor(job.output(), {
    isLenient: true,
    more: () => ({ t_adm: current.adm, part: partOf(current), status: current.state, ituId: current.ituId }),
    mixed: { administration: () => current.adm, tables: [[t('sheet.issue'), standings]] },
  });
  const isDrawn = to === 'geojson' || to === 'kml';
  let count = 0;
  const where = (head: RowHead) => head.state === 'recorded' || notes.leave(head);
  for await (current of issue.rows(only === 'published' ? { adm, only } : { adm, where })) {
    let checker = checkers.get(current.adm);
    if (!checker) {
      if (checkers.size > 0 && !mayMix)
        throw new Refusal('refusal.issue-mixes', { path: issue.name, names: issue.administrations().join(', ') });
      // Here the edition names the spelling to write, so the notices are judged as they stand.
      checker = new FileChecker(`${issue.name} (${current.adm})`, { ...job.settings, edition: undefined });
      checker.section(headOf(current.adm));
      checkers.set(current.adm, checker);
      if (!mayMix) writer.section(headOf(current.adm));
    }
    const notice = only === 'recorded' ? current.assignment : current.notice;
    checker.section(notice);
    // A SUPPRESS has no place of its own, and a map should show what goes.
    writer.section(
      isDrawn && notice !== current.assignment ? withItems(current.assignment, { t_action: current.intent }) : notice,
    );
    notes.take(current);
    if (to === 'xlsx') standings.push(standingOf(current, count + 1, t));
    count++;
  }
  if (count === 0) throw new Refusal('refusal.issue-nothing', { path: issue.name, adm: adm ?? 'none', only });
  writer.section(tailFor(count));
  for (const checker of checkers.values()) {
    checker.section(tailFor(checker.report.notices));
    checker.end(true);
  }
  const losses = (await writer.end()).map((loss) => t(loss));
  return checked(
    job,
    [...checkers.values()].map(({ report }) => report),
    {
      losses: [...losses, ...notes.warnings()],
      notes: notes.notes(t('issue.converted', { only, extent: issue.extent }), t('issue.incomplete')),
    },
  );
}
