import { request } from 'node:http';
import { expect, test } from 'vitest';
import { LIMITS } from '../../../src/base/limits.ts';
import { ROUTES } from '../../../src/frontends/server/routes.ts';
import { workspace } from '../../support/command.ts';
import { FRESH, fileOf, onBothDatabases, removing, startServer, station } from '../../support/register.ts';
import { CALLS, file, ids, issueOf, served } from './calls.ts';

onBothDatabases((fresh) => {
  test('every route, with every role and with none', async () => {
    const { call, json, tokens, child, ended } = await served(await fresh());
    expect(Object.keys(CALLS).sort()).toEqual(Object.keys(ROUTES).sort());
    for (const [path, body, allowed] of Object.values(CALLS)) {
      for (const role of Object.keys(tokens)) {
        const refusal = role === 'none' || role === 'wrong' ? 401 : 403;
        expect
          .soft((await call(role, path, body)).status, `${role} ${path}`)
          .toBe(allowed.includes(role) ? 200 : refusal);
      }
    }
    expect(await json('reader', '/api/register/entries/A')).toMatchObject({
      status: 'recorded',
      notice: { t_site_name: 'ÉVORA' },
      history: [{ by: 'office (token 2)' }, { by: 'bureau (token 3)' }],
    });
    const { paths } = await json('none', '/openapi.json');
    expect(Object.values(paths).flatMap(Object.keys)).toHaveLength(Object.keys(ROUTES).length + 1);
    child.kill('SIGTERM');
    const { status, stderr } = await ended;
    expect(status).toBe(0);
    expect(
      stderr
        .trim()
        .split('\n')
        .map((line) => JSON.parse(line).msg),
    ).toContain('request completed');
    expect(stderr).not.toContain(tokens.examiner);
  });
});

test('only an examiner applies issues, and a token of one administration acts only for it', async () => {
  const db = await FRESH.SQLite();
  const { call, json } = await served(db);
  await call('examiner', '/api/register/submissions?asOf=2026-06-15', file);
  const issues = new FormData();
  issues.append('file', new Blob([issueOf(3076, [{ adm: 'POR', notice: station('A', 168.1), part: '2' }])]));
  issues.append('file', new Blob([issueOf(3075, [])]));
  const path = '/api/register/ific?adm=POR&apply=true';
  for (const role of ['reader', 'notifier']) expect((await call(role, path, issues)).status).toBe(403);
  expect((await call('notifier', '/api/register/ific?adm=E', issues)).status).toBe(403);
  expect((await call('none', '/api/ific?adm=POR&apply=true', issues)).status).toBe(400);
  expect(await json('notifier', '/api/register/ific', issues)).toMatchObject({ adm: 'POR', ours: [{ match: 'due' }] });
  expect(await json('examiner', path, issues)).toMatchObject({
    issues: [{ number: 3075 }, { number: 3076 }],
    ours: [{ match: 'applied' }],
    applied: { change: 'c2' },
  });
});

test('a notifier never changes another administration’s entries, and a revoked token is refused', async () => {
  const db = await FRESH.SQLite();
  const { call, json, fxm } = await served(db);
  await call(
    'examiner',
    '/api/register/submissions?asOf=2026-06-15',
    fileOf([station('A', 168.1, { t_d_inuse: '2026-07-01' }), station('B', 168.2)], 'E'),
  );
  await call('examiner', '/api/register/record?asOf=2026-06-15', ids);
  expect((await call('notifier', '/api/register/submissions', fileOf([removing('SUPPRESS', 'A')], 'E'))).status).toBe(
    403,
  );
  expect(
    (await json('notifier', '/api/register/submissions', fileOf([removing('WITHDRAW', 'B')]))).receipt[0].returned,
  ).toBe(1);
  expect(await json('notifier', '/api/register/confirm?adm=E', JSON.stringify({ ids: ['n1'] }))).toEqual([
    { given: 'n1', problem: expect.stringContaining('belongs to E') },
  ]);
  expect((await call('notifier', '/api/register/submissions?asOf=2020-01-01', file)).status).toBe(403);
  const first = await json('reader', '/api/register/entries?adm=E&status=all&limit=1');
  const second = await json('reader', `/api/register/entries?adm=E&status=all&limit=1&after=${first.next}`);
  expect([first, second]).toMatchObject([
    { entries: [{ status: 'provisional' }] },
    { entries: [{ status: 'in-process' }], next: null },
  ]);
  fxm(`token revoke desk --db ${db}`);
  expect((await call('reader', '/api/register/entries')).status).toBe(401);
});

test('a large upload does not stall other requests', async () => {
  const { call } = await served(await FRESH.SQLite());
  const order = [];
  await call('reader', '/api/register/entries');
  const large = fileOf(Array.from({ length: 30_000 }, (_, n) => station(`S-${n}`, (168 + n / 1e5).toFixed(5))));
  const upload = call('notifier', '/api/register/submissions', large).then(() => order.push('upload'));
  for (let count = 0; count < 20; count++) order.push((await call('reader', '/api/register/entries')).status);
  await upload;
  expect(order).toEqual([...Array(20).fill(200), 'upload']);
});

test('other hosts, other origins, large bodies and floods are refused', async () => {
  const { url } = await startServer();
  const statusWith = (headers, path = '/health', method = 'GET') =>
    new Promise((answered) =>
      request(url + path, { method, headers, agent: false }, (response) => answered(response.resume().statusCode))
        .on('error', () => {})
        .end(),
    );
  expect(await statusWith({ origin: url })).toBe(200);
  expect(await statusWith({ host: 'rebound.example' })).toBe(403);
  expect(await statusWith({ origin: 'https://elsewhere.example' })).toBe(403);
  expect(
    await statusWith({ 'content-length': LIMITS.requestBytes + 1, 'content-type': 'text/plain' }, '/api/check', 'POST'),
  ).toBe(413);
  expect(await statusWith({}, '/api/check?edition=2000', 'POST')).toBe(400);
  const statuses = [];
  for (let count = 0; count <= LIMITS.requestsPerMinute; count++)
    statuses.push(await statusWith({}, '/api/register/entries'));
  expect([statuses[0], statuses.at(-1)]).toEqual([404, 429]);
});

/** Uses up the rate limit, with each request forwarded for another client or for the same, and gives a way to ask again. */
async function flooded(flags, forwardedFor) {
  const { url } = await startServer(undefined, flags);
  const ask = (client) => fetch(`${url}/api/register/token`, { headers: { 'x-forwarded-for': client } });
  for (let count = 0; count < LIMITS.requestsPerMinute; count++) await (await ask(forwardedFor(count))).arrayBuffer();
  return async (client) => (await ask(client)).status;
}

test('behind a trusted proxy the rate limit counts each client, whatever that client adds to the header', async () => {
  const flags = ['--trust-proxy', '127.0.0.0/8', '--trust-proxy', '::1'];
  const statusFor = await flooded(flags, (count) => `198.51.100.${count % 250}, 192.0.2.1:${1024 + count}`);
  expect([await statusFor('192.0.2.1'), await statusFor('192.0.2.2')]).toEqual([429, 404]);
});

test.each([[[]], [['--trust-proxy', '192.0.2.9']]])('from any other peer, the header is ignored: %j', async (flags) => {
  const statusFor = await flooded(flags, (count) => `192.0.2.${count % 250}`);
  expect(await statusFor('198.51.100.1')).toBe(429);
});

test.each(['--trust-proxy true', '--trust-proxy 0.0.0.0/0', '--trust-proxy 10.0.0.0/33', '--job-memory 5'])(
  '%s is refused',
  (flag) => {
    const stderr = expect.stringContaining(`is not a value for ${flag.split(' ')[0]}`);
    expect(workspace().fxm(`serve --port 0 ${flag}`)).toMatchObject({ status: 2, stderr });
  },
);
