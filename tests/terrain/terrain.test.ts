import { gzipSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { folderOf } from '../../src/base/folder.ts';
import { pathBetween } from '../../src/base/geodesy.ts';
import { openFolder } from '../../src/node/folder.ts';
import { loadReference } from '../../src/node/reference.ts';
import { COASTAL, INLAND, SEA } from '../../src/propagation/profile.ts';
import { Refractivity } from '../../src/terrain/refractivity.ts';
import { Terrain } from '../../src/terrain/terrain.ts';
import { trackBetween } from '../../src/terrain/track.ts';
import { hasShared, shared, t } from '../support/engine.ts';
import { folderWith, geoTiff, hgt, terrainWith } from '../support/tiles.ts';

const { map } = loadReference();
const at = (lat, lon) => ({ lat, lon });
const SLOPE = hgt((column, row) => column + 2 * row);
const zip = (files) => zipSync(files, { level: 1 });
const SQUARE = { west: 6, north: 51, step: 1 / 120, columns: 120, rows: 120, heightOf: (x, y) => x + 2 * y + 0.25 };
const refusalOf = (promise) => promise.then(() => 'no refusal').catch((error) => t(error.phrase));

test.each([
  ['N50E006.hgt', () => SLOPE],
  ['deep/n50e006 (1).HGT', () => SLOPE],
  ['N50E006.hgt.gz', () => gzipSync(SLOPE, { level: 1 })],
  ['N50E006.hgt.gz', () => SLOPE],
  ['N50E006.SRTMGL3.hgt.zip', () => zip({ 'N50E006.hgt': SLOPE })],
  ['NASADEM_HGT_n50e006.zip', () => zip({ 'n50e006.num': new Uint8Array(9), 'n50e006.hgt': SLOPE })],
  ['M32.zip', () => zip({ 'M32/N50E006.hgt': SLOPE, '__MACOSX/M32/._N50E006.hgt': new Uint8Array(9) })],
  ['batch.zip', () => zip({ 'N50E006.hgt.zip': zip({ 'N50E006.hgt': SLOPE }) })],
])('SRTM is read from %s', async (name, bytes) => {
  const terrain = await terrainWith({ [name]: bytes() });
  expect(await terrain.heightAt(at(51 - 10.5 / 1200, 6 + 3.25 / 1200))).toBeCloseTo(24.25, 6);
  expect(await terrain.heightAt(at(51, 6))).toBe(0);
  expect(await terrain.heightAt(at(50, 7))).toBe(3600);
  expect(await terrain.heightAt(at(50.5, 7.001))).toBeUndefined();
});

test('a profile follows the ground at the grid’s spacing, in any hemisphere and across bands of a fine tile', async () => {
  const terrain = await terrainWith({ 'S34W071.hgt': hgt((column, row) => column + row, 3601) });
  const [from, to] = [at(-33.05, -70.9), at(-33.6, -70.2)];
  const { distancesKm, heights, missingTiles } = await terrain.profile(from, to);
  expect(missingTiles).toEqual([]);
  expect(distancesKm.at(-1)).toBe(pathBetween(from, to).km);
  expect(distancesKm[1]).toBeCloseTo(0.031, 3);
  const { lons, lats } = trackBetween(from, to, heights.length - 1);
  const errors = heights.map((height, i) => Math.abs(height - 3600 * (lons[i] + 71 - 33 - lats[i])));
  expect(Math.max(...errors)).toBeLessThan(0.001);
  expect((await terrain.profile(from, from)).distancesKm).toHaveLength(4);
  expect((await terrain.profile(from, at(10, -70))).heights).toHaveLength(4001);
});

test('a track keeps to the great circle, also over the antimeridian', () => {
  const [from, to] = [at(65, 178), at(66, -177)];
  const { lons, lats } = trackBetween(from, to, 1000);
  for (const i of [1, 333, 500, 777]) {
    const point = at(lats[i], lons[i]);
    expect(pathBetween(from, point).km + pathBetween(point, to).km).toBeCloseTo(pathBetween(from, to).km, 4);
    expect(pathBetween(from, point).km / pathBetween(from, to).km).toBeCloseTo(i / 1000, 4);
  }
});

test('a missing tile is named, and its heights are never 0', async () => {
  const terrain = await terrainWith({ 'N50E006.hgt': SLOPE });
  const ends = [at(50.5, 6.5), at(50.5, 8.5)];
  const { heights, missingTiles, bridgedVoids } = await terrain.profile(...ends);
  expect([missingTiles, bridgedVoids, heights[0], heights.at(-1)]).toEqual([
    ['N50E007', 'N50E008'],
    0,
    1800,
    Number.NaN,
  ]);
  expect(terrain.tilesLacking(...ends)).toEqual(missingTiles);
  expect((await terrain.profile(at(50.5, 6.5), at(50.5, 7.003))).missingTiles).toEqual(['N50E007']);
});

test('the sea needs no tile, and zones come from the map', async () => {
  const terrain = await Terrain.open(undefined, map);
  const open = await terrain.profile(at(55, 2), at(56, 4));
  expect([open.missingTiles, new Set(open.heights), new Set(open.zones)]).toEqual([[], new Set([0]), new Set([SEA])]);
  const ends = [at(52.3, 3), at(52.3, 7)];
  const { zones, heights } = terrain.smoothProfile(...ends);
  expect([zones[0], zones[90], zones.at(-1), Math.max(...heights)]).toEqual([SEA, COASTAL, INLAND, 0]);
  expect(terrain.tilesLacking(...ends)).not.toContain('N52E003');

  const fjords = [at(60.1, 4.5), at(60.9, 6.5)];
  const coast = await terrain.profile(...fjords);
  const { lons, lats } = trackBetween(...fjords, coast.zones.length - 1);
  expect([...coast.zones].map((zone) => zone === SEA)).toEqual(
    [...lons].map((lon, i) => map.kmFromLand(at(lats[i], lon), 0) > 0),
  );
});

test('high ground by the sea is inland', async () => {
  const zoneOn = async (height) =>
    (await (await terrainWith({ 'N52E004.hgt': hgt(() => height) })).profile(at(52.1, 4.6), at(52.1, 4.7))).zones[0];
  expect([await zoneOn(100), await zoneOn(101)]).toEqual([COASTAL, INLAND]);
});

test('a short void is bridged and counted, and a wide one is a missing tile', async () => {
  const isVoid = (column) => (column > 100 && column < 110) || (column > 600 && column < 800);
  const terrain = await terrainWith({ 'N50E006.hgt': hgt((column) => (isVoid(column) ? -32768 : column)) });
  const short = await terrain.profile(at(50.5, 6.05), at(50.5, 6.15));
  expect(short.bridgedVoids).toBeGreaterThan(3);
  expect(short.heights.every((height, i) => i === 0 || height >= short.heights[i - 1])).toBe(true);
  expect((await terrain.profile(at(50.5, 6.4), at(50.5, 6.8))).missingTiles).toEqual(['N50E006']);
  expect(await terrain.heightAt(at(50.5, 6 + 100.5 / 1200))).toBeCloseTo(100);
  expect(await terrain.heightAt(at(50.5, 6 + 105 / 1200))).toBeUndefined();
});

test('tiles are read when needed, and again once the cache has dropped them', async () => {
  const reads = [];
  const file = (name) => ({ name, size: SLOPE.length, read: async () => reads.push(name[6]) && SLOPE });
  const files = ['N50E006.hgt', 'N50E007.hgt', 'N50E008.hgt', 'N50E009.hgt'].map(file);
  const terrain = await Terrain.open(folderOf(files), map, 2 * SLOPE.length);
  terrain.tilesLacking(at(50.5, 6.5), at(50.5, 9.5));
  for (const lon of [6.5, 7.5, 6.5, 8.5, 6.5, 7.5]) await terrain.heightAt(at(50.5, lon));
  expect(reads.join('')).toBe('6787');
});

test('in a large collection, only the files that are needed are opened', async () => {
  const others = Array.from({ length: 250 }, (_, i) => [
    `S${10 + (i % 50)}E10${Math.floor(i / 50)}.hgt.zip`,
    new Uint8Array(3),
  ]);
  const packed = zip({ 'N50E006.hgt': SLOPE });
  const terrain = await terrainWith({
    ...Object.fromEntries(others),
    'N50E006.hgt.zip': packed,
    'N40E006.hgt.zip': packed,
  });
  expect(await terrain.heightAt(at(50.5, 6.5))).toBe(1800);
  expect(await refusalOf(terrain.heightAt(at(40.5, 6.5)))).toMatch(/N40E006.hgt.zip .* does not hold the square/);
});

test('a GeoTIFF’s samples are points or areas, as it says', async () => {
  const heightIn = async (changes) =>
    (await terrainWith({ 'a.tif': geoTiff({ ...SQUARE, ...changes }) })).heightAt(at(50.5, 6.5));
  expect(await heightIn({})).toBeCloseTo(180.25, 6);
  expect(await heightIn({ keys: { 1025: 1 } })).toBeCloseTo(178.75, 6);
  expect(await heightIn({ keys: { 4099: 9002 } })).toBeCloseTo(55, 0);
  expect(await heightIn({ heightOf: () => 0, noData: 0 })).toBeUndefined();
  expect(await heightIn({ heightOf: () => -9999 })).toBeUndefined();
});

test('Copernicus tiles join at the edge that each lacks, and their masks are passed over', async () => {
  const flat = (west, height) => geoTiff({ ...SQUARE, west, heightOf: () => height });
  const files = { 'A_WBM.tif': flat(6, 1), 'W_DEM.tif': flat(6, 100) };
  const seam = at(50.5, 7 - 0.25 / 120);
  expect(await (await terrainWith(files)).heightAt(seam)).toBeCloseTo(100);
  expect(await (await terrainWith(files)).heightAt(at(50, 7))).toBeCloseTo(100);
  const both = await terrainWith({ ...files, 'east.zip': zip({ 'DEM/E_DEM.tif': flat(7, 200) }) });
  expect(await both.heightAt(seam)).toBeCloseTo(175);
  expect(await both.profile(at(50.5, 6.9), at(50.5, 7.1))).toMatchObject({ missingTiles: [], bridgedVoids: 0 });
});

test('a tile may end at the antimeridian, or cross it', async () => {
  const ends = [at(66.5, 179.8), at(66.5, -179.8)];
  const flat = hgt(() => 7);
  const across = geoTiff({ ...SQUARE, west: 179.5, north: 67, heightOf: () => 7 });
  for (const files of [{ 'N66E179.hgt': flat, 'N66W180.hgt': flat }, { 'a.tif': across }]) {
    const { heights } = await (await terrainWith(files)).profile(...ends);
    expect(new Set(heights.map(Math.round))).toEqual(new Set([7]));
  }
});

test.each([
  ['N50E006.hgt', () => SLOPE.subarray(0, 5000), /has 5,000 bytes/],
  ['hills.hgt', () => SLOPE, /name does not say where/],
  ['N50E006.hgt', () => Buffer.from(SLOPE).swap16(), /heights that no ground has/],
  ['N50E006.hgt.zip', () => Buffer.from('<html>Please log in</html>'), /damaged/],
  ['N50E006.hgt.zip', () => zip({ 'N50E006.hgt': SLOPE }).fill(7, 900, 950), /damaged/],
  ['N50E006.hgt.gz', () => gzipSync(SLOPE).subarray(0, 4000), /damaged/],
  ['a.tif', () => geoTiff(SQUARE).subarray(0, 900), /damaged/],
  ['a.tif', () => geoTiff(SQUARE).fill(7, 20, 3000), /damaged/],
  ['a.tif', () => new Uint8Array(0), /damaged/],
  ['a.tif', () => Buffer.from([0x4d, 0x4d, 0, 42, 0, 0, 0, 8, 0, 0, 0, 0, 0, 0]), /big-endian/],
  [
    'a.tif',
    () => geoTiff({ ...SQUARE, west: 3e5, north: 56e5, step: 30, keys: { 1024: 1, 3072: 32632 } }),
    /projected/,
  ],
  ['a.tif', () => geoTiff({ ...SQUARE, step: 1 / 12 }), /more than 30″ apart/],
])('a faulty %s is refused with its name and the cause (%#)', async (name, bytes, cause) => {
  const message = await refusalOf(terrainWith({ [name]: bytes() }).then((terrain) => terrain.heightAt(at(50.9, 6.5))));
  expect(message).toMatch(cause);
  expect(message).toContain(name);
});

test('a folder without a tile is refused', async () => {
  expect(await refusalOf(terrainWith({ 'notes.txt': new Uint8Array(1) }))).toMatch(/hold no terrain tile/);
});

test.skipIf(!hasShared)('the real tile and the Copernicus layout give their known heights', async () => {
  const open = (name) => Terrain.open(openFolder(shared(`propagation/terrain/${name}`)), map);
  const [srtm, copernicus] = [await open('N50E006.hgt.zip'), await open('copernicus-layout-sample.tif')];
  expect(await srtm.heightAt(at(50.7547, 6.0209))).toBeCloseTo(329.06, 2);
  expect(await srtm.heightAt(at(50.5017, 6.0925))).toBeCloseTo(693.04, 2);
  expect(await copernicus.heightAt(at(51, 6))).toBeCloseTo(80, 2);
  expect(await copernicus.heightAt(at(50.9, 6.1))).toBeCloseTo(139, 2);
  expect(copernicus.tilesLacking(at(50.9, 6.1), at(50.9, 6.3))).toEqual(['N50E006']);
});

const mapText = (valueAt) =>
  Buffer.from(
    Array.from({ length: 121 }, (_, row) =>
      Array.from({ length: 241 }, (_, column) => ` ${valueAt(column, row)}`).join(''),
    ).join('\r\n'),
  );
const MAPS = { 'DN50.TXT': mapText((column) => 30 + column / 10), 'n050.txt': mapText((_, row) => 300 + row / 2) };

test('refractivity is the user’s figure, or else the map’s, or else a default', async () => {
  const usual = await Refractivity.from({ n0: '380,5' });
  expect(usual.at(at(0, 0))).toEqual({ deltaN: 45, n0: 380.5 });
  expect(t(usual.source)).toMatch(/ΔN = 45 \(a default.*N0 = 380.5 \(as given/);
  for (const files of [MAPS, { 'P452.zip': zip({ 'inner.zip': zip(MAPS) }) }]) {
    const mapped = await Refractivity.from({ refractivity: folderWith(files) });
    expect(mapped.at(at(89.25, -2.25))).toEqual({ deltaN: expect.closeTo(53.85), n0: 300.25 });
    expect(mapped.at(at(-90, 0))).toEqual({ deltaN: 30, n0: 360 });
  }
  expect((await Refractivity.from({ deltaN: 60, refractivity: folderWith(MAPS) })).at(at(90, 0))).toEqual({
    deltaN: 60,
    n0: 300,
  });
});

test('a wrong figure or map of refractivity is refused', async () => {
  const withMaps = (files) => refusalOf(Refractivity.from({ refractivity: folderWith(files) }));
  expect(await refusalOf(Refractivity.from({ deltaN: '-45' }))).toMatch(/“-45” is not a value for deltaN/);
  expect(await withMaps({ 'DN50.TXT': MAPS['DN50.TXT'] })).toMatch(/N050.TXT is not among/);
  expect(await withMaps({ ...MAPS, 'DN50.TXT': MAPS['n050.txt'] })).toMatch(/DN50.TXT is not ITU’s map/);
});
