import fc from 'fast-check';
import { EXAMPLE_NAMES, EXAMPLES } from '../../src/notice/fxm/examples.ts';

export const someExamples = fc
  .shuffledSubarray(EXAMPLE_NAMES, { minLength: 1, maxLength: 4 })
  .map((names) => names.map((name) => EXAMPLES[name]));

/** Any text that a line can hold. Letters that could pair up as UTF-8 are left out. */
export const lineValue = fc
  .string({ unit: fc.constantFrom(...'aZ09 =<>/&"\'#;,.+-@[]{}\\éÑü'), maxLength: 14 })
  .map((text) => text.trim());

const ownKey = fc.constantFrom(
  'licence',
  'My Key',
  '1st',
  'FOO',
  'a@b',
  'x@azm010',
  '__proto__',
  'entry',
  'section',
  'ANTENNA',
  'clé',
  't_unknown',
);
const ownKeys = fc.dictionary(ownKey, fc.oneof(lineValue, fc.array(lineValue, { minLength: 2, maxLength: 3 })), {
  maxKeys: 3,
});
const ownSections = fc.dictionary(
  fc.constantFrom('BILLING', 'MY NOTES', 'ÉTAT', 'T_X'),
  fc.array(ownKeys, { minLength: 1, maxLength: 2 }),
  { maxKeys: 2 },
);
const own = fc.tuple(ownKeys, ownSections).map(([keys, sections]) => ({ ...keys, ...sections }));

const foreign = fc.constant({
  t_notice_type: 'T01',
  t_erp_h_dbw: '30',
  ANT_HGT: [{ 't_eff_hgt@azm000': '10', 't_eff_hgt@azm010': '-5' }],
});
const decorated = fc
  .tuple(fc.oneof(fc.constantFrom(...Object.values(EXAMPLES)), foreign), own, lineValue)
  .map(([notice, extra, text]) => ({ ...extra, ...notice, t_remarks: text }));

export const anyFile = fc.record({
  head: own.map((extra) => ({ ...extra, t_adm: 'POR' })),
  notices: fc.array(decorated, { minLength: 1, maxLength: 3 }),
  other: own.map((extra) => ({ ...extra, kept: 'yes' })),
  tail: fc.constant({ t_num_notices: '7' }),
});
