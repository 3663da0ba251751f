import { readdirSync } from 'node:fs';
import { read } from '@e965/xlsx';
import fc from 'fast-check';
import { strFromU8, unzipSync } from 'fflate';
import { SaxesParser } from 'saxes';
import { expect, test } from 'vitest';
import { readAsWritten } from '../../src/check/read-notice.ts';
import { loadTranslator } from '../../src/node/catalogues.ts';
import { ALL_EXAMPLES } from '../../src/notice/examples.ts';
import { documentOf } from '../../src/notice/format/document.ts';
import { fromObject } from '../../src/notice/format/json-form.ts';
import { writeDocument } from '../../src/notice/format/write.ts';
import { EXAMPLES, exampleDocument } from '../../src/notice/fxm/examples.ts';
import { NOTICE_TYPES } from '../../src/notice/types.ts';
import { readSheets } from '../../src/sheets/read.ts';
import { legsOf, summaryRows } from '../../src/sheets/write/summary.ts';
import { writeTemplate } from '../../src/sheets/write/template.ts';
import { anyFile } from '../support/arbitraries.ts';
import { exported, fromLatin1, options, t } from '../support/engine.ts';
import { built, LINKS, LINKS_MAPPING } from '../support/sheets.ts';

const textOf = (document) => fromLatin1(writeDocument(document, 'text'));
const through = async (document, form) => built((await exported(document, form)).bytes, '', { keepInvalid: true });

test.each(['csv', 'xlsx'])('every type and action comes back from %s unchanged', async (form) => {
  const document = exampleDocument(Object.values(EXAMPLES));
  const back = await through(document, form);
  expect([back.findings, back.derived]).toEqual([[], []]);
  expect(textOf(back.document)).toBe(textOf(document));
});

test.each(['csv', 'xlsx'])('so does any file from %s, faulty values and own keys included', async (form) => {
  const odd = fc.constantFrom(
    '=1+1',
    "'x",
    'nan',
    '-',
    '007',
    '5,7914',
    '-4830',
    '03/04/2026',
    '1447-09-13',
    '_x0041_',
    '',
    '="a"',
    '@x',
  );
  await fc.assert(
    fc.asyncProperty(
      anyFile,
      odd,
      fc.constantFrom('t_lat', 't_freq_assgn', 't_d_inuse', 't_site_name'),
      async (file, value, key) => {
        const notices = file.notices.map((notice) => fromObject('NOTICE', { ...notice, [key]: [value, value] }));
        const document = { ...documentOf(fromObject('HEAD', file.head), notices), other: fromObject('', file.other) };
        expect(textOf((await through(document, form)).document)).toBe(textOf(document));
      },
    ),
    { numRuns: 60 },
  );
});

test('a formula stays text, and a coordinate stays as it is', async () => {
  const document = exampleDocument([{ ...EXAMPLES['t12-base'], t_site_name: '=1+1' }]);
  expect(strFromU8((await exported(document, 'csv')).bytes)).toContain(",'=1+1,POR,-0075432,+383417,");
  const cells = Object.values(read((await exported(document, 'xlsx')).bytes).Sheets.Notices);
  expect(cells.filter(({ v }) => v === '=1+1' || v === '-0075432').map(({ t, f }) => [t, f])).toEqual(
    Array(3).fill(['s', undefined]),
  );
});

test('the summary pairs the directions of a link, and a T12 with its T13', async () => {
  const notices = [
    ...(await built(LINKS, LINKS_MAPPING)).document.notices,
    ...exampleDocument([EXAMPLES['t13-receiver'], EXAMPLES['t12-base']]).notices,
  ];
  expect(
    [
      ...summaryRows(
        notices.flatMap((notice) => legsOf(readAsWritten(notice, options))),
        t,
      ),
    ]
      .slice(1)
      .map((row) => [row[0], row[7], row[10]]),
  ).toEqual([
    ['T11', 6034.15, 6286.19],
    ['T11', 12_765, 13_031],
    ['T11', 22_018.5, 23_026.5],
    ['T12 + T13', 168.45, 163.85],
  ]);
});

test('maps show sites, links and areas, and count what they cannot', async () => {
  const document = exampleDocument([
    { ...EXAMPLES['t11-link'], t_site_name: '<b>&' },
    EXAMPLES['t12-base'],
    EXAMPLES['t14-typical'],
  ]);
  const { bytes, losses } = await exported(document, 'geojson');
  const { features } = JSON.parse(strFromU8(bytes));
  expect(features.map(({ geometry }) => geometry.type)).toEqual(['Point', 'Point', 'LineString', 'Point', 'Polygon']);
  expect(features[0].geometry.coordinates).toEqual([-7.908889, 38.571389]);
  expect(losses).toEqual([{ id: 'export.unplaced', args: { count: 1 } }]);
  const texts = [];
  const parser = new SaxesParser();
  parser.on('text', (text) => texts.push(text));
  parser.write(strFromU8((await exported(document, 'kml')).bytes)).close();
  expect(texts).toContain('<b>&');
});

const OTHER_LANGUAGES = readdirSync('src/messages/catalogues')
  .map((file) => file.replace('.ts', ''))
  .filter((language) => language !== 'en');

test.each(OTHER_LANGUAGES)('a workbook written in %s comes back unchanged', async (language) => {
  const document = exampleDocument(Object.values(EXAMPLES));
  const back = await built((await exported(document, 'xlsx', loadTranslator(language, 'library'))).bytes);
  expect([back.findings, textOf(back.document)]).toEqual([[], textOf(document)]);
});

test.each(['en', ...OTHER_LANGUAGES].flatMap((language) => NOTICE_TYPES.map((type) => [type, language])))(
  'the template of %s in %s, filled in, builds',
  async (type, language) => {
    const bytes = await writeTemplate(type, 'current', options.reference, loadTranslator(language, 'library'));
    expect(strFromU8(unzipSync(bytes)['xl/worksheets/sheet1.xml'])).toContain('"ADD,MODIFY,SUPPRESS,WITHDRAW"');
    const [form, help] = await readSheets(bytes);
    const example = Object.values(ALL_EXAMPLES).find((notice) => notice.t_notice_type === type);
    const [{ rows }] = await readSheets((await exported(exampleDocument([example]), 'xlsx')).bytes);
    const valuesOf = (key) => rows.slice(1).flatMap((row) => row[rows[0].indexOf(key)] ?? []);
    const filled = form.rows[1].map((key) =>
      key === 't_notice_type' ? undefined : [...new Set(valuesOf(key))].join(' '),
    );
    const result = await built([{ ...form, rows: [...form.rows.slice(0, 2), filled] }, help]);
    expect(result.errors).toEqual([]);
    expect(result.notices).toEqual([example]);
  },
);
