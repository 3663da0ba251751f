// How far the ground rises into the straight ray between two antennas, on a curved Earth.

export interface Ray {
  readonly distancesKm: Float64Array;
  /** The antennas' heights, above the same level as the ground's. */
  readonly txHeight: number;
  readonly rxHeight: number;
  /** The Earth's effective radius. */
  readonly radius: number;
}

// At x km from the transmitter, the Earth's bulge lifts the ground by 500 x (d − x) / radius metres. Without
// `heights`, the ground is level at 0. These loops are most of the method's time, so they divide only at a new maximum.

/** The steepest slopes from the ray up to the ground, in m/km, from each end. They are negative if it is clear. */
export function steepestSlopes(ray: Ray, heights?: Float64Array): { fromTx: number; fromRx: number } {
  const { distancesKm, txHeight } = ray;
  const last = distancesKm.length - 1;
  const d = distancesKm[last]!;
  const bulge = 500 / ray.radius;
  const climb = (ray.rxHeight - txHeight) / d;
  let fromTx = Number.NEGATIVE_INFINITY;
  let fromRx = Number.NEGATIVE_INFINITY;
  for (let i = 1; i < last; i++) {
    const x = distancesKm[i]!;
    const above = (heights === undefined ? 0 : heights[i]!) + bulge * x * (d - x) - (txHeight + climb * x);
    if (above > fromTx * x) fromTx = above / x;
    if (above > fromRx * (d - x)) fromRx = above / (d - x);
  }
  return { fromTx, fromRx };
}

/**
 * The point that reaches furthest into the Fresnel zones: that with the greatest figure, which is its height above
 * the ray over sqrt(x (d − x)). Of equal ones, that nearest the receiver.
 */
export function worstPoint(ray: Ray, heights?: Float64Array): { index: number; figure: number } {
  const { distancesKm, txHeight } = ray;
  const last = distancesKm.length - 1;
  const d = distancesKm[last]!;
  const bulge = 500 / ray.radius;
  const climb = (ray.rxHeight - txHeight) / d;
  let index = 1;
  let signedSquare = Number.NEGATIVE_INFINITY;
  for (let i = 1; i < last; i++) {
    const x = distancesKm[i]!;
    const span = x * (d - x);
    const above = (heights === undefined ? 0 : heights[i]!) + bulge * span - (txHeight + climb * x);
    if (above * Math.abs(above) < signedSquare * span) continue;
    signedSquare = (above * Math.abs(above)) / span;
    index = i;
  }
  return { index, figure: Math.sign(signedSquare) * Math.sqrt(Math.abs(signedSquare)) };
}

/**
 * The diffraction parameter ν of the one edge that stands for the profile, without its factor sqrt(0.002 d / λ).
 * On a blocked path it is Bullington's edge, in a closed form that has no 0/0 at grazing.
 */
export function obstruction(ray: Ray, heights?: Float64Array): number {
  const { fromTx, fromRx } = steepestSlopes(ray, heights);
  return fromTx > 0 ? Math.sqrt(fromTx * fromRx) : worstPoint(ray, heights).figure;
}
