import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { setTimeout as pause } from 'node:timers/promises';
import pg from 'pg';
import { describe, expect, inject, onTestFinished, test } from 'vitest';
import { childrenOf } from '../../../bench/processes.ts';
import { today } from '../../../src/base/date.ts';
import { SERVER_LIMITS } from '../../../src/base/limits.ts';
import { Store } from '../../../src/register/store.ts';
import { createToken } from '../../../src/register/tokens.ts';
import { FRESH, fileOf, onBothDatabases, startServer, station, useRegister } from '../../support/register.ts';
import { file, served } from './calls.ts';
import { isLinux, serverWith, soon } from './clients.ts';

const submitting = (url, token, body, signal = undefined) =>
  fetch(`${url}/api/register/submissions`, {
    method: 'POST',
    body,
    signal,
    headers: { authorization: `Bearer ${token}` },
  });
const referencesIn = async (register) =>
  (await register.list({ status: 'all' }, today())).map((one) => one.t_adm_ref_id).sort();

/** Holds the lock of writers, as another program would, and gives the way to free it. */
async function locked(db) {
  const store = await Store.open(db);
  let holding = Promise.resolve();
  const free = await new Promise((taken) => {
    holding = store.write(() => new Promise((freed) => taken(freed)));
  });
  return async () => {
    free();
    await holding;
    await store.close();
  };
}

onBothDatabases((fresh) => {
  test.skipIf(!isLinux)(
    'submissions that wait for a lock hold up nothing else, and one that is left is not stored',
    async () => {
      const db = await fresh();
      const { url, tokens, call, json, child, output } = await served(db);
      const free = await locked(db);
      const leaving = new AbortController();
      submitting(url, tokens.notifier, fileOf([station('LEFT', 169)]), leaving.signal).catch(() => {});
      // The other is the one that stands ready for searches.
      await soon(() => childrenOf(child.pid)).toHaveLength(2);
      const names = ['A', 'B', 'C', 'D'];
      const waiting = names.map((name, n) => submitting(url, tokens.notifier, fileOf([station(name, 168 + n / 10)])));
      const large = Buffer.concat([file, Buffer.alloc(SERVER_LIMITS.smallBytes, '\n')]);
      for (const body of [file, large])
        for (const path of ['/api/check', '/api/register/check'])
          expect((await call('reader', path, body)).status).toBe(200);
      expect((await json('reader', '/api/register/search')).total).toBe(0);
      leaving.abort();
      await soon(() => output.stderr).toContain('job cancelled');
      await free();
      for (const answer of waiting) expect((await answer).status).toBe(200);
      const { entries } = await json('reader', '/api/register/entries?status=all');
      expect(entries.map((one) => one.t_adm_ref_id).sort()).toEqual(names);
    },
  );
});

describe.skipIf(!inject('postgres'))('a change that has begun to be stored', () => {
  /** A submission that has the writers' lock, and is held up at its first insert until `free`. */
  async function halfStored(limits) {
    const db = await FRESH.PostgreSQL();
    const register = await useRegister(() => db);
    const { token } = await createToken(register.store, { name: 'desk', role: 'examiner', adm: null });
    const { app, url } = await serverWith(limits, register.store);
    const other = new pg.Client(db);
    await other.connect();
    onTestFinished(() => other.end());
    await other.query('begin; lock table notices in share mode');
    const leaving = new AbortController();
    const answer = submitting(url, token, file, leaving.signal).catch(() => 'left');
    const blocked = "select from pg_locks where relation = 'notices'::regclass and not granted";
    await soon(async () => (await other.query(blocked)).rowCount).toBe(1);
    return { app, register, answer, leave: () => leaving.abort(), free: () => other.query('commit') };
  }

  test('completes when its client leaves, and a stopping server waits for it', async () => {
    const { app, register, leave, free } = await halfStored({ graceSeconds: 0.1, stopSeconds: 100 });
    leave();
    const closed = app.close();
    await pause(3000);
    await free();
    await closed;
    expect(await referencesIn(register)).toEqual(['A']);
  });

  test('is answered by a stopping server after other jobs have been cancelled', async () => {
    const { app, answer, free } = await halfStored({ graceSeconds: 0.1, stopSeconds: 100 });
    const closed = app.close();
    await pause(3000);
    await free();
    expect((await (await answer).json()).receipt).toMatchObject([{ accepted: 1 }]);
    await closed;
  });

  test('is given up whole if it outlasts the time to stop', async () => {
    const { app, register, answer, free } = await halfStored({ graceSeconds: 0.1, stopSeconds: 8 });
    await app.close();
    const response = await answer;
    expect([response.status, (await response.json()).error]).toEqual([
      500,
      expect.stringContaining('may have been made'),
    ]);
    await free();
    expect(await referencesIn(register)).toEqual([]);
  });
});

/** Stands before the tests' PostgreSQL. A connection that it has once silenced stays so, as behind a firewall. */
async function relayTo(db) {
  const url = new URL(db);
  const [port, pairs] = [Number(url.port), []];
  let isSilent = false;
  const relay = createServer({ allowHalfOpen: true }, (client) => {
    const database = connect(port, '127.0.0.1');
    pairs.push([client, database].map((socket) => socket.on('error', () => {})));
    if (!isSilent) client.pipe(database).pipe(client);
  });
  await once(relay.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    relay.close();
    for (const socket of pairs.flat()) socket.destroy();
  });
  url.port = relay.address().port;
  return {
    url: url.href,
    silence(is) {
      isSilent = is;
      for (const socket of is ? pairs.flat() : []) socket.unpipe();
    },
  };
}

test.skipIf(!inject('postgres'))('when PostgreSQL is silent it says so, recovers, and can be stopped', async () => {
  const db = await FRESH.PostgreSQL();
  const relay = await relayTo(db);
  const { token } = await createToken((await useRegister(() => db)).store, { name: 'desk', role: 'reader', adm: null });
  const { url, child, ended } = await startServer(relay.url);
  const ask = (path) =>
    fetch(url + path, { headers: { authorization: `Bearer ${token}` }, signal: AbortSignal.timeout(20_000) });
  const many = (path) => Promise.all(Array.from({ length: 8 }, () => ask(path)));
  await many('/health');
  relay.silence(true);
  for (const answer of (await Promise.all([many('/health'), many('/api/register/search')])).flat()) {
    expect([answer.status, answer.headers.get('retry-after')]).toEqual([503, '5']);
    expect((await answer.json()).error).toContain('did not answer');
  }
  expect((await fetch(`${url}/api/check`, { method: 'POST', body: file })).status).toBe(200);
  relay.silence(false);
  await soon(async () => (await ask('/health')).status).toBe(200);
  expect((await ask('/api/register/search')).status).toBe(200);
  relay.silence(true);
  child.kill('SIGTERM');
  expect((await ended).status).toBe(0);
});
