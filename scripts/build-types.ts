import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { dirname, join, normalize } from 'node:path';

const FOLDER = 'dist/types';
const ENTRY = join(FOLDER, 'frontends/library/index.d.ts');

/** Writes the library's declarations, and only those. They may need no other package, not even Node's types. */
export function buildTypes(): void {
  execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', '-p', 'tsconfig.types.json'], {
    stdio: 'inherit',
  });
  const reached = new Set([ENTRY]);
  for (const file of reached) {
    for (const [, imported = ''] of readFileSync(file, 'utf8').matchAll(/(?:from |import\()['"]([^'"]+)/g)) {
      if (!imported.startsWith('.')) throw new Error(`The published ${file} imports ${imported}.`);
      reached.add(normalize(join(dirname(file), imported.replace(/\.ts$/, '.d.ts'))));
    }
  }
  for (const name of readdirSync(FOLDER, { recursive: true })) {
    const file = join(FOLDER, String(name));
    if (file.endsWith('.d.ts') && !reached.has(file)) rmSync(file);
  }
}
