import { canonical } from '../format/canonical.ts';
import { documentOf, type NoticeDocument, sectionsOf } from '../format/document.ts';
import { fromObject } from '../format/json-form.ts';
import type { Notice } from '../format/json-shape.ts';
import { linesOf } from '../format/text-writer.ts';
import type { Edition } from '../vocabulary.ts';

// Made-up stations in real places. They are the examples of the manual and the workbench, and the tests' base.

const ADDITION = {
  t_fragment: 'NTFD_RR',
  t_prov: 'RR11.2',
  t_action: 'ADD',
  t_d_inuse: '2026-03-02',
  t_addr_code: 'A',
};
const ALL_DAY = { t_op_hh_fr: '00:00', t_op_hh_to: '24:00' };
const EVORA = { t_long: '-0075432', t_lat: '+383417' };
const AT_EVORA = { t_site_name: 'EVORA', t_ctry: 'POR', ...EVORA };
const SINES = { t_long: '-0085210', t_lat: '+375722' };
const AROUND_EVORA = { t_geo_type: 'CIRCLE', ...EVORA, t_radius: '25' };
const TO_EVORAMONTE = {
  t_geo_type: 'POINT',
  t_site_name: 'EVORAMONTE',
  t_ctry: 'POR',
  t_long: '-0074258',
  t_lat: '+384619',
};
const NARROW_FM = { t_bdwdth_cde: '11K0', t_emi_cls: 'F3E' };
const SIDEBAND = { t_bdwdth_cde: '2K80', t_emi_cls: 'J3E' };

const hf = {
  ...ADDITION,
  ...ALL_DAY,
  ...AT_EVORA,
  ...SIDEBAND,
  t_notice_type: 'T11',
  t_adm_ref_id: 'HF-0001',
  t_freq_assgn: '5.7914',
  t_freq_carr: '5.79',
  t_call_sign: 'CSB41',
  t_stn_cls: 'FX',
  t_nat_srv: 'CO',
  ANTENNA: [{ t_pwr_xyz: 'X', t_pwr_ant: '+21.0', t_ant_dir: 'ND', RX_STATION: [TO_EVORAMONTE] }],
};

const base = {
  ...ADDITION,
  ...ALL_DAY,
  ...AT_EVORA,
  ...NARROW_FM,
  t_notice_type: 'T12',
  t_adm_ref_id: 'VHF-0001',
  t_freq_assgn: '168.45',
  t_station_id: 'EVORA BASE',
  t_stn_cls: 'FB',
  t_nat_srv: 'CV',
  ANTENNA: [{ t_pwr_eiv: 'E', t_pwr_dbw: '+12.0', t_ant_dir: 'ND', RX_STATION: [AROUND_EVORA] }],
};

const removal = { t_notice_type: 'T12', t_fragment: 'NTFD_RR', t_prov: 'RR11.2' };

export const EXAMPLES = {
  't11-link': {
    ...ADDITION,
    ...ALL_DAY,
    ...AT_EVORA,
    t_notice_type: 'T11',
    t_adm_ref_id: 'MW-0001',
    t_freq_assgn: '6034.15',
    t_site_alt: '+302',
    t_stn_cls: 'FX',
    t_nat_srv: 'CP',
    t_bdwdth_cde: '28M0',
    t_emi_cls: 'D7W',
    ANTENNA: [
      {
        t_pwr_xyz: 'Y',
        t_pwr_ant: '-2.0',
        t_pwr_eiv: 'I',
        t_pwr_dbw: '+36.5',
        t_ant_dir: 'D',
        t_azm_max_e: '36.9',
        t_elev: '0.2',
        t_bmwdth: '1.8',
        t_polar: 'H',
        t_hgt_agl: '+35',
        t_gain_type: 'I',
        t_gain_max: '38.5',
        RX_STATION: [TO_EVORAMONTE],
      },
    ],
    COORD: [{ t_coord_prov: 'RR9.18', t_adm: 'E' }],
  },
  't11-hf': hf,
  't12-base': base,
  't12-radar': {
    ...ADDITION,
    ...ALL_DAY,
    ...SINES,
    t_notice_type: 'T12',
    t_adm_ref_id: 'RAD-0001',
    t_freq_assgn: '3050',
    t_site_name: 'SINES',
    t_ctry: 'POR',
    t_stn_cls: 'LR',
    t_nat_srv: 'OT',
    t_bdwdth_cde: '10M0',
    t_emi_cls: 'P0N',
    ANTENNA: [
      {
        t_pwr_xyz: 'X',
        t_pwr_ant: '+44.0',
        t_ant_dir: 'D',
        t_azm_max_e: '250',
        t_bmwdth: '1.5',
        t_gain_type: 'D',
        t_gain_max: '28',
        ROTATIONAL: [{ t_azm_fr: '160', t_azm_to: '340' }],
        RX_STATION: [
          {
            t_geo_type: 'MULTIPOINT',
            POINT: [
              { t_long: '-0091500', t_lat: '+381500' },
              { t_long: '-0093000', t_lat: '+374500' },
              { t_long: '-0085500', t_lat: '+373000' },
            ],
          },
        ],
      },
    ],
  },
  't13-receiver': {
    ...ADDITION,
    ...ALL_DAY,
    ...AT_EVORA,
    ...NARROW_FM,
    t_notice_type: 'T13',
    t_prov: 'RR11.9',
    t_adm_ref_id: 'VHF-0002',
    t_freq_assgn: '163.85',
    t_stn_cls: 'ML',
    t_nat_srv: 'CV',
    ANTENNA: [{ t_pwr_eiv: 'E', t_pwr_dbw: '+7.0', TX_STATION: [AROUND_EVORA] }],
  },
  't14-typical': {
    ...ADDITION,
    ...ALL_DAY,
    ...NARROW_FM,
    t_notice_type: 'T14',
    t_prov: 'RR11.17',
    t_adm_ref_id: 'TYP-0001',
    t_freq_assgn: '169.1',
    t_geo_type: 'COUNTRY',
    t_zone_id: 'POR',
    t_stn_cls: 'FB',
    t_nat_srv: 'CV',
    ANTENNA: [{ t_pwr_eiv: 'E', t_pwr_dbw: '+10.0' }],
  },
  't15-allotment': {
    ...ALL_DAY,
    ...SIDEBAND,
    t_notice_type: 'T15',
    t_fragment: 'AP25',
    t_prov: 'AP25/1.1.1',
    t_action: 'ADD',
    t_adm_ref_id: 'MAR-0001',
    t_chan_pref: '812',
    t_d_inuse: '2026-03-02',
    t_zone_id: 'POR',
    t_stn_cls: 'FC',
    t_nat_srv: 'CP',
    t_traffic: '90',
    COAST_STATION: [{ t_site_name: 'SINES', ...SINES }],
    PEAK_HOURS: [{ t_peak_hh_fr: '07:00', t_peak_hh_to: '10:30' }],
    ANTENNA: [
      { t_pwr_xyz: 'X', t_pwr_ant: '+35.0', t_ant_dir: 'ND', RX_STATION: [{ t_geo_type: 'ZONE', t_zone_id: 'MAR16' }] },
    ],
    COORD: [{ t_coord_prov: 'AP25/1.4', t_adm: ['E', 'MRC'] }],
  },
  't16-plan': {
    ...ALL_DAY,
    ...SIDEBAND,
    ...SINES,
    t_notice_type: 'T16',
    t_fragment: 'GE85M',
    t_prov: 'GE85(R1-MAR)',
    t_action: 'ADD',
    t_adm_ref_id: 'MF-0001',
    t_freq_assgn: '1.6634',
    t_freq_carr: '1.662',
    t_chan_no: '250',
    t_site_name: 'SINES',
    t_ctry: 'POR',
    t_stn_cls: 'FC',
    t_nat_srv: 'CP',
    ANTENNA: [{ RX_STATION: [{ t_geo_type: 'CIRCLE', ...SINES, t_radius: '250' }] }],
  },
  't17-adaptive': {
    ...hf,
    t_notice_type: 'T17',
    t_adm_ref_id: 'HF-0002',
    t_freq_assgn: '10.3014',
    t_freq_carr: '10.3',
    t_freq_rng_u: '0.2',
    t_nat_srv: 'AS',
  },
  modify: {
    ...base,
    t_action: 'MODIFY',
    t_adm_ref_id: 'VHF-0007',
    t_trg_adm_ref_id: 'VHF-0007',
    t_freq_assgn: '168.475',
  },
  suppress: {
    ...removal,
    t_action: 'SUPPRESS',
    t_trg_freq_assgn: '168.5',
    t_trg_long: EVORA.t_long,
    t_trg_lat: EVORA.t_lat,
    t_trg_stn_cls: 'FB',
    t_trg_bdwdth_cde: '11K0',
    t_trg_emi_cls: 'F3E',
    t_trg_op_hh_fr: '00:00',
    t_trg_op_hh_to: '24:00',
  },
  withdraw: { ...removal, t_action: 'WITHDRAW', t_trg_adm_ref_id: 'VHF-0009' },
} satisfies Record<string, Notice>;

export type ExampleName = keyof typeof EXAMPLES;
export const EXAMPLE_NAMES = Object.keys(EXAMPLES) as ExampleName[];

export function exampleDocument(notices: readonly Notice[]): NoticeDocument {
  return documentOf(
    fromObject('HEAD', { t_adm: 'POR' }),
    notices.map((notice) => fromObject('NOTICE', notice)),
  );
}

/** A whole file of these notices, with LF line ends. */
export function exampleText(notices: readonly Notice[], edition?: Edition): string {
  const sections = [...sectionsOf(exampleDocument(notices))];
  return `${sections.flatMap((section) => linesOf(canonical(section, edition))).join('\n')}\n`;
}

/** Slips of the kinds that real filings have. */
export const FAULTY_EXAMPLE = exampleText([EXAMPLES['t11-link'], hf, base, EXAMPLES['t12-radar'], EXAMPLES['t16-plan']])
  .replace('t_bdwdth_cde=28M0', 't_bdwdth_cde=H700')
  .replace('t_lat=+384619', 't_lat=+384560')
  .replace('t_freq_assgn=5.7914', 't_freq_assgn=5,7914')
  .replace('t_long=-0085210', 't_long=+0085210');
