import { readFileSync } from 'node:fs';
import { unzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { fileOfBytes, folderOf } from '../../src/base/folder.ts';
import { pathBetween } from '../../src/base/geodesy.ts';
import { check, coordinate, read } from '../../src/frontends/library/index.ts';
import { loadReference } from '../../src/node/reference.ts';
import { EXAMPLES } from '../../src/notice/fxm/examples.ts';
import { fieldStrength } from '../../src/propagation/p1546/p1546.ts';
import { readSheets } from '../../src/sheets/read.ts';
import { ALL_ROUND } from '../../src/studies/beam.ts';
import { Borders } from '../../src/studies/coordination/borders.ts';
import { methodFor } from '../../src/studies/coordination/methods.ts';
import { Radiator } from '../../src/studies/coordination/radiator.ts';
import { strongestOn } from '../../src/studies/coordination/search.ts';
import { surroundingsOf } from '../../src/studies/coordination/surroundings.ts';
import { Terrain } from '../../src/terrain/terrain.ts';
import { workspace } from '../support/command.ts';
import { hasShared, shared } from '../support/engine.ts';
import { startServer } from '../support/register.ts';
import { base, fileOf, placed } from '../support/studies.ts';

const AACHEN = { lat: 50.775, lon: 6.084 };
const EIFEL = { lat: 50.5, lon: 6.8 };
const KASSEL = { lat: 51.31, lon: 9.49 };

const study = async (notices, options) => (await coordinate(fileOf(notices), options)).report;
const one = async (notice, options) => (await study([notice], options)).notices[0];
const towards = async (adm, notice, options) =>
  (await one(notice, options)).administrations.find((other) => other.adm === adm);
const verdicts = ({ administrations }) => Object.fromEntries(administrations.map(({ adm, verdict }) => [adm, verdict]));

/** N50E006, with made-up heights. */
function tile(heightAt) {
  const bytes = Buffer.alloc(2 * 1201 ** 2);
  for (let row = 0; row < 1201; row++)
    for (let column = 0; column < 1201; column++)
      bytes.writeInt16BE(Math.round(heightAt(6 + column / 1200, 51 - row / 1200)), 2 * (row * 1201 + column));
  return [{ path: 'N50E006.hgt', source: bytes }];
}
const PLAIN = tile(() => 200);
const HILLS = tile((lon, lat) => 350 + 150 * Math.sin(lon * 40) * Math.cos(lat * 55));

/** Belgium as a straight border along a meridian, some 28 km west of EIFEL. */
const MERIDIAN = 6.4;
const feature = (properties, type, coordinates) => ({ type: 'Feature', properties, geometry: { type, coordinates } });
const collection = (...features) => JSON.stringify({ type: 'FeatureCollection', features });
const borders = collection(
  feature({ adm: 'BEL' }, 'LineString', [
    [MERIDIAN, 50.1],
    [MERIDIAN, 50.9],
  ]),
);
const BORDER_KM = pathBetween(EIFEL, { ...EIFEL, lon: MERIDIAN }).km;

const ROW = { f_low_mhz: 100, f_high_mhz: 200, quantity: 'field_strength', value: 20, rx_height_m: 10, time_pct: 10 };
function table(...changes) {
  const rows = changes.map((change) => ({ ...ROW, ...change }));
  const columns = [...new Set(rows.flatMap(Object.keys))];
  return [columns, ...rows.map((row) => columns.map((column) => row[column] ?? ''))]
    .map((cells) => cells.join())
    .join('\n');
}

const byHand = (km, changes) =>
  fieldStrength({
    frequencyMhz: 168.45,
    timePercent: 10,
    erpKw: 10 ** 1.2 / 1000,
    txHeight: 30,
    rxHeight: 10,
    landKm: km,
    seaKm: 0,
    effectiveHeight: 30,
    ...changes,
  }).E;

/** With terrain, troposcatter sets a floor. */
const overPlain = (km) =>
  byHand(km, {
    profile: {
      distancesKm: Float64Array.of(0, 3, 15, km - 16, km).sort(),
      heights: new Float64Array(5),
      zones: new Uint8Array(5),
    },
  });

describe('the field at a border', () => {
  test('on a plain it is that of the method at the nearest point', async () => {
    const belgium = await towards('BEL', base(EIFEL), { terrain: PLAIN, borders });
    expect(belgium).toMatchObject({
      verdict: 'exceeds',
      missingTiles: [],
      trigger: { threshold: 12, isDefault: true },
    });
    expect(belgium.worstPoint.distanceKm).toBeCloseTo(BORDER_KM, 1);
    expect(belgium.marginDb).toBeCloseTo(12 - overPlain(BORDER_KM), 1);
  });

  test('without terrain it is not ruled out, from the site’s altitude, and names its tiles', async () => {
    const belgium = await towards('BEL', base(EIFEL), { borders });
    expect(belgium).toMatchObject({ verdict: 'not-ruled-out', missingTiles: ['N50E006'] });
    expect(belgium.value).toBeCloseTo(byHand(BORDER_KM, { effectiveHeight: 230 }), 1);
  });

  test('the power that is said to clear it does, and a little more does not', async () => {
    const options = { terrain: HILLS };
    const { clearingErpDbw } = await one(base(EIFEL), options);
    const at = async (dbw) => (await one(base(EIFEL, {}, { t_pwr_dbw: dbw.toFixed(1) }), options)).verdict;
    expect(await at(clearingErpDbw)).toBe('clear');
    expect(await at(clearingErpDbw + 0.2)).not.toBe('clear');
  });

  test('notified effective heights stand in for terrain, each in its direction', async () => {
    const [notice] = (await read(readFileSync('examples/notices/g12-base.txt'))).notices;
    const triggers = table({ f_low_mhz: 790, f_high_mhz: 862 });
    const belgium = await towards('BEL', { ...notice, ...placed(EIFEL), t_ctry: 'D' }, { borders, triggers });
    const expected = byHand(BORDER_KM, { frequencyMhz: 796, erpKw: 10 ** 2.9 / 1000, effectiveHeight: 90 });
    expect(belgium.verdict).toBe('exceeds');
    expect(belgium.value).toBeCloseTo(expected, 0);
    expect(belgium.assumptions.join()).toMatch(/effective height of (89|9[0-3]) m/);
  });

  test('a beam makes a far point of the border the worst', async () => {
    const beam = { t_ant_dir: 'D', t_azm_max_e: '320', t_bmwdth: '30', t_gain_type: 'I', t_gain_max: '18' };
    const { worstPoint } = await towards('BEL', base(EIFEL, { t_freq_assgn: '460' }, beam), { borders });
    expect(worstPoint.azimuth).toBeGreaterThan(305);
  });

  test('the clearance of the receiver can be left out', async () => {
    const terrain = tile((lon) => (lon > 6.41 && lon < 6.42 ? 400 : 200));
    const [on, off] = await Promise.all(
      ['on', 'off'].map((clearance) => towards('BEL', base(EIFEL), { terrain, borders, clearance })),
    );
    expect(off.value).toBeCloseTo(byHand(BORDER_KM), 1);
    expect(on.value).toBeLessThan(off.value - 15);
  });

  test('a coast is a border, and the sea is told of', async () => {
    const denmark = await towards('DNK', base({ lat: 54.45, lon: 11.15 }, { t_site_alt: '10' }));
    expect(denmark.verdict).toBe('not-ruled-out');
    expect(denmark.worstPoint.distanceKm).toBeGreaterThan(20);
    expect(denmark.worstPoint.distanceKm).toBeLessThan(35);
    expect(denmark.assumptions.join()).toContain('cold');
  });

  test('far from any border it is clear, with the margin to the nearest', async () => {
    const notice = await one(base(KASSEL, { t_freq_assgn: '460' }, { t_pwr_dbw: '-10' }));
    expect(notice).toMatchObject({ verdict: 'clear', administrations: [{ adm: 'HOL', verdict: 'clear' }] });
  });

  test('a site deep in another country is never clear of it', async () => {
    const france = await towards('F', base({ lat: 46.8, lon: 2.5 }, { t_freq_assgn: '460' }, { t_pwr_dbw: '-10' }));
    expect(france.marginDb).toBeLessThan(-50);
    expect(france.assumptions.join()).toContain('itself lies in F');
  });

  test('mobiles are at the edge of their area', async () => {
    const example = EXAMPLES['t13-receiver'];
    const within = (t_radius) => ({
      ...example,
      ...placed(EIFEL),
      t_ctry: 'D',
      t_freq_assgn: '168.45',
      t_stn_cls: 'ML',
      ANTENNA: [{ ...example.ANTENNA[0], TX_STATION: [{ t_geo_type: 'CIRCLE', ...placed(EIFEL), t_radius }] }],
    });
    const [near, far] = await Promise.all(['27', '1'].map((km) => towards('BEL', within(km), { borders })));
    expect(near.value - far.value).toBeGreaterThan(40);
  });

  test('passing over points changes no result', async () => {
    const reference = loadReference();
    const terrain = await Terrain.open(folderOf([fileOfBytes(HILLS[0].path, HILLS[0].source)]), reference.map);
    const method = methodFor(
      168e6,
      { timePercent: 10, locationPercent: 50, rxHeight: 10 },
      { sea: 'cold', usesClearance: true },
    );
    const transmitter = { ...ALL_ROUND, position: EIFEL, radiusKm: 0, height: 30, altitude: Number.NaN, eirpDbw: 10 };
    const radiator = new Radiator(transmitter, 168e6, terrain, await terrain.heightAt(EIFEL));
    const { neighbours } = surroundingsOf(EIFEL, 120, new Borders(reference), ['D']);
    expect(neighbours.map(({ adm }) => adm).sort()).toEqual(['BEL', 'F', 'HOL', 'LUX']);
    for (const { border } of neighbours) {
      const all = [];
      for (const point of border)
        all.push(((await radiator.fieldAt(point, method)) ?? radiator.worstCase(point, method)).strength);
      const found = await strongestOn(border, { radiator, method, threshold: 12, floor: -100, pause() {} });
      expect(found.field.strength).toBe(Math.max(...all));
    }
  });
});

describe('triggers', () => {
  test.each([
    ['168.45', '11K0', 'F3E', 12],
    ['460', '200K', 'F3E', 20],
    ['460', '250K', 'G7W', 26],
    ['806', '10M0', 'G7W', 44.01],
    ['29.8', '11K0', 'F3E', 0],
  ])('the default at %s MHz for %s%s is %d', async (t_freq_assgn, t_bdwdth_cde, t_emi_cls, threshold) => {
    const belgium = await towards('BEL', base(EIFEL, { t_freq_assgn, t_bdwdth_cde, t_emi_cls }, { t_pwr_dbw: '-5' }), {
      borders,
    });
    expect(belgium.trigger.threshold).toBe(threshold);
  });

  test('a line inside the neighbour is that much further', async () => {
    const triggers = table({ km_beyond_border: 15 });
    const { worstPoint, value } = await towards('BEL', base(EIFEL), { terrain: PLAIN, borders, triggers });
    expect(worstPoint.distanceKm).toBeCloseTo(BORDER_KM + 15, 0);
    expect(value).toBeCloseTo(overPlain(BORDER_KM + 15), 0);
  });

  test('a country that has no such line is not assessed', async () => {
    expect((await towards('LUX', base(EIFEL), { triggers: table({ km_beyond_border: 90, value: 0 }) })).verdict).toBe(
      'not-assessed',
    );
  });

  test('a flux density is for the whole emission', async () => {
    const triggers = table({ quantity: 'pfd', value: -140, ref_bandwidth_khz: 1.1 });
    const { trigger, value } = await towards('BEL', base(EIFEL), { terrain: PLAIN, borders, triggers });
    expect(trigger.threshold).toBe(-130);
    expect(value).toBeCloseTo(overPlain(BORDER_KM) - 145.8, 1);
  });

  test('above 4 GHz the field is by P.452, and in sight it is that of free space', async () => {
    const options = {
      terrain: tile((lon) => (lon < 6.402 || lon > 6.798 ? 400 : 0)),
      borders,
      triggers: table({ f_high_mhz: 8000, time_pct: 50 }),
    };
    const { method, value } = await towards('BEL', base(EIFEL, { t_freq_assgn: '5000' }), options);
    expect(method).toBe('P.452-18');
    expect(value).toBeCloseTo(106.9 - 18 - 20 * Math.log10(BORDER_KM) - 0.2, 0);
    expect(
      (await towards('BEL', base(EIFEL, { t_freq_assgn: '5000' }), { ...options, terrain: undefined })).verdict,
    ).toBe('not-ruled-out');
  });

  test.each([
    ['400', 'exceeds'],
    ['100', 'clear'],
    [undefined, 'not-ruled-out'],
  ])('a link 120 km from the border at an altitude of %s: %s, by a recalled distance', async (t_site_alt, verdict) => {
    const link = base(
      { lat: 50.5, lon: 8.1 },
      { t_notice_type: 'T11', t_stn_cls: 'FX', t_freq_assgn: '7500', t_site_alt },
    );
    const belgium = await towards('BEL', link, { borders });
    expect(belgium).toMatchObject({
      verdict,
      marginDb: null,
      clearingErpDbw: null,
      trigger: { unit: 'km', unverified: true },
    });
  });

  test('an agreement of one pair holds for that pair alone', async () => {
    const triggers = table({ administrations: 'D BEL', value: 120 }, { administrations: 'F HOL', value: 120 });
    const {
      notices: [{ administrations }],
      warnings,
    } = await study([base(AACHEN)], { triggers });
    expect(warnings.join()).toContain('a default trigger was used');
    expect(administrations.find(({ adm }) => adm === 'HOL').trigger).toMatchObject({ isDefault: true, value: 12 });
    expect(verdicts({ administrations }).BEL ?? 'clear').toBe('clear');
  });

  test('a limit for coordinated stations is told of, and decides nothing', async () => {
    const triggers = table(
      { value: 30 },
      { quantity: 'field_strength_at_cross_border_range', value: -20, km_beyond_border: 15 },
    );
    const belgium = await towards('BEL', base(EIFEL), { borders, triggers });
    expect(belgium).toMatchObject({ trigger: { value: 30 }, brokenLimits: [{ trigger: { value: -20 } }] });
  });

  test('a table as a spreadsheet saves it gives the same, and what is not used is told', async () => {
    const saved =
      '\ufeffOur agreements;;;;;;\r\nF_LOW_MHZ;f_high_mhz;Quantity;value;rx_height_m;time_pct;km_inside\r\n100;200;Field strength;−20,5;10;10;6\r\n;;;;;;\r\n';
    const report = await study([base(EIFEL)], { triggers: Buffer.from(saved, 'utf16le'), borders });
    expect(report.notices[0].administrations[0].trigger.value).toBe(-20.5);
    expect(report.warnings.join()).toContain('km_inside');
  });

  test.each([
    [{ triggers: table({ value: 'high' }) }, 'row 2: “high” cannot stand in the column value'],
    [{ triggers: table({ time_pct: '' }) }, 'needs a value in the column time_pct'],
    [{ triggers: table({ unit: 'dBm' }) }, 'column unit'],
    [{ triggers: table({ f_high_mhz: 50 }) }, 'column f_high_mhz'],
    [{ triggers: table({ service: 'land mobil' }) }, 'column service'],
    [{ triggers: table({ administrations: 'D BELG' }) }, 'column administrations'],
    [{ triggers: table({ ref_bandwidth_khz: 25 }) }, 'column bandwidth_rule'],
    [{ triggers: 'from,to\n1,2' }, 'needs a column “f_low_mhz”'],
    [{ borders: '<kml/>' }, 'not a GeoJSON file'],
    [
      {
        borders: collection(
          feature({}, 'LineString', [
            [6, 50],
            [6, 51],
          ]),
        ),
      },
      'feature 1 does not say whose',
    ],
    [{ borders: collection(feature({ adm: 'BEL' }, 'Point', [6, 50])) }, 'neither a line nor a polygon'],
    [
      {
        borders: collection(
          feature({ adm: 'BEL' }, 'LineString', [
            [290000, 5620000],
            [6, 51],
          ]),
        ),
      },
      'not in degrees',
    ],
  ])('bad input is refused by its cause: %#', async (options, words) => {
    await expect(study([base(EIFEL)], options)).rejects.toThrow(words);
  });
});

test('a border of the user’s that is only a part of the real one is doubted', async () => {
  const part = collection(
    feature({ ISO_A2: 'BE' }, 'LineString', [
      [3, 51],
      [3, 51.2],
    ]),
  );
  expect((await one(base(AACHEN), { borders: part })).warnings.join()).toContain('BEL is 5 km away');
});

test('what cannot be assessed keeps its place and says why', async () => {
  const notices = [
    EXAMPLES['t11-hf'],
    EXAMPLES['t14-typical'],
    EXAMPLES.suppress,
    base(KASSEL, {}, { t_hgt_agl: undefined }),
    base(KASSEL, { t_stn_cls: 'FC' }),
    base(KASSEL, {}, { t_pwr_dbw: undefined }),
  ];
  const report = await study(notices);
  expect(report.notices.map(({ verdict, reason }) => `${verdict} ${reason}`)).toEqual(
    ['30 MHz', 'typical', 'SUPPRESS', 'height', 'no trigger', 'power'].map((word) =>
      expect.stringMatching(`^not-assessed .*${word}`),
    ),
  );
  expect((await one(notices[3], { assume: { height: '20' } })).verdict).toBe('clear');
});

test('a clear verdict that rests on our map’s border, very near, is doubted', async () => {
  const notice = await one(base(AACHEN), { triggers: table({ value: 75 }) });
  expect(notice).toMatchObject({
    verdict: 'clear',
    warnings: [expect.stringContaining('HOL'), expect.stringContaining('BEL')],
  });
});

test('the tiles that are named settle it', async () => {
  const { missingTiles } = await study([base(AACHEN)]);
  const terrain = missingTiles.map((name) => ({ path: `${name}.hgt`, source: PLAIN[0].source }));
  expect(Object.values(verdicts(await one(base(AACHEN), { terrain })))).not.toContain('not-ruled-out');
});

test('a file that is cut short is refused, since it may hide notices', async () => {
  await expect(coordinate(fileOf([base(KASSEL), base(AACHEN)]).slice(0, -200))).rejects.toThrow('cut short');
});

test('the server takes the user’s files as parts of a form, and gives what the library does', async () => {
  const [file, triggers] = [fileOf([base(EIFEL)]), table({})];
  const body = new FormData();
  for (const [name, text] of Object.entries({ file, triggers, borders })) body.set(name, new Blob([text]));
  body.set('terrain', new Blob([PLAIN[0].source]), PLAIN[0].path);
  const { url } = await startServer();
  const answer = await (await fetch(`${url}/api/coordinate?requests=true&to=kml`, { method: 'POST', body })).json();
  expect(answer.notices).toEqual((await coordinate(file, { triggers, borders, terrain: PLAIN })).report.notices);
  expect(Object.keys(unzipSync(Buffer.from(answer.requests, 'base64')))).toContain('BEL/D-BEL.txt');
  expect(atob(answer.output)).toContain('<kml');
});

test('a second antenna that cannot be assessed keeps a notice from being clear', async () => {
  const notice = base(KASSEL);
  const blind = { ...notice.ANTENNA[0], t_hgt_agl: undefined };
  expect((await one({ ...notice, ANTENNA: [notice.ANTENNA[0], blind] })).verdict).toBe('not-assessed');
});

describe('what it writes', () => {
  const notices = [
    base(KASSEL, { t_adm_ref_id: 'FAR' }),
    base(AACHEN, { t_adm_ref_id: 'NEAR', t_site_name: '=A<B>' }, { t_pwr_dbw: '-10' }),
  ];

  test('each administration to ask gets its notices and a sheet about itself alone', async () => {
    const { requests, report } = await coordinate(fileOf(notices), { requests: true });
    expect(report.toAsk.map(({ adm, notices }) => [adm, notices])).toEqual([
      ['BEL', [2]],
      ['HOL', [2]],
    ]);
    const files = unzipSync(requests);
    expect(Object.keys(files)).toEqual(['BEL/D-BEL.txt', 'BEL/D-BEL.xlsx', 'HOL/D-HOL.txt', 'HOL/D-HOL.xlsx']);
    expect((await check(files['BEL/D-BEL.txt'])).files[0]).toMatchObject({ notices: 1, errors: 0 });
    const [{ rows }] = await readSheets(files['BEL/D-BEL.xlsx']);
    expect(rows).toHaveLength(2);
    expect(rows[1]).toEqual(expect.arrayContaining(['NEAR', '=A<B>', 'BEL']));
  });

  test('the command writes each form, and ends well whatever the verdicts', async () => {
    const { fxm, get } = workspace({ 'a.txt': fileOf(notices) });
    expect(fxm('coordinate a.txt')).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/Ask Belgium.*no HCM calculation/s),
    });
    expect(fxm('coordinate a.txt -o a.html --lang fr').status).toBe(0);
    expect(get('a.html', 'utf8')).toMatch(/<svg.*=A(&lt;|&#60;)B.*calcul HCM/s);
    const written = async (to) => (await coordinate(fileOf(notices), { to })).output;
    const { features } = JSON.parse(Buffer.from(await written('geojson')));
    expect(features.find(({ properties }) => properties.toAsk).properties).toMatchObject({
      reference: 'NEAR',
      toAsk: 'HOL BEL',
    });
    expect(Buffer.from(await written('kml')).toString()).toContain('<styleUrl>#not-ruled-out');
    expect((await readSheets(await written('xlsx'))).map(({ name }) => name)).toEqual([
      'Notices',
      'Neighbours',
      'Each trigger',
      'Summary',
    ]);
  });

  test('it can be cancelled between notices', async () => {
    const controller = new AbortController();
    const onProgress = ({ unit }) => unit !== 'bytes' && controller.abort(new Error('enough'));
    await expect(coordinate(fileOf(notices), { signal: controller.signal, onProgress })).rejects.toThrow('enough');
  });
});

test.skipIf(!hasShared)(
  'on the real tile, a VHF base station in Aachen must ask Belgium and the Netherlands',
  async () => {
    const terrain = shared('propagation/terrain/N50E006.hgt.zip');
    const triggers = readFileSync(shared('propagation/data/border-triggers.csv'));
    for (const options of [{ terrain }, { terrain, triggers }])
      expect(verdicts(await one(base(AACHEN, { t_site_alt: '175' }), options))).toMatchObject({
        BEL: 'exceeds',
        HOL: 'exceeds',
      });
  },
);

test('a tile whose download stopped, and left zeros, is refused', async () => {
  const terrain = [{ path: 'N50E006.hgt', source: Buffer.from(HILLS[0].source).fill(0, 600_000) }];
  await expect(one(base(EIFEL), { terrain })).rejects.toThrow('N50E006.hgt');
});
