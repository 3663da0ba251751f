/** An emission, or what a receiver lets in. In hertz. */
export interface Spectrum {
  readonly frequency: number;
  readonly bandwidth: number;
}

export interface Coupling {
  /** 0 if the two overlap, 1 for the next channel, and so on. */
  readonly channel: number;
  /** The share of the emission's power that the receiver takes in. */
  readonly db: number;
}

/** Both spectra are taken to be flat. Undefined if they lie further apart than the last channel with a rejection. */
export function couplingOf(sent: Spectrum, heard: Spectrum, rejections: readonly number[]): Coupling | undefined {
  // In doubled hertz, so that channels that touch never overlap by a rounding error.
  const gap = 2 * Math.abs(sent.frequency - heard.frequency) - sent.bandwidth - heard.bandwidth;
  const channel = gap < 0 ? 0 : 1 + Math.floor(gap / (2 * Math.max(sent.bandwidth, heard.bandwidth)));
  if (channel > rejections.length) return undefined;
  const narrowing = Math.min(0, 10 * Math.log10(heard.bandwidth / sent.bandwidth));
  const leak = narrowing - (rejections[Math.max(0, channel - 1)] ?? Number.POSITIVE_INFINITY);
  const overlap = Math.min(-gap / 2, sent.bandwidth, heard.bandwidth);
  // A sliver of overlap must not count for less than none.
  return { channel, db: channel > 0 ? leak : Math.max(leak, 10 * Math.log10(overlap / sent.bandwidth)) };
}
