import { optionNamed } from '../base/choice.ts';
import { Refusal } from '../base/refusal.ts';
import { sectionsOf } from '../notice/format/document.ts';
import type { Input } from '../notice/format/input.ts';
import type { EntryState } from '../plan/plan.ts';
import { administrationOf, planFor, planSummary, statesIn, type Wanted } from '../plan/planning.ts';
import { readWanted } from '../plan/wanted.ts';
import type { PlanDetails } from '../report/shapes.ts';
import { loadInput, onlyFile } from '../sheets/notice-input.ts';
import { MAPPING } from './definitions.ts';
import type { Job } from './job.ts';
import { type Checked, checked, stopped } from './result.ts';
import { writeSections } from './writers.ts';

async function statesFor(job: Job<'plan'>, wanted: Wanted): Promise<EntryState[]> {
  const { options, settings } = job;
  if (!options.against) return job.register.statesOf(administrationOf(wanted.document), settings.asOf);
  const loaded = await loadInput(job.watch(options.against), { ...settings, edition: undefined });
  return statesIn(onlyFile(loaded, options.against), wanted, settings);
}

/** Writes the notices that lead from what is on record, in a file or the register, to what is wanted. */
export async function plan(job: Job<'plan'>, input: Input): Promise<Checked<PlanDetails>> {
  const { options, settings } = job;
  if (Boolean(options.against) === Boolean(job.host.register))
    throw new Refusal('refusal.either', { first: optionNamed('against'), second: optionNamed('db') });
  const isMapped = MAPPING.some((name) => options[name] !== undefined && options[name] !== false);
  const mapping = isMapped ? await (await import('./sheet-input.ts')).mappingOf(options) : undefined;
  const wanted = await readWanted(await job.whole(input, 'editedBytes'), mapping, settings);
  if (!wanted.report.whole || administrationOf(wanted.document) === '') return stopped(job, [wanted.report]);

  const planned = planFor(wanted, await statesFor(job, wanted), options.suppressMissing ?? false, settings);
  // A removal takes its provision from the record, which may be spelled for the other edition.
  await writeSections(sectionsOf(planned.document), options.to ?? 'txt', job.output().put, job);
  return checked(job, [wanted.report], planSummary(planned), !options.against);
}
