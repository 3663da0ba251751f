import { createHash } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { mock } from 'node:test';
import { pathToFileURL } from 'node:url';
import { unzipSync } from 'fflate';
import { scenarios } from './jobs.ts';

// record.ts DIST SCRATCH FROM TO. Prints what a build says and writes in some scenarios, by command line.

const digest = (bytes: Uint8Array | string) => createHash('sha256').update(bytes).digest('hex').slice(0, 16);

/** An archive counts by its members, and an e-mail without the archive in it. */
function contentOf(path: string): string {
  const bytes = readFileSync(path);
  if (/\.(zip|xlsx)$/.test(path))
    return Object.entries(unzipSync(bytes))
      .map(([name, member]) => `${name} ${digest(member)}`)
      .join('\n');
  if (path.endsWith('.eml')) return bytes.toString().split('application/zip')[0]!;
  return path.endsWith('.pdf') || bytes.length > 50_000 ? digest(bytes) : bytes.toString('latin1');
}

let runs = 0;

/** In this process: starting Node for each of thousands of commands would take half an hour. */
async function run(command: string, args: readonly string[]): Promise<string> {
  let said = '';
  const streams = (['stdout', 'stderr'] as const).map((name) =>
    mock.method(process[name], 'write', (text: string) => {
      said += name === 'stderr' ? `[stderr] ${text}` : text;
      return true;
    }),
  );
  process.argv = ['node', 'fxm', ...args];
  process.exitCode = 0;
  await import(`${pathToFileURL(command)}?${++runs}`);
  for (const stream of streams) stream.mock.restore();
  for (const name of ['stdout', 'stderr'] as const) process[name].removeAllListeners('error');
  return `exit ${process.exitCode}\n${said}`;
}

const [dist = '', scratch = '', from, to] = process.argv.slice(2);
const [command, home, folder] = [resolve(dist, 'fxm.js'), process.cwd(), join(scratch, 'work')];
const results: Record<string, string> = {};
mock.timers.enable({ apis: ['Date'], now: Date.UTC(2026, 5, 15) });
for (const [index, lines] of [...scenarios(scratch).entries()].slice(Number(from), Number(to))) {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  process.chdir(folder);
  const seen = new Set<string>();
  for (const args of lines) {
    const said = await run(command, args);
    const fresh = readdirSync('.').filter((name) => !seen.has(name) && seen.add(name) && !name.includes('.db'));
    results[`${index}: ${args.join(' ')}`] = [said, ...fresh.map((name) => `== ${name}\n${contentOf(name)}`)].join(
      '\n',
    );
  }
  process.chdir(home);
}
process.exitCode = 0;
console.log(JSON.stringify(results));
