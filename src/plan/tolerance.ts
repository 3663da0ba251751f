import { optionNamed } from '../base/choice.ts';
import type { Position } from '../base/coordinate.ts';
import { KM_PER_DEGREE, RADIANS } from '../base/geodesy.ts';
import { Refusal } from '../base/refusal.ts';
import { knownKey } from '../notice/keys.ts';
import { apart, type Outline } from './outline.ts';

/** How far a wanted station may be from an entry, and still be that entry. */
export interface Tolerance {
  /** The most that it allows in latitude, in arc-seconds. */
  readonly reach: number;
  allows(wanted: Outline, entry: Outline): boolean;
}

const SECONDS_IN: Record<string, number> = { '': 1, s: 1, '"': 1, '″': 1, "'": 60, '′': 60, '°': 3600, deg: 3600 };
const KM_IN: Record<string, number> = { m: 0.001, km: 1 };
const HERTZ_IN: Record<string, number> = { '': 1e6, hz: 1, khz: 1e3, mhz: 1e6, ghz: 1e9 };
const AXES: Record<string, readonly ('lat' | 'lon')[]> = { t_lat: ['lat'], t_long: ['lon'], position: ['lat', 'lon'] };
const SIGNALS: Record<string, 'frequency' | 'bandwidth'> = { t_freq_assgn: 'frequency', t_bdwdth_cde: 'bandwidth' };

const own = <T>(table: Record<string, T>, name: string) => (Object.hasOwn(table, name) ? table[name] : undefined);

/** Undefined if none is given. An item that has none must be the same. */
export function toleranceFrom(given: Readonly<Record<string, string>> = {}): Tolerance | undefined {
  if (Object.keys(given).length === 0) return undefined;
  const seconds = { lat: 0, lon: 0 };
  const km = { lat: 0, lon: 0 };
  const hertz = { frequency: (_: number) => 0, bandwidth: (_: number) => 0 };
  for (const [written, text] of Object.entries(given)) {
    const key = knownKey(written) ?? written.toLowerCase();
    const [, digits, unit = ''] = /^(\d+(?:[.,]\d+)?) ?(\D*)$/.exec(text.trim().toLowerCase()) ?? [];
    const amount = Number(digits?.replace(',', '.'));
    const [axes, signal] = amount >= 0 ? [own(AXES, key), own(SIGNALS, key)] : [];
    // A position is whole seconds, so a tiny bare number is degrees; and 0.5 could be either.
    const angle = unit === '' && amount > 0 && amount < 1 ? (amount <= 0.01 ? 3600 : undefined) : own(SECONDS_IN, unit);
    if (axes && angle) for (const axis of axes) seconds[axis] = amount * angle;
    else if (axes && own(KM_IN, unit)) for (const axis of axes) km[axis] = amount * KM_IN[unit]!;
    else if (signal && unit === '%') hertz[signal] = (of) => (of * amount) / 100;
    else if (signal && own(HERTZ_IN, unit)) hertz[signal] = () => Math.round(amount * HERTZ_IN[unit]!);
    else
      throw new Refusal('refusal.option', {
        option: optionNamed('tolerance'),
        value: `${written}=${text}`,
        allowed: 'position=100m, t_lat=2s, t_long=2s, t_freq_assgn=28MHz, t_bdwdth_cde=10%',
      });
  }
  const allowedAt = (axis: 'lat' | 'lon', latitude: number) =>
    Math.max(seconds[axis], (km[axis] * 3600) / KM_PER_DEGREE / (axis === 'lon' ? Math.cos(latitude * RADIANS) : 1));
  const isPlaceAllowed = (one: Position | undefined, other: Position | undefined) =>
    one && other
      ? AXES.position!.every((axis) => apart(one, other)[axis] <= allowedAt(axis, other.lat) + 1e-6)
      : one === other;
  return {
    reach: allowedAt('lat', 0),
    allows: (wanted, entry) =>
      wanted.rest === entry.rest &&
      isPlaceAllowed(wanted.position, entry.position) &&
      Object.values(SIGNALS).every((name) => Math.abs(wanted[name] - entry[name]) <= hertz[name](entry[name])),
  };
}
