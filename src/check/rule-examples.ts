import type { RuleId } from '../messages/catalogue.ts';
import type { Notice } from '../notice/format/json-shape.ts';
import { EXAMPLES, type ExampleName, exampleText } from '../notice/fxm/examples.ts';
import type { Edition } from '../notice/vocabulary.ts';

interface Setting {
  readonly edition?: Edition;
  /** Items changed in the notice, for both the good and the bad example. */
  readonly changes?: Notice;
  /** A notice that comes before it in the file. */
  readonly after?: ExampleName;
}

/** A made-up notice, some of its lines, and what to put in their place to break the rule. */
export type RuleExample = readonly [base: ExampleName, good: string, bad: string, setting?: Setting];

/** The day that the examples are judged by. */
export const EXAMPLES_AS_OF = '2026-06-15';

/** Each rule's documentation and its test. Rules about sheets and the register have no notice to show. */
// biome-ignore format: one line for each rule
export const RULE_EXAMPLES: Partial<Record<RuleId, RuleExample>> = {
  'unreadable-file': ['t12-base', '<HEAD>', '%PDF-1.7'],
  'file-structure': ['t12-base', '<TAIL>\nt_num_notices=1\n</TAIL>', ''],
  'unbalanced-tag': ['t12-base', '</RX_STATION>\n</ANTENNA>', '</ANTENNA>'],
  'malformed-line': ['t12-base', 't_site_name=EVORA', 't_site_name: EVORA'],
  'file-encoding': ['t12-base', '<HEAD>', '\ufeff<HEAD>'],
  'character-set': ['t12-base', 't_site_name=EVORA', 't_site_name=EVORA – SUL'],
  indentation: ['t12-base', 't_action=ADD', '    t_action=ADD'],
  'outside-text': ['t12-base', '<HEAD>', 'Notices for March\n<HEAD>'],
  'unknown-key': ['t12-base', 't_site_name=EVORA', 't_sitename=EVORA'],
  misprint: ['t12-base', 't_ctry=POR', 't_etry=POR'],
  'empty-value': ['t12-base', 't_nat_srv=CV', 't_nat_srv='],
  'repeated-item': ['t12-base', 't_freq_assgn=168.45', 't_freq_assgn=168.45\nt_freq_assgn=168.5'],
  'misplaced-item': ['t12-base', 't_nat_srv=CV', 't_nat_srv=CV\nt_hgt_agl=+30'],
  'misplaced-section': ['t11-link', '</ANTENNA>\n<COORD>\nt_coord_prov=RR9.18\nt_adm=E\n</COORD>', '<COORD>\nt_adm=E\n</COORD>\n</ANTENNA>'],
  'own-item': ['t12-base', 't_nat_srv=CV', 'nat_srv=CV'],
  'foreign-notice': ['t12-base', 't_notice_type=T12', 't_notice_type=G11'],
  'notice-count': ['t12-base', 't_num_notices=1', 't_num_notices=2'],
  'old-edition': ['t12-base', 't_prov=RR11.2', 't_prov=S11.2'],
  'missing-item': ['t11-hf', 't_freq_carr=5.79', ''],
  'missing-section': ['t15-allotment', '<PEAK_HOURS>\nt_peak_hh_fr=07:00\nt_peak_hh_to=10:30\n</PEAK_HOURS>', ''],
  'forbidden-item': ['withdraw', 't_action=WITHDRAW', 't_action=WITHDRAW\nt_freq_assgn=168.45'],
  'unexpected-item': ['t12-base', 't_ant_dir=ND', 't_ant_dir=ND\nt_azm_max_e=0'],
  'invalid-number': ['t12-base', 't_freq_assgn=168.45', 't_freq_assgn=168,45'],
  'invalid-date': ['t12-base', 't_d_inuse=2026-03-02', 't_d_inuse=02/03/2026'],
  'invalid-time': ['t12-base', 't_op_hh_fr=00:00', 't_op_hh_fr=00:00:00'],
  'invalid-coordinate': ['t11-hf', 't_lat=+383417', 't_lat=+383360'],
  'invalid-code': ['t12-base', 't_action=ADD', 't_action=NEW'],
  'invalid-bandwidth': ['t12-base', 't_bdwdth_cde=11K0', 't_bdwdth_cde=11K'],
  'invalid-emission': ['t12-base', 't_emi_cls=F3E', 't_emi_cls=FM3'],
  'invalid-reference': ['t12-base', 't_adm_ref_id=VHF-0001', 't_adm_ref_id=VHF_0001'],
  'invalid-email': ['t12-base', 't_adm=POR', 't_adm=POR\nt_email_addr=spectrum at example.org'],
  'letter-case': ['t12-base', 't_stn_cls=FB', 't_stn_cls=fb'],
  'impossible-value': ['t11-link', 't_azm_max_e=36.9', 't_azm_max_e=999'],
  'unusual-value': ['t11-link', 't_hgt_agl=+35', 't_hgt_agl=+3500'],
  'too-long': ['t12-base', 't_site_name=EVORA', 't_site_name=EVORA PARQUE INDUSTRIAL E TECNOLOGICO'],
  'missing-sign': ['t12-base', 't_pwr_dbw=+12.0', 't_pwr_dbw=12.0', { edition: '1999' }],
  'float-noise': ['t12-base', 't_freq_assgn=168.45', 't_freq_assgn=168.44999999999999'],
  'wrong-edition': ['t11-link', 't_coord_prov=RR9.18', 't_coord_prov=S9.18'],
  'unknown-administration': ['t12-base', 't_adm=POR', 't_adm=PRT'],
  'unknown-area': ['t12-base', 't_ctry=POR', 't_ctry=PT'],
  'doubtful-symbol': ['t11-link', 't_adm=E', 't_adm=YUG'],
  'unknown-zone': ['t15-allotment', 't_zone_id=MAR16', 't_zone_id=ATLANTIC'],
  'unknown-channel': ['t15-allotment', 't_chan_pref=812', 't_chan_pref=912'],
  'unknown-agency': ['t12-base', 't_addr_code=A', 't_addr_code=LISBOA'],
  'provision-mismatch': ['t13-receiver', 't_prov=RR11.9', 't_prov=RR11.2'],
  'time-limit': ['t12-base', 't_d_inuse=2026-03-02', 't_d_inuse=2062-03-02'],
  resubmission: ['t12-base', 't_is_resub=FALSE', 't_is_resub=TRUE', { changes: { t_is_resub: 'FALSE' } }],
  'carrier-offset': ['t11-hf', 't_freq_carr=5.79', 't_freq_carr=5790'],
  'call-sign-series': ['t11-hf', 't_call_sign=CSB41', 't_call_sign=EAB41'],
  'coordinate-seconds': ['t11-link', 't_lat=+383417', 't_lat=+3834'],
  'site-outside-area': ['t12-base', 't_long=-0075432', 't_long=+0075432'],
  'class-not-allowed': ['t12-base', 't_stn_cls=FB', 't_stn_cls=BC'],
  'nature-of-service': ['t12-base', 't_nat_srv=CV', 't_nat_srv=ST'],
  'rotation-sector': ['t12-radar', 't_azm_max_e=250', 't_azm_max_e=160'],
  'gain-type': ['t11-link', 't_gain_type=I', 't_gain_type=D'],
  'power-sum': ['t11-link', 't_pwr_dbw=+36.5', 't_pwr_dbw=+46.5'],
  'self-coordination': ['t11-link', 't_adm=E', 't_adm=POR'],
  'duplicate-reference': ['t13-receiver', 't_adm_ref_id=VHF-0002', 't_adm_ref_id=VHF-0001', { after: 't12-base' }],
  'duplicate-identity': ['modify', 't_freq_assgn=168.475', 't_freq_assgn=168.450', { after: 't12-base' }],
  'not-allocated': ['t12-base', 't_freq_assgn=168.45', 't_freq_assgn=121.5'],
  'secondary-allocation': ['t12-base', 't_freq_assgn=168.45', 't_freq_assgn=402.5'],
  'power-limit': ['t11-link', 't_pwr_ant=-2.0\nt_pwr_eiv=I\nt_pwr_dbw=+36.5', 't_pwr_ant=+14.0\nt_pwr_eiv=I\nt_pwr_dbw=+52.5'],
  'geostationary-arc': ['t11-link', 't_azm_max_e=36.9\nt_elev=0.2', 't_azm_max_e=97\nt_elev=0.2'],
  'typical-station': ['t14-typical', 't_freq_assgn=169.1', 't_freq_assgn=2050'],
  'ge85-limit': ['t16-plan', 't_radius=250', 't_radius=900'],
  'channel-frequency': ['t16-plan', 't_chan_no=250', 't_chan_no=251'],
  'azimuth-mismatch': ['t11-link', 't_azm_max_e=36.9', 't_azm_max_e=216.9'],
  'same-place': ['t11-hf', 't_long=-0074258\nt_lat=+384619', 't_long=-0075432\nt_lat=+383417'],
  'beyond-horizon': ['t11-link', 't_lat=+384619', 't_lat=+414619'],
  'odd-bandwidth': ['t11-link', 't_bdwdth_cde=28M0', 't_bdwdth_cde=H700'],
  'odd-gain': ['t11-link', 't_bmwdth=1.8', 't_bmwdth=90'],
  'odd-power': ['t12-base', 't_pwr_dbw=+12.0', 't_pwr_dbw=+50.0'],
};

/** The two whole files that an example stands for. */
export function exampleFiles([base, good, bad, { edition, changes, after } = {}]: RuleExample): {
  good: string;
  bad: string;
} {
  const text = exampleText([...(after ? [EXAMPLES[after]] : []), { ...EXAMPLES[base], ...changes }], edition);
  return { good: text, bad: text.replace(good, bad) };
}
