import { GHZ, MHZ } from '../base/frequency.ts';
import { toIsotropic } from '../base/power.ts';
import type { Part } from '../check/reading/part.ts';
import { type Phrase, phrase } from '../messages/phrase.ts';
import { numberOf } from '../notice/facts.ts';
import type { SectionKind } from '../notice/sections.ts';
import type { Assumed, Beam } from './aerial.ts';

const DISHES = { from: 100 * MHZ, to: 86 * GHZ };
const BASE_STATIONS = { from: 400 * MHZ, to: 70 * GHZ };
const SECTOR_WIDTHS = { least: 30, most: 120 };
/** Below this, the diameter that a gain implies is too small for F.699. */
const LEAST_DISH_GAIN = 8;
/** A gain and a beamwidth that lie further apart than this are not of one dish. */
const DISH_TOLERANCE_DB = 4;

function valuesIn(antenna: Part, kind: SectionKind): number[] | undefined {
  const series = antenna.parts.find((part) => part.kind === kind);
  return series?.use.items.map(({ item }) => numberOf(series.fields[item.id]));
}

/** As stated, unless a series that is not whole has a greater one. */
export function greatestHeightOf(antenna: Part): number | undefined {
  const stated = numberOf(antenna.t_eff_hgtmax);
  return Number.isNaN(stated)
    ? undefined
    : Math.max(stated, ...(valuesIn(antenna, 'ANT_HGT')?.filter(Number.isFinite) ?? []));
}

/** The 36 values of a series, if the antenna has them all. */
export function seriesIn(antenna: Part, kind: SectionKind): number[] | undefined {
  const values = valuesIn(antenna, kind);
  return values?.some(Number.isNaN) ? undefined : values;
}

/** With both polarizations, the lesser attenuation in each direction. */
function attenuationsOf(antenna: Part): number[] | undefined {
  const [horizontal, vertical] = [seriesIn(antenna, 'ANT_DIAGR_H'), seriesIn(antenna, 'ANT_DIAGR_V')];
  const plane = antenna.t_polar?.text;
  if (horizontal && vertical) return horizontal.map((value, at) => Math.min(value, vertical[at]!));
  return plane === 'H' ? horizontal : plane === 'V' ? vertical : undefined;
}

function turningOf(antenna: Part): Pick<Beam, 'azimuth' | 'sweep'> {
  const sector = antenna.parts.find(({ kind }) => kind === 'ROTATIONAL');
  if (!sector) return { azimuth: numberOf(antenna.t_azm_max_e), sweep: 0 };
  // Only one sector is allowed, and so only one is read.
  if (antenna.section.sections('ROTATIONAL').length > 1) return { azimuth: 180, sweep: 180 };
  const from = numberOf(sector.t_azm_fr);
  const width = (numberOf(sector.t_azm_to) - from + 360) % 360 || 360;
  return { azimuth: ((from || 0) + width / 2) % 360, sweep: width / 2 };
}

function patternOf(
  antenna: Part,
  { gainDbi, azimuth, beamwidth }: Pick<Beam, 'gainDbi' | 'azimuth' | 'beamwidth'>,
  frequency: number,
  isFixed: boolean,
): Beam['pattern'] {
  const within = ({ from, to }: typeof DISHES) => frequency >= from && frequency <= to;
  if (antenna.t_ant_dir?.text === 'ND') return gainDbi > 0 && within(BASE_STATIONS) ? 'omni' : 'flat';
  if (Number.isNaN(azimuth + gainDbi)) return 'flat';
  if (
    beamwidth >= SECTOR_WIDTHS.least &&
    beamwidth <= SECTOR_WIDTHS.most &&
    within(BASE_STATIONS) &&
    !(isFixed && frequency < GHZ)
  )
    return 'sector';
  return isFixed && gainDbi >= LEAST_DISH_GAIN && !(beamwidth > SECTOR_WIDTHS.most) && within(DISHES) ? 'dish' : 'flat';
}

/** An antenna's beam. What had to be assumed of it is added to `assumptions`. */
export function beamOf(
  antenna: Part,
  frequency: number,
  isFixed: boolean,
  assumed: Assumed,
  assumptions: Phrase[],
): Beam {
  const beamwidth = numberOf(antenna.t_bmwdth);
  const ofWidth = isFixed && beamwidth < SECTOR_WIDTHS.least ? 44.5 - 20 * Math.log10(beamwidth) : Number.NaN;
  const given = numberOf(antenna.t_gain_max) + toIsotropic(antenna.t_gain_type?.text);
  const radiated = numberOf(antenna.t_pwr_dbw) + toIsotropic(antenna.t_pwr_eiv?.text);
  const sources = [given, radiated - numberOf(antenna.t_pwr_ant), ofWidth, assumed.gainDbi ?? Number.NaN];
  const source = sources.findIndex((gain) => !Number.isNaN(gain));
  const gainDbi = sources[source] ?? Number.NaN;
  if (source > 0)
    assumptions.push(phrase('assumed.gain', { gain: gainDbi, from: ['', 'powers', 'beamwidth', 'user'][source] }));
  if (Math.abs(given - ofWidth) > DISH_TOLERANCE_DB)
    assumptions.push(phrase('assumed.gain-not-width', { gain: given, beamwidth }));
  const { azimuth, sweep } = turningOf(antenna);
  if (sweep > 0) assumptions.push(phrase('assumed.rotation'));
  const attenuations = attenuationsOf(antenna);
  const pattern =
    attenuations && sweep === 0 ? 'diagram' : patternOf(antenna, { gainDbi, azimuth, beamwidth }, frequency, isFixed);
  return { pattern, gainDbi, azimuth, sweep, elevation: numberOf(antenna.t_elev), beamwidth, attenuations };
}

/** Without a pattern, only the radiated power matters, and the gain cancels out. */
export const ALL_ROUND: Beam = { pattern: 'flat', gainDbi: 0, azimuth: 0, sweep: 0, elevation: 0, beamwidth: 360 };
