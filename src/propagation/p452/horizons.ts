// What each antenna sees towards the other. Horizons are those of the bare ground, without its clutter.
import { type Ray, worstPoint } from './obstruction.ts';

export interface Horizons {
  readonly isLineOfSight: boolean;
  /** The elevation of each antenna's horizon in mrad, or of the other antenna if it is in sight. */
  readonly thetaT: number;
  readonly thetaR: number;
  /** The path's angular distance in mrad. */
  readonly theta: number;
  /** From each antenna to its horizon. In line of sight, both lie where the ground comes closest to the ray. */
  readonly dlt: number;
  readonly dlr: number;
  /** The profile's points at those horizons. */
  readonly txHorizonIndex: number;
  readonly rxHorizonIndex: number;
}

export function horizonsOf(ray: Ray, heights: Float64Array): Horizons {
  const { distancesKm, txHeight, rxHeight, radius } = ray;
  const last = distancesKm.length - 1;
  const d = distancesKm[last]!;
  const dropPerKm = 1 / (2 * radius);

  // Tangents rise with their angles, so only the two greatest need an arctangent.
  let txTangent = Number.NEGATIVE_INFINITY;
  let rxTangent = Number.NEGATIVE_INFINITY;
  let txHorizonIndex = 1;
  let rxHorizonIndex = 1;
  for (let i = 1; i < last; i++) {
    const fromTx = elevationTangent(heights[i]! - txHeight, distancesKm[i]!, dropPerKm);
    const fromRx = elevationTangent(heights[i]! - rxHeight, d - distancesKm[i]!, dropPerKm);
    // Of points that are equally high in the sky, each end takes the nearest.
    if (fromTx > txTangent) {
      txTangent = fromTx;
      txHorizonIndex = i;
    }
    if (fromRx >= rxTangent) {
      rxTangent = fromRx;
      rxHorizonIndex = i;
    }
  }

  const direct = elevationTangent(rxHeight - txHeight, d, dropPerKm);
  const isLineOfSight = txTangent <= direct;
  if (isLineOfSight) {
    txTangent = direct;
    rxTangent = elevationTangent(txHeight - rxHeight, d, dropPerKm);
    txHorizonIndex = worstPoint(ray, heights).index;
    rxHorizonIndex = txHorizonIndex;
  }
  const [thetaT, thetaR] = [1000 * Math.atan(txTangent), 1000 * Math.atan(rxTangent)];
  const [dlt, dlr] = [distancesKm[txHorizonIndex]!, d - distancesKm[rxHorizonIndex]!];
  const theta = (1000 * d) / radius + thetaT + thetaR;
  return { isLineOfSight, thetaT, thetaR, theta, dlt, dlr, txHorizonIndex, rxHorizonIndex };
}

function elevationTangent(riseMetres: number, km: number, dropPerKm: number): number {
  return riseMetres / (1000 * km) - km * dropPerKm;
}
