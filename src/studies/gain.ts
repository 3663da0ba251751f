import { GHZ } from '../base/frequency.ts';
import { angleBetween } from '../base/geodesy.ts';
import { dishGain, dishPatternCovers } from '../propagation/antennas/dish.ts';
import { type Direction, offAxisAngle } from '../propagation/antennas/off-axis.ts';
import { omniGain } from '../propagation/antennas/omni.ts';
import { sectorGain } from '../propagation/antennas/sector.ts';
import type { Beam } from './aerial.ts';

export type SideLobes = 'peak' | 'average';

/** The pattern's name, for a report. */
export function patternName({ pattern }: Beam, frequency: number, sideLobes: SideLobes): string {
  if (pattern === 'dish') return sideLobes === 'average' && frequency >= GHZ ? 'F.1245' : 'F.699';
  return pattern === 'sector' || pattern === 'omni' ? 'F.1336' : pattern;
}

function attenuationAt(attenuations: readonly number[], azimuth: number): number {
  const step = (((azimuth % 360) + 360) % 360) / 10;
  const [before, after] = [attenuations[Math.floor(step) % 36]!, attenuations[Math.ceil(step) % 36]!];
  return before + (after - before) * (step % 1);
}

/**
 * An antenna's gain in dBi along a ray, at a frequency in hertz. Where the elevation of either is NaN, the two are
 * taken to be the same, which gives the most.
 */
export function gainTowards(beam: Beam, frequency: number, ray: Direction, sideLobes: SideLobes = 'peak'): number {
  const { pattern, gainDbi } = beam;
  if (pattern === 'flat') return gainDbi;
  if (pattern === 'diagram') return gainDbi - attenuationAt(beam.attenuations!, ray.azimuth);
  const azimuth = Math.max(0, angleBetween(beam.azimuth, ray.azimuth) - beam.sweep);
  const [pointing, elevation] = Number.isNaN(beam.elevation + ray.elevation) ? [0, 0] : [beam.elevation, ray.elevation];
  const antenna = { frequencyGhz: frequency / GHZ, maxGainDbi: gainDbi, sideLobes };
  if (pattern === 'omni') return omniGain({ ...antenna, electricalTilt: -pointing }, elevation);
  if (pattern === 'dish') {
    const name = patternName(beam, frequency, sideLobes) as 'F.699' | 'F.1245';
    const offAxis = offAxisAngle({ azimuth: 0, elevation: pointing }, { azimuth, elevation });
    return dishPatternCovers(name, antenna) ? dishGain(name, antenna, offAxis) : gainDbi;
  }
  // A notice does not say which kind of tilt it has.
  const sector = { ...antenna, horizontalBeamwidth: beam.beamwidth };
  const tilted = (tilt: object) => sectorGain({ ...sector, ...tilt }, { azimuth, elevation });
  return pointing === 0
    ? tilted({})
    : Math.max(tilted({ mechanicalTilt: -pointing }), tilted({ electricalTilt: -pointing }));
}
