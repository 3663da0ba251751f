import type { Output } from '../../base/output.ts';
import type { OutputRole } from '../../operations/host.ts';
import { HeldBytes } from './held-bytes.ts';

export type SpooledFiles = { [Role in OutputRole]?: HeldBytes } & { parts?: Record<string, HeldBytes> };

/** The outputs of one job. They last until they are closed, since the answer is made from them after the job. */
export class SpooledOutputs {
  /** Those that were written. */
  readonly files: SpooledFiles = {};
  private readonly all: HeldBytes[] = [];

  readonly open = (role: OutputRole, part?: string): Output => {
    const spool = new HeldBytes();
    this.all.push(spool);
    return {
      put: (bytes) => spool.put(bytes),
      keep: () => {
        if (part === undefined) this.files[role] = spool;
        else {
          this.files.parts ??= {};
          this.files.parts[part] = spool;
        }
      },
      discard() {},
    };
  };

  /** The first output as far as it came, kept or not. */
  get draft(): HeldBytes | undefined {
    return this.all[0];
  }

  close(): void {
    for (const spool of this.all) spool.close();
  }
}
