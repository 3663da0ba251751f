import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import pg from 'pg';
import { describe, inject, onTestFinished } from 'vitest';
import { write } from '../../src/frontends/library/index.ts';
import { inputOf } from '../../src/notice/format/input.ts';
import { EXAMPLES } from '../../src/notice/fxm/examples.ts';
import { decide } from '../../src/register/decide.ts';
import { listed } from '../../src/register/listing.ts';
import { collect, filterOf, search } from '../../src/register/query.ts';
import { Store } from '../../src/register/store.ts';
import { submit } from '../../src/register/submit.ts';
import { jsonReport } from '../../src/report/json.ts';
import { ENVIRONMENT, FXM } from './command.ts';
import { brief, options, t } from './engine.ts';

export async function inPostgres(url, statement) {
  const client = new pg.Client(url);
  await client.connect();
  return client.query(statement).finally(() => client.end());
}

export const FRESH = {
  async SQLite() {
    const folder = mkdtempSync(join(tmpdir(), 'fxm-'));
    onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
    return join(folder, 'register.db');
  },
  async PostgreSQL() {
    const [url, schema] = [`${inject('postgres')}/postgres`, `r${randomUUID().replaceAll('-', '')}`];
    await inPostgres(url, `create schema ${schema}`);
    return `${url}?options=-c%20search_path%3D${schema}`;
  },
};

/** One suite on both databases. `fresh` gives the place for a new register. */
export function onBothDatabases(suite) {
  for (const [name, fresh] of Object.entries(FRESH))
    describe.skipIf(name === 'PostgreSQL' && !inject('postgres'))(name, () => suite(fresh));
}

export const station = (reference, megahertz, more = {}) => ({
  ...EXAMPLES['t12-base'],
  t_adm_ref_id: reference,
  t_freq_assgn: String(megahertz),
  ...more,
});
export const modifying = (target, notice) => ({ ...notice, t_action: 'MODIFY', t_trg_adm_ref_id: target });
export const removing = (t_action, target) => ({ ...EXAMPLES.withdraw, t_action, t_trg_adm_ref_id: target });
export const fileOf = (notices, t_adm = 'POR') => write({ head: { t_adm }, notices });

/** A register driven through its functions. `day` is today, and can be moved. */
export async function drivenRegister(location) {
  const store = await Store.open(location, { mayCreate: true });
  const register = {
    store,
    day: options.asOf,
    options: () => ({ ...options, asOf: register.day }),
    async submit(notices, kind = 'submit') {
      const bytes = notices instanceof Uint8Array ? notices : fileOf(notices);
      const { reports, receipt } = await submit(store, [inputOf('a.txt', bytes)], kind, register.options(), {
        actor: 'test',
      });
      const { findings } = jsonReport({ files: reports, options }, t).files[0];
      return { ...receipt[0], findings, verdicts: brief(findings) };
    },
    decide: (ruling, ids, provision) =>
      decide(
        store,
        ids ? ids.map((id) => ({ id, ruling, provision })) : { ruling, provision },
        {},
        { actor: 'test', day: register.day },
      ),
    rows: (filter = {}, day = register.day) =>
      store.read((db) => collect(search(db, filterOf(filter, day)), (row) => row)),
    list: async (filter, day) => (await register.rows(filter, day)).map(listed),
    state: async (status = 'recorded,provisional', day = register.day) =>
      (await register.list({ status }, day)).map((one) => `${one.t_adm_ref_id} ${one.t_freq_assgn}`).sort(),
  };
  return register;
}

export async function useRegister(fresh) {
  const register = await drivenRegister(await fresh());
  onTestFinished(() => register.store.close());
  return register;
}

export function start(args, cwd, env = {}) {
  const child = spawn(process.execPath, [FXM, ...args], { cwd, env: { ...ENVIRONMENT, ...env } });
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) child[name].on('data', (chunk) => (output[name] += chunk));
  return { child, output, ended: once(child, 'close').then(([status]) => ({ status, ...output })) };
}

export async function startServer(db, flags = [], env = {}) {
  const server = start(['serve', '--port', '0', ...(db ? ['--db', db] : []), ...flags], undefined, env);
  onTestFinished(() => void server.child.kill('SIGKILL'));
  await Promise.race([once(server.child.stdout, 'data'), server.ended]);
  return { ...server, url: /http\S+(?=\/)/.exec(server.output.stdout)[0] };
}
