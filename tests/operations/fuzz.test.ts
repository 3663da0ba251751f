import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseCoordinate } from '../../src/base/coordinate.ts';
import { parseDate } from '../../src/base/date.ts';
import { Refusal } from '../../src/base/refusal.ts';
import { check, FxmError, read, write } from '../../src/frontends/library/index.ts';
import { writeDocument } from '../../src/notice/format/write.ts';
import { EXAMPLES, exampleText } from '../../src/notice/fxm/examples.ts';
import { convertCell } from '../../src/sheets/cells/convert.ts';
import { spellingAlone } from '../../src/sheets/cells/spelling.ts';
import { readMapping } from '../../src/sheets/mapping-reader.ts';
import { writeMapping } from '../../src/sheets/mapping-writer.ts';
import { slotOf } from '../../src/sheets/slots.ts';
import { checked, latin1, options } from '../support/engine.ts';
import { mendedText } from '../support/repair.ts';
import { built, LINKS, LINKS_MAPPING } from '../support/sheets.ts';

// Seeded mutations of good input. `npm run fuzz` runs many more than the usual tests do.
const RUNS = Number(process.env.FUZZ_RUNS ?? 200);
const FOREVER = 3_600_000;

// biome-ignore format: a list
const PIECES = [
  ...'\n\r\0\t =<>/"\'`,;.:+-#&*!|[]{}%@\\09eNW°éÃº\x85\xa0\ufeff’€', '\r\n', '<NOTICE>\n', '</NOTICE>\n', '<ANTENNA>\n', '</HEAD>\n', '<X>\n', 't_',
  '60', '999999999999999999999', '1e308', '__proto__', 'constructor', 'NaN', '- ', ': ', '{hash}', '  ',
];
const place = fc.noBias(fc.nat());
const mutation = fc.tuple(place, fc.nat(12), fc.oneof(fc.constantFrom('', ...PIECES), place));

/** Each mutation cuts a few characters, and puts in a piece or a stretch from elsewhere. */
const mutated = (...seeds) =>
  fc.tuple(fc.constantFrom(...seeds), fc.array(mutation, { minLength: 1, maxLength: 5 })).map(([seed, mutations]) =>
    mutations.reduce((text, [where, length, piece]) => {
      const at = where % (text.length + 1);
      const put = typeof piece === 'string' ? piece : text.substr(piece % (text.length + 1), piece % 60);
      return text.slice(0, at) + put + text.slice(at + (length % 3 === 0 ? 0 : length % Math.ceil(seed.length / 4)));
    }, seed),
  );

/** A refusal is an answer. Any other error is a crash. */
async function unlessRefused(work) {
  try {
    return await work();
  } catch (error) {
    if (error instanceof Refusal || error instanceof FxmError) return undefined;
    throw error;
  }
}

const fuzz = (name, arbitrary, holds, runs = RUNS, examples = []) =>
  test(
    name,
    () => fc.assert(fc.asyncProperty(arbitrary, holds), { numRuns: runs, examples: examples.map((one) => [one]) }),
    FOREVER,
  );

const texts = Object.values(EXAMPLES).map((notice) => exampleText([notice]));
const others = ['xml', 'json'].map((format) =>
  Buffer.from(write({ head: { t_adm: 'POR' }, notices: [EXAMPLES['t11-link']] }, { format })).toString(),
);

fuzz(
  'notice files are checked, and come back unchanged from every form',
  mutated(...texts, ...others),
  async (text) => {
    const bytes = text.length % 2 === 0 ? Buffer.from(text) : latin1(text);
    await unlessRefused(() => check(bytes));
    const file = await unlessRefused(() => read(bytes));
    for (const format of file ? ['text', 'xml', 'json'] : []) {
      const written = await unlessRefused(() => write(file, { format }));
      if (written) expect(await read(written), format).toEqual(file);
    }
  },
);

fuzz(
  'fixing settles',
  mutated(...texts),
  async (text) => {
    const once = await unlessRefused(() => mendedText(text, true));
    if (once !== undefined) expect(await mendedText(once, true)).toBe(once);
  },
  RUNS / 2,
);

for (const [key, isValid, ...seeds] of [
  [
    't_long',
    (text) => typeof parseCoordinate(text, 'longitude') === 'number',
    '-47.887169',
    '90-42-31.3 W',
    `14E56'04"`,
    '0123454W',
    '-0075432',
    '71° 26’ 22,5" O',
  ],
  [
    't_d_inuse',
    (text) => parseDate(text) > 0,
    '2026-03-02',
    '25/01/2026',
    '2 March 2026',
    '02032026',
    '3/17/2009 10:00 PM',
  ],
  ['t_freq_assgn', (text) => /^-?\d+(\.\d{1,6})?$/.test(text), '6034.15', '1 234,5 kHz', '6.2E3', '11,245.5'],
  ['t_pwr_ant', (text) => /^[+-]?(\d+\.?\d*|\.\d+)$/.test(text), '200 W', '-3,5 dBm', '+21.0'],
]) {
  fuzz(
    `${key}: a cell is refused, or gives a valid value that reads as itself`,
    mutated(...seeds),
    async (text) => {
      const convert = (cell) => convertCell(cell, slotOf(key), spellingAlone({}, false), options.reference.areas);
      const { value, note } = convert(text);
      if (value === undefined) expect(note).toBeDefined();
      else expect([isValid(value), convert(value).value]).toEqual([true, value]);
    },
    RUNS * 5,
  );
}

const MAPPING = `${LINKS_MAPPING.replace(/ *#.*\n/g, '').replace('{ column: Licence }', '{ template: "{Licence}-{hash:4}", hash: [Site] }')}filter: [{ column: Beamwidth, above: 1 }]\nprefer: { power: highest }\nalso: reverse\n`;

fuzz(
  'a mapping is refused, or builds and comes back unchanged',
  mutated(MAPPING),
  async (yaml) => {
    const mapping = await unlessRefused(() => readMapping(yaml));
    if (!mapping) return;
    const again = writeMapping(mapping);
    expect(writeMapping(readMapping(again))).toBe(again);
    await unlessRefused(() => built(LINKS, yaml));
  },
  RUNS / 2,
);

fuzz(
  'every row of a sheet is accounted for, and what is written is valid',
  mutated(LINKS),
  async (csv) => {
    const result = await unlessRefused(() => built(csv, LINKS_MAPPING));
    if (!result) return;
    expect(
      result.tables[0].rows.filter(({ outcome, findings }) => !outcome || (outcome === 'refused' && !findings?.length)),
    ).toEqual([]);
    if (result.written > 0) expect((await checked(writeDocument(result.document, 'text'))).errors).toBe(0);
  },
  RUNS / 2,
);
