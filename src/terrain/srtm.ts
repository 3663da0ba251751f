import { baseNameOf, type FolderFile } from '../base/folder.ts';
import { Refusal } from '../base/refusal.ts';
import { boundsInName, HIGHEST_GROUND, LOWEST_GROUND, type Raster, type Tile, VOID } from './tile.ts';

/** Some tiles also give the sea bed. */
const DEEPEST_SEA = -11_500;

/** Samples along one side: at 3″ or at 1″. */
function sideOf(path: string, size: number): number {
  const side = [1201, 3601].find((one) => 2 * one * one === size);
  if (!side) throw new Refusal('refusal.tile-size', { path, size });
  return side;
}

function samplesOf(path: string, bytes: Uint8Array, mayOverwrite: boolean): Int16Array {
  const count = bytes.length / 2;
  const samples = mayOverwrite ? new Int16Array(bytes.buffer, bytes.byteOffset, count) : new Int16Array(count);
  let impossible = 0;
  for (let i = 0; i < count; i++) {
    const height = ((bytes[2 * i]! << 24) >> 16) | bytes[2 * i + 1]!;
    const isGround = height >= LOWEST_GROUND && height <= HIGHEST_GROUND;
    if (!isGround && height !== VOID && (height > 0 || height < DEEPEST_SEA)) impossible++;
    samples[i] = isGround ? height : VOID;
  }
  if (impossible > count / 1000) throw new Refusal('refusal.tile', { path, cause: 'values' });
  return samples;
}

const UNEVEN_HEIGHTS = 20;

/** A download that stopped may leave zeros, which read as sea. But no coast is a whole row of hills with none below it. */
function endsInZeros(samples: Int16Array, side: number): boolean {
  const end = samples.findLastIndex((height) => height !== 0) + 1;
  if (end < side || end > samples.length - side) return false;
  const land = samples.subarray(end - side, end).filter((height) => height > 0);
  return land.length > side / 2 && new Set(land).size > UNEVEN_HEIGHTS;
}

/** A .hgt file. `isUnpacked` says that each reading gives fresh bytes, which then need no copy. */
export function srtmTile(file: FolderFile, isUnpacked: boolean): Tile {
  const { name: path, size } = file;
  const bounds = boundsInName(baseNameOf(path));
  if (!bounds) throw new Refusal('refusal.tile', { path, cause: 'name' });
  const open = async (): Promise<Raster> => {
    let first = size === undefined ? await file.read() : undefined;
    const side = sideOf(path, size ?? first!.length);
    // Bands of rows, where they can be read alone: a path needs only a part of a fine tile.
    const isBanded = file.readPart !== undefined && side > 1201;
    return {
      ...bounds,
      lonStep: 1 / (side - 1),
      latStep: 1 / (side - 1),
      columns: side,
      rows: side,
      blockColumns: side,
      blockRows: isBanded ? 401 : side,
      base: 0,
      unit: 1,
      async read(_left, top, _right, bottom, spare) {
        const length = 2 * side * (bottom - top);
        const room = file.readPart && (spare?.byteLength === length ? spare : new ArrayBuffer(length));
        const bytes = room ? await file.readPart!(2 * side * top, length, room) : (first ?? (await file.read()));
        first = undefined;
        if (bytes.length !== length) throw new Refusal('refusal.damaged-download', { path });
        const samples = samplesOf(path, bytes, isUnpacked || bytes.buffer === room);
        if (endsInZeros(samples, side)) throw new Refusal('refusal.damaged-download', { path });
        return samples;
      },
    };
  };
  return { ...bounds, step: size === undefined ? undefined : 1 / (sideOf(path, size) - 1), open };
}
