# Base stations in Anatel's licensing data, one row for each sector, as T12 notices.
# The table has no hours, nature of service, address code, type of power or service area: those below are only examples.
version: 1
items:
  t_adm: B
  t_notice_type: T12
  t_adm_ref_id: { template: "B-{hash}", hash: [t_freq_assgn, emission, t_long, t_lat] }
  t_station_id: { column: NumEstacao }
  t_freq_assgn: { column: FreqTxMHz, unit: MHz }
  emission: { column: DesignacaoEmissao }
  t_stn_cls: { column: CodTipoClasseEstacao }
  t_d_inuse: { column: DataPrimeiroLicenciamento }
  t_site_name: { column: EnderecoEstacao, shorten: true }
  t_ctry: B
  t_lat: { column: Latitude }
  t_long: { column: Longitude }
  t_pwr_ant: { column: PotenciaTransmissorWatts, unit: W }
  t_gain_max: { column: GanhoAntena, unit: dBi }
  t_hgt_agl: { column: AlturaAntena, unit: m }
  t_elev: { column: AnguloElevacao }
  t_ant_dir:
    when: { column: AnguloMeiaPotenciaAntena, is: [0, 360], value: ND }
    value: D
  t_bmwdth: { column: AnguloMeiaPotenciaAntena, unknown: [0, 360] }
  t_azm_max_e:
    column: Azimute
    when: { column: AnguloMeiaPotenciaAntena, is: [0, 360], value: "" }
  rx.t_lat: { column: Latitude }
  rx.t_long: { column: Longitude }
  rx.t_radius: 2
  # This band is shared with space services, so the altitude is mandatory. The table lacks it too:
  # 1100 m stands in for the plateau of Brasília. For a real filing, add a column.
  t_site_alt: 1100
  t_nat_srv: CP
  t_op_hh_fr: "00:00"
  t_op_hh_to: "24:00"
  t_addr_code: A
  t_pwr_xyz: Y
prefer:
  # The sectors of one site can differ in address, number and date.
  t_d_inuse: earliest
  t_site_name: first
  t_station_id: first
  power: highest
