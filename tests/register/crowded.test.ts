import { expect, test } from 'vitest';
import { oneChannel, unknownKeys } from '../../bench/crowds.ts';
import { openRegister } from '../../src/frontends/library/index.ts';
import { fromObject } from '../../src/notice/format/json-form.ts';
import { probeOf, screenNotices } from '../../src/register/overlaps.ts';
import { filterOf } from '../../src/register/query.ts';
import { fromStored } from '../../src/register/stored-findings.ts';
import { t } from '../support/engine.ts';
import { onBothDatabases, station, useRegister } from '../support/register.ts';

const countsOf = ({
  report: {
    files: [file],
  },
}) => [file.errors, file.warnings, file.findings.length];

onBothDatabases((fresh) => {
  async function using(work) {
    const register = await openRegister(await fresh());
    try {
      await work(register);
    } finally {
      await register.close();
    }
  }

  test('overlaps lists the nearest, counts them all, and says how to see the rest', () =>
    using(async (register) => {
      await register.import(oneChannel('O', 120));
      const screen = async (more) => (await register.overlaps(oneChannel('T', 3), { within: 100, ...more })).report;
      const [usual, all] = [await screen(), await screen({ limit: 120 })];
      expect(usual.leftOut).toMatch(/nearest 300 of 360 overlaps.*LEFT OUT: 3\..*limit.* is 120/);
      expect(all).toMatchObject({ leftOut: null, notices: Array(3).fill({ overlaps: { length: 120 } }) });
      expect(usual.notices).toEqual(all.notices.map((one) => ({ ...one, overlaps: one.overlaps.slice(0, 100) })));
      expect(usual.notices.map(({ overlapCount }) => overlapCount)).toEqual([120, 120, 120]);
    }));

  test('a full report still lists the nearest overlap of each notice, and counts the doubtful entries', async () => {
    const r = await useRegister(fresh);
    const entries = (prefix, more) => [1, 2, 3, 4, 5].map((n) => station(prefix + n, 163.5 + n / 1e4, more));
    await r.submit([...entries('A'), ...entries('B', { t_lat: '-383417', ANTENNA: [] })], 'import');
    const settings = r.options();
    const probes = [1, 2, 3, 4].map((n) => probeOf(fromObject('NOTICE', station('E', 163.5)), n, settings, t));
    const screening = { withinKm: 50, filter: filterOf({}, r.day), settings, limitInAll: 9 };
    expect(await r.store.read((db) => screenNotices(db, probes, screening))).toMatchObject(
      [5, 2, 1, 1].map((length) => ({
        overlaps: { length },
        overlapCount: 5,
        doubtfulEntries: { length },
        doubtfulEntryCount: 5,
      })),
    );
  });

  test('a returned notice keeps 10 errors, one of each rule among them, and a true count of the rest', () =>
    using(async (register) => {
      const file = unknownKeys(5, 200).replaceAll('t_gain_max=38', 't_gain_max=?');
      expect(countsOf(await register.submit(file))).toEqual([1005, 0, 105]);
      const { findings, moreFindings } = (await register.show('U-4')).report;
      expect([findings.map(({ key }) => key).slice(-2), findings.length, moreFindings]).toEqual([
        ['t_unheard_of_8', 't_gain_max'],
        10,
        191,
      ]);
      expect(JSON.stringify((await register.history('U-4')).report)).toContain('… and 191 more.');
      expect(countsOf(await register.submit(`${file}\n`, { maxFindings: 0 }))[0]).toBe(1005);
    }));

  test('totals stay true where an import makes errors warnings, and every finding can still be listed', () =>
    using(async (register) => {
      expect(countsOf(await register.import(unknownKeys(5, 200)))).toEqual([0, 1000, 100]);
      const others = unknownKeys(5, 200).replaceAll('=U-', '=V-').replaceAll('6034.15', '6063.8');
      expect(countsOf(await register.check(others, { maxFindings: 0 }))).toEqual([1000, 0, 1000]);
    }));
});

test('findings that were stored without a count are all shown', () => {
  const sentence = { rule: 'unknown-key', severity: 'error', clause: '', message: 'As it was.', help: '' };
  expect(fromStored(JSON.stringify(Array(100).fill(sentence)), t)).toMatchObject({
    findings: { length: 100 },
    moreFindings: 0,
  });
});
