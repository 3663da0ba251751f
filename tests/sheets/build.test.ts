import { utils, write } from '@e965/xlsx';
import fc from 'fast-check';
import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { readMapping } from '../../src/sheets/mapping-reader.ts';
import { writeMapping } from '../../src/sheets/mapping-writer.ts';
import { workspace } from '../support/command.ts';
import { checked, exported } from '../support/engine.ts';
import { built, LINKS, LINKS_MAPPING, sheet } from '../support/sheets.ts';

const [header, first, ...rest] = LINKS.trim().split('\n');
const rows = LINKS.trim()
  .split('\n')
  .map((line) => line.split(';'));
const links = (...lines) => [header, ...lines].join('\n');
const clean = await built(LINKS, LINKS_MAPPING);

test('a table of links gives exact values, and derives the rest', () => {
  expect(clean.findings).toEqual([]);
  expect(clean.notices[0]).toMatchObject({
    t_prov: 'RR11.2',
    t_freq_assgn: '6034.15',
    t_bdwdth_cde: '28M0',
    t_d_inuse: '2026-03-02',
    t_ctry: 'POR',
    t_long: '-0075432',
    ANTENNA: [
      { t_pwr_ant: '-2', t_pwr_dbw: '+36.5', t_pwr_eiv: 'I', t_azm_max_e: '36.9', t_elev: '0.2', t_gain_type: 'I' },
    ],
  });
  // Outside a shared band, gain is relative to a dipole, and no radiated power is asked for.
  expect(clean.notices[5].ANTENNA[0]).toMatchObject({ t_gain_type: 'D', t_gain_max: '38.05' });
  expect(clean.notices[5].ANTENNA[0].t_pwr_dbw).toBeUndefined();
  expect(clean.derived).toContainEqual({ key: 't_azm_max_e', how: 'derived.ends', count: 6 });
});

test('what a build finds, derived powers included, is what a check finds in its file', async () => {
  const choices = {
    1: ['2026-03-02'],
    2: ['6,03415', '2,1', '23,1', '0,16'],
    9: ['28', '49', '70'],
    10: ['38,5', '2', '69'],
    11: ['1,8', '90'],
  };
  const verdicts = (findings) =>
    findings
      .filter(({ notice }) => notice)
      .map(({ rule, key }) => `${rule} ${key}`)
      .sort();
  const seen = new Set();
  const changes = fc.record(
    Object.fromEntries(Object.entries(choices).map(([at, cells]) => [at, fc.constantFrom(...cells)])),
  );
  await fc.assert(
    fc.asyncProperty(changes, async (cells) => {
      const { findings, document } = await built(links(Object.assign([...rows[1]], cells).join(';')), LINKS_MAPPING, {
        keepInvalid: true,
      });
      const later = await checked((await exported(document, 'txt')).bytes);
      expect(verdicts(findings)).toEqual(verdicts(later.findings));
      for (const { rule } of findings) seen.add(rule);
    }),
  );
  expect([...seen]).toContain('power-limit');
});

const workbook = (bookType) =>
  write({ SheetNames: ['Links'], Sheets: { Links: utils.aoa_to_sheet(rows) } }, { bookType, type: 'buffer' });

test.each([
  ['commas and quotes', Papa.unparse(rows)],
  ['tabs in UTF-16', Buffer.from(`\ufeff${LINKS.replaceAll(';', '\t')}`, 'utf16le')],
  ['Windows-1252', Buffer.from(LINKS.replaceAll('\n', '\r\n'), 'latin1')],
  ['title and blank rows', `Links;;\nMarch, 2026\n\n${links(first, ';;;', ...rest)}\n\n`],
  ['a declared separator', `sep=|\n${LINKS.replaceAll(';', '|')}`],
  ['line breaks and capitals in headers', LINKS.replace('Start date', '"START\nDATE "')],
  ['a repeated header', links(first, header, ...rest)],
  ...['xlsx', 'xls', 'ods', 'html'].map((type) => [type, workbook(type)]),
])('saved with %s, it gives the same notices', async (_, saved) => {
  expect((await built(saved, LINKS_MAPPING)).notices).toEqual(clean.notices);
});

test('date and time cells do not depend on a workbook’s calendar', async () => {
  const cells = utils.aoa_to_sheet([
    ['t_notice_type', 't_d_inuse', 't_op_hh_fr', 't_op_hh_to'],
    ['T12', { t: 'n', v: 44_621, z: 'dd/mm/yy' }, { t: 'n', v: 1 / 3, z: 'hh:mm' }, { t: 'n', v: 1, z: '[h]:mm' }],
  ]);
  const bytes = write(
    { SheetNames: ['a'], Sheets: { a: cells }, Workbook: { WBProps: { date1904: true } } },
    { bookType: 'xlsx', type: 'buffer' },
  );
  expect((await built(bytes, '', { keepInvalid: true })).notices[0]).toMatchObject({
    t_d_inuse: '2026-03-02',
    t_op_hh_fr: '08:00',
    t_op_hh_to: '24:00',
  });
});

describe('rows', () => {
  const toEstremoz = first.replace(`Évoramonte;38°46'19"N;7°42'58"W`, `Estremoz;38°50'31"N;7°35'32"W`);
  const flags = { dates: 'dmy' };

  test('that share an identity are one notice, and identical ones count once', async () => {
    const result = await built(links(first, toEstremoz, first), LINKS_MAPPING, flags);
    expect(result.notices.map(({ ANTENNA }) => ANTENNA.length)).toEqual([2]);
    expect(result.rows).toEqual({ total: 3, written: 1, merged: 1, duplicate: 1, filtered: 0, refused: 0 });
  });

  test.each([
    [
      'another power',
      first.replace(';28;38,5', ';31;38,5'),
      'row-conflict t_pwr_ant J3',
      { power: 'highest' },
      { ANTENNA: [{ t_pwr_ant: '+1' }] },
    ],
    [
      'another date',
      toEstremoz.replace('02/03', '01/02'),
      'row-conflict t_d_inuse B3',
      { t_d_inuse: 'earliest' },
      { t_d_inuse: '2026-02-01' },
    ],
  ])('with %s are refused, unless the mapping chooses', async (_, second, error, prefer, chosen) => {
    expect(await built(links(first, second), LINKS_MAPPING, flags)).toMatchObject({
      errors: [error],
      notices: [],
      rows: { refused: 2 },
    });
    expect((await built(links(first, second), LINKS_MAPPING, { ...flags, prefer })).notices).toMatchObject([chosen]);
  });

  test.each([
    [first.replace(`38°46'19"N;7°42'58"W`, `38°34'17"N;7°54'32"W`), 'row-conflict t_long P2'],
    [first.replace(`38°34'17"`, `38°34'60"`), 'invalid-coordinate t_lat F2'],
    [first.replace(';H;', ';;'), 'missing-item t_polar M2'],
    [`${first};1`, 'unmatched-row A2'],
  ])('have one error at one cell: %s', async (line, error) => {
    expect(await built(links(line, ...rest), LINKS_MAPPING)).toMatchObject({
      errors: [error],
      rows: { written: 5, refused: 1 },
    });
  });

  test('can be filtered, and what no column gives is listed once', async () => {
    const result = await built(
      LINKS,
      `${LINKS_MAPPING.replace('  t_addr_code: A\n', '')}filter: { column: Polarization, is: v }`,
    );
    expect(result).toMatchObject({ errors: ['missing-item t_addr_code'], rows: { filtered: 2, refused: 4 } });
    expect(result.findings[0].message).toContain('4 rows, and no column gives it. Add --set t_addr_code=VALUE');
  });
});

test('a link’s reverse direction takes no frequency or power unasked', async () => {
  const flags = { dates: 'dmy', also: ['reverse'] };
  const asked = await built(links(first), LINKS_MAPPING, flags);
  expect(asked.findings.map(({ message }) => /--set (\S+)=/.exec(message)?.[1])).toContain('reverse.t_freq_assgn');
  const whole = await built(links(first), LINKS_MAPPING, {
    ...flags,
    symmetric: true,
    set: { 'reverse.t_freq_assgn': '6286.19' },
  });
  expect(whole.notices[1]).toEqual({ ...clean.notices[1], t_adm_ref_id: 'MW-0101-R' });
});

const BASE = `items: { t_adm: POR, t_notice_type: T12, t_stn_cls: FB, emission: 11K0F3E, t_d_inuse: 2026-03-02, t_op_hh_fr: "00:00", t_op_hh_to: "24:00",
  t_addr_code: A, t_ant_dir: ND, t_pwr_eiv: E, t_pwr_dbw: 12, rx.t_radius: 25, rx.t_lat: 38.5, rx.t_long: -7.9, `;

test('joins, parts, a hashed reference, and the T13 of a T12', async () => {
  const yaml = `${BASE} t_freq_assgn: { column: tx }, t13.t_freq_assgn: { column: rx }, t13.t_pwr_dbw: 7, t_site_name: { column: s.name },
    t_lat: { parts: [s.d, s.m, s.s, s.h] }, t_long: { column: s.lon }, t_adm_ref_id: { template: "v-{site}-{hash:4}", hash: [tx] } }
join: { sheet: Sites, column: site, equals: id, as: s }`;
  const sites = sheet('Sites', ['id', 'name', 'd', 'm', 's', 'h', 'lon'], ['07', 'EVORA', 38, 34, 17.4, 'N', -7.9]);
  const stations = (tx) => sheet('Stations', ['site', 'tx', 'rx'], [7, tx, 163.85], [8, 168.5, 163.9]);
  const { notices, errors } = await built([stations(168.45), sites], yaml);
  expect(errors).toContain('unmatched-row Stations!A3');
  expect(notices).toMatchObject([
    { t_adm_ref_id: expect.stringMatching(/^V-7-\w{4}$/), t_lat: '+383417', t_site_name: 'EVORA' },
    {
      t_notice_type: 'T13',
      t_prov: 'RR11.9',
      t_stn_cls: 'ML',
      t_freq_assgn: '163.85',
      ANTENNA: [{ t_pwr_dbw: '7', TX_STATION: [{ t_radius: '25' }] }],
    },
  ]);
  expect((await built([stations('168,4500'), sites], yaml)).notices).toEqual(notices);
});

test('a workbook of sections is joined on the reference', async () => {
  const notices = sheet(
    'NOTICE',
    ['t_adm_ref_id', 't_freq_assgn', 't_site_name', 't_lat', 't_long'],
    ['A', 168.45, 'EVORA', '+383417', '-0075432'],
  );
  const receivers = sheet(
    'RX STATION',
    ['t_adm_ref_id', 't_geo_type', 't_lat', 't_long'],
    ['A', 'MULTIPOINT', '+383000', '-0075000'],
    ['A', 'MULTIPOINT', '+384000', '-0074000'],
    ['B', 'ZONE'],
  );
  const result = await built(
    [notices, receivers, sheet('TAIL', ['t_num_notices'], [2])],
    `${BASE.replace(/rx\..*/, '')} }`,
  );
  expect(result.notices[0].ANTENNA).toMatchObject([
    { RX_STATION: [{ POINT: [{ t_lat: '+383000' }, { t_lat: '+384000' }] }] },
  ]);
  expect(result.findings.map(({ rule, cell }) => `${rule} ${cell}`)).toEqual([
    'tail-count TAIL!A2',
    'unmatched-row RX STATION!A4',
  ]);
  expect(result.rows).toMatchObject({ total: 4, refused: 1 });
});

test('a mapping is written as it is read', () => {
  const mapping = readMapping(LINKS_MAPPING);
  expect(readMapping(writeMapping(mapping))).toEqual(mapping);
});

test.each([
  ['items:\n  t_freq_asgn: 1', 'Did you mean t_freq_assgn?'],
  ['items:\n  t_lat:\n    colum: a', 'line 3, “items > t_lat > colum” is not a setting'],
  ['items: [', 'not valid YAML'],
  ['version: 2', 'from a later fxmkit'],
  ['items:\n  t_lat: { column: Latitud }', 'Did you mean “Latitude”?'],
  ['items:\n  t_pwr_ant: { column: Site, unit: MW }', '“MW” is not a value'],
])('a faulty mapping is refused: %j', (yaml, message) => {
  const { fxm } = workspace({ 'a.csv': LINKS, 'm.yaml': yaml });
  expect(fxm('build a.csv --map m.yaml -o o.txt')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
});

test('the command proposes a mapping, writes what is valid, splits it, and returns the rows reviewed', async () => {
  const { fxm, json, get, list } = workspace({
    'a.csv': LINKS.replace(`38°34'17"`, `38°34'77"`),
    'm.yaml': LINKS_MAPPING,
  });
  expect(json('map a.csv -o p.yaml').missing).toEqual(expect.arrayContaining(['t_adm', 't_emi_cls', 't_addr_code']));
  expect(readMapping(get('p.yaml', 'utf8')).items).toMatchObject({
    t_freq_assgn: { unit: 'GHz' },
    'rx.t_lat': { column: ['Far latitude'] },
    t_pwr_ant: { unit: 'dBm' },
  });
  expect(fxm('build a.csv --map m.yaml -o o.txt --split 3 --review r.xlsx').status).toBe(1);
  expect(json('check o-1.txt o-2.txt').files).toMatchObject([
    { notices: 3, errors: 0 },
    { notices: 2, errors: 0 },
  ]);
  expect((await built(get('r.xlsx', null), LINKS_MAPPING)).tables[0].rows[0].cells.slice(-2)).toEqual([
    'refused',
    expect.stringContaining('F2: t_lat'),
  ]);
  fxm('build a.csv --map m.yaml -o k.txt --keep-invalid --split band');
  expect(list()).toContain('k-SHF.txt');
  expect(json('check k-SHF.txt').files[0]).toMatchObject({
    notices: 6,
    findings: expect.arrayContaining([expect.objectContaining({ key: 't_lat' })]),
  });
});

test('a unit or a hemisphere in a header or a number format is not passed over', async () => {
  const cells = utils.aoa_to_sheet([
    ['Freq (kHz)', 't_hgt_agl', 't_long'],
    [6034, { t: 'n', v: 100, z: '0 "ft"' }, { t: 'n', v: 7.5, z: '0.0000"°W"' }],
  ]);
  const bytes = write({ SheetNames: ['T11'], Sheets: { T11: cells } }, { bookType: 'xlsx', type: 'buffer' });
  const { notices } = await built(bytes, '', { keepInvalid: true, column: { t_freq_assgn: 'Freq (kHz)' } });
  expect(notices).toMatchObject([{ t_freq_assgn: '6.034', t_long: '-0073000', ANTENNA: [{ t_hgt_agl: '+30.48' }] }]);
});

test('a second sheet with nearly the same columns is not passed over', async () => {
  const south = sheet('South', rows[0].with(12, 'Polarisation'), rows[2]);
  await expect(built([sheet('North', rows[0], rows[1]), south], LINKS_MAPPING)).rejects.toMatchObject({
    id: 'refusal.several-sheets',
  });
});

test('rows that disagree leave a mark that stops their notice, if it is written all the same', async () => {
  const { notices } = await built(links(first, first.replace(';28;38,5', ';31;38,5')), LINKS_MAPPING, {
    dates: 'dmy',
    keepInvalid: true,
  });
  expect(notices[0].t_unresolved).toBe('row-conflict.power t_pwr_ant J3');
});

test('so does any error that the written values would not show', async () => {
  const table = `${LINKS.split(/\r?\n/)[0]};In\n${first};furlongs\n`;
  const mapping = LINKS_MAPPING.replace('unit: dBm', 'unit-column: In');
  const { notices } = await built(table, mapping, { dates: 'dmy', keepInvalid: true });
  expect(notices[0].t_unresolved).toBe('unreadable-cell.unit-column t_pwr_ant J2');
});

test('a column of coordinates is read in one way by every key that names it', async () => {
  const mapping = `items:
  t_notice_type: T12
  t_lat: { column: Lat, hemisphere: S }
  t_long: { column: Lon, hemisphere: W, digits: dd.mm }
  rx.t_lat: { column: Lat }
  rx.t_long: { column: lon }`;
  const { notices } = await built('Lat,Lon\n33.45,70.40\n', mapping, { keepInvalid: true });
  expect(notices[0].ANTENNA[0].RX_STATION).toMatchObject([{ t_lat: '-332700', t_long: '-0704000' }]);
});
