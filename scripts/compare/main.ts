import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createPatch } from 'diff';
import { record } from './record.ts';

// npm run compare -- OTHER_DIST. Shows where this build prints or writes anything else than another build does.

const [other] = process.argv.slice(2);
if (!other) throw new Error('Name the dist folder of the build to compare with.');
const scratch = join(tmpdir(), 'fxm-compare');
// The other build does not change, so its results are kept beside it.
const kept = join(other, 'compared.json');
if (!existsSync(kept)) writeFileSync(kept, JSON.stringify(await record(other, scratch)));
const before: Record<string, string> = JSON.parse(readFileSync(kept, 'utf8'));
const after = await record('dist', scratch);

const changed = Object.keys(after).filter((line) => before[line] !== after[line]);
for (const line of changed) console.log(createPatch(line, before[line] ?? '', after[line]!, '', '', { context: 0 }));
console.log(`${changed.length} of ${Object.keys(after).length} commands differ.`);
process.exitCode = changed.length > 0 ? 1 : 0;
