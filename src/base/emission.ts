const UNITS = 'HKMG';

/** A necessary-bandwidth code of Appendix 1 (`2K80`) in hertz, or NaN. */
export function parseBandwidthCode(code: string): number {
  if (code.length !== 4) return Number.NaN;
  let digits = 0;
  let exponent = Number.NaN;
  for (let i = 0; i < 4; i++) {
    const char = code.charCodeAt(i);
    if (char >= 48 && char <= 57) {
      if (i === 0 && char === 48) return Number.NaN;
      digits = digits * 10 + (char - 48);
      continue;
    }
    const unit = UNITS.indexOf(code.charAt(i));
    if (unit < 0 || !Number.isNaN(exponent) || (i === 0 && unit > 0)) return Number.NaN;
    exponent = unit * 3 - (3 - i);
  }
  if (digits === 0) return Number.NaN;
  return exponent < 0 ? digits / SCALES[-exponent]! : digits * (SCALES[exponent] ?? Number.NaN);
}

const SCALES = Array.from({ length: 10 }, (_, exponent) => 10 ** exponent);

/** Three significant digits, halves rounded up, as Appendix 1 does (180.5 kHz is `181K`). */
export function formatBandwidthCode(hertz: number): string | undefined {
  if (!(hertz >= 0.0005 && hertz < 999.5e9)) return undefined;
  const nudged = hertz * (1 + 1e-12);
  if (nudged < 0.9995) return `H${String(Math.round(nudged * 1000)).padStart(3, '0')}`;
  const [mantissa = '', power] = Math.max(nudged, 1).toExponential(2).split('e');
  const digits = mantissa.replace('.', '');
  const before = (Number(power) % 3) + 1;
  return digits.slice(0, before) + UNITS.charAt(Math.floor(Number(power) / 3)) + digits.slice(before);
}

/** `30M0D7W` as its two keys. */
export function splitDesignator(designator: string): { bandwidth: string; emission: string } | undefined {
  const text = designator.replace(/\s+/g, '').toUpperCase();
  const bandwidth = text.slice(0, 4);
  if (text.length < 7 || Number.isNaN(parseBandwidthCode(bandwidth))) return undefined;
  return { bandwidth, emission: text.slice(4) };
}

/** Dashes only hold the place of unused symbols, so `F3E--` and `F3E` are one class. */
export function significantSymbols(emission: string): string {
  return emission.endsWith('-') ? emission.replace(/-+$/, '') : emission;
}

export function isSingleSideband(emission: string): boolean {
  const first = emission.charAt(0);
  return first === 'H' || first === 'J' || first === 'R';
}

export function isAsymmetric(emission: string): boolean {
  return isSingleSideband(emission) || emission.charAt(0) === 'C';
}
