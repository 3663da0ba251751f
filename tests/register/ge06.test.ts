import { copyFileSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { read } from '../../src/frontends/library/index.ts';
import { exampleText } from '../../src/notice/fxm/examples.ts';
import { GE06_EXAMPLES } from '../../src/notice/ge06/examples.ts';
import { TARGET_KEYS } from '../../src/notice/identity.ts';
import { workspace } from '../support/command.ts';
import { drivenRegister, fileOf, onBothDatabases, station } from '../support/register.ts';
import { vary } from '../support/variation.ts';

const ALL = Object.values(GE06_EXAMPLES);
const LISTED = GE06_EXAMPLES['g12-base'];

onBothDatabases((fresh) => {
  test('each G type is registered, and comes back the same', async () => {
    const db = await fresh();
    const register = await drivenRegister(db);
    expect(await register.submit(ALL)).toMatchObject({ accepted: 4, foreign: 0, findings: [] });
    await register.decide('record');
    const { fxm, json, get } = workspace();
    expect(fxm(`register export -o out.txt --db ${db}`).status).toBe(0);
    expect((await read(get('out.txt', null))).notices).toEqual(ALL);
    expect(json(`plan out.txt -o plan.txt --db ${db}`).totals).toMatchObject({ unchanged: 4, add: 0 });
    expect((await register.rows({ fragment: 'ge06l' })).map(({ type }) => type)).toEqual(['G11', 'G12', 'G13']);
  });

  test('the List is a fragment of its own, and an entry in it is not provisional', async () => {
    const register = await drivenRegister(await fresh());
    const soon = { ...LISTED, t_d_inuse: '2026-08-01' };
    await register.submit([soon, { ...soon, t_fragment: 'NTFD_RR', t_prov: 'RR11.2' }]);
    await register.decide('record');
    expect((await register.rows()).map(({ fragment, status }) => `${fragment} ${status}`)).toEqual([
      'GE06L recorded',
      'NTFD_RR provisional',
    ]);
    const { t_notice_type, t_fragment, t_prov, t_adm_ref_id } = LISTED;
    const removal = { t_notice_type, t_fragment, t_prov, t_action: 'SUPPRESS', t_trg_adm_ref_id: t_adm_ref_id };
    expect(await register.submit([removal])).toMatchObject({ accepted: 1, findings: [] });
    await register.decide('record');
    expect((await register.rows({ status: 'recorded,provisional' })).map(({ fragment }) => fragment)).toEqual([
      'NTFD_RR',
    ]);
  });

  test.each([
    [LISTED, { t_trg_freq_assgn: '797' }, 't_trg_freq_assgn 796 (≠ 797).'],
    [
      vary('t12-base', 'freq_assgn=796 bdwdth_cde=10M0 emi_cls=G7W'),
      { t_fragment: 'NTFD_RR', t_prov: 'RR11.2' },
      'which has t_notice_type T12.',
    ],
  ])('a G target that matches nothing is told how the nearest entry differs: %#', async (entry, changes, hint) => {
    const { t_notice_type, t_fragment, t_prov } = LISTED;
    const target = Object.entries(TARGET_KEYS).flatMap(([key, inTarget]) =>
      LISTED[key] ? [[inTarget, LISTED[key]]] : [],
    );
    const removal = {
      t_notice_type,
      t_fragment,
      t_prov,
      t_action: 'SUPPRESS',
      ...Object.fromEntries(target),
      ...changes,
    };
    const db = await fresh();
    const { fxm } = workspace({ 'a.txt': exampleText([entry]), 'b.txt': exampleText([removal]) });
    fxm(`register import a.txt --db ${db}`);
    expect(fxm(`check b.txt --db ${db}`).stdout).toContain(hint);
  });

  test('a file of both families that is sent again is a duplicate', async () => {
    const register = await drivenRegister(await fresh());
    const file = fileOf([station('A', 168.1), LISTED, { t_notice_type: 'GT1', t_anything: '1' }]);
    expect(await register.submit(file)).toMatchObject({ outcome: 'received', accepted: 2, foreign: 1 });
    expect(await register.submit(file)).toMatchObject({ outcome: 'duplicate', accepted: 0 });
  });
});

test('a file whose G notices release 1 passed over adds them when it is sent again, and only once', () => {
  const { path, json, fxm } = workspace({ 'a.txt': readFileSync('tests/fixtures/1.0/with-ge06.txt') });
  copyFileSync('tests/fixtures/1.0/passed-over.db', path('r.db'));
  const send = () => json('register submit a.txt --db r.db --as-of 2026-06-15').receipt[0];
  expect(send()).toMatchObject({
    outcome: 'received',
    accepted: 2,
    returned: 0,
    unchanged: 1,
    foreign: 1,
    notices: [{ reference: 'UHF-0012' }, { reference: 'UHF-0014' }],
  });
  expect(send()).toMatchObject({ outcome: 'duplicate', earlier: [{ id: 'n1' }, { id: 'n2' }, { id: 'n3' }] });
  expect(fxm('register verify --db r.db').status).toBe(0);
  expect(fxm('register undo --last --reason mistake --db r.db').status).toBe(0);
  expect(send()).toMatchObject({ outcome: 'received', accepted: 2 });
});
