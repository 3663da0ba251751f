import { readFileSync } from 'node:fs';
import { unzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { pathBetween } from '../../src/base/geodesy.ts';
import { interference } from '../../src/frontends/library/index.ts';
import { EXAMPLES } from '../../src/notice/fxm/examples.ts';
import { analysePath, lossOn } from '../../src/propagation/p452/p452.ts';
import { INLAND } from '../../src/propagation/profile.ts';
import { readSheets } from '../../src/sheets/read.ts';
import { workspace } from '../support/command.ts';
import { hasShared, shared } from '../support/engine.ts';
import { base, fileOf, link, linksOf, placed } from '../support/studies.ts';
import { hgt } from '../support/tiles.ts';

// Two hops in a row along a meridian: the southern one overshoots into the northern one's receiver.
const [A, B, C, D] = [50.1, 50.2, 50.25, 50.35].map((lat) => [lat, 6.5, 200]);
const SOUTH = link('SOUTH', A, B);
const NORTH = link('NORTH', C, D);
const tile = (heightOf) => [{ path: 'N50E006.hgt', source: hgt(heightOf) }];
const PLAIN = tile(() => 200);
const RIDGE = tile((_, row) => (Math.abs(51 - row / 1200 - 50.225) < 0.01 ? 900 : 200));

const study = async (ours, theirs, options) =>
  (await interference(linksOf(ours), { against: linksOf(...[theirs].flat()), ...options })).report;
const pairOf = ({ pairs }, from, to) => pairs.find((one) => one.from.reference === from && one.to.reference === to);
const overshoot = async (options, south = SOUTH, north = NORTH) =>
  pairOf(await study(south, north, { terrain: PLAIN, all: true, ...options }), 'SOUTH', 'NORTH');
const stations = (...notices) => fileOf(notices);

describe('a pair of links', () => {
  test('in one another’s beams, its budget is that of free space, less some focusing', async () => {
    const pair = await overshoot();
    const km = pathBetween({ lat: A[0], lon: 6.5 }, { lat: D[0], lon: 6.5 }).km;
    const freeSpace = 92.4 + 20 * Math.log10(7.47 * km);
    expect(pair).toMatchObject({ verdict: 'exceeds', criterionDb: -10, channel: 0, budget: { hasTerrain: true } });
    expect(pair.distanceKm).toBeCloseTo(km, 2);
    expect(Math.abs(pair.lossDb - freeSpace)).toBeLessThan(1.5);
    expect(pair.budget.noiseDbw).toBeCloseTo(-143.98 + 10 * Math.log10(28) + 4.5, 2);
    expect(Math.abs(pair.iOverNDb - (33 + 38 - pair.lossDb - pair.budget.noiseDbw))).toBeLessThan(0.2);
    expect(pair.assumptions.join(' ')).toMatch(/P\.452-18, for 20 %.*F\.699.*does not describe.*4\.5 dB.*unverified/);
  });

  test('both directions are studied', async () => {
    const { pairs } = await study(SOUTH, NORTH, { terrain: PLAIN, all: true });
    expect(pairs.map(({ from, to }) => `${from.reference}>${to.reference}`)).toEqual(['SOUTH>NORTH', 'NORTH>SOUTH']);
  });

  test('a ridge clears it, and without the tile it is not ruled out', async () => {
    const weak = link('SOUTH', A, B, { power: -30 });
    expect((await overshoot({}, weak)).verdict).toBe('exceeds');
    expect((await overshoot({ terrain: RIDGE }, weak)).verdict).toBe('clear');
    expect(await overshoot({ terrain: undefined }, weak)).toMatchObject({
      verdict: 'not-ruled-out',
      missingTiles: ['N50E006'],
    });
  });

  test('clear pairs are counted, and listed only on request', async () => {
    const report = await study(link('SOUTH', A, B, { power: -30 }), NORTH, { terrain: RIDGE });
    expect(report).toMatchObject({ pairs: [], notices: [{ verdict: 'clear' }] });
    expect(report.totals.clear + report.totals.skipped).toBe(2);
  });

  test.each([
    [7484, '28M0', 0, -3.01],
    [7470, '7M00', 0, -6.02],
    [7498, '28M0', 1, -25],
    [7526, '28M0', 2, -45],
  ])(
    'a victim at %d MHz, %s wide, is %d channels away and takes in %d dB',
    async (megahertz, bandwidth, channel, db) => {
      const pair = await overshoot({}, SOUTH, link('NORTH', C, D, { megahertz, bandwidth }));
      expect([pair.channel, pair.budget.couplingDb]).toEqual([channel, db]);
    },
  );

  test('the user’s figures replace the defaults', async () => {
    const [usual, own] = [await overshoot(), await overshoot({ criterion: ['fixed=60'], noiseFigure: ['14.5'] })];
    expect(own).toMatchObject({ verdict: 'clear', criterionDb: 60 });
    expect(own.iOverNDb).toBeCloseTo(usual.iOverNDb - 10, 1);
    expect(own.assumptions.join(' ')).not.toContain('unverified');
    expect(await overshoot({ adjacent: 'none' }, SOUTH, link('NORTH', C, D, { megahertz: 7498 }))).toBeUndefined();
  });

  test('the notice for the way back describes the receiver', async () => {
    const back = link('BACK', D, C, { megahertz: 7624, gain: 44, height: 55 });
    const { budget, assumptions } = await overshoot({}, SOUTH, [NORTH, back]);
    expect(budget.receiver).toMatchObject({ maxGainDbi: 44, height: 55 });
    expect(assumptions.join(' ')).toContain('the one that BACK transmits with');
  });

  test('interferers that each pass can exceed together', async () => {
    const { iOverNDb } = await overshoot();
    const twice = SOUTH + link('SECOND', A, B, { bandwidth: '27M9' });
    const against = linksOf(NORTH);
    const criterion = [(iOverNDb + 1.5).toFixed(1)];
    const { report } = await interference(linksOf(...twice.split(/(?=<NOTICE>)/)), {
      against,
      terrain: PLAIN,
      criterion,
    });
    const sum = report.sums.find(({ victim }) => victim.reference === 'NORTH');
    expect(report.pairs.filter(({ to }) => to.reference === 'NORTH')).toEqual([]);
    expect(sum).toMatchObject({ interferers: 2, verdict: 'exceeds' });
    expect(sum.iOverNDb).toBeCloseTo(iOverNDb + 3.01, 1);
    expect(report.notices.map(({ verdict }) => verdict)).not.toContain('clear');
  });

  test('a way back that gives no gain does not take that of the receiver', async () => {
    const back = link('BACK', D, C, { megahertz: 7624 }).replace(/t_(gain_max|pwr_ant|bmwdth)=.*\n/g, '');
    expect((await overshoot({}, SOUTH, [NORTH, back])).iOverNDb).toBeCloseTo((await overshoot()).iOverNDb, 0);
  });

  test('an entry that a notice modifies or repeats is not its victim', async () => {
    const change = link('NORTH', C, D, { power: 0 }).replace('t_action=ADD', 't_action=MODIFY\nt_trg_adm_ref_id=NORTH');
    for (const notice of [change, NORTH])
      expect(await study(notice, NORTH)).toMatchObject({ pairs: [], replaced: [{ reference: 'NORTH' }] });
    expect((await study(link('NORTH', A, B), NORTH)).replaced).toEqual([]);
  });

  test.each([
    ['SUPPRESS', 'NTFD_RR', 1],
    ['SUPPRESS', 'GE06L', 0],
    ['WITHDRAW', 'NTFD_RR', 0],
  ])('a %s in %s takes %i recorded entries off the air', async (action, fragment, count) => {
    const removal = `<NOTICE>\nt_notice_type=T11\nt_fragment=${fragment}\nt_action=${action}\nt_trg_adm_ref_id=NORTH\n</NOTICE>\n`;
    const { report } = await interference(linksOf(SOUTH, removal), { against: linksOf(NORTH) });
    expect([report.replaced.length, pairOf(report, 'SOUTH', 'NORTH') ? 0 : 1]).toEqual([count, count]);
  });
});

test('a base station is tried at the worst place of another’s mobiles', async () => {
  const [ours, theirs] = [50.3, 50.5].map((lat, at) => stations(base({ lat, lon: 6.5 }, { t_adm_ref_id: `B${at}` })));
  const pair = pairOf((await interference(ours, { against: theirs, terrain: PLAIN })).report, 'B0', 'B1');
  expect(pair).toMatchObject({ verdict: 'exceeds', criterionDb: -6, budget: { receiver: { height: 1.5 } } });
  expect(pair.distanceKm).toBeCloseTo(22.25 - 10, 0);
});

describe('what the methods do not cover is never clear', () => {
  const site = { lat: 50.3, lon: 6.5 };
  const neighbour = stations(base({ lat: 50.5, lon: 6.5 }, { t_adm_ref_id: 'OLD' }));
  test.each([
    ['HF', base(site, { t_freq_assgn: '8.2' }), /below 30 MHz/],
    ['a zone', base(site, {}, { RX_STATION: [{ t_geo_type: 'ZONE', t_zone_id: 'D' }] }), /As a victim.*zone/],
    ['no height', base(site, {}, { t_hgt_agl: undefined }), /As an interferer.*height/],
    ['no position', base(site, { t_lat: undefined }), /no position/],
    ['a typical station', Object.values(EXAMPLES).find((one) => one.t_notice_type === 'T14'), /typical/],
    ['broadcasting', { t_notice_type: 'T01', t_action: 'ADD', t_freq_assgn: '98', ...placed(site) }, /broadcasting/],
    ['LF/MF', { t_notice_type: 'T03', t_action: 'ADD' }, /broadcasting/],
  ])('%s', async (_, notice, reason) => {
    const { report } = await interference(stations(notice), { against: neighbour });
    expect(report.notices[0].verdict).not.toBe('clear');
    expect(report.notAssessed[0].reason).toMatch(reason);
  });

  test('an entry with no height, until the user says what to assume', async () => {
    const blind = NORTH.replace(/t_hgt_agl=.*\n/, '');
    expect(await overshoot({}, SOUTH, blind)).toMatchObject({ verdict: 'not-assessed', iOverNDb: null });
    const assumed = await overshoot({ assume: { height: '30' } }, SOUTH, blind);
    expect(assumed.iOverNDb).toBe((await overshoot()).iOverNDb);
    expect(assumed.assumptions.join(' ')).toContain('30 m, as you said');
  });

  test('two antennas on one site', async () => {
    const pair = pairOf(await study(link('ON', B, C), SOUTH), 'ON', 'SOUTH');
    expect(pair).toMatchObject({ verdict: 'not-assessed', reason: expect.stringContaining('100 m') });
  });
});

describe('the command', () => {
  const files = { 'new.txt': linksOf(SOUTH.replace('SITE', '=A<B>')), 'old.txt': linksOf(NORTH) };

  test.each([
    ['--time-percent 70', /--time-percent.*0\.001…50/],
    ['--criterion lots', /--criterion/],
    ['--adjacent 45,25', /--adjacent/],
    ['--terrain N50E006.hgt', /N50E006\.hgt.*bytes/],
    ['--db some.db', /--against.*--db|some\.db/],
  ])('refuses %s', (flags, message) => {
    const w = workspace({ ...files, 'N50E006.hgt': 'cut short' });
    expect(w.fxm(`interference new.txt --against old.txt ${flags}`)).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(message),
    });
  });

  test('refuses a side that cannot be read, and warns of one that lacks a notice', () => {
    const w = workspace({
      ...files,
      'junk.txt': 'nothing',
      'cut.txt': linksOf(NORTH).replace('notices=1', 'notices=2'),
    });
    expect(w.fxm('interference new.txt --against junk.txt').status).toBe(2);
    expect(w.json('interference new.txt --against cut.txt').warnings.join()).toMatch(/cut\.txt is at fault/);
  });

  test('writes each form, with names as text, and exits with 0 whatever the verdicts', async () => {
    const w = workspace({ ...files, 'N50E006.hgt': PLAIN[0].source });
    for (const form of ['html', 'xlsx', 'geojson', 'kml'])
      expect(w.fxm(`interference new.txt --against old.txt --terrain N50E006.hgt -o out.${form}`).status).toBe(0);
    for (const name of ['out.html', 'out.kml']) expect(w.get(name)).not.toContain('<B>');
    expect(w.get('out.html', 'utf8')).toMatch(/<svg.*SOUTH.*<svg/s);
    const { features } = JSON.parse(w.get('out.geojson', 'utf8'));
    const lines = features.filter(({ geometry }) => geometry.type === 'LineString');
    expect(lines.map(({ geometry }) => geometry.coordinates)).toContainEqual([
      [6.5, 50.1],
      [6.5, 50.35],
    ]);
    const sheets = await readSheets(readFileSync(w.path('out.xlsx')));
    expect(JSON.stringify(sheets)).toContain(String((await overshoot()).iOverNDb));
  });
});

test.skipIf(!hasShared)('on the real tile, a pair worked by hand agrees with the command', () => {
  const zip = readFileSync(shared('propagation/terrain/N50E006.hgt.zip'));
  const bytes = Buffer.from(Object.entries(unzipSync(zip)).find(([name]) => name.endsWith('.hgt'))[1]);
  const side = Math.sqrt(bytes.length / 2);
  // Along a meridian on the grid, the profile is one column of the tile, and each dish is off by its own azimuth.
  const [from, to] = [
    { lat: 50.45, lon: 6.5 },
    { lat: 50.75, lon: 6.5 },
  ];
  const [aimedAt, heardFrom] = [
    { lat: 50.55, lon: 6.55 },
    { lat: 50.65, lon: 6.49 },
  ];
  const points = Math.round(0.3 * (side - 1)) + 1;
  const heights = Float64Array.from({ length: points }, (_, at) =>
    bytes.readInt16BE(2 * ((Math.round(0.55 * (side - 1)) - at) * side + (side - 1) / 2)),
  );
  const { km } = pathBetween(from, to);
  const distancesKm = heights.map((_, at) => (km * at) / (points - 1));
  const profile = { distancesKm, heights, zones: new Uint8Array(points).fill(INLAND) };
  const path = analysePath({ profile, tx: from, rx: to, txHeight: 30, rxHeight: 40, deltaN: 45 });
  // F.699 for 38 dBi, on the slope: 52 − 10 log r − 25 log φ, with r = 10^((38 − 7.7) / 20).
  const gain = (azimuth, milliradians) => {
    const offAxis = Math.acos(Math.cos((azimuth * Math.PI) / 180) * Math.cos(milliradians / 1000));
    return 52 - (38 - 7.7) / 2 - 25 * Math.log10((offAxis * 180) / Math.PI);
  };
  const txGainDbi = gain(pathBetween(from, aimedAt).azimuth, path.thetaT);
  const rxGainDbi = gain(pathBetween(to, heardFrom).azimuth - 180, path.thetaR);
  const { Lb } = lossOn(path, { frequencyGhz: 7.47, timePercent: 20, polarization: 'V', txGainDbi, rxGainDbi });
  const iOverN = -5 + txGainDbi - Lb + rxGainDbi - (-143.98 + 10 * Math.log10(28) + 4.5);

  const at = ({ lat, lon }) => [lat, lon, 0];
  const w = workspace({
    'new.txt': linksOf(link('NEW', at(from), at(aimedAt))),
    'old.txt': linksOf(link('OLD', at(heardFrom), at(to), { height: 40 })),
    'N50E006.hgt.zip': zip,
  });
  const pair = pairOf(w.json('interference new.txt --against old.txt --terrain . --all'), 'NEW', 'OLD');
  console.log(`By hand ${Lb.toFixed(2)} and ${iOverN.toFixed(2)} dB; the command ${pair.lossDb} and ${pair.iOverNDb}`);
  expect(Math.abs(pair.lossDb - Lb)).toBeLessThan(0.3);
  expect(Math.abs(pair.iOverNDb - iOverN)).toBeLessThan(0.3);
});

test.each([
  ['just below 30 MHz', { t_freq_assgn: '29.8' }, '10'],
  ['whose area goes half round the world', {}, '12000'],
])('a pair %s is worked out, and does not stop the study', async (_, changes, t_radius) => {
  const [ours, theirs] = [50.3, 50.5].map((lat, at) => {
    const site = { lat, lon: 6.5 };
    const RX_STATION = [{ t_geo_type: 'CIRCLE', ...placed(site), t_radius: at ? '10' : t_radius }];
    return stations(base(site, { t_adm_ref_id: `B${at}`, ...changes }, { RX_STATION }));
  });
  expect(pairOf((await interference(ours, { against: theirs })).report, 'B1', 'B0').verdict).toBe('not-ruled-out');
});
