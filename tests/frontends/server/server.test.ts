import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { request } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { LIMITS } from '../../../src/base/limits.ts';
import { ROUTES } from '../../../src/frontends/server/routes.ts';
import { workspace } from '../../support/command.ts';
import { makeIssue } from '../../support/ific.ts';
import { FRESH, fileOf, onBothDatabases, removing, startServer, station } from '../../support/register.ts';
import { LINKS, LINKS_MAPPING } from '../../support/sheets.ts';

function form(parts) {
  const data = new FormData();
  for (const [name, content] of Object.entries(parts)) data.set(name, new Blob([content]));
  return data;
}

async function served(db) {
  const { fxm } = workspace();
  const make = (line) => fxm(`token create ${line} --db ${db}`).stdout.trim();
  const tokens = {
    none: undefined,
    wrong: 'fxm_wrong',
    reader: make('desk --role reader'),
    notifier: make('office --role notifier --adm POR'),
    examiner: make('bureau --role examiner'),
  };
  const server = await startServer(db);
  const call = (role, path, body, method = body ? 'POST' : 'GET') =>
    fetch(server.url + path, {
      method,
      body,
      headers: tokens[role] ? { authorization: `Bearer ${tokens[role]}` } : {},
    });
  return { ...server, fxm, tokens, call, json: async (...args) => (await call(...args)).json() };
}

const file = fileOf([station('A', 168.1, { t_site_name: 'ÉVORA' })]);
function issueOf(number, rows) {
  const folder = mkdtempSync(join(tmpdir(), 'fxm-'));
  const bytes = readFileSync(makeIssue(join(folder, 'issue.db3'), { number, rows }));
  rmSync(folder, { recursive: true });
  return bytes;
}

const ids = JSON.stringify({ ids: ['A'] });
const ANYONE = 'none wrong reader notifier examiner';
const READERS = 'reader notifier examiner';

/** Each route's path, a good body, and who may call it. */
const CALLS = {
  check: ['/api/check', file, ANYONE],
  fix: ['/api/fix', file, ANYONE],
  pack: ['/api/pack', file, ANYONE],
  explain: ['/api/explain?topic=power-sum', undefined, ANYONE],
  map: ['/api/map', LINKS, ANYONE],
  template: ['/api/template?type=T11', undefined, ANYONE],
  convert: ['/api/convert?to=xml', file, ANYONE],
  build: ['/api/build', form({ sheet: LINKS, mapping: LINKS_MAPPING }), ANYONE],
  plan: ['/api/plan', form({ wanted: file, against: file }), ANYONE],
  loss: ['/api/loss?model=p1546', 'f_mhz,t_pct,ha_m,h2_m,d_land_km,heff_m\n160,10,30,10,20,50\n', ANYONE],
  coordinate: ['/api/coordinate', file, ANYONE],
  interference: ['/api/interference', form({ file, against: file }), ANYONE],
  ific: ['/api/ific?adm=POR', issueOf(3076, []), ANYONE],
  submit: ['/api/register/submissions', file, 'notifier examiner'],
  token: ['/api/register/token', undefined, READERS],
  entries: ['/api/register/entries', undefined, READERS],
  entry: ['/api/register/entries/A', undefined, READERS],
  file: ['/api/register/files/f1', undefined, READERS],
  export: ['/api/register/export?to=csv', undefined, READERS],
  search: ['/api/register/search?sort=site&matches=true', undefined, READERS],
  exportChosen: ['/api/register/export', JSON.stringify({ ids: ['n1'] }), READERS],
  rehearse: ['/api/register/check', file, READERS],
  planAhead: ['/api/register/plan', form({ wanted: file }), READERS],
  overlaps: ['/api/register/overlaps?within=5', file, READERS],
  interferenceAhead: ['/api/register/interference', file, READERS],
  ificAhead: ['/api/register/ific?adm=POR', issueOf(3076, []), READERS],
  record: ['/api/register/record', ids, 'examiner'],
  return: ['/api/register/return', JSON.stringify({ ids: ['A'], provision: '11.36' }), 'examiner'],
  confirm: ['/api/register/confirm', ids, 'notifier examiner'],
  import: ['/api/register/imports', fileOf([station('B', 168.2)]), 'examiner'],
  outcomes: ['/api/register/outcomes', 'reference,result\nB,recorded\n', 'examiner'],
  expire: ['/api/register/expire', '{}', 'examiner'],
  status: ['/api/register/status?to=html', undefined, READERS],
  log: ['/api/register/log', undefined, READERS],
  undo: ['/api/register/undo?dryRun=true', JSON.stringify({ change: 'c3', reason: 'a slip' }), 'examiner'],
  verify: ['/api/register/verify', undefined, 'examiner'],
};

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
