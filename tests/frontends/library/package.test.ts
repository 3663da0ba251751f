import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { hasShared, shared } from '../../support/engine.ts';
import { EXAMPLES_AS_OF } from '../../support/rule-examples.ts';

// The package as a user gets it: the files that npm packs, with only its declared dependencies beside it.

const folder = mkdtempSync(join(tmpdir(), 'fxm-package-'));
const installed = join(folder, 'node_modules/fxmkit');
const node = (...args) => spawnSync(process.execPath, args, { cwd: folder, encoding: 'utf8', maxBuffer: 1e9 });

beforeAll(() => {
  // From a copy without scripts, since packing would build `dist` again under the other tests.
  const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
  const source = join(folder, 'source');
  cpSync('.', source, { recursive: true, filter: (path) => !/^(node_modules|\.git)$/.test(path) });
  writeFileSync(join(source, 'package.json'), JSON.stringify({ ...manifest, scripts: {} }));
  const tarball = execFileSync('npm', ['pack', '--silent'], { cwd: source, encoding: 'utf8' }).trim();
  execFileSync('tar', ['-xzf', join(source, tarball)], { cwd: folder });
  rmSync(source, { recursive: true });
  mkdirSync(dirname(installed));
  renameSync(join(folder, 'package'), installed);
  for (const name of Object.keys({ ...manifest.dependencies, ...manifest.optionalDependencies })) {
    mkdirSync(dirname(join(folder, 'node_modules', name)), { recursive: true });
    symlinkSync(resolve('node_modules', name), join(folder, 'node_modules', name), 'junction');
  }
  cpSync(join(installed, 'examples'), join(folder, 'examples'), { recursive: true });
});
afterAll(() => rmSync(folder, { recursive: true }));

/** Each example of the manual, with what its `// →` comments say that it prints. */
const EXAMPLES = [...readFileSync('docs/library.md', 'utf8').matchAll(/```js\n(.*?)```/gs)].map(([, code], index) => ({
  name: `example-${index + 1}.mjs`,
  code,
  prints: [...code.matchAll(/\/\/ → (.*)/g)].map(([, line]) => line),
}));

test.each(EXAMPLES)('$name of docs/library.md prints what it says', ({ name, code, prints }) => {
  writeFileSync(join(folder, name), code);
  const { stdout, stderr } = node(name);
  expect(stderr).toBe('');
  expect(stdout.trimEnd().split('\n')).toEqual(prints);
});

test('the published types accept those examples, and refuse wrong options', () => {
  const wrong = [
    "build('', { to: 'pdf' })",
    "build('', { dates: 'ymd' })",
    "convert('', { unsafe: true })",
    'fix(7)',
    "(await plan('')).report.rows",
  ];
  const names = EXAMPLES.map(({ name, code }) => {
    writeFileSync(join(folder, name), code);
    return name;
  });
  const lines = wrong.map((call) => `// @ts-expect-error\n${call};\n`).join('');
  writeFileSync(join(folder, 'wrong.mts'), `import { build, convert, fix, plan } from 'fxmkit';\n${lines}`);
  const strict = '--noEmit --strict --module nodenext --target es2022 --allowJs --checkJs --types node'.split(' ');
  const tsc = [resolve('node_modules/typescript/bin/tsc'), ...strict, '--typeRoots', resolve('node_modules/@types')];
  expect(node(...tsc, 'wrong.mts', ...names)).toMatchObject({ stdout: '', status: 0 });
});

test('what compiled against the types of release 1 still does, without the types of Node or the DOM', () => {
  const program = `const { check } = await import('fxmkit');
    type ReadOptions = import('fxmkit').ReadOptions;
    type CheckOptions = import('fxmkit').CheckOptions;
    export const rank = ({ lang }: ReadOptions) => ({ en: 1, es: 2, fr: 3 })[lang ?? 'en'];
    interface Own extends CheckOptions { db: { query(): void }; signal: string }
    export const run = (own: Own) => check('', own);
    export const options: Parameters<typeof check>[1] = { edition: '1999' };`;
  writeFileSync(join(folder, 'old.mts'), program);
  const strict = '--noEmit --strict --module nodenext --target es2022 --lib es2022'.split(' ');
  expect(node(resolve('node_modules/typescript/bin/tsc'), ...strict, 'old.mts')).toMatchObject({
    stdout: '',
    status: 0,
  });
});

test('nothing else can be imported', () => {
  const { stdout } = node('-e', "import('fxmkit').then((all) => console.log(...Object.keys(all)))");
  expect(stdout).toBe(
    'FxmError build check convert coordinate fix interference loss openRegister pack plan proposeMapping read readIfic write\n',
  );
  expect(node('-e', "import('fxmkit/dist/fxm.js')").stderr).toContain('ERR_PACKAGE_PATH_NOT_EXPORTED');
});

function expectSameBuild(sheet, mapping) {
  const program = `const { readFileSync, writeFileSync } = await import('node:fs');
    const { build } = await import('fxmkit');
    const [sheet, mapping] = process.argv.slice(2);
    const { output } = await build(readFileSync(sheet), { mapping: readFileSync(mapping, 'utf8'), asOf: '${EXAMPLES_AS_OF}' });
    writeFileSync('library.txt', output);`;
  writeFileSync(join(folder, 'build.mjs'), program);
  expect(node('build.mjs', resolve(sheet), mapping).stderr).toBe('');
  node(
    join(installed, 'dist/fxm.js'),
    'build',
    resolve(sheet),
    '--map',
    mapping,
    '--as-of',
    EXAMPLES_AS_OF,
    '-o',
    'command.txt',
    '--force',
  );
  const [ofLibrary, ofCommand] = ['library.txt', 'command.txt'].map((name) => readFileSync(join(folder, name)));
  expect(ofLibrary.equals(ofCommand)).toBe(true);
  expect(ofLibrary.toString()).toContain('<NOTICE>');
}

test('the command and the library build the same bytes', () =>
  expectSameBuild('examples/links.csv', 'examples/links.yaml'));

test.skipIf(!hasShared)('so they do from real base stations (skipped where ../shared is absent)', () =>
  expectSameBuild(shared('samples/b-base-stations.csv'), 'examples/mappings/b-base-stations.yaml'),
);
