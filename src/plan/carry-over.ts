import { groupBy } from '../base/lists.ts';
import { descendants, type Entry, rebuilt, type Section } from '../notice/format/tree.ts';
import type { Item } from '../notice/item.ts';
import { type Key, keyId } from '../notice/keys.ts';
import { ITEMS_OF, itemIn } from '../notice/lookup.ts';
import { layoutOf, type SectionUse } from '../notice/presence.ts';
import { readProfile } from '../notice/profile.ts';
import { childKinds, SECTION_KINDS, type SectionKind } from '../notice/sections.ts';
import { isProcedural } from './assignment.ts';
import { meaningOf, substanceOf } from './compare.ts';

// A table cannot take away what it has no column for, so a plan keeps that from the record.

export interface CarriedOver {
  readonly notice: Section;
  /** Items and sections, each with its value. */
  readonly kept: string[];
  /** Those that could not be kept. */
  readonly dropped: string[];
}

const POWER: readonly Key[] = ['t_pwr_ant', 't_pwr_dbw', 't_pwr_eiv', 't_gain_max', 't_gain_type'];

const STANDING: readonly Key[] = ['t_long', 't_lat', 't_site_alt', 't_hgt_agl'];
const BEAM: readonly Key[] = ['t_ant_dir', 't_azm_max_e', 't_bmwdth', 't_polar'];

/** Items and sections that are worked out from other items, and would be wrong beside a new value of those. */
const FOLLOWS_FROM: Partial<Record<Key | SectionKind, readonly Key[]>> = {
  t_eff_hgtmax: STANDING,
  ANT_HGT: STANDING,
  ANT_DIAGR_H: BEAM,
  ANT_DIAGR_V: BEAM,
  t_freq_carr: ['t_freq_assgn'],
  t_freq_rng_u: ['t_freq_assgn'],
  t_chan_no: ['t_freq_assgn'],
  t_pwr_ant: POWER,
  t_pwr_dbw: POWER,
  t_pwr_eiv: POWER,
  t_pwr_dens: ['t_pwr_ant'],
};

const describe = (section: Section) =>
  `<${section.kind}> ${[...descendants(section)].flatMap(({ entries }) => entries.map(({ value }) => value)).join(' ')}`;

export class CarryOver {
  private readonly unspokenKinds: ReadonlySet<SectionKind>;

  /** `columns` are the items that the table has a column or a constant for. */
  constructor(private readonly columns: ReadonlySet<Item>) {
    const isSpoken = (kind: SectionKind): boolean =>
      ITEMS_OF[kind].some((item) => columns.has(item)) || childKinds(kind).some(isSpoken);
    this.unspokenKinds = new Set(SECTION_KINDS.filter((kind) => !isSpoken(kind)));
  }

  onto(wanted: Section, record: Section): CarriedOver {
    const result = { kept: [], dropped: [] };
    const { type, edition } = readProfile(wanted);
    const use = layoutOf({ type: type!, edition, action: 'ADD' }).NOTICE;
    const notice = this.merged(wanted, record, use, result);
    return { ...result, notice };
  }

  /** The record's entries that the table could not have given. */
  private unspokenIn(record: Section, wanted: Section | undefined): [Entry, Item][] {
    return record.entries.flatMap((entry): [Entry, Item][] => {
      const item = itemIn(record.kind!, entry.id);
      const isSaid = !item || this.columns.has(item) || isProcedural(item.key) || wanted?.value(item.key) !== undefined;
      return isSaid || entry.value === '' || item.key === 't_adm_ref_id' ? [] : [[entry, item]];
    });
  }

  private merged(
    wanted: Section,
    record: Section,
    use: SectionUse,
    result: Omit<CarriedOver, 'notice'>,
    hasChangedAbove?: (key: Key) => boolean,
  ): Section {
    const hasChanged = (key: Key): boolean => {
      if (!use.byKeyId[keyId(key)]) return hasChangedAbove?.(key) ?? false;
      const [now, before] = [wanted.value(key), record.value(key)];
      const item = itemIn(use.kind, keyId(key))!;
      return now !== undefined && before !== undefined && meaningOf(item, now) !== meaningOf(item, before);
    };
    const entries = [...wanted.entries];
    for (const [entry, item] of this.unspokenIn(record, wanted)) {
      const isKept = !use.byKeyId[item.id]?.excluded && !FOLLOWS_FROM[item.key]?.some(hasChanged);
      (isKept ? result.kept : result.dropped).push(`${item.column}=${entry.value}`);
      if (isKept) entries.push(entry);
    }
    const children = wanted.children.filter(({ kind }) => !use.children.some((child) => child.kind === kind));
    for (const child of use.children) {
      const [ours, theirs] = [wanted.sections(child.kind), record.sections(child.kind)];
      if (ours.length === 0 && this.unspokenKinds.has(child.kind)) {
        const isKept = !child.excluded && !FOLLOWS_FROM[child.kind]?.some(hasChanged);
        (isKept ? result.kept : result.dropped).push(...theirs.map(describe));
        if (isKept) children.push(...theirs);
        continue;
      }
      const pairs = this.paired(ours, theirs);
      for (const one of ours)
        children.push(pairs.has(one) ? this.merged(one, pairs.get(one)!, child, result, hasChanged) : one);
      if (pairs.size === ours.length) continue;
      const paired = new Set(pairs.values());
      for (const lost of theirs.filter((one) => !paired.has(one)))
        result.dropped.push(...this.unspokenIn(lost, ours[0]).map(([{ value }, item]) => `${item.column}=${value}`));
    }
    return rebuilt(wanted, entries, children);
  }

  /** Which of the record's antennas or receivers each wanted one is, where that can be told. */
  private paired(ours: readonly Section[], theirs: readonly Section[]): Map<Section, Section> {
    if (ours.length === 1 && theirs.length === 1) return new Map([[ours[0]!, theirs[0]!]]);
    const pairs = new Map<Section, Section>();
    let [left, others] = [ours, theirs];
    // First those that the table gives alike, then those that lead to the same places.
    for (const isByPlace of [false, true]) {
      const isCompared = (item: Item) => (isByPlace ? item.value.kind === 'coordinate' : this.columns.has(item));
      const alike = groupBy(others, (section) => substanceOf(section, isCompared));
      for (const [substance, same] of groupBy(left, (section) => substanceOf(section, isCompared))) {
        const counterparts = alike.get(substance) ?? [];
        const isSure = !isByPlace || (same.length === 1 && counterparts.length === 1);
        for (const [index, one] of isSure ? same.entries() : [])
          if (counterparts[index]) pairs.set(one, counterparts[index]);
      }
      const paired = new Set(pairs.values());
      [left, others] = [left.filter((one) => !pairs.has(one)), others.filter((one) => !paired.has(one))];
    }
    if (left.length === 1 && others.length === 1) pairs.set(left[0]!, others[0]!);
    return pairs;
  }
}
