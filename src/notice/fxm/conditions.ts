import { isAsymmetric } from '../../base/emission.ts';
import { GHZ, HF_LIMIT, KHZ } from '../../base/frequency.ts';
import { errorIf, fixed, warningIf } from '../conditions.ts';
import { type Condition, type Given, type Objection, SHARED_BY_FOOTNOTE, SHARED_BY_TABLE } from '../facts.ts';
import type { GeoType, StationClass } from './types.ts';

/** Sharing that rests on a footnote alone gives a warning. */
export function sharingObjection(sharing: number): Objection {
  return sharing === SHARED_BY_TABLE ? 'error' : sharing === SHARED_BY_FOOTNOTE && 'warning';
}

function oneOf(...list: (StationClass | GeoType)[]): (symbol: string | undefined) => boolean {
  const symbols = new Set<string | undefined>(list);
  return (symbol) => symbols.has(symbol);
}

export const DROPPED_SINCE_1999 = fixed('when.current-edition', 'warning');

/** Other programs send requests for agreement without hours or an address code. */
export const LENIENT_UNDER_AGREEMENT: Condition = {
  why: 'when.always',
  test: (_, { notice }) => (notice.t_fragment?.text === 'Req_agrt' ? 'warning' : 'error'),
};

// Targets (§ 1.6.3)

const byIdentity = (notice: Given) => !notice.t_trg_adm_ref_id && hasIdentifyingItem(notice);

function hasIdentifyingItem(n: Given): boolean {
  const place = n.t_trg_long ?? n.t_trg_lat ?? n.t_trg_zone_id ?? n.t_trg_geo_type;
  const signal = n.t_trg_freq_assgn ?? n.t_trg_chan_no ?? n.t_trg_bdwdth_cde ?? n.t_trg_emi_cls;
  return Boolean(place ?? signal ?? n.t_trg_stn_cls ?? n.t_trg_op_hh_fr ?? n.t_trg_op_hh_to);
}

export const needsClassOfOperation = (stationClass: string | undefined, frequency: number): boolean =>
  stationClass === 'FX' && frequency >= 3000 * KHZ && frequency <= 27_500 * KHZ;

export const NO_IDENTIFYING_ITEM = errorIf('when.no-identifying-item', (notice) => !hasIdentifyingItem(notice));
export const TARGET_BY_IDENTITY = errorIf('when.no-target-reference', byIdentity);
export const TARGET_HOURS_TODAY: Condition = {
  why: 'when.no-target-reference',
  test: (notice, facts) => byIdentity(notice) && LENIENT_UNDER_AGREEMENT.test(notice, facts),
};
export const TARGET_IS_CIRCLE = errorIf(
  'when.target-circle',
  (n) => byIdentity(n) && n.t_trg_geo_type?.text === 'CIRCLE',
);
const isZoneOrCountry = oneOf('ZONE', 'COUNTRY');
export const TARGET_IS_ZONE = errorIf(
  'when.target-zone',
  (n) => byIdentity(n) && isZoneOrCountry(n.t_trg_geo_type?.text),
);
export const TARGET_IS_FIXED_HF = errorIf(
  'when.target-fixed-hf',
  (n) => byIdentity(n) && needsClassOfOperation(n.t_trg_stn_cls?.text, n.t_trg_freq_assgn?.number ?? Number.NaN),
);
export const NOT_A_REPLACEMENT = errorIf('when.not-replacing', (_, f) => f.provision && f.provision !== 'AP25/1.25');

// Frequencies and channels

export const NO_PREFERRED_BAND = errorIf('when.no-band', (notice) => !notice.t_band_pref);
export const NO_BAND_UNDER_RS300 = errorIf(
  'when.no-band-rs300',
  (notice, { provision }) => !(notice.t_band_pref && (provision === 'RS300' || provision === undefined)),
);
export const OUTSIDE_RS300 = errorIf('when.not-rs300', (_, { provision }) => provision && provision !== 'RS300');
export const FREQUENCY_GIVEN = errorIf('when.frequency-given', (notice) => notice.t_freq_assgn);
export const CHANNEL_GIVEN = errorIf('when.channel-given', (notice) => notice.t_chan_pref);
export const BAND_INSTEAD_OF_CHANNEL = errorIf(
  'when.band-given',
  (notice) => notice.t_band_pref && !notice.t_chan_pref,
);
export const ASYMMETRIC = errorIf('when.asymmetric', (n) => n.t_freq_assgn && isAsymmetric(n.t_emi_cls?.text ?? ''));
export const SYMMETRIC = warningIf('when.symmetric', (n) => n.t_emi_cls?.text && !isAsymmetric(n.t_emi_cls.text));
export const FIXED_HF = errorIf('when.fixed-hf', (_, f) => needsClassOfOperation(f.stationClass, f.frequency));

// The station

const isRadiodetermination = oneOf('AL', 'LR', 'NL', 'RN');
const mustIdentifyToday = oneOf('FA', 'FC', 'FD', 'FG', 'FL', 'FP', 'SS');
const needsNature = oneOf('FD', 'FG', 'FX');

export const UNIDENTIFIED_1999 = errorIf('when.unidentified-1999', (notice, { stationClass, frequency }) => {
  if (notice.t_station_id || stationClass === undefined) return false;
  return stationClass === 'FX' ? frequency <= HF_LIMIT : !isRadiodetermination(stationClass);
});
export const UNIDENTIFIED_TODAY = errorIf(
  'when.unidentified',
  (n, f) => !n.t_station_id && mustIdentifyToday(f.stationClass),
);
export const UNIDENTIFIED_FIXED_HF = warningIf(
  'when.unidentified-fixed',
  (notice, f) => !notice.t_station_id && f.stationClass === 'FX' && f.frequency <= HF_LIMIT,
);
export const CALL_SIGN_GIVEN = warningIf('when.call-sign-given', (notice) => notice.t_call_sign);
export const CLASS_NEEDS_NATURE = errorIf('when.class-needs-nature', (_, f) => needsNature(f.stationClass));
export const NEW_COAST_STATION = errorIf('when.new-allotment', (_, f) => f.provision === 'AP25/1.1.1');
export const NO_NEW_COAST_STATION = errorIf(
  'when.other-allotment',
  (_, { provision }) => provision === 'AP25/1.1.2' || provision === 'AP25/1.25',
);

// Places: t_geo_type decides what a place needs

export const IS_POINT = errorIf('when.point', (place) => place.t_geo_type?.text === 'POINT');
export const IS_CIRCLE = errorIf('when.circle', (place) => place.t_geo_type?.text === 'CIRCLE');
export const IS_ZONE = errorIf('when.zone', (place) => place.t_geo_type?.text === 'ZONE');
export const IS_MULTIPOINT = errorIf('when.multipoint', (place) => place.t_geo_type?.text === 'MULTIPOINT');
export const IS_UNNAMED_COUNTRY = errorIf(
  'when.country',
  (place) => place.t_geo_type?.text === 'COUNTRY' && !place.t_ctry,
);

export function geoTypeOtherThan(...geoTypes: GeoType[]): Condition {
  const uses = oneOf(...geoTypes);
  return warningIf('when.other-geo-type', (place) => place.t_geo_type?.text && !uses(place.t_geo_type.text));
}

export const ONLY_CIRCLES = warningIf('when.only-circles', ({ parts }) => {
  const receivers = parts.filter(({ kind }) => kind === 'RX_STATION');
  return receivers.length > 0 && receivers.every((receiver) => receiver.t_geo_type?.text === 'CIRCLE');
});

// Bands shared with space services

export const SHARED: Condition = { why: 'when.shared', test: (_, f) => sharingObjection(f.sharing) };
export const SHARED_UPLINK: Condition = { why: 'when.uplink', test: (_, f) => sharingObjection(f.uplinkSharing) };
export const SHARED_ABOVE_1_GHZ: Condition = {
  why: 'when.shared-above-1ghz',
  test: (_, f) => f.frequency > GHZ && sharingObjection(f.sharing),
};

// Powers and antennas

const needsAntennaPower = oneOf('FD', 'FG', 'SM');
const isRadionavigation = oneOf('AL', 'AM', 'NL', 'NR', 'RM', 'RN');

export const NO_RADIATED_POWER = errorIf('when.no-radiated-power', (antenna) => !antenna.t_pwr_dbw);
export const CLASS_NEEDS_POWER = errorIf('when.class-needs-power', (_, f) => needsAntennaPower(f.stationClass));
export const BELOW_28_MHZ = errorIf('when.below-28mhz', (_, { notice, frequency, stationClass, provision }) => {
  const hf = notice.t_freq_assgn ? frequency < HF_LIMIT : notice.t_band_pref && provision === 'RS300';
  return hf && stationClass && !isRadionavigation(stationClass);
});
/** With neither power, the one finding is on the power to the antenna. */
export const SHARED_WITH_ANTENNA_POWER: Condition = {
  why: 'when.shared',
  test: (antenna, facts) => antenna.t_pwr_ant !== undefined && sharingObjection(facts.sharing),
};
export const ANTENNA_POWER_GIVEN = errorIf('when.antenna-power-given', (antenna) => antenna.t_pwr_ant);
export const RADIATED_POWER_GIVEN = errorIf('when.radiated-power-given', (antenna) => antenna.t_pwr_dbw);
export const GAIN_GIVEN = errorIf('when.gain-given', (antenna) => antenna.t_gain_max);
export const DIRECTIONAL = errorIf('when.directional', (antenna) => antenna.t_ant_dir?.text === 'D');
export const ADVISED_IF_DIRECTIONAL = warningIf('when.directional', (antenna) => antenna.t_ant_dir?.text === 'D');
export const NON_DIRECTIONAL = warningIf('when.non-directional', (antenna) => antenna.t_ant_dir?.text === 'ND');
