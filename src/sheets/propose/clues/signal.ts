import { isWhole, median, mostly, type Profile, says, within } from '../profile.ts';
import * as shape from '../shapes.ts';
import { bonus, first, HEIGHTS, HERTZ, NO_QUANTITY, saysOnly, WATTS } from './scoring.ts';

const isBandwidth = (c: Profile) =>
  says(c, 'bandwidth') || (says(c, 'width') && says(c, 'channel', 'band', 'frequency', 'emission', ...HERTZ));
const isRadiated = (c: Profile) => says(c, 'eirp', 'erp', 'radiated') || (says(c, 'effective') && says(c, 'power'));

export function frequency(c: Profile): number {
  if (says(c, ...NO_QUANTITY, 'input', 'paired', 'spacing', 'power', 'gain', 'eirp', 'erp', ...HEIGHTS)) return 0;
  const isList = mostly(c, (text) => /^\d[\d.,]* ?([kMG]Hz)?\s*[;/\s]\s*\d/i.test(text)) && says(c, 'frequency');
  if (isBandwidth(c) || !(median(c) > 0 || isList)) return 0;
  const score = first(
    [says(c, 'frequency') && says(c, 'edge'), 0.45],
    [says(c, 'band'), says(c, 'frequency', ...HERTZ) ? (isWhole(c) ? 0.4 : 0.62) : 0],
    [says(c, 'frequency') && says(c, 'channel') && isWhole(c) && !says(c, ...HERTZ, 'assigned'), 0.5],
    [says(c, 'frequency'), says(c, 'carrier') ? 0.75 : 0.9],
    [says(c, 'edge'), says(c, ...HERTZ) ? 0.4 : 0],
    [says(c, 'transmit', 'output', 'carrier', 'emission') && says(c, ...HERTZ), 0.8],
    [saysOnly(c, 'transmit', 'output', 'emission', 'length') && says(c, 'transmit', 'output'), isWhole(c) ? 0.5 : 0.7],
    [saysOnly(c, ...HERTZ, 'channel', 'assigned') && says(c, ...HERTZ), 0.7],
    [mostly(c, (text) => /[MG]Hz$/i.test(text)), 0.62],
    [says(c, ...HERTZ), 0.45],
    // The channel rasters of land mobile radio.
    [c.concepts.size === 0 && within(c, 136, 470) && mostly(c, (text) => /[.,]\d{1,3}[27]50*$/.test(text)), 0.45],
  );
  return score && score + bonus(c, 0.15, 'transmit', 'emission', 'output', 'assigned');
}

export function bandwidth(c: Profile): number {
  if (mostly(c, shape.isBandwidthCode)) return isBandwidth(c) ? 1 : 0.7;
  if (says(c, ...NO_QUANTITY, 'beam', 'antenna', 'degree') || !(median(c) > 0)) return 0;
  if (c.words.some((word) => /^[mkg]b(ps|it|its)$/.test(word))) return 0;
  return first(
    [isBandwidth(c), says(c, 'channel') ? 0.78 : 0.9],
    [says(c, 'spacing') && says(c, 'channel', ...HERTZ), 0.45],
  );
}

export function power(c: Profile): number {
  if (says(c, ...NO_QUANTITY, 'gain', 'beamwidth', 'class') || c.sorted.length === 0 || isRadiated(c)) return 0;
  const score = first(
    [says(c, 'power'), c.words.join() === 'p' ? 0.45 : 0.85],
    [saysOnly(c, ...WATTS, 'transmit', 'output', 'maximum') && says(c, ...WATTS) && c.words.join() !== 'w', 0.7],
    [mostly(c, (text) => /\d ?([mk]?W|dBW)$/.test(text)) && within(c, -60, 1e6) && !says(c, 'longitude'), 0.62],
  );
  return score && score + bonus(c, 0.12, 'transmit', 'output') + bonus(c, 0.12, 'antenna') - bonus(c, 0.3, 'edge');
}

export function radiatedPower(c: Profile): number {
  if (says(c, ...NO_QUANTITY, 'gain', 'azimuth', 'direction', 'angle', ...HEIGHTS) || c.sorted.length === 0) return 0;
  if (!says(c, 'eirp', 'erp', 'power', ...WATTS) || !isRadiated(c)) return 0;
  return 0.9 + bonus(c, 0.12, 'maximum') - bonus(c, 0.3, 'edge');
}
