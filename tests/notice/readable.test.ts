import { describe, expect, test } from 'vitest';
import { LIMITS } from '../../src/base/limits.ts';
import { read, write } from '../../src/frontends/library/index.ts';
import { fromObject } from '../../src/notice/format/json-form.ts';
import { NoticeWriter } from '../../src/notice/format/write.ts';
import { t } from '../support/engine.ts';

const fileOf = (notice) => ({ head: { t_adm: 'POR' }, notices: [notice] });
const nested = (depth) => (depth === 1 ? { own: ['a', 'b'] } : { [`OWN${depth}`]: [nested(depth - 1)] });
const remarks = (count, length) => Array(count).fill('x'.repeat(length));

function ofBytes(bytes) {
  const [each, rest] = [50_000, bytes - 'NOTICE'.length];
  const whole = Math.floor(rest / each);
  return { t_remarks: [...remarks(whole, each - 9), ...remarks(1, rest - whole * each - 9)] };
}

const LONGEST_VALUE = {
  text: LIMITS.lineBytes - 't_remarks='.length,
  xml: LIMITS.lineBytes,
  json: LIMITS.lineBytes - 2,
};

describe.each(['text', 'xml', 'json'])('as %s', (format) => {
  test.each([
    ['200,000 lines', LIMITS.noticeLines, (lines) => ({ t_remarks: remarks(lines - 1, 1) })],
    ['16 MiB', LIMITS.noticeBytes, ofBytes],
    ['32 levels', LIMITS.depth, nested],
    ['100,000 bytes', LONGEST_VALUE[format], (length) => ({ t_remarks: 'x'.repeat(length) })],
  ])('a notice at the limit of %s is read back, and one past it is not written', async (named, most, make) => {
    expect((await read(write(fileOf(make(most)), { format }))).notices).toEqual([make(most)]);
    expect(() => write(fileOf(make(most + 1)), { format })).toThrow(`limit of ${named}`);
  });

  test('so it is for the head, and for what stands outside the notices', () => {
    const long = 'x'.repeat(LIMITS.lineBytes + 1);
    for (const file of [{ head: { t_remarks: long } }, { other: { own: long } }, { other: { OWN: [{ own: long }] } }])
      expect(() => write({ ...fileOf({}), ...file }, { format })).toThrow('could not be read back');
  });
});

test.each([
  ['xml', '&'],
  ['json', '"'],
])('escapes count in %s', (format, character) => {
  expect(() => write(fileOf({ t_remarks: character.repeat(60_000) }), { format })).toThrow('100,000 bytes');
});

test('a JSON file stops at the limit of its reader', () => {
  let size = 0;
  const writer = new NoticeWriter('json', ({ length }) => {
    size += length;
  });
  const notice = fromObject('NOTICE', { t_remarks: remarks(10, 90_000) });
  expect(() => {
    for (let bytes = 0; bytes <= LIMITS.jsonBytes; bytes += 900_000) writer.section(notice);
  }).toThrow('limit.writtenJson');
  expect(LIMITS.jsonBytes - size).toSatisfy((room) => room >= 0 && room < 1e6);
});

test('an export names such a notice as left out, and writes the others', async () => {
  const chunks = [];
  const writer = new NoticeWriter('text', (bytes) => chunks.push(bytes), undefined, true);
  writer.section(fromObject('NOTICE', { t_adm_ref_id: 'LONG', t_remarks: 'Ж'.repeat(60_000) }));
  writer.section(fromObject('NOTICE', { t_adm_ref_id: 'SHORT' }));
  expect(writer.end().map((loss) => t(loss))).toEqual([expect.stringMatching(/^LONG is LEFT OUT.*100,000 bytes/)]);
  expect((await read(Buffer.concat(chunks))).notices).toEqual([{ t_adm_ref_id: 'SHORT' }]);
});
