/** The columns of the table of notices. For a sub-section's item, a row shows and sets it in all such sections. */
// biome-ignore format: a list
export const TABLE_COLUMNS = [
  't_adm_ref_id', 't_notice_type', 't_action', 't_site_name', 't_freq_assgn', 't_bdwdth_cde', 't_emi_cls', 't_stn_cls', 't_ctry', 't_long', 't_lat',
  't_d_inuse', 't_pwr_ant', 't_pwr_dbw', 't_azm_max_e', 'rx.t_site_name', 't_nat_srv', 't_trg_adm_ref_id',
] as const;

/** Between the values of a cell that has several. */
export const SEPARATOR = '; ';
