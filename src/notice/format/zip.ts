import { type FileEntry, Uint8ArrayReader, ZipReader } from '@zip.js/zip.js/index-native.js';
import { LIMITS } from '../../base/limits.ts';
import { overLimit } from '../../base/refusal.ts';
import type { Input } from './input.ts';
import { Unreadable } from './unreadable.ts';

export interface Member extends Input {
  readonly size: number;
}

/** What macOS and Windows add to an archive unasked. */
const CLUTTER = /(^|\/)(__MACOSX\/|\.DS_Store$|Thumbs\.db$|desktop\.ini$)/i;

/** Small members may pack as tightly as they like. */
const RATIO_APPLIES_FROM = 16 * 2 ** 20;

/** The checksum guards the content. A member's two headers may disagree, as they do in release 1's own zips. */
const UNPACKING = { checkCrc32: true, checkLocalDirectory: false, useWebWorkers: false };

function memberOf(entry: FileEntry, pause: Input['pause']): Member {
  return {
    name: entry.filename,
    size: entry.uncompressedSize,
    pause,
    async pump(take) {
      if (entry.encrypted) throw new Unreadable({ id: 'unreadable-file.password' });
      let fromTaker: unknown;
      let size = 0;
      const write = async (chunk: Uint8Array) => {
        size += chunk.length;
        // The sizes were checked against the limits, so a member may not grow past what it declared.
        if (size > entry.uncompressedSize) throw new RangeError();
        try {
          await take(chunk);
          await pause?.();
        } catch (error) {
          fromTaker = error;
          throw error;
        }
      };
      try {
        await entry.getData(new WritableStream({ write }), UNPACKING);
      } catch {
        throw fromTaker ?? new Unreadable({ id: 'unreadable-file.zip' });
      }
    },
  };
}

export async function zipMembers(bytes: Uint8Array, pause?: Input['pause']): Promise<Member[]> {
  const members: Member[] = [];
  let entries = 0;
  try {
    // A member's name is only ever shown, and never used as a path.
    const reader = new ZipReader(new Uint8ArrayReader(bytes), { filenameValidation: 'tolerant' });
    for await (const entry of reader.getEntriesGenerator()) {
      if (++entries > LIMITS.zipMembers) break;
      if (!entry.directory && !CLUTTER.test(entry.filename)) members.push(memberOf(entry, pause));
    }
  } catch {
    throw new Unreadable({ id: 'unreadable-file.zip' });
  }
  if (entries > LIMITS.zipMembers) throw overLimit('zipMembers');
  const expanded = members.reduce((total, { size }) => total + size, 0);
  if (expanded > LIMITS.zipExpandedBytes) throw overLimit('zipExpandedBytes');
  if (expanded > Math.max(RATIO_APPLIES_FROM, bytes.length * LIMITS.zipRatio)) throw overLimit('zipRatio');
  return members;
}

/** Office documents are zip archives too. */
export function officeKind(members: readonly Member[]): 'spreadsheet' | 'word' | undefined {
  const has = (pattern: RegExp) => members.some(({ name }) => pattern.test(name));
  if (has(/^(word|ppt)\/.*\.xml$/)) return 'word';
  return has(/^xl\/workbook\.|^content\.xml$/i) ? 'spreadsheet' : undefined;
}
