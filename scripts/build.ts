import { execFileSync } from 'node:child_process';
import { chmodSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { buildMap } from './build-map.ts';
import { buildWorkbench } from './build-workbench.ts';

rmSync('dist', { recursive: true, force: true });
mkdirSync('dist');
const map = buildMap();
writeFileSync('dist/map.bin', map);
writeFileSync('dist/workbench.html', await buildWorkbench(map));

// One bundle starts far sooner than a hundred modules. Each command's own code is split off, to load on demand.
await build({
  entryPoints: { fxm: 'src/cli/fxm.ts', index: 'src/index.ts', 'server-worker': 'src/server/worker.ts' },
  outdir: 'dist',
  chunkNames: 'chunks/[name]-[hash]',
  bundle: true,
  splitting: true,
  packages: 'external',
  platform: 'node',
  format: 'esm',
  target: 'node20.19',
  charset: 'utf8',
});
chmodSync('dist/fxm.js', 0o755);

execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', '-p', 'tsconfig.types.json'], { stdio: 'inherit' });
