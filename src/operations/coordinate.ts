import type { Put } from '../base/output.ts';
import type { FileReport } from '../check/file-report.ts';
import { readNotice } from '../check/read-notice.ts';
import type { Phrase } from '../messages/phrase.ts';
import { decodeDocument, encodeUtf8 } from '../notice/format/encoding.ts';
import type { Input } from '../notice/format/input.ts';
import { coordinationReport, reportedNotice } from '../report/coordination/report.ts';
import type { CoordinatedNotice, CoordinationReport } from '../report/coordination/shapes.ts';
import { loadInput } from '../sheets/notice-input.ts';
import { Borders } from '../studies/coordination/borders.ts';
import { LISTED_MARGIN_DB } from '../studies/coordination/checks.ts';
import { readBorders } from '../studies/coordination/read-borders.ts';
import { defaultTriggers, ownTriggers } from '../studies/coordination/read-triggers.ts';
import { CoordinationStudy } from '../studies/coordination/study.ts';
import type { Trigger } from '../studies/coordination/trigger.ts';
import { assumedFrom } from '../studies/read-figures.ts';
import { Refractivity } from '../terrain/refractivity.ts';
import { Terrain } from '../terrain/terrain.ts';
import type { StudyForm } from './forms.ts';
import type { Job } from './job.ts';
import type { StudyResult } from './result.ts';
import { hidingFaults, requireWhole } from './study-input.ts';

type CoordinateJob = Job<'coordinate'>;

async function triggersOf(job: CoordinateJob): Promise<{ triggers: Trigger[]; warnings: Phrase[] }> {
  const { reference } = job.host;
  const defaults = defaultTriggers(reference);
  if (!job.options.triggers) return { triggers: defaults, warnings: [] };
  const { name, bytes } = await job.whole(job.options.triggers, 'sheetBytes');
  const { readSheets } = await import('../sheets/read.ts');
  const { triggers, warnings } = ownTriggers(await readSheets(bytes), name, reference);
  return { triggers: [...triggers, ...defaults], warnings };
}

async function bordersOf(job: CoordinateJob): Promise<Borders> {
  const { reference } = job.host;
  if (!job.options.borders) return new Borders(reference);
  const { name, bytes } = await job.whole(job.options.borders, 'borderBytes');
  return new Borders(reference, readBorders(decodeDocument(bytes), name, reference.areas));
}

function warningsOn(files: readonly FileReport[], { t }: CoordinateJob): string[] {
  const hasErrors = files.some(({ totals }) => totals.error > 0);
  return [
    ...hidingFaults(files, t).map((reason) => t('overlaps.faulty-file', { reason })),
    ...(hasErrors ? [t('coordination.has-errors')] : []),
  ];
}

function notesOn(
  notices: readonly CoordinatedNotice[],
  { options, t }: CoordinateJob,
  borders: Borders,
  refractivity: Refractivity,
): string[] {
  const checks = notices.flatMap(({ administrations }) => administrations.flatMap((one) => one.checks));
  const uses = (method: string) => checks.some((check) => check.method === method);
  return [
    t('coordination.screening'),
    ...(checks.some(({ trigger }) => trigger.isDefault) || !options.triggers ? [t('coordination.defaults')] : []),
    t('coordination.listed', { db: LISTED_MARGIN_DB }),
    t('coordination.borders', { own: borders.replaced.join(', ') || 'none' }),
    ...(uses('P.1546-6') ? [t('coordination.p1546', { clearance: options.clearance ?? 'on' })] : []),
    ...(uses('P.452-18') ? [t('coordination.p452'), t(refractivity.source)] : []),
  ];
}

async function write(job: CoordinateJob, report: CoordinationReport, form: StudyForm, put: Put) {
  const { t } = job;
  if (form === 'html') {
    const { coordinationPage } = await import('../report/coordination/page.ts');
    put(encodeUtf8(coordinationPage(report, job.host.reference.map, t)));
  } else if (form === 'xlsx') {
    const { studySheets } = await import('../report/coordination/sheets.ts');
    await (await import('../sheets/write/sheet-writer.ts')).writeTables(studySheets(report, t), form, put);
  } else {
    const count = (await import('../report/coordination/layer.ts')).writeLayer(report, form, put, t);
    const warning = t('export.unplaced', { count });
    if (count > 0 && !report.warnings.includes(warning)) report.warnings.push(warning);
  }
}

/** Finds which neighbours must be asked about each notice. With `to`, it also writes a report, and with `requests` a zip. */
export async function coordinate(job: CoordinateJob, input: Input): Promise<StudyResult<CoordinationReport>> {
  const { options, settings, t } = job;
  const { reference } = settings;
  const assumed = assumedFrom(options.assume);
  const { triggers, warnings } = await triggersOf(job);
  const borders = await bordersOf(job);
  const refractivity = await Refractivity.from(options);
  const terrain = await Terrain.open(options.terrain, reference.map);

  const files = await loadInput(job.watch(input), settings, {}, 'all');
  const reports = files.map(({ report }) => report);
  const filed = files.flatMap(({ document: { head, notices } }) => notices.map((notice) => ({ head, notice })));
  requireWhole(reports, filed.length, input, t);

  const usesClearance = options.clearance !== 'off';
  const study = new CoordinationStudy({
    triggers,
    borders,
    terrain,
    refractivity,
    assumed,
    sea: options.sea,
    usesClearance,
    pause: () => job.pause(),
  });
  const notices: CoordinatedNotice[] = [];
  for (const { head, notice } of filed) {
    const outcome = await study.assess(readNotice(notice, settings), head?.value('t_adm')?.toUpperCase() ?? '');
    notices.push(reportedNotice(outcome, notices.length + 1, reference.areas, t));
    await job.pause({ path: input.name, unit: 'rows', done: notices.length, total: filed.length });
  }

  const told = [...warningsOn(reports, job), ...warnings.map((one) => t(one))];
  const byDefault = notices.filter(({ administrations }) => administrations.some(({ trigger }) => trigger?.isDefault));
  if (options.triggers && byDefault.length > 0) told.push(t('coordination.by-default', { count: byDefault.length }));
  const report = coordinationReport(notices, told, notesOn(notices, job, borders, refractivity));
  if (options.requests && report.toAsk.length > 0) {
    const { requestsZip } = await import('../report/coordination/requests.ts');
    const { zip, losses } = await requestsZip(report, filed, t, job.pause);
    report.warnings.push(...new Set(losses.map((one) => t(one))));
    job.output('requests').put(zip);
  }
  if (options.to) await write(job, report, options.to, job.output().put);
  return { report: () => report, write: (form, put) => write(job, report, form, put) };
}
