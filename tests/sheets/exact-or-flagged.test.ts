import { utils, write } from '@e965/xlsx';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatCoordinate } from '../../src/base/coordinate.ts';
import { asAngle, asFormatted } from '../../src/sheets/number-format.ts';
import { CONSTANTS, outcomeOf } from '../support/inputs.ts';

// Known stations are written in every combination of spelling, unit, format, encoding and layout. Each must come
// back exact, or be flagged. A way of writing gives its columns, and each column's cell for a station.

/** Inland places in all four quarters of the world; two lie where a lost sign leads to a neighbour. */
// biome-ignore format: one line for each country
const COUNTRIES = [
  { adm: 'POR', lat: 39.5, lon: -8, page: 'windows-1252', name: 'Évora', written: 'Évora' },
  { adm: 'POL', lat: 51.7, lon: 19.4, page: 'windows-1250', name: 'Łęczyca', written: 'Leczyca' },
  { adm: 'RUS', lat: 55.7, lon: 37.6, page: 'windows-1251', name: 'Москва', written: 'Moskva' },
  { adm: 'B', lat: -15.8, lon: -47.9, page: 'windows-1252', name: 'Brasília', written: 'Brasília' },
  { adm: 'KEN', lat: -0.7, lon: 36.5, page: 'windows-1252', name: 'Naivasha', written: 'Naivasha' },
  { adm: 'G', lat: 52.2, lon: -0.6, page: 'windows-1252', name: 'Olney', written: 'Olney' },
];

const two = (number) => String(number).padStart(2, '0');
const number = (v, z) => ({ v, z });

function angleWays(name, [plus, minus], width) {
  const split = (seconds) => [
    Math.floor(Math.abs(seconds) / 3600),
    Math.floor(Math.abs(seconds) / 60) % 60,
    Math.abs(seconds) % 60,
  ];
  const letter = (seconds) => (seconds < 0 ? minus : plus);
  const sign = (seconds) => (seconds < 0 ? '-' : '');
  const spelled = (spell) => (seconds) => spell(...split(seconds), letter(seconds), sign(seconds));
  const size = (seconds) => Number((Math.abs(seconds) / 3600).toFixed(6));
  const word = { N: 'North', S: 'South', E: 'East', W: 'West' };
  const one = (cell, header = name) => ({ columns: [[header, cell]] });
  return [
    one((seconds) => Math.sign(seconds) * size(seconds)),
    one((seconds) => `${size(seconds)}${sign(seconds)}`),
    one((seconds) => `${letter(seconds)} ${size(seconds)}°`),
    one(spelled((d, m, s, l) => `${d}°${m}'${s}"${l}`)),
    one(spelled((d, m, s, l) => `${d}D${two(m)}'${two(s)}"${l}`)),
    one(spelled((d, m, s, l) => `${d}-${two(m)}-${two(s)}.2 ${l}`)),
    one(spelled((d, m, s, l) => `${d}${l}${two(m)}${two(s)}25`)),
    one(spelled((d, m, s, l) => `${d}° ${(m + s / 60).toFixed(3)}' ${word[l]}`)),
    one(spelled((d, m, s, _, minus) => `${minus || '+'}${String(d).padStart(width, '0')}${two(m)}${two(s)}`)),
    one(
      spelled((d, m, s, _, minus) => Number(`${minus}${d}${two(m)}${two(s)}`)),
      `${name} (ddmmss)`,
    ),
    one(
      spelled((d, m, s, _, minus) => Number(`${minus}${d}.${two(m)}${two(s)}`)),
      `${name} (DD.MMSS)`,
    ),
    one(size, (seconds) => `${name} ${word[letter(seconds)]}`),
    one(spelled((d, m, s) => `${d} ${m} ${s}`)),
    one((seconds) => number(size(seconds), `"${letter(seconds)} "0.0000`)),
    one((seconds) => number(Math.sign(seconds) * size(seconds), `0.00"°${plus}";0.00"°${minus}"`)),
    one((seconds) => number(Math.abs(seconds) / 86_400, `[h]"°"mm"'"ss"${letter(seconds)}"`)),
    one(spelled((d, m, s, l) => number(Number(`${d}${two(m)}${two(s)}`), `0"°"00"'"00"${l}"`))),
    {
      columns: [
        [name, size],
        [plus + minus, letter],
      ],
    },
    {
      isInParts: 3,
      columns: [
        ...['deg', 'min', 'sec'].map((part, n) => [`${name} ${part}`, (seconds) => split(seconds)[n]]),
        [`${name} dir`, letter],
      ],
    },
  ];
}

const scaledWays = (name, units) =>
  Object.entries(units).flatMap(([unit, convert]) => [
    { columns: [[`${name} (${unit})`, convert]] },
    { columns: [[name, (value) => `${convert(value)} ${unit}`]] },
    { columns: [[name, (value) => number(convert(value), `0.0" ${unit}"`)]] },
    {
      columns: [
        [name, convert],
        [`${name} unit`, () => unit],
      ],
    },
    // The mapping is last month's, and names another unit.
    { columns: [[`${name} (${unit})`, convert]], unit: Object.keys(units)[0] },
    {
      columns: [
        [name, convert],
        [`${name} unit`, () => unit],
      ],
      unit: Object.keys(units)[0],
    },
  ]);

const DAY = 86_400_000;
const WAYS = {
  t_lat: angleWays('Latitude', 'NS', 2),
  t_long: angleWays('Longitude', 'EW', 3),
  t_freq_assgn: [
    ...scaledWays('Frequency', { MHz: (hz) => hz / 1e6, kHz: (hz) => hz / 1e3, GHz: (hz) => hz / 1e9 }),
    { columns: [['Frequency', (hz) => number(hz, '0.0,," MHz"')]] },
  ],
  t_pwr_dbw: scaledWays('ERP', { dBW: (dbw) => dbw, dBm: (dbw) => dbw + 30, W: (dbw) => 10 ** (dbw / 10) }),
  t_hgt_agl: scaledWays('Height', { m: (feet) => Number((feet * 0.3048).toFixed(2)), ft: (feet) => feet }),
  t_d_inuse: [
    (date) => date,
    (date) => date.split('-').reverse().join('/'),
    (date) => date.replace(/(.*)-(.*)-(.*)/, '$2/$3/$1'),
    (date) => number(Date.parse(date) / DAY + 25_569, 'dd/mm/yyyy'),
    (date) => Date.parse(date) / DAY + 25_569,
    // Day first, as opened by a spreadsheet that expects the month first.
    (date) =>
      date.slice(8) > '12'
        ? date.split('-').reverse().join('/')
        : number(Date.parse(date.replace(/-(.*)-(.*)/, '-$2-$1')) / DAY + 25_569, 'mm/dd/yyyy'),
  ].map((cell) => ({ columns: [['Start', cell]] })),
};

/** As a spreadsheet saves a cell as text: what it shows, but with all its digits. */
function asText(cell, { decimal, digits }) {
  const shown =
    typeof cell !== 'object'
      ? cell
      : /yy/.test(cell.z)
        ? new Date((cell.v - 25_569) * DAY).toISOString().slice(0, 10)
        : (asAngle(cell.v, cell.z) ?? asFormatted(cell.v, cell.z));
  const text = String(shown)
    .replace('\u2060', '')
    .replace(/(?<=\d)\.(?=\d)/g, decimal);
  return digits ? text.replace(/\d/g, (digit) => String.fromCharCode(0x660 + Number(digit))) : text;
}

function inCodePage(text, page) {
  const characters = new TextDecoder(page).decode(Uint8Array.from({ length: 256 }, (_, byte) => byte));
  return Uint8Array.from(text, (character) => characters.indexOf(character));
}

const asCsv =
  (saving) =>
  (rows, { page }) => {
    const cellOf = (cell, row) => (row[0] === 'Licence' ? cell : asText(cell, saving));
    const text = rows
      .map((row) => row.map((cell) => `"${cellOf(cell, row).replaceAll('"', '""')}"`).join(saving.separator))
      .join('\r\n');
    return saving.encoding === 'legacy' ? inCodePage(text, page) : Buffer.from(`\ufeff${text}`, saving.encoding);
  };
const asWorkbook = (bookType) => (rows) =>
  write(
    utils.book_new(
      utils.aoa_to_sheet(rows.map((row) => row.map((cell) => (typeof cell === 'object' ? { t: 'n', ...cell } : cell)))),
      'Stations',
    ),
    { bookType, type: 'buffer' },
  );

const SAVINGS = [
  asWorkbook('xlsx'),
  asWorkbook('xlsx'),
  asWorkbook('biff8'),
  asCsv({ separator: ',', decimal: '.', encoding: 'utf8' }),
  asCsv({ separator: ';', decimal: ',', encoding: 'legacy' }),
  asCsv({ separator: '\t', decimal: ',', encoding: 'utf16le' }),
  asCsv({ separator: ';', decimal: '.', encoding: 'utf8', digits: true }),
];
const LAYOUTS = [
  (header, rows) => [header, ...rows],
  (header, rows) => [['Licensed stations'], [], header, ...rows, [], ['Total', '', rows.length]],
  (header, rows) => [header, rows[0], [], header, ...rows.slice(1)],
  (header, rows) => [rows[0], header, ...rows.slice(1)],
];

const choiceOf = (list) => fc.noBias(fc.nat(list.length - 1));
const stations = fc.array(
  fc.noBias(
    fc.record({
      north: fc.integer({ min: -900, max: 900 }),
      east: fc.integer({ min: -900, max: 900 }),
      channel: fc.nat(79),
      t_pwr_dbw: fc.constantFrom(0, 10, 20),
      t_hgt_agl: fc.integer({ min: 20, max: 300 }),
      t_d_inuse: fc
        .tuple(fc.integer({ min: 1, max: 12 }), fc.integer({ min: 1, max: 28 }))
        .map((parts) => `2025-${parts.map(two).join('-')}`),
    }),
  ),
  { minLength: 2, maxLength: 4 },
);

test('a station comes back exact, or is flagged', async () => {
  const tally = { all: 0, exact: 0 };
  const ways = fc.record(Object.fromEntries(Object.entries(WAYS).map(([key, list]) => [key, choiceOf(list)])));
  const property = fc.asyncProperty(
    choiceOf(COUNTRIES),
    stations,
    ways,
    choiceOf(SAVINGS),
    choiceOf(LAYOUTS),
    async (place, given, chosen, saving, layout) => {
      const country = COUNTRIES[place];
      const known = given.map((one, n) => ({
        ...one,
        t_lat: Math.round(country.lat * 3600) + one.north,
        t_long: Math.round(country.lon * 3600) + one.east,
        t_freq_assgn: 165e6 + n * 1e6 + one.channel * 12_500,
      }));
      const used = Object.entries(chosen).map(([key, index]) => {
        const way = WAYS[key][index];
        return {
          key,
          ...way,
          headers: way.columns.map(([header]) => (typeof header === 'string' ? header : header(known[0][key]))),
        };
      });
      const rows = known.map((one, n) => [
        `L-${n}`,
        country.name,
        ...used.flatMap(({ key, columns }) => columns.map(([, cell]) => cell(one[key]))),
      ]);
      const bytes = SAVINGS[saving](
        LAYOUTS[layout](['Licence', 'Site', ...used.flatMap(({ headers }) => headers)], rows),
        country,
      );
      const items = used.map(({ key, headers, isInParts, unit }) => [
        key,
        isInParts ? { parts: headers.slice(0, isInParts) } : { column: headers[0], unit },
      ]);
      const { t_d_inuse: _, ...constants } = CONSTANTS;
      const { notices, findings } = await outcomeOf(bytes, {
        mapping: JSON.stringify({ items: Object.fromEntries(items) }),
        column: { t_adm_ref_id: 'Licence', t_site_name: 'Site' },
        set: {
          ...constants,
          t_adm: country.adm,
          t_notice_type: 'T12',
          emission: '11K0F3E',
          t_pwr_eiv: 'E',
          'rx.t_geo_type': 'ZONE',
          'rx.t_zone_id': country.adm,
        },
      });
      const flags = findings.filter(({ severity }) => severity !== 'info');
      for (const [n, one] of known.entries()) {
        const notice = notices.find(({ t_adm_ref_id }) => t_adm_ref_id === `L-${n}`);
        tally.all++;
        if (!notice) {
          expect(
            flags.some(({ severity, reference }) => severity === 'error' && (reference ?? `L-${n}`) === `L-${n}`),
          ).toBe(true);
          continue;
        }
        const [antenna] = notice.ANTENNA;
        const wrong = Object.entries({
          t_site_name: [notice.t_site_name, country.written],
          t_lat: [notice.t_lat, formatCoordinate(one.t_lat, 'latitude')],
          t_long: [notice.t_long, formatCoordinate(one.t_long, 'longitude')],
          t_freq_assgn: [Number(notice.t_freq_assgn), one.t_freq_assgn / 1e6],
          t_d_inuse: [notice.t_d_inuse, one.t_d_inuse],
          t_pwr_dbw: [Number(antenna.t_pwr_dbw), one.t_pwr_dbw],
          t_hgt_agl: [Number(antenna.t_hgt_agl), Number((one.t_hgt_agl * 0.3048).toFixed(2))],
        }).filter(([, [got, right]]) => got !== right);
        // Where every date was swapped, nothing in the file shows it.
        const isUnknowable =
          chosen.t_d_inuse === 5 &&
          known.slice(Number(layout === 3)).every(({ t_d_inuse }) => t_d_inuse.slice(8) <= '12');
        expect(
          wrong.filter(([key]) => !flags.some((flag) => flag.key === key) && !(key === 't_d_inuse' && isUnknowable)),
        ).toEqual([]);
        if (wrong.length === 0) tally.exact++;
      }
    },
  );
  await fc.assert(property, { numRuns: Number(process.env.FUZZ_RUNS ?? 600) });
  // To flag everything would pass too.
  console.info(`${tally.exact} of ${tally.all} stations came back exact`);
  expect(tally.exact / tally.all).toBeGreaterThan(0.4);
});
