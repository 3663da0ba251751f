import { altitude, azimuth, beamwidth, elevation, gain, height } from './clues/antenna.ts';
import { callSign, dateOfUse, polarization, siteName, stationClass } from './clues/labels.ts';
import { bonus, first, NO_QUANTITY } from './clues/scoring.ts';
import { bandwidth, frequency, power, radiatedPower } from './clues/signal.ts';
import { median, mostly, type Profile, says } from './profile.ts';
import * as shape from './shapes.ts';
import { statedUnit } from './stated-units.ts';

/** How well a column suits a key, from 0 to about 1. */
export type Clue = (column: Profile) => number;

/** From here up a column is proposed. */
export const SURE = 0.6;
/** From here up it is worth a question. */
export const POSSIBLE = 0.35;

export const CLUES: Readonly<Record<string, Clue>> = {
  t_freq_assgn: frequency,
  t_freq_carr: (c) => first([says(c, 'carrier') && frequency(c) >= SURE, 0.7]),
  t_site_name: siteName,
  t_ctry: (c) =>
    first([says(c, 'country') && !says(c, 'owner') && mostly(c, (text) => /^[A-Z]{1,3}$/i.test(text)), 0.9]),
  t_site_alt: altitude,
  t_call_sign: callSign,
  t_stn_cls: stationClass,
  t_nat_srv: (c) => first([says(c, 'nature') && mostly(c, (text) => /^[A-Z]{2}$/.test(text)), 0.9]),
  emission: (c) => first([mostly(c, shape.isDesignator), 0.9 + bonus(c, 0.12, 'emission')]),
  t_bdwdth_cde: bandwidth,
  t_emi_cls: (c) => first([mostly(c, shape.isEmissionClass), says(c, 'emission', 'class') ? 1 : 0.75]),
  t_d_inuse: dateOfUse,
  t_pwr_ant: power,
  t_pwr_dbw: radiatedPower,
  t_gain_max: gain,
  t_hgt_agl: height,
  t_azm_max_e: azimuth,
  t_elev: elevation,
  t_bmwdth: beamwidth,
  t_polar: polarization,
  'rx.t_radius': (c) =>
    first(
      [says(c, ...NO_QUANTITY, 'frequency', 'direction', 'azimuth') || !(median(c) > 0), 0],
      [says(c, 'radius'), 0.9],
      // In Spanish a radio is a radius, if it is measured as one.
      [c.words[0] === 'radio' && /^\S+ ?[([]/.test(c.header) && statedUnit('rx.t_radius', c) !== undefined, 0.8],
      [says(c, 'reach') && says(c, 'km'), 0.65],
    ),
};

/** The far end's counterparts of the transmitter's keys. */
export const FAR_KEYS: Readonly<Record<string, string>> = {
  t_site_name: 'rx.t_site_name',
  t_ctry: 'rx.t_ctry',
  t_site_alt: 'rx.altitude',
  t_hgt_agl: 'rx.height',
  'rx.t_radius': 'rx.t_radius',
};
