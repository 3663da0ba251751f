import { optionNamed } from '../base/choice.ts';
import { Refusal } from '../base/refusal.ts';
import type { Input } from '../notice/format/input.ts';
import { onRecordIn } from '../plan/on-record.ts';
import { planFor, planSummary, sectionsOfPlan } from '../plan/plan.ts';
import { scopeFrom } from '../plan/scope.ts';
import { administrationOf, type OnRecord } from '../plan/states.ts';
import { toleranceFrom } from '../plan/tolerance.ts';
import { readWanted } from '../plan/wanted.ts';
import type { PlanDetails } from '../report/shapes.ts';
import { MAPPING } from './definitions.ts';
import type { Job } from './job.ts';
import { type Checked, checked, stopped } from './result.ts';
import { Survey } from './survey.ts';
import { writeSections } from './writers.ts';

async function startOf(job: Job<'plan'>, administration: string): Promise<OnRecord> {
  const { options, settings } = job;
  if (!options.against) return job.register.onRecordFor(administration, settings.asOf);
  return onRecordIn(job.watch(options.against), administration, settings);
}

/** Writes the notices that lead from what is on record, in a file or the register, to what is wanted. */
export async function plan(job: Job<'plan'>, input: Input): Promise<Checked<PlanDetails>> {
  const survey = await Survey.of(job);
  const { options, settings } = job;
  if (Boolean(options.against) === Boolean(job.host.register))
    throw new Refusal('refusal.either', { first: optionNamed('against'), second: optionNamed('db') });
  const isMapped = MAPPING.some((name) => options[name] !== undefined && options[name] !== false);
  const mapping = isMapped ? await (await import('./sheet-input.ts')).mappingOf(job, input) : undefined;
  const scope = scopeFrom(options.scope ?? mapping?.scope ?? []);
  const asked = { suppressMissing: options.suppressMissing, scope, tolerance: toleranceFrom(options.tolerance) };
  const setAside = options.setAside?.flatMap((names) => names.split(/\s*,\s*/));
  const whole = await job.whole(input, 'editedBytes');
  await survey.cover(() => readWanted(whole, mapping, settings, setAside));
  const wanted = await readWanted(whole, mapping, settings, setAside);
  const administration = administrationOf(wanted.head);
  if (!wanted.report.whole || administration === '') return stopped(job, [wanted.report]);

  const planned = await planFor(wanted, await startOf(job, administration), asked, settings);
  for (const change of (await job.host.register?.futureChanges(settings.asOf)) ?? []) wanted.report.add(change);
  // A removal takes its provision from the record, which may be spelled for the other edition.
  await writeSections(sectionsOfPlan(planned, wanted), options.to ?? 'txt', job.output().put, job);
  return checked(job, [wanted.report], planSummary(planned), !options.against);
}
