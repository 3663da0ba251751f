import { expect, test } from 'vitest';
import { padded, widthOf } from '../../src/base/text-width.ts';
import { withDirections } from '../../src/messages/direction.ts';
import { languageOf } from '../../src/messages/language.ts';

test.each([
  ['es_MX.UTF-8', 'es'],
  ['fr-CA', 'fr'],
  ['zh_CN.GB18030', 'zh'],
  ['zh-Hans-CN', 'zh'],
  ['uk_UA:ru_RU', 'ru'],
  ['de-DE,de;q=0.9,ar;q=0.8,en;q=0.7', 'ar'],
  ['en;q=0.5, ru ; q=0.9', 'ru'],
  ['fr;q=0, de', 'en'],
  ['*', 'en'],
  ['C', 'en'],
  ['est', 'en'],
  [undefined, 'en'],
])('%s asks for %s', (wanted, language) => {
  expect(languageOf(wanted, ['ar', 'en', 'es', 'fr', 'ru', 'zh'])).toBe(language);
});

test('a text is as wide as a terminal shows it', () => {
  expect(['Évora', 'E\u0301vora', 'Частота', '频率 MHz', 'مُسجَّل'].map(widthOf)).toEqual([5, 5, 7, 8, 4]);
  expect(padded('频率', 6)).toBe('频率  ');
});

test('dates, signed figures and keys keep their direction within Arabic', () => {
  const marked = withDirections('قيمة t_pwr_ant هي -10 dBW، منذ 2026-03-02.');
  expect(marked.match(/\u200e[^\u200e\u200f]+\u200e/g).map((run) => run.slice(1, -1))).toEqual([
    't_pwr_ant',
    '-10 dBW',
    '2026-03-02',
  ]);
  expect(withDirections(marked)).toBe(marked);
  expect(withDirections('-10 dBW')).toBe('-10 dBW');
});
