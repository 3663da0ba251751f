import { isWhole, mostly, type Profile, says, within } from '../profile.ts';
import * as shape from '../shapes.ts';
import { bonus, first, saysOnly } from './scoring.ts';

export function siteName(c: Profile): number {
  if (says(c, 'owner', 'equipment', 'kind', 'class', 'callSign', 'date', 'country', 'antenna', 'coordinate')) return 0;
  if (says(c, 'latitude', 'longitude', 'frequency', 'licence', 'polarization', 'emission', 'band', 'channel')) return 0;
  if (!mostly(c, shape.isWords)) return 0;
  const isPlace = says(c, 'site', 'station');
  const isCodes = mostly(c, (text) => /^[^\s]*\d[^\s]*$/.test(text));
  const score = first(
    [says(c, 'id', 'reference') && !says(c, 'name'), isPlace ? 0.4 : 0],
    [says(c, 'region') && !says(c, 'town'), 0],
    [says(c, 'town'), 0.68],
    [says(c, 'address'), isPlace ? 0.72 : 0.62],
    [says(c, 'site') && says(c, 'name'), 1.1],
    [says(c, 'site') && says(c, 'transmit') && !isCodes, 1.08],
    [isPlace && says(c, 'name'), 1.05],
    [isPlace, isCodes ? 0.7 : 0.92],
    [says(c, 'structure') && (says(c, 'name') || saysOnly(c, 'structure')), 0.8],
    [
      says(c, 'transmit', 'receive', 'near', 'far') &&
        saysOnly(c, 'transmit', 'receive', 'near', 'far', 'name', 'start', 'expiry'),
      isCodes ? 0.5 : 0.85,
    ],
    [saysOnly(c, 'name'), c.words.length === 1 ? 0.78 : 0.66],
    [says(c, 'name') && !says(c, 'link', 'reference'), 0.5],
    [saysOnly(c, 'description'), 0.61],
  );
  // `Outdoor` in every row is no site.
  const isMonotonous = c.texts.length >= 6 && c.values.length <= 2 && !says(c, 'name', 'town');
  return isMonotonous ? score * 0.35 : mostly(c, shape.isOrganisation) ? score * 0.55 : score;
}

export function dateOfUse(c: Profile): number {
  const isSerial = says(c, 'date') && isWhole(c) && within(c, 20_000, 60_000);
  if (!mostly(c, shape.isDate) && !isSerial) return 0;
  if (says(c, 'bookkeeping', 'id') || (says(c, 'expiry') && !says(c, 'start'))) return 0;
  const score = first(
    [says(c, 'inUse'), 1.1],
    [says(c, 'start'), 0.92],
    [says(c, 'issue'), 0.8],
    [says(c, 'licence', 'assigned', 'reference', 'first'), 0.72],
    [saysOnly(c, 'date', 'datum'), 0.62],
    [true, 0.4],
  );
  return score + bonus(c, 0.15, 'first');
}

export function callSign(c: Profile): number {
  const isCode = mostly(c, (text) => /^[A-ZА-Я\d][A-ZА-Я\d /-]{2,15}$/i.test(text) && /\p{L}/u.test(text));
  return first(
    [says(c, 'callSign') && isCode, says(c, 'owner', 'link') ? 0.4 : 0.9],
    [!says(c, 'owner', 'id', 'equipment') && mostly(c, shape.isAmateurCallSign), 0.72],
  );
}

export function polarization(c: Profile): number {
  if (says(c, 'polarization')) return says(c, 'unwanted', 'angle') ? 0 : c.sorted.length > 0 ? 0.5 : 0.95;
  return first([mostly(c, shape.isPolarization), c.values.length > 1 || c.values[0]!.length > 1 ? 0.7 : 0]);
}

export function stationClass(c: Profile): number {
  // Some regulators add a digit to ITU's symbol, or have symbols of their own.
  const isNamed = says(c, 'class') && says(c, 'station') && mostly(c, (text) => /^[A-Z]{2}\w{0,2}$/.test(text));
  if (!mostly(c, shape.isStationClass)) return isNamed ? 0.7 : 0;
  // FL is also Florida, and ML Mali.
  return first([says(c, 'class'), 1], [says(c, 'region', 'country'), 0], [true, 0.7]);
}
