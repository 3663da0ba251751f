import type { Notice } from '../format/json-shape.ts';
import { diagramTowards, HEIGHTS } from '../ge06/examples.ts';

// Made-up stations in real places.

const AT_EVORA = {
  t_site_name: 'EVORA',
  t_ctry: 'POR',
  t_long: '-0075432',
  t_lat: '+383417',
  t_site_alt: '302',
  ...HEIGHTS,
};
const IN_PLAN = { t_fragment: 'GE06D', t_action: 'ADD', t_is_pub_req: 'TRUE' };
const TELEVISION = { t_freq_assgn: '626', t_ref_plan_cfg: 'RPC1', t_spect_mask: 'N', t_polar: 'H' };

export const BROADCASTING_EXAMPLES = {
  'gt1-television': {
    t_notice_type: 'GT1',
    ...IN_PLAN,
    t_adm_ref_id: 'TV-0001',
    t_plan_entry: '1',
    t_assgn_code: 'S',
    ...TELEVISION,
    ...AT_EVORA,
    t_erp_h_dbw: '30',
    t_ant_dir: 'D',
    ANT_DIAGR_H: diagramTowards(270),
  },
  'gt2-allotment': {
    t_notice_type: 'GT2',
    ...IN_PLAN,
    t_adm_ref_id: 'TV-0002',
    t_plan_entry: '3',
    ...TELEVISION,
    t_allot_name: 'ALENTEJO',
    t_ctry: 'POR',
    t_nb_sub_areas: '1',
    t_contour_id: '1',
    t_typ_ref_netwk: 'RN1',
  },
  'ga1-contour': {
    t_notice_type: 'GA1',
    t_action: 'ADD',
    t_ctry: 'POR',
    t_contour_id: '1',
    t_nb_test_pts: '3',
    POINT: [
      { t_long: '-0083000', t_lat: '+390000' },
      { t_long: '-0073000', t_lat: '+390000' },
      { t_long: '-0080000', t_lat: '+380000' },
    ],
  },
  't01-sound': {
    t_notice_type: 'T01',
    t_fragment: 'GE84',
    t_action: 'ADD',
    t_adm_ref_id: 'FM-0001',
    t_freq_assgn: '98.4',
    t_bdwdth: '300',
    t_tran_sys: '4',
    ...AT_EVORA,
    t_polar: 'V',
    t_erp_v_dbw: '30',
    t_ant_dir: 'ND',
  },
} satisfies Record<string, Notice>;
