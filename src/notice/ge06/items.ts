import { words } from '../../base/text.ts';
import { PRESUMED, warningIf } from '../conditions.ts';
import type { Condition, Conditions } from '../facts.ts';
import { FXM_ITEMS } from '../fxm/items.ts';
import { ATTENUATION, EFFECTIVE_HEIGHT } from '../horizon.ts';
import { code, type ItemDefinition, type ItemTable, roundTheHorizon, type Traits, unconfirmedCode } from '../item.ts';
import type { Key } from '../keys.ts';
import type { SectionKind } from '../sections.ts';
import type { ValueType } from '../value-types.ts';
import { itemLike } from './likeness.ts';
import { GE06_COORDINATION, GE06_FRAGMENTS, GE06_LIST, GE06_PROVISIONS } from './provisions.ts';
import { GE06_TYPES as ALL, BARRED_CLASSES, BARRED_NATURES } from './types.ts';

const CLAUSE = 'GE06';
export const TRANSMITTING = ['G11', 'G12'] as const;
const TRUTH = code(words('TRUE FALSE'));

/** Met in other programs' notices. ND, for IMT, is in the Rules of Procedure. */
const SYSTEM_TYPES = words(
  'AA2 AA8 AB BA BC BD FF FH FK FN M1 M2 MA MT MU NA NB ND NR NS NT NV RA RA1 RA2 XA XG XM XN YN ZC',
);

const IN_THE_LIST = warningIf('when.ge06-list', (notice) => notice.t_fragment?.text === GE06_LIST);
const RESUBMITTED = warningIf('when.resubmitted', (notice) => notice.t_is_resub?.text === 'TRUE');
/** With neither power, it is the fault that it is in any notice. */
const RADIATED_POWER: Condition = { why: 'when.always', test: (antenna) => (antenna.t_pwr_ant ? 'warning' : 'error') };

const ofTransmitters: Conditions = ({ type }) => [(TRANSMITTING as readonly string[]).includes(type) && PRESUMED];

type Change = (item: ItemDefinition) => ItemDefinition;

const valued =
  (value: ValueType): Change =>
  ([key, number, clause, types, , traits]) => [key, number, clause, types, value, traits];

/** Every type may have it. An error that FXM's conditions give stands, and `more` are added to them. */
const needed =
  (more: Conditions, keepsOthers = true): Change =>
  ([key, number, clause, , value, traits = {}]) => {
    const all: Conditions = (profile) => [...((keepsOthers && traits.needed?.(profile)) || []), ...more(profile)];
    return [key, number, clause, ALL, value, { ...traits, needed: all }];
  };

const without =
  (barred: readonly string[]): Change =>
  (item) => {
    const value = item[4];
    if (value.kind !== 'code') return item;
    return valued(
      code(value.all, (profile) => (value.within?.(profile) ?? value.all).filter((one) => !barred.includes(one))),
    )(item);
  };

const CHANGES: Partial<Record<Key, Change>> = {
  t_notice_type: valued(code(ALL)),
  t_fragment: valued(code(GE06_FRAGMENTS)),
  t_prov: valued({ kind: 'provision', list: GE06_PROVISIONS }),
  t_coord_prov: valued({ kind: 'provision', list: GE06_COORDINATION, isByType: true }),
  t_is_resub: needed(() => []),
  t_stn_cls: without(BARRED_CLASSES),
  t_trg_stn_cls: without(BARRED_CLASSES),
  t_nat_srv: (item) => without(BARRED_NATURES)(needed(() => [PRESUMED])(item)),
  t_site_alt: needed(ofTransmitters, false),
  // ITU has recorded a notice without it.
  t_pwr_ant: needed(() => [], false),
  t_pwr_dbw: needed(() => [RADIATED_POWER], false),
  t_polar: needed(ofTransmitters, false),
  t_hgt_agl: needed(ofTransmitters, false),
};

const inherited = (section: SectionKind): ItemDefinition[] =>
  (FXM_ITEMS[section] ?? []).map(itemLike).map((item) => CHANGES[item[0]]?.(item) ?? item);

const own = (key: Key, value: ValueType, traits?: Traits): ItemDefinition => [key, '', CLAUSE, ALL, value, traits];

/** The keys of T11 to T14, with what the GE06 Agreement changes and adds. */
export const GE06_ITEMS: ItemTable = {
  NOTICE: [
    ...inherited('NOTICE'),
    own('t_is_pub_req', TRUTH, { needed: () => [IN_THE_LIST] }),
    own('t_signed_commitment', TRUTH, { needed: () => [RESUBMITTED] }),
    own('t_d_expiry', { kind: 'date' }),
    own('t_system_type', unconfirmedCode(SYSTEM_TYPES), { needed: () => [PRESUMED], repeats: true }),
  ],
  ANTENNA: [...inherited('ANTENNA'), own('t_eff_hgtmax', EFFECTIVE_HEIGHT, { needed: ofTransmitters })],
  ROTATIONAL: inherited('ROTATIONAL'),
  ANT_HGT: roundTheHorizon('t_eff_hgt', CLAUSE, ALL, EFFECTIVE_HEIGHT),
  ANT_DIAGR_H: roundTheHorizon('t_attn', CLAUSE, ALL, ATTENUATION),
  ANT_DIAGR_V: roundTheHorizon('t_attn', CLAUSE, ALL, ATTENUATION),
  RX_STATION: inherited('RX_STATION'),
  POINT: inherited('POINT'),
  TX_STATION: inherited('TX_STATION'),
  COORD: inherited('COORD'),
};
