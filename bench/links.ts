import { formatCoordinate, type Position } from '../src/base/coordinate.ts';
import { destination, pathBetween } from '../src/base/geodesy.ts';

// Made-up microwave links, for the benchmark and the tests of the studies.

export interface Site extends Position {
  readonly name?: string;
  readonly altitude?: number;
  readonly country?: string;
}

export interface Link {
  readonly reference: string;
  readonly from: Site;
  readonly to: Site;
  readonly megahertz: number;
  readonly bandwidth?: string;
  readonly gain?: number;
  readonly power?: number;
  readonly height?: number;
}

const signed = (value: number, decimals = 0) => (value < 0 ? '' : '+') + value.toFixed(decimals);
const toSecond = ({ lon, lat }: Position) => ({
  lon: Math.round(lon * 3600) / 3600,
  lat: Math.round(lat * 3600) / 3600,
});

const placeOf = ({ lon, lat, name = 'SITE', country = 'F' }: Site) => `t_site_name=${name}
t_ctry=${country}
t_long=${formatCoordinate(Math.round(lon * 3600), 'longitude')}
t_lat=${formatCoordinate(Math.round(lat * 3600), 'latitude')}`;

export function linkNotice({
  reference,
  from,
  to,
  megahertz,
  bandwidth = '28M0',
  gain = 38,
  power = -5,
  height = 30,
}: Link): string {
  const { azimuth } = pathBetween(toSecond(from), toSecond(to));
  return `<NOTICE>
t_notice_type=T11
t_fragment=NTFD_RR
t_prov=RR11.2
t_action=ADD
t_adm_ref_id=${reference}
t_freq_assgn=${megahertz}
t_d_inuse=2026-03-02
${placeOf(from)}
t_site_alt=${signed(from.altitude ?? 200)}
t_stn_cls=FX
t_nat_srv=CP
t_bdwdth_cde=${bandwidth}
t_emi_cls=D7W
t_op_hh_fr=00:00
t_op_hh_to=24:00
t_addr_code=A
<ANTENNA>
t_pwr_xyz=Y
t_pwr_ant=${signed(power, 1)}
t_pwr_eiv=I
t_pwr_dbw=${signed(power + gain, 1)}
t_ant_dir=D
t_azm_max_e=${(Math.round(azimuth * 10) % 3600) / 10}
t_elev=0
t_bmwdth=${(10 ** ((44.5 - gain) / 20)).toFixed(1)}
t_polar=V
t_hgt_agl=${signed(height)}
t_gain_type=I
t_gain_max=${gain}
<RX_STATION>
t_geo_type=POINT
${placeOf(to)}
</RX_STATION>
</ANTENNA>
</NOTICE>
`;
}

export const noticeFile = (adm: string, notices: readonly string[]): string =>
  `<HEAD>\nt_adm=${adm}\n</HEAD>\n${notices.join('')}<TAIL>\nt_num_notices=${notices.length}\n</TAIL>\n`;

export interface Region {
  readonly west: number;
  readonly south: number;
  readonly wide: number;
  readonly high: number;
}

/** Each band's first channel in MHz, its channels of 28 MHz each way, its duplex spacing, and its longest hop in km. */
// biome-ignore format: a table
const BANDS = [
  [5945, 8, 252, 45], [7142, 5, 154, 40], [7747, 8, 311, 35], [10_729, 17, 490, 25], [12_765, 8, 266, 20],
  [14_515, 15, 420, 15], [17_728, 34, 1010, 12], [22_022, 20, 1008, 8], [24_563, 31, 1008, 6], [37_072, 40, 1260, 3],
] as const;

/** Hops at random, each as two notices: one for each way. */
export function* randomLinks(
  prefix: string,
  count: number,
  region: Region,
  random: () => number,
  bands = BANDS.length,
): Generator<Link> {
  for (let hop = 0; 2 * hop < count; hop++) {
    const [first, channels, duplex, longest] = BANDS[Math.floor(random() * bands)]!;
    const megahertz = first + 28 * Math.floor(random() * channels);
    const place = { lon: region.west + random() * region.wide, lat: region.south + random() * region.high };
    const [a, b] = [place, destination(place, random() * 360, longest * (0.3 + 0.7 * random()))].map((position) => ({
      ...position,
      altitude: Math.round(100 + random() * 400),
    })) as [Site, Site];
    const common = {
      gain: 34 + Math.floor(random() * 10),
      power: -12 + Math.floor(random() * 10),
      height: 15 + Math.floor(random() * 45),
    };
    yield { reference: `${prefix}-${hop}A`, from: a, to: b, megahertz, ...common };
    yield { reference: `${prefix}-${hop}B`, from: b, to: a, megahertz: megahertz + duplex, ...common };
  }
}
