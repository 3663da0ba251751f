import { describe, expect, test } from 'vitest';
import { loadTranslator } from '../../src/node/catalogues.ts';
import { writeReview } from '../../src/sheets/write/review.ts';
import { built, LINKS, LINKS_MAPPING, sheet } from '../support/sheets.ts';

// Slips of the hand in a table, and what becomes of its rows.

const LINES = LINKS.trim().split('\n');
const withNotes = (...notes) => LINES.map((line, row) => `${line};${['Notes', ...notes][row] ?? ''}`).join('\n');
const inDecimals = (text) =>
  text.replace(/(\d+)°(\d+)'(\d+)"([NW])/g, (_, d, m, s, side) => `${side === 'W' ? '-' : ''}${d},${m}${s}`);

describe('quotation marks', () => {
  test.each([
    ['ditto marks', ['new', '"', '"'], '3'],
    ['an open quote and an inch mark', ['"new mast', '', '', 'dish 24"'], '2'],
  ])('rows do not vanish between %s', async (_, notes, row) => {
    for (const text of [withNotes(...notes), inDecimals(withNotes(...notes))])
      await expect(built(text, LINKS_MAPPING)).rejects.toMatchObject({
        phrase: { id: 'refusal.sheet-quote', args: { row } },
      });
  });

  test('a note of several lines is one cell', async () => {
    const { rows } = await built(
      withNotes('"new; 12; tall\nmast; 3\n"', '', '', '', '', '"last\nline"'),
      LINKS_MAPPING,
    );
    expect(rows).toMatchObject({ total: 6, written: 6 });
  });

  test('a stray one is named, and the headers are not blamed', async () => {
    await expect(built(LINKS.replace(';Évora;', ';"Alto" da Serra;'), LINKS_MAPPING)).rejects.toMatchObject({
      phrase: { id: 'refusal.sheet-quote', args: { row: '2' } },
    });
  });
});

describe('a review workbook that is built again', () => {
  const again = async (text, language = 'en') => {
    const first = await built(text, LINKS_MAPPING);
    return [first, await built(await writeReview(first.tables, loadTranslator(language, 'command')), LINKS_MAPPING)];
  };

  test.each([
    ['a value', LINKS.replace(';474;20', ';474;2;0')],
    ['a blank', withNotes().replace(';474;20', ';474;2;0')],
  ])('still refuses a row whose cells are shifted, and that ends in %s', async (_, text) => {
    const [first, second] = await again(text);
    expect([first.errors, second.errors]).toEqual([['unmatched-row A2'], ['unmatched-row Review!A2']]);
    expect(second.notices).toEqual(first.notices);
  });

  test.each(['en', 'fr', 'es', 'ru', 'ar', 'zh'])('in %s, passes over totals and notes as before', async (language) => {
    const [first, second] = await again(`${LINKS}Total;;;98\nSource: our own survey\n`, language);
    expect(first.rows).toMatchObject({ written: 6, filtered: 2 });
    expect(second.rows).toEqual(first.rows);
  });
});

test.each([
  [';474;', 'R2'],
  [';;20', 'Q2'],
  [';;', 'Q2'],
])('with the far heights %s, the want of an elevation angle is shown at %s', async (heights, cell) => {
  expect((await built(LINKS.replace(';474;20', heights), LINKS_MAPPING)).errors).toEqual([
    `missing-item t_elev ${cell}`,
  ]);
});

test.each([
  ['X;Y;Huso', '30', []],
  ['X;Y;Huso', '29', ['ambiguous-cell']],
  ['X;Y;Zone', '29T', ['ambiguous-cell']],
  ['X;Y;EPSG', '25829', ['ambiguous-cell']],
  ['X;Y;EPSG', '23030', ['ambiguous-cell']],
  ['X;Y;EPSG', '25830', []],
  ['X;Y;Zone', '7', []],
  ['X (UTM 29N);Y;Note', '', ['ambiguous-cell']],
])('against a mapping for zone 30, the columns %s with %j', async (header, cell, rules) => {
  const mapping =
    'grid: UTM 30N\nitems:\n  t_site_name: { column: Site }\n  easting: { column: $B }\n  northing: { column: Y }';
  const { findings } = await built(`Site;${header}\nA;440291;4474254;${cell}`, mapping);
  expect(
    findings.filter(({ key, rule }) => key === 't_long' && rule.endsWith('-cell')).map(({ rule }) => rule),
  ).toEqual(rules);
});

test('a note below a joined sheet is questioned too', async () => {
  const sheets = [
    sheet('Main', ['Ref', 'Site'], ['A', 'S1']),
    sheet('Sites', ['Id', 'Lat', 'Lon'], ['S1', 38.5, -7.9], ['Datum: ED50']),
  ];
  const items = 't_adm_ref_id: { column: Ref }, t_lat: { column: s.Lat }, t_long: { column: s.Lon }';
  const { findings } = await built(
    sheets,
    `join: { sheet: Sites, column: Site, equals: Id, as: s }\nitems: { ${items} }`,
  );
  expect(findings.map(({ message }) => message).join()).toContain('a note below the table says “Datum: ED50”');
});
