import type { FolderFile } from '../base/folder.ts';
import { assertReadableWhole, isClutter } from '../base/folder.ts';
import { LIMITS } from '../base/limits.ts';
import { Refusal } from '../base/refusal.ts';
import { chunksOf } from '../notice/format/input.ts';

export const sizeOf = async (file: FolderFile): Promise<number> => file.size ?? (await file.read()).length;

export async function partOf(file: FolderFile, offset: number, length: number): Promise<Uint8Array> {
  return file.readPart ? file.readPart(offset, length) : (await file.read()).subarray(offset, offset + length);
}

/** Runs a library on a file's bytes. Whatever it throws means that they are not what they should be. */
export async function orDamaged<T>(path: string, reading: () => Promise<T>): Promise<T> {
  try {
    return await reading();
  } catch (error) {
    throw error instanceof Refusal ? error : new Refusal('refusal.damaged-download', { path });
  }
}

/** Takes unpacked bytes, which must come to exactly the size that was declared. */
async function unpacked(
  name: string,
  size: number,
  unpack: (into: WritableStream<Uint8Array>) => Promise<unknown>,
): Promise<Uint8Array> {
  assertReadableWhole(name, size);
  const bytes = new Uint8Array(size);
  let filled = 0;
  const write = (chunk: Uint8Array) => {
    bytes.set(chunk, filled);
    filled += chunk.length;
  };
  return orDamaged(name, async () => {
    await unpack(new WritableStream({ write }));
    if (filled < size) throw new RangeError();
    return bytes;
  });
}

/** The files in a zip. Only its directory is read, since one archive may hold a whole country. */
export async function filesInZip(file: FolderFile): Promise<FolderFile[]> {
  const { Reader, ZipReader } = await import('@zip.js/zip.js/index-native.js');
  const reader = Object.assign(new Reader(file), {
    size: await sizeOf(file),
    // The library takes a view's whole buffer for its own.
    readUint8Array: async (offset: number, length: number) => new Uint8Array(await partOf(file, offset, length)),
  });
  const files: FolderFile[] = [];
  await orDamaged(file.name, async () => {
    for await (const entry of new ZipReader(reader, { filenameValidation: 'tolerant' }).getEntriesGenerator()) {
      if (entry.directory || isClutter(entry.filename)) continue;
      const [name, size] = [`${file.name}/${entry.filename}`, entry.uncompressedSize];
      const options = { checkCrc32: true, checkLocalDirectory: false, useWebWorkers: false };
      files.push({ name, size, read: () => unpacked(name, size, (into) => entry.getData(into, options)) });
      if (files.length > LIMITS.folderFiles) throw new RangeError();
    }
  });
  return files;
}

/** What a .gz file holds. Its last four bytes give the size. */
export async function fileInGzip(file: FolderFile): Promise<FolderFile> {
  const { name } = file;
  const packedSize = await sizeOf(file);
  const [head, tail] = [await partOf(file, 0, 2), await partOf(file, Math.max(0, packedSize - 4), 4)];
  // Some browsers unpack a download and keep its name.
  if (head[0] !== 0x1f || head[1] !== 0x8b || tail.length < 4) return file;
  const size = new DataView(tail.buffer, tail.byteOffset).getUint32(0, true);
  const read = async () => {
    if (size > LIMITS.folderFileBytes) throw new Refusal('refusal.damaged-download', { path: name });
    // Not through a Blob, whose copy the garbage collector would not count.
    const chunks = chunksOf(await file.read());
    const packed = new ReadableStream({
      pull(controller) {
        const { value } = chunks.next();
        if (value) controller.enqueue(value);
        else controller.close();
      },
    });
    return unpacked(name, size, (into) => packed.pipeThrough(new DecompressionStream('gzip')).pipeTo(into));
  };
  // The size is not passed on: in a file that was cut short, those bytes are something else.
  return { name, read };
}
