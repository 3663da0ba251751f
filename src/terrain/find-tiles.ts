import { baseNameOf, type Folder, type FolderFile } from '../base/folder.ts';
import { Refusal } from '../base/refusal.ts';
import type { Cache } from './cache.ts';
import { geoTiffTile } from './geotiff.ts';
import { fileInGzip, filesInZip } from './packed-files.ts';
import { srtmTile } from './srtm.ts';
import { boundsInName, covers, type Tile } from './tile.ts';

const CANDIDATE = /\.(hgt|hgt( \(\d+\))?\.gz|tiff?|zip)$/i;
/** The masks, error maps and previews that come with Copernicus, ASTER and ALOS heights. */
const COMPANION = /_(EDM|FLM|HEM|WBM|ACM|SRC|QL|QL_\w+|NUM|MSK|STK)\.tiff?$/i;
/** The names under which one square degree is published. */
const PUBLISHED = /\.hgt(\.gz|\.zip)?$|^NASADEM_HGT_|^Copernicus_DSM_.*_DEM\.tif$/i;
/** In a larger collection, a file with a published name is not opened before it is needed. */
const MOST_OPENED = 200;

const isCandidate = ({ name }: FolderFile) => CANDIDATE.test(name) && !COMPANION.test(name);

async function tilesIn(file: FolderFile, cache: Cache, isInZip = false): Promise<Tile[]> {
  if (/\.hgt$/i.test(file.name)) return [srtmTile(file, isInZip)];
  if (/\.gz$/i.test(file.name)) {
    const inner = await fileInGzip(file);
    return [srtmTile(inner, inner !== file)];
  }
  // These are read in parts, so one inside an archive must not be unpacked anew for each.
  const kept = isInZip ? { ...file, read: () => cache.get(file, () => file.read()) } : file;
  if (!/\.zip$/i.test(file.name)) return [await geoTiffTile(kept)];
  // One archive of archives is how a batch is downloaded. Nothing deeper is looked into.
  const members = (await filesInZip(kept)).filter((one) => isCandidate(one) && !(isInZip && /\.zip$/i.test(one.name)));
  const tiles: Tile[] = [];
  for (const member of members) tiles.push(...(await tilesIn(member, cache, true)));
  return tiles;
}

function tileByName(file: FolderFile, cache: Cache): Tile | undefined {
  const name = baseNameOf(file.name);
  const bounds = PUBLISHED.test(name) ? boundsInName(name) : undefined;
  if (!bounds) return undefined;
  const open = async () => {
    const tile = (await tilesIn(file, cache)).find(
      (one) => covers(one, bounds.west, bounds.north) && covers(one, bounds.east, bounds.south),
    );
    if (!tile) throw new Refusal('refusal.tile', { path: file.name, cause: 'elsewhere' });
    return tile.open();
  };
  return { ...bounds, open };
}

/** The tiles among a folder's files, the finest first. */
export async function findTiles(folder: Folder, cache: Cache): Promise<Tile[]> {
  const files = (await folder.files()).filter(isCandidate);
  const tiles: Tile[] = [];
  for (const file of files) {
    const named = files.length > MOST_OPENED ? tileByName(file, cache) : undefined;
    tiles.push(...(named ? [named] : await tilesIn(file, cache)));
  }
  if (tiles.length === 0) throw new Refusal('refusal.no-tiles', { path: folder.location ?? 'none' });
  const arcSeconds = ({ step }: Tile) => (step === undefined ? 3 : Math.round(step * 360_000) / 100);
  return tiles.sort((a, b) => arcSeconds(a) - arcSeconds(b));
}
