import { sql } from 'kysely';
import { expect, test } from 'vitest';
import { write } from '../../src/frontends/library/index.ts';
import { fromObject, toObject } from '../../src/notice/format/json-form.ts';
import { EXAMPLES } from '../../src/notice/fxm/examples.ts';
import { noticeOn } from '../../src/plan/assignment.ts';
import { expire } from '../../src/register/expire.ts';
import { fileContent } from '../../src/register/files.ts';
import { historyOf, lookUp } from '../../src/register/history.ts';
import { noticeOf } from '../../src/register/listing.ts';
import { probeOf, screenNotices } from '../../src/register/overlaps.ts';
import { filterOf } from '../../src/register/query.ts';
import { t } from '../support/engine.ts';
import { fileOf, modifying, onBothDatabases, removing, station, useRegister } from '../support/register.ts';

const ADDITIONS = Object.values(EXAMPLES).filter(({ t_action }) => t_action === 'ADD');
const byIdentity = (notice, action) => toObject(noticeOn(fromObject('NOTICE', notice), action, false));

onBothDatabases((fresh) => {
  test('every type is withdrawn, recorded, modified and suppressed by its identity', async () => {
    const r = await useRegister(fresh);
    const all = (action) => ADDITIONS.map((notice) => byIdentity(notice, action));
    for (const [notices, isRecorded, after] of [
      [ADDITIONS, false, 0],
      [all('WITHDRAW'), false, 0],
      [ADDITIONS, true, 9],
      [all('MODIFY'), true, 9],
      [all('SUPPRESS'), false, 9],
      [all('WITHDRAW'), false, 9],
      [all('SUPPRESS'), true, 0],
    ]) {
      expect(await r.submit(notices)).toMatchObject({ outcome: 'received', accepted: 9, verdicts: [] });
      if (isRecorded) await r.decide('record');
      expect(await r.list()).toHaveLength(after);
    }
  });

  test('an incomplete notice is returned, a wrong count refuses the file, and the same bytes count once', async () => {
    const r = await useRegister(fresh);
    const bytes = fileOf([station('A', 168.1), station('B', 168.2, { t_lat: undefined })]);
    expect(await r.submit(bytes)).toMatchObject({ accepted: 1, returned: 1, verdicts: ['error missing-item t_lat'] });
    expect(await r.submit(bytes)).toMatchObject({
      outcome: 'duplicate',
      file: 'f1',
      verdicts: [],
      returned: 1,
      earlier: [
        { id: 'n1', reference: 'A', status: 'in-process' },
        { id: 'n2', reference: 'B', status: 'returned' },
      ],
    });
    expect(
      await r.submit(write({ head: { t_adm: 'POR' }, notices: [station('C', 168.3)], tail: { t_num_notices: '2' } })),
    ).toMatchObject({ outcome: 'refused', file: 'f2' });
    expect([await r.state('in-process'), await r.state('returned')]).toEqual([['A 168.1'], ['B 168.2']]);
    expect(await r.store.read((db) => fileContent(db, 1))).toEqual(bytes);
  });

  test('the same bytes count again once another change is pending on their entry', async () => {
    const r = await useRegister(fresh);
    const [toA, toB] = [168.1, 168.2].map((megahertz) => fileOf([modifying('A', station('A', megahertz))]));
    await r.submit([station('A', 168.1)], 'import');
    await r.submit(toB);
    await r.decide('record');
    await r.submit(toA);
    expect(await r.submit(toB)).toMatchObject({ outcome: 'received', accepted: 1 });
  });

  test('two entries swap frequencies, but only together', async () => {
    const r = await useRegister(fresh);
    await r.submit([station('A', 168.1), station('B', 168.2)], 'import');
    expect((await r.submit([modifying('A', station('A', 168.2))])).verdicts).toEqual([
      'error already-registered t_freq_assgn',
    ]);
    expect((await r.submit([modifying('A', station('A', 168.2)), modifying('B', station('B', 168.1))])).accepted).toBe(
      2,
    );
    expect((await r.decide('record', ['A']))[0].problem.id).toBe('decision.clash');
    await r.decide('record', ['A', 'B']);
    expect(await r.state()).toEqual(['A 168.2', 'B 168.1']);
  });

  test('the database itself refuses a second holder of a name', async () => {
    const r = await useRegister(fresh);
    await r.submit([station('A', 168.1)], 'import');
    await r.submit([station('B', 168.2)]);
    for (const column of ['reference', 'identity']) {
      const copy = sql.raw(`update notices set ${column} = (select ${column} from notices where id = 1) where id = 2`);
      await expect(r.store.write((db) => copy.execute(db))).rejects.toMatchObject({
        phrase: { args: { detail: expect.stringMatching(/unique/i) } },
      });
    }
  });

  test('a target that matches nothing names the nearest entry, in its own administration only', async () => {
    const r = await useRegister(fresh);
    await r.submit([station('VHF-1', 168.5), station('UHF-7', 169)], 'import');
    const { findings } = await r.submit([
      { ...EXAMPLES.suppress, t_trg_lat: '+383418' },
      removing('SUPPRESS', 'UHF-8'),
      removing('WITHDRAW', 'UHF-7'),
    ]);
    expect(findings.map(({ key, message }) => `${key}: ${message}`)).toEqual([
      't_trg_lat: The target matches nothing of POR in NTFD_RR. The nearest is n1 (VHF-1), which has t_trg_lat +383417 (≠ +383418).',
      expect.stringContaining('n2 (UHF-7), which has t_trg_adm_ref_id UHF-7'),
      expect.stringContaining('use SUPPRESS'),
    ]);
    expect((await r.submit(fileOf([removing('SUPPRESS', 'UHF-7')], 'E'))).findings[0].message).toBe(
      'The target matches nothing of E in NTFD_RR. ',
    );
  });

  test('the use of a provisional entry can be put off by six months', async () => {
    const r = await useRegister(fresh);
    const link = (t_d_inuse, changes = {}) => ({
      ...EXAMPLES['t11-link'],
      t_freq_assgn: '7456',
      t_d_inuse,
      ...changes,
    });
    await r.submit([link('2026-07-01')]);
    await r.decide('record');
    const putOff = async (day) =>
      (await r.submit([link(day, { t_action: 'MODIFY', t_trg_adm_ref_id: 'MW-0001' })])).verdicts;
    expect(await putOff('2027-01-01')).toEqual([]);
    expect(await putOff('2027-01-02')).toEqual(['warning long-postponement t_d_inuse']);
  });

  test('a provisional entry is confirmed, or cancelled after 30 days', async () => {
    const r = await useRegister(fresh);
    await r.submit(['A', 'B'].map((name, index) => station(name, 168 + index, { t_d_inuse: '2026-07-01' })));
    expect((await r.decide('record')).map(({ status }) => status)).toEqual(['provisional', 'provisional']);
    r.day = 2026_07_31;
    expect(await expire(r.store, {}, { actor: 'test', day: r.day })).toEqual([]);
    await r.decide('confirm', ['A']);
    r.day = 2026_08_01;
    expect((await r.decide('confirm', ['B']))[0].problem.id).toBe('decision.late');
    await expire(r.store, {}, { actor: 'test', day: r.day });
    expect([await r.state('recorded'), await r.state('cancelled'), await r.state('provisional', 2026_07_30)]).toEqual([
      ['A 168'],
      ['B 169'],
      ['A 168', 'B 169'],
    ]);
  });

  test.each([
    ['t11-link', '11.37', 2026_12_15, 'TRUE'],
    ['t11-link', '11.37', 2026_12_16, undefined],
    ['t11-link', '11.36', 2026_07_01, undefined],
    ['t12-base', '11.37', 2026_07_01, undefined],
  ])('%s returned under %s is, on %i, a resubmission: %s', async (name, provision, day, flag) => {
    const r = await useRegister(fresh);
    await r.submit([EXAMPLES[name]]);
    await r.decide('return', undefined, provision);
    r.day = day;
    const [row] = await r.rows({ status: 'returned' });
    expect(noticeOf(row, r.options()).value('t_is_resub')).toBe(flag);
    const { verdicts } = await r.submit([{ ...EXAMPLES[name], t_is_resub: 'TRUE' }]);
    expect(verdicts.includes('warning first-notification t_is_resub')).toBe(day > 2026_12_15);
    expect(await r.list({ status: 'returned,in-process' })).toMatchObject([
      { entry: 'n1', isResubmission: day <= 2026_12_15 },
    ]);
  });

  test('history tells an entry’s life, and remarks are no part of the entry', async () => {
    const r = await useRegister(fresh);
    await r.submit([station('A', 168.1)]);
    await r.submit([modifying('A', station('A', 168.2))]);
    await r.decide('record');
    r.day = 2026_07_01;
    await r.submit([modifying('A', station('A', 168.3, { t_remarks: "x'; drop table notices; --" }))]);
    await r.decide('record');
    const life = await r.store.read(async (db) => historyOf(db, await lookUp(db, 'A', {}, r.day), r.day, t));
    expect(life.map(({ id, status }) => `${id} ${status}`)).toEqual([
      'n1 in-process',
      'n2 in-process',
      'n1 amended',
      'n2 recorded',
      'n3 in-process',
      'n3 recorded',
      'n2 modified',
    ]);
    expect(life[4]).toMatchObject({
      date: '2026-07-01',
      by: 'test',
      differences: [{ item: 't_freq_assgn', from: '168.2', to: '168.3' }],
    });
    expect(await r.state(undefined, 2026_06_30)).toEqual(['A 168.2']);
    expect(toObject(noticeOf((await r.rows())[0], r.options()))).toEqual(station('A', 168.3));
  });

  test('queries and overlaps go by spectrum and distance, receivers included', async () => {
    const r = await useRegister(fresh);
    await r.submit(
      [...ADDITIONS, station('BARE', 168.455, { t_lat: undefined, t_long: undefined, ANTENNA: undefined })],
      'import',
    );
    const references = async (filter) => (await r.list(filter)).map(({ t_adm_ref_id }) => t_adm_ref_id);
    expect(await references({ frequency: '160-168.45', class: 'fb' })).toEqual(['VHF-0001']);
    expect(await references({ near: '37.9,-8.9', within: '10', fragment: 'ge85m' })).toEqual(['MF-0001']);
    expect(await references({ near: '37.9,-8.9', within: '5' })).toEqual([]);
    const abroad = (t_freq_assgn, t_bdwdth_cde) =>
      fromObject('NOTICE', { t_freq_assgn, t_bdwdth_cde, t_long: '-0073000', t_lat: '+385000' });
    const notices = [
      abroad('6060', '28M0'),
      abroad('6062.15', '28M0'),
      abroad('168.45', '11K0'),
      fromObject('NOTICE', {}),
    ];
    const settings = r.options();
    const probes = notices.map((notice, index) => probeOf(notice, index + 1, settings, t));
    const screened = await r.store.read((db) =>
      screenNotices(db, probes, { withinKm: 25, filter: filterOf({}, r.day), settings }),
    );
    expect(
      screened.map(
        ({ overlaps, lacks }) => lacks ?? overlaps.map((one) => `${one.t_adm_ref_id} ${one.km} ${one.sharedKHz}`),
      ),
    ).toEqual([['MW-0001 20 2150'], [], ['VHF-0001 20.9 11', 'BARE null 6'], 'frequency']);
  });
});
