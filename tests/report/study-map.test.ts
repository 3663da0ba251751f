import { SaxesParser } from 'saxes';
import { expect, test } from 'vitest';
import { pathBetween } from '../../src/base/geodesy.ts';
import { loadReference } from '../../src/node/reference.ts';
import { studyMap } from '../../src/report/study-map.ts';
import { t } from '../support/engine.ts';

const draw = (content) => studyMap({ title: 'Map', ...content }, loadReference().map, t);
const point = (lat, lon, tone = 'neutral', label = undefined) => ({ position: { lat, lon }, tone, label });
const spotOf = (svg, tone) => new RegExp(`class="map-${tone}" d="M(\\d+) (\\d+)`).exec(svg).slice(1).map(Number);

function textsOf(svg) {
  const [parser, texts] = [new SaxesParser(), []];
  parser.on('text', (text) => texts.push(text));
  parser.write(svg).close();
  return texts;
}

test('a map names its countries, tones and points, and users’ text stays text', () => {
  const label = '</text><script>&"\u0001';
  const svg = draw({
    title: label,
    points: [point(50.78, 6.08, 'exceeds', label), point(50.6, 5.8, 'clear', 'Liège')],
  });
  expect(textsOf(svg)).toEqual(expect.arrayContaining(['D', 'BEL', 'HOL', 'exceeds', 'Liège', '</text><script>&"␁']));
  expect(svg).not.toMatch(/<script|NaN|undefined/);
});

test.each([
  [50, 6, 7],
  [-17, 179.5, -179.5],
])('at %d°, the scale bar measures the distance from %d° to %d°', (lat, west, east) => {
  const points = [point(lat, west, 'exceeds'), point(lat, east, 'clear')];
  const svg = draw({ points });
  const [, length, km] = /map-scale.*?v7h(\d+).*?>(\d+) km/s.exec(svg).map(Number);
  const measured = ((spotOf(svg, 'clear')[0] - spotOf(svg, 'exceeds')[0]) * km) / length;
  expect(measured / pathBetween(points[0].position, points[1].position).km).toBeCloseTo(1, 1);
});

test('a crowded map stays small, keeps the gravest marks, and counts the others', () => {
  const points = Array.from({ length: 20_000 }, (_, i) =>
    point(58 + ((i * 0.618) % 12), 5 + ((i * 0.0137) % 25), 'clear', `S${i}`),
  );
  const lines = points
    .slice(1)
    .map(({ position }, i) => ({ tone: 'clear', positions: [position, points[i].position] }));
  const svg = draw({ points: [...points, point(57, 4, 'exceeds', 'Last')], lines });
  expect(svg.length).toBeLessThan(150_000);
  expect(textsOf(svg)).toContain('Last');
  expect(svg).toMatch(/[\d,]+ marks are not drawn/);
});

test('a map of nothing, or of a pole, is still a map', () => {
  for (const points of [[], [point(90, 0)], [point(-90, 0)], [point(Number.NaN, 0)]])
    expect(draw({ points })).not.toMatch(/NaN|Infinity|undefined/);
});
