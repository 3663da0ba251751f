// biome-ignore format: one line for each kind of key
const PLAIN_KEYS = [
  't_char_set', 't_d_sent', 't_adm', 't_email_addr', 't_num_notices',
  't_notice_type', 't_fragment', 't_prov', 't_action', 't_d_adm_ntc', 't_is_resub', 't_adm_ref_id', 't_remarks',
  't_trg_adm_ref_id', 't_trg_freq_assgn', 't_trg_chan_no', 't_trg_geo_type', 't_trg_zone_id', 't_trg_long', 't_trg_lat',
  't_trg_stn_cls', 't_trg_bdwdth_cde', 't_trg_emi_cls', 't_trg_op_cls', 't_trg_op_hh_fr', 't_trg_op_hh_to',
  't_freq_assgn', 't_freq_rng_u', 't_freq_carr', 't_band_pref', 't_chan_no', 't_chan_pref', 't_chan_alt',
  't_d_inuse', 't_call_sign', 't_station_id',
  't_site_name', 't_ctry', 't_geo_type', 't_zone_id', 't_long', 't_lat', 't_radius', 't_site_alt',
  't_stn_cls', 't_nat_srv', 't_bdwdth_cde', 't_emi_cls', 't_op_cls', 't_freq_dev', 't_energy_dsp',
  't_op_hh_fr', 't_op_hh_to', 't_peak_hh_fr', 't_peak_hh_to', 't_traffic', 't_op_agcy', 't_addr_code', 't_coord_prov',
  't_pwr_xyz', 't_pwr_ant', 't_pwr_eiv', 't_pwr_dbw', 't_pwr_dens', 't_pwr_range',
  't_ant_dir', 't_azm_max_e', 't_azm_fr', 't_azm_to', 't_elev', 't_bmwdth', 't_polar', 't_hgt_agl',
  't_gain_type', 't_gain_max', 't_ant_ref', 't_dist_max', 't_noise_temp',
  // GE06 and broadcasting
  't_is_pub_req', 't_signed_commitment', 't_d_expiry', 't_system_type', 't_eff_hgtmax',
  't_plan', 't_plan_entry', 't_assgn_code', 't_sfn_id', 't_associated_adm_allot_id', 't_associated_allot_sfn_id', 't_remark_conds_met',
  't_offset', 't_bdwdth', 't_ref_plan_cfg', 't_sys_var', 't_rx_mode', 't_spect_mask', 't_typ_ref_netwk',
  't_erp_h_dbw', 't_erp_v_dbw', 't_erp_beam_tilt_dbw', 't_beam_tilt_angle',
  't_allot_name', 't_geo_area', 't_nb_sub_areas', 't_contour_id', 't_nb_test_pts',
  't_tran_sys', 't_freq_stabl', 't_oset_v_khz', 't_oset_v_12', 't_oset_s_khz', 't_oset_s_12', 't_color', 't_pwr_ratio',
] as const;

/** These have a value every ten degrees round the horizon, each under a key such as `t_attn@azm010`. */
export const SERIES = ['t_eff_hgt', 't_attn'] as const;
export const AZIMUTHS: readonly number[] = Array.from({ length: 36 }, (_, step) => step * 10);

export type Series = (typeof SERIES)[number];
export type PlainKey = (typeof PLAIN_KEYS)[number];
export type Key = PlainKey | `${Series}@azm${string}`;

export const keyAt = (series: Series, azimuth: number): Key => `${series}@azm${String(azimuth).padStart(3, '0')}`;

/** Every key that a family has. A key's position here is its id, which is never stored. */
export const KEYS: readonly Key[] = [
  ...PLAIN_KEYS,
  ...SERIES.flatMap((series) => AZIMUTHS.map((azimuth) => keyAt(series, azimuth))),
];

export const UNKNOWN_KEY = -1;

/** No key of the circular: it marks a notice that was made from rows at fault. */
export const UNRESOLVED_KEY = 't_unresolved';

/** Spellings that the circular prints by mistake. */
export const MISPRINTED_KEYS: ReadonlyMap<string, Key> = new Map([
  ['t_etry', 't_ctry'],
  ['t_bdwidth_cde', 't_bdwdth_cde'],
  ['t_trg_bdwidth_cde', 't_trg_bdwdth_cde'],
  ['t_trg_bdwth_cde', 't_trg_bdwdth_cde'],
  ['t_bmwidth', 't_bmwdth'],
  ['t_frq_assgn', 't_freq_assgn'],
  ['t_trg_freq_assign', 't_trg_freq_assgn'],
  ['t_frec_dev', 't_freq_dev'],
  ['f_azm_to', 't_azm_to'],
]);

const IDS = new Map<string, number>(KEYS.map((key, id) => [key, id]));
for (const [misprint, key] of MISPRINTED_KEYS) IDS.set(misprint, KEYS.indexOf(key));
// ITU's database says `chn_` where the circular says `chan_`, and nothing settles which is right.
for (const [id, key] of KEYS.entries()) IDS.set(key.replace('_chan_', '_chn_'), id);

for (const [id, key] of KEYS.entries())
  for (const zeros of [/@azm0(?=\d)/, /@azm00/]) IDS.set(key.replace(zeros, '@azm'), id);

/** The id of a key in any letter case or accepted spelling. */
export function keyId(written: string): number {
  return IDS.get(written) ?? IDS.get(written.toLowerCase()) ?? UNKNOWN_KEY;
}

export function knownKey(written: string): Key | undefined {
  return KEYS[keyId(written)];
}
