import { optionNamed } from '../base/choice.ts';
import type { Put } from '../base/output.ts';
import { Refusal } from '../base/refusal.ts';
import type { FileReport } from '../check/file-report.ts';
import { doubtsOnFootprint } from '../check/footprint-doubts.ts';
import { readNotice } from '../check/read-notice.ts';
import { messageOf } from '../check/wording.ts';
import { encodeUtf8 } from '../notice/format/encoding.ts';
import type { Input } from '../notice/format/input.ts';
import { interferenceReport, labelOf } from '../report/interference/report.ts';
import type { InterferenceReport } from '../report/interference/shapes.ts';
import { type FinishedStudy, runStudy, type Surroundings } from '../studies/interference/run.ts';
import { studySettingsOf } from '../studies/interference/settings.ts';
import { Sides } from '../studies/interference/sides.ts';
import { Refractivity } from '../terrain/refractivity.ts';
import { Terrain } from '../terrain/terrain.ts';
import type { StudyForm } from './forms.ts';
import { BandsInUse } from './issue/bands-in-use.ts';
import type { Job } from './job.ts';
import type { StudyResult } from './result.ts';
import { hidingFaults, readForStudy, readOtherSide } from './study-input.ts';

const MOST_DOUBTS = 50;
const ENTRIES_PER_PAUSE = 500;

/** All that a study needs besides its notices. A faulty option or folder is refused before any file is read. */
export async function surroundingsOf(
  job: Pick<Job<'interference'>, 'options' | 'host' | 'pause'>,
  path: string,
): Promise<Surroundings> {
  const { options, host } = job;
  const settings = studySettingsOf(options);
  const { terrain, refractivity, deltaN, n0 } = options;
  // Another thread can open only what is on disk.
  const isOnDisk = [terrain, refractivity].every((folder) => !folder || folder.location !== undefined);
  return {
    settings,
    reference: host.reference,
    terrain: await Terrain.open(terrain, host.reference.map),
    refractivity: await Refractivity.from(options),
    pause: (progress) => job.pause(progress && { path, unit: 'rows', ...progress }),
    startWorker: () =>
      isOnDisk
        ? host.startPathWorker?.({
            settings,
            deltaN,
            n0,
            terrain: terrain?.location,
            refractivity: refractivity?.location,
          })
        : undefined,
  };
}

function warningsOnFiles(reports: readonly FileReport[], { t }: Job<'interference'>): string[] {
  return reports.flatMap((report) => {
    const { path, faultyNotices, byRule } = report;
    const misplaced = byRule.has('site-outside-area');
    return [
      ...hidingFaults([report], t).map((reason) => t('interference.faulty-file', { path, reason })),
      ...(faultyNotices > 0 ? [t('interference.faulty-notices', { path, count: faultyNotices })] : []),
      ...(misplaced ? [t('interference.misplaced', { path })] : []),
    ];
  });
}

async function write(
  study: FinishedStudy,
  report: InterferenceReport,
  job: Job<'interference'>,
  form: StudyForm,
  put: Put,
) {
  const { t, host } = job;
  if (form === 'html') {
    const { interferencePage } = await import('../report/interference/html.ts');
    put(encodeUtf8(await interferencePage(study, report, host.reference.map, t, job.pause)));
  } else if (form === 'xlsx') {
    const { interferenceSheets } = await import('../report/interference/tables.ts');
    await (await import('../sheets/write/sheet-writer.ts')).writeTables(interferenceSheets(report, t), form, put);
  } else (await import('../report/interference/drawing.ts')).writeStudyMap(study, report, form, put);
}

/** Studies notices against a file or the register. With `to`, it also writes the result. */
export async function interference(job: Job<'interference'>, input: Input): Promise<StudyResult<InterferenceReport>> {
  const { options, settings, host, t } = job;
  if (Boolean(options.against) === Boolean(host.register))
    throw new Refusal('refusal.either', { first: optionNamed('against'), second: optionNamed('db') });
  const surroundings = await surroundingsOf(job, input.name);
  const sides = new Sides(surroundings.settings);
  const doubts: string[] = [];
  const bands = new BandsInUse();
  const ours = await readForStudy(job, input, (notice, adm, ordinal) => {
    const { frequency, span } = notice.station();
    bands.add(frequency, span);
    const name = labelOf(sides.addProposed(notice, adm, `#${ordinal}`));
    if (doubts.length < MOST_DOUBTS)
      for (const doubt of doubtsOnFootprint(notice.section, ordinal, settings))
        doubts.push(`${name}: ${messageOf(doubt, t)}`);
  });
  const theirs =
    options.against &&
    (await readOtherSide(
      job,
      options.against,
      (notice, adm, ordinal) => void sides.addExisting(notice, adm, `#${ordinal}`),
      bands,
    ));
  let read = 0;
  await host.register?.eachLive(settings.asOf, (notice, adm, id) => {
    sides.addExisting(readNotice(notice, settings), adm, id);
    return ++read % ENTRIES_PER_PAUSE === 0 ? job.pause() : undefined;
  });

  const study = await runStudy(sides, surroundings);
  const warnings = [
    ...warningsOnFiles([...ours, ...(theirs?.reports ?? [])], job),
    ...(theirs?.remarks ?? []),
    ...doubts,
    ...(await job.futureWarnings()),
    ...(sides.entries === 0 ? [t('interference.no-entries')] : []),
    ...(sides.untuned.length > 0 ? [t('interference.untuned', { count: sides.untuned.length })] : []),
  ];
  const report = await interferenceReport(study, warnings, t, job.pause);
  if (options.to) await write(study, report, job, options.to, job.output().put);
  return { report: () => report, write: (form, put) => write(study, report, job, form, put) };
}
