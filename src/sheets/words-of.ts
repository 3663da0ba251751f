/** A header as plain lower-case words: `FreqTxMHz` is `freq tx mhz`, and `Región` is `region`. */
export function wordsOf(header: string): string {
  return header
    .replace(/[kMG]Hz|dB[mWid]|mW|kW/g, (unit) => ` ${unit.toLowerCase()} `)
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replace(/\b(?:[a-z]\.){2,}[a-z]?/gi, (initials) => initials.replaceAll('.', ''))
    .replace(/(\p{Ll})([\p{Lu}\d])/gu, '$1 $2')
    .toLowerCase()
    .replace(/[^\p{L}\d]+/gu, ' ')
    .trim();
}
