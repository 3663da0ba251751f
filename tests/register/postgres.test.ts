import { execFileSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { sql } from 'kysely';
import { describe, expect, inject, onTestFinished, test } from 'vitest';
import { withStore } from '../../src/register/store.ts';
import { workspace } from '../support/command.ts';
import { FRESH, fileOf, inPostgres, start, station } from '../support/register.ts';
import { startPostgres } from '../support/services.ts';

const FILES = Object.fromEntries([1, 2, 3, 4].map((n) => [`${n}.txt`, fileOf([station(`S-${n}`, 168 + n / 10)])]));

async function database(settings = '') {
  const name = `d${randomUUID().replaceAll('-', '')}`;
  await inPostgres(`${inject('postgres')}/postgres`, `create database ${name} ${settings}`);
  return { name, url: `${inject('postgres')}/${name}` };
}

describe.skipIf(!inject('postgres'))('PostgreSQL', () => {
  test('a command that only reads creates no tables', async () => {
    const [{ fxm }, db] = [workspace(FILES), await FRESH.PostgreSQL()];
    for (const line of [
      'register list',
      'register status',
      'register verify',
      'check 1.txt',
      'token list',
      'plan 1.txt -o p.txt',
    ])
      expect(fxm(`${line} --db ${db}`)).toMatchObject({ status: 2, stderr: expect.stringContaining('no register at') });
    expect((await inPostgres(db, 'select from pg_tables where schemaname = current_schema()')).rowCount).toBe(0);
  });

  test('an extension’s views and tables are not taken for another program’s', async () => {
    const [{ fxm }, { url }] = [workspace(FILES), await database()];
    await inPostgres(
      url,
      'create extension pg_buffercache; create table own (); alter extension pg_buffercache add table own',
    );
    expect(fxm(`register import 1.txt --db ${url}`).status).toBe(0);
    const other = await FRESH.PostgreSQL();
    await inPostgres(other, 'create table invoices ()');
    expect(fxm(`register import 1.txt --db ${other}`).status).toBe(2);
  });

  test('a default of repeatable read does not break concurrent submissions', async () => {
    const [{ folder, json }, { name, url }] = [workspace(FILES), await database()];
    await inPostgres(url, `alter database ${name} set default_transaction_isolation = 'repeatable read'`);
    const waiting = await withStore(url, { mayCreate: true }, (store) =>
      store.write(async () => {
        const commands = Object.keys(FILES).map((file) => start(['register', 'submit', file, '--db', url], folder));
        await Promise.all(commands.map(({ child }) => new Promise((told) => child.stderr.once('data', told))));
        return commands;
      }),
    );
    expect((await Promise.all(waiting.map(({ ended }) => ended))).map(({ status }) => status)).toEqual([0, 0, 0, 0]);
    expect(json(`register list --status all --db ${url}`)).toHaveLength(4);
  });

  test('a database that is not in UTF-8 is refused before anything is made', async () => {
    const { url } = await database("encoding 'LATIN1' template template0");
    expect(workspace(FILES).fxm(`register import 1.txt --db ${url}`)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('LATIN1'),
    });
    expect((await inPostgres(url, "select from pg_tables where schemaname = 'public'")).rowCount).toBe(0);
  });

  test('sslmode means what it does to psql', async () => {
    const { folder, path } = workspace();
    const request = 'req -x509 -newkey rsa:2048 -nodes -subj /CN=elsewhere.example -keyout key -out crt';
    execFileSync('openssl', request.split(' '), { cwd: folder, stdio: 'ignore' });
    const secure = await startPostgres({ crt: path('crt'), key: path('key') });
    onTestFinished(secure.stop);
    const isEncrypted = (url) =>
      withStore(url, { mayCreate: true }, (store) =>
        store.read(
          async (db) => (await sql`select ssl from pg_stat_ssl where pid = pg_backend_pid()`.execute(db)).rows[0].ssl,
        ),
      ).catch((error) => error.id);
    const root = `&sslrootcert=${path('crt')}`;
    const plain = (await database()).url;
    const refused = 'refusal.register';
    for (const [mode, withTls, without] of [
      ['disable', false, false],
      ['allow', false, false],
      ['prefer', true, false],
      ['require', true, refused],
      ['verify-ca', refused, refused],
      [`verify-ca${root}`, true, refused],
      [`verify-full${root}`, refused, refused],
    ])
      expect(
        [await isEncrypted(`${secure.url}/postgres?sslmode=${mode}`), await isEncrypted(`${plain}?sslmode=${mode}`)],
        mode,
      ).toEqual([withTls, without]);
  });
});
