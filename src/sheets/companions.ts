import { words } from '../base/text.ts';
import type { Section } from '../notice/format/tree.ts';
import type { Key } from '../notice/keys.ts';
import { SECTION_KINDS, type SectionKind } from '../notice/sections.ts';
import { NOTICE_PROVISIONS, traitsOf } from '../notice/types.ts';
import { type CellEntry, type Derivation, derivedEntry, entriesOf, entryIn } from './cell-entry.ts';
import { type Parts, sectionAt } from './draft.ts';
import type { Companion } from './slots.ts';

// A companion takes from its row only what must be the same. Its frequency and power are for the mapping to give.

const SITE = words('t_site_name t_ctry t_long t_lat');
const SHARED = words(
  't_fragment t_action t_d_adm_ntc t_d_inuse t_nat_srv t_bdwdth_cde t_emi_cls t_op_hh_fr t_op_hh_to t_op_agcy t_addr_code t_remarks t_is_pub_req t_d_expiry',
);
const POWER_TYPES = words('t_pwr_xyz t_pwr_eiv');
const EQUIPMENT = words('t_pwr_ant t_pwr_dbw t_pwr_dens t_bmwdth t_gain_max t_ant_ref');

/** The mobile station that each kind of land station works with. */
// biome-ignore format: pairs
const MOBILE_CLASSES: Record<string, string> = {
  FB: 'ML', FC: 'MS', FP: 'MS', FA: 'MA', FD: 'MA', FG: 'MA', FL: 'MO', LR: 'MR', NL: 'RM', AL: 'AM', RN: 'NR', OE: 'OD', SM: 'SA',
};

const pick = (section: Section | undefined, keys: readonly string[]) =>
  section ? entriesOf(section).filter(({ key }) => keys.includes(key)) : [];

type Contents = Partial<Record<SectionKind, CellEntry[]>>;

function reverseOf({ NOTICE, ANTENNA, RX_STATION, COORD, farEnd = [] }: Parts, symmetric: boolean): Contents {
  const far = (name: string, key: Key) => farEnd.filter((entry) => entry.key === name).map((entry) => entry.copy(key));
  return {
    NOTICE: [
      ...pick(NOTICE, [...SHARED, ...words('t_prov t_stn_cls t_op_cls t_system_type')]),
      ...pick(RX_STATION, SITE),
      ...far('rx.altitude', 't_site_alt'),
    ],
    ANTENNA: [
      ...pick(ANTENNA, [...POWER_TYPES, ...words('t_ant_dir t_polar t_gain_type'), ...(symmetric ? EQUIPMENT : [])]),
      ...far('rx.height', 't_hgt_agl'),
    ],
    RX_STATION: pick(NOTICE, SITE),
    COORD: COORD && entriesOf(COORD),
  };
}

function receptionOf({ NOTICE, ANTENNA, RX_STATION }: Parts): Contents {
  const mobile = MOBILE_CLASSES[entryIn(NOTICE, 't_stn_cls')?.value.toUpperCase() ?? ''];
  // Its provision is its own, but its fragment is the base station's, which a provision may have implied.
  const implied = entryIn(NOTICE, 't_fragment')
    ? undefined
    : NOTICE_PROVISIONS.find(entryIn(NOTICE, 't_prov')?.value ?? '')?.provision.fragment;
  return {
    NOTICE: [
      ...pick(NOTICE, [...SHARED, ...SITE]),
      ...(implied ? [derivedEntry('t_fragment', implied, 'derived.from-provision')] : []),
      ...(mobile ? [derivedEntry('t_stn_cls', mobile, 'derived.t13')] : []),
    ],
    ANTENNA: pick(ANTENNA, POWER_TYPES),
    TX_STATION:
      entryIn(RX_STATION, 't_geo_type')?.value === 'MULTIPOINT'
        ? []
        : pick(RX_STATION, words('t_geo_type t_zone_id t_long t_lat t_radius')),
  };
}

const KINDS: Record<Companion, { suffix: string; how: Derivation }> = {
  reverse: { suffix: '-R', how: 'derived.reverse' },
  t13: { suffix: '-M', how: 'derived.t13' },
};

function companionType(companion: Companion, type: string | undefined): string | undefined {
  const traits = traitsOf(type);
  if (companion === 't13') return traits?.receptionType;
  return traits?.serves === 'link' ? type : undefined;
}

/** The other direction of a link, or a base station's reception of its mobiles. `own` holds what the mapping gives for it. */
export function companionParts(companion: Companion, base: Parts, own: Parts, symmetric = false): Parts | undefined {
  const { suffix, how } = KINDS[companion];
  const { NOTICE: notice } = base;
  const type = companionType(companion, entryIn(notice, 't_notice_type')?.value);
  if (!notice || !type) return undefined;
  const contents = companion === 'reverse' ? reverseOf(base, symmetric) : receptionOf(base);
  contents.NOTICE!.push(derivedEntry('t_notice_type', type, how));
  for (const key of ['t_adm_ref_id', 't_trg_adm_ref_id'] as const) {
    const reference = entryIn(notice, key);
    if (reference) contents.NOTICE!.push(derivedEntry(key, reference.value + suffix, how, reference.cell));
  }
  const near = (section: Section | undefined, key: Key, name: string) => entryIn(section, key)?.copy(name) ?? [];
  const farEnd =
    own.farEnd ?? [near(notice, 't_site_alt', 'rx.altitude'), near(base.ANTENNA, 't_hgt_agl', 'rx.height')].flat();
  const parts: Parts = { HEAD: base.HEAD, farEnd };
  for (const kind of SECTION_KINDS) {
    const given = own[kind]?.entries ?? [];
    const entries = [
      ...(contents[kind] ?? []).filter(({ key }) => !given.some((entry) => entry.key === key)),
      ...given,
    ];
    if (entries.length === 0 || kind === 'HEAD') continue;
    parts[kind] = sectionAt(kind, notice.line, notice.cell);
    parts[kind].entries.push(...entries);
  }
  return parts;
}
