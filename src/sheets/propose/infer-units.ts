import { parseBandwidthCode } from '../../base/emission.ts';
import type { Path } from '../../base/geodesy.ts';
import { phrase } from '../../messages/phrase.ts';
import { convertUnit, matchUnit, UNKNOWN_UNIT, type Unit } from '../units.ts';
import type { DraftMapping } from './draft.ts';
import { isWhole, median, mostly, nearlyAll, type Profile, quantile, says, within } from './profile.ts';
import { isBandwidthCode } from './shapes.ts';
import {
  allowedUnits,
  hasStrangeUnit,
  hasUnitsInCells,
  isDensity,
  statedUnit,
  unitColumnOf,
  unitsInHeader,
} from './stated-units.ts';

type Range = readonly [lowest: number, highest: number];

const POWERS = ['t_pwr_ant', 't_pwr_dbw'] as const;
/** A gain in dB that only a dish gives. */
export const DISH_GAIN = 25;

const only = <T>(list: readonly T[]) => (list.length === 1 ? list[0] : undefined);

function unitsWithin(key: string, column: Profile, [lowest, highest]: Range): Unit[] {
  return allowedUnits(key).filter((unit) =>
    within(column, convertUnit(lowest, 'Hz', unit), convertUnit(highest, 'Hz', unit)),
  );
}

/** Where the other columns allow the frequency to lie, in hertz. */
function plausibleHertz(
  { columns, items }: DraftMapping,
  frequency: Profile,
  paths: readonly (Path | undefined)[],
): Range {
  const middle = (key: string) => (columns.has(key) ? median(columns.get(key)!) : Number.NaN);
  const emission = columns.get('emission') ?? columns.get('t_emi_cls');
  const width = columns.get('t_bdwdth_cde');
  const widthUnit = width && statedUnit('t_bdwdth_cde', width);
  const hertzWide = widthUnit
    ? convertUnit(median(width), widthUnit, 'Hz')
    : parseBandwidthCode((columns.get('emission') ?? width)?.values[0]?.slice(0, 4) ?? '');
  const isShortLink = nearlyAll(
    paths.map((path) => path?.km ?? Number.NaN),
    0,
    150,
  );
  if (middle('t_gain_max') >= DISH_GAIN || (middle('t_bmwdth') < 6 && middle('t_bmwdth') > 0)) return [9e8, 1e11];
  if (emission && mostly(emission, (text) => /[JHR][23][ABE]|A1A/.test(text))) return [1e5, 3e7];
  const isLineOfSight =
    middle('t_gain_max') >= 12 || items.t_elev || items.t_polar || (middle('t_hgt_agl') > 0 && items['rx.t_site_name']);
  if (hertzWide >= 1e6) return [Math.max(hertzWide * 8, 4.5e7), 1e11];
  if (hertzWide > 1e4 && hertzWide <= 3e5) return [2.5e7, 3e9];
  if (hertzWide <= 1e4) return [1e5, 1e9];
  if (isShortLink) return [1.3e8, 1e11];
  if (within(frequency, 87, 108)) return [3e7, 3e8];
  if (isLineOfSight) return [3e7, 1e11];
  // Beacons and broadcasters on long and medium waves are listed in whole kilohertz.
  const couldBeMediumWave =
    isWhole(frequency) && within(frequency, 150, 1750) && frequency.sorted.some((one) => one % 50 !== 0);
  return [couldBeMediumWave ? 1.5e5 : 1.6e6, 9e10];
}

/** The widths that emissions have at a frequency. */
function plausibleWidths(hertz: number, width: Profile): Range {
  if (hertz < 3e7) return [50, 4e4];
  if (hertz < 1e9 && width.sorted.every((one) => [6.25, 8.33, 12.5, 25].includes(one))) return [5e3, 3e4];
  if (hertz < 1.7e8) return [1e3, 5e5];
  if (hertz < 6e8) return [2e3, 9e6];
  return hertz < 1e9 ? [2.4e4, 2.2e7] : hertz < 3e9 ? [2e5, 1.2e8] : [5e5, hertz < 5e10 ? 4e8 : 2.5e9];
}

/** The frequency of each sampled row, if its unit is known. */
export function hertzOf({ columns, items }: DraftMapping): number[] {
  const unit = items.t_freq_assgn?.unit;
  const numbers = unit && unit !== UNKNOWN_UNIT ? (columns.get('t_freq_assgn')?.sorted ?? []) : [];
  return numbers.map((number) => convertUnit(number, unit!, 'Hz'));
}

/** The units of the two powers, if only one pair of them makes the power and the gain add up to the radiated power. */
function unitsByBudget(
  { columns }: DraftMapping,
  known: (key: string) => Unit | undefined,
): readonly Unit[] | undefined {
  const [power, radiated, gain] = [...POWERS, 't_gain_max'].map((key) => columns.get(key));
  if (!power || !radiated || !gain) return undefined;
  const [ofPower = [], ofRadiated = []] = POWERS.map((key) => (known(key) ? [known(key)!] : allowedUnits(key)));
  const addsUp = ([one, two]: readonly [Unit, Unit]) => {
    const dbw = (column: Profile, row: number, unit: Unit) => convertUnit(column.numbers[row]!, unit, 'dBW');
    const losses = gain.numbers.map((decibels, row) => dbw(power, row, one) + decibels - dbw(radiated, row, two));
    return nearlyAll(losses, -0.6, 4);
  };
  return only(ofPower.flatMap((one) => ofRadiated.map((two) => [one, two] as const)).filter(addsUp));
}

/** A header that names both dBi and dBd means dBi above some frequency. */
function gainUnit(column: Profile, hertz: readonly number[]): Unit | undefined {
  if (unitsInHeader('t_gain_max', column).length < 2) return 'dBi';
  const boundary = Number(/(\d+) ?MHz/i.exec(column.header)?.[1]) * 1e6;
  return hertz[0]! > boundary ? 'dBi' : hertz.at(-1)! < boundary ? 'dBd' : undefined;
}

function lengthUnit(key: string, column: Profile, columns: readonly Profile[]): Unit | undefined {
  if (hasStrangeUnit(key, column)) return undefined;
  if (key.endsWith('t_radius')) return median(column) < 500 ? 'km' : undefined;
  const hasFeet = columns.some((other) => says(other, 'ft') || other.words.some((word) => /^(mi|miles)$/.test(word)));
  return hasFeet || quantile(column, 0.95) > 5500 ? undefined : 'm';
}

/** What a header, the cells or a neighbouring column say of a key's unit. False if nothing does. */
function takeStatedUnit(draft: DraftMapping, key: string, column: Profile, columns: readonly Profile[]): boolean {
  if (key === 't_bdwdth_cde' && mostly(column, isBandwidthCode)) return true;
  const unitColumn = unitColumnOf(key, column, columns);
  if (unitColumn) {
    const unit = only([...new Set(unitColumn.values.map((text) => matchUnit(text, allowedUnits(key))))]);
    draft.guess(key, phrase('guess.unit-column'), { unit, 'unit-column': unitColumn.name });
    return true;
  }
  const unit = statedUnit(key, column);
  if (unit) draft.items[key]!.unit = unit;
  return unit !== undefined || hasUnitsInCells(key, column);
}

/** Gives each key its unit, or asks for it. */
export function proposeUnits(
  draft: DraftMapping,
  columns: readonly Profile[],
  paths: readonly (Path | undefined)[],
): void {
  for (const key of POWERS) {
    const column = draft.columns.get(key);
    if (!column || !isDensity(column)) continue;
    draft.drop(key);
    draft.guess(key, phrase('guess.density', { column: column.name }), { column: [UNKNOWN_UNIT] });
  }
  const unstated = [...draft.columns].filter(
    // A column that a key heads is in the notice's own unit.
    ([key, column]) =>
      allowedUnits(key).length > 0 && draft.guesses.has(key) && !takeStatedUnit(draft, key, column, columns),
  );
  const byBudget = unitsByBudget(draft, (key) => draft.items[key]?.unit);
  const infer = (key: string, column: Profile): Unit | undefined => {
    const hertz = hertzOf(draft);
    if (key.includes('freq')) return only(unitsWithin(key, column, plausibleHertz(draft, column, paths)));
    if (key === 't_gain_max') return gainUnit(column, hertz);
    if (key === 't_bdwdth_cde')
      return hertz.length > 0
        ? only(unitsWithin(key, column, plausibleWidths(hertz[hertz.length >> 1]!, column)))
        : undefined;
    return key.includes('pwr') ? byBudget?.[key === POWERS[0] ? 0 : 1] : lengthUnit(key, column, columns);
  };
  // The other units follow from the frequency.
  const isFrequency = ([key]: [string, Profile]) => Number(key === 't_freq_assgn');
  for (const [key, column] of unstated.sort((a, b) => isFrequency(b) - isFrequency(a))) {
    const unit = infer(key, column);
    const doubt = unit
      ? phrase(key.includes('pwr') ? 'guess.budget' : 'guess.unit')
      : phrase('guess.which-unit', { units: allowedUnits(key).join(', ') });
    draft.guess(key, doubt, { unit: unit ?? UNKNOWN_UNIT });
  }
}
