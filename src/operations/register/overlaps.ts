import type { Input } from '../../notice/format/input.ts';
import { doubtsOnEntries, screenNotices } from '../../register/overlaps.ts';
import { filterOf } from '../../register/query.ts';
import type { OverlapReport } from '../../register/shapes.ts';
import { kilometres } from '../../register/typed-filter.ts';
import { LIVE } from '../../register/vocabulary.ts';
import { overlapTable } from '../../report/overlaps.ts';
import { loadInput } from '../../sheets/notice-input.ts';
import type { Job } from '../job.ts';
import { type Checked, plain, type Result, stopped } from '../result.ts';
import { hidingFaults } from '../study-input.ts';

/** Gives the findings instead, if the file cannot be screened. With `to`, it also writes a sheet. */
export async function screenOverlaps(
  job: Job<'overlaps'>,
  input: Input,
): Promise<Result<OverlapReport> | Checked<unknown>> {
  const { options, settings, register, t } = job;
  const withinKm = kilometres(options.within);
  const filter = filterOf({ ...options, within: undefined }, settings.asOf, LIVE);
  const files = await loadInput(job.watch(input), settings, {}, 'all');
  const given = files.flatMap(({ document }) => document.notices);
  const reports = files.map(({ report }) => report);
  // An incomplete notice can be screened, but a file that cannot be read to its end may hide some.
  if (given.length === 0 || reports.some(({ whole }) => !whole)) return stopped(job, reports);

  const [notices, doubts] = await (await register.store()).read(
    async (db) =>
      [await screenNotices(db, given, withinKm, filter, settings, t), await doubtsOnEntries(db, filter)] as const,
  );
  const warnings = [
    ...hidingFaults(reports, t).map((reason) => t('overlaps.faulty-file', { reason })),
    ...doubts.map((one) => t(one)),
  ];
  const report = { withinKm, notices, warnings, note: t('overlaps.screening') };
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
