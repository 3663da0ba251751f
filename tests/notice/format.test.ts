import fc from 'fast-check';
import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { check, read, write } from '../../src/frontends/library/index.ts';
import { EXAMPLES, exampleText } from '../../src/notice/fxm/examples.ts';
import { anyFile } from '../support/arbitraries.ts';
import { checked, fromLatin1, latin1, verdicts } from '../support/engine.ts';
import { vary } from '../support/variation.ts';

const CLEAN = exampleText([vary('t11-link', 'site_name=ÉVORA'), EXAMPLES['t12-base']]);
const FORMS = ['text', 'xml', 'json'];
const plain = (value) => JSON.parse(JSON.stringify(value));

describe.each(FORMS)('the %s form', (format) => {
  test('write then read is the identity, and writing settles', () =>
    fc.assert(
      fc.asyncProperty(anyFile, async (file) => {
        const bytes = write(file, { format });
        const back = await read(bytes);
        expect(plain(back)).toEqual(plain(file));
        expect(write(back, { format })).toEqual(bytes);
        expect(await read(zipSync({ 'a/b': bytes }))).toEqual(back);
      }),
    ));

  test('where the chunks fall makes no difference', () => {
    const bytes = write(
      { head: { t_adm: 'POR' }, notices: Array(12).fill(vary('t12-base', 'site_name=ÉVORA emi_cls=?')) },
      { format },
    );
    return fc.assert(
      fc.asyncProperty(fc.integer({ min: 1, max: 300 }), async (size) => {
        async function* chunks() {
          for (let start = 0; start < bytes.length; start += size) yield bytes.subarray(start, start + size);
        }
        expect(await checked(chunks())).toEqual(await checked(bytes));
      }),
      { numRuns: 15 },
    );
  });

  test('cut short anywhere, it is an error', () => {
    const bytes = write({ head: { t_adm: 'POR' }, notices: [EXAMPLES['t12-base']] }, { format });
    return fc.assert(
      fc.asyncProperty(
        fc.nat(bytes.length - 4),
        async (length) => (await checked(bytes.subarray(0, length))).errors > 0,
      ),
    );
  });
});

test('the text form is ISO-8859-1 with CRLF, in one order', async () => {
  const shuffled =
    '<head>\nT_ADM = por\n</head>\n<NOTICE>\n<COORDINATION>\nt_adm=E\n</COORDINATION>\nmine=é\nt_etry=POR\nt_chn_no=1\nt_action=add\n</NOTICE>\n';
  expect(
    fromLatin1(write({ ...(await read(shuffled)), tail: undefined }))
      .split('\r\n')
      .join(' '),
  ).toBe(
    '<HEAD> t_adm=POR </HEAD> <NOTICE> t_action=ADD t_chan_no=1 t_ctry=POR mine=é <COORD> t_adm=E </COORD> </NOTICE> <TAIL> t_num_notices=1 </TAIL> ',
  );
});

test('XML follows ITU’s spelling of indexed keys, and has no character set', () => {
  const xml = Buffer.from(
    write({ head: { t_char_set: 'ISO-8859-1' }, notices: [{ 't_eff_hgt@azm010': '5' }] }, { format: 'xml' }),
  ).toString();
  expect(xml).toContain('<t_eff_hgt azm="10">5</t_eff_hgt>');
  expect(xml).not.toContain('t_char_set');
});

test('a value that text cannot hold is refused, never changed', () => {
  expect(() => write({ notices: [{ t_site_name: 'A\nt_action=SUPPRESS' }] })).toThrow(/line break/);
  expect(() => write({ notices: [{ t_site_name: 'Œuf' }] })).toThrow(/ISO-8859-1/);
  expect(() => write({ notices: [{ t_site_name: 'Ã©' }] })).toThrow(/ISO-8859-1/);
  expect(() => write({ notices: [{ t_site_name: 'a\x01' }] }, { format: 'xml' })).toThrow(/control character/);
});

test('JSON may give its head, notices and tail in any order', async () => {
  const { head, notices, tail } = await read(CLEAN);
  expect(await verdicts(JSON.stringify({ tail, notices, head }))).toEqual([]);
});

test('JSON keeps a number’s digits and sees a repeated key', async () => {
  const json = '{"notices": [{"t_freq_assgn": 7.10, "t_action": "ADD", "t_action": "MODIFY"}]}';
  expect((await read(json)).notices).toEqual([{ t_action: ['ADD', 'MODIFY'], t_freq_assgn: '7.10' }]);
  await expect(read('{"version": 2, "notices": []}')).rejects.toThrow(/later fxmkit/);
});

test.each([
  ['CRLF', latin1(CLEAN.replaceAll('\n', '\r\n')), []],
  ['CR', latin1(CLEAN.replaceAll('\n', '\r')), []],
  ['no last line end', latin1(CLEAN.trimEnd()), []],
  ['blank lines and spaces', latin1(CLEAN.replaceAll('\n', ' \t\n\n').replaceAll('=', ' = ')), []],
  [
    'other letter case',
    latin1(CLEAN.replace(/^<.*>$/gm, (tag) => tag.toLowerCase()).replace(/^t_\w+/gm, (key) => key.toUpperCase())),
    [],
  ],
  ['UTF-8', Buffer.from(CLEAN), ['warning file-encoding']],
  ['decomposed UTF-8 with a mark', Buffer.from(`\ufeff${CLEAN.normalize('NFD')}`), ['warning file-encoding']],
  ['UTF-16', Buffer.from(`\ufeff${CLEAN}`, 'utf16le'), ['warning file-encoding']],
  ['unmarked big-endian UTF-16', Buffer.from(CLEAN, 'utf16le').swap16(), ['warning file-encoding']],
  ['indentation', latin1(CLEAN.replace(/^t_/gm, '\tt_')), ['warning indentation']],
  ['an e-mail round it', latin1(`Subject: a=b\n${CLEAN}Regards\n\x1a`), ['warning outside-text']],
])('saved with %s, it reads as a clean file', async (_, bytes, expected) => {
  expect(await verdicts(bytes)).toEqual(expected);
  expect(await read(bytes)).toEqual(await read(CLEAN));
});

test('a Windows-1252 dash is named, not mistaken', async () => {
  const { findings } = await checked(latin1(CLEAN.replace('ÉVORA', 'A\x96B')));
  expect(findings).toMatchObject([{ key: 't_site_name', message: expect.stringContaining('U+2013') }]);
});

test.each([
  ['</NOTICE>\n', 'NOTICE'],
  ['<NOTICE>\n', 'NOTICE'],
  ['</ANTENNA>\n', 'ANTENNA'],
  ['<ANTENNA>\n', 'ANTENNA'],
  ['</RX_STATION>\n', 'RX_STATION'],
  ['</HEAD>\n', 'HEAD'],
  ['<HEAD>\n', 'HEAD'],
  ['<TAIL>\n', 'TAIL'],
  ['</TAIL>\n', 'TAIL'],
])('without %j there is one finding, and the next notice is still checked', async (line, key) => {
  const text = CLEAN.replace(line, '').replace('t_emi_cls=F3E', 't_emi_cls=?');
  expect((await verdicts(text)).sort()).toEqual(['error invalid-emission t_emi_cls', `error unbalanced-tag ${key}`]);
  await expect(read(text)).rejects.toMatchObject({ code: 'damaged' });
});

test('two files pasted together are one fault', async () => {
  expect(await verdicts(CLEAN + exampleText([EXAMPLES['t11-hf']]))).toEqual(['error file-structure HEAD']);
});

test.each([
  ['', /it is empty/],
  ['%PDF-1.4\n', /PDF document/],
  ['{\\rtf1 text}', /Word/],
  [zipSync({ 'word/document.xml': new Uint8Array(1) }), /Word/],
  [zipSync({}), /no file in it/],
  [zipSync({ 'a.txt': latin1(CLEAN) }).subarray(0, 200), /damaged or cut short/],
  [zipSync({ 'a.txt': latin1(CLEAN) }, { level: 0 }).with(60, 88), /damaged or cut short/],
  [Uint8Array.from({ length: 900 }, (_, index) => (index * 7) % 256), /binary/],
  ['<!doctype html><p>', /web page/],
  ['Dear Sir,\nsee attached.', /no <HEAD>/],
  ['<?xml version="1.0"?><kml/>', /starts with <kml>/],
  ['<!DOCTYPE a [<!ENTITY b "c">]><ENOTICE>&b;</ENOTICE>', /entities/],
  ['[1, 2]', /no <HEAD>/],
  ['{"name": "x"}', /not in fxmkit’s form/],
])('bad input %# names its cause', async (source, cause) => {
  expect((await checked(source)).findings).toContainEqual(
    expect.objectContaining({ rule: 'unreadable-file', message: expect.stringMatching(cause) }),
  );
});

test('a zip whose two headers disagree on a flag, as those of release 1 do, is read', async () => {
  const zip = zipSync({ 'a.txt': latin1(CLEAN) });
  const directory = Buffer.from(zip).lastIndexOf('PK\x01\x02');
  expect(await read(zip.with(directory + 8, 8))).toEqual(await read(zip));
});

test('each member of a zip is a file of the report', async () => {
  const zip = zipSync({ 'a.txt': latin1(CLEAN), '__MACOSX/._a.txt': new Uint8Array(4), 'in/b.pdf': latin1('%PDF-1') });
  const { files } = await check(zip, { path: 'x.zip' });
  expect(files.map(({ path, notices, errors }) => [path, notices, errors])).toEqual([
    ['x.zip/a.txt', 2, 0],
    ['x.zip/in/b.pdf', 0, 1],
  ]);
});

test('a foreign notice is counted and said to be unchecked', async () => {
  const report = await check({ head: { t_adm: 'POR' }, notices: [{ t_notice_type: 'T03', t_anything: '1' }] });
  expect(report.files[0]).toMatchObject({
    notices: 1,
    errors: 0,
    findings: [{ rule: 'foreign-notice', severity: 'info' }],
  });
  expect(report.notChecked.join()).toContain('1 notice of other types');
});
