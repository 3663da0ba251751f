import { readFileSync } from 'node:fs';
import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { build, convert, interference, read } from '../../src/frontends/library/index.ts';
import { readSheets } from '../../src/sheets/read.ts';
import { workspace } from '../support/command.ts';
import { hasShared, shared } from '../support/engine.ts';
import { asOf, at, bytesOf, FINNISH, ROWS } from '../support/ific-rows.ts';
import { fileOf, startServer } from '../support/register.ts';

const text = (bytes) => Buffer.from(bytes).toString();

describe('convert', () => {
  test('a notice file is one administration’s, and has its news and no target', async () => {
    const issue = bytesOf({ broadcasting: 3 });
    await expect(convert(issue)).rejects.toThrow(/has several: FIN, RUS/);
    await expect(convert(issue, { adm: 'FNI' })).rejects.toThrow(/no row of the administration FNI. It has: FIN, RUS/);
    const { output, report } = await convert(issue, { adm: 'rus', to: 'json' });
    const { head, notices, tail } = await read(output);
    expect([head, tail]).toEqual([{ t_adm: 'RUS' }, { t_num_notices: '9' }]);
    expect(notices.map((one) => `${one.t_action} ${one.t_trg_adm_ref_id ?? one.t_adm_ref_id}`).join()).toBe(
      'ADD NEW,ADD IN,ADD BACK,ADD ODD,MODIFY ASKED,MODIFY CHANGED,SUPPRESS GOING,SUPPRESS GONE,ADD LEGACY',
    );
    expect(report.notes).toContain('3 broadcasting rows were not read.');
    expect((await convert(issue, { adm: 'RUS' })).report.losses).toEqual([expect.stringMatching(/^IN has .*Ляскеля/)]);
    expect((await convert(issue, { adm: 'FIN', asOf })).report.files).toMatchObject([{ notices: 1, errors: 0 }]);
  });

  test('what is on record comes as additions', async () => {
    const { output } = await convert(bytesOf(), { adm: 'RUS', rows: 'recorded', to: 'json' });
    expect((await read(output)).notices.map((one) => `${one.t_action} ${one.t_freq_assgn}`).join()).toBe(
      'ADD 152,ADD 158,ADD 159.005,ADD 163,ADD 165',
    );
  });

  test('a map and a workbook name each notice’s administration and part', async () => {
    const issue = bytesOf();
    const { features } = JSON.parse(text((await convert(issue, { to: 'geojson' })).output));
    const drawn = (reference) => features.find(({ properties }) => properties.t_adm_ref_id === reference).properties;
    expect(drawn('OURS')).toMatchObject({ t_adm: 'FIN', part: 'NTFD_RR 2', status: 'recorded' });
    expect(drawn('GONE')).toMatchObject({ t_adm: 'RUS', t_action: 'SUPPRESS', ituId: '120000041' });
    const sheets = await readSheets((await convert(issue, { to: 'xlsx' })).output);
    expect(sheets.map(({ name }) => name)).toEqual(['Notices', 'Summary', 'BR IFIC']);
    expect(text((await convert(issue, { to: 'csv', summary: true })).output)).toMatch(/^FIN,T12,ADD,.*OURS/m);
  });

  test.each(['csv', 'xlsx'])('a mixed %s sheet never becomes one administration’s file', async (to) => {
    const rows = [ROWS[0], ROWS.at(-1)];
    const sheet = (await convert(bytesOf({ rows }), { to, asOf })).output;
    const { report, output } = await build(sheet, { asOf });
    expect(report.files[0].findings.filter(({ severity }) => severity === 'error')).toMatchObject([{ key: 't_adm' }]);
    expect(output).toBeUndefined();
    await expect(interference(fileOf([at('A', 151)]), { against: sheet })).rejects.toThrow(
      /administrations \(RUS, FIN\)/,
    );
    const own = (await convert(bytesOf({ rows }), { to, asOf, adm: 'FIN' })).output;
    expect((await read((await build(own, { asOf })).output)).head).toEqual({ t_adm: 'FIN' });
  });

  test('adm is refused for a notice file, and other jobs say what an issue is', async () => {
    await expect(convert(fileOf([at('A', 151)]), { adm: 'RUS' })).rejects.toThrow(/applies only to an issue/);
    const { fxm } = workspace({ 'a.zip': zipSync({ 'a.db3': bytesOf() }) });
    for (const line of ['check a.zip', 'fix a.zip -o b.txt', 'build a.zip -o b.txt', 'coordinate a.zip']) {
      const { stdout, stderr, status } = fxm(line);
      expect(stdout + stderr).toMatch(/it is an SQLite database. If it is an issue of the BR IFIC, fxm ific/);
      expect(status).not.toBe(0);
    }
  });

  test('it takes a pipe, and an upload', async () => {
    const issue = bytesOf();
    const { fxm, folder, list } = workspace();
    const piped = fxm('convert - --adm FIN -o -', { input: issue, env: { TMPDIR: folder } });
    expect(piped.stdout).toMatch(/t_adm_ref_id=OURS/);
    expect(list()).toEqual([]);
    const { url } = await startServer(undefined);
    const answer = await fetch(`${url}/api/convert?to=txt&adm=FIN`, { method: 'POST', body: issue });
    expect(await answer.text()).toBe(piped.stdout);
  });

  test.skipIf(!hasShared)('the real notice is written as the sample (skipped where ../shared is absent)', async () => {
    const zip = zipSync({ 'brific3076.mdb': readFileSync(shared('brific/made-3076.mdb')) });
    const sample = await convert(readFileSync(shared('samples/g12-rebuilt-from-register.txt')));
    expect(text((await convert(zip, { adm: 'POL' })).output)).toBe(text(sample.output));
  });
});

test('interference takes an issue as the other side, each station once', async () => {
  const near = { ...FINNISH, t_long: '+0303000', t_lat: '+620000' };
  const ours = [151, 153, 158, 159, 163, 164, 165].map((megahertz) => at(`F${megahertz}`, megahertz, near));
  const { report } = await interference(fileOf(ours, 'FIN'), { against: bytesOf(), all: true, asOf });
  const others = report.pairs.filter(({ from }) => from.adm === 'RUS').map(({ from }) => from.reference);
  expect(others.sort()).toEqual(['ASKED', 'CHANGED', 'GOING', 'LEGACY', 'NEW']);
  expect(report.warnings.join()).toMatch(/8 stations were taken.*NOT assessed.*Left out: 1 returned/);
});

test('of the whole database, a study reads only the bands that it needs', async () => {
  const rows = [151, 185, 6034].map((megahertz) => ({
    adm: 'RUS',
    notice: at(`R${megahertz}`, megahertz, { t_action: 'RECORDED' }),
  }));
  const { report } = await interference(fileOf([at('A', 151, FINNISH)], 'FIN'), {
    against: bytesOf({ rows }),
    all: true,
    asOf,
  });
  expect(report.pairs.map(({ from }) => from.reference)).toContain('R151');
  expect(report.warnings.join()).toMatch(/2 stations were taken.*far from every studied frequency: 1\./);
});
