import { expect, test } from 'vitest';
import { formatCoordinate } from '../../src/base/coordinate.ts';
import { pathBetween } from '../../src/base/geodesy.ts';
import { convert, pack, read } from '../../src/frontends/library/index.ts';
import { input, outcomeOf } from '../support/inputs.ts';
import { fileOf, station } from '../support/register.ts';

// Values that a workbook, a map or an e-mail could spoil.

test('any word survives a workbook', async () => {
  const words = [(await read(input('constructor.txt'))).notices[0].t_site_name, '__proto__', 'toString', 'valueOf'];
  const notices = words.map((t_site_name, n) => station(`A${n}`, 168.1 + n, { t_site_name }));
  const { output } = await convert(fileOf(notices), { to: 'xlsx' });
  expect((await outcomeOf(output)).notices.map(({ t_site_name }) => t_site_name)).toEqual(words);
});

test('a map is cut at the 180th meridian, and goes right round a pole', async () => {
  const shapesOf = async (source) =>
    JSON.parse(new TextDecoder().decode((await convert(source, { to: 'geojson' })).output)).features;
  const [link] = (await shapesOf(input('fiji.txt'))).filter(({ properties }) => properties.shape === 'link');
  expect(link.geometry).toMatchObject({
    type: 'MultiLineString',
    coordinates: [
      [{ 0: 179.333333 }, { 0: 180 }],
      [{ 0: -180 }, { 0: -179.916667 }],
    ],
  });

  /** In the plane, as a viewer of GeoJSON has it. */
  const isInRing = (ring, [x, y]) =>
    ring
      .slice(1)
      .filter(
        ([x2, y2], n) =>
          ring[n][1] > y !== y2 > y && x < ring[n][0] + ((y - ring[n][1]) * (x2 - ring[n][0])) / (y2 - ring[n][1]),
      ).length %
      2 ===
    1;
  const text = input('polar-circle.txt').toString('latin1');
  for (const [lon, lat, km] of [
    [18.95, 69.65, 5000],
    [178, -17, 900],
    [-170, -80, 3000],
    [10, 5, 15_000],
    [180, 0, 2000],
  ]) {
    const centre = `t_long=${formatCoordinate(lon * 3600, 'longitude')}\nt_lat=${formatCoordinate(lat * 3600, 'latitude')}\nt_radius=${km}`;
    const { geometry } = (
      await shapesOf(Buffer.from(text.replace(/t_long=\S+\s+t_lat=\S+\s+t_radius=5000/, centre), 'latin1'))
    ).at(-1);
    const polygons = geometry.type === 'Polygon' ? [geometry.coordinates] : geometry.coordinates;
    expect(polygons.flat(2).filter(([x]) => Math.abs(x) > 180)).toEqual([]);
    for (let x = -175; x < 180; x += 10)
      for (let y = -85; y < 90; y += 10) {
        const share = pathBetween({ lon, lat }, { lon: x, lat: y }).km / km;
        const isInside = polygons.some(
          ([outer, ...holes]) => isInRing(outer, [x, y]) && !holes.some((hole) => isInRing(hole, [x, y])),
        );
        if (Math.abs(share - 1) > 0.02) expect(isInside, `${lon} ${lat} ${km}: ${x} ${y}`).toBe(share < 1);
      }
  }
});

test('an e-mail has its sender and its date', async () => {
  const { eml } = await pack(input('apostrophe-email.txt'), { eml: true, asOf: '2026-06-15' });
  expect(Buffer.from(eml).toString()).toContain(
    "From: bureau.d'etudes@example.org\r\nDate: Mon, 15 Jun 2026 00:00:00 +0000\r\n",
  );
});
