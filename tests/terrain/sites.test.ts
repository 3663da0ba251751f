import { expect, onTestFinished, test } from 'vitest';
import { build, check, convert, fix, pack, plan, read } from '../../src/frontends/library/index.ts';
import { createServer } from '../../src/frontends/server/server.ts';
import { exampleText } from '../../src/notice/fxm/examples.ts';
import { GE06_EXAMPLES } from '../../src/notice/ge06/examples.ts';
import { workspace } from '../support/command.ts';
import { EXAMPLES_AS_OF as asOf } from '../support/rule-examples.ts';
import { hgt } from '../support/tiles.ts';

// The ground rises to the north by 1 m in 3″, or 10.8 m in a kilometre, and is at 600 m on 39° 30′ N.
const TILE = hgt((_, row) => 1200 - row);
const terrain = [{ path: 'N39W008.hgt', source: TILE }];
const base = GE06_EXAMPLES['g12-base'];
const [given] = base.ANTENNA;
const { ANT_HGT, t_eff_hgtmax, ...bare } = given;
const fileOf = (changes = {}, antenna = bare) =>
  exampleText([{ ...base, t_lat: '+393000', t_long: '-0075000', t_site_alt: '600', ...changes, ANTENNA: [antenna] }]);
const CENTRAL = { t_long: '-0073600' };
const ofTerrain = ({ files }) =>
  files[0].findings.flatMap(({ rule, message }) => (/^(site-altitude|heights-not-derived)$/.test(rule) ? message : []));
const antennaIn = async (output) => (await read(output)).notices[0].ANTENNA[0];
const heightsIn = ({ ANT_HGT: [series], t_eff_hgtmax: greatest }) => [
  ...['000', '090', '180'].map((azimuth) => series[`t_eff_hgt@azm${azimuth}`]),
  greatest,
];
/** The mast is 35 m, and the mean ground is that of 9 km away. */
const DERIVED = [
  expect.stringMatching(/^-6[23]$/),
  '35',
  expect.stringMatching(/^13[23]$/),
  expect.stringMatching(/^13[23]$/),
];

test.each([
  ['630', []],
  ['569', ['The altitude is 569 m, but the terrain has the ground there at 600 m.']],
  ['635', [expect.stringMatching(/include the antenna’s height/)]],
  ['1969', [expect.stringMatching(/in feet/)]],
])('an altitude of %s m on ground at 600 m', async (t_site_alt, said) => {
  expect(ofTerrain(await check(fileOf({ t_site_alt }), { asOf, terrain }))).toEqual(said);
});

test('every job that checks compares altitudes, and says where it could not', async () => {
  const [wrong, elsewhere] = [fileOf({ t_site_alt: '60' }), fileOf({ t_long: '-0081000' })];
  const options = { asOf, terrain };
  const sheetOf = async (text) => (await convert(text, { asOf, to: 'csv' })).output;
  const jobs = [
    (text) => fix(text, options),
    (text) => pack(text, options),
    (text) => plan(text, { ...options, against: fileOf() }),
    async (text) => build(await sheetOf(text), options),
    async (text) => ({ report: await check(await sheetOf(text), options) }),
  ];
  for (const job of jobs) {
    expect(ofTerrain((await job(wrong)).report)).toHaveLength(1);
    expect(JSON.stringify((await job(elsewhere)).report)).toMatch(/the altitude of 1 site, [^"]*: N39W009"/);
  }
});

test('fix derives absent heights, and replaces given ones only when told', async () => {
  const fixed = (text, more) => fix(text, { asOf, terrain, ...more });
  const { output, report } = await fixed(fileOf(CENTRAL), { effectiveHeights: true });
  expect(heightsIn(await antennaIn(output))).toEqual(DERIVED);
  expect(report.fixes).toEqual([{ kind: 'derive-heights', safe: false, count: 1 }]);
  expect(report.files[0].findings).toEqual([]);
  expect((await fixed(output, { replaceHeights: true })).report.fixes).toEqual([]);
  expect((await fixed(fileOf(CENTRAL), { unsafe: true })).report.fixes).toEqual([]);

  expect((await fixed(fileOf(CENTRAL, given), { effectiveHeights: true })).report.fixes).toEqual([]);
  expect(await antennaIn((await fixed(fileOf(CENTRAL, given), { replaceHeights: true })).output)).toEqual(
    await antennaIn(output),
  );
  const after = async (antenna) =>
    antennaIn((await fixed(fileOf(CENTRAL, antenna), { effectiveHeights: true })).output);
  expect(await after({ ...bare, ANT_HGT })).toMatchObject({ ANT_HGT, t_eff_hgtmax });
  expect(heightsIn(await after({ ...bare, t_eff_hgtmax: '500' }))).toEqual([...DERIVED.slice(0, 3), '500']);
});

test.each(['csv', 'xlsx'])('build derives them from a %s, and counts them', async (to) => {
  const built = async (antenna, more) =>
    build((await convert(fileOf(CENTRAL, antenna), { asOf, to })).output, { asOf, terrain, ...more });
  const { output, report } = await built(bare, { effectiveHeights: true });
  expect(heightsIn(await antennaIn(output))).toEqual(DERIVED);
  expect(report.derived.filter(({ key }) => /t_eff_hgt/.test(key))).toHaveLength(37);
  expect(await antennaIn((await built(given, { effectiveHeights: true })).output)).toMatchObject({ ANT_HGT });
  expect(heightsIn(await antennaIn((await built(given, { replaceHeights: true })).output))).toEqual(DERIVED);
});

test('nothing is derived without every tile, a mast or terrain', async () => {
  const { t_hgt_agl: _, ...mastless } = bare;
  for (const [text, cause] of [
    [fileOf(), /missing, or have a gap: N39W009\./],
    [fileOf(CENTRAL, mastless), /need a valid t_hgt_agl/],
  ]) {
    const { output, report } = await fix(text, { asOf, terrain, effectiveHeights: true });
    expect(ofTerrain(report)).toEqual([expect.stringMatching(cause)]);
    expect(Buffer.from(output).toString('latin1')).not.toContain('t_eff_hgt');
  }
  await expect(fix(fileOf(), { effectiveHeights: true })).rejects.toThrow('terrain is needed');
  await expect(fix(fileOf(), { terrain: [TILE] })).rejects.toThrow('each with its path and source');
});

test('the command takes a folder or one tile', () => {
  const { fxm } = workspace({ 'a.txt': Buffer.from(fileOf({ t_site_alt: '60' }), 'latin1'), 'N39W008.hgt': TILE });
  for (const path of ['.', 'N39W008.hgt']) expect(fxm(`check a.txt --terrain ${path}`).stdout).toContain('at 600 m');
  for (const job of ['check a.txt', 'serve --port 0'])
    expect(fxm(`${job} --terrain a.txt`)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('holds no terrain tile'),
    });
});

test('the server uses its own folder, or the tiles of a form, and never a path in a request', async () => {
  const { folder } = workspace({ 'N39W008.hgt': TILE });
  const app = await createServer({ store: undefined, terrain: folder, hosts: [], log: undefined, page: '' });
  onTestFinished(() => app.close());
  const url = `${await app.listen({ host: '127.0.0.1', port: 0 })}/api/check?asOf=${asOf}`;
  const post = (body, query = '') => fetch(url + query, { method: 'POST', body });
  const formWith = (...tile) => {
    const form = new FormData();
    form.set('file', new Blob([fileOf()]));
    form.append('terrain', ...tile);
    return form;
  };
  expect(ofTerrain(await (await post(fileOf({ t_site_alt: '60' }))).json())).toEqual([
    expect.stringContaining('at 600 m'),
  ]);
  const own = await post(formWith(new Blob([hgt(() => 5)]), 'N39W008.hgt'));
  expect(ofTerrain(await own.json())).toEqual([expect.stringContaining('at 5 m')]);
  expect((await post(fileOf(), `&terrain=${folder}`)).status).toBe(400);
  expect((await post(formWith(folder))).status).toBe(400);
  const { paths } = await (await fetch(new URL('/openapi.json', url))).json();
  expect(Object.keys(paths['/api/check'].post.requestBody.content)).toEqual([
    'application/octet-stream',
    'multipart/form-data',
  ]);
});
