import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { workspace } from '../../support/command.ts';
import { makeIssue } from '../../support/ific.ts';
import { fileOf, startServer, station } from '../../support/register.ts';
import { LINKS, LINKS_MAPPING } from '../../support/sheets.ts';

export function form(parts) {
  const data = new FormData();
  for (const [name, content] of Object.entries(parts)) data.set(name, new Blob([content]));
  return data;
}

export async function served(db, flags, env) {
  const { fxm } = workspace();
  const make = (line) => fxm(`token create ${line} --db ${db}`).stdout.trim();
  const tokens = {
    none: undefined,
    wrong: 'fxm_wrong',
    reader: make('desk --role reader'),
    notifier: make('office --role notifier --adm POR'),
    examiner: make('bureau --role examiner'),
  };
  const server = await startServer(db, flags, env);
  const call = (role, path, body, method = body ? 'POST' : 'GET') =>
    fetch(server.url + path, {
      method,
      body,
      headers: tokens[role] ? { authorization: `Bearer ${tokens[role]}` } : {},
    });
  return { ...server, fxm, tokens, call, json: async (...args) => (await call(...args)).json() };
}

export const file = fileOf([station('A', 168.1, { t_site_name: 'ÉVORA' })]);
export function issueOf(number, rows) {
  const folder = mkdtempSync(join(tmpdir(), 'fxm-'));
  const bytes = readFileSync(makeIssue(join(folder, 'issue.db3'), { number, rows }));
  rmSync(folder, { recursive: true });
  return bytes;
}

export const ids = JSON.stringify({ ids: ['A'] });
const ANYONE = 'none wrong reader notifier examiner';
const READERS = 'reader notifier examiner';

/** Each route's path, a good body, and who may call it. */
export const CALLS = {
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
