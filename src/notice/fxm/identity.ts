import { significantSymbols } from '../../base/emission.ts';
import { type Facts, numberOf } from '../facts.ts';
import type { IdentifyingItems, Identity } from '../identity.ts';
import { needsClassOfOperation } from './conditions.ts';

/** § 1.6.3. Registers hold these identities, so their prefix stays empty. */
export function fxmIdentity(
  items: IdentifyingItems,
  { type, edition, notice }: Pick<Facts, 'type' | 'edition' | 'notice'>,
): Identity | undefined {
  const signal = items.t_freq_assgn ?? items.t_chan_pref ?? items.t_band_pref;
  const frequency = items.t_freq_assgn ? numberOf(signal) : -numberOf(signal);
  const geoType = type === 'T14' ? items.t_geo_type?.text : '';
  const hasPosition = type !== 'T15' && (type !== 'T14' || geoType === 'CIRCLE');
  const zone = hasPosition ? '' : (items.t_zone_id ?? items.t_ctry)?.text;
  const [lon, lat] = hasPosition ? [numberOf(items.t_long), numberOf(items.t_lat)] : [0, 0];
  // Today a request for agreement may go without hours.
  const hoursOptional = notice.t_fragment?.text === 'Req_agrt';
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
    prefix: '',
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
