import { expect, test } from 'vitest';
import { readCatalogues } from '../../scripts/build-catalogues.ts';
import { readOutcomes } from '../../src/register/outcome-sheet.ts';
import { rulingOf } from '../../src/register/outcome-words.ts';
import { readSheets } from '../../src/sheets/read.ts';
import { options } from '../support/engine.ts';
import { encodedAs } from '../support/sheets.ts';

const outcomesOf = async (text, page?) =>
  readOutcomes(await readSheets(page ? encodedAs(text, page) : Buffer.from(text)), {}, options).map(
    (row) => row.decision ?? row.problem.id,
  );

// biome-ignore format: words that mean the same
const RESULTS = {
  record: ['Зарегистрировано', 'занесена в МСРЧ', 'благоприятное', 'Благоприятное заключение', '已登记', '合格', '审查结论合格', 'مؤاتية', 'مواتية', 'نتيجة مؤاتية', 'مُسجَّل'],
  return: ['возвращено', 'неблагоприятное', 'не благоприятное', 'Заключение неблагоприятное', '已退回', '不合格', '审查结论：不合格', 'غير مؤاتية', 'نتيجة غير مواتية', 'مُعاد', 'أُعيدت'],
  confirm: ['подтверждено', '已确认', 'مؤكَّد'],
};

test.each(Object.entries(RESULTS))('the words for %s', (ruling, words) => {
  expect(words.filter((word) => rulingOf(word) !== ruling)).toEqual([]);
});

test('the register’s own words for its statuses are results, in every language', async () => {
  for (const catalogue of (await readCatalogues()).values())
    expect([catalogue['status.recorded'], catalogue['status.returned']].map(rulingOf)).toEqual(['record', 'return']);
});

test('a denied word is never a recording or a confirmation, and a denied return is nothing', () => {
  const denied = (word) =>
    ['не ', 'не', 'нет, ', '不', '未', '非', '不予', 'غير ', 'لم ', 'ليست '].map((no) => no + word);
  for (const word of [...RESULTS.record, ...RESULTS.confirm].flatMap(denied))
    expect([undefined, 'return'], word).toContain(rulingOf(word));
  expect(RESULTS.return.flatMap(denied).filter(rulingOf)).toEqual([]);
  expect(['не зарегистрировано', '未登记', 'غير مسجل', '合格?', 'заключение'].filter(rulingOf)).toEqual([]);
});

// biome-ignore format: one line for each sheet
const SHEETS = [
  ['Номер;Ссылка;Заключение;Дата;Положение;Идентификатор МСЭ\n1;A-1;неблагоприятное;21.06.2026 г.;п. 11.37;126001\n', 'windows-1251', 'koi8-r'],
  ['序号,参考号,审查结论,日期,条款,国际电联编号\n1,A-1,不合格,2026年6月21日,第11.37款,１２６００１\n', 'gb18030'],
  ['المرجع,النتيجة,التاريخ,الحكم,معرف الاتحاد\nA-1,غير مؤاتية,21 يونيو 2026,الرقم 11.37,126001\n', 'windows-1256'],
  ['المرجع,النتيجة,التاريخ الهجري,التاريخ الميلادي,الحكم,معرف الاتحاد\nA-١,معاد,١٤٤٨/٠١/٠٦,٢٠٢٦/٠٦/٢١,١١٫٣٧,١٢٦٠٠١\n'],
];

test.each(SHEETS.flatMap(([text, ...pages]) => [undefined, ...pages].map((page) => [page ?? 'UTF-8', text, page])))(
  'a sheet in %s: %s',
  async (_, text, page) => {
    expect(await outcomesOf(text, page)).toMatchObject([
      { id: 'A-1', ruling: 'return', day: 2026_06_21, provision: '11.37', ituId: '126001' },
    ]);
  },
);

test('the shortest sheets are read in their code pages', async () => {
  for (const [text, page] of [
    ['Ссылка;Результат\nA;возвращено\n', 'koi8-r'],
    ['Ссылка;Результат\nA;возвращено\n', 'windows-1251'],
    ['编号,状态\nA,退回\n', 'gb18030'],
    ['المرجع,النتيجة\nA,معاد\n', 'windows-1256'],
  ])
    expect(await outcomesOf(text, page)).toMatchObject([{ ruling: 'return' }]);
});

test('a Hijri date is refused, and under another header is not passed over', async () => {
  expect(await outcomesOf('المرجع,النتيجة,التاريخ\nA,مسجل,1448-01-06\n')).toEqual(['unreadable-cell.hijri']);
  await expect(outcomesOf('المرجع,النتيجة,اليوم\nA,مسجل,٦ محرم ١٤٤٨\n')).rejects.toThrow(/outcome-date-header/);
});
