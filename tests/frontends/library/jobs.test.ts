import { createReadStream, createWriteStream } from 'node:fs';
import { PassThrough, Writable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import {
  build,
  check,
  convert,
  FxmError,
  fix,
  pack,
  plan,
  proposeMapping,
} from '../../../src/frontends/library/index.ts';
import { EXAMPLES, exampleText } from '../../../src/notice/fxm/examples.ts';
import { workspace } from '../../support/command.ts';
import { fromLatin1 } from '../../support/engine.ts';
import { fileOf, station } from '../../support/register.ts';
import { LINKS, LINKS_MAPPING } from '../../support/sheets.ts';

const GOOD = exampleText(Object.values(EXAMPLES));
const CUT_SHORT = GOOD.slice(0, -200);
const many = (count) => fileOf(Array.from({ length: count }, (_, n) => station(`S-${n}`, (168 + n / 1e5).toFixed(5))));

/** A slow stream, which notes what it was given. */
function collector() {
  const chunks = [];
  const stream = new Writable({
    write(chunk, _, done) {
      chunks.push(chunk);
      setImmediate(done);
    },
  });
  return { stream, bytes: () => Buffer.concat(chunks) };
}

test('a destination gets the bytes that the output would hold, also when they are too many for memory', async () => {
  const source = many(12_000);
  const { output } = await convert(source, { to: 'xml' });
  expect(output.length).toBeGreaterThan(8 * 2 ** 20);
  const { stream, bytes } = collector();
  const result = await convert(source, { to: 'xml', destination: stream });
  expect([result.output, result.written, stream.writableFinished]).toEqual([undefined, true, true]);
  expect(bytes().equals(output)).toBe(true);

  const { readable, writable } = new TransformStream();
  const [text] = await Promise.all([
    new Response(readable).text(),
    convert(GOOD, { to: 'json', destination: writable }),
  ]);
  expect(JSON.parse(text).notices).toHaveLength(12);
});

test('where the command would write nothing, there is no output and a destination stays empty', async () => {
  for (const [job, options] of [
    [convert, {}],
    [pack, {}],
    [plan, { against: GOOD }],
  ]) {
    const { stream, bytes } = collector();
    const { report, output, written } = await job(CUT_SHORT, options);
    expect([report.files[0].errors, output, written]).toEqual([1, undefined, false]);
    expect((await job(CUT_SHORT, { ...options, destination: stream })).written).toBe(false);
    expect([bytes().length, stream.writableFinished]).toEqual([0, true]);
  }
});

test('a stream that fails rejects the job, and does not end the program', async () => {
  const { path } = workspace();
  await expect(convert(GOOD, { destination: createWriteStream(path('no/such.txt')) })).rejects.toThrow('ENOENT');
  await expect(convert(createReadStream(path('none.txt')))).rejects.toThrow('ENOENT');
});

test('whoever reads a destination learns that its job has failed', async () => {
  const destination = new PassThrough();
  const outcomes = await Promise.allSettled([buffer(destination), convert(GOOD, { limit: 1, destination })]);
  expect(outcomes.map(({ reason }) => reason.name)).toEqual(['FxmError', 'FxmError']);
});

test('check takes inherited options and chunks in a list, and passes over what a program keeps beside them', async () => {
  const expected = await check(GOOD, { edition: '1999' });
  expect(expected.files[0].errors).toBeGreaterThan(0);
  class Settings {
    get edition() {
      return '1999';
    }
  }
  const others = { edition: '1999', mapping: {}, db: { query() {} }, signal: 'SIGINT', onProgress: true, path: null };
  for (const options of [new Settings(), Object.create({ edition: '1999' }), others])
    expect(await check([Buffer.from(GOOD, 'latin1')], options)).toEqual(expected);
  expect((await convert(GOOD, new Settings())).output).toEqual((await convert(GOOD, { edition: '1999' })).output);
});

test('the progress of a build reaches its last row', async () => {
  const seen = [];
  await build(LINKS, { mapping: LINKS_MAPPING, onProgress: (progress) => seen.push(progress) });
  expect(seen.at(-1)).toMatchObject({ unit: 'rows', done: seen.at(-1).total });
});

test('progress is told, and a job can be cancelled before it starts, as it runs, and while it waits', async () => {
  const source = many(1000);
  const seen = [];
  await fix(source, { path: 'a.txt', onProgress: (progress) => seen.push(progress) });
  expect(seen.length).toBeGreaterThan(3);
  expect(seen.at(-1)).toEqual({ path: 'a.txt', unit: 'bytes', done: source.length, total: source.length });

  const reason = new Error('enough');
  await expect(check(source, { signal: AbortSignal.abort(reason) })).rejects.toBe(reason);
  for (const [job, input, options, unit] of [
    [convert, source, {}, 'bytes'],
    [build, LINKS, { mapping: LINKS_MAPPING }, 'rows'],
  ]) {
    const running = new AbortController();
    const { stream, bytes } = collector();
    const onProgress = (progress) => progress.unit === unit && running.abort(reason);
    await expect(job(input, { ...options, signal: running.signal, onProgress, destination: stream })).rejects.toBe(
      reason,
    );
    expect(bytes()).toHaveLength(0);
  }
  await expect(pack(new PassThrough(), { signal: AbortSignal.timeout(20) })).rejects.toMatchObject({
    name: 'TimeoutError',
  });
});

test('further outputs come beside the main one', async () => {
  const built = await build(LINKS, { mapping: LINKS_MAPPING, split: 3, review: true });
  expect(built.report.outputs.map(({ path }) => path)).toEqual(Object.keys(built.parts));
  expect(Object.keys(built.parts).length).toBeGreaterThan(1);
  expect(Object.keys(unzipSync(built.review))).toContain('xl/workbook.xml');

  const other = exampleText([station('B', 170)]);
  const packed = await pack([{ path: 'March.txt', source: GOOD }, other], { eml: true });
  expect(Object.keys(unzipSync(packed.output))).toEqual(['March.txt', 'notices.txt']);
  expect(fromLatin1(packed.eml)).toContain('filename="submission.zip"');
  expect((await pack([GOOD, GOOD])).report.files[1].errors).toBeGreaterThan(0);
});

test('a proposal is a mapping that build takes, as bytes or as text', async () => {
  const { report, output } = await proposeMapping(LINKS);
  expect(report.keys).toContain('t_freq_assgn');
  const set = { t_adm: 'POR' };
  const [fromBytes, fromText] = [
    await build(LINKS, { mapping: output, set }),
    await build(LINKS, { mapping: new TextDecoder().decode(output), set }),
  ];
  expect(fromBytes.report.rows.total).toBeGreaterThan(0);
  expect(fromBytes).toEqual(fromText);
});

test('text that a program holds has no encoding to mend', async () => {
  const { report, output } = await fix(exampleText([station('A', 168.1, { t_site_name: 'ÉVORA' })]));
  expect(report.fixes).toEqual([]);
  expect(fromLatin1(output)).toContain('=ÉVORA');
});

test.each([
  [() => build(LINKS, { keepinvalid: true }), 'keepinvalid is not an option of this job. Did you mean keepInvalid?'],
  [() => build(LINKS, { map: LINKS_MAPPING }), 'Did you mean mapping?'],
  [() => build(LINKS), 'proposeMapping() proposes one'],
  [() => convert(GOOD, { to: 'doc' }), '“doc” is not a value for to.'],
  [() => fix(GOOD, { unsafe: 'no' }), '“no” is not a value for unsafe.'],
  [() => fix(GOOD, { rule: { 'power-sum': 'loud' }, lang: 'es' }), '«loud»'],
  [() => plan(GOOD), 'Give either against or db.'],
  [() => plan(GOOD, { against: 7 }), 'against must be the bytes of a file'],
  [() => convert(GOOD, { destination: 'out.txt' }), 'destination must be a writable stream'],
  [() => convert(GOOD, { destination: { write() {}, end() {} } }), 'destination must be a writable stream'],
  [() => convert(undefined), 'source must be the bytes of a file'],
  [() => convert(createReadStream('examples/all-types.txt', 'utf8')), 'source must be the bytes of a file'],
  [() => check(GOOD, { db: 'none.db' }), 'There is no register at none.db. Its first'],
])('a mistake is refused in the library’s own terms: %#', async (call, message) => {
  const error = await call().catch((thrown) => thrown);
  expect(error).toBeInstanceOf(FxmError);
  expect([error.code, error.message]).toEqual(['refused', expect.stringContaining(message)]);
});
