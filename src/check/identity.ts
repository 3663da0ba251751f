import { significantSymbols } from '../base/emission.ts';
import { needsClassOfOperation } from '../notice/conditions.ts';
import type { Key } from '../notice/keys.ts';
import type { Edition } from '../notice/vocabulary.ts';
import type { Context } from './context.ts';
import { type Field, numberOf } from './part.ts';

/** What tells one assignment from another within a fragment (§ 1.6.3). Items that a type lacks are 0 or empty. */
export interface Identity {
  /** In hertz; or the channel, or the preferred band, as a negative number. */
  readonly frequency: number;
  /** In arc-seconds. */
  readonly lon: number;
  readonly lat: number;
  /** In minutes. */
  readonly from: number;
  readonly to: number;
  readonly stationClass: string;
  readonly bandwidth: string;
  readonly emission: string;
  readonly operation: string;
  /** For T14 its geographic type and any zone; for T15 its allotment area. */
  readonly area: string;
}

/** Each identifying item of an assignment, and the key that gives it in a target. */
export const TARGET_KEYS = {
  t_freq_assgn: 't_trg_freq_assgn',
  t_chan_pref: 't_trg_chan_no',
  t_geo_type: 't_trg_geo_type',
  t_zone_id: 't_trg_zone_id',
  t_long: 't_trg_long',
  t_lat: 't_trg_lat',
  t_stn_cls: 't_trg_stn_cls',
  t_bdwdth_cde: 't_trg_bdwdth_cde',
  t_emi_cls: 't_trg_emi_cls',
  t_op_cls: 't_trg_op_cls',
  t_op_hh_fr: 't_trg_op_hh_fr',
  t_op_hh_to: 't_trg_op_hh_to',
} as const satisfies Partial<Record<Key, Key>>;

export type IdentifyingItems = { readonly [key in keyof typeof TARGET_KEYS | 't_band_pref' | 't_ctry']?: Field };

function identityFrom(items: IdentifyingItems, c: Context, edition: Edition): Identity | undefined {
  const { type } = c;
  const signal = items.t_freq_assgn ?? items.t_chan_pref ?? items.t_band_pref;
  const frequency = items.t_freq_assgn ? numberOf(signal) : -numberOf(signal);
  const geoType = type === 'T14' ? items.t_geo_type?.text : '';
  const hasPosition = type !== 'T15' && (type !== 'T14' || geoType === 'CIRCLE');
  const zone = hasPosition ? '' : (items.t_zone_id ?? items.t_ctry)?.text;
  const [lon, lat] = hasPosition ? [numberOf(items.t_long), numberOf(items.t_lat)] : [0, 0];
  // Today a request for agreement may go without hours.
  const hoursOptional = c.notice.t_fragment?.text === 'Req_agrt';
  const from = hoursOptional && !items.t_op_hh_fr ? -1 : numberOf(items.t_op_hh_fr);
  const to = hoursOptional && !items.t_op_hh_to ? -1 : numberOf(items.t_op_hh_to);
  const stationClass = type === 'T15' ? 'FC' : items.t_stn_cls?.text;
  const operation =
    edition === '1999' && type !== 'T14' && needsClassOfOperation(stationClass, frequency) ? items.t_op_cls?.text : '';
  const [bandwidth, emission] = [items.t_bdwdth_cde?.text, items.t_emi_cls?.text];
  if (Number.isNaN(frequency + lon + lat + from + to) || !stationClass || !bandwidth || !emission) return undefined;
  if (geoType === undefined || zone === undefined || operation === undefined) return undefined;
  const area = geoType && zone ? `${geoType} ${zone}` : geoType || zone;
  return {
    frequency,
    lon,
    lat,
    from,
    to,
    stationClass,
    bandwidth,
    emission: significantSymbols(emission),
    operation,
    area,
  };
}

/** The identity that a notice gives its assignment. Undefined if one of its items is missing or faulty. */
export function identityOf(c: Context): Identity | undefined {
  return identityFrom(c.notice, c, c.edition);
}

export function targetItems(c: Context): IdentifyingItems {
  return Object.fromEntries(Object.entries(TARGET_KEYS).map(([key, targetKey]) => [key, c.notice[targetKey]]));
}

export function targetIdentityOf(c: Context): Identity | undefined {
  return identityFrom(targetItems(c), c, c.edition);
}

/** One string for one identity. Registers store it, so its form is fixed. */
export function identityKey(i: Identity, operation = i.operation): string {
  return [i.frequency, i.lon, i.lat, i.stationClass, i.bandwidth, i.emission, i.from, i.to, i.area, operation].join(
    '|',
  );
}
