export interface Difference {
  /** `t_freq_assgn`, or `ANTENNA[2].t_pwr_ant`. */
  readonly item: string;
  readonly from: string | undefined;
  readonly to: string | undefined;
}
