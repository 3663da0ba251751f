/** Every key of the circular. A key's position here is its id, which is never stored. */
// biome-ignore format: one line for each family of keys
export const KEYS = [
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
] as const;

export type Key = (typeof KEYS)[number];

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

/** The id of a key in any letter case or accepted spelling. */
export function keyId(written: string): number {
  return IDS.get(written) ?? IDS.get(written.toLowerCase()) ?? UNKNOWN_KEY;
}

export function knownKey(written: string): Key | undefined {
  return KEYS[keyId(written)];
}
