import type { DateOrder } from '../../base/date.ts';
import { traitsOf } from '../../notice/types.ts';
import type { ItemSource } from '../mapping.ts';
import type { Slot } from '../slots.ts';
import { withUnitSymbols } from '../unit-symbols.ts';
import { unitsOf } from '../units.ts';
import { wordsOf } from '../words-of.ts';

// What a column's header says about its cells. A reader obeys that, or questions the mapping that says otherwise.

/** Whole words, as `wordsOf` spells them. Arabic joins its article to a word, and Chinese has no spaces. */
const any = (list: string) => new RegExp(`(?<![^\\P{L}\\p{sc=Han}])(?:ال|لل)?(?:${list})(?![^\\P{L}\\p{sc=Han}])`, 'u');

/** Units that a header may name, and that are none of ours. */
const OTHER_UNITS: readonly (readonly [isFor: (slot: Slot) => boolean, pattern: RegExp])[] = [
  [
    (slot) => unitsOf(slot).includes('dBW'),
    /(?<![a-z])(dB ?[µμu]V?(\/m)?|dBk?W? ?\/ ?m[²2]|m?V\/m|[µμu]W|MW|В\/м|%)(?![a-zA-Z])/,
  ],
  [
    (slot) => unitsOf(slot).includes('ft'),
    /(?<![\p{L}\d])(cm|dm|mm|см|мм|этаж\p{L}*|طابق|طوابق|层|yd|yards?|inch(es)?|floors?|FL|mi|miles?|NM)(?!\p{L})/u,
  ],
  [
    ({ value }) => value.kind === 'coordinate' || (value.kind === 'number' && value.unit === '°'),
    /(?<!\p{L})(rad|radians?|gons?|grade?s|neugrad|mils?|mrad|рад|радиан\p{L}*|راديان|弧度|密位|%)(?!\p{L})/iu,
  ],
  [
    ({ name }) => name === 't_gain_max',
    /(?<!\p{L})(linear|ratio|times|veces|раз(ы|ах)?|مر[ةه]|مرات|倍|dBq)(?!\p{L})/iu,
  ],
  [({ name }) => name === 't_pwr_dens', /dBm|(?<![a-zA-Z])m?W|\d? ?[kM]Hz/],
];

const BARE_SCALE =
  /(?<![\p{L}\d])(?:[x×*] ?(?:10+|0[.,]0*1)(?![\d.,]| ?[kM]?Hz)|0[.,]0*1 ?(?:dB[Wmid]?|k?W|m)(?!\p{L})|(?:tenths?|hundredths?|tens|hundreds|thousands|d[eé]cimas|dixi[eè]mes|zehntel|десятых|сотых)(?!\p{L}))/iu;

/** `(0.1 dBW)`, `(W x 10)`: the cells count in multiples of a unit. */
export const scaleInHeader = (header: string): string | undefined =>
  /(?<=[([])(?:[^()[\]]*(?<!\p{L})[x×*/] ?10+(?![\d.,]| ?[kM]?Hz)[^()[\]]*|(?:0[.,]0*1|10+) ?[x×*]? ?\p{L}{1,3}(?<!Hz))(?=[)\]])/u.exec(
    withUnitSymbols(header),
  )?.[0] ??
  BARE_SCALE.exec(withUnitSymbols(header).replaceAll('_', ' '))?.[0] ??
  /(?<!\p{L})(?:тыс\.?|الف|الاف) ?[kM]?(?:W|Hz|mt?|م|м)(?!\p{L})|[十百万萬]千?[瓦米赫]/u.exec(
    withUnitSymbols(header),
  )?.[0];

export const otherUnitInHeader = (header: string, slot: Slot): string | undefined =>
  OTHER_UNITS.flatMap(([isFor, pattern]) => (isFor(slot) && pattern.exec(withUnitSymbols(header))?.[0]) || [])[0];

export const isPowerDensity = (header: string, slot: Slot): boolean =>
  unitsOf(slot).includes('dBW') &&
  /(\/|(?<!\p{L})(per|por|par|pro|на|لكل)(?!\p{L})|每)[ _(]*\d* ?[kMG]?Hz|densi[td]|плотност|كثاف|密度|(?<!\p{L})psd(?!\p{L})/iu.test(
    withUnitSymbols(header).replaceAll('_', ' '),
  );

const ABOVE_SEA =
  'amsl|asl|msl|msnm|snm|nn|nhn|npm|ngf|slm|sea level|nivel del mar|niveau de la mer|haat|effective|efectiva|моря|абс|абсолютн\\p{L}*|эффективн\\p{L}*|بحر|فعال|海拔|海平面|有效高度';
const ABOVE_GROUND =
  'agl|above ground|sobre (el )?(suelo|terreno)|du sol|над землеи|(уровн\\p{L}*|ур|поверхност\\p{L}*|от) земли|(سطح|عن|فوق) الارض|挂高|[离距]地';
const EIRP = 'eirp|pire|эиим|изотропн\\p{L}*|متناحي[ةه]|全向辐射';
const ERP = 'erp|pra|эим|有效辐射';
const LATITUDE = any('lat|latitude?|широт\\p{L}*|عرض|纬');
const LONGITUDE = any('lon|long|lng|longitude?|долгот\\p{L}*|طول|经');
const TIME_ZONES = '[cew]es?t|[ecmp][sd]t|[abgijk]st|[cew]at|ae[sd]t|nz[sd]t|mes?z|msk|brt|hkt|pkt|sast|sgt|wib|wita?';
const OFFSET = '(utc|gmt|tu) (0?[1-9]|1[0-4])(?!\\d)';
const LOCAL_TIME = any(
  `${TIME_ZONES}|${OFFSET}|locale?|lt|ortszeit|мск|местн\\p{L}*|московск\\p{L}*|محلي|北京时间|[当本]地时间`,
);
const RECEIVING = 'rx|receiv\\p{L}*|recep\\p{L}*|прм|прием\\p{L}*|استقبال|接收|收信';
const SENDING = 'tx|transm\\p{L}*|прд|передач\\p{L}*|передат\\p{L}*|ارسال|发射|发信|收发';

/** For a key: words that say that its column holds something else, and words that take that back. */
// biome-ignore format: one line for each doubt
const OTHER_MEANINGS: readonly (readonly [key: string, says: RegExp, unless?: RegExp])[] = [
  ['t_hgt_agl', any(ABOVE_SEA), any(ABOVE_GROUND)],
  ['rx.height', any(ABOVE_SEA), any(ABOVE_GROUND)],
  ['t_site_alt', any(ABOVE_GROUND), any(ABOVE_SEA)],
  ['rx.altitude', any(ABOVE_GROUND), any(ABOVE_SEA)],
  ['t_pwr_ant', any(`${EIRP}|${ERP}|radiated|radiada|rayonnee|излучаем\\p{L}*|مشع[ةه]|辐射`)],
  ['t_pwr_dbw', any('output|conducted|salida|sortie|выход\\p{L}*|خرج|输出'), any(`${EIRP}|${ERP}`)],
  ['t_azm_max_e', any('magn\\p{L}*|from south|(anti|counter) ?clockwise|back|reverse|магнитн\\p{L}*|обратн\\p{L}*|مغناطيسي|عكسي|磁|反方位|逆时针')],
  ['t_bmwdth', any('vertical|vert|vbw|half angle|верт|вертик\\p{L}*|راسي[ةه]?|عمودي[ةه]?|垂直')],
  ['t_lat', LONGITUDE, LATITUDE],
  ['t_long', LATITUDE, LONGITUDE],
  ['rx.t_lat', LONGITUDE, LATITUDE],
  ['rx.t_long', LATITUDE, LONGITUDE],
  ['rx.t_radius', any('diamet\\p{L}*|диаметр|قطر|直径'), any('نصف')],
  ['t_d_inuse', any('expir\\p{L}*|venc\\p{L}*|valid (to|until)|end date|окончан\\p{L}*|срок деиствия|انتهاء|有效期|到期|截止')],
  ['t_op_hh_fr', LOCAL_TIME],
  ['t_op_hh_to', LOCAL_TIME],
  ['t_freq_assgn', any('lower|upper|edge|start|stop|нижн\\p{L}*|верхн\\p{L}*|ادني|اعلي|[上下]限|起始|终止')],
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
  if (slot.name === 't_elev' && !source.negate)
    doubts.push([any('down ?tilt|tilt down|depression|abwarts|вниз|(لل)?اسفل|انخفاض|下倾|俯角')]);
  if (slot.name === 't_pwr_dbw' && reference)
    doubts.push(reference === 'I' ? [any(ERP), any(EIRP)] : [any(EIRP), any(ERP)]);
  if (slot.name === 't_freq_assgn' && type)
    doubts.push(type.isReceiving ? [any(SENDING), any(`${RECEIVING}|mobile`)] : [any(RECEIVING), any(SENDING)]);
  return doubts.flatMap(([says, unless]) => (!unless?.test(text) && says.exec(text)?.[0]) || [])[0];
}

const [DAY, MONTH, YEAR] = ['(?:[djtgд]{1,2})', '(?:[mм]{1,3})', '(?:[yajrг]{1,4})'];
const datePattern = (...parts: string[]) => new RegExp(`(?<!\\p{L})${parts.join('[-/. _]?')}(?!\\p{L})`, 'iu');
const DATE_ORDERS = [
  ['dmy', datePattern(DAY, MONTH, YEAR)],
  ['mdy', datePattern(MONTH, DAY, YEAR)],
] as const;

/** `DD/MM/YYYY`, `jj.mm.aaaa`, `M/D/Y` */
export const dateOrderIn = (header: string): DateOrder | undefined =>
  DATE_ORDERS.find(([, pattern]) => pattern.test(header))?.[0];

const TIMES = any('times?|hours|heures|horaires|horas|horarios?|\\p{L}*zeiten|время|часы|وقت|اوقات|时间');
const TIME_ZONE = any('time ?zone|tz|fuseau horaire|zona horaria|fuso horario|zeitzone|часовои пояс|时区');

export const tellsOfLocalTime = (sentence: string): boolean =>
  TIMES.test(wordsOf(sentence)) && LOCAL_TIME.test(wordsOf(sentence));

export const namesTimeZone = (header: string): boolean => TIME_ZONE.test(wordsOf(header));
