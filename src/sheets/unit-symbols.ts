import { hasOtherScript, inPlainScript } from './scripts.ts';

// Units in Russian, Arabic and Chinese are turned into their symbols, so that one set of readers knows them all.
// Those that no item can take are here too: unknown, the watt in a microwatt or a decibel-watt would be read alone.
// A metre is `mt`, since `m` is also for minutes.

type Names = readonly (readonly [symbol: string, pattern: string])[];

const ENDING = '(?:ах|ов|[аые])?';
const HERTZ = `(?:гц|герц${ENDING})`;
const WATT = `(?:[вb][тt](?<!bt)|ватт${ENDING})`;
const DECIBEL = `(?:дб|децибел${ENDING})`;
const decibelsOver = (unit: string) =>
  String.raw`${DECIBEL}(?:[ ·*/_-]?(?:отн(?:\.|осительно) ?)?(?:1 ?)?${unit}| ?\((?:1 ?)?${unit}\))`;

// biome-ignore format: one line for each unit
const RUSSIAN: Names = [
  ['dBµV', decibelsOver('мкв')], ['µW', decibelsOver(`мк${WATT}`)],
  ['dBm', `${decibelsOver(`(?:м|милли)${WATT}`)}|дб ?\\(м\\)|дб[мm]`],
  ['dBk', `${decibelsOver(`(?:к|кило)${WATT}`)}|дбк`],
  ['dBW', `${decibelsOver(WATT)}|дбw`],
  ['dBi', 'дб ?\\([иi]\\)|дб[иіi]'], ['dBd', 'дб ?\\([дd]\\)|дб[дd]'], ['dB', DECIBEL],
  ['kHz', `(?:[кk]|кило)${HERTZ}`], ['MHz', `(?:[мm]|мега)${HERTZ}`], ['GHz', `(?:г|гига)${HERTZ}`], ['Hz', HERTZ],
  ['µW', `(?:мк|микро)${WATT}`], ['mW', `(?:[мm]|милли)${WATT}`], ['kW', `(?:[кk]|кило)${WATT}`], ['MW', `мега${WATT}`], ['W', WATT],
  ['km', `км|километр${ENDING}`], ['cm', `сантиметр${ENDING}`], ['dm', `дм|дециметр${ENDING}`], ['mt', `метр${ENDING}`], ['ft', `фут${ENDING}`],
  ['NM', 'мор(?:ск\\p{L}+|\\.) ?мил(?:ях|[иья])'],
];

const AR_HERTZ = ' ?ه[يا]?رت[زس]';
const AR_WATT = ' ?وا[طت]';
const AR_DECIBEL = 'دي?سي? ?بي?ل';
const AR_MILLI = 'مي?لل?ي';
const arabicDecibelsOver = (unit: string) => String.raw`${AR_DECIBEL}(?:[ /-]*${unit}| ?\(${unit}\))`;

// biome-ignore format: one line for each unit
const ARABIC: Names = [
  ['dBµV', arabicDecibelsOver('م[اي]+كرو ?فول[تط]')],
  ['dBm', arabicDecibelsOver(`(?:${AR_MILLI}(?:${AR_WATT})?|م)`)], ['dBk', arabicDecibelsOver(`كيلو${AR_WATT}`)], ['dBW', arabicDecibelsOver(AR_WATT)],
  ['dBi', arabicDecibelsOver('(?:متناحي?|ايزوتروبي)')], ['dBd', arabicDecibelsOver('(?:ثنائي القطب|دي?[اي]+بول)')], ['dB', AR_DECIBEL],
  ['kHz', `كيلو${AR_HERTZ}|ك[./ ] ?ه(?:رتز)?`], ['MHz', `مي?[غجقكگ]ا${AR_HERTZ}|م[./ ] ?ه(?:رتز)?`],
  ['GHz', `[غجقكگ]ي?[غجقكگ]ا${AR_HERTZ}|[غج][./ ] ?ه(?:رتز)?`], ['Hz', AR_HERTZ.slice(2)],
  ['µW', `م[اي]+كرو${AR_WATT}`], ['mW', `${AR_MILLI}${AR_WATT}`], ['kW', `كيلو${AR_WATT}|ك[./] ?و(?:ا[طت])?`], ['MW', `مي?[غجقكگ]ا${AR_WATT}`], ['W', 'وا[طت]ا?'],
  ['km', 'كيلو ?متر(?:ات|ا)?|كل?م'], ['cm', 'سنتي? ?متر|سم'], ['mt', 'مترا?|امتار'], ['ft', 'قدما?|اقدام'],
  ['NM', '(?:ميل|اميال) (?:ال)?بحري[ةه]?'],
];

// biome-ignore format: one line for each unit
const CHINESE: Names = [
  ['dBµV', '分[贝貝]微伏'], ['dBm', '分[贝貝]毫瓦|毫瓦分[贝貝]'], ['dBk', '分[贝貝]千瓦|千瓦分[贝貝]'], ['dBW', '分[贝貝]瓦特?|瓦特?分[贝貝]'], ['dB', '分[贝貝]'],
  ['GHz', '(?:吉|千兆)(?:赫[兹茲]?|周)'], ['MHz', '兆(?:赫[兹茲]?|周)'], ['kHz', '千(?:赫[兹茲]?|周)'], ['Hz', '赫[兹茲]?'],
  ['µW', '微瓦'], ['mW', '毫瓦特?'], ['kW', '千瓦特?'], ['MW', '兆瓦'], ['W', '瓦特?'],
  ['km', '千米|公里'], ['cm', '厘米|公分'], ['mm', '毫米'], ['dm', '分米'], ['mt', '米|公尺'], ['ft', '英尺'], ['mi', '英里'], ['NM', '海里'],
];

const anyOf = (names: Names) => names.map(([, pattern]) => `(${pattern})`).join('|');

let patterns: (readonly [Names, RegExp])[] | undefined;
const compiled = (): (readonly [Names, RegExp])[] => [
  [RUSSIAN, new RegExp(`(?<!\\p{sc=Cyrillic})(?:${anyOf(RUSSIAN)})(?!\\p{L})`, 'giu')],
  [ARABIC, new RegExp(`(?<!\\p{L})(?:ب?ال|ب)?(?:${anyOf(ARABIC)})(?!\\p{L})`, 'gu')],
  // Chinese has no spaces, and 米 and 瓦 begin the names of towns.
  [CHINESE, new RegExp(`(?<![十百万萬太])(?:${anyOf(CHINESE)})(?=$|\\P{sc=Han}|[每为為计計])`, 'gu')],
];

/** `дБВт`, `ديسيبل واط` and `分贝瓦` as `dBW`, in a text that is otherwise `inPlainScript`. */
export function withUnitSymbols(written: string): string {
  if (!hasOtherScript(written)) return written;
  patterns ??= compiled();
  // In `МощностьВт` a capital starts the unit, and in `кВт` it does not.
  let text = inPlainScript(written).replace(/(?<=[а-я]{4})(?=[кмМГ]?(?:Гц|Вт)|дБ)(?<![кмд])/g, ' ');
  for (const [names, pattern] of patterns)
    text = text.replace(pattern, (name: string, ...rest: unknown[]) => {
      const [symbol] = names[rest.findIndex((group) => group !== undefined)]!;
      const [at, whole] = rest.slice(names.length) as [number, string];
      const gap = (neighbour = '') => (/\p{L}/u.test(neighbour) ? ' ' : '');
      const isMega = symbol === 'mW' && /^[МM](?!илли)/.test(name);
      return gap(whole[at - 1]) + (isMega ? 'MW' : symbol) + gap(whole[at + name.length]);
    });
  return text;
}
