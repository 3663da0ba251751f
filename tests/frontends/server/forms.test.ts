import { spawnSync } from 'node:child_process';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { partsOf } from '../../../src/frontends/server/form.ts';
import { HeldBytes, IN_MEMORY_BYTES, PIECE_BYTES } from '../../../src/frontends/server/held-bytes.ts';
import { jsonWithFiles } from '../../../src/frontends/server/json-with-files.ts';
import { Upload } from '../../../src/frontends/server/upload.ts';
import { workspace } from '../../support/command.ts';
import { fileOf, startServer } from '../../support/register.ts';
import { file } from './calls.ts';

const latin1 = (bytes) => Buffer.from(bytes).toString('latin1');
const part = (disposition, content, more = '') =>
  `--b\r\n${more}Content-Disposition: form-data; ${disposition}\r\n\r\n${content}\r\n`;

async function read(body, type = 'multipart/form-data; boundary=b') {
  const parts = await partsOf(Upload.of(Buffer.from(body, 'latin1')), type);
  return Promise.all(parts.map(async ({ name, filename, content }) => [name, filename, latin1(await content.bytes())]));
}

test('a form as .NET sends it: names without quotes, and a file without a filename', async () => {
  const { url } = await startServer();
  const body = [
    part('name=wanted', latin1(file), 'Content-Type: text/plain; charset=utf-8\r\n'),
    part("name=against; filename=old.txt; filename*=utf-8''old.txt", latin1(fileOf([]))),
    '--b--\r\n',
  ];
  const answer = await fetch(`${url}/api/plan`, {
    method: 'POST',
    body: Buffer.from(body.join(''), 'latin1'),
    headers: { 'content-type': 'multipart/form-data; boundary="b"' },
  });
  expect((await answer.json()).plan.notices).toMatchObject([{ t_site_name: 'ÉVORA' }]);
});

test.skipIf(spawnSync('curl', ['--version']).error).each(['file=@a.txt', 'file=<a.txt'])(
  'curl -F %s',
  async (field) => {
    const { url } = await startServer();
    const { folder } = workspace({ 'a.txt': file });
    const { stdout } = spawnSync('curl', ['-q', '--noproxy', '*', '-F', field, `${url}/api/fix`], { cwd: folder });
    expect(Buffer.from(JSON.parse(stdout).output, 'base64')).toEqual(Buffer.from(file));
  },
);

test('a second file is never passed over in silence', async () => {
  const { url } = await startServer();
  const body = new FormData();
  for (const name of ['a.txt', 'b.txt']) body.append('file', new Blob([file]), name);
  const answer = await fetch(`${url}/api/check`, { method: 'POST', body });
  expect([answer.status, (await answer.json()).error]).toEqual([400, expect.stringContaining('file × 2')]);
});

test.each([
  ['filename="a;b.csv"', 'a;b.csv'],
  ['filename="C:\\tiles\\N39W008.hgt"', 'C:\\tiles\\N39W008.hgt'],
  ['filename="a\\"b%22.csv"', 'a"b".csv'],
  ['filename="\xc3\x89vora.csv"', 'Évora.csv'],
  ['filename="=?utf-8?B?w4l2b3JhLmNzdg==?="', 'Évora.csv'],
  ["filename=x; filename*=utf-8''%C3%89vora.csv", 'Évora.csv'],
])('%s', async (given, filename) => {
  expect(await read(`${part(`${given}; NAME=profiles`, 'x')}--b--`)).toEqual([['profiles', filename, 'x']]);
});

test('what stands around the parts is passed over, and a part may be empty or in base64', async () => {
  const encoded = part('name=c', 'yQ==', 'Content-Transfer-Encoding: base64\r\n');
  expect(
    await read(`preamble\r\n${part('name=a', '')}${part('name=b', '\r\n--bb\r\n')}${encoded}--b--\r\nend`),
  ).toEqual([
    ['a', undefined, ''],
    ['b', undefined, '\r\n--bb\r\n'],
    ['c', undefined, 'É'],
  ]);
});

test('a delimiter is found wherever a piece ends', async () => {
  for (let length = PIECE_BYTES - 70; length < PIECE_BYTES - 30; length++) {
    const parts = await read(`${part('name=a', 'x'.repeat(length))}${part('name=b', 'y')}--b--`);
    expect(parts.map(([, , content]) => content.length)).toEqual([length, 1]);
  }
});

test('a form that is cut short, or has no boundary or no name, is refused', async () => {
  const whole = `${part('name=a', 'x')}${part('name=b', 'y')}--b--`;
  for (let length = 0; length < whole.length; length++)
    await expect(read(whole.slice(0, length))).rejects.toThrow('refusal.request');
  await expect(read(whole, 'multipart/form-data')).rejects.toThrow('refusal.request');
  await expect(read(`${part('filename=a', 'x')}--b--`)).rejects.toThrow('refusal.request');
});

test('held bytes can be read from any place', () => {
  const sizes = fc.array(fc.nat(IN_MEMORY_BYTES * 1.5), { maxLength: 6 });
  fc.assert(
    fc.property(sizes, fc.nat(PIECE_BYTES), fc.nat(PIECE_BYTES), (lengths, offset, length) => {
      const chunks = lengths.map((size, n) => Buffer.alloc(size, `${n}abcdef`));
      const [spool, whole] = [new HeldBytes(), Buffer.concat(chunks)];
      for (const chunk of chunks) spool.put(chunk);
      expect(whole.subarray(offset, offset + length).equals(spool.read(offset, length))).toBe(true);
      expect([...jsonWithFiles(spool)].join('') === `"${whole.toString('base64')}"`).toBe(true);
      spool.close();
    }),
  );
});

test('JSON in pieces is what JSON.stringify gives', () => {
  fc.assert(
    fc.property(fc.object({ withDate: true }), (value) => {
      expect([...jsonWithFiles(value)].join('')).toBe(JSON.stringify(value));
    }),
  );
});
