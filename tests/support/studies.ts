import { linkNotice, noticeFile } from '../../bench/links.ts';
import { formatCoordinate } from '../../src/base/coordinate.ts';
import { EXAMPLES, exampleText } from '../../src/notice/fxm/examples.ts';

export const placed = ({ lat, lon }) => ({
  t_long: formatCoordinate(Math.round(lon * 3600), 'longitude'),
  t_lat: formatCoordinate(Math.round(lat * 3600), 'latitude'),
});

/** 12 dBW e.r.p. on 168.45 MHz, from a mast of 30 m in Germany. */
export function base(site, changes = {}, antenna = {}) {
  const example = EXAMPLES['t12-base'];
  const RX_STATION = [{ t_geo_type: 'CIRCLE', ...placed(site), t_radius: '10' }];
  const ANTENNA = [{ ...example.ANTENNA[0], t_hgt_agl: '30', RX_STATION, ...antenna }];
  return { ...example, ...placed(site), t_ctry: 'D', t_site_alt: '200', ANTENNA, ...changes };
}

/** A German link on 28 MHz at 7470 MHz, with 33 dBW e.i.r.p. from a dish of 38 dBi. Places are [lat, lon, altitude]. */
export function link(reference, from, to, more = {}) {
  const site = ([lat, lon, altitude]) => ({ lat, lon, altitude, country: 'D' });
  return linkNotice({ reference, from: site(from), to: site(to), megahertz: 7470, ...more });
}

export const linksOf = (...notices) => noticeFile('D', notices);

export const fileOf = (notices, adm = 'D') => exampleText(notices).replace('t_adm=POR', `t_adm=${adm}`);
