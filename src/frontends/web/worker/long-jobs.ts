import type { Put } from '../../../base/output.ts';
import { chunksOf, type Input } from '../../../notice/format/input.ts';
import type { Host } from '../../../operations/host.ts';
import type { Progress } from '../../../operations/progress.ts';
import type { Workspace } from './workspace.ts';

export interface WrittenForm {
  readonly blob: Blob;
  /** What the user should know of this file. */
  readonly notes?: readonly string[];
}

const TELL_EVERY_MS = 100;
const SLICE_BYTES = 2 ** 20;

/** A file that is read as it is needed, however large. */
export const inputOfFile = (file: File): Input => ({
  name: file.name,
  size: file.size,
  async pump(take) {
    for (let start = 0; start < file.size; start += SLICE_BYTES)
      for (const chunk of chunksOf(new Uint8Array(await file.slice(start, start + SLICE_BYTES).arrayBuffer())))
        await take(chunk);
  },
});

export async function blobOf(write: (put: Put) => Promise<void>): Promise<Blob> {
  const parts: BlobPart[] = [];
  await write((bytes) => void parts.push(bytes as BlobPart));
  return new Blob(parts, { type: 'application/octet-stream' });
}

/** The one long job of a worker that was started for it. */
export class LongJobDesk {
  /** Set when the job is done. */
  write!: (form: string) => Promise<WrittenForm>;
  private toldAt = 0;

  constructor(
    private readonly w: Workspace,
    private readonly tell: (progress: Progress) => void,
  ) {}

  hostWith(openOutput: Host['openOutput']): Host {
    const onProgress = (progress: Progress) => {
      if (progress.done !== progress.total && performance.now() - this.toldAt < TELL_EVERY_MS) return;
      this.toldAt = performance.now();
      this.tell(progress);
    };
    return { t: this.w.t, reference: this.w.options.reference, openOutput, onProgress };
  }
}
