import type { Given, Value } from './facts.ts';
import type { Key } from './keys.ts';

/** What tells one assignment from another within a fragment (§ 1.6.3). Items that a type lacks are 0 or empty. */
export interface Identity {
  /** Its family's, which keeps it apart from the identities of other families. */
  readonly prefix: string;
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
  /** For a typical station its geographic type and any zone; for an allotment its area. */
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

/** One string for one identity. Registers store it, so its form is fixed. */
export function identityKey(i: Identity, operation = i.operation): string {
  return (
    i.prefix +
    [i.frequency, i.lon, i.lat, i.stationClass, i.bandwidth, i.emission, i.from, i.to, i.area, operation].join('|')
  );
}

export type IdentifyingItems = { readonly [key in keyof typeof TARGET_KEYS | 't_band_pref' | 't_ctry']?: Value };

/** The items that name a notice's target, under the keys that they have in the target itself. */
export function targetItems(notice: Given): IdentifyingItems {
  return Object.fromEntries(Object.entries(TARGET_KEYS).map(([key, targetKey]) => [key, notice[targetKey]]));
}
