import { readdirSync } from 'node:fs';
import { setTimeout as pause } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { childrenOf, namelessFilesOf, peakMebibytesOf } from '../../../bench/processes.ts';
import { SERVER_LIMITS } from '../../../src/base/limits.ts';
import { convert } from '../../../src/frontends/library/index.ts';
import { workspace } from '../../support/command.ts';
import { FRESH, startServer, useRegister } from '../../support/register.ts';
import { file, served } from './calls.ts';
import { endlessJob, isJob, isLinux, manyNotices, posting, rawClient, serverWith, soon } from './clients.ts';

const MIB = 2 ** 20;
const large = manyNotices(5000);
const post = (url, body, more = {}) => fetch(url, { method: 'POST', body, ...more });
const checking = (url, body) => (signal) => post(`${url}/api/check`, body, { signal });
const said = async (answer) => [answer.status, (await answer.json()).error];

describe('a job that exhausts its memory fails alone', () => {
  // All of its 1,800,000 findings are to be listed, which takes over a gigabyte.
  const unknownKeys = Array.from({ length: 200 }, (_, index) => `t_unknown_${index}=1\n`).join('');
  const faulty = `<NOTICE>\n${unknownKeys}</NOTICE>\n`.repeat(9000);
  const encoded = `--b\r\nContent-Disposition: form-data; name=file\r\nContent-Transfer-Encoding: base64\r\n\r\n${'A'.repeat(120 * MIB)}\r\n--b--`;

  test.each([
    ['on the heap', faulty, 'text/plain'],
    ['outside the heap', encoded, 'multipart/form-data; boundary=b'],
  ])('%s', async (_, body, type) => {
    const { url } = await startServer(undefined, ['--job-memory', '256']);
    const [greedy, modest] = await Promise.all([
      post(`${url}/api/check?maxFindings=0`, body, { headers: { 'content-type': type } }),
      post(`${url}/api/check`, large),
    ]);
    expect(await said(greedy)).toEqual([413, expect.stringContaining('more memory than the 256 MiB')]);
    expect([modest.status, (await post(`${url}/api/check`, large)).status]).toEqual([200, 200]);
  });

  test('where Node’s heap is capped', async () => {
    const { url } = await startServer(undefined, [], { NODE_OPTIONS: '--max-old-space-size=128' });
    expect(await said(await post(`${url}/api/check?maxFindings=0`, faulty))).toEqual([
      413,
      expect.stringContaining('memory'),
    ]);
    expect((await post(`${url}/api/check`, file)).status).toBe(200);
  });
});

test('JSON that is costly to refuse costs the server itself nothing', async () => {
  const { call } = await served(await FRESH.SQLite(), [], { NODE_OPTIONS: '--max-old-space-size=64' });
  const answer = await call('reader', '/api/register/export', `{"ids":[${'1,'.repeat(500_000)}1]}`);
  expect([400, 413]).toContain(answer.status);
  expect((await call('none', '/health')).status).toBe(200);
});

test('a log that nobody reads any more does not end it', async () => {
  const { url, child } = await startServer();
  child.stderr.destroy();
  for (let count = 0; count < 3; count++) expect((await post(`${url}/api/check`, file)).status).toBe(200);
});

test('without room for temporary files, a large upload is refused and a small one works', async () => {
  const { url } = await startServer(undefined, [], { TMPDIR: workspace().path('absent') });
  expect(await said(await post(`${url}/api/check`, large))).toEqual([503, expect.stringContaining('absent')]);
  expect((await post(`${url}/api/check`, file)).status).toBe(200);
});

test('a large answer arrives whole, as a file and within JSON', async () => {
  const { url } = await startServer();
  const converted = await post(`${url}/api/convert?to=xml`, large);
  const { output } = await convert(large, { to: 'xml' });
  expect(Number(converted.headers.get('content-length'))).toBe(output.length);
  expect(Buffer.from(await converted.arrayBuffer()).equals(output)).toBe(true);
  const fixed = await (await post(`${url}/api/fix`, large)).json();
  expect(Buffer.from(fixed.output, 'base64').equals(large)).toBe(true);
});

test('a body without a length is held to the limit too', async () => {
  const { url, tokens } = await served(await FRESH.SQLite());
  const head = `POST /api/register/export HTTP/1.1\r\nHost: localhost\r\nAuthorization: Bearer ${tokens.reader}\r\n`;
  const chunk = `${(MIB + 1).toString(16)}\r\n${' '.repeat(MIB + 1)}`;
  const { heard } = await rawClient(url, `${head}Transfer-Encoding: chunked\r\n\r\n`, chunk);
  expect(await heard()).toMatch(/^HTTP\/1.1 413.*limit of 1 MiB/s);
});

describe.skipIf(!isLinux)('the server’s processes', () => {
  test('a job that is killed from outside fails alone, and says so', async () => {
    const { url, child } = await startServer();
    const { pid, answer } = await endlessJob(child.pid, checking(url, large));
    process.kill(pid, 'SIGKILL');
    expect(await said(await answer)).toEqual([500, expect.stringContaining('ended from outside')]);
    expect((await post(`${url}/api/check`, large)).status).toBe(200);
  });

  test('uploads wait on disk, and clients that leave end their jobs and leave nothing behind', async () => {
    const { folder } = workspace();
    const { url, child, output } = await startServer(undefined, [], { TMPDIR: folder });
    const running = [];
    while (running.length < SERVER_LIMITS.longJobs) running.push(await endlessJob(child.pid, checking(url, large)));
    const [before, body] = [peakMebibytesOf(child.pid), Buffer.alloc(32 * MIB, ' ')];
    const clients = [];
    // Every other one never finishes its upload.
    for (let n = 0; n < 16; n++) clients.push(await rawClient(url, posting('/api/check', body.length + (n % 2)), body));
    await soon(() => namelessFilesOf(child.pid)).toHaveLength(16 + running.length);
    expect(peakMebibytesOf(child.pid) - before).toBeLessThan(150);

    for (const { socket } of clients) socket.destroy();
    await soon(() => namelessFilesOf(child.pid)).toHaveLength(running.length);
    for (const { leave } of running) leave();
    await soon(() => [childrenOf(child.pid), namelessFilesOf(child.pid), readdirSync(folder)]).toEqual([[], [], []]);
    expect(output.stderr).not.toContain('job failed');
  });

  test('a request that stands behind another on its connection is cancelled too', async () => {
    const { url, child } = await startServer();
    const request = [posting('/api/check', large.length), large];
    const { socket } = await rawClient(url, ...request, ...request);
    await soon(() => childrenOf(child.pid)).not.toEqual([]);
    socket.destroy();
    await soon(() => namelessFilesOf(child.pid)).toEqual([]);
  });

  test('a server that is killed leaves no process and no file', async () => {
    const { folder } = workspace();
    const { url, child } = await startServer(undefined, [], { TMPDIR: folder });
    await post(`${url}/api/check`, file);
    post(`${url}/api/convert?to=pdf`, large).catch(() => {});
    await soon(() => childrenOf(child.pid).filter(isJob)).toHaveLength(2);
    const jobs = childrenOf(child.pid);
    child.kill('SIGKILL');
    await soon(() => [jobs.filter(isJob), readdirSync(folder)]).toEqual([[], []]);
  });

  test('searches and small checks go on beside long jobs, and searches beside small ones', async () => {
    const { url, child, call, tokens } = await served(await FRESH.SQLite());
    const headers = { authorization: `Bearer ${tokens.reader}` };
    for (let n = 0; n < SERVER_LIMITS.longJobs; n++)
      await endlessJob(child.pid, (signal) => post(`${url}/api/register/overlaps?within=5`, file, { headers, signal }));
    const small = [];
    while (small.length < SERVER_LIMITS.smallJobs) small.push(await endlessJob(child.pid, checking(url, file)));
    for (const path of ['search', 'entries', 'token'])
      expect((await call('reader', `/api/register/${path}`)).status).toBe(200);
    small[0].leave();
    expect((await call('none', '/api/check', file)).status).toBe(200);
  });

  test('work beyond what may wait is refused, and a client that leaves frees its place', async () => {
    const { url } = await serverWith({ longJobs: 1, waitingJobs: 1 });
    const { pid, answer } = await endlessJob(process.pid, checking(url, large));
    const leaving = new AbortController();
    const both = [1, 2].map(() => checking(url, large)(leaving.signal));
    const refused = await Promise.race(both);
    expect(refused.headers.get('retry-after')).toBe('5');
    expect(await said(refused)).toEqual([503, expect.stringContaining('too much work')]);
    leaving.abort();
    await soon(() => namelessFilesOf(process.pid)).toHaveLength(1);
    const next = post(`${url}/api/check`, large);
    await soon(() => namelessFilesOf(process.pid)).toHaveLength(2);
    process.kill(pid, 'SIGCONT');
    expect([(await answer).status, (await next).status]).toEqual([200, 200]);
  });

  test('uploads beyond the room on disk are refused, and small requests go on', async () => {
    const { url } = await serverWith({ spoolBytes: large.length + 1000 });
    const { socket } = await rawClient(url, posting('/api/check', large.length), large.subarray(0, -1));
    await soon(() => namelessFilesOf(process.pid)).toHaveLength(1);
    expect((await post(`${url}/api/check`, large)).status).toBe(503);
    expect((await post(`${url}/api/check`, file)).status).toBe(200);
    socket.destroy();
    await soon(() => namelessFilesOf(process.pid)).toEqual([]);
    expect((await post(`${url}/api/check`, large)).status).toBe(200);
  });

  test('a client that stalls is dropped, but not one that waits for its job', async () => {
    const { url } = await serverWith({ stallSeconds: 3 });
    const { pid, answer } = await endlessJob(process.pid, checking(url, file));
    const sender = await rawClient(url, posting('/api/check', large.length), large.subarray(0, -1));
    expect(await sender.heard()).toBe('');
    await pause(1000);
    process.kill(pid, 'SIGCONT');
    expect((await answer).status).toBe(200);

    const huge = manyNotices(30_000);
    await rawClient(url, posting('/api/convert?to=xml', huge.length), huge);
    await soon(() => namelessFilesOf(process.pid)).toHaveLength(2);
    await soon(() => namelessFilesOf(process.pid)).toEqual([]);
  });

  test('a process without work retires, but one stands ready for searches', async () => {
    const { store } = await useRegister(FRESH.SQLite);
    const { url } = await serverWith({ idleSeconds: 0.1, quickIdleSeconds: 0.1 }, store);
    await soon(() => childrenOf(process.pid).filter(isJob)).toHaveLength(1);
    const ready = childrenOf(process.pid).filter(isJob);
    expect((await post(`${url}/api/check`, large)).status).toBe(200);
    await soon(() => childrenOf(process.pid).filter(isJob)).toEqual(ready);
  });
});
