import type { TypedNotice } from '../../check/typed-notice.ts';
import { identityKey } from '../../notice/identity.ts';
import { isRemoval } from '../../notice/vocabulary.ts';
import { type Equipment, equipmentOf } from '../equipment.ts';
import { Shelf, spectrumOf } from './neighbours.ts';
import type { StudySettings } from './settings.ts';
import { Sites } from './sites.ts';

/** A notice in a study. Its `id` is the register's, or its place in its file, such as `#3`. */
export interface Party extends Equipment {
  readonly id: string;
  readonly isNew: boolean;
  receivers: Equipment['receivers'];
}

const identityOf = (identity: ReturnType<TypedNotice['identity']>) => identity && identityKey(identity, '');
const fragmentOf = ({ section }: TypedNotice) => section.value('t_fragment')?.toUpperCase();

/** The two sides of a study. The new notices come first, and of the others only those near their frequencies are kept. */
export class Sides {
  /** Entries that a new notice modifies, removes or repeats. */
  readonly replaced: Party[] = [];
  /** Entries that cannot be paired with anything, for want of a frequency. */
  readonly untuned: Party[] = [];
  entries = 0;
  private readonly proposed: Party[] = [];
  private readonly existing: Party[] = [];
  private sites: Sites;
  /** The fragments in which each name is a target. */
  private readonly targets = new Map<string, (string | undefined)[]>();
  private readonly repeated = new Map<string, (string | null)[]>();
  private shelf: Shelf | undefined;

  constructor(private readonly settings: StudySettings) {
    this.sites = new Sites(settings.assumed);
  }

  addProposed(c: TypedNotice, adm: string, id: string): Party {
    const party = this.partyOf(c, adm, id, true);
    this.proposed.push(party);
    this.sites.add(party);
    const target = c.section.value('t_trg_adm_ref_id') ?? identityOf(c.targetIdentity());
    const named = `${adm} ${target}`;
    // A WITHDRAW takes back a notice, and leaves what is on record on the air.
    if (target && (c.action === 'MODIFY' || c.action === 'SUPPRESS'))
      this.targets.set(named, [...(this.targets.get(named) ?? []), fragmentOf(c)]);
    const identity = isRemoval(c.action) ? undefined : identityOf(c.identity());
    const key = `${adm} ${identity}`;
    if (identity) this.repeated.set(key, [...(this.repeated.get(key) ?? []), party.reference]);
    return party;
  }

  /** Gives it back if it is on or beside a new notice's frequency. */
  addExisting(c: TypedNotice, adm: string, id: string): Party | undefined {
    // What is only asked to be removed may still be on the air.
    if (isRemoval(c.action)) return undefined;
    this.entries++;
    const party = this.partyOf(c, adm, id, false);
    if (this.isReplaced(c, party)) return void this.replaced.push(party);
    if (!(party.frequency > 0)) return void (c.section.value('t_band_pref') || this.untuned.push(party));
    this.sites.add(party);
    this.shelf ??= Shelf.of(this.proposed.filter(({ frequency }) => frequency > 0));
    if (!this.shelf.reaches(spectrumOf(party), this.settings.rejections.length)) return undefined;
    this.existing.push(party);
    return party;
  }

  /** Both sides, with what each notice says of the others' receivers. */
  complete(): { proposed: Party[]; existing: Party[] } {
    const { proposed, existing, sites } = this;
    for (const side of [proposed, existing]) for (const party of side) party.receivers = sites.receiversOf(party);
    // The entries that were kept only for their sites can now go.
    this.sites = new Sites(this.settings.assumed);
    return { proposed, existing };
  }

  private partyOf(c: TypedNotice, adm: string, id: string, isNew: boolean): Party {
    return Object.assign(equipmentOf(c, adm, this.settings.assumed), { id, isNew });
  }

  /** A reference alone does not make an ADD the same station: it may have been used twice by mistake. */
  private isReplaced(c: TypedNotice, { adm, reference }: Party): boolean {
    const fragment = fragmentOf(c);
    const isTarget = (name: string) => this.targets.get(name)?.some((one) => !one || !fragment || one === fragment);
    if (reference !== null && isTarget(`${adm} ${reference}`)) return true;
    const key = `${adm} ${identityOf(c.identity())}`;
    if (isTarget(key)) return true;
    return this.repeated.get(key)?.some((one) => one === null || reference === null || one === reference) ?? false;
  }
}
