import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatCoordinate } from '../../src/base/coordinate.ts';
import { addDays, formatDate } from '../../src/base/date.ts';
import { formatMegahertz } from '../../src/base/frequency.ts';
import { formatTime } from '../../src/base/time.ts';
import { fromObject } from '../../src/notice/format/json-form.ts';
import { EXAMPLES, exampleDocument } from '../../src/notice/fxm/examples.ts';
import { itemOfColumn } from '../../src/notice/lookup.ts';
import { NOTICE_TYPES } from '../../src/notice/types.ts';
import { formOf } from '../../src/paper/form.ts';
import { printBlank } from '../../src/paper/pdf.ts';
import { fromPaper, toPaper } from '../../src/paper/spelling.ts';
import { exported, fromLatin1, t } from '../support/engine.ts';

const upTo = (max, min = 0) => fc.integer({ min, max });
const pagesIn = (bytes) => fromLatin1(bytes).match(/\/Type \/Page\n/g).length;

test.each([
  ['t_long', upTo(648_000, -648_000).map((seconds) => formatCoordinate(seconds, 'longitude'))],
  ['t_lat', upTo(324_000, -324_000).map((seconds) => formatCoordinate(seconds, 'latitude'))],
  ['t_d_inuse', upTo(40_000).map((days) => formatDate(addDays(1950_01_01, days)))],
  ['t_op_hh_to', upTo(1440).map(formatTime)],
  ['t_traffic', upTo(999, 1).map(String)],
  [
    't_freq_assgn',
    fc.tuple(upTo(2_750_000, 1), upTo(5)).map(([digits, exponent]) => formatMegahertz(digits * 10 ** exponent)),
  ],
])('%s parses back from paper exactly when it is said to be exact', (key, values) => {
  const item = itemOfColumn(key);
  fc.assert(
    fc.property(values, (value) => {
      const { text, isExact } = toPaper(item, value);
      expect(fromPaper(item, text) === value).toBe(isExact);
    }),
  );
});

test.each([
  ['t_long', '-0123454', '0123454W'],
  ['t_lat', '+4523', '4523N'],
  ['t_d_inuse', '1999-01-02', '02011999'],
  ['t_band_pref', '4', '04'],
  ['t_freq_assgn', '28', '28000 kHz'],
  ['t_freq_assgn', '10500', '10500 MHz'],
  ['t_freq_assgn', '10500.1', '10.5001 GHz'],
])('%s=%s is %s on paper', (key, value, text) => {
  expect(toPaper(itemOfColumn(key), value)).toEqual({ text, isExact: true });
});

test('a form ticks, shades, and reports what it cannot hold', () => {
  const { panels, losses } = formOf(
    fromObject('NOTICE', { ...EXAMPLES['t11-link'], t_freq_assgn: '23026.55', licence: '7' }),
    undefined,
    false,
    undefined,
    t,
  );
  const box = (number) => panels.flatMap(({ boxes }) => boxes).find((one) => one.number === number);
  expect([box('1a'), box('1b'), box('9')]).toMatchObject([
    { text: '23.0266 GHz', isShaded: false },
    { isShaded: true },
    { ticks: [{ label: 'D', isTicked: true }, { isTicked: false }] },
  ]);
  expect(losses.map(({ id, args }) => `${id} ${args.key}`)).toEqual([
    'paper.left-out licence',
    'paper.inexact t_freq_assgn',
  ]);
});

test('a long notice goes on over continuation sheets, and each type has a blank form', async () => {
  const link = EXAMPLES['t11-link'];
  const pages = async (notice) => pagesIn((await exported(exampleDocument([notice]), 'pdf')).bytes);
  expect([
    await pages(link),
    await pages({ ...link, ANTENNA: Array(6).fill(link.ANTENNA[0]), t_remarks: 'word '.repeat(2000) }),
  ]).toEqual([1, expect.toSatisfy((count) => count > 3)]);
  for (const type of NOTICE_TYPES) expect(pagesIn(await printBlank(type, 'current', t))).toBeLessThanOrEqual(2);
});
