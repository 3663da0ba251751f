import type { FolderFile } from '../../base/folder.ts';
import { chunksOf, type Input } from '../../notice/format/input.ts';
import { PIECE_BYTES } from './held-bytes.ts';

type ReadPiece = (offset: number, length: number) => Promise<Uint8Array>;

/** A request's body, or a stretch of it, as its job sees it: the server holds it, and hands it over in pieces. */
export class Upload {
  constructor(
    readonly size: number,
    private readonly readPiece: ReadPiece,
    private readonly start = 0,
  ) {}

  static of(bytes: Uint8Array): Upload {
    return new Upload(bytes.length, async (offset, length) => bytes.subarray(offset, offset + length));
  }

  /** Cut short at the end. */
  stretch(offset: number, length: number): Upload {
    return new Upload(Math.max(0, Math.min(length, this.size - offset)), this.readPiece, this.start + offset);
  }

  async *pieces(): AsyncGenerator<Uint8Array> {
    for (let offset = 0; offset < this.size; offset += PIECE_BYTES) {
      const piece = await this.readPiece(this.start + offset, Math.min(PIECE_BYTES, this.size - offset));
      // Readers count on a plain array: a Buffer's `slice` makes no copy.
      yield new Uint8Array(piece.buffer, piece.byteOffset, piece.length);
    }
  }

  async bytes(): Promise<Uint8Array> {
    const whole = new Uint8Array(this.size);
    let offset = 0;
    for await (const piece of this.pieces()) {
      whole.set(piece, offset);
      offset += piece.length;
    }
    return whole;
  }

  asInput(name: string): Input {
    const pump: Input['pump'] = async (take) => {
      for await (const piece of this.pieces()) for (const chunk of chunksOf(piece)) await take(chunk);
    };
    return { name, size: this.size, pump };
  }

  asFile(name: string): FolderFile {
    return {
      name,
      size: this.size,
      read: () => this.bytes(),
      readPart: (offset, length) => this.stretch(offset, length).bytes(),
    };
  }
}
