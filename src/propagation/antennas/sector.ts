import { angleBetween, RADIANS } from '../../base/geodesy.ts';
import { type BaseStationAntenna, requireCovered, SIDE_LOBE_DROP, withElectricalTilt } from './base-station.ts';
import { acos, asin, cos, type Direction, sin } from './off-axis.ts';

export interface Sector extends BaseStationAntenna {
  /** The 3 dB beamwidth in degrees. Above 120°, the vertical one must be given too. */
  readonly horizontalBeamwidth: number;
  /** In degrees, and positive downwards. */
  readonly mechanicalTilt?: number;
}

const WIDEST_SECTOR = 120;
const TYPICAL = { kh: 0.8, kv: 0.7, kp: 0.7 };
const IMPROVED = { kh: 0.7, kv: 0.3, kp: 0.7 };

/** F.1336-5: a sector antenna's gain in dBi. The ray's azimuth is counted from the boresight. */
export function sectorGain(antenna: Sector, ray: Direction): number {
  const { maxGainDbi, horizontalBeamwidth } = antenna;
  const widest = antenna.verticalBeamwidth === undefined ? WIDEST_SECTOR : 360;
  requireCovered(antenna, horizontalBeamwidth > 0 && horizontalBeamwidth <= widest);
  const { verticalBeamwidth = (31_000 * 10 ** (-0.1 * maxGainDbi)) / horizontalBeamwidth } = antenna;

  const turned = withMechanicalTilt(ray, antenna.mechanicalTilt);
  const elevation = Math.abs(withElectricalTilt(turned.elevation, antenna.electricalTilt));
  const relativeGain = antenna.frequencyGhz <= 6 ? upTo6Ghz : above6Ghz;
  return maxGainDbi + Math.min(0, relativeGain(antenna, verticalBeamwidth, { azimuth: turned.azimuth, elevation }));
}

/** The ray as the tilted antenna sees it, with an azimuth from 0° to 180°. */
function withMechanicalTilt({ azimuth, elevation }: Direction, tilt = 0): Direction {
  if (tilt === 0) return { azimuth: angleBetween(azimuth, 0), elevation };
  const forward = cos(elevation) * cos(azimuth);
  const tilted = asin(sin(elevation) * cos(tilt) + forward * sin(tilt));
  return { azimuth: acos((forward * cos(tilt) - sin(elevation) * sin(tilt)) / cos(tilted)), elevation: tilted };
}

/** A horizontal pattern and a vertical one, of which the second counts for less towards the back. */
function upTo6Ghz(antenna: Sector, verticalBeamwidth: number, { azimuth, elevation }: Direction): number {
  const { kh, kv, kp } = antenna.improved ? IMPROVED : TYPICAL;
  const drop = SIDE_LOBE_DROP[antenna.sideLobes];
  const floor = -drop + 10 * Math.log10(1 + 8 * kp) - 15 * Math.log10(180 / verticalBeamwidth);
  // So low a gain means a vertical beam wider than the sky, and leaves the pattern no depth.
  if (floor >= 0) return 0;

  const horizontal = (angle: number) => {
    const x = angle / antenna.horizontalBeamwidth;
    return Math.max(floor, x <= 0.5 ? -12 * x ** 2 : -12 * x ** (2 - kh) - 3 * (1 - 0.5 ** -kh));
  };
  const vertical = () => {
    if (elevation >= 90) return floor;
    const y = elevation / verticalBeamwidth;
    const mainLobeEnd = Math.sqrt(antenna.sideLobes === 'peak' ? 1 - 0.36 * kv : 1.33 - 0.33 * kv);
    if (y < mainLobeEnd) return -12 * y ** 2;
    if (y < 4) return -drop + 10 * Math.log10(y ** -1.5 + kv);
    // The far side lobes fall evenly, in the logarithm of the angle, to reach the floor at the zenith.
    const start = -drop + 10 * Math.log10(4 ** -1.5 + kv);
    return start - ((start - floor) * Math.log10(y / 4)) / Math.log10(22.5 / verticalBeamwidth);
  };
  const across = horizontal(azimuth);
  return across + vertical() * (1 - across / horizontal(180));
}

/** One elliptical beam, which narrows towards the back. */
function above6Ghz(antenna: Sector, verticalBeamwidth: number, { azimuth, elevation }: Direction): number {
  const { horizontalBeamwidth, sideLobes } = antenna;
  const mainLobeEnd = sideLobes === 'peak' ? 1 : 1.152;
  const ellipse = (slant: number, width: number) => 1 / Math.hypot(cos(slant) / width, sin(slant) / verticalBeamwidth);
  const widthBehind = () => {
    const edge = mainLobeEnd * horizontalBeamwidth;
    return azimuth <= edge ? horizontalBeamwidth : ellipse((90 * (azimuth - edge)) / (180 - edge), horizontalBeamwidth);
  };

  const offAxis = acos(cos(azimuth) * cos(elevation));
  const slant = Math.atan2(Math.tan(elevation * RADIANS), sin(azimuth)) / RADIANS;
  const x = offAxis / (offAxis <= 90 ? ellipse(slant, horizontalBeamwidth) : ellipse(elevation, widthBehind()));
  return x < mainLobeEnd ? -12 * x ** 2 : -SIDE_LOBE_DROP[sideLobes] - 15 * Math.log10(x);
}
