import { traitsOf } from '../../notice/types.ts';
import type { ItemSource } from '../mapping.ts';
import type { Slot } from '../slots.ts';
import { unitsOf } from '../units.ts';
import { wordsOf } from '../words-of.ts';

// What a column's header says about its cells. A reader obeys that, or questions the mapping that says otherwise.

const any = (list: string) => new RegExp(`(?<!\\p{L})(?:${list})(?!\\p{L})`, 'u');

/** Units that a header may name, and that are none of ours. */
const OTHER_UNITS: readonly (readonly [isFor: (slot: Slot) => boolean, pattern: RegExp])[] = [
  [
    (slot) => unitsOf(slot).includes('dBW'),
    /(?<![a-z])(dB ?[µμu]V?(\/m)?|dBk?W? ?\/ ?m[²2]|m?V\/m|[µμu]W|MW|МВт|%)(?![a-zA-Z])/,
  ],
  [
    (slot) => unitsOf(slot).includes('ft'),
    /(?<![\p{L}\d])(cm|dm|mm|см|yd|yards?|inch(es)?|floors?|FL|mi|miles?|NM)(?!\p{L})/u,
  ],
  [
    ({ value }) => value.kind === 'coordinate' || (value.kind === 'number' && value.unit === '°'),
    /(?<!\p{L})(rad|radians?|gons?|grade?s|neugrad|mils?|mrad|%)(?!\p{L})/iu,
  ],
  [({ name }) => name === 't_gain_max', /(?<!\p{L})(linear|ratio|times|veces|dBq)(?!\p{L})/iu],
  [({ name }) => name === 't_pwr_dens', /dBm|(?<![a-zA-Z])m?W|\d? ?[kM]Hz/],
];

/** `(0.1 dBW)`, `(W x 10)`: the cells count in multiples of a unit. */
export const scaleInHeader = (header: string): string | undefined =>
  /(?<=[([])(?:[^()[\]]*(?<!\p{L})[x×*/] ?10+(?![\d.,]| ?[kM]?Hz)[^()[\]]*|(?:0[.,]0*1|10+) ?[x×*]? ?\p{L}{1,3}(?<!Hz))(?=[)\]])/u.exec(
    header,
  )?.[0];

export const otherUnitInHeader = (header: string, slot: Slot): string | undefined =>
  OTHER_UNITS.flatMap(([isFor, pattern]) => (isFor(slot) && pattern.exec(header)?.[0]) || [])[0];

export const isPowerDensity = (header: string, slot: Slot): boolean =>
  unitsOf(slot).includes('dBW') &&
  /(\/|(?<!\p{L})(per|por|par|pro)(?!\p{L}))[ _(]*\d* ?[kMG]?Hz|densi[td]|(?<!\p{L})psd(?!\p{L})/iu.test(
    header.replaceAll('_', ' '),
  );

const ABOVE_SEA =
  'amsl|asl|msl|msnm|snm|nn|nhn|npm|ngf|slm|sea level|nivel del mar|niveau de la mer|haat|effective|efectiva';
const ABOVE_GROUND = 'agl|above ground|sobre (el )?(suelo|terreno)|du sol';
const EIRP = 'eirp|pire';
const ERP = 'erp|pra';
const RECEIVING = 'rx|receiv\\p{L}*|recep\\p{L}*';
const SENDING = 'tx|transm\\p{L}*';

/** For a key: words that say that its column holds something else, and words that take that back. */
// biome-ignore format: one line for each doubt
const OTHER_MEANINGS: readonly (readonly [key: string, says: RegExp, unless?: RegExp])[] = [
  ['t_hgt_agl', any(ABOVE_SEA), any(ABOVE_GROUND)],
  ['rx.height', any(ABOVE_SEA), any(ABOVE_GROUND)],
  ['t_site_alt', any(ABOVE_GROUND), any(ABOVE_SEA)],
  ['rx.altitude', any(ABOVE_GROUND), any(ABOVE_SEA)],
  ['t_pwr_ant', any(`${EIRP}|${ERP}|radiated|radiada|rayonnee`)],
  ['t_pwr_dbw', any('output|conducted|salida|sortie'), any(`${EIRP}|${ERP}`)],
  ['t_azm_max_e', any('magn\\p{L}*|from south|(anti|counter) ?clockwise|back|reverse')],
  ['t_bmwdth', any('vertical|vert|vbw|half angle')],
  ['t_lat', any('lon|long|lng|longitude?'), any('lat|latitude?')],
  ['t_long', any('lat|latitude?'), any('lon|long|lng|longitude?')],
  ['rx.t_lat', any('lon|long|lng|longitude?'), any('lat|latitude?')],
  ['rx.t_long', any('lat|latitude?'), any('lon|long|lng|longitude?')],
  ['rx.t_radius', any('diamet\\p{L}*')],
  ['t_d_inuse', any('expir\\p{L}*|venc\\p{L}*|valid (to|until)|end date')],
  ['t_op_hh_fr', any('local|lt|cest?|cet')],
  ['t_op_hh_to', any('local|lt|cest?|cet')],
  ['t_freq_assgn', any('lower|upper|edge|start|stop')],
];

/** The words by which a header says that its column is not this key's. `given` has the mapping's constants. */
export function otherMeaningIn(
  header: string,
  slot: Slot,
  source: ItemSource,
  given: (key: string) => string | undefined,
): string | undefined {
  const text = wordsOf(header);
  const doubts = OTHER_MEANINGS.filter(([key]) => key === slot.name).map(([, ...patterns]) => patterns);
  const [type, reference] = [traitsOf(given('t_notice_type')), given('t_pwr_eiv')];
  if (slot.name === 't_elev' && !source.negate) doubts.push([any('down ?tilt|tilt down|depression|abwarts')]);
  if (slot.name === 't_pwr_dbw' && reference)
    doubts.push(reference === 'I' ? [any(ERP), any(EIRP)] : [any(EIRP), any(ERP)]);
  if (slot.name === 't_freq_assgn' && type)
    doubts.push(type.isReceiving ? [any(SENDING), any(`${RECEIVING}|mobile`)] : [any(RECEIVING), any(SENDING)]);
  return doubts.flatMap(([says, unless]) => (!unless?.test(text) && says.exec(text)?.[0]) || [])[0];
}
