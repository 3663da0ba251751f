# Microwave links in the FCC's licensing data, one row for each path, as T11 notices.
# The table has no hours, nature of service, address code or type of power: those below are only examples.
version: 1
dates: mdy
items:
  t_adm: USA
  t_notice_type: T11
  # Made from the assignment's identity, so that its rows share it and the next export gives it again.
  t_adm_ref_id: { template: "US-{hash}", hash: [t_freq_assgn, emission, t_long, t_lat] }
  t_freq_assgn: { column: Frequency (MHz), unit: MHz }
  emission: { column: Emission }
  t_d_inuse: { column: Grant Date }
  t_site_name: { column: Tx Site, shorten: true }
  # ITU has areas of its own for these. The receiver's area comes from the map.
  t_ctry: { column: Tx State, translate: { AK: ALS, HI: HWA, PR: PTR, VI: VIR, GU: GUM }, otherwise: USA }
  t_lat: { column: Tx Latitude }
  t_long: { column: Tx Longitude }
  t_site_alt: { column: Ground Elevation (m), unit: m }
  t_hgt_agl: { column: Antenna Height (m), unit: m }
  t_elev: { column: Tilt }
  t_polar: { column: Polarization }
  t_pwr_dbw: { column: EIRP (dBm), unit: dBm }
  t_pwr_eiv: I
  t_gain_max: { column: Gain (dBi), unit: dBi }
  t_ant_dir:
    when: { column: Beamwidth, is: 360, value: ND }
    value: D
  t_bmwdth: { column: Beamwidth, unknown: 360 }
  # An unknown azimuth is derived from the two ends.
  t_azm_max_e:
    column: Azimuth
    unknown: 999
    when: { column: Beamwidth, is: 360, value: "" }
  rx.t_site_name: { column: Rx Site, shorten: true }
  rx.t_lat: { column: Rx Latitude }
  rx.t_long: { column: Rx Longitude }
  t_nat_srv: CV
  t_op_hh_fr: "00:00"
  t_op_hh_to: "24:00"
  t_addr_code: A
  t_pwr_xyz: Y
prefer:
  # A path that is licensed at several powers, for adaptive modulation, is notified at the highest.
  power: highest
  t_d_inuse: earliest
