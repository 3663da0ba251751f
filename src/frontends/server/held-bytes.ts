import { closeSync, openSync, readSync, unlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { uniqueName } from '../../node/draft.ts';
import { withFile } from '../../node/files.ts';

/** Up to this many never touch the disk. */
export const IN_MEMORY_BYTES = 2 ** 16;
/** A multiple of 3, so that the pieces can be put into base64 one by one. */
export const PIECE_BYTES = 3 * 2 ** 16;

/** Bytes that wait to be read from any place, in a file without a name: it goes when the process does, however that ends. */
export class HeldBytes {
  size = 0;
  /** The last bytes, which are not in the file yet. */
  private tail: Uint8Array | undefined;
  private written = 0;
  private file: number | undefined;
  private isClosed = false;

  put(bytes: Uint8Array): void {
    this.assertOpen();
    this.tail ??= new Uint8Array(IN_MEMORY_BYTES);
    const held = this.size - this.written;
    if (held + bytes.length <= IN_MEMORY_BYTES) this.tail.set(bytes, held);
    else {
      this.write(this.tail.subarray(0, held));
      this.write(bytes);
    }
    this.size += bytes.length;
  }

  /** Cut short at the end. */
  read(offset: number, length: number): Uint8Array {
    this.assertOpen();
    const bytes = new Uint8Array(Math.max(0, Math.min(length, this.size - offset)));
    const fromFile = Math.max(0, Math.min(bytes.length, this.written - offset));
    if (fromFile > 0) withFile(tmpdir(), () => readSync(this.file!, bytes, 0, fromFile, offset));
    const start = offset + fromFile - this.written;
    if (fromFile < bytes.length) bytes.set(this.tail!.subarray(start, start + bytes.length - fromFile), fromFile);
    return bytes;
  }

  *pieces(): Generator<Uint8Array> {
    for (let offset = 0; offset < this.size; offset += PIECE_BYTES) yield this.read(offset, PIECE_BYTES);
  }

  close(): void {
    if (this.file !== undefined) closeSync(this.file);
    this.file = this.tail = undefined;
    this.isClosed = true;
  }

  private assertOpen(): void {
    if (this.isClosed) throw new Error('These bytes are no longer held.');
  }

  private write(bytes: Uint8Array): void {
    withFile(tmpdir(), (folder) => {
      if (this.file === undefined) {
        const path = join(folder, `fxm-${uniqueName()}`);
        this.file = openSync(path, 'wx+', 0o600);
        unlinkSync(path);
      }
      writeFileSync(this.file, bytes);
    });
    this.written += bytes.length;
  }
}
