import type { Concept } from './lexicon.ts';
import { isWhole, median, mostly, type Profile, quantile, says, within } from './profile.ts';
import * as shape from './shapes.ts';

/** How well a column suits a key, from 0 to about 1. */
export type Clue = (column: Profile) => number;

/** From here up a column is proposed. */
export const SURE = 0.6;
/** From here up it is worth a question. */
export const POSSIBLE = 0.35;

/** The score of the first case that holds. */
const first = (...cases: [holds: boolean, score: number][]) => cases.find(([holds]) => holds)?.[1] ?? 0;
const bonus = (column: Profile, amount: number, ...concepts: Concept[]) => (says(column, ...concepts) ? amount : 0);
const saysOnly = ({ concepts, strange }: Profile, ...allowed: Concept[]) =>
  strange === 0 && concepts.size > 0 && [...concepts].every((one) => one === 'plain' || allowed.includes(one));

const HERTZ: Concept[] = ['Hz', 'kHz', 'MHz', 'GHz'];
const WATTS: Concept[] = ['W', 'kW', 'dBm', 'dBW'];
const HEIGHTS: Concept[] = ['height', 'altitude', 'elevation'];
const NO_QUANTITY: Concept[] = ['unwanted', 'id', 'date', 'unit'];

const isBeam = (c: Profile) => says(c, 'beamwidth') || (says(c, 'beam') && says(c, 'width', 'angle'));
const isBandwidth = (c: Profile) =>
  says(c, 'bandwidth') || (says(c, 'width') && says(c, 'channel', 'band', 'frequency', 'emission', ...HERTZ));
const isRadiated = (c: Profile) => says(c, 'eirp', 'erp', 'radiated') || (says(c, 'effective') && says(c, 'power'));

function frequency(c: Profile): number {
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
  return score && score + bonus(c, 0.15, 'transmit', 'output', 'assigned');
}

function bandwidth(c: Profile): number {
  if (mostly(c, shape.isBandwidthCode)) return isBandwidth(c) ? 1 : 0.7;
  if (says(c, ...NO_QUANTITY, 'beam', 'antenna', 'degree') || !(median(c) > 0)) return 0;
  if (c.words.some((word) => /^[mkg]b(ps|it|its)$/.test(word))) return 0;
  return first(
    [isBandwidth(c), says(c, 'channel') ? 0.78 : 0.9],
    [says(c, 'spacing') && says(c, 'channel', ...HERTZ), 0.45],
  );
}

function power(c: Profile): number {
  if (says(c, ...NO_QUANTITY, 'gain', 'beamwidth', 'class') || c.sorted.length === 0 || isRadiated(c)) return 0;
  const score = first(
    [says(c, 'power'), c.words.join() === 'p' ? 0.45 : 0.85],
    [saysOnly(c, ...WATTS, 'transmit', 'output', 'maximum') && says(c, ...WATTS) && c.words.join() !== 'w', 0.7],
    [mostly(c, (text) => /\d ?([mk]?W|dBW)$/.test(text)) && within(c, -60, 1e6) && !says(c, 'longitude'), 0.62],
  );
  return score && score + bonus(c, 0.12, 'transmit', 'output') + bonus(c, 0.12, 'antenna') - bonus(c, 0.3, 'edge');
}

function radiatedPower(c: Profile): number {
  if (says(c, ...NO_QUANTITY, 'gain', 'azimuth', 'direction', 'angle', ...HEIGHTS) || c.sorted.length === 0) return 0;
  if (!says(c, 'eirp', 'erp', 'power', ...WATTS) || !isRadiated(c)) return 0;
  return 0.9 + bonus(c, 0.12, 'maximum') - bonus(c, 0.3, 'edge');
}

function gain(c: Profile): number {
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

function height(c: Profile): number {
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

function altitude(c: Profile): number {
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
    [says(c, 'height'), isLofty(c) || (says(c, 'site', 'station') && !within(c, 0, 100)) ? 0.7 : 0],
    [saysOnly(c, 'ground'), 0.62],
  );
}

function elevation(c: Profile): number {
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

function azimuth(c: Profile): number {
  const isRound = (text: string) => /^(ND|omni\w*|999)$/i.test(text);
  const isAngle = (text: string) => isRound(text) || Math.abs(Number.parseFloat(text.replace(',', '.'))) <= 360;
  if (says(c, ...NO_QUANTITY, 'latitude', 'longitude', 'width', 'gain', 'tilt', 'paired') || isBeam(c)) return 0;
  if (!mostly(c, isAngle) || c.values.every(isRound)) return 0;
  const score = first([says(c, 'azimuth'), 0.9], [says(c, 'direction') && quantile(c, 1) > 20, 0.68]);
  return score && score + bonus(c, 0.12, 'antenna', 'transmit', 'maximum') - bonus(c, 0.3, 'edge');
}

function beamwidth(c: Profile): number {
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

function siteName(c: Profile): number {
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
    [isPlace && says(c, 'name'), 1.05],
    [isPlace, isCodes ? 0.7 : 0.92],
    [says(c, 'structure') && (says(c, 'name') || saysOnly(c, 'structure')), 0.8],
    [
      says(c, 'transmit', 'receive', 'near', 'far') &&
        saysOnly(c, 'transmit', 'receive', 'near', 'far', 'name', 'start', 'expiry'),
      isCodes ? 0.5 : 0.85,
    ],
    [saysOnly(c, 'name'), 0.78],
    [says(c, 'name') && !says(c, 'link', 'reference'), 0.5],
    [saysOnly(c, 'description'), 0.61],
  );
  // `Outdoor` in every row is no site.
  const isMonotonous = c.texts.length >= 6 && c.values.length <= 2 && !says(c, 'name', 'town');
  return isMonotonous ? score * 0.35 : score;
}

function dateOfUse(c: Profile): number {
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

function callSign(c: Profile): number {
  const isCode = mostly(c, (text) => /^[A-Z\d][A-Z\d /-]{2,15}$/i.test(text) && /[a-z]/i.test(text));
  return first(
    [says(c, 'callSign') && isCode, says(c, 'owner', 'link') ? 0.4 : 0.9],
    [!says(c, 'owner', 'id', 'equipment') && mostly(c, shape.isAmateurCallSign), 0.72],
  );
}

function polarization(c: Profile): number {
  if (says(c, 'polarization')) return says(c, 'unwanted', 'angle') ? 0 : c.sorted.length > 0 ? 0.5 : 0.95;
  return first([mostly(c, shape.isPolarization), c.values.length > 1 || c.values[0]!.length > 1 ? 0.7 : 0]);
}

function stationClass(c: Profile): number {
  if (!mostly(c, shape.isStationClass)) return 0;
  // FL is also Florida, and ML Mali.
  return first([says(c, 'class'), 1], [says(c, 'region', 'country'), 0], [true, 0.7]);
}

export const CLUES: Readonly<Record<string, Clue>> = {
  t_freq_assgn: frequency,
  t_freq_carr: (c) => first([says(c, 'carrier') && frequency(c) >= SURE, 0.7]),
  t_site_name: siteName,
  t_ctry: (c) =>
    first([says(c, 'country') && !says(c, 'owner') && mostly(c, (text) => /^[A-Z]{1,3}$/i.test(text)), 0.9]),
  t_site_alt: altitude,
  t_call_sign: callSign,
  t_stn_cls: stationClass,
  t_nat_srv: (c) => first([says(c, 'nature') && mostly(c, (text) => /^[A-Z]{2}$/.test(text)), 0.9]),
  emission: (c) => first([mostly(c, shape.isDesignator), 0.9 + bonus(c, 0.12, 'emission')]),
  t_bdwdth_cde: bandwidth,
  t_emi_cls: (c) => first([mostly(c, shape.isEmissionClass), says(c, 'emission', 'class') ? 1 : 0.75]),
  t_d_inuse: dateOfUse,
  t_pwr_ant: power,
  t_pwr_dbw: radiatedPower,
  t_gain_max: gain,
  t_hgt_agl: height,
  t_azm_max_e: azimuth,
  t_elev: elevation,
  t_bmwdth: beamwidth,
  t_polar: polarization,
  'rx.t_radius': (c) =>
    first(
      [says(c, ...NO_QUANTITY, 'frequency') || !(median(c) > 0), 0],
      [says(c, 'radius'), 0.9],
      [says(c, 'reach') && says(c, 'km'), 0.65],
    ),
};

/** The far end's counterparts of the transmitter's keys. */
export const FAR_KEYS: Readonly<Record<string, string>> = {
  t_site_name: 'rx.t_site_name',
  t_ctry: 'rx.t_ctry',
  t_site_alt: 'rx.altitude',
  t_hgt_agl: 'rx.height',
  'rx.t_radius': 'rx.t_radius',
};
