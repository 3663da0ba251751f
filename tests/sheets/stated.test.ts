import { expect, test } from 'vitest';
import { proposeMapping } from '../../src/frontends/library/index.ts';
import { asFormatted } from '../../src/sheets/number-format.ts';
import { CONSTANTS, outcomeOf } from '../support/inputs.ts';
import { built as builtSheet, LINKS, LINKS_MAPPING } from '../support/sheets.ts';

// What headers, titles and neighbouring columns say of a cell is obeyed or questioned, and ordinary ones stay quiet.

const BASE = {
  t_adm_ref_id: ['Licence', 'A1', 'A2'],
  t_site_name: ['Site', 'Alpha', 'Beta'],
  t_freq_assgn: ['Frequency (MHz)', 160.1, 160.2],
  emission: ['Emission', '16K0F3E', '16K0F3E'],
  t_pwr_dbw: ['ERP (dBW)', 12, 13],
  t_lat: ['Latitude', 40.5, 40.6],
  t_long: ['Longitude', -7.5, -7.6],
};
const KENYA = { t_long: ['Longitude', 36.5, 36.6] };
const SPAIN = { t_lat: ['Latitude', 41.5, 41.6] };

/** Each column is a header and its cells. Those whose key starts with `_` are not mapped. */
function csvOf(changed, edit = (rows) => rows) {
  const columns = Object.values({ ...BASE, ...changed });
  const rows = [0, 1, 2].map((row) => columns.map((cells) => cells[row] ?? cells[1]));
  return edit(rows)
    .map((cells) => `${cells.map((cell) => `"${String(cell).replaceAll('"', '""')}"`).join(';')}\n`)
    .join('');
}

async function built(changed, { t_adm = 'POR', edit, unit, dates } = {}) {
  const mapped = Object.entries({ ...BASE, ...changed }).filter(([key]) => !key.startsWith('_'));
  const column = Object.fromEntries(mapped.map(([key, [header]]) => [key, header]));
  const area = { 'rx.t_geo_type': 'CIRCLE', ...(column['rx.t_radius'] ? {} : { 'rx.t_radius': '20' }) };
  const outcome = await outcomeOf(csvOf(changed, edit), {
    column: { ...column, 'rx.t_lat': column.t_lat, 'rx.t_long': column.t_long },
    set: {
      ...CONSTANTS,
      ...(column.t_d_inuse && { t_d_inuse: undefined }),
      ...(column.t_op_hh_fr && { t_op_hh_fr: undefined }),
      ...area,
      t_adm,
      t_notice_type: 'T12',
      t_pwr_eiv: 'E',
    },
    unit,
    dates,
  });
  const valuesOf = (key) =>
    outcome.notices.map((notice) => JSON.stringify(notice).match(`"${key.replace('rx.', '')}":"([^"]*)`)?.[1]);
  return { ...outcome, valuesOf };
}

async function expectQuietly(key, values, ...table) {
  const { said, valuesOf } = await built(...table);
  expect({ said, values: valuesOf(key).slice(0, values.length) }).toEqual({ said: [], values });
}

const proposed = async (text) => Buffer.from((await proposeMapping(text, {})).output).toString();

test.each([
  ['Latitude (- for South)', '+003000'],
  ['Latitude (use - if S)', '+003000'],
  ['Latitude (+N/-S)', '+003000'],
  ['Latitude (N/S, +/-)', '+003000'],
  ['Latitude (decimal degrees, WGS84)', '+003000'],
  ['Latitude (-90 to +90)', '+003000'],
  ['Latitude (site A)', '+003000'],
  ['Latitude (Y)', '+003000'],
  ['Latitude (DD.dddd)', '+003000'],
  ['Latitud (grados decimales)', '+003000'],
  ['Latitude - South', '-003000'],
  ['Latitude (ºS)', '-003000'],
  ['Südliche Breite', '-003000'],
  ['Latitude (N negative)', '-003000'],
])('0.5 under %s is %s', (header, value) =>
  expectQuietly('t_lat', [value], { ...KENYA, t_lat: [header, 0.5] }, { t_adm: 'KEN' }),
);

test.each([
  ['Longitude (W is -)', '+0003000'],
  ['Longitud (E/O)', '+0003000'],
  ['Longitud (E o W)', '+0003000'],
  ['Länge (O)', '+0003000'],
  ['Longitude (E negative)', '-0003000'],
  ['Longitude (W+, E-)', '-0003000'],
  ['Longitud (ºW)', '-0003000'],
  ['Longitud (O)', '-0003000'],
  ['Long. O', '-0003000'],
  ['Westliche Länge', '-0003000'],
])('0.5 under %s is %s', (header, value) =>
  expectQuietly('t_long', [value], { ...SPAIN, t_long: [header, 0.5] }, { t_adm: 'E' }),
);

test.each([
  ['LU/LS', 'LS', 'LU'],
  ['Полушарие', 'ю.ш.', 'с.ш.'],
  ['Lat sign', '-', '+'],
  ['Lat sign', -1, 1],
  ['South', 'Y', 'N'],
  ['Hemisphere', 'SE', 'NE'],
])('a column %s of %s and %s gives the hemisphere', (...column) =>
  expectQuietly('t_lat', ['-003000', '+003000'], { ...KENYA, t_lat: ['Latitude', 0.5], _: column }, { t_adm: 'KEN' }),
);

test.each([
  ['Direction', 'SW', 'NE'],
  ['Call sign', '-', '-'],
  ['Sectors', 1, 1],
  ['TX', 1, 0],
  ['Receiver', 'Y', 'N'],
  ['Bandwidth unit', 'kHz', 'kHz'],
  ['Distance unit', 'km', 'mi'],
  ['Datum', '2 марта 2026 г.', '01.02.1942'],
])('a column %s of %s and %s changes nothing', (...column) =>
  expectQuietly('t_lat', ['+403000', '+403600'], { t_hgt_agl: ['Antenna height', 30], _: column }),
);

test.each([
  ['t_pwr_dbw', 'ERP [dB(W)]', 14, '14'],
  ['t_pwr_dbw', 'ERP (dB W)', 14, '14'],
  ['t_pwr_dbw', 'ERP (dBkW)', -16, '+14'],
  ['t_pwr_dbw', 'ERP dB(kW)', -16, '+14'],
  ['t_pwr_dbw', 'ERP dB(mW)', 44, '+14'],
  ['t_pwr_dbw', 'ERP (dB re 1 mW)', 44, '+14'],
  ['t_pwr_dbw', 'ЭИМ, дБВт', 14, '14'],
  ['t_pwr_dbw', 'ЭИМ, дБм', 44, '+14'],
  ['t_pwr_dbw', 'ERP (max)', 14, '14'],
  ['t_freq_assgn', 'Frequency (Tx)', 160.1, '160.1'],
  ['t_hgt_agl', "Antenna height (')", 100, '+30.48'],
  ['t_hgt_agl', 'Antenna height (above ground level)', 100, '100'],
  ['rx.t_radius', 'Rayon (milles marins)', 25, '46.3'],
  ['rx.t_radius', 'Radius (Seemeilen)', 25, '46.3'],
  ['rx.t_radius', 'Radius (mtrs)', 2500, '2.5'],
  ['t_lat', 'Latitude (ГГ.ММСС)', 40.453, '+404530'],
  ['t_lat', 'Latitude (deg.minsec)', 40.453, '+404530'],
  ['t_lat', `Latitude (°.'")`, 40.453, '+404530'],
  ['t_lat', 'Latitude (grados.minutos)', 40.45, '+404500'],
  ['t_d_inuse', 'Start', '16.03.2026 г.', '2026-03-16'],
  ['t_d_inuse', 'Start (DD/MM/YYYY)', '02/03/2026', '2026-03-02'],
  ['t_d_inuse', 'Start m/d/y', '02/03/2026', '2026-02-03'],
  ['t_d_inuse', 'Début (jj/mm/aaaa)', '02/03/2026', '2026-03-02'],
  ['t_d_inuse', 'Начало, ДД.ММ.ГГГГ', '02.03.2026', '2026-03-02'],
  ['t_d_inuse', 'Beginn (JJJJ-MM-TT)', '03/16/2026', '2026-03-16'],
  ['t_op_hh_fr', 'From (UTC, 24 h)', '08:00', '08:00'],
  ['t_op_hh_fr', 'From (UTC+0)', '08:00', '08:00'],
  ['t_hgt_agl', 'Height TX 10', 30, '30'],
  ['t_d_inuse', 'Start', '2026. 03. 02.', '2026-03-02'],
  ['t_d_inuse', 'Start', '2026年3月2日', '2026-03-02'],
  ['t_d_inuse', 'Start', '2 марта 2026 г.', '2026-03-02'],
])('%s under %s: %s is %s', (key, header, cell, value) => expectQuietly(key, [value], { [key]: [header, cell] }));

test.each([
  ['D', ['Breite', `52°31'12" N`], ['Länge', `13°24'18" O`], '+0132418'],
  ['HOL', ['Breedte', `52°11'12" NB`], ['Lengte', `5°24'18" OL`], '+0052418'],
  ['TUR', ['Enlem', `39°45'12"K`], ['Boylam', `32°24'18"D`], '+0322418'],
  ['CZE', ['Šířka', `50°05'12" s.š.`], ['Délka', `14°24'18" v.d.`], '+0142418'],
])('the letters of %s are read', (t_adm, t_lat, t_long, value) =>
  expectQuietly('t_long', [value], { t_lat, t_long }, { t_adm }),
);

test('a unit that a format has as a currency counts, and a currency does not', () => {
  expect(asFormatted(100, '#,##0 [$ft]')).toMatch(/^100 ft/);
  expect(asFormatted(100, '#,##0 [$Ft-40E]')).toBe(100);
});

test.each([
  [{ 'rx.t_radius': ['Raio (MN)', 25] }, '“MN”.*may be a unit'],
  [{ 'rx.t_radius': ['Радиус, миль', 25] }, '“миль”.*may be a unit'],
  [{ 'rx.t_radius': ['Radius (sm)', 25] }, '“sm”.*may be a unit'],
  [{ t_hgt_agl: ['Antenna height (dm)', 100] }, 'cannot be read in .dm'],
  [{ t_pwr_dbw: ['ERP (0.1 dBW)', 140] }, 'cannot be read in .0.1 dBW'],
  [{ t_pwr_dbw: ['ERP', 14], _a: ['Power', 10], _b: ['Note', 'x'], _c: ['Power unit', 'W'] }, 'may give its units'],
  [{ t_hgt_agl: ['Height x10 m', 3.5] }, 'cannot be read in .x10'],
  [{ t_pwr_dbw: ['ERP x0.1 W', 50] }, 'cannot be read in .x0.1'],
  [{ t_pwr_dbw: ['ERP in 0.1 dBW', 140] }, 'cannot be read in .0.1 dBW'],
  [{ t_pwr_dbw: ['ERP in tenths of a watt', 50] }, 'cannot be read in .tenths'],
  ...['From (UTC+3)', 'Start GMT-05:00', 'From (MSK)', 'From (EST)'].map((header) => [
    { t_op_hh_fr: [header, '08:00'] },
    'counts another way',
  ]),
  [{ t_d_inuse: ['Start (DD/MM/YYYY)', '02/03/2026', '03/16/2026'] }, 'not a real date with the day first'],
  [{ t_lat: ['Latitude (grades)', 40.5] }, 'cannot be read in .grades'],
  [{ t_lat: ['Latitude (deg - S)', 40.5] }, 'says of signs is not understood'],
  [{ t_lat: ['Latitude (Lisboa)', 40.5] }, '“Lisboa”.*a datum'],
  [{ t_lat: ['Latitude (Bessel)', 40.5] }, 'ellipsoid Bessel'],
  [{ t_lat: ['LAT27', 40.5] }, 'datum NAD27'],
  [{ _: ['Bezugssystem', 'Potsdam'] }, 'datum DHDN'],
  [{ _: ['Ellipsoid', 'Krassovsky'] }, '“Krassovsky”'],
  [{ _: ['Układ', 1942] }, 'datum Pulkovo'],
  [{ t_long: ['Lon °', -7], _m: ["Lon '", 45], _s: ['Lon "', 30] }, 'further part'],
  [{ t_long: ['Longitude', -7], _m: ['', 45], _s: ['', 30] }, '“\\$H” seems to hold a further part'],
  [{ t_long: ['Lon1', -7], _m: ['Lon2', 45], _s: ['Lon3', 30] }, 'further part'],
  [{ t_long: ['Boylam Derece', -7], _m: ['Dakika', 45] }, 'further part'],
  [{ _: ['Режим', 'ПРД', 'ПРМ'] }, '“ПРМ”, so this row is a receiver'],
  [{ _: ['Kierunek', 'Nadawanie', 'Odbiór'] }, '“Odbiór”, so this row is a receiver'],
  [{ _: ['S/E', 'S', 'E'] }, '“E”, so this row is a receiver'],
  [{ _: ['Is transmitter', 'TRUE', 'FALSE'] }, '“FALSE”, so this row is a receiver'],
  ...['<Null>', '[NULL]', 'None', '(blank)'].map((name) => [{ t_site_name: ['Site', 'Alpha', name] }, 't_site_name']),
  [{ t_freq_assgn: ['Frequency (MHz)', '160.1-160.2', 160.3] }, 'is a range'],
  [{ t_hgt_agl: ['Antenna height (m)', '2026-05-12', 30] }, 'holds a date'],
])('%j is questioned', async (changed, cause) => {
  expect((await built(changed)).said.join('\n')).toMatch(new RegExp(cause));
});

test.each(['Power unit', 'PWR_UNIT', 'Unit of power', 'Unidad de potencia', 'Leistungseinheit', 'W/dBW', 'Ед. изм.'])(
  'a column of units is found under %s, though it stands apart',
  async (header) => {
    const table = {
      t_pwr_dbw: ['ERP', 10, 14],
      _: [header, ...(header === 'Ед. изм.' ? ['Вт', 'дБВт'] : ['W', 'dBW'])],
    };
    expect((await built(table, { unit: { t_pwr_dbw: 'W' } })).valuesOf('t_pwr_dbw')).toEqual(['+10', '+14']);
    expect(await proposed(csvOf(table))).toMatch(/t_pwr_dbw:.*unit-column/);
  },
);

test('an order of dates that contradicts the header wins, with a warning', async () => {
  const { said, valuesOf } = await built({ t_d_inuse: ['Start (MM/DD/YYYY)', '02/03/2026'] }, { dates: 'dmy' });
  expect([valuesOf('t_d_inuse')[0], said.join()]).toEqual(['2026-03-02', expect.stringMatching('says mdy')]);
});

const titled = (title) => ({ edit: (rows) => [[title], ...rows] });

test('a title is heeded where the headers are silent', async () => {
  const table = { t_lat: ['Latitude', 40.453], t_long: ['Longitude', -7.3], t_hgt_agl: ['Antenna height', 100] };
  const title = titled('Stations (coordinates in DD.MMSS, heights in feet)');
  await expectQuietly('t_lat', ['+404530'], table, title);
  await expectQuietly('t_hgt_agl', ['+30.48'], table, title);
  expect((await built({}, titled('Coordinates are in ED50'))).said.join()).toMatch('datum ED50');
  expect((await built({}, titled('All latitudes are south'))).said.join()).toMatch('says of signs');
});

test.each([
  'Frequency plan 400 kHz',
  'Stations in Tokyo',
  'Printed 16.03.2026 (dd.mm.yyyy)',
  'Ground altitudes in feet',
  'Coordinates converted from ED50 to WGS 84',
  'Datum: World Geodetic System 1984',
])('the title “%s” changes nothing', async (title) => {
  const table = { t_freq_assgn: ['Frequency', 160.1, 160.2], t_hgt_agl: ['Antenna height', 100] };
  const { notices, said } = await built(table, titled(title));
  expect({ notices, said }).toEqual({ notices: (await built(table)).notices, said: [] });
});

test.each([
  ['Note: antenna heights are in feet', true],
  ['Note: coordinates are in ED50', true],
  ['* Coordinates in DD.MMSS', true],
  ['Note: antenna heights are in metres', false],
  ['Note: coordinates are in WGS 84', false],
  ['Source: survey of the 400 kHz plan', false],
])('below the table, “%s” changes nothing; questioned: %s', async (note, isQuestioned) => {
  const table = { t_freq_assgn: ['Frequency', 160.1, 160.2], t_hgt_agl: ['Antenna height', 100] };
  const { notices, said } = await built(table, { edit: (rows) => [...rows, [note]] });
  expect(notices).toEqual((await built(table)).notices);
  expect(said.join().includes('a note below the table says')).toBe(isQuestioned);
});

const HOURS = { t_op_hh_fr: ['From', '08:00'] };
const HEIGHT = { t_hgt_agl: ['Antenna height', 100] };
const below = (...lines) => ({ edit: (rows) => [...rows, ...lines] });
const grouped = (name) => ({ edit: (rows) => [['Station', ...Array(6).fill(''), name], ...rows] });

test.each([
  ['a group’s name', HEIGHT, grouped('Above sea level'), 'counts another way'],
  ['a group’s time zone', HOURS, grouped('Hours (UTC+3)'), 'counts another way'],
  ['a title', HOURS, titled('All times are local'), 'counts another way'],
  ['a note on times', HOURS, below(['Note: times are local (UTC+1)']), 'counts another way'],
  ['a column of time zones', { ...HOURS, _: ['Time zone', 'UTC+3'] }, {}, 'counts another way'],
  ['a starred note', { t_hgt_agl: ['Antenna height*', 100] }, below(['* in feet']), 'a note below'],
  ['a short note with a signature', HEIGHT, below([''], ['', 'Heights in feet'], ['J. Silva']), 'a note below'],
  ['a datum that is not known', {}, below(['Datum: Camacupa']), 'a note below'],
])('%s is questioned, and no row is refused', async (_, table, around, cause) => {
  const { said, notices } = await built(table, around);
  expect([said.every((one) => one.includes(cause)), said.length > 0, notices.length]).toEqual([true, true, 2]);
});

test('a row of units may also name a datum and what a height is above', () => {
  const edit = (rows) => rows.toSpliced(1, 0, ['', '', 'MHz', '', 'dBW', 'WGS84', 'WGS84', 'ft AGL']);
  return expectQuietly('t_hgt_agl', ['+30.48'], HEIGHT, { edit });
});

test('a row of units is no station, and is obeyed', async () => {
  const edit = (rows) => rows.toSpliced(1, 0, ['', '', 'MHz', '', 'dBW', '°S', '°E']);
  await expectQuietly('t_lat', ['-003000'], { ...KENYA, t_lat: ['Latitude', 0.5] }, { t_adm: 'KEN', edit });
  const links = (text) => outcomeOf(text, { mapping: LINKS_MAPPING });
  const { notices, said } = await links(LINKS.replace('\n', '\n;;;-;;;;m;m;-;;;;;;;m;m\n'));
  expect({ notices, said }).toEqual({ notices: (await links(LINKS)).notices, said: [] });
});

test.each([
  ['(3 rows affected)'],
  ['(3 rows)'],
  ['3 rows selected.'],
  ['Source: ANACOM, 2026'],
  ['Source: ANACOM', '2026'],
  ['Sous-total', '', '', '', 25],
])('the last line %s is passed over and counted', async (...line) => {
  const { rows, said } = await built({}, { edit: (all) => [...all, line] });
  expect({ rows, said }).toMatchObject({ rows: { written: 2, filtered: 1 }, said: [] });
});

test('a station called Total is no total', async () => {
  const { rows } = await built({}, { edit: (all) => [...all, ['', 'Total Sines', 160.3, '16K0F3E', 12]] });
  expect(rows).toMatchObject({ written: 2, filtered: 0, refused: 1 });
});

test.each([
  [{ t_hgt_agl: ['Antenna height (cm)', 300] }, /t_hgt_agl:.*unit: "\?"/],
  [{ t_freq_assgn: ['Frequency (MHz)', '160.1/164.7', 160.2] }, /t_freq_assgn:.*Frequency/],
  [{ t_hgt_agl: ['Antenna height (m)', '#REF!'] }, /t_hgt_agl:.*column: "\?"/],
  [{ t_freq_assgn: ['Fréq. Em (MHz)', 160.1, 160.2], _: ['Fréq. Réc (MHz)', 164.7, 164.8] }, /t_freq_assgn:.*Fréq. Em/],
  [{ t_adm_ref_id: ['N° liaison', 'FH1', 'FH2'] }, /t_adm_ref_id:.*column: N° liaison/],
  [
    { t_adm_ref_id: ['Licence ID', 11, 12], t_freq_assgn: ['Ref Frequency (MHz)', 160, 161] },
    /t_adm_ref_id:.*Licence ID/,
  ],
  [{ _: ['Radio (millas náuticas)', 25] }, /t_radius:.*Radio.*unit: NM/],
  [
    { _a: ['Tx Height', 430, 490], _b: ['Rx Height', 120, 8], _c: ['Rx Ant Height', 15, 25] },
    /rx.altitude:.*Rx Height/,
  ],
  [{ _: ['S/E', 'S', 'E'] }, /filter:[^#]*S\/E[^#]*is-not:\W*E/],
  [{ _: ['Is transmitter', 'TRUE', 'FALSE'] }, /filter:[^#]*is-not:\W*FALSE/],
])('the proposal for %j has %s', async (changed, line) => {
  expect(await proposed(csvOf(changed))).toMatch(line);
});

test('a value for blank cells is in the unit that the header names', async () => {
  const mapping = 'items: { t_freq_assgn: { column: Frequency (kHz), value: 7100 } }';
  const { notices } = await builtSheet('Ref;Frequency (kHz)\nA;7050\nB;\n', mapping, { keepInvalid: true });
  expect(notices.map(({ t_freq_assgn }) => t_freq_assgn)).toEqual(['7.05', '7.1']);
});
