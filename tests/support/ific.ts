import { rmSync } from 'node:fs';
import { DatabaseSync } from '@photostructure/sqlite';
import { openIssue } from '../../src/ific/reading/open.ts';
import { fileInput } from '../../src/node/files.ts';
import { openSqlite } from '../../src/node/open-sqlite.ts';

// Made-up issues of the BR IFIC in SQLite. They are encoded here without the product's help.

/** A notice as an object, in the form of `EXAMPLES`. A key that is undefined is left out. */
// biome-ignore lint/suspicious/noExplicitAny: tests describe notices freely
type Loose = Record<string, any>;

export interface MadeRow {
  adm: string;
  /** Its values. `t_action` is its intent: ADD unless given, and RECORDED for an entry. */
  notice: Loose;
  /** Its part in this issue: 1, 2, 3, A or B. Without it, it is not published here. */
  part?: string;
  /** Publications in other issues. */
  earlier?: { part: string; issue: number }[];
  ituId?: number;
  received?: string;
  /** An entry, with this row's `adm` unless it has its own; or `absent`, for one that the file lacks. */
  target?: (Omit<MadeRow, 'adm'> & { adm?: string }) | 'absent';
  /** Besides the agreements in the notice's COORD. */
  coordination?: { adm: string; status: string; provision?: string; date?: string }[];
  findings?: { type?: string; status?: string; favourable: unknown }[];
  observations?: string;
  remarks?: { type?: string; code?: string; text: string }[];
  /** Raw cells of `fxm_terra`, and of the notice's own place, which replace those made. */
  cells?: Loose;
  placeCells?: Loose;
}

export interface MadeIssue {
  number?: number;
  date?: unknown;
  structure?: 'old' | 'new';
  rows: Iterable<MadeRow>;
  /** Without them unless asked. */
  indexes?: boolean;
  /** Broadcasting notices in Part I. */
  broadcasting?: number;
  /** Tables to leave out. */
  without?: string[];
  /** Run at the end. */
  sql?: string;
}

/** A base station that passes the checks as RUS's. */
export const baseStation = (changes: Loose = {}): Loose => ({
  t_notice_type: 'T12',
  t_fragment: 'NTFD_RR',
  t_prov: 'RR11.2',
  t_action: 'ADD',
  t_adm_ref_id: '0001FB2026',
  t_freq_assgn: '152.9',
  t_d_inuse: '2026-03-01',
  t_site_name: 'LAKESIDE',
  t_ctry: 'RUS',
  t_long: '+0310000',
  t_lat: '+615000',
  t_stn_cls: 'FB',
  t_nat_srv: ['CV'],
  t_bdwdth_cde: '16K0',
  t_emi_cls: 'F3E',
  t_op_hh_fr: '00:00',
  t_op_hh_to: '24:00',
  t_addr_code: 'A',
  ANTENNA: [
    {
      t_pwr_xyz: 'Y',
      t_pwr_ant: '12',
      t_pwr_eiv: 'E',
      t_pwr_dbw: '15',
      t_ant_dir: 'ND',
      t_hgt_agl: '30',
      RX_STATION: [
        {
          t_geo_type: 'CIRCLE',
          t_long: changes.t_long ?? '+0310000',
          t_lat: changes.t_lat ?? '+615000',
          t_radius: '20',
        },
      ],
    },
  ],
  ...changes,
});

const POSITION = 'longitude_dms integer, latitude_dms integer, long_dec real, lat_dec real, site_alt integer';
const PUBLICATION = 'pub_no integer, pub_prefix text, addendum integer, corrigendum integer';
const OWNED = 'terrakey integer, ant_key integer';

const schemaOf = (isOld: boolean): Record<string, string> => ({
  fxm_terra: `terrakey integer, assgn_id integer, adm text, notice_typ text, fragment text, prov text, intent text,
    adm_ref_id text, freq_assgn real, freq_carr real, freq_min real, freq_max real, bdwdth_cde text, bdwdth real,
    emi_cls text, stn_cls text, op_hh_fr integer, op_hh_to integer, d_inuse datetime, d_adm_ntc datetime,
    d_expiry datetime, d_rcv datetime, addr_code text, stn_id text, is_resub text, is_pub_req text,
    has_signed_commitment text, chn_no text, chn_pref text, chn_alt text, band_pref text, traffic integer,
    freq_dev real, energy_dsp real, geo_key integer, stage text, is_notice text, fdg_observ text
    ${isOld ? ', target integer, op_cls text' : ''}`,
  ...(isOld ? {} : { fxm_target: 'terrakey integer, target integer, action text' }),
  fxm_geo: `geo_key integer, geo_type text, ctry text, site_name text, zone_id text, radius real${isOld ? '' : `, ${POSITION}`}`,
  fxm_geo_pt: `geo_key integer, geo_pt integer, ${POSITION}`,
  fxm_ant: `${OWNED}, pwr_xyz text, pwr_ant real, pwr_dbw real, pwr_eiv text, pwr_dens real, pwr_range real,
    ant_dir text, azm_max_e real, bmwdth real, elev real, gain_max real, gain_type text, polar text, hgt_agl real,
    eff_hgtmax integer, ant_ref text, dist_max real, is_rot text`,
  fxm_rx: `${OWNED}, geo_key integer`,
  fxm_tx: `${OWNED}, geo_key integer`,
  fxm_ant_hgt: `${OWNED}, azm integer, eff_hgt integer`,
  fxm_ant_diag: `${OWNED}, polar text, azm integer, attn real`,
  fxm_nat_serv: 'terrakey integer, nat_srv text',
  fxm_call_sign: 'terrakey integer, call_sign text',
  fxm_system_type: 'terrakey integer, system_type text',
  fxm_rmks: 'terrakey integer, rmk_type text, rmk_code text, rmk_text text',
  fxm_coord: 'terrakey integer, coord_prov text, adm text, coord_st text, d_coord_st datetime',
  fxm_fdg: 'terrakey integer, fdg_type text, fdg_status text, is_favorbl text',
  fxm_pub_hist: `terrakey integer, pub_part text, ${PUBLICATION}`,
  fmtv_terra: 'terrakey integer, adm text',
  fmtv_pub_hist: `terrakey integer, pub_part text, ${PUBLICATION}`,
  pub: `circ_no integer, ${PUBLICATION}`,
  pub_current_circ: 'circ_no integer, d_pub datetime',
  pub_totals: 'pub_prefix text, pub_part text, no_publish integer',
});

const listOf = (value: unknown) => [value ?? []].flat() as Loose[];
const columnsIn = (section: Loose): Loose =>
  Object.fromEntries(Object.entries(section).map(([key, value]) => [key.slice(2).replace('chan_', 'chn_'), value]));

function positionOf({ t_long, t_lat, t_site_alt }: Loose): Loose {
  const packed = (text: string, digits: number) => Number(text.padEnd(digits + 5, '0'));
  const degrees = (dms: number) => Math.trunc(dms / 10_000) + (Math.trunc(dms / 100) % 100) / 60 + (dms % 100) / 3600;
  if (!t_long) return { site_alt: t_site_alt };
  const [longitude_dms, latitude_dms] = [packed(t_long, 3), packed(t_lat, 2)];
  const decimals = { long_dec: degrees(longitude_dms), lat_dec: degrees(latitude_dms) };
  return { longitude_dms, latitude_dms, ...decimals, site_alt: t_site_alt };
}

const kilohertzOf = (code: string) =>
  Number(code.replace(/[HKMG]/, '.')) * 1000 ** ('HKMG'.indexOf(/[HKMG]/.exec(code)?.[0] ?? '') - 1);

/** Writes an issue, in place of any file at `path`. `rows` may be a generator, of any length. */
export function makeIssue(path: string, issue: MadeIssue): string {
  const { number = 3076, date = '2026-07-21 00:00:00', structure = 'new', broadcasting = 0 } = issue;
  const isOld = structure === 'old';
  rmSync(path, { force: true });
  const db = new DatabaseSync(path);
  db.exec('pragma journal_mode = off; pragma synchronous = off; begin');
  const inserters = new Map(
    Object.entries(schemaOf(isOld)).map(([table, definition]) => {
      db.exec(`create table ${table} (${definition})`);
      const columns = definition.split(',').map((column) => column.trim().split(' ')[0]!);
      if (issue.indexes && /key$/.test(columns[0]!)) db.exec(`create index ${table}_key on ${table} (${columns[0]})`);
      const statement = db.prepare(`insert into ${table} values (${columns.map(() => '?')})`);
      return [table, (row: Loose) => statement.run(...columns.map((column) => row[column] ?? null))];
    }),
  );
  const insert = (table: string, row: Loose) => inserters.get(table)?.(row);
  const sections = new Map<string, Loose>();
  const totals = new Map<string, Loose>();
  let lastKey = 90_000_000 + (number % 100) * 100_000;

  function publish(table: string, terrakey: number, pub_part: string, circ_no: number): void {
    const pub_prefix = /^[A-Z]/.test(pub_part) ? 'GE06L' : 'NTFD_RR';
    // Special sections count by themselves.
    const section = { pub_prefix, pub_no: pub_prefix === 'GE06L' ? circ_no - 2909 : circ_no, circ_no };
    sections.set(pub_prefix + circ_no, section);
    insert(table, { terrakey, pub_part, ...section });
    const no_publish = (totals.get(pub_part)?.no_publish ?? 0) + 1;
    if (circ_no === number) totals.set(pub_part, { pub_prefix, pub_part, no_publish });
  }

  function addPlace(place: Loose, cells: Loose = {}): number {
    const geo_key = ++lastKey;
    const row = { geo_type: 'POINT', ...columnsIn(place), geo_key, ...positionOf(place), ...cells };
    insert('fxm_geo', row);
    if (isOld && place.t_long) insert('fxm_geo_pt', { ...row, geo_pt: 1 });
    for (const [at, point] of listOf(place.POINT).entries())
      insert('fxm_geo_pt', { geo_key, geo_pt: at + 1, ...positionOf(point) });
    return geo_key;
  }

  function addAntenna(antenna: Loose, owner: Loose): void {
    insert('fxm_ant', { ...columnsIn(antenna), ...owner, is_rot: antenna.ROTATIONAL ? 'TRUE' : 'FALSE' });
    for (const place of listOf(antenna.RX_STATION)) insert('fxm_rx', { ...owner, geo_key: addPlace(place) });
    for (const place of listOf(antenna.TX_STATION)) insert('fxm_tx', { ...owner, geo_key: addPlace(place) });
    for (const name of ['ANT_HGT', 'ANT_DIAGR_H', 'ANT_DIAGR_V'])
      for (const [key, value] of Object.entries(listOf(antenna[name])[0] ?? {})) {
        const row = { ...owner, azm: Number(key.slice(-3)), eff_hgt: value, attn: value, polar: name.at(-1) };
        insert(name === 'ANT_HGT' ? 'fxm_ant_hgt' : 'fxm_ant_diag', row);
      }
  }

  function addRow(row: MadeRow): number {
    const { adm, notice, target: made } = row;
    const terrakey = ++lastKey;
    const intent = notice.t_action ?? 'ADD';
    const target =
      made === 'absent' ? 1 : made && addRow({ adm, ...made, notice: { ...made.notice, t_action: 'RECORDED' } });
    const bdwdth = notice.t_bdwdth_cde && kilohertzOf(notice.t_bdwdth_cde);
    const edge = (side: number) => (bdwdth && Number(notice.t_freq_assgn) + (side * bdwdth) / 2000) || undefined;
    const [op_hh_fr, op_hh_to] = [notice.t_op_hh_fr, notice.t_op_hh_to].map((time) => time?.replace(':', ''));
    insert('fxm_terra', {
      is_resub: 'FALSE',
      is_pub_req: 'FALSE',
      ...columnsIn(notice),
      ...{ terrakey, adm, intent, target, bdwdth, op_hh_fr, op_hh_to, freq_min: edge(-1), freq_max: edge(1) },
      assgn_id: row.ituId,
      notice_typ: notice.t_notice_type,
      stn_id: notice.t_station_id,
      emi_cls: notice.t_emi_cls?.padEnd(5, '-'),
      has_signed_commitment: notice.t_signed_commitment ?? 'FALSE',
      d_inuse: notice.t_d_inuse && `${notice.t_d_inuse} 00:00:00`,
      d_rcv: row.received,
      geo_key: addPlace(notice, row.placeCells),
      stage: intent === 'RECORDED' ? 'RECORDED' : 'NOTICE',
      is_notice: intent === 'RECORDED' ? 'FALSE' : 'TRUE',
      fdg_observ: row.observations,
      ...row.cells,
    });
    if (target) insert('fxm_target', { terrakey, target, action: intent });
    for (const [at, antenna] of listOf(notice.ANTENNA).entries()) addAntenna(antenna, { terrakey, ant_key: at + 1 });
    for (const nat_srv of listOf(notice.t_nat_srv)) insert('fxm_nat_serv', { terrakey, nat_srv });
    for (const call_sign of listOf(notice.t_call_sign)) insert('fxm_call_sign', { terrakey, call_sign });
    for (const system_type of listOf(notice.t_system_type)) insert('fxm_system_type', { terrakey, system_type });
    for (const rmk_text of listOf(notice.t_remarks)) insert('fxm_rmks', { terrakey, rmk_text });
    for (const { type, code, text } of row.remarks ?? [])
      insert('fxm_rmks', { terrakey, rmk_type: type, rmk_code: code, rmk_text: text });
    for (const { t_coord_prov = 'COORD', t_adm } of listOf(notice.COORD))
      for (const other of listOf(t_adm))
        insert('fxm_coord', { terrakey, coord_prov: t_coord_prov, adm: other, coord_st: 'COORD COMPLETED' });
    for (const { adm: other, status, provision = 'RR6.7', date: d_coord_st } of row.coordination ?? [])
      insert('fxm_coord', { terrakey, coord_prov: provision, adm: other, coord_st: status, d_coord_st });
    for (const { type = 'REX', status = 'FINAL', favourable } of row.findings ?? []) {
      const is_favorbl = typeof favourable === 'boolean' ? String(favourable).toUpperCase() : favourable;
      insert('fxm_fdg', { terrakey, fdg_type: type, fdg_status: status, is_favorbl });
    }
    for (const earlier of row.earlier ?? []) publish('fxm_pub_hist', terrakey, earlier.part, earlier.issue);
    if (row.part) publish('fxm_pub_hist', terrakey, row.part, number);
    return terrakey;
  }

  for (const row of issue.rows) addRow(row);
  for (let count = 0; count < broadcasting; count++) {
    insert('fmtv_terra', { terrakey: ++lastKey, adm: 'F' });
    publish('fmtv_pub_hist', lastKey, '1', number);
  }
  for (const section of sections.values()) insert('pub', section);
  for (const total of totals.values()) insert('pub_totals', total);
  insert('pub_current_circ', { circ_no: number, d_pub: date });
  for (const table of issue.without ?? []) db.exec(`drop table ${table}`);
  db.exec(`${issue.sql ?? ''}; commit`);
  db.close();
  return path;
}

/** The caller closes it. */
export const openIssueAt = (path: string) => openIssue(fileInput(path), { openSqlite });

/** An issue, closed, with all its rows that pass a filter. */
export async function readIssueAt(path: string, filter = {}) {
  const issue = await openIssueAt(path);
  try {
    const rows = [];
    for await (const row of issue.rows(filter)) rows.push(row);
    return { ...issue, rows };
  } finally {
    await issue.close();
  }
}
