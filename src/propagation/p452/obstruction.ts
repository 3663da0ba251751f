// How far the ground rises into the straight ray between two antennas, on a curved Earth.

export interface Ray {
  readonly distancesKm: Float64Array;
  /** The antennas' heights, above the same level as the ground's. */
  readonly txHeight: number;
  readonly rxHeight: number;
  /** The Earth's effective radius. */
  readonly radius: number;
}

/** In metres at a point between the ends; negative below the ray. Without `heights`, the ground is level at 0. */
function intrusion(ray: Ray, heights: Float64Array | undefined, i: number, d: number): number {
  const x = ray.distancesKm[i]!;
  const bulge = (500 * x * (d - x)) / ray.radius;
  return (heights ? heights[i]! : 0) + bulge - (ray.txHeight * (d - x) + ray.rxHeight * x) / d;
}

/** The steepest slopes from the ray up to the ground, in m/km, from each end. They are negative if it is clear. */
export function steepestSlopes(ray: Ray, heights?: Float64Array): { fromTx: number; fromRx: number } {
  const { distancesKm } = ray;
  const last = distancesKm.length - 1;
  const d = distancesKm[last]!;
  let fromTx = Number.NEGATIVE_INFINITY;
  let fromRx = Number.NEGATIVE_INFINITY;
  for (let i = 1; i < last; i++) {
    const above = intrusion(ray, heights, i, d);
    const x = distancesKm[i]!;
    if (above > fromTx * x) fromTx = above / x;
    if (above > fromRx * (d - x)) fromRx = above / (d - x);
  }
  return { fromTx, fromRx };
}

/** The point that reaches furthest into the Fresnel zones, and its figure. Of equal ones, that nearest the receiver. */
export function worstPoint(ray: Ray, heights?: Float64Array): { index: number; figure: number } {
  const { distancesKm } = ray;
  const last = distancesKm.length - 1;
  const d = distancesKm[last]!;
  let index = 1;
  let figure = Number.NEGATIVE_INFINITY;
  for (let i = 1; i < last; i++) {
    const x = distancesKm[i]!;
    const here = intrusion(ray, heights, i, d) / Math.sqrt(x * (d - x));
    if (here < figure) continue;
    figure = here;
    index = i;
  }
  return { index, figure };
}

/**
 * The diffraction parameter ν of the one edge that stands for the profile, without its factor sqrt(0.002 d / λ).
 * On a blocked path it is Bullington's edge, in a closed form that has no 0/0 at grazing.
 */
export function obstruction(ray: Ray, heights?: Float64Array): number {
  const { fromTx, fromRx } = steepestSlopes(ray, heights);
  return fromTx > 0 ? Math.sqrt(fromTx * fromRx) : worstPoint(ray, heights).figure;
}
