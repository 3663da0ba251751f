import type { Notice } from '../format/json-shape.ts';
import { EXAMPLES } from '../fxm/examples.ts';
import { AZIMUTHS, keyAt, type Series } from '../keys.ts';

// Made-up stations in real places.

export const seriesOf = (series: Series, valueAt: (azimuth: number) => number): Notice[] => [
  Object.fromEntries(AZIMUTHS.map((azimuth) => [keyAt(series, azimuth), String(valueAt(azimuth))])),
];

const away = (azimuth: number, from: number) => Math.abs(((azimuth - from + 540) % 360) - 180);
export const HEIGHTS = {
  t_hgt_agl: '35',
  t_eff_hgtmax: '120',
  ANT_HGT: seriesOf('t_eff_hgt', (azimuth) => 120 - Math.round(away(azimuth, 180) / 3)),
};
export const diagramTowards = (main: number): Notice[] =>
  seriesOf('t_attn', (azimuth) => Math.min(25, away(azimuth, main) / 5));

const LISTED = { t_fragment: 'GE06L', t_prov: 'GE06-4.2', t_is_pub_req: 'TRUE' };
const MOBILE = { t_system_type: 'ND', t_bdwdth_cde: '10M0', t_emi_cls: 'G7W', t_nat_srv: 'CP' };
const antennaOf = (notice: { ANTENNA: readonly Notice[] }) => notice.ANTENNA[0]!;
const { 't11-link': link, 't12-base': base, 't13-receiver': receiver, 't14-typical': typical } = EXAMPLES;

export const GE06_EXAMPLES = {
  'g11-link': {
    ...link,
    ...LISTED,
    t_notice_type: 'G11',
    t_adm_ref_id: 'UHF-0011',
    t_freq_assgn: '850',
    t_bdwdth_cde: '500K',
    t_system_type: 'FK',
    ANTENNA: [
      {
        ...antennaOf(link),
        ...HEIGHTS,
        t_pwr_ant: '+3.0',
        t_pwr_eiv: 'E',
        t_pwr_dbw: '+17.0',
        t_bmwdth: '30',
        t_gain_type: 'D',
        t_gain_max: '14',
        ANT_DIAGR_H: diagramTowards(40),
      },
    ],
    COORD: [{ t_adm: 'E' }],
  },
  'g12-base': {
    ...base,
    ...LISTED,
    ...MOBILE,
    t_notice_type: 'G12',
    t_adm_ref_id: 'UHF-0012',
    t_freq_assgn: '796',
    t_site_alt: '302',
    ANTENNA: [{ ...antennaOf(base), ...HEIGHTS, t_pwr_dbw: '+29.0', t_polar: 'V' }],
  },
  'g13-receiver': {
    ...receiver,
    ...LISTED,
    ...MOBILE,
    t_notice_type: 'G13',
    t_adm_ref_id: 'UHF-0013',
    t_freq_assgn: '837',
  },
  'g14-typical': {
    ...typical,
    ...MOBILE,
    t_notice_type: 'G14',
    t_adm_ref_id: 'UHF-0014',
    t_freq_assgn: '763',
  },
} satisfies Record<string, Notice>;
