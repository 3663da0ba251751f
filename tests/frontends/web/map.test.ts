import { describe, expect, test } from 'vitest';
import { pathBetween } from '../../../src/base/geodesy.ts';
import { boundsAround } from '../../../src/frontends/web/page/map-plane.ts';
import { EXAMPLES } from '../../../src/notice/fxm/examples.ts';
import { hasChromium, openBench } from '../../support/browser.ts';
import { fileOf } from '../../support/register.ts';

const SAVUSAVU = { t_site_name: 'Savusavu', t_ctry: 'FJI', t_long: '+1792000', t_lat: '-164700' };
const TAVEUNI = { t_geo_type: 'POINT', t_site_name: 'Taveuni', t_ctry: 'FJI', t_long: '-1795500', t_lat: '-164800' };
const LINK = EXAMPLES['t11-link'];
const towards = (receiver) => ({ ...LINK, ...SAVUSAVU, ANTENNA: [{ ...LINK.ANTENNA[0], RX_STATION: [receiver] }] });
const circle = (t_long, t_lat, t_radius) => ({
  ...EXAMPLES['t12-base'],
  ...SAVUSAVU,
  t_long,
  t_lat,
  ANTENNA: [{ ...EXAMPLES['t12-base'].ANTENNA[0], RX_STATION: [{ t_geo_type: 'CIRCLE', t_long, t_lat, t_radius }] }],
});

/** Runs in the page: notes the dots, lines and words of the latest drawing. */
function watchPen() {
  let line = [];
  const notes = {
    fillRect: () => Object.assign(window, { drawing: { dots: [], lines: [], words: [] } }),
    beginPath: () => (line = []),
    moveTo: (x, y) => line.push([x, y]),
    lineTo: (x, y) => line.push([x, y]),
    stroke: (path) => !path && line.length > 0 && drawing.lines.push(line),
    arc: (x, y, radius) => radius < 5 && drawing.dots.push([x, y]),
    fillText: (text) => drawing.words.push(text),
  };
  const pen = CanvasRenderingContext2D.prototype;
  for (const [name, note] of Object.entries(notes)) {
    const original = pen[name];
    pen[name] = function (...args) {
      note(...args);
      original.apply(this, args);
    };
  }
}

async function openMap(notice, awaited = 'Fiji') {
  const b = await openBench();
  await b.page.evaluate(watchPen);
  await b.open('map.txt', fileOf([notice], 'FJI'));
  await b.view('Map');
  const drawnWith = async (word) =>
    (await b.page.waitForFunction((one) => window.drawing?.words.includes(one) && drawing, word)).jsonValue();
  const drawing = await drawnWith(awaited);
  const canvas = b.page.locator('.map canvas');
  const colourAt = (x, y) =>
    canvas.evaluate((one, at) => [...one.getContext('2d').getImageData(...at, 1, 1).data].slice(0, 3), [x, y]);
  return { ...b, ...drawing, ...(await canvas.boundingBox()), drawnWith, colourAt };
}

/** All of it is on the canvas, and fills most of its width or height. */
function expectFramed(points, { width, height }) {
  const shares = [width, height].map((side, axis) => {
    const parts = points.map((point) => point[axis] / side);
    expect(parts.filter((part) => part < 0 || part > 1)).toEqual([]);
    return Math.max(...parts) - Math.min(...parts);
  });
  expect(Math.max(...shares)).toBeGreaterThan(0.7);
}

test('a frame leaves out the widest empty stretch of longitude', () => {
  const around = (...stretches) => boundsAround(stretches.map(([west, east = west]) => [west, 0, east, 1]));
  expect(around([-9], [3])).toEqual([-9, 0, 3, 1]);
  expect(around([179], [-178])).toEqual([179, 0, 182, 1]);
  expect(around([170, 200], [-175], [-165])).toEqual([170, 0, 200, 1]);
  expect(around([-190, -170], [175])).toEqual([170, 0, 190, 1]);
  expect(around([10, 370], [50])).toEqual([-180, 0, 180, 1]);
});

describe.skipIf(!hasChromium)('the map', () => {
  test('a link across the antimeridian joins its two ends, beside a true scale', async () => {
    const map = await openMap(towards(TAVEUNI));
    const [receiver, site] = map.dots;
    expect(map.dots).toHaveLength(2);
    expect(receiver[0]).toBeGreaterThan(site[0]);
    expectFramed(map.dots, map);
    const link = map.lines.find(({ length }) => length === 2);
    expect(link.flat().map(Math.round)).toEqual([...site, ...receiver].map(Math.round));
    expect(map.words).toEqual(expect.arrayContaining(['Savusavu', 'Taveuni']));

    const { km } = pathBetween({ lon: 179 + 20 / 60, lat: -16 - 47 / 60 }, { lon: -179 - 55 / 60, lat: -16.8 });
    const bar = map.lines.at(-1);
    const kmPerPixel = Number(/^(\d+) km$/.exec(map.words[0])[1]) / (bar.at(-1)[0] - bar[0][0]);
    expect((Math.hypot(receiver[0] - site[0], receiver[1] - site[1]) * kmPerPixel) / km).toBeCloseTo(1, 2);

    // The atlas cuts the island at 180°, and no border is drawn there.
    const cut = Math.round(site[0] + ((receiver[0] - site[0]) * 40) / 45);
    const across = () => Promise.all([-2, -1, 0, 1, 2].map((dx) => map.colourAt(cut + dx, receiver[1] + 60)));
    await expect
      .poll(async () => Math.min(...(await across()).map(([red]) => red)), { timeout: 20_000 })
      .toBeGreaterThan(230);
  });

  test('a circle across it is whole', async () => {
    const map = await openMap(circle('-1795500', '-164800', '150'));
    const rings = map.lines.filter(({ length }) => length > 40);
    expect(rings).toHaveLength(1);
    expectFramed(rings[0], map);
  });

  test('a zone across it is outlined through its points', async () => {
    const POINT = [
      { t_long: '-1790000', t_lat: '-160000' },
      { t_long: '+1783000', t_lat: '-160000' },
      { t_long: '+1783000', t_lat: '-173000' },
      { t_long: '-1790000', t_lat: '-173000' },
    ];
    const map = await openMap(towards({ t_geo_type: 'MULTIPOINT', POINT }));
    const outline = map.lines.find(({ length }) => length === POINT.length + 1);
    expectFramed(outline, map);
    expect(outline.slice(0, -1).flat().map(Math.round)).toEqual(map.dots.slice(0, -1).flat().map(Math.round));
  });

  test('a circle round a pole has no line back across the world', async () => {
    const map = await openMap(circle('+1700000', '-750000', '4000'), 'Savusavu');
    const rings = map.lines.filter(({ length }) => length > 40);
    const strides = rings.flatMap((ring) => ring.slice(1).map(([x], index) => Math.abs(x - ring[index][0])));
    expect(rings).not.toEqual([]);
    expect(Math.max(...strides)).toBeLessThan(map.width / 20);
  });

  test('it follows the language and the theme', async () => {
    const map = await openMap(towards(TAVEUNI));
    await map.page.getByLabel('Language').selectOption('fr');
    await map.drawnWith('Fidji');
    const isDark = async () => Math.max(...(await map.colourAt(2, 2))) < 128;
    expect(await isDark()).toBe(false);
    await map.page.emulateMedia({ colorScheme: 'dark' });
    await expect.poll(isDark, { timeout: 20_000 }).toBe(true);
    await map.page.evaluate(() => document.documentElement.setAttribute('data-theme', 'light'));
    await expect.poll(isDark, { timeout: 20_000 }).toBe(false);
  });
});
