import { median, mostly, type Profile, quantile, says, within } from '../profile.ts';
import { bonus, first, HEIGHTS, HERTZ, NO_QUANTITY, saysOnly } from './scoring.ts';

const isBeam = (c: Profile) => says(c, 'beamwidth') || (says(c, 'beam') && says(c, 'width', 'angle'));

export function gain(c: Profile): number {
  if (says(c, ...NO_QUANTITY, 'eirp', 'erp') || !within(c, -20, 70)) return 0;
  return first([says(c, 'gain'), 0.9 + bonus(c, 0.12, 'antenna', 'dBi', 'dBd')], [says(c, 'dBi', 'dBd'), 0.8]);
}

/** Taller than most masts, in metres or in feet. */
const isLofty = (c: Profile) => median(c) > (says(c, 'ft') ? 650 : 200);
const isLength = (c: Profile) =>
  !says(c, ...NO_QUANTITY, 'angle', 'tilt', 'effective', 'beamwidth', 'degree') && within(c, -450, 20_000);
/** `Tx altitude` is the antenna's height in some planning tools. */
const isLowAltitude = (c: Profile) =>
  says(c, 'transmit', 'receive') && !says(c, 'site', 'ground', 'sea') && within(c, 1, 100);

export function height(c: Profile): number {
  if (!isLength(c) || says(c, 'sea') || median(c) < 0) return 0;
  const isOfStructure =
    says(c, 'structure') && !(says(c, 'antenna') && c.words.some((word) => /^(on|sur)$/.test(word)));
  return first(
    [isOfStructure, says(c, 'height', 'aboveGround') ? 0.45 : 0],
    [says(c, 'aboveGround'), says(c, 'antenna') ? 1.1 : 0.95],
    [says(c, 'ground'), says(c, 'antenna') && says(c, 'height') ? 0.8 : 0],
    [says(c, 'antenna') && says(c, 'height'), median(c) > 400 && !says(c, 'ft') ? 0.5 : 0.95],
    [says(c, 'antenna') && says(c, 'altitude'), isLofty(c) ? 0 : within(c, 0, 120) ? 0.75 : 0.45],
    [says(c, 'antenna') && says(c, 'elevation') && says(c, 'm', 'ft'), isLofty(c) ? 0 : 0.5],
    [says(c, 'height') && says(c, 'site', 'station'), within(c, 0, 100) ? 0.5 : 0],
    [says(c, 'height'), isLofty(c) ? 0 : within(c, 0, says(c, 'ft') ? 500 : 150) ? 0.75 : 0.5],
    [says(c, 'altitude') && isLowAltitude(c), 0.55],
    [
      saysOnly(c, 'antenna', 'transmit', 'receive', 'm', 'minute', 'ft') && says(c, 'antenna') && says(c, 'm', 'ft'),
      0.45,
    ],
  );
}

export function altitude(c: Profile): number {
  if (!isLength(c) || says(c, 'aboveGround')) return 0;
  const isSurely = says(c, 'm', 'ft') || quantile(c, 0.95) > 90;
  return first(
    [says(c, 'antenna'), says(c, 'sea') || (says(c, 'altitude') && isLofty(c)) ? 0.4 : 0],
    [says(c, 'structure') && !says(c, 'ground'), says(c, 'sea', 'altitude', 'elevation') ? 0.5 : 0],
    [says(c, 'sea'), says(c, 'ground', 'site') ? 1.1 : 0.95],
    [says(c, 'ground') && says(c, ...HEIGHTS, 'm', 'ft'), 1],
    [says(c, 'site', 'station') && says(c, 'altitude', 'elevation'), 0.98],
    [says(c, 'altitude'), isLowAltitude(c) ? 0.5 : 0.85],
    [says(c, 'elevation'), isSurely ? 0.82 : median(c) > 15 ? 0.62 : 0.4],
    [says(c, 'height') && says(c, 'site'), within(c, 0, 100) ? 0.62 : 0.7],
    [says(c, 'height'), isLofty(c) || (says(c, 'station') && !within(c, 0, 100)) ? 0.7 : 0],

    [saysOnly(c, 'ground'), 0.62],
  );
}

export function elevation(c: Profile): number {
  if (says(c, ...NO_QUANTITY, 'ft', 'sea', 'ground', 'aboveGround', 'polarization') || isBeam(c)) return 0;
  if (!within(c, -90, 90)) return 0;
  return first(
    [says(c, 'tilt'), says(c, 'adjustment') ? 0.7 : 0.85],
    [says(c, 'm'), 0],
    [says(c, 'elevation', 'vertical') && says(c, 'angle', 'degree'), 1],
    [says(c, 'elevation') && !says(c, 'site', 'station') && within(c, -15, 15), says(c, 'antenna') ? 0.9 : 0.7],
    [says(c, 'elevation') && says(c, 'antenna'), 0.45],
  );
}

export function azimuth(c: Profile): number {
  const isRound = (text: string) => /^(ND|omni\w*|999|ненапр.*|круг.*|全向|(غير |لا ?)اتجاهي)$/i.test(text);
  const isAngle = (text: string) => isRound(text) || Math.abs(Number.parseFloat(text.replace(',', '.'))) <= 360;
  if (says(c, ...NO_QUANTITY, 'latitude', 'longitude', 'width', 'gain', 'tilt', 'paired') || isBeam(c)) return 0;
  if (!mostly(c, isAngle) || c.values.every(isRound)) return 0;
  const score = first([says(c, 'azimuth'), 0.9], [says(c, 'direction') && quantile(c, 1) > 20, 0.68]);
  return score && score + bonus(c, 0.12, 'antenna', 'transmit', 'maximum') - bonus(c, 0.3, 'edge');
}

export function beamwidth(c: Profile): number {
  if (says(c, ...NO_QUANTITY, 'vertical', 'elevation', ...HERTZ) || c.words.includes('v')) return 0;
  if (!within(c, 0, 360)) return 0;
  return first(
    [isBeam(c), 0.9 + bonus(c, 0.12, 'horizontal', 'azimuth')],
    [
      says(c, 'bandwidth', 'width') && says(c, 'antenna', 'horizontal', 'azimuth', 'degree') && !says(c, 'coordinate'),
      says(c, 'antenna', 'horizontal', 'azimuth') ? 0.65 : 0,
    ],
    [saysOnly(c, 'beam', 'degree', 'horizontal', 'antenna') && says(c, 'beam'), 0.5],
  );
}
