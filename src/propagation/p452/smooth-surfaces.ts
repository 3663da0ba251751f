// The smooth surfaces that stand for the ground: one for diffraction, and one for ducting.
import type { Profile } from '../profile.ts';
import type { Horizons } from './horizons.ts';
import { type Ray, steepestSlopes } from './obstruction.ts';

export interface SmoothSurfaces {
  /** The height of the surface for diffraction, at each end. */
  readonly hstd: number;
  readonly hsrd: number;
  /** Each antenna's height above the surface for ducting. */
  readonly hte: number;
  readonly hre: number;
  /** The roughness: how far the ground between the horizons rises above that surface. */
  readonly hm: number;
}

interface Line {
  readonly atTx: number;
  readonly atRx: number;
}

export function smoothSurfacesOf(profile: Profile, ray: Ray, horizons: Horizons): SmoothSurfaces {
  const fitted = fittedLine(profile);
  const diffraction = notAboveTheEnds(loweredForObstacles(fitted, profile, ray), profile);
  const ducting = notAboveTheEnds(fitted, profile);
  return {
    hstd: diffraction.atTx,
    hsrd: diffraction.atRx,
    hte: ray.txHeight - ducting.atTx,
    hre: ray.rxHeight - ducting.atRx,
    hm: greatestRise(profile, ducting, horizons.txHorizonIndex, horizons.rxHorizonIndex),
  };
}

/** By least squares. */
function fittedLine({ distancesKm, heights }: Profile): Line {
  let area = 0;
  let moment = 0;
  for (let i = 1; i < heights.length; i++) {
    const near = distancesKm[i - 1]!;
    const far = distancesKm[i]!;
    area += (far - near) * (heights[i]! + heights[i - 1]!);
    moment += (far - near) * (heights[i]! * (2 * far + near) + heights[i - 1]! * (far + 2 * near));
  }
  const d = distancesKm.at(-1)!;
  return { atTx: (2 * area * d - moment) / d ** 2, atRx: (moment - area * d) / d ** 2 };
}

/** The ends share the height of the highest obstacle on a flat Earth. The end that sees it steeper takes more. */
function loweredForObstacles(line: Line, profile: Profile, ray: Ray): Line {
  const highest = greatestRise(profile, { atTx: ray.txHeight, atRx: ray.rxHeight }, 1, profile.heights.length - 2);
  if (highest <= 0) return line;
  const { fromTx, fromRx } = steepestSlopes({ ...ray, radius: Number.POSITIVE_INFINITY }, profile.heights);
  const txShare = fromTx / (fromTx + fromRx);
  return { atTx: line.atTx - highest * txShare, atRx: line.atRx - highest * (1 - txShare) };
}

function notAboveTheEnds({ atTx, atRx }: Line, { heights }: Profile): Line {
  return { atTx: Math.min(atTx, heights[0]!), atRx: Math.min(atRx, heights.at(-1)!) };
}

/** Of the ground above a line, between two points and at them. At grazing, rounding may give them in either order. */
function greatestRise({ distancesKm, heights }: Profile, { atTx, atRx }: Line, one: number, other: number): number {
  const climb = (atRx - atTx) / distancesKm.at(-1)!;
  const end = Math.max(one, other);
  let greatest = Number.NEGATIVE_INFINITY;
  for (let i = Math.min(one, other); i <= end; i++) {
    const rise = heights[i]! - (atTx + climb * distancesKm[i]!);
    if (rise > greatest) greatest = rise;
  }
  return greatest;
}
