import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import fc from 'fast-check';
import { sql } from 'kysely';
import { expect, test } from 'vitest';
import { withStore } from '../../../src/register/store.ts';
import { FXM, workspace } from '../../support/command.ts';
import { hasShared, shared } from '../../support/engine.ts';
import { fileOf, modifying, onBothDatabases, start, station } from '../../support/register.ts';
import { LINKS, LINKS_MAPPING } from '../../support/sheets.ts';

const many = (count) => fileOf(Array.from({ length: count }, (_, n) => station(`S-${n}`, (168 + n / 1e4).toFixed(4))));
const countIn = (db) =>
  withStore(db, { mayCreate: true }, (store) =>
    store.read(async (tx) => (await sql`select count(*) as n from notices`.execute(tx)).rows[0].n),
  );

onBothDatabases((fresh) => {
  test('from a spreadsheet to outcomes, corrections and a copy', async () => {
    const outcomes =
      'Reference;Result;Date;Provision;ITU id\nMW-0101;recorded;20/06/2026;;126001\nMW-0102;Devuelta;21/06/2026;11.37;\nMW-9;recorded;21/06/2026;;\nMW-0103;lost;;;';
    const { fxm, json, get } = workspace({ 'a.csv': LINKS, 'm.yaml': LINKS_MAPPING, 'o.csv': outcomes });
    const db = `--db ${await fresh()}`;
    fxm('build a.csv --map m.yaml -o a.txt');
    expect(fxm(`register submit a.txt ${db} --as-of 2026-06-15`).stdout).toContain(
      '6 accepted, 0 returned. Ids: n1-n6',
    );
    expect(json(`check a.txt ${db}`).files[0].errors).toBe(6);
    expect(json(`register outcomes o.csv ${db}`).map(({ cell, status }) => status ?? cell)).toEqual([
      'recorded',
      'returned',
      'A4',
      'B5',
    ]);
    expect(json(`register list ${db}`)).toMatchObject([
      {
        id: 'n1',
        status: 'recorded',
        t_adm: 'POR',
        t_fragment: 'NTFD_RR',
        t_adm_ref_id: 'MW-0101',
        t_freq_assgn: '6034.15',
        ituId: '126001',
      },
    ]);
    expect(fxm(`register export --status returned ${db} --as-of 2026-07-01 -o r.txt`).stdout).toContain('2026-12-21');
    expect(get('r.txt')).toContain('t_is_resub=TRUE');
    expect(json(`plan a.csv --map m.yaml ${db} -o p.txt`).files[0].findings).toMatchObject([
      { rule: 'held-back', reference: 'MW-0102' },
    ]);
    expect(fxm(`register history MW-0102 ${db}`).stdout).toMatch(/2026-06-21 {2}n2 ADD: returned, under 11.37/);
    expect(json(`register overlaps a.txt --within 1 ${db} -o reply.xlsx`).notices[0].overlaps).toHaveLength(1);
    fxm(`register backup ${db} -o copy.db`);
    const restored = await fresh();
    fxm(`register backup --db copy.db -o ${restored}`);
    expect(json(`register list --status all --db ${restored}`)).toEqual(json(`register list --status all ${db}`));
    fxm(`register show MW-0101 --db ${restored} -o kept.txt`);
    expect(get('kept.txt')).toBe(get('a.txt'));
  });

  test('of concurrent submissions that claim one reference, exactly one wins', async () => {
    const files = Object.fromEntries([1, 2, 3, 4].map((n) => [`${n}.txt`, fileOf([station('SAME', 168 + n / 10)])]));
    const [{ folder }, db] = [workspace(files), await fresh()];
    const results = await Promise.all(
      Object.keys(files).map((name) => start(['register', 'submit', name, '--db', db], folder).ended),
    );
    expect(results.map(({ status, stderr }) => status + stderr).sort()).toEqual(['0', '1', '1', '1']);
    expect(await countIn(db)).toBe(4);
  });

  test('a submission that is killed leaves all of its notices or none, and can be sent again', async () => {
    const { folder } = workspace({ 'a.txt': many(6000) });
    const send = (db) => start(['register', 'submit', 'a.txt', '--db', db], folder);
    const began = Date.now();
    await send(await fresh()).ended;
    const whole = Date.now() - began;
    const db = await fresh();
    for (const percent of fc.sample(fc.noBias(fc.integer({ min: 55, max: 100 })), 6).sort((a, b) => a - b)) {
      const { child, ended } = send(db);
      await pause((whole * percent) / 100);
      child.kill('SIGKILL');
      await ended;
      expect([0, 6000]).toContain(await countIn(db));
    }
    expect((await send(db).ended).status).toBe(0);
    expect(await countIn(db)).toBe(6000);
  });

  test('a register from a later version is refused untouched', async () => {
    const [{ fxm }, db] = [workspace({ 'a.txt': many(1) }), await fresh()];
    await withStore(db, { mayCreate: true }, (store) =>
      store.write((tx) => tx.updateTable('fxm_register').set({ version: 99 }).execute()),
    );
    const content = () => (db.startsWith('postgres') ? '' : readFileSync(db, 'hex'));
    const before = content();
    expect(fxm(`register submit a.txt --db ${db}`)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('from a later fxmkit'),
    });
    expect(content()).toBe(before);
  });

  test.skipIf(!hasShared)(
    'a regulator’s file is submitted, recorded and exported, and nothing is left to plan',
    async () => {
      const [{ fxm, json }, db, file] = [workspace(), `--db ${await fresh()}`, resolve(shared('samples/ins-t11.txt'))];
      expect(
        [`register submit ${file} ${db}`, `register record --all ${db}`, `register export ${db} -o e.txt`].map(
          (line) => fxm(line).status,
        ),
      ).toEqual([0, 0, 0]);
      expect(json(`plan ${file} --against e.txt --suppress-missing -o p.txt`)).toMatchObject({
        changes: [],
        totals: { unchanged: 180 },
      });
    },
  );
});

test('a full disk gives a clear error, and a register that opens', () => {
  const { fxm, json, folder } = workspace({ 'a.txt': fileOf([station('A', 160)]), 'b.txt': many(3000) });
  fxm('register import a.txt --db r.db');
  const limited = spawnSync(
    'bash',
    [
      '-c',
      'trap "" XFSZ; ulimit -f 500; exec "$@"',
      '-',
      process.execPath,
      FXM,
      'register',
      'submit',
      'b.txt',
      '--db',
      'r.db',
    ],
    { cwd: folder, encoding: 'utf8' },
  );
  expect(limited).toMatchObject({ status: 2, stderr: expect.stringContaining('the disk is full') });
  expect(json('register list --status all --db r.db')).toHaveLength(1);
});

test('what is no register is refused, and none is made by a query', () => {
  const { fxm, list } = workspace({ 'a.txt': many(9) });
  expect(fxm('register list --db a.txt')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('not a register'),
  });
  expect(fxm('register list --db typo.db')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('no register at'),
  });
  expect(list()).toEqual(['a.txt']);
});

test('a plan shows each change, and a typing mistake cancels nothing', () => {
  const old = [
    station('A', 168.1),
    station('B', 168.2),
    station(undefined, 168.3),
    station('D', 168.4),
    station('Q', 168.9, { t_fragment: 'Req_agrt', t_prov: 'RR9.21' }),
  ];
  const wanted = [
    station('A', '168.100', { t_prov: 'RR11.2', t_remarks: 'same' }),
    station('B', 168.25, { t_lat: '+383500' }),
    modifying('X', station('E', 168.5)),
  ];
  const { fxm, json, get } = workspace({
    'old.txt': fileOf(old),
    'new.txt': fileOf(wanted),
    'typo.txt': fileOf([...wanted, station('D', '168,4')]),
  });
  const planned = (name, flag = '') => json(`plan ${name} --against old.txt -o p.txt --force ${flag}`.trim());
  expect(planned('new.txt')).toMatchObject({
    totals: { add: 1, modify: 1, suppress: 0, unchanged: 1, kept: 2 },
    files: [{ findings: [{ rule: 'doubtful-match' }, { rule: 'near-match' }] }],
  });
  expect(planned('typo.txt', '--suppress-missing')).toMatchObject({ heldBack: true, totals: { suppress: 0 } });
  expect(planned('new.txt', '--suppress-missing').changes[0].differences).toEqual([
    { item: 't_freq_assgn', from: '168.2', to: '168.25' },
    { item: 't_lat', from: '+383417', to: '+383500' },
  ]);
  expect(get('p.txt').match(/t_trg_(adm_ref_id|freq_assgn)=.*/g)).toEqual([
    't_trg_adm_ref_id=B',
    't_trg_freq_assgn=168.3',
    't_trg_adm_ref_id=D',
  ]);
  expect(fxm('check p.txt').status).toBe(0);
});

test('a slip in a type, or a refused row, takes nothing off the record', () => {
  const [antenna] = station('A', 168).ANTENNA;
  const { json } = workspace({
    'old.txt': fileOf([
      station('A', 168.1, { ANTENNA: [antenna, { ...antenna, t_pwr_dbw: '+3' }] }),
      station('B', 168.2),
    ]),
    'type.txt': fileOf([station('C', 168.3), station('B', 168.2, { t_notice_type: 'T21' })]),
    'row.txt': fileOf([station('A', 168.1), station('X', 'x')]),
  });
  const actions = (name) =>
    json(`plan ${name} --against old.txt --suppress-missing -o p.txt --force`).changes.map(({ action }) => action);
  expect([actions('type.txt'), actions('row.txt')]).toEqual([['ADD'], []]);
});

test('an outcome takes its own date, which cannot be in the future', () => {
  const { fxm, json } = workspace({
    'a.txt': many(2),
    'o.csv': 'Reference,Result,Date of finding\nS-0,recorded,2026-07-01\nS-1,recorded,2962-07-01',
  });
  fxm('register submit a.txt --db r.db --as-of 2026-06-15');
  expect(fxm('register outcomes o.csv --db r.db').stdout).toContain('is in the future');
  expect(json('register list --db r.db')).toMatchObject([{ changed: '2026-07-01' }]);
});

test('an export of nothing holds no notice, and a chosen entry that is left out is not called unknown', () => {
  const { fxm, get } = workspace({ 'a.txt': many(2) });
  fxm('register import a.txt --db r.db');
  fxm('register export --adm E -o none.csv --db r.db');
  expect(get('none.csv').trim().split('\n')).toHaveLength(1);
  expect(fxm('register export --only n1 n2 --limit 1 -o b.txt --db r.db').stderr).toContain('“n2” is in the register');
  expect(fxm('register export --only n3 -o b.txt --db r.db').stderr).toContain('has nothing with the id');
});

test('as in release 1, a return takes any text as its provision, but now with a warning', () => {
  const { fxm, json } = workspace({ 'a.txt': many(1) });
  fxm('register submit a.txt --db r.db');
  expect(fxm('register return n1 --provision letter --db r.db')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('names no provision'),
  });
  expect(json('register list --status returned --db r.db')).toMatchObject([{ provision: 'letter' }]);
});
