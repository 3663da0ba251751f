import { isClutter } from '../../../../base/folder.ts';
import type { Translate } from '../../../../messages/translate.ts';
import { TILE_NAME } from '../../tile-names.ts';
import { engine } from '../engine.ts';
import { Store } from '../store.ts';

export interface TileFile {
  readonly file: File;
  /** Its name and the ground that it covers. Another file with the same takes its place. */
  readonly key: string;
  readonly tiles: number;
}

/** The terrain of all studies and fixes. The files stay where they are, and are read as they are needed. */
export const terrain = new Store<{ readonly files: readonly TileFile[] }>({ files: [] });

export const removeTile = (tile: TileFile): void =>
  terrain.update({ files: terrain.current().files.filter((one) => one !== tile) });

export async function sortFiles(files: readonly File[]): Promise<{ tiles: File[]; others: File[] }> {
  const sorted = { tiles: [] as File[], others: [] as File[] };
  for (const file of files) {
    const isTile = TILE_NAME.test(file.name) || (/\.zip$/i.test(file.name) && (await engine.holdsTiles(file)));
    sorted[isTile ? 'tiles' : 'others'].push(file);
  }
  return sorted;
}

/** Takes those that can be used, and says why each of the others cannot. */
export async function addTiles(files: readonly File[], t: Translate): Promise<{ lines: string[]; isError: boolean }> {
  const problems: string[] = [];
  let count = 0;
  for (const file of files) {
    try {
      const covered = await engine.tilesOf(file);
      const key = [file.name, ...covered].join(' ');
      const others = terrain.current().files.filter((one) => one.key !== key);
      terrain.update({ files: [...others, { file, key, tiles: covered.length }] });
      count += covered.length;
    } catch (error) {
      problems.push((error as Error).message);
    }
  }
  return { lines: [...(count > 0 ? [t('ui.tiles-added', { count })] : []), ...problems], isError: problems.length > 0 };
}

async function filesUnder(entry: FileSystemEntry): Promise<File[]> {
  if (isClutter(entry.name)) return [];
  if (entry.isFile) return [await new Promise<File>((take, fail) => (entry as FileSystemFileEntry).file(take, fail))];
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const next = () => new Promise<FileSystemEntry[]>((take, fail) => reader.readEntries(take, fail));
  const files: File[] = [];
  for (let some = await next(); some.length > 0; some = await next())
    for (const one of some) files.push(...(await filesUnder(one)));
  return files;
}

/** The files of a drop. Of a folder only the tiles are taken. Call it during the event, which ends their listing. */
export async function filesDropped({ items }: DataTransfer, t: Translate): Promise<File[]> {
  const dropped = [...items].map((item) => ({ entry: item.webkitGetAsEntry(), file: item.getAsFile() }));
  const files: File[] = [];
  for (const { entry, file } of dropped) {
    if (entry?.isDirectory) {
      // A browser may not let a page from a disk look into a folder.
      const within = await filesUnder(entry).catch(() => Promise.reject(new Error(t('ui.folder-closed'))));
      const { tiles } = await sortFiles(within);
      if (tiles.length === 0) throw new Error(t('refusal.no-tiles', { path: entry.name }));
      files.push(...tiles);
    } else if (file) files.push(file);
  }
  return files;
}
