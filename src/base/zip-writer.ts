import { Zip, ZipDeflate, type ZipInputFile } from 'fflate';
import type { Put } from './output.ts';
import { assertReadable, within } from './read-back.ts';

/** fflate says this in a member's own header only, and strict readers refuse a zip whose directory disagrees. */
const SIZES_FOLLOW = 4;
const DEFLATE = 8;
/** As far back as deflate looks. */
const WINDOW_BYTES = 32 * 1024;
/** As for reading: small archives may pack as tightly as they like. */
const RATIO_APPLIES_FROM = 16 * 2 ** 20;

/** Where there is Node's own, it is several times quicker. */
const zlib = globalThis.process?.getBuiltinModule?.('node:zlib');

type Level = 1 | 2 | 3 | 4 | 5 | 6;

interface Member extends ZipInputFile {
  push(chunk: Uint8Array, isLast: boolean): void;
}

/** Node's streams are asynchronous. But chunks that are each packed up to a byte's boundary make one stream too. */
class NativeDeflate implements Member {
  readonly compression = DEFLATE;
  size = 0;
  crc = 0;
  ondata: Member['ondata'];
  private dictionary: Uint8Array | undefined;

  constructor(
    readonly filename: string,
    private readonly level: Level,
  ) {}

  push(chunk: Uint8Array, isLast: boolean): void {
    const { constants, crc32, deflateRawSync } = zlib!;
    const finishFlush = isLast ? constants.Z_FINISH : constants.Z_SYNC_FLUSH;
    const packed = deflateRawSync(chunk, { level: this.level, dictionary: this.dictionary, finishFlush });
    if (chunk.length > 0) {
      this.size += chunk.length;
      this.crc = crc32(chunk, this.crc);
      this.dictionary = chunk.subarray(-WINDOW_BYTES);
    }
    this.ondata!(null, new Uint8Array(packed), isLast);
  }
}

/** Writes an archive as its members' bytes come, and refuses one that fxmkit would not read. */
export class ZipWriter {
  private readonly zip: Zip;
  private member: Member | undefined;
  private members = 0;
  private packed = 0;
  private expanded = 0;

  constructor(
    put: Put,
    private readonly limit: 'zipExpandedBytes' | 'workbookExpandedBytes' = 'zipExpandedBytes',
    private readonly level: Level = 6,
  ) {
    const bounded = within('zipBytes', put);
    this.zip = new Zip((error, chunk) => {
      if (error) throw error;
      this.packed += chunk.length;
      bounded(chunk);
    });
  }

  /** Ends the member before, and starts the next. */
  open(name: string): void {
    this.endMember();
    assertReadable(++this.members, 'zipMembers');
    const { level } = this;
    const member = zlib ? new NativeDeflate(name, level) : new ZipDeflate(name, { level });
    this.member = Object.assign(member, { flag: SIZES_FOLLOW });
    this.zip.add(member);
  }

  /** Adds to the member that is open. */
  readonly put: Put = (bytes) => {
    this.expanded += bytes.length;
    assertReadable(this.expanded, this.limit);
    this.member!.push(bytes, false);
  };

  end(): void {
    this.endMember();
    this.zip.end();
    if (this.expanded > RATIO_APPLIES_FROM) assertReadable(this.expanded / this.packed, 'zipRatio');
  }

  private endMember(): void {
    this.member?.push(new Uint8Array(0), true);
    this.member = undefined;
  }
}
