import { groupBy } from '../../base/lists.ts';
import { phrase } from '../../messages/phrase.ts';
import { canonical } from '../../notice/format/canonical.ts';
import { type Section, sectionOf } from '../../notice/format/tree.ts';
import { AZIMUTHS, type Key, keyAt, type Series } from '../../notice/keys.ts';
import { codeOf, keyOf, numberOf, textOf, truthOf } from './cells.ts';
import { addPlace, typeHas } from './places.ts';
import type { CoordinationRow, Remark } from './shapes.ts';
import type { TableRow, Tables } from './tables.ts';
import type { Encoding, Values } from './values.ts';

type Columns = readonly (readonly [column: string, key: Key, encoding: Encoding])[];

// biome-ignore format: one row for each column
const NOTICE_COLUMNS: Columns = [
  ['notice_typ', 't_notice_type', 'text'], ['fragment', 't_fragment', 'text'], ['prov', 't_prov', 'text'],
  ['d_adm_ntc', 't_d_adm_ntc', 'date'], ['adm_ref_id', 't_adm_ref_id', 'text'],
  ['freq_assgn', 't_freq_assgn', 'number'], ['freq_carr', 't_freq_carr', 'number'], ['band_pref', 't_band_pref', 'text'],
  ['chn_no', 't_chan_no', 'text'], ['chn_pref', 't_chan_pref', 'text'], ['chn_alt', 't_chan_alt', 'text'],
  ['d_inuse', 't_d_inuse', 'date'], ['d_expiry', 't_d_expiry', 'date'], ['stn_id', 't_station_id', 'text'],
  ['stn_cls', 't_stn_cls', 'text'], ['emi_cls', 't_emi_cls', 'emission'], ['op_cls', 't_op_cls', 'text'],
  ['freq_dev', 't_freq_dev', 'number'], ['energy_dsp', 't_energy_dsp', 'number'],
  ['op_hh_fr', 't_op_hh_fr', 'time'], ['op_hh_to', 't_op_hh_to', 'time'], ['traffic', 't_traffic', 'number'],
  ['addr_code', 't_addr_code', 'text'],
];

/** Every row has these, and FALSE is what a notice means by leaving them out. */
const FLAG_COLUMNS: readonly (readonly [string, Key])[] = [
  ['is_resub', 't_is_resub'],
  ['is_pub_req', 't_is_pub_req'],
  ['has_signed_commitment', 't_signed_commitment'],
  ['are_rmk_conds_met', 't_remark_conds_met'],
];

// biome-ignore format: a list
const ANTENNA_COLUMNS: Columns = [
  ...(['pwr_xyz', 'pwr_eiv', 'ant_dir', 'gain_type', 'polar', 'ant_ref'] as const)
    .map((column) => [column, `t_${column}`, 'text'] as const),
  ...(['pwr_ant', 'pwr_dbw', 'pwr_dens', 'pwr_range', 'azm_max_e', 'bmwdth', 'elev', 'gain_max', 'hgt_agl', 'eff_hgtmax', 'dist_max'] as const)
    .map((column) => [column, `t_${column}`, 'number'] as const),
];

const REPEATED_COLUMNS = [
  ['fxm_nat_serv', 'nat_srv'],
  ['fxm_call_sign', 'call_sign'],
  ['fxm_system_type', 'system_type'],
] as const;

const ANTENNA_TABLES = ['fxm_ant', 'fxm_ant_hgt', 'fxm_ant_diag', 'fxm_rx', 'fxm_tx'];

/** The Bureau's word for an agreement that was obtained, which is no provision. */
const NO_PROVISION = 'COORD';

/** Rebuilds one row of the main table as an ADD. */
export class AssignmentBuilder {
  private readonly type: string;

  constructor(
    private readonly row: TableRow,
    private readonly tables: Tables,
    private readonly values: Values,
  ) {
    this.type = textOf(row.notice_typ) ?? '';
  }

  /** This row's rows in another table. */
  rowsIn(table: string): readonly TableRow[] {
    const key = keyOf(this.row.terrakey);
    return key === undefined ? [] : this.tables.find(table, 'terrakey', key);
  }

  build(remarks: readonly Remark[], coordination: readonly CoordinationRow[]): Section {
    const { row, values } = this;
    const notice = this.fill(sectionOf('NOTICE').add('t_action', 'ADD'), row, NOTICE_COLUMNS);
    const bandwidth = values.bandwidth(row);
    if (bandwidth) notice.add('t_bdwdth_cde', bandwidth);
    this.checkFrequency();
    this.addFlags(notice);
    addPlace(notice, row, this.type, this.tables, values);
    for (const [table, column] of REPEATED_COLUMNS)
      for (const one of this.rowsIn(table)) this.fill(notice, one, [[column, `t_${column}`, 'text']]);
    for (const { text } of remarks)
      for (const line of text.split(/\s*[\r\n]\s*/)) if (line) notice.add('t_remarks', line);
    this.addAntennas(notice);
    addAgreements(notice, coordination);
    return canonical(notice);
  }

  private fill(section: Section, row: TableRow, columns: Columns): Section {
    for (const [column, key, encoding] of columns) {
      const value = this.values.read(row, column, encoding);
      if (value !== undefined) section.add(key, value);
    }
    return section;
  }

  private checkFrequency(): void {
    const [frequency, lowest, highest] = ['freq_assgn', 'freq_min', 'freq_max'].map(
      (column) => numberOf(this.row[column]) || Number.NaN,
    ) as [number, number, number];
    // The edges may be kept in 32 bits.
    const slack = frequency * 1e-6;
    if (frequency < lowest - slack) this.values.contradict(this.row, 'freq_assgn', 'freq_min');
    if (frequency > highest + slack) this.values.contradict(this.row, 'freq_assgn', 'freq_max');
  }

  private addFlags(notice: Section): void {
    for (const [column, key] of FLAG_COLUMNS) {
      const value = this.values.read(this.row, column, 'truth');
      const isAsked = key === 't_is_pub_req' || (key === 't_signed_commitment' && truthOf(this.row.is_resub));
      const isStated = isAsked && typeHas(this.type, 'NOTICE', key) && typeHas(this.type, 'NOTICE', 't_is_pub_req');
      if (value !== undefined && (value !== 'FALSE' || isStated)) notice.add(key, value);
    }
  }

  private addAntennas(notice: Section): void {
    const grouped = ANTENNA_TABLES.map((table) => groupBy(this.rowsIn(table), (row) => keyOf(row.ant_key)));
    const keys = [...new Set(grouped.flatMap((rows) => [...rows.keys()]))].sort((a, b) => (a ?? 0) - (b ?? 0));
    for (const key of keys) {
      const [own = [], heights = [], diagrams = [], receivers = [], transmitters = []] = grouped.map((rows) =>
        rows.get(key),
      );
      if (own.length === 0)
        this.values.report(phrase('reading.absent-row', { table: 'fxm_ant', key: `${key ?? '-'}` }));
      for (const row of own.length > 0 ? own : [{}]) {
        const antenna = this.fill(sectionOf('ANTENNA'), row, ANTENNA_COLUMNS);
        if (truthOf(row.is_rot)) this.values.report(phrase('reading.rotates'));
        this.addSeries(antenna, 'ANT_HGT', 't_eff_hgt', heights);
        for (const [polar, rows] of groupBy(diagrams, (one) => codeOf(one.polar)))
          if (polar === 'H' || polar === 'V') this.addSeries(antenna, `ANT_DIAGR_${polar}`, 't_attn', rows);
          else this.values.report(phrase('reading.diagram', { value: polar ?? '' }));
        for (const one of receivers) this.addStation(antenna, 'RX_STATION', one);
        for (const one of transmitters) this.addStation(antenna, 'TX_STATION', one);
        notice.children.push(antenna);
      }
    }
  }

  private addStation(antenna: Section, name: string, row: TableRow): void {
    const station = sectionOf(name);
    addPlace(station, row, this.type, this.tables, this.values);
    antenna.children.push(station);
  }

  private addSeries(antenna: Section, name: string, series: Series, rows: readonly TableRow[]): void {
    if (rows.length === 0) return;
    const section = sectionOf(name);
    for (const row of rows) {
      const azimuth = keyOf(row.azm);
      if (azimuth === undefined || !AZIMUTHS.includes(azimuth)) this.values.unreadable(row, 'azm');
      else this.fill(section, row, [[series.slice(2), keyAt(series, azimuth), 'number']]);
    }
    antenna.children.push(section);
  }
}

/** A notice lists the agreements that were obtained, and not those that are required. */
function addAgreements(notice: Section, coordination: readonly CoordinationRow[]): void {
  const agreed = coordination.filter(({ meaning, adm }) => meaning === 'completed' && adm);
  for (const [provision, rows] of groupBy(agreed, (row) => (row.provision === NO_PROVISION ? '' : row.provision))) {
    const section = sectionOf('COORD');
    if (provision) section.add('t_coord_prov', provision);
    for (const adm of new Set(rows.map((row) => row.adm))) section.add('t_adm', adm);
    notice.children.push(section);
  }
}
