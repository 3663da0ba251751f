import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { workspace } from './support/command.ts';

const ORDER = [...readFileSync('ARCHITECTURE.md', 'utf8').matchAll(/^\| (`.*?) \|/gm)].flatMap(([, names]) =>
  names.match(/\w+/g),
);

test('ARCHITECTURE.md lists every folder of the source', () => {
  expect(ORDER.toSorted()).toEqual(readdirSync('src').sort());
});

test('the linter refuses every import against that order, and a front end that goes past the operations', () => {
  const { put, path, folder } = workspace({ '.gitignore': 'dist\n' });
  for (const name of ['biome.json', 'layers.jsonc']) put(name, readFileSync(name));
  const importing = (file, target) => {
    mkdirSync(dirname(path(file)), { recursive: true });
    put(file, `import '${target}';\n`);
    return file;
  };
  const refused = ORDER.flatMap((from, position) =>
    ORDER.flatMap((to, other) => {
      const file = importing(`src/${from}/inner/${to}.ts`, `../../${to}/some.ts`);
      const isPastOperations =
        from === 'frontends' &&
        /^(propagation|terrain|studies|geo|paper|sheets|repair|plan|pack|ific|register)$/.test(to);
      const wouldKnowNotices = from === 'propagation' && /^(notice|reference|check)$/.test(to);
      return other > position || isPastOperations || wouldKnowNotices ? file : [];
    }),
  );
  const biome = resolve('node_modules/@biomejs/biome/bin/biome');
  const { stdout } = spawnSync(
    process.execPath,
    [biome, 'lint', '--reporter=github', '--max-diagnostics=none', 'src'],
    {
      cwd: folder,
      encoding: 'utf8',
    },
  );
  const named = [...stdout.matchAll(/noRestrictedImports,file=.*?(src[\\/][^,]+)/g)].map(([, file]) => file);
  expect(named.sort()).toEqual(refused.sort());
});
