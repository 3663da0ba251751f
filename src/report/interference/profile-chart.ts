import type { Translate } from '../../messages/translate.ts';
import { type Profile, SEA } from '../../propagation/profile.ts';
import { htmlText } from '../html-page.ts';
import type { LinkBudget } from './shapes.ts';

const [WIDTH, HEIGHT, LEFT, RIGHT, TOP, BOTTOM] = [560, 220, 48, 12, 22, 24];
const MOST_POINTS = 250;
const EARTH_KM = 6371;

/** A round step that cuts a span into five parts or fewer. */
function stepFor(span: number): number {
  const power = 10 ** Math.floor(Math.log10(span / 5));
  return [1, 2, 5, 10].map((factor) => factor * power).find((step) => span / step <= 5)!;
}

const ticksIn = (from: number, to: number) => {
  const step = stepFor(to - from);
  const first = Math.ceil(from / step);
  return Array.from({ length: Math.floor(to / step) - first + 1 }, (_, at) =>
    Number(((first + at) * step).toPrecision(6)),
  );
};

/** Each stretch is drawn by its highest point, since it is the peaks that shield. */
function peaksOf(heights: Float64Array): number[] {
  const last = heights.length - 1;
  const stride = Math.ceil(last / MOST_POINTS);
  const peaks = [0];
  for (let start = 1; start < last; start += stride) {
    const stretch = heights.subarray(start, Math.min(last, start + stride));
    peaks.push(start + stretch.indexOf(Math.max(...stretch)));
  }
  return [...peaks, last];
}

/** The ground between two antennas, raised by the Earth's curve as the air bends it, so that the ray is straight. */
export function profileChart(profile: Profile, budget: LinkBudget, deltaN: number, t: Translate): string {
  const { distancesKm, heights, zones } = profile;
  const km = distancesKm.at(-1)!;
  const radius = (EARTH_KM * 157) / (157 - deltaN);
  const points = peaksOf(heights).map((at) => {
    const along = distancesKm[at]!;
    return { along, metres: heights[at]! + (500 * along * (km - along)) / radius, isSea: zones[at] === SEA };
  });
  const [first, last] = [budget.transmitter, budget.receiver].map(({ altitude, height }) => altitude + height) as [
    number,
    number,
  ];
  const levels = [first, last, ...points.map(({ metres }) => metres)];
  const margin = Math.max(10, (Math.max(...levels) - Math.min(...levels)) / 10);
  const [low, high] = [Math.min(...levels) - margin, Math.max(...levels) + margin];
  const x = (along: number) => (LEFT + (along / km) * (WIDTH - LEFT - RIGHT)).toFixed(0);
  const y = (metres: number) => (TOP + ((high - metres) / (high - low)) * (HEIGHT - TOP - BOTTOM)).toFixed(0);
  const spots = points.map(({ along, metres }) => `${x(along)} ${y(metres)}`);
  const sea = spots.map((spot, at) => (points[at]!.isSea ? (points[at - 1]?.isSea ? 'L' : 'M') + spot : '')).join('');
  const figure = (value: number) => value.toLocaleString(t.locale);
  const grid = ticksIn(low, high).map(
    (metres) =>
      `<path d="M${LEFT} ${y(metres)}H${x(km)}" stroke="#e8ecf0"/><text x="${LEFT - 6}" y="${Number(y(metres)) + 4}" text-anchor="end">${figure(metres)}</text>`,
  );
  const marks = ticksIn(0, km * 0.92).map(
    (along) => `<text x="${x(along)}" y="${HEIGHT - 7}" text-anchor="middle">${figure(along)}</text>`,
  );
  const name = (role: 'transmitter' | 'receiver') =>
    htmlText([...(budget[role].name ?? t(`study.${role}`))].slice(0, 30).join(''));
  return `<svg class="profile" role="img" aria-label="${htmlText(t('study.profile'))}" viewBox="0 0 ${WIDTH} ${HEIGHT}" font-size="12" fill="#566370">${grid.join('')}
<path d="M${x(0)} ${y(low)}L${spots.join(' ')} ${x(km)} ${y(low)}z" ${budget.hasTerrain ? 'fill="#d9cfb8" stroke="#8b7d5e"' : 'fill="#e8ecf0" stroke="#9aa9b8" stroke-dasharray="4 3"'}/>${sea && `<path d="${sea}" fill="none" stroke="#1f5f9e" stroke-width="3"/>`}
<path d="M${spots[0]}V${y(first)}M${spots.at(-1)}V${y(last)}" stroke="#1c2733" stroke-width="2.5"/><path d="M${x(0)} ${y(first)}L${x(km)} ${y(last)}" stroke="#b3261e" stroke-width="1.5"/>
${marks.join('')}<text x="${x(km)}" y="${HEIGHT - 7}" text-anchor="end">km</text><text x="${LEFT - 6}" y="13" text-anchor="end">m</text>
<g fill="#1c2733"><text x="${LEFT}" y="13">${name('transmitter')}</text><text x="${x(km)}" y="13" text-anchor="end">${name('receiver')}</text></g></svg>`;
}
