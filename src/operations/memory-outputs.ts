import type { Output } from '../base/output.ts';
import { concatBytes } from '../notice/format/encoding.ts';
import type { OutputRole } from './host.ts';
import type { WrittenFiles } from './written-files.ts';

interface Held {
  readonly role: OutputRole;
  readonly part: string | undefined;
  readonly chunks: Uint8Array[];
  isKept: boolean;
}

/** The outputs of one job, for a front end that hands them over as bytes. */
export class MemoryOutputs {
  private readonly held: Held[] = [];

  readonly open = (role: OutputRole, part?: string): Output => {
    const held: Held = { role, part, chunks: [], isKept: false };
    this.held.push(held);
    return {
      put: (bytes) => void held.chunks.push(bytes),
      keep() {
        held.isKept = true;
      },
      discard() {},
    };
  };

  /** Those that were written. */
  files(): WrittenFiles {
    const files: { -readonly [Key in keyof WrittenFiles]: WrittenFiles[Key] } = {};
    for (const { role, part, chunks, isKept } of this.held) {
      if (!isKept) continue;
      if (part === undefined) files[role] = concatBytes(chunks);
      else {
        files.parts ??= {};
        files.parts[part] = concatBytes(chunks);
      }
    }
    return files;
  }

  /** The first output as far as it came, kept or not. */
  draft(): Uint8Array {
    return concatBytes(this.held[0]?.chunks ?? []);
  }
}
