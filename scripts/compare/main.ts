import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createPatch } from 'diff';
import { scenarios } from './jobs.ts';

// npm run compare -- OTHER_DIST. Shows where this build prints or writes anything else than another build does.

const [other] = process.argv.slice(2);
if (!other) throw new Error('Name the dist folder of the build to compare with.');
const scratch = join(tmpdir(), 'fxm-compare');

/** A process cannot unload the commands that it has run, so each takes only a few scenarios. */
const SCENARIOS_PER_PROCESS = 10;

function record(dist: string): Record<string, string> {
  const results = {};
  for (let [from, count] = [0, scenarios(scratch).length]; from < count; from += SCENARIOS_PER_PROCESS) {
    const range = [from, from + SCENARIOS_PER_PROCESS].map(String);
    const args = ['--no-warnings', '--import=tsx', 'scripts/compare/record.ts', dist, scratch, ...range];
    Object.assign(results, JSON.parse(execFileSync(process.execPath, args, { maxBuffer: 1e9, encoding: 'utf8' })));
  }
  return results;
}

// The other build does not change, so its results are kept beside it.
const kept = join(other, 'compared.json');
if (!existsSync(kept)) writeFileSync(kept, JSON.stringify(record(other)));
const before: Record<string, string> = JSON.parse(readFileSync(kept, 'utf8'));
const after = record('dist');

const changed = Object.keys(after).filter((line) => before[line] !== after[line]);
for (const line of changed) console.log(createPatch(line, before[line] ?? '', after[line]!, '', '', { context: 0 }));
console.log(`${changed.length} of ${Object.keys(after).length} commands differ.`);
process.exitCode = changed.length > 0 ? 1 : 0;
