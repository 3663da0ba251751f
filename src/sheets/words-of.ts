import { withUnitSymbols } from './unit-symbols.ts';

const DECIBELS: Record<string, string> = { '': 'dBW', k: 'dBk', m: 'dBm' };

/** `dB(W)`, `dB re 1 mW` and `дБВт` as `dBW` and `dBm`, so that the watts in them are not taken for the unit. */
export const withPlainDecibels = (text: string): string =>
  withUnitSymbols(text).replace(
    /(?:d[Bb]|DB)[ _-]?([([])?(?:re[fl]?\.? (?:to )?)?(?:1 ?)?([kKm]?)[Ww](?:atts?)?(?!\p{Ll})([)\]])?/gu,
    (_, open, prefix: string, close = '') => DECIBELS[prefix.toLowerCase()] + (open ? '' : close),
  );

/** A header as plain lower-case words: `FreqTxMHz` is `freq tx mhz`, and `Región` is `region`. */
export function wordsOf(header: string): string {
  return withPlainDecibels(header)
    .replace(/[kMG]Hz|dB[mWidk]|dB(?!\p{L})|mW|kW|(?<!\p{L})[µμu]W/gu, (unit) => ` ${unit.toLowerCase()} `)
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replace(/\b(?:[a-z]\.){2,}[a-z]?/gi, (initials) => initials.replaceAll('.', ''))
    .replace(/(\p{Ll})([\p{Lu}\d])/gu, '$1 $2')
    .replace(/\p{sc=Han}+/gu, ' $& ')
    .toLowerCase()
    .replace(/[^\p{L}\d]+/gu, ' ')
    .trim();
}
