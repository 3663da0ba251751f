import { spawnSync } from 'node:child_process';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { LIMITS } from '../src/base/limits.ts';
import { type MakeInput, type Trial, trialsOf } from './limit-trials.ts';
import { BASELINES, FXM } from './measure.ts';

// Tries each limit from just below, in the heap of an office computer. BENCH_ONLY is a pattern for the trials' names.

const HEAP_MIB = 2048;
/** docs/limits.md is written from it. */
const RECORD = 'bench/limits.json';

/** Its peak resident memory in MiB and its processor time in seconds, or why it failed. */
export function attempt({
  args,
  expect,
}: Pick<Trial, 'args' | 'expect'>): { mebibytes: number; seconds: number } | string {
  const { status, signal, stdout, stderr, output } = spawnSync(
    process.execPath,
    [`--max-old-space-size=${HEAP_MIB}`, '--import', `${BASELINES}/peak.mjs`, FXM, ...args()],
    { env: {}, stdio: ['ignore', 'pipe', 'pipe', 'pipe'], encoding: 'utf8', maxBuffer: 2 ** 29 },
  );
  if (stderr.includes('heap out of memory')) return 'out of memory';
  if (signal || status! > 1 || !expect.test(stdout)) return `${signal ?? status}: ${(stderr + stdout).slice(-600)}`;
  const [kibibytes = 0, microseconds = 0] = String(output[3]).split(' ').map(Number);
  return { mebibytes: Math.round(kibibytes / 1024), seconds: Math.round(microseconds / 1e6) };
}

export function tryLimits(input: MakeInput, folder: string): void {
  const output = (name: string) => {
    for (const ending of ['', '-wal', '-shm']) rmSync(join(folder, name + ending), { force: true });
    return join(folder, name);
  };
  const trials = trialsOf(input, output);
  const only = new RegExp(process.env.BENCH_ONLY ?? '');
  console.log('\n| Trial | Limits | Peak memory | Processor time |\n|---|---|---|---|');
  for (const [name, trial] of Object.entries(trials)) {
    if (!only.test(name)) continue;
    const outcome = attempt(trial);
    const told =
      typeof outcome === 'string' ? `FAILED | ${outcome}` : `${outcome.mebibytes} MiB | ${outcome.seconds} s`;
    console.log(`| ${name} | ${trial.limits.join(', ')} | ${told} |`);
    const known = JSON.parse(readFileSync(RECORD, 'utf8'));
    const limits = Object.fromEntries(trial.limits.map((limit) => [limit, LIMITS[limit]]));
    known[name] = typeof outcome === 'string' ? undefined : { limits, mebibytes: outcome.mebibytes };
    writeFileSync(RECORD, `${JSON.stringify(known, Object.keys({ ...trials, ...LIMITS, limits, mebibytes: 0 }), 2)}\n`);
    if (typeof outcome === 'string') process.exitCode = 1;
  }
}
