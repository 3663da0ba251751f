import { expect, test } from 'vitest';
import { numberReadings } from '../../src/base/number.ts';
import { read, write } from '../../src/frontends/library/index.ts';
import { EXAMPLES, exampleText } from '../../src/notice/fxm/examples.ts';
import { verdicts } from '../support/engine.ts';
import { mendedText } from '../support/repair.ts';
import { vary } from '../support/variation.ts';

const base = exampleText([EXAMPLES['t12-base']]);
const varied = (name, changes, edition) => exampleText([vary(name, changes)], edition);

test.each([
  ['markup round the file', `<pre>\n<br>\n${base}<br>\n`, ['warning outside-text']],
  ['a section of its own with a full stop', base.replace('<ANTENNA>', '<MY.DATA>\na=1\n</MY.DATA>\n<ANTENNA>'), []],
  ['a year that is a slip', varied('t12-base', 'd_inuse=0110-12-20'), ['warning unusual-value t_d_inuse']],
  ['a placeholder as administration', base.replace('t_adm=POR', 't_adm=XYZ'), ['error unknown-administration t_adm']],
  [
    'a forbidden item in the wrong section',
    exampleText([{ ...EXAMPLES.withdraw, t_pwr_ant: '+3' }]),
    ['error forbidden-item t_pwr_ant'],
  ],
  [
    'no provision to tell the edition by',
    varied('t11-link', '-prov coord.coord_prov=S9.18'),
    ['error missing-item t_prov'],
  ],
  [
    'a platform without its nature',
    varied('t11-link', 'freq_assgn=6480 -nat_srv d_inuse=2030-01-01'),
    ['error missing-item t_nat_srv'],
  ],
])('%s is one fault or none', async (_, text, expected) => {
  expect(await verdicts(text)).toEqual(expected);
});

test('safe fixes keep a damaged tag, and a character set that they cannot read', async () => {
  for (const text of [base.replace('<HEAD>\n', '<HEAD>'), base.replace('<HEAD>', '<HEAD>\nt_char_set=ISO-8859-2')])
    expect(await mendedText(text, false)).toBe(text);
});

test('a raised comma is as ambiguous as a comma', () => {
  expect(numberReadings("165'025")).toEqual(['165.025', '165025']);
});

test('a file that has lost its TAIL does not gain a count by being read and written', async () => {
  expect(await verdicts(write(await read(base.replace(/<TAIL>.*/s, ''))))).toEqual([
    'error missing-item t_num_notices',
  ]);
});
