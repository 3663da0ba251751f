import { words } from '../../base/text.ts';
import { PRESUMED, presumed } from '../conditions.ts';
import type { Condition, Conditions } from '../facts.ts';
import { ATTENUATION, EFFECTIVE_HEIGHT, ONLY_HORIZONTAL, ONLY_VERTICAL } from '../horizon.ts';
import {
  code,
  type ItemDefinition,
  type ItemTable,
  number,
  range,
  roundTheHorizon,
  type Traits,
  unconfirmedCode,
} from '../item.ts';
import type { Key } from '../keys.ts';
import type { ValueType } from '../value-types.ts';
import { ACTIONS } from '../vocabulary.ts';
import * as when from './conditions.ts';
import {
  ADMINISTRATIVE,
  BROADCASTING_TYPES as ALL,
  ALLOTMENTS,
  ANALOGUE,
  ANALOGUE_TELEVISION,
  type BroadcastingType,
  DIGITAL,
  isAmong,
  STATIONS,
} from './types.ts';

type Types = readonly BroadcastingType[];

const item = (key: Key, types: Types, value: ValueType, traits?: Traits): ItemDefinition => [
  key,
  '',
  '',
  types,
  value,
  traits,
];

const MANDATORY: Traits = { needed: presumed };
/** Each pair is some types, and the condition on which they need the item. */
function neededIn(...cases: (readonly [Types, Condition])[]): Traits {
  const needed: Conditions = ({ type }) => cases.map(([types, condition]) => isAmong(types, type) && condition);
  return { needed };
}

const ENTRIES = [...STATIONS, ...ALLOTMENTS];
const GE06_PLAN = [...DIGITAL, ...ALLOTMENTS];
const TARGETED = [...STATIONS, ...ADMINISTRATIVE];

const TEXT: ValueType = { kind: 'text' };
const DATE: ValueType = { kind: 'date' };
const COUNT: ValueType = { kind: 'count' };
const FREQUENCY: ValueType = { kind: 'frequency' };
const LONGITUDE: ValueType = { kind: 'coordinate', axis: 'longitude' };
const LATITUDE: ValueType = { kind: 'coordinate', axis: 'latitude' };
const TRUTH = code(words('TRUE FALSE'));
const ERP = number('dBW', { usual: range(-70, 53) });
const upTo = (usualLength: number): ValueType => ({ kind: 'text', usualLength });
const WHEN_NOTIFIED = neededIn([STATIONS, when.NOTIFIED]);
const IN_TARGET: Traits = { role: 'target', needed: () => [when.NO_TARGET_REFERENCE] };

// biome-ignore format: a short table
const FRAGMENTS: Partial<Record<string, string[]>> = {
  GT1: words('GE06D NTFD_RR'), GS1: words('GE06D NTFD_RR'), GB1: words('GE06D NTFD_RR'), GT2: ['GE06D'], GS2: ['GE06D'],
  T01: words('NTFD_RR GE84 ST61'), T02: words('NTFD_RR GE89 ST61'), G02: words('NTFD_RR GE06A'),
};
export const BROADCASTING_FRAGMENTS = [...new Set(Object.values(FRAGMENTS).flat())] as string[];

const SYSTEM_VARIANTS = [...'ABCDEF'].flatMap((letter) => [...'12357'].map((digit) => letter + digit));

/** From two programs that write such notices. */
// biome-ignore format: one row for each item
export const BROADCASTING_ITEMS: ItemTable = {
  NOTICE: [
    item('t_notice_type', ALL, code(ALL)),
    item('t_fragment', ALL, code(BROADCASTING_FRAGMENTS, ({ type }) => FRAGMENTS[type]), neededIn([[...ENTRIES, 'TB5'], PRESUMED])),
    item('t_prov', ALL, TEXT, neededIn([ANALOGUE, when.NOTIFIED])),
    item('t_action', ALL, code(ACTIONS, ({ type }) => (isAmong(ENTRIES, type) ? ['ADD', 'MODIFY'] : undefined)), neededIn([[...ENTRIES, 'GA1', 'TB5'], PRESUMED])),
    item('t_plan', ADMINISTRATIVE, TEXT),
    item('t_d_adm_ntc', ALL, DATE),
    item('t_is_pub_req', [...GE06_PLAN, 'G02'], TRUTH, neededIn([DIGITAL, when.PLANNED], [ALLOTMENTS, PRESUMED])),
    item('t_is_resub', STATIONS, TRUTH, neededIn([DIGITAL, when.NOTIFIED])),
    item('t_signed_commitment', STATIONS, TRUTH, neededIn([DIGITAL, when.NOTIFIED])),
    item('t_remark_conds_met', STATIONS, TRUTH, neededIn([DIGITAL, when.NOTIFIED])),
    item('t_adm_ref_id', ALL, { kind: 'reference' }, neededIn([ENTRIES, PRESUMED])),
    item('t_trg_adm_ref_id', [...TARGETED, ...ALLOTMENTS], { kind: 'reference' }, { role: 'target', needed: () => [when.NO_IDENTIFYING_ITEM] }),
    item('t_trg_freq_assgn', TARGETED, FREQUENCY, IN_TARGET),
    item('t_trg_long', TARGETED, LONGITUDE, IN_TARGET),
    item('t_trg_lat', TARGETED, LATITUDE, IN_TARGET),
    item('t_plan_entry', GE06_PLAN, code(words('1 2 3 4 5'), ({ type }) => (isAmong(ALLOTMENTS, type) ? words('3 4 5') : undefined)), MANDATORY),
    item('t_assgn_code', DIGITAL, code(words('S L C')), MANDATORY),
    item('t_sfn_id', GE06_PLAN, upTo(30), { needed: () => [when.IN_NETWORK] }),
    item('t_associated_adm_allot_id', DIGITAL, upTo(20), { needed: () => [when.TIED_TO_ALLOTMENT] }),
    item('t_associated_allot_sfn_id', DIGITAL, upTo(30), { needed: () => [when.TIED_TO_NETWORK] }),
    item('t_freq_assgn', ENTRIES, FREQUENCY, MANDATORY),
    item('t_offset', GE06_PLAN, number('kHz', {})),
    item('t_bdwdth', ['GB1', 'T01'], number('kHz', {}), neededIn([['T01'], PRESUMED])),
    item('t_emi_cls', ['GB1'], { kind: 'emission' }),
    item('t_stn_cls', ['GB1'], TEXT),
    item('t_pwr_dens', ['GB1'], number('', {})),
    item('t_d_inuse', STATIONS, DATE, WHEN_NOTIFIED),
    item('t_d_expiry', ENTRIES, DATE),
    item('t_call_sign', STATIONS, TEXT, { repeats: true }),
    item('t_station_id', STATIONS, TEXT),
    item('t_site_name', STATIONS, upTo(30), MANDATORY),
    item('t_allot_name', ALLOTMENTS, TEXT, MANDATORY),
    item('t_ctry', [...ENTRIES, 'GA1'], { kind: 'area' }, MANDATORY),
    item('t_long', STATIONS, LONGITUDE, MANDATORY),
    item('t_lat', STATIONS, LATITUDE, MANDATORY),
    item('t_site_alt', STATIONS, number('m', { usual: range(-1000, 8850) }), MANDATORY),
    item('t_geo_area', ALLOTMENTS, { kind: 'area' }, { needed: () => [when.NO_SUB_AREAS], barred: () => [when.WITH_SUB_AREAS] }),
    item('t_nb_sub_areas', ALLOTMENTS, COUNT),
    item('t_contour_id', [...ALLOTMENTS, 'GA1'], TEXT, { repeats: true, ...neededIn([ALLOTMENTS, when.WITH_SUB_AREAS], [['GA1'], PRESUMED]) }),
    item('t_nb_test_pts', ['GA1'], COUNT, MANDATORY),
    item('t_ref_plan_cfg', GE06_PLAN, code(words('RPC1 RPC2 RPC3 RPC4 RPC5')), neededIn([['GS1', ...ALLOTMENTS], PRESUMED], [['GT1'], when.PLANNED_WITHOUT_VARIANT])),
    item('t_typ_ref_netwk', ALLOTMENTS, code(words('RN1 RN2 RN3 RN4 RN5 RN6')), neededIn([['GT2'], PRESUMED])),
    item('t_sys_var', DIGITAL, code(SYSTEM_VARIANTS), neededIn([['GT1'], when.WITHOUT_CONFIGURATION])),
    item('t_rx_mode', DIGITAL, code(words('FX PO PI MO')), { needed: () => [when.WITH_VARIANT] }),
    item('t_spect_mask', GE06_PLAN, unconfirmedCode(words('N S 1 2 3'), ({ type }) => ({ T: ['N', 'S'], S: ['1', '2', '3'] })[type.charAt(1)]), MANDATORY),
    item('t_tran_sys', ANALOGUE, unconfirmedCode(words('1 2 3 4 5 B D G I K K1 L'), ({ type }) => words(type === 'T01' ? '1 2 3 4 5' : 'B D G I K K1 L')), MANDATORY),
    item('t_freq_stabl', ANALOGUE_TELEVISION, unconfirmedCode(words('RELAXED NORMAL PRECISION')), MANDATORY),
    item('t_oset_v_khz', ANALOGUE_TELEVISION, number('kHz', {}), { needed: () => [when.NO_VISION_TWELFTHS] }),
    item('t_oset_v_12', ANALOGUE_TELEVISION, number('', {})),
    item('t_oset_s_khz', ANALOGUE_TELEVISION, number('kHz', {}), { needed: () => [when.NO_SOUND_TWELFTHS] }),
    item('t_oset_s_12', ANALOGUE_TELEVISION, number('', {})),
    item('t_color', ANALOGUE_TELEVISION, unconfirmedCode(words('PAL SECAM NTSC P S N')), MANDATORY),
    item('t_pwr_ratio', ANALOGUE_TELEVISION, number('dB', {}), MANDATORY),
    item('t_polar', ENTRIES, code(words('H V M U'), ({ type }) => (isAmong(STATIONS, type) ? words('H V M') : undefined)), MANDATORY),
    item('t_erp_h_dbw', STATIONS, ERP, { needed: () => [when.radiating('H')], barred: () => [ONLY_VERTICAL] }),
    item('t_erp_v_dbw', STATIONS, ERP, { needed: () => [when.radiating('V')], barred: () => [ONLY_HORIZONTAL] }),
    item('t_erp_beam_tilt_dbw', STATIONS, TEXT),
    item('t_beam_tilt_angle', STATIONS, TEXT),
    item('t_ant_dir', STATIONS, code(words('D ND')), MANDATORY),
    item('t_hgt_agl', STATIONS, number('m', { usual: range(0, 800) }), MANDATORY),
    item('t_eff_hgtmax', STATIONS, EFFECTIVE_HEIGHT, MANDATORY),
    item('t_op_hh_fr', STATIONS, { kind: 'time', edge: 'start', mayLackColon: true }, WHEN_NOTIFIED),
    item('t_op_hh_to', STATIONS, { kind: 'time', edge: 'end', mayLackColon: true }, WHEN_NOTIFIED),
    item('t_op_agcy', STATIONS, { kind: 'agency' }, { repeats: true }),
    item('t_addr_code', STATIONS, { kind: 'address' }, WHEN_NOTIFIED),
    item('t_remarks', ALL, TEXT, { repeats: true }),
  ],
  ANT_HGT: roundTheHorizon('t_eff_hgt', '', STATIONS, EFFECTIVE_HEIGHT),
  ANT_DIAGR_H: roundTheHorizon('t_attn', '', STATIONS, ATTENUATION),
  ANT_DIAGR_V: roundTheHorizon('t_attn', '', STATIONS, ATTENUATION),
  POINT: [item('t_long', ['GA1'], LONGITUDE, MANDATORY), item('t_lat', ['GA1'], LATITUDE, MANDATORY)],
  COORD: [item('t_adm', ALL, { kind: 'administration' }, { repeats: true })],
};
