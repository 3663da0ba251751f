import type { CheckHooks } from '../../check/file-checker.ts';
import type { FileReport } from '../../check/file-report.ts';
import type { Issue, IssueRow } from '../../ific/reading/shapes.ts';
import type { Input } from '../../notice/format/input.ts';
import { doubtsOnEntries, type Probe, probeOf, screenNotices } from '../../register/overlaps.ts';
import { filterOf } from '../../register/query.ts';
import type { OverlapReport } from '../../register/shapes.ts';
import { kilometres } from '../../register/typed-filter.ts';
import { LIVE } from '../../register/vocabulary.ts';
import { leftOutOf, overlapTable } from '../../report/overlaps.ts';
import { checkInput } from '../../sheets/notice-input.ts';
import { issueOrNotices } from '../issue/input.ts';
import type { Job } from '../job.ts';
import { type Checked, plain, type Result, stopped } from '../result.ts';
import { hidingFaults } from '../study-input.ts';

/** The notices to screen. */
interface Side {
  readonly notices: readonly Probe[];
  readonly notes: readonly string[];
  readonly warnings: readonly string[];
  readonly unreadable?: readonly FileReport[];
}

async function sideOfNotices(job: Job<'overlaps'>, input: Input): Promise<Side> {
  const { settings, t } = job;
  const notices: Probe[] = [];
  const hooks: CheckHooks = {
    onSection(section) {
      if (section.kind === 'NOTICE') notices.push(probeOf(section, notices.length + 1, settings, t));
    },
  };
  const reports = await checkInput(await job.whole(input, 'editedBytes'), settings, () => hooks, 'all');
  const warnings = hidingFaults(reports, t).map((reason) => t('overlaps.faulty-file', { reason }));
  // An incomplete notice can be screened, but a file that cannot be read to its end may hide some.
  const isUnreadable = notices.length === 0 || reports.some(({ whole }) => !whole);
  return { notices, notes: [], warnings, unreadable: isUnreadable ? reports : undefined };
}

/** The report has a line for each notice, so of the whole database only the news is screened. */
async function sideOfIssue({ settings, t }: Job<'overlaps'>, issue: Issue): Promise<Side> {
  const { eachStation } = await import('../issue/stations.ts');
  const notices: Probe[] = [];
  const take = ({ assignment, adm }: IssueRow) => {
    notices.push(probeOf(assignment, notices.length + 1, settings, t, adm));
  };
  const { notes, warnings } = await eachStation(issue, t, take, {
    only: issue.extent === 'whole' ? 'published' : undefined,
  });
  return { notices, notes: [...notes, t('issue.own-entries')], warnings };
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

  const [notices, doubts] = await (await register.store()).read(
    async (db) =>
      [
        await screenNotices(db, side.notices, { withinKm, filter, settings, limit: options.limit, pause: job.pause }),
        await doubtsOnEntries(db, filter),
      ] as const,
  );
  const warnings = [...side.warnings, ...doubts.map((one) => t(one)), ...(await job.futureWarnings())];
  const report = {
    withinKm,
    notices,
    leftOut: leftOutOf(notices, t),
    warnings,
    note: [...side.notes, t('overlaps.screening')].join(' '),
  };
  if (options.to) {
    const { writeTables } = await import('../../sheets/write/sheet-writer.ts');
    const { header, rows, notes } = overlapTable(report, t);
    function* sheetRows() {
      yield header;
      yield* rows;
      yield [];
      for (const note of notes) yield [note];
    }
    await writeTables([[t('sheet.overlaps'), sheetRows()]], options.to, job.output().put);
  }
  return plain(report);
}
