import type { Position } from '../../base/coordinate.ts';
import { destination, elevationAngle } from '../../base/geodesy.ts';
import { effectiveHeight } from '../../propagation/p1546/p1546.ts';
import { INLAND, type Profile, SEA } from '../../propagation/profile.ts';
import type { Terrain } from '../../terrain/terrain.ts';
import type { Transmitter } from '../aerial.ts';
import { gainTowards } from '../gain.ts';
import type { Method, Way } from './methods.ts';
import { AZIMUTH_STEP, type TestPoint } from './neighbour.ts';

/** What a field rests on. All but the first two are worst cases. */
export type Basis = 'terrain' | 'notified' | 'near-terrain' | 'greatest' | 'altitude' | 'no-altitude' | 'mobiles';

export interface Field {
  /** In dB(µV/m). */
  readonly strength: number;
  readonly eirpDbw: number;
  readonly basis: Basis;
  /** The height, in metres, that the basis gave. */
  readonly height: number;
  readonly crossesSea: boolean;
  /** Points of the path at which the tiles have a gap. */
  readonly bridgedVoids: number;
}

export const isWorstCase = ({ basis }: Field): boolean => basis !== 'terrain' && basis !== 'notified';

/** The methods need two places. */
export const SHORTEST_KM = 0.11;
export const LOWEST_ANTENNA = 1;
/** That of P.1546's highest curve. It stands in when nothing says how high a site is. */
const HIGHEST_CURVE = 1200;
const EFFECTIVE_HEIGHT_KM = 15;
const SERIES_STEP = 10;

function heightTowards(series: readonly number[], azimuth: number): number {
  const before = Math.floor(azimuth / SERIES_STEP);
  const [from, to] = [series[before % series.length]!, series[(before + 1) % series.length]!];
  return from + (to - from) * (azimuth / SERIES_STEP - before);
}

const factsOf = ({ zones, bridgedVoids = 0 }: Profile & { bridgedVoids?: number }) => ({
  crossesSea: zones.includes(SEA),
  bridgedVoids,
});

function uniformProfile(km: number, zone: number): Profile {
  const steps = Math.max(10, Math.ceil(km / 5));
  return {
    distancesKm: Float64Array.from({ length: steps + 1 }, (_, i) => km * (i / steps)),
    heights: new Float64Array(steps + 1),
    zones: new Uint8Array(steps + 1).fill(zone),
  };
}

/** A transmitter on its ground: the field that it makes at a place, on the best knowledge that there is. */
export class Radiator {
  /** Of the ground: the higher of the notice's and the terrain's, since a site may have slipped off its hilltop. */
  readonly altitude: number;
  readonly hasTerrain: boolean;
  private readonly antennaHeight: number;
  private readonly beam: Transmitter;
  private readonly smoothWays = new WeakMap<TestPoint, Way>();

  constructor(
    readonly transmitter: Transmitter,
    private readonly frequency: number,
    private readonly terrain: Terrain,
    readonly groundByTerrain: number | undefined,
  ) {
    const { altitude, height, pattern, sweep, isMobile } = transmitter;
    this.altitude = groundByTerrain === undefined || altitude > groundByTerrain ? altitude : groundByTerrain;
    this.hasTerrain = terrain.hasTiles && !isMobile;
    this.antennaHeight = Math.max(LOWEST_ANTENNA, height);
    // A dish's beam could pass between two test points.
    this.beam = pattern === 'dish' ? { ...transmitter, sweep: Math.max(sweep, AZIMUTH_STEP) } : transmitter;
  }

  /** No smooth path of this length gives more, in any direction. */
  ceiling(km: number, method: Method): number {
    const { position, radiusKm, eirpDbw } = this.transmitter;
    const length = Math.max(SHORTEST_KM, km - radiusKm);
    const over = (zone: number) =>
      method.overSmoothEarth(
        { from: position, to: position, profile: uniformProfile(length, zone) },
        this.highest(method).height,
      );
    return eirpDbw + Math.max(over(SEA), over(INLAND));
  }

  /** Nor does terrain give more than both this and the smooth path. */
  overRidges(km: number, method: Method): number {
    return this.hasTerrain
      ? this.transmitter.eirpDbw + method.overRidges(Math.max(SHORTEST_KM, km))
      : Number.NEGATIVE_INFINITY;
  }

  /** Quick, since it reads no terrain. */
  worstCase(point: TestPoint, method: Method, { basis, height } = this.highest(method)): Field {
    const eirpDbw = this.eirpTowards(point, this.elevationOf(point, -height), 90);
    const way = this.smoothWay(point);
    return { strength: eirpDbw + method.overSmoothEarth(way, height), eirpDbw, basis, height, ...factsOf(way.profile) };
  }

  /** Undefined if nothing better is known than the worst case. */
  async fieldAt(point: TestPoint, method: Method): Promise<Field | undefined> {
    const { effectiveHeights, greatestEffectiveHeight, isMobile } = this.transmitter;
    if (isMobile) return undefined;
    const way = this.smoothWay(point);
    const profile = await this.groundTo(way.to);
    if (profile) {
      const elevation = this.elevationOf(point, profile.heights.at(-1)! - profile.heights[0]! - this.antennaHeight);
      const eirpDbw = this.eirpTowards(point, Math.min(0, elevation), Math.max(0, elevation));
      const strength = eirpDbw + method.overTerrain({ ...way, profile }, this.antennaHeight);
      return {
        strength,
        eirpDbw,
        basis: 'terrain',
        height: effectiveHeight(profile, this.antennaHeight),
        ...factsOf(profile),
      };
    }
    if (!method.withEffectiveHeight) return undefined;
    if (effectiveHeights) {
      const height = heightTowards(effectiveHeights, point.azimuth);
      const eirpDbw = this.eirpTowards(point, Math.min(0, this.elevationOf(point, -height)), 0);
      return {
        strength: eirpDbw + method.withEffectiveHeight(way, this.antennaHeight, height),
        eirpDbw,
        basis: 'notified',
        height,
        ...factsOf(way.profile),
      };
    }
    const near =
      this.hasTerrain && point.km > EFFECTIVE_HEIGHT_KM
        ? await this.groundTo(destination(way.from, point.azimuth, EFFECTIVE_HEIGHT_KM + SHORTEST_KM))
        : undefined;
    const height = near ? effectiveHeight(near, this.antennaHeight) : greatestEffectiveHeight;
    if (height === undefined) return undefined;
    const least = near ? LOWEST_ANTENNA : this.antennaHeight;
    return this.worstCase(point, method, {
      basis: near ? 'near-terrain' : 'greatest',
      height: Math.max(least, height),
    });
  }

  /** With them, the field at a point would be no worst case. Where mobiles are, no tile can say. */
  async tilesLacking(point: TestPoint): Promise<string[]> {
    if (this.transmitter.isMobile) return [];
    const { from, to } = this.smoothWay(point);
    const absent = this.terrain.tilesLacking(from, to);
    return absent.length > 0 ? absent : (await this.terrain.profile(from, to)).missingTiles;
  }

  private highest(method: Method): Pick<Field, 'basis' | 'height'> {
    const { isMobile, effectiveHeights = [], greatestEffectiveHeight } = this.transmitter;
    if (isMobile) return { basis: 'mobiles', height: this.antennaHeight };
    const notified = method.withEffectiveHeight ? Math.max(0, greatestEffectiveHeight ?? 0, ...effectiveHeights) : 0;
    if (Number.isNaN(this.altitude))
      return { basis: 'no-altitude', height: Math.max(HIGHEST_CURVE, this.antennaHeight, notified) };
    return { basis: 'altitude', height: Math.max(this.antennaHeight + Math.max(0, this.altitude), notified) };
  }

  private async groundTo(to: Position): Promise<Profile | undefined> {
    const from = this.transmitter.position;
    // Most paths that lack a tile lack the one at an end, which is far quicker to find out.
    const lacks = (a: Position, b: Position) => this.terrain.tilesLacking(a, b).length > 0;
    if (!this.hasTerrain || lacks(to, to) || lacks(from, from) || lacks(from, to)) return undefined;
    const profile = await this.terrain.profile(from, to);
    if (profile.missingTiles.length > 0) return undefined;
    if (this.altitude > profile.heights[0]!) profile.heights[0] = this.altitude;
    return profile;
  }

  /** Mobiles are taken to be at the edge of their area that is nearest to the point. */
  private smoothWay(point: TestPoint): Way {
    let way = this.smoothWays.get(point);
    if (!way) {
      const { position, radiusKm } = this.transmitter;
      const toKm = Math.max(SHORTEST_KM, point.km);
      const from =
        radiusKm > 0 ? destination(position, point.azimuth, Math.min(radiusKm, toKm - SHORTEST_KM)) : position;
      const to = radiusKm > 0 || point.km < toKm ? destination(position, point.azimuth, toKm) : point;
      way = { from, to, profile: this.terrain.smoothProfile(from, to) };
      this.smoothWays.set(point, way);
    }
    return way;
  }

  private elevationOf({ km }: TestPoint, rise: number): number {
    return elevationAngle(Math.max(SHORTEST_KM, km), rise);
  }

  /** The ray leaves somewhere between two elevations, and is taken where the beam is strongest. */
  private eirpTowards({ azimuth }: TestPoint, lowest: number, highest: number): number {
    const { beam } = this;
    const elevation = Math.max(lowest, Math.min(highest, beam.elevation));
    return beam.eirpDbw - beam.gainDbi + gainTowards(beam, this.frequency, { azimuth, elevation });
  }
}
