import { describe, expect, test } from 'vitest';
import { built, LINKS, LINKS_MAPPING } from '../support/sheets.ts';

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
