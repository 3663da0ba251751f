import { KHZ, MHZ } from '../../base/frequency.ts';
import { words } from '../../base/text.ts';
import { ALWAYS, always } from '../conditions.ts';
import type { Conditions } from '../facts.ts';
import type { NoticeType } from '../families.ts';
import { code, HEADER, type ItemTable, MANDATORY_HEADER, number, positive, range, type Traits } from '../item.ts';
import type { ValueType } from '../value-types.ts';
import { ACTIONS } from '../vocabulary.ts';
import * as when from './conditions.ts';
import { COORDINATION_PROVISIONS, FXM_FRAGMENTS, FXM_PROVISIONS } from './provisions.ts';
import { ALL_NATURES, AREA_GEO_TYPES, RECEIVER_GEO_TYPES } from './symbols.ts';
import { FXM_TRAITS, FXM_TYPES, type FxmType, GEO_TYPES, type GeoType, STATION_CLASSES } from './types.ts';

const ALL = FXM_TYPES;
const NOT_T15 = ['T11', 'T12', 'T13', 'T14', 'T16', 'T17'] as const;
const NOT_T16 = ['T11', 'T12', 'T13', 'T14', 'T15', 'T17'] as const;
const NOT_PLANS = ['T11', 'T12', 'T13', 'T14', 'T17'] as const;
const WITH_BEAM = ['T11', 'T12', 'T15', 'T17'] as const;
const WITH_GAIN = ['T11', 'T12', 'T14', 'T15', 'T17'] as const;
const WITH_RECEIVER = ['T11', 'T12', 'T15', 'T16', 'T17'] as const;

const DATE: ValueType = { kind: 'date' };
const FREQUENCY: ValueType = { kind: 'frequency', usual: range(8.3 * KHZ, 275_000 * MHZ) };
const LONGITUDE: ValueType = { kind: 'coordinate', axis: 'longitude' };
const LATITUDE: ValueType = { kind: 'coordinate', axis: 'latitude' };
const START: ValueType = { kind: 'time', edge: 'start' };
const END: ValueType = { kind: 'time', edge: 'end' };
const SITE_NAME: ValueType = { kind: 'text', maxLength: 30 };
const AREA: ValueType = { kind: 'area' };
const ZONE: ValueType = { kind: 'zone' };
const AP25_CHANNEL: ValueType = { kind: 'channel', plan: 'AP25' };
const RADIUS = number('km', { possible: positive(), usual: range(0, 20_000) });
const POWER = number('dBW', { usual: range(-70, 99), signed: true });
const AZIMUTH = number('°', { possible: range(0, 360) });
const OPERATION = code(words('A B C'));
const STATION_CLASS = code(STATION_CLASSES, ({ type, edition }) =>
  type === 'T14' && edition === 'current'
    ? [...FXM_TRAITS.T14.stationClasses, 'FX']
    : FXM_TRAITS[type as FxmType].stationClasses,
);

const sharedAbove1Ghz: Conditions = () => [when.SHARED_ABOVE_1_GHZ];
const onlyIn1999: Conditions = ({ edition }) => [edition === 'current' && when.DROPPED_SINCE_1999];
const isT11OrT12 = (type: NoticeType) => type === 'T11' || type === 'T12';

const MANDATORY: Traits = { needed: always, notInRemoval: true };
const MANDATORY_BUT_IN_AGREEMENT: Traits = {
  notInRemoval: true,
  needed: ({ edition, type }) => [
    edition === 'current' && (isT11OrT12(type) || type === 'T13') ? when.LENIENT_UNDER_AGREEMENT : ALWAYS,
  ],
};
const TARGET: Traits = { role: 'target', needed: () => [when.TARGET_BY_IDENTITY] };
const TARGET_HOURS: Traits = {
  role: 'target',
  needed: ({ edition }) => [edition === 'current' ? when.TARGET_HOURS_TODAY : when.TARGET_BY_IDENTITY],
};
const TARGET_POSITION: Traits = {
  role: 'target',
  needed: ({ type }) => [type === 'T14' ? when.TARGET_IS_CIRCLE : when.TARGET_BY_IDENTITY],
  inType: { T13: ['O-5c', '2.28'] },
};

/** An item of a place, which `t_geo_type` calls for and which only some geographic types use. */
function ofPlace(usedBy: GeoType[], ...neededIf: ReturnType<Conditions>): Traits {
  const unused = when.geoTypeOtherThan(...usedBy);
  return { notInRemoval: true, needed: () => neededIf, barred: () => [unused] };
}

/** In a T14 the NOTICE holds an area, as a TX_STATION does; in the other types the item is simply mandatory. */
function ofSite(inT14: Traits, inType?: Traits['inType']): Traits {
  return {
    notInRemoval: true,
    inType,
    needed: (profile) => (profile.type === 'T14' ? (inT14.needed?.(profile) ?? []) : [ALWAYS]),
    barred: (profile) => (profile.type === 'T14' ? (inT14.barred?.(profile) ?? []) : []),
  };
}

const OF_CIRCLE = ofPlace(['CIRCLE'], when.IS_CIRCLE);
const OF_ZONE = ofPlace(['ZONE', 'COUNTRY'], when.IS_ZONE, when.IS_UNNAMED_COUNTRY);
const OF_COUNTRY = ofPlace(['COUNTRY']);
const RECEIVER_POSITION: Traits = {
  ...ofPlace(['POINT', 'CIRCLE'], when.IS_POINT, when.IS_CIRCLE),
  inType: { T12: ['5e', '2.27'], T16: ['5e', '2.27'] },
};

/** Annex 4, section 2. */
// biome-ignore format: one row for each item
export const FXM_ITEMS: ItemTable = {
  NOTICE: [
    ['t_notice_type', '', '2.5', ALL, code(FXM_TYPES), MANDATORY_HEADER],
    ['t_fragment', '', '2.7', ALL, code(FXM_FRAGMENTS), MANDATORY_HEADER],
    ['t_prov', '', '2.8', ALL, { kind: 'provision', list: FXM_PROVISIONS }, MANDATORY_HEADER],
    ['t_action', '', '2.9', ALL, code(ACTIONS), MANDATORY_HEADER],
    ['t_d_adm_ntc', '', '2.6', ALL, DATE, HEADER],
    ['t_is_resub', '', '2.10', ['T11', 'T12', 'T13'], code(words('TRUE FALSE')), HEADER],
    ['t_adm_ref_id', '', '2.11', ALL, { kind: 'reference' }, { notInRemoval: true }],
    ['t_trg_adm_ref_id', '', '2.12', ALL, { kind: 'reference' }, { role: 'target', needed: () => [when.NO_IDENTIFYING_ITEM] }],
    ['t_trg_freq_assgn', 'O-1a', '2.14', NOT_T15, FREQUENCY, TARGET],
    ['t_trg_chan_no', '1z', '2.21', ['T15'], AP25_CHANNEL, {
      ...TARGET,
      barred: ({ action }) => [action === 'ADD' && when.NOT_A_REPLACEMENT],
    }],
    ['t_trg_geo_type', '', '2.33', ['T14'], code(AREA_GEO_TYPES), { ...TARGET, notInOtherTypes: true }],
    ['t_trg_zone_id', 'O-4e', '2.30', ['T14', 'T15'], ZONE, {
      role: 'target',
      needed: ({ type }) => [type === 'T14' ? when.TARGET_IS_ZONE : when.TARGET_BY_IDENTITY],
    }],
    ['t_trg_long', 'O-4c', '2.28', NOT_T15, LONGITUDE, TARGET_POSITION],
    ['t_trg_lat', 'O-4c', '2.28', NOT_T15, LATITUDE, TARGET_POSITION],
    ['t_trg_stn_cls', 'O-6a', '2.38', ALL, STATION_CLASS, {
      role: 'target',
      needed: ({ type }) => [type !== 'T15' && when.TARGET_BY_IDENTITY],
    }],
    ['t_trg_bdwdth_cde', 'O-7a', '2.41', ALL, { kind: 'bandwidth' }, TARGET],
    ['t_trg_emi_cls', 'O-7a', '2.41', ALL, { kind: 'emission' }, TARGET],
    ['t_trg_op_cls', 'O-7b', '2.43', ['T11', 'T17'], OPERATION, {
      role: 'target',
      needed: () => [when.TARGET_IS_FIXED_HF],
      barred: onlyIn1999,
    }],
    ['t_trg_op_hh_fr', 'O-10b', '2.63', ALL, START, TARGET_HOURS],
    ['t_trg_op_hh_to', 'O-10b', '2.63', ALL, END, TARGET_HOURS],
    ['t_freq_assgn', '1a', '2.13', NOT_T15, FREQUENCY, {
      notInRemoval: true,
      needed: ({ type, edition }) => [type === 'T12' && edition === '1999' ? when.NO_BAND_UNDER_RS300 : ALWAYS],
    }],
    ['t_freq_rng_u', '1aa', '2.15', ['T17'], { kind: 'frequency' }],
    ['t_freq_carr', '1b', '2.16', NOT_T15, FREQUENCY, {
      notInRemoval: true,
      needed: () => [when.ASYMMETRIC],
      barred: () => [when.SYMMETRIC],
    }],
    ['t_band_pref', '1c', '2.17', ['T12', 'T15'], { kind: 'band' }, {
      barred: ({ type }) => (type === 'T12' ? [when.OUTSIDE_RS300, when.FREQUENCY_GIVEN] : [when.CHANNEL_GIVEN]),
    }],
    ['t_chan_no', '1x', '2.18', ['T16'], { kind: 'channel', plan: 'GE85M' }],
    ['t_chan_pref', '1x', '2.19', ['T15'], AP25_CHANNEL, { needed: () => [when.NO_PREFERRED_BAND] }],
    ['t_chan_alt', '1y', '2.20', ['T15'], AP25_CHANNEL, { barred: () => [when.BAND_INSTEAD_OF_CHANNEL] }],
    ['t_d_inuse', '2c', '2.22', NOT_T16, DATE, MANDATORY],
    ['t_call_sign', '3a', '2.23', ['T11', 'T12', 'T17'], { kind: 'callSign' }, {
      notInRemoval: true,
      repeats: true,
      needed: ({ edition, type }) => edition === '1999'
        ? [when.UNIDENTIFIED_1999]
        : [type !== 'T11' && when.UNIDENTIFIED_TODAY, type !== 'T12' && when.UNIDENTIFIED_FIXED_HF],
    }],
    ['t_station_id', '3a', '2.23', ['T11', 'T12', 'T17'], { kind: 'text', usualLength: 20 }, {
      notInRemoval: true,
      barred: () => [when.CALL_SIGN_GIVEN],
    }],
    ['t_site_name', '4a', '2.24', ['T11', 'T12', 'T13', 'T16', 'T17'], SITE_NAME, { ...MANDATORY, inType: { T13: ['5a', '2.25'] } }],
    ['t_ctry', '4b', '2.26', NOT_T15, AREA, ofSite(OF_COUNTRY, { T13: ['5b', '2.26'] })],
    // § 2.27 lets a T13 say that its own site is a POINT.
    ['t_geo_type', '', '2.32', ['T13', 'T14'], code(GEO_TYPES, ({ type }) => (type === 'T13' ? ['POINT'] : AREA_GEO_TYPES)), {
      notInOtherTypes: true,
      needed: ({ type }) => [type === 'T14' && ALWAYS],
    }],
    ['t_zone_id', '4e', '2.29', ['T14', 'T15'], ZONE, ofSite(OF_ZONE)],
    ['t_long', '4c', '2.27', NOT_T15, LONGITUDE, ofSite(OF_CIRCLE, { T13: ['5c', '2.27'] })],
    ['t_lat', '4c', '2.27', NOT_T15, LATITUDE, ofSite(OF_CIRCLE, { T13: ['5c', '2.27'] })],
    ['t_radius', '4d', '2.31', ['T14'], RADIUS, OF_CIRCLE],
    ['t_site_alt', '9ea', '2.58', ['T11', 'T12'], number('m', { usual: range(-1000, 8850), signed: true }), { needed: sharedAbove1Ghz }],
    ['t_stn_cls', '6a', '2.37', ALL, STATION_CLASS, MANDATORY],
    ['t_nat_srv', '6b', '2.39', ALL, code(ALL_NATURES, ({ type }) => (type === 'T17' ? ['AS'] : undefined)), {
      notInRemoval: true,
      repeats: true,
      needed: ({ type }) => [type === 'T17' || type === 'T11' ? ALWAYS : (type === 'T12' || type === 'T14') && when.CLASS_NEEDS_NATURE],
    }],
    ['t_bdwdth_cde', '7a', '2.40', ALL, { kind: 'bandwidth' }, MANDATORY],
    ['t_emi_cls', '7a', '2.40', ALL, { kind: 'emission' }, MANDATORY],
    ['t_op_cls', '7b', '2.42', ['T11', 'T17'], OPERATION, { notInRemoval: true, needed: () => [when.FIXED_HF], barred: onlyIn1999 }],
    ['t_freq_dev', '7e', '2.44', ['T11'], number('MHz', { usual: range(0) })],
    ['t_energy_dsp', '7f', '2.44', ['T11'], number('kHz', { usual: range(0) })],
    ['t_op_hh_fr', '10b', '2.62', ALL, START, MANDATORY_BUT_IN_AGREEMENT],
    ['t_op_hh_to', '10b', '2.62', ALL, END, MANDATORY_BUT_IN_AGREEMENT],
    ['t_traffic', '10e', '2.65', ['T15'], number('min', { usual: range(1, 1440) }), { needed: always }],
    ['t_op_agcy', '12a', '2.68', NOT_PLANS, { kind: 'agency' }, { notInRemoval: true, repeats: true }],
    ['t_addr_code', '12b', '2.69', NOT_PLANS, { kind: 'address' }, MANDATORY_BUT_IN_AGREEMENT],
    ['t_remarks', '', '2.70', ALL, { kind: 'text' }, { role: 'header', repeats: true }],
  ],
  COAST_STATION: [
    ['t_site_name', '4aa', '2.24bis', ['T15'], SITE_NAME, { needed: always }],
    ['t_long', '4ca', '2.27bis', ['T15'], LONGITUDE, MANDATORY],
    ['t_lat', '4ca', '2.27bis', ['T15'], LATITUDE, MANDATORY],
  ],
  PEAK_HOURS: [
    ['t_peak_hh_fr', '10d', '2.64', ['T15'], START, { needed: always }],
    ['t_peak_hh_to', '10d', '2.64', ['T15'], END, { needed: always }],
  ],
  ANTENNA: [
    ['t_pwr_xyz', '8', '2.45', NOT_T16, code(words('X Y Z')), { needed: () => [when.ANTENNA_POWER_GIVEN] }],
    ['t_pwr_ant', '8a', '2.46', NOT_T16, POWER, {
      notInRemoval: true,
      needed: ({ type }) => type === 'T15' ? [ALWAYS] : [
        when.NO_RADIATED_POWER,
        when.BELOW_28_MHZ,
        type === 'T12' && when.CLASS_NEEDS_POWER,
        isT11OrT12(type) && when.SHARED_UPLINK,
      ],
    }],
    ['t_pwr_eiv', '8b', '2.47', NOT_PLANS, code(words('E I V')), { needed: () => [when.RADIATED_POWER_GIVEN] }],
    ['t_pwr_dbw', '8b', '2.48', NOT_PLANS, POWER, {
      notInRemoval: true,
      needed: ({ type }) => [isT11OrT12(type) && when.SHARED_WITH_ANTENNA_POWER],
    }],
    ['t_pwr_dens', '8ab', '2.44', ['T11'], number('dBW/Hz', { usual: range(-200, 30) })],
    ['t_pwr_range', '8ba', '2.49', ['T17'], number('dB', { usual: range(0) })],
    ['t_ant_dir', '9', '2.50', WITH_BEAM, code(words('D ND')), MANDATORY],
    ['t_azm_max_e', '9a', '2.51', WITH_BEAM, AZIMUTH, { needed: () => [when.DIRECTIONAL], barred: () => [when.NON_DIRECTIONAL] }],
    ['t_elev', '9b', '2.54', ['T11', 'T12'], number('°', { possible: range(-90, 90) }), { needed: sharedAbove1Ghz }],
    ['t_bmwdth', '9c', '2.55', WITH_BEAM, number('°', { possible: positive(360) }), {
      needed: ({ type }) => [type === 'T12' ? when.ADVISED_IF_DIRECTIONAL : when.DIRECTIONAL],
      barred: () => [when.NON_DIRECTIONAL],
    }],
    ['t_polar', '9d', '2.56', ['T11'], { kind: 'polarization' }, { needed: sharedAbove1Ghz }],
    // Its usual range depends on the nature of service, so a rule checks it.
    ['t_hgt_agl', '9e', '2.57', ['T11', 'T12'], number('m', { signed: true }), { needed: sharedAbove1Ghz }],
    ['t_gain_type', '9g', '2.59', WITH_GAIN, code(words('I V D')), { needed: () => [when.GAIN_GIVEN] }],
    ['t_gain_max', '9g', '2.60', WITH_GAIN, number('dB', { usual: range(0, 70) }), {
      needed: ({ type }) => [type !== 'T14' && when.DIRECTIONAL],
      barred: ({ edition }) => [edition === '1999' && when.NON_DIRECTIONAL],
    }],
    ['t_ant_ref', '9j', '2.61', ['T11', 'T12', 'T17'], { kind: 'text' }],
    ['t_dist_max', '5g', '2.36', WITH_BEAM, number('km', { usual: positive(20_000) }), { barred: () => [when.ONLY_CIRCLES] }],
  ],
  ROTATIONAL: [
    ['t_azm_fr', '9ab', '2.52', WITH_BEAM, AZIMUTH, { needed: always }],
    ['t_azm_to', '9ab', '2.52', WITH_BEAM, AZIMUTH, { needed: always }],
  ],
  RX_STATION: [
    ['t_geo_type', '', '2.34', WITH_RECEIVER, code(GEO_TYPES, ({ type }) => RECEIVER_GEO_TYPES[type]), { needed: always }],
    ['t_site_name', '5a', '2.25', ['T11', 'T17'], SITE_NAME, ofPlace(['POINT', 'MULTIPOINT'], when.IS_POINT)],
    ['t_ctry', '5b', '2.26', ['T11', 'T15', 'T17'], AREA, ofPlace(['POINT', 'MULTIPOINT', 'COUNTRY'], when.IS_POINT)],
    ['t_zone_id', '5d', '2.29', WITH_BEAM, ZONE, OF_ZONE],
    ['t_long', '5c', '2.27', ['T11', 'T12', 'T16', 'T17'], LONGITUDE, RECEIVER_POSITION],
    ['t_lat', '5c', '2.27', ['T11', 'T12', 'T16', 'T17'], LATITUDE, RECEIVER_POSITION],
    ['t_radius', '5f', '2.31', ['T12', 'T16', 'T17'], RADIUS, OF_CIRCLE],
    ['t_noise_temp', '9k', '2.44', ['T11'], number('K', { usual: positive() })],
  ],
  POINT: [
    ['t_long', '5c', '2.27', ['T11', 'T12', 'T17'], LONGITUDE, MANDATORY],
    ['t_lat', '5c', '2.27', ['T11', 'T12', 'T17'], LATITUDE, MANDATORY],
  ],
  TX_STATION: [
    ['t_geo_type', '', '2.35', ['T13'], code(AREA_GEO_TYPES), { needed: always }],
    ['t_ctry', '4e', '2.26', ['T13'], AREA, OF_COUNTRY],
    ['t_zone_id', '4e', '2.29', ['T13'], ZONE, OF_ZONE],
    ['t_long', '4c', '2.27', ['T13'], LONGITUDE, OF_CIRCLE],
    ['t_lat', '4c', '2.27', ['T13'], LATITUDE, OF_CIRCLE],
    ['t_radius', '4d', '2.31', ['T13'], RADIUS, OF_CIRCLE],
  ],
  COORD: [
    ['t_coord_prov', '11', '2.66', ALL, { kind: 'provision', list: COORDINATION_PROVISIONS, isByType: true }, {
      needed: ({ edition }) => [edition === '1999' && ALWAYS],
    }],
    ['t_adm', '11', '2.67', ALL, { kind: 'administration' }, { needed: always, repeats: true }],
  ],
};
