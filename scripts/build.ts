import { chmodSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { readCatalogues, writeCatalogues } from './build-catalogues.ts';
import { buildMap } from './build-map.ts';
import { bundleForNode } from './build-node.ts';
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

writeFileSync('dist/LICENCES.txt', licencesOf(await bundleForNode()));
chmodSync('dist/fxm.js', 0o755);

buildTypes();
