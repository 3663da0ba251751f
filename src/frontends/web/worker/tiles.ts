import { fileOfBlob } from '../../../base/folder.ts';
import { Cache } from '../../../terrain/cache.ts';
import { findTiles } from '../../../terrain/find-tiles.ts';
import { filesInZip } from '../../../terrain/packed-files.ts';
import { CACHE_BYTES } from '../../../terrain/terrain.ts';
import { GEOTIFF_NAME, TILE_NAME } from '../tile-names.ts';

/** What may be the point of an archive that also has a scanned letter. */
const DOCUMENT_NAME = /\.(txt|xml|json|csv|xlsx?|ods)$/i;

/** Reads only headers, and refuses a file that they show to be of no use. Gives the ground that each tile covers. */
export async function tilesOf(file: File): Promise<string[]> {
  const folder = { location: file.name, files: async () => [fileOfBlob(file.name, file)] };
  const tiles = await findTiles(folder, new Cache(CACHE_BYTES));
  return tiles.map(({ west, south, east, north }) => [west, south, east, north].join());
}

/** Whether a zip whose name does not tell is one of tiles. */
export async function holdsTiles(file: File): Promise<boolean> {
  const names = (await filesInZip(fileOfBlob(file.name, file)).catch(() => [])).map(({ name }) => name);
  const tiles = names.filter((name) => TILE_NAME.test(name));
  if (tiles.length === 0) return false;
  if (tiles.some((name) => !GEOTIFF_NAME.test(name)) || !names.some((name) => DOCUMENT_NAME.test(name))) return true;
  return tilesOf(file).then(
    () => true,
    () => false,
  );
}
