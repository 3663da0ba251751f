import type { FileReport } from '../../check/file-report.ts';
import type { Issue, IssueRow } from '../../ific/reading/shapes.ts';
import type { Input } from '../../notice/format/input.ts';
import type { Section } from '../../notice/format/tree.ts';
import { doubtsOnEntries, screenNotices } from '../../register/overlaps.ts';
import { filterOf } from '../../register/query.ts';
import type { OverlapReport, Screened } from '../../register/shapes.ts';
import { kilometres } from '../../register/typed-filter.ts';
import { LIVE } from '../../register/vocabulary.ts';
import { overlapTable } from '../../report/overlaps.ts';
import { loadInput } from '../../sheets/notice-input.ts';
import { issueOrNotices } from '../issue/input.ts';
import type { Job } from '../job.ts';
import { type Checked, plain, type Result, stopped } from '../result.ts';
import { hidingFaults } from '../study-input.ts';

/** The notices to screen. */
interface Side {
  readonly notices: readonly Section[];
  /** One for each notice of an issue. */
  readonly administrations?: readonly string[];
  readonly notes: readonly string[];
  readonly warnings: readonly string[];
  readonly unreadable?: readonly FileReport[];
}

async function sideOfNotices({ settings, t }: Job<'overlaps'>, input: Input): Promise<Side> {
  const files = await loadInput(input, settings, {}, 'all');
  const notices = files.flatMap(({ document }) => document.notices);
  const reports = files.map(({ report }) => report);
  const warnings = hidingFaults(reports, t).map((reason) => t('overlaps.faulty-file', { reason }));
  // An incomplete notice can be screened, but a file that cannot be read to its end may hide some.
  const isUnreadable = notices.length === 0 || reports.some(({ whole }) => !whole);
  return { notices, notes: [], warnings, unreadable: isUnreadable ? reports : undefined };
}

/** The report has a line for each notice, so of the whole database only the news is screened. */
async function sideOfIssue({ t }: Job<'overlaps'>, issue: Issue): Promise<Side> {
  const { eachStation } = await import('../issue/stations.ts');
  const notices: Section[] = [];
  const administrations: string[] = [];
  const take = ({ assignment, adm }: IssueRow) => {
    notices.push(assignment);
    administrations.push(adm);
  };
  const { notes, warnings } = await eachStation(issue, t, take, {
    only: issue.extent === 'whole' ? 'published' : undefined,
  });
  return { notices, administrations, notes: [...notes, t('issue.own-entries')], warnings };
}

/** An issue has our own notices too, and none is a neighbour of itself. */
function withAdministration(screened: Screened, t_adm: string | undefined): Screened {
  if (t_adm === undefined) return screened;
  const { t_adm_ref_id: reference } = screened;
  const overlaps = screened.overlaps.filter(
    (one) => !(reference && one.t_adm === t_adm && one.t_adm_ref_id === reference),
  );
  return { ...screened, t_adm, overlaps };
}

/** Gives the findings instead, if the file cannot be screened. With `to`, it also writes a sheet. */
export async function screenOverlaps(
  job: Job<'overlaps'>,
  input: Input,
): Promise<Result<OverlapReport> | Checked<unknown>> {
  const { options, settings, register, t } = job;
  const withinKm = kilometres(options.within);
  const filter = filterOf({ ...options, within: undefined }, settings.asOf, LIVE);
  const side = await issueOrNotices<Side>(job, input, {
    issue: (issue) => sideOfIssue(job, issue),
    notices: (notices) => sideOfNotices(job, notices),
  });
  if (side.unreadable) return stopped(job, side.unreadable);

  const [screened, doubts] = await (await register.store()).read(
    async (db) =>
      [
        await screenNotices(db, side.notices, withinKm, filter, settings, t),
        await doubtsOnEntries(db, filter),
      ] as const,
  );
  const notices = screened.map((one, index) => withAdministration(one, side.administrations?.[index]));
  const warnings = [...side.warnings, ...doubts.map((one) => t(one))];
  const report = { withinKm, notices, warnings, note: [...side.notes, t('overlaps.screening')].join(' ') };
  if (options.to) {
    const { writeTables } = await import('../../sheets/write/sheet-writer.ts');
    const { header, rows, notes } = overlapTable(report, t);
    await writeTables(
      [[t('sheet.overlaps'), [header, ...rows, [], ...notes.map((note) => [note])]]],
      options.to,
      job.output().put,
    );
  }
  return plain(report);
}
