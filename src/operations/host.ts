import type { Day } from '../base/date.ts';
import type { Output } from '../base/output.ts';
import type { OpenSpool } from '../base/spool.ts';
import type { FileReport } from '../check/file-report.ts';
import type { CheckSettings } from '../check/settings.ts';
import type { OwnStation, Settled, SettleRequest } from '../ific/digest/register-side.ts';
import type { OpenSqlite } from '../ific/reading/tables.ts';
import type { Translate } from '../messages/translate.ts';
import type { Input } from '../notice/format/input.ts';
import type { Section } from '../notice/format/tree.ts';
import type { OnRecord } from '../plan/states.ts';
import type { Reference } from '../reference/reference.ts';
import type { FutureChange } from '../register/log.ts';
import type { Store } from '../register/store.ts';
import type { PathOrder, PathWorker } from '../studies/interference/path-queue.ts';
import type { Progress } from './progress.ts';

/** The main output, or the option that asked for a further one. */
export type OutputRole = 'output' | 'review' | 'eml' | 'requests';

/** A register, as someone may use it. The operations that the page also runs need no `store`. */
export interface RegisterAccess {
  readonly location: string;
  readonly actor: string;
  /** The one administration that the actor may act for. */
  readonly only?: string | null;
  store(mayCreate?: boolean): Promise<Store>;
  dryRun(input: Input, settings: CheckSettings): Promise<FileReport[]>;
  onRecordFor(administration: string, day: Day): Promise<OnRecord>;
  /** Whatever rests on the register's state as of a day must say that it leaves these out. */
  futureChanges(day: Day): Promise<FutureChange[]>;
  stationsOf(administration: string, day: Day): Promise<OwnStation[]>;
  settleIssues(request: SettleRequest): Promise<Settled>;
  /** Goes through all that is on record or in process. */
  eachLive(
    day: Day,
    take: (notice: Section, administration: string, id: string) => Promise<void> | undefined,
  ): Promise<void>;
}

/** All that an operation needs from the world. Each front end has its own. */
export interface Host {
  readonly t: Translate;
  readonly reference: Reference;
  readonly register?: RegisterAccess;
  readonly signal?: AbortSignal;
  onProgress?(progress: Progress): void;
  /** `part` tells apart the files that one output is split into. */
  openOutput(role: OutputRole, part?: string): Output;
  /** Without it, what a job sets aside stays in memory. */
  readonly openSpool?: OpenSpool;
  /** A file that a mapping names. Only the command may open one by itself. */
  besideInput?(name: string, input: Input): Input;
  /** Checks a long file on several threads, or gives undefined if it is not one for that. */
  checkInParallel?(input: Input, settings: CheckSettings): Promise<FileReport | undefined>;
  /** Opens an issue of the BR IFIC in its SQLite form, which the page cannot. */
  readonly openSqlite?: OpenSqlite;
  /** Another thread for a study's paths, if there is a core to spare. */
  startPathWorker?(order: PathOrder): PathWorker | undefined;
}
