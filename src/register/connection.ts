import type { Day } from '../base/date.ts';
import type { CheckSettings } from '../check/settings.ts';
import type { SettleRequest } from '../ific/digest/register-side.ts';
import type { Input } from '../notice/format/input.ts';
import type { Opening } from './database.ts';
import { stationsOf } from './issues/stations.ts';
import { eachLive, onRecordFor } from './listing.ts';
import { futureChanges } from './log.ts';
import { Store } from './store.ts';
import { dryRun } from './submit.ts';

/** A register that is opened when it is first needed, and stays open until it is closed. */
export class RegisterConnection {
  private opening: Promise<Store> | undefined;

  constructor(
    private readonly location: string,
    private readonly hooks: Pick<Opening, 'onWait' | 'beforeStoring'> = {},
  ) {}

  async store(mayCreate = false): Promise<Store> {
    // An attempt that failed is made again: the register may be there now, or this caller may create it.
    const open = () => Store.open(this.location, { mayCreate, ...this.hooks });
    this.opening = this.opening?.catch(open) ?? open();
    return this.opening;
  }

  /** The register as one person may use it. `only` limits them to one administration. */
  accessFor(actor: string, only?: string | null) {
    return {
      actor,
      only,
      location: this.location,
      store: (mayCreate?: boolean) => this.store(mayCreate),
      dryRun: async (input: Input, settings: CheckSettings) => dryRun(await this.store(), input, settings),
      onRecordFor: async (administration: string, day: Day) =>
        (await this.store()).read((db) => onRecordFor(db, administration, day)),
      futureChanges: async (day: Day) => (await this.store()).read((db) => futureChanges(db, day)),
      stationsOf: async (administration: string, day: Day) =>
        (await this.store()).read((db) => stationsOf(db, administration, day)),
      settleIssues: async (request: SettleRequest) =>
        (await import('./issues/settle.ts')).settleIssues(await this.store(), request, actor),
      eachLive: async (day: Day, take: Parameters<typeof eachLive>[2]) =>
        (await this.store()).read((db) => eachLive(db, day, take)),
    };
  }

  async close(): Promise<void> {
    const { opening } = this;
    this.opening = undefined;
    await (await opening?.catch(() => undefined))?.close();
  }
}
