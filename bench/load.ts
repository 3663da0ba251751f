import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { SERVER_LIMITS } from '../src/base/limits.ts';
import { Clients, SUBMITTED_NOTICES } from './load-clients.ts';
import { FXM, median, run } from './measure.ts';
import { childrenOf, mebibytesOf, namelessFilesOf } from './processes.ts';

// Mixed requests, and clients that leave, against a server of its own on loopback. LOAD_SECONDS sets its length.

const SECONDS = Number(process.env.LOAD_SECONDS ?? 180);
const PERIODS = 6;
/** How much more the last third of the run may take than the third before it. The first is for warming up. */
const FLAT = { server: 1.15, total: 1.25 };

interface Sample {
  readonly server: number;
  readonly total: number;
  readonly processes: number;
  readonly files: number;
}

function sampleOf(pid: number): Sample {
  const all = [pid, ...childrenOf(pid)];
  return {
    server: mebibytesOf(pid),
    total: all.reduce((sum, one) => sum + mebibytesOf(one), 0),
    processes: all.length - 1,
    files: all.flatMap(namelessFilesOf).length,
  };
}

const stretchOf = (samples: readonly Sample[], index: number, count: number) =>
  samples.slice(Math.floor((samples.length * index) / count), Math.floor((samples.length * (index + 1)) / count));

function tellMemory(start: Sample, samples: readonly Sample[], rest: Sample): void {
  console.log('\n| When | Server, MiB | With its jobs, MiB | The same at most | Processes | Spooled files |');
  console.log('|---|---|---|---|---|---|');
  const row = (when: string, some: readonly Sample[]) => {
    const usual = (key: keyof Sample) => median(some.map((one) => one[key]));
    const most = Math.max(...some.map(({ total }) => total));
    const figures = [usual('server'), usual('total'), most, usual('processes'), usual('files')];
    console.log(`| ${when} | ${figures.map(Math.round).join(' | ')} |`);
  };
  row('At the start', [start]);
  for (let period = 0; period < PERIODS; period++)
    row(`To ${Math.round((SECONDS * (period + 1)) / PERIODS)} s`, stretchOf(samples, period, PERIODS));
  row('At rest', [rest]);
}

function tellTimes({ times, left }: Clients): void {
  console.log(
    '\n| Request | Answered | Median, ms | 99 in 100, ms | Longest, ms | The first, ms |\n|---|---|---|---|---|---|',
  );
  for (const [kind, all] of times) {
    const sorted = all.toSorted((a, b) => a - b);
    const figures = [all.length, median(all), sorted[Math.floor(all.length * 0.99)]!, sorted.at(-1)!, all[0]!];
    console.log(`| ${kind} | ${figures.map(Math.round).join(' | ')} |`);
  }
  console.log(`\n${left} more were left by their clients.`);
}

function faultsOfMemory(samples: readonly Sample[], rest: Sample): string[] {
  const faults = (['server', 'total'] as const).flatMap((key) => {
    const [middle, last] = [1, 2].map((third) => median(stretchOf(samples, third, 3).map((one) => one[key])));
    const end = Math.max(last!, rest[key]);
    return end > middle! * FLAT[key]
      ? `Memory (${key}) grew from ${Math.round(middle!)} to ${Math.round(end)} MiB.`
      : [];
  });
  if (rest.files > 0) faults.push(`${rest.files} spooled files are still open.`);
  if (rest.processes > SERVER_LIMITS.searchJobs + SERVER_LIMITS.smallJobs)
    faults.push(`${rest.processes} processes are left.`);
  return faults;
}

function printedBy(...args: string[]): string {
  let printed = '';
  run({ args: [FXM, ...args], onOutput: (text) => (printed = text) });
  return printed;
}

function faultsOfRegister(db: string, { accepted, abandoned }: Clients): string[] {
  printedBy('register', 'verify', '--db', db);
  const entries: { id: string; t_adm_ref_id: string }[] = JSON.parse(
    printedBy('register', 'list', '--status', 'all', '--format', 'json', '--db', db),
  );
  const references = new Map(entries.map(({ id, t_adm_ref_id }) => [id, t_adm_ref_id]));
  const stored = new Set(references.values());
  const lost = accepted.filter(({ id, reference }) => references.get(id) !== reference).length;
  const counts = abandoned.map((file) => file.filter((reference) => stored.has(reference)).length);
  const [whole, absent] = [SUBMITTED_NOTICES, 0].map((count) => counts.filter((one) => one === count).length);
  console.log(
    `Of ${accepted.length} notices in ${accepted.length / SUBMITTED_NOTICES} accepted submissions, ${lost} are not in the register.`,
    `Of ${counts.length} submissions that were left, ${whole} are there whole and ${absent} not at all.`,
  );
  return [
    ...(accepted.length === 0 ? ['No submission was accepted.'] : []),
    ...(lost > 0 ? ['Accepted notices are missing.'] : []),
    ...(whole! + absent! < counts.length ? ['A submission was stored in part.'] : []),
  ];
}

async function loadIn(folder: string, notices: (count: number, part?: number) => string): Promise<string[]> {
  const [db, temporary] = [join(folder, 'register.db'), join(folder, 'tmp')];
  mkdirSync(temporary);
  const token = printedBy('token', 'create', 'load', '--role', 'examiner', '--db', db).trim();
  const server = spawn(process.execPath, [FXM, 'serve', '--port', '0', '--db', db, '--trust-proxy', '127.0.0.1'], {
    env: { TMPDIR: temporary },
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const ended = once(server, 'exit');
  let sampling: NodeJS.Timeout | undefined;
  try {
    const [said] = await Promise.race([once(server.stdout, 'data'), ended]);
    const url = /http\S+(?=\/)/.exec(String(said))?.[0];
    if (!url) return ['The server did not start.'];
    const clients = new Clients(url, token, notices);
    const [start, samples] = [sampleOf(server.pid!), [] as Sample[]];
    sampling = setInterval(() => samples.push(sampleOf(server.pid!)), 250);
    // The last requests are answered under a load that ebbs, which would hide growth.
    await Promise.all([clients.work(SECONDS), pause(SECONDS * 1000).then(() => clearInterval(sampling))]);
    await pause((SERVER_LIMITS.idleSeconds + 10) * 1000);
    const rest = sampleOf(server.pid!);
    const signalled = performance.now();
    server.kill('SIGTERM');
    const [status] = await Promise.race([ended, pause(SERVER_LIMITS.stopSeconds * 1000, ['nothing'], { ref: false })]);
    tellMemory(start, samples, rest);
    tellTimes(clients);
    console.log(`SIGTERM ended the server in ${Math.round(performance.now() - signalled)} ms.`);
    return [
      ...clients.faults,
      ...faultsOfMemory(samples, rest),
      ...faultsOfRegister(db, clients),
      ...(status === 0 ? [] : [`After SIGTERM, the server ended with ${status}.`]),
      ...readdirSync(temporary).map((name) => `${name} is left in the temporary folder.`),
    ];
  } finally {
    clearInterval(sampling);
    server.kill('SIGKILL');
  }
}

export async function measureLoad(notices: (count: number, part?: number) => string): Promise<void> {
  if (process.platform !== 'linux') return console.log('The load run reads /proc, and so needs Linux.');
  const folder = mkdtempSync(join(tmpdir(), 'fxm-load-'));
  const faults = await loadIn(folder, notices).finally(() => rmSync(folder, { recursive: true, force: true }));
  if (faults.length > 0) throw new Error(`The load run failed:\n${faults.join('\n')}`);
}
