import { optionNamed } from '../base/choice.ts';
import type { Output } from '../base/output.ts';
import { Refusal } from '../base/refusal.ts';
import { memorySpool, type OpenSpool, type Spool } from '../base/spool.ts';
import type { CheckSettings } from '../check/settings.ts';
import type { Translate } from '../messages/translate.ts';
import { type Input, type Take, type WholeInput, wholeOf } from '../notice/format/input.ts';
import type { OperationName } from './definitions.ts';
import type { Host, OutputRole, RegisterAccess } from './host.ts';
import type { Progress } from './progress.ts';
import { checkSettingsOf, type OptionsOf, readOptions } from './read-options.ts';

/** How long a job may work before timers, signals and other requests get a turn. */
const TURN_MS = 50;

const nextTurn = () => new Promise<void>((resume) => (globalThis.setImmediate ?? setTimeout)(resume));

/** One run of an operation: its options, and its way to the world. */
export class Job<Name extends OperationName = OperationName> {
  readonly t: Translate;
  /** A survey of the terrain adds to them. */
  settings: CheckSettings;
  private readonly outputs = new Set<Output>();
  private readonly spools: Spool[] = [];
  private turnStart = performance.now();

  private constructor(
    readonly options: OptionsOf<Name>,
    readonly host: Host,
  ) {
    this.t = host.t;
    this.settings = checkSettingsOf(options, host.reference);
  }

  /** Runs an operation. Its outputs appear only if it comes to its end. */
  static async run<Name extends OperationName, Outcome>(
    name: Name,
    given: Readonly<Record<string, unknown>>,
    host: Host,
    operation: (job: Job<Name>) => Promise<Outcome> | Outcome,
  ): Promise<Outcome> {
    host.signal?.throwIfAborted();
    const job = new Job(readOptions(name, given), host);
    try {
      const outcome = await operation(job);
      // Without outputs there is nothing left to call off, and a change to the register has been made.
      if (job.outputs.size > 0) host.signal?.throwIfAborted();
      for (const output of job.outputs) await output.keep();
      return outcome;
    } finally {
      for (const output of job.outputs) output.discard();
      for (const spool of job.spools) spool.discard();
    }
  }

  get register(): RegisterAccess {
    if (!this.host.register) throw new Refusal('refusal.needs', { option: optionNamed('db') });
    return this.host.register;
  }

  output(role: OutputRole = 'output', part?: string): Output {
    const output = this.host.openOutput(role, part);
    this.outputs.add(output);
    return output;
  }

  withhold(output: Output): void {
    this.outputs.delete(output);
    output.discard();
  }

  /** It lasts until the job ends. */
  readonly openSpool: OpenSpool = () => {
    const spool = (this.host.openSpool ?? memorySpool)();
    this.spools.push(spool);
    return spool;
  };

  /** Throws if the job is cancelled. Work that takes long awaits it often. */
  readonly pause = (progress?: Progress): Promise<void> | undefined => {
    if (progress) this.host.onProgress?.(progress);
    this.host.signal?.throwIfAborted();
    if (performance.now() - this.turnStart < TURN_MS) return undefined;
    return nextTurn().then(() => {
      this.turnStart = performance.now();
      this.host.signal?.throwIfAborted();
    });
  };

  /** The changes that are dated in the future, in words. Without a register there are none. */
  async futureWarnings(): Promise<string[]> {
    return ((await this.host.register?.futureChanges(this.settings.asOf)) ?? []).map((one) => this.t(one));
  }

  /** An input whose reading tells of its progress, and can be cancelled. */
  watch(input: Input): Input {
    const { name, size, path, isDecoded } = input;
    const pump = (take: Take) => {
      let done = 0;
      return input.pump(async (chunk) => {
        await take(chunk);
        done += chunk.length;
        await this.pause({ path: name, unit: 'bytes', done, total: size });
      });
    };
    return { name, size, path, isDecoded, pump, pause: () => this.pause() };
  }

  whole(input: Input, limit: Parameters<typeof wholeOf>[1]): Promise<WholeInput> {
    return wholeOf(this.watch(input), limit);
  }
}
