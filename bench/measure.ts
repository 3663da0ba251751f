import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';

export const BASELINES = resolve('node_modules/.cache/fxm-bench');
export const FXM = resolve('dist/fxm.js');

export interface Job {
  readonly args: readonly string[];
  readonly status?: number;
  /** Its output must match, so that a job which gave up early is never taken for a quick one. */
  readonly expect?: RegExp;
  readonly before?: () => void;
  readonly onOutput?: (text: string) => void;
  readonly tellsMemory?: boolean;
  /** Its time is that of the processor, on all threads, and not of the clock. It needs `tellsMemory`. */
  readonly countsProcessor?: boolean;
  /** It prints its own time, in seconds. */
  readonly timesItself?: boolean;
}

export interface Measured {
  readonly seconds: number;
  readonly mebibytes: number;
}

export const median = (values: readonly number[]): number =>
  values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)]!;

export function run(job: Job): Measured {
  const { args, status = 0, expect = /(?:)/, before, onOutput, tellsMemory, countsProcessor, timesItself } = job;
  before?.();
  const started = performance.now();
  const result = spawnSync(process.execPath, [...(tellsMemory ? ['--import', `${BASELINES}/peak.mjs`] : []), ...args], {
    env: {},
    stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
    encoding: 'utf8',
    maxBuffer: 2 ** 30,
  });
  const seconds = (performance.now() - started) / 1000;
  if (result.status !== status || !expect.test(result.stdout))
    throw new Error(`${args.join(' ')} ended with ${result.status}: ${result.stderr}${result.stdout.slice(-2000)}`);
  onOutput?.(result.stdout);
  const [kibibytes = 0, microseconds = 0] = String(result.output[3]).split(' ').map(Number);
  return {
    seconds: timesItself ? Number(result.stdout) : countsProcessor ? microseconds / 1e6 : seconds,
    mebibytes: kibibytes / 1024,
  };
}

/** Whole processes, taken in turn so that all meet the same weather. Gives each job's medians. */
export function measure<Name extends string>(rounds: number, jobs: Record<Name, Job>): Record<Name, Measured> {
  const entries = Object.entries<Job>(jobs);
  const results = Array.from({ length: rounds }, () => entries.map(([, job]) => run(job)));
  const medianOf = (index: number, key: keyof Measured) => median(results.map((round) => round[index]![key]));
  return Object.fromEntries(
    entries.map(([name], index) => [
      name,
      { seconds: medianOf(index, 'seconds'), mebibytes: medianOf(index, 'mebibytes') },
    ]),
  ) as Record<Name, Measured>;
}

const time = (seconds: number) => (seconds < 1 ? `${Math.round(seconds * 1000)} ms` : `${seconds.toFixed(2)} s`);

/** A row of the table in docs/performance.md. */
export function tell(
  job: string,
  ours: Measured,
  against: string,
  theirs: Measured,
  target: string,
  isFaster = false,
): void {
  const ratio = isFaster
    ? `${(theirs.seconds / ours.seconds).toFixed(1)} times as fast`
    : `${(ours.seconds / theirs.seconds).toFixed(2)} times`;
  console.log(
    `| ${job} | ${time(ours.seconds)}${ours.mebibytes ? `, ${Math.round(ours.mebibytes)} MiB` : ''} | ${against}: ${time(theirs.seconds)} | ${ratio} | ${target} |`,
  );
}
