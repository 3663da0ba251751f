import type { Position } from '../../base/coordinate.ts';
import { elevationAngle, pathBetween, roughPathBetween } from '../../base/geodesy.ts';
import { type Phrase, phrase } from '../../messages/phrase.ts';
import type { Profile } from '../../propagation/profile.ts';
import type { Refractivity } from '../../terrain/refractivity.ts';
import type { Terrain } from '../../terrain/terrain.ts';
import type { Aerial, Receiver, Transmitter } from '../aerial.ts';
import { gainTowards } from '../gain.ts';
import { placesToTry } from './area-points.ts';
import { type End, type LinkLoss, LONGEST_KM, lossOf, methodFor, SHORTEST_KM } from './path-loss.ts';
import type { PathSettings } from './settings.ts';

/** One antenna into another. It and its result are plain data, so that another thread can work it out. */
export interface PathJob {
  readonly tx: Transmitter;
  readonly rx: Receiver;
  readonly frequency: number;
}

export interface PathResult extends LinkLoss {
  readonly from: Position;
  readonly to: Position;
  readonly km: number;
  /** At the receiver's input, before its filter. */
  readonly levelDbw: number;
  /** The real ground could only make it less. */
  readonly isWorstCase: boolean;
  readonly hasTerrain: boolean;
  /** Of the ground at each end, in metres. */
  readonly altitudes: readonly [tx: number, rx: number];
  readonly notes: readonly Phrase[];
  readonly holedTiles: string[] | undefined;
}

/** Without terrain, a site whose altitude is not known is taken to be at least this high. */
const UNKNOWN_ALTITUDE = 1000;
const ALTITUDE_TOLERANCE = 30;
const [LOWEST_MAST, HIGHEST_ANTENNA] = [1, 20_000];

type Role = 'tx' | 'rx';

export class PathStudy {
  constructor(
    readonly terrain: Terrain,
    private readonly refractivity: Refractivity,
    private readonly settings: PathSettings,
  ) {}

  /** The worst of the places where the two may be. Undefined if they stand too close for the methods. */
  async run(job: PathJob): Promise<PathResult | undefined> {
    const results: PathResult[] = [];
    for (const [from, to] of placesToTry(job.tx, job.rx)) {
      const { km } = roughPathBetween(from, to);
      // The far edge of a vast area is never its worst place.
      if (km > SHORTEST_KM * 1.01 && km < LONGEST_KM * 0.99) results.push(await this.between(job, from, to));
    }
    return results.sort((a, b) => b.levelDbw - a.levelDbw)[0];
  }

  /** The ground of a result's path, as it was used. */
  async groundOf({ from, to, hasTerrain, altitudes }: PathResult): Promise<Profile> {
    return hasTerrain
      ? withEnds(await this.terrain.profile(from, to), altitudes)
      : this.terrain.smoothProfile(from, to);
  }

  /** The tiles that a result's path lacks, or that have too wide a gap in them. */
  tilesToSettle({ from, to, holedTiles }: PathResult): string[] {
    return holedTiles ?? this.terrain.tilesLacking(from, to);
  }

  private async between(job: PathJob, from: Position, to: Position): Promise<PathResult> {
    const { tx, rx, frequency } = job;
    const { timePercent } = this.settings;
    const notes: Phrase[] = [];
    const isFreeSpace = methodFor(frequency) === 'free-space';
    const real = !isFreeSpace && this.terrain.mayCover(from, to) ? await this.terrain.profile(from, to) : undefined;
    const ground = real?.missingTiles.length === 0 ? real : undefined;
    if (ground?.bridgedVoids) notes.push(phrase('assumed.voids', { count: ground.bridgedVoids }));
    const altitudes = [
      ground ? onGround(tx, 'tx', ground.heights[0]!, notes) : await this.withoutGround(tx, 'tx', from, notes),
      ground ? onGround(rx, 'rx', ground.heights.at(-1)!, notes) : await this.withoutGround(rx, 'rx', to, notes),
    ] as const;
    const profile = ground ? withEnds(ground, altitudes) : this.terrain.smoothProfile(from, to);
    const endOf = async (aerial: Aerial, position: Position, other: Position, altitude: number): Promise<End> => {
      const azimuth = aerial.pattern === 'flat' ? 0 : pathBetween(position, other).azimuth;
      // Without the ground, nothing says at which elevation the ray leaves.
      const elevation = ground ? await this.elevationOf(aerial, altitude) : Number.NaN;
      const { pattern, gainDbi, sweep, beamwidth, attenuations } = aerial;
      const beam = { pattern, gainDbi, azimuth: aerial.azimuth, sweep, elevation, beamwidth, attenuations };
      return {
        position,
        height: Math.min(HIGHEST_ANTENNA, Math.max(LOWEST_MAST, aerial.height) + (ground ? 0 : Math.max(0, altitude))),
        gainAt: (elevation) => gainTowards(beam, frequency, { azimuth, elevation }, this.settings.sideLobes),
      };
    };
    const ends = { tx: await endOf(tx, from, to, altitudes[0]), rx: await endOf(rx, to, from, altitudes[1]) };
    const { refractivity } = this;
    const loss = lossOf({
      tx: ends.tx,
      rx: ends.rx,
      profile,
      isSmooth: !ground,
      frequency,
      timePercent,
      polarization: tx.polarization,
      refractivity,
    });
    const km = profile.distancesKm.at(-1)!;
    // Altitudes that were set high to be safe must not lengthen a short path.
    const slant = ground || isFreeSpace ? 0 : 10 * Math.log10(1 + ((ends.tx.height - ends.rx.height) / 1000 / km) ** 2);
    const lossDb = loss.lossDb - (notes.some(({ id }) => id === 'assumed.high-site') ? slant : 0);
    const levelDbw = tx.eirpDbw - tx.gainDbi + loss.txGainDbi - lossDb + loss.rxGainDbi;
    return {
      lossDb,
      txGainDbi: loss.txGainDbi,
      rxGainDbi: loss.rxGainDbi,
      mechanism: loss.mechanism,
      air: loss.air,
      from,
      to,
      km,
      levelDbw,
      isWorstCase: !ground,
      hasTerrain: Boolean(ground),
      altitudes,
      notes,
      holedTiles: real?.missingTiles,
    };
  }

  private async withoutGround(aerial: Aerial, end: Role, position: Position, notes: Phrase[]): Promise<number> {
    const measured = await this.terrain.heightAt(position);
    if (measured !== undefined) return onGround(aerial, end, measured, notes);
    if (!Number.isNaN(aerial.altitude)) return aerial.altitude;
    const metres = this.settings.assumed.altitude ?? Math.max(UNKNOWN_ALTITUDE, aerial.siteAltitude || 0);
    notes.push(phrase('assumed.high-site', { end, metres }));
    return metres;
  }

  /** A link that gives no elevation points at its far end. */
  private async elevationOf({ elevation, faces, position, height }: Aerial, altitude: number): Promise<number> {
    if (!Number.isNaN(elevation) || !faces) return elevation;
    const far = (await this.terrain.heightAt(faces.position)) ?? Number.NaN;
    return elevationAngle(roughPathBetween(position, faces.position).km, far + faces.height - altitude - height);
  }
}

/** Coordinates to the second can put a hilltop site on its slope, so the higher of the two is taken. */
function onGround({ altitude }: Aerial, end: Role, ground: number, notes: Phrase[]): number {
  if (Math.abs(altitude - ground) > ALTITUDE_TOLERANCE)
    notes.push(phrase('assumed.higher-altitude', { end, altitude, ground: Math.round(ground) }));
  return altitude > ground ? Math.min(altitude, 9000) : ground;
}

const withEnds = (profile: Profile, [first, last]: readonly [number, number]): Profile => ({
  ...profile,
  heights: profile.heights.with(0, first).with(-1, last),
});
