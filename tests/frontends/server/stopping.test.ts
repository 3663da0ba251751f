import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { childrenOf } from '../../../bench/processes.ts';
import { SERVER_LIMITS } from '../../../src/base/limits.ts';
import { workspace } from '../../support/command.ts';
import { startServer } from '../../support/register.ts';
import { file } from './calls.ts';
import { endlessJob, isJob, isLinux, manyNotices, posting, rawClient, serverWith, soon } from './clients.ts';

const checking = (url) => (signal) => fetch(`${url}/api/check`, { method: 'POST', body: file, signal });

describe.skipIf(!isLinux)('stopping', () => {
  test('idle connections are not waited for', async () => {
    const { app, url } = await serverWith({ graceSeconds: 3000, stopSeconds: 6000, stallSeconds: 3000 });
    await rawClient(url);
    await rawClient(url, 'GET /hea');
    await (await checking(url)()).json();
    await app.close();
    expect(childrenOf(process.pid).filter(isJob)).toEqual([]);
  });

  test('SIGTERM ends it in the stated time, whatever its clients and jobs do', async () => {
    const { folder } = workspace();
    const { url, child, ended } = await startServer(undefined, [], { TMPDIR: folder });
    const large = manyNotices(30_000);
    const [left, endless] = [await endlessJob(child.pid, checking(url)), await endlessJob(child.pid, checking(url))];
    left.leave();
    await rawClient(url);
    const sender = await rawClient(url, posting('/api/check', 1000), 'only the start');
    const { socket: reader } = await rawClient(url, posting('/api/convert?to=xml', large.length), large);
    await soon(() => reader.readableLength).toBeGreaterThan(0);
    const [jobs, start] = [childrenOf(child.pid), Date.now()];
    child.kill('SIGTERM');
    expect((await ended).status).toBe(0);
    expect(Date.now() - start).toBeLessThan(SERVER_LIMITS.stopSeconds * 1000);
    const answer = await endless.answer;
    expect([answer.status, await answer.json()]).toEqual([503, { error: expect.stringContaining('is stopping') }]);
    expect(await sender.heard()).toMatch(/^HTTP\/1.1 503/);
    expect([jobs.filter(isJob), readdirSync(folder)]).toEqual([[], []]);
  });

  test('work in hand is answered first', async () => {
    const { app, url } = await serverWith({ graceSeconds: 100, stopSeconds: 200 });
    const { pid, answer } = await endlessJob(process.pid, checking(url));
    const closed = app.close();
    await soon(() => app.server.listening).toBe(false);
    process.kill(pid, 'SIGCONT');
    expect((await answer).status).toBe(200);
    await closed;
  });

  test('a signal to the whole group leaves it to the server to end a job', async () => {
    const { url, child } = await startServer();
    await checking(url)();
    const jobs = childrenOf(child.pid);
    for (const signal of ['SIGINT', 'SIGTERM']) process.kill(jobs[0], signal);
    expect((await checking(url)()).status).toBe(200);
    expect(childrenOf(child.pid)).toEqual(jobs);
  });
});
