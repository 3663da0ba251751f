import { chmodSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { readCatalogues, writeCatalogues } from './build-catalogues.ts';
import { buildMap } from './build-map.ts';
import { buildTypes } from './build-types.ts';
import { buildWorkbench } from './build-workbench.ts';
import { licencesOf } from './licences.ts';

rmSync('dist', { recursive: true, force: true });
mkdirSync('dist');
const map = buildMap();
writeFileSync('dist/map.bin', map);
const catalogues = await readCatalogues();
writeCatalogues(catalogues);
writeFileSync('dist/workbench.html', await buildWorkbench(map, catalogues));

const { dependencies, optionalDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));

// One bundle starts far sooner than a hundred modules. Each command's own code is split off, to load on demand.
// The libraries that every command needs go into it too; those in `dependencies` stay outside.
const { metafile } = await build({
  entryPoints: {
    fxm: 'src/frontends/cli/fxm.ts',
    index: 'src/frontends/library/index.ts',
    'check-worker': 'src/node/halves/worker.ts',
    'build-worker': 'src/node/ahead/worker.ts',
    'path-worker': 'src/node/paths/worker.ts',
    'server-worker': 'src/frontends/server/worker.ts',
    'server-watchdog': 'src/frontends/server/watchdog.ts',
  },
  outdir: 'dist',
  chunkNames: 'chunks/[name]-[hash]',
  bundle: true,
  splitting: true,
  external: Object.keys({ ...dependencies, ...optionalDependencies }),
  // Some of them are CommonJS, and ask for Node's own modules.
  banner: {
    js: "import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);",
  },
  mainFields: ['module', 'main'],
  minifyWhitespace: true,
  metafile: true,
  platform: 'node',
  format: 'esm',
  target: 'node20.19',
});
writeFileSync('dist/LICENCES.txt', licencesOf([metafile]));
chmodSync('dist/fxm.js', 0o755);

buildTypes();
