import { LIMITS } from './limits.ts';
import { Refusal } from './refusal.ts';

export interface FolderFile {
  /** Its path within the folder, with `/` between the parts. */
  readonly name: string;
  /** In bytes, where it is known beforehand. */
  readonly size?: number;
  /** It may be called any number of times. */
  read(): Promise<Uint8Array>;
  /** The same for a stretch of it, where that is cheaper. It is cut short at the file's end, and may use `room`. */
  readPart?(offset: number, length: number, room?: ArrayBufferLike): Promise<Uint8Array>;
}

/** Files that a job picks from, and reads only as it needs them. */
export interface Folder {
  /** Its path, if it has one, so that another thread can open it again. */
  readonly location?: string;
  files(): Promise<readonly FolderFile[]>;
}

export const baseNameOf = (name: string): string => name.replace(/^.*[/\\]/, '');

/** Hidden files, and what macOS adds to a copy unasked. */
export const isClutter = (name: string): boolean => /(^|[/\\])(\.[^./\\]|__MACOSX([/\\]|$))/.test(name);

export function assertReadableWhole(name: string, size: number): void {
  if (size > LIMITS.folderFileBytes)
    throw new Refusal('limit.folderFileBytes', { path: name, mebibytes: LIMITS.folderFileBytes / 2 ** 20 });
}

export function folderOf(files: readonly FolderFile[]): Folder {
  return { files: async () => files.filter(({ name }) => !isClutter(name)) };
}

export function fileOfBytes(name: string, bytes: Uint8Array): FolderFile {
  return {
    name,
    size: bytes.length,
    read: async () => bytes,
    readPart: async (offset, length) => bytes.subarray(offset, offset + length),
  };
}

/** A file that was dropped on the page, or sent as a part of a form. */
export function fileOfBlob(name: string, blob: Blob): FolderFile {
  const bytesOf = async (part: Blob) => {
    assertReadableWhole(name, part.size);
    return new Uint8Array(await part.arrayBuffer());
  };
  return {
    name,
    size: blob.size,
    read: () => bytesOf(blob),
    readPart: (offset, length) => bytesOf(blob.slice(offset, offset + length)),
  };
}
