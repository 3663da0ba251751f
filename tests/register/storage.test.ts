import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import {
  chmodSync,
  copyFileSync,
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  statSync,
  symlinkSync,
  truncateSync,
  writeFileSync,
} from 'node:fs';
import { sql } from 'kysely';
import { expect, onTestFinished, test } from 'vitest';
import { connectTo } from '../../src/node/sqlite.ts';
import { withStore } from '../../src/register/store.ts';
import { FXM, workspace } from '../support/command.ts';
import { fileOf, onBothDatabases, start, startServer, station } from '../support/register.ts';
import { answeredRegister, emptyRegister } from '../support/year.ts';

const FILES = Object.fromEntries(
  ['A', 'B', 'C'].map((name, index) => [`${name}.txt`, fileOf([station(name, 168.1 + index)])]),
);
const refusal = (text) => ({ status: 2, stderr: expect.stringContaining(text) });

function office() {
  const made = workspace(FILES);
  const references = (db) => made.json(`register list --status all --db ${db}`).map(({ t_adm_ref_id }) => t_adm_ref_id);
  /** Under a limit on the size of files, in kilobytes. */
  const limited = (kilobytes, line) =>
    spawnSync('bash', ['-c', `trap "" XFSZ; ulimit -f ${kilobytes}; exec "$0" "$1" ${line}`, process.execPath, FXM], {
      cwd: made.folder,
      encoding: 'utf8',
    });
  return { ...made, references, limited };
}

/** Leaves a register as a crash does: its last change is only in its log. */
async function crashedCopy({ fxm, path }, name) {
  fxm('register import B.txt --db live.db');
  const connection = await connectTo(path('live.db'));
  connection.exec("update notices set reference = 'IN-THE-LOG'");
  for (const ending of ['', '-wal']) copyFileSync(path(`live.db${ending}`), path(name + ending));
  connection.close();
}

onBothDatabases((fresh) => {
  test('restore puts a copy in place, and keeps what was there', async () => {
    const [{ fxm, json, references }, db] = [office(), await fresh()];
    fxm(`register import A.txt --db ${db}`);
    fxm(`register backup --db ${db} -o copy.db`);
    fxm(`register import B.txt --db ${db}`);
    expect(fxm(`register restore copy.db --db ${db}`)).toMatchObject(refusal('--force'));
    expect(fxm(`register restore A.txt --db ${db} --force`)).toMatchObject(refusal('not a register'));
    const { previous } = json(`register restore copy.db --db ${db} --force`);
    expect([references(db), references(previous)]).toEqual([['A'], ['A', 'B']]);
    expect(fxm(`register import C.txt --db ${db}`).status).toBe(0);
    expect(json(`register verify --db ${db}`)).toMatchObject({ ok: true, counts: { notices: 2 } });
  });

  test.each([
    ["update notices set body = replace(body, '168.1', '168.7')", 'is not as its file'],
    ["update notices set status = 'returned'", 'does not follow from its history'],
    ["update files set sha256 = 'x'", 'is not as it was received'],
    ['delete from events where id = 1', 'has lost 1 row'],
    ['drop index claimed_reference', 'claimed_reference is missing'],
  ])('verify finds, and backup refuses: %s', async (statement, problem) => {
    const [{ fxm, list }, { db, register }] = [office(), await emptyRegister(fresh)];
    await register.submit([FILES['A.txt'], FILES['B.txt']]);
    await register.record([], { all: true });
    await withStore(db, {}, (store) => store.write((tx) => sql.raw(statement).execute(tx)));
    expect(fxm(`register verify --db ${db}`)).toMatchObject({ status: 1, stdout: expect.stringContaining(problem) });
    // A copy of PostgreSQL's rows gets its indexes afresh.
    if (statement.startsWith('drop')) return;
    expect(fxm(`register backup --db ${db} -o copy.db`)).toMatchObject(refusal(problem));
    expect(list()).toEqual(Object.keys(FILES));
  });

  test('a wait for a lock is told of, and ends when the lock does', async () => {
    const [{ folder, fxm, references }, db] = [office(), await fresh()];
    fxm(`register import A.txt --db ${db}`);
    const waiting = await withStore(db, {}, (store) =>
      store.write(async () => {
        const command = start(['register', 'import', 'B.txt', '--db', db], folder);
        await once(command.child.stderr, 'data');
        return command;
      }),
    );
    expect(await waiting.ended).toMatchObject({ status: 0, stderr: expect.stringContaining('Waiting for it') });
    expect(references(db)).toEqual(['A', 'B']);
  });
});

test('a log that a crash has left is not played into the file that takes its register’s place', async () => {
  const made = office();
  const { fxm, json, references } = made;
  fxm('register import A.txt --db a.db');
  await crashedCopy(made, 'one.db');
  for (const ending of ['', '-wal']) copyFileSync(made.path(`one.db${ending}`), made.path(`two.db${ending}`));
  copyFileSync(made.path('one.db-wal'), made.path('gone.db-wal'));
  expect(fxm('register backup --db a.db -o one.db --force').status).toBe(0);
  const { previous } = json('register restore a.db --db two.db --force');
  expect(['one.db', 'two.db', previous].map(references)).toEqual([['A'], ['A'], ['IN-THE-LOG']]);
  expect(fxm('register import A.txt --db gone.db')).toMatchObject(refusal('gone.db-wal'));
});

test('a backup the wrong way round keeps the later register, and the right way round leaves nothing behind', () => {
  const { fxm, json, references } = office();
  fxm('register import A.txt --db live.db');
  for (const name of ['old', 'older']) fxm(`register backup --db live.db -o ${name}.db`);
  fxm('register import B.txt --db live.db');
  expect(json('register backup --db live.db -o old.db --force').previous).toBeNull();
  expect(references(json('register backup --db older.db -o live.db --force').previous)).toEqual(['A', 'B']);
});

test('nothing replaces a register that is in use, or the job’s own', async () => {
  const { fxm, path, references } = office();
  fxm('register import A.txt --db a.db');
  fxm('register import B.txt --db b.db');
  fxm('register backup --db b.db -o served.db');
  symlinkSync('a.db', path('link.csv'));
  await startServer(path('served.db'));
  for (const line of [
    'register backup --db a.db -o served.db',
    'register restore a.db --db served.db',
    'register backup --db a.db -o ./a.db',
    'register backup --db a.db -o served.db-wal',
    'register list --db a.db -o link.csv',
    'register export --db a.db --to txt -o a.db',
    'register show f1 --db a.db -o a.db',
    'check A.txt --db a.db -o a.db',
    'plan A.txt --db a.db --to txt -o a.db',
    'plan A.txt --against B.txt -o B.txt',
    'convert A.txt --to txt -o served.db',
  ])
    expect(fxm(`${line} --force`).status, line).toBe(2);
  expect([references('a.db'), references('served.db')]).toEqual([['A'], ['B']]);
});

test.skipIf(!existsSync('/proc/self/fd'))('a register that is closed is let go of, and is one file', async () => {
  const { folder, list, path } = workspace();
  const { register } = await emptyRegister(() => path('r.db'));
  await register.submit(FILES['A.txt']);
  await register.backup(path('copy.db'));
  await register.close();
  const open = readdirSync('/proc/self/fd').flatMap((file) =>
    existsSync(`/proc/self/fd/${file}`) ? readlinkSync(`/proc/self/fd/${file}`) : [],
  );
  expect([open.filter((name) => name.startsWith(folder)), list()]).toEqual([[], ['copy.db', 'r.db']]);
});

test('a register cut short is damaged, and is not taken for a new one', () => {
  const { fxm, path } = office();
  fxm('register import A.txt --db r.db');
  for (const size of [20_000, 0]) {
    truncateSync(path('r.db'), size);
    expect(fxm('register verify --db r.db').status).toBe(1);
    expect(fxm('register import B.txt --db r.db')).toMatchObject(refusal(size ? 'damaged' : 'no bytes'));
    expect(statSync(path('r.db')).size).toBe(size);
  }
});

test('a damaged byte gives a message or changes nothing that verify vouches for, and never a crash', async () => {
  const { path } = workspace();
  const { register } = await answeredRegister(() => path('r.db'));
  const sound = (await register.export({ status: 'all' })).output;
  await register.close();
  const bytes = readFileSync(path('r.db'));
  const used = [...bytes.keys()].filter((at) => bytes[at] !== 0);
  let found = 0;
  for (let step = 0; step < 60; step++) {
    const [damaged, at] = [Buffer.from(bytes), used[Math.floor((step * used.length) / 60)]];
    damaged[at] ^= 0x55;
    writeFileSync(path(`${step}.db`), damaged);
    try {
      const other = (await emptyRegister(() => path(`${step}.db`))).register;
      if ((await other.verify()).report.ok)
        expect((await other.export({ status: 'all' })).output, `byte ${at}`).toEqual(sound);
      else found++;
      await other.list({ status: 'all' }).finally(() => other.close());
    } catch (error) {
      if (error.name !== 'FxmError') throw error;
    }
  }
  expect(found).toBeGreaterThan(15);
});

test('a register is read and backed up where nothing can be written beside it', async () => {
  const made = office();
  const { folder, path, limited, references } = made;
  mkdirSync(path('shelf'));
  made.fxm('register import A.txt --db shelf/clean.db');
  expect(limited(0, 'register list --db shelf/clean.db')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('1 entry'),
  });
  await crashedCopy(made, 'shelf/crashed.db');
  // Root may write anywhere, so it runs the command as nobody, from a place that nobody can read.
  const user = process.getuid?.() === 0 ? { uid: 65_534, gid: 65_534 } : {};
  for (const name of [
    'dist',
    'tables',
    'package.json',
    ...['kysely', '@photostructure', 'node-gyp-build'].map((one) => `node_modules/${one}`),
  ])
    cpSync(name, path(name), { recursive: true });
  const asUser = (line) =>
    spawnSync(process.execPath, ['dist/fxm.js', ...line.split(' ')], { cwd: folder, encoding: 'utf8', ...user });
  chmodSync(folder, 0o777);
  chmodSync(path('shelf'), 0o555);
  onTestFinished(() => chmodSync(path('shelf'), 0o755));
  expect(asUser('register list --db shelf/crashed.db')).toMatchObject({
    stderr: '',
    stdout: expect.stringContaining('IN-THE-LOG'),
  });
  expect(asUser('register backup --db shelf/clean.db -o copy.db')).toMatchObject({ status: 0 });
  expect(asUser('register import C.txt --db shelf/clean.db')).toMatchObject(refusal('access is denied'));
  expect(references('copy.db')).toEqual(['A']);
});

test('output that is cut short ends with status 2', () => {
  const { put, limited } = office();
  put('many.txt', fileOf(Array.from({ length: 9 }, (_, n) => station(`S-${n}`, 168 + n))));
  for (const line of ['convert many.txt --to txt -o -', 'explain'])
    expect(limited(1, `${line} > out`).status, line).toBe(2);
});
