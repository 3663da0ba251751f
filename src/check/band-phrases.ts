import { type Phrase, phrase } from '../messages/phrase.ts';
import type { Footnote } from '../reference/article5.ts';
import type { BandStatus } from '../reference/spectrum.ts';
import type { TimeLimit } from '../reference/time-limits.ts';

// Words for what the reference tables say of a band, shared by findings and by `explain`.

/** A table's own words, as a message can select by them. */
export const selectorOf = (name: string): string => name.replace(/\W+/g, '_').replace(/_$/, '');

/** A service that the catalogue does not know keeps the table's name for it. */
export const servicePhrase = (name: string): Phrase =>
  phrase('term.service-named', { service: selectorOf(name), name });

export const listPhrase = (members: readonly Phrase[]): Phrase =>
  members.reduce((first, second) => phrase('term.list', { first, second }));

export const usesPhrase = (uses: readonly string[]): Phrase | string =>
  uses.length > 0 ? listPhrase(uses.map((name) => phrase('term.use', { use: selectorOf(name), name }))) : '-';

export function footnotesPhrase(footnotes: readonly Footnote[]): Phrase {
  const numbers = [...new Set(footnotes.map(({ number }) => number))];
  return phrase('term.footnotes', { count: numbers.length, numbers: numbers.join(', ') });
}

/** A further sentence, or nothing. */
export function restrictionsPhrase(footnotes: readonly Footnote[]): Phrase | '' {
  const kinds = [...new Set(footnotes.flatMap(({ restrictions }) => restrictions))];
  if (kinds.length === 0) return '';
  return phrase('term.restrictions', { kinds: listPhrase(kinds.map((kind) => phrase('term.restriction', { kind }))) });
}

/** Adds to a reason what its sharing rests on, where that is a footnote or a recalled row. */
export function withSharingBasis(why: Phrase, { uplinkBy, downlinkBy }: BandStatus, isUplink = false): Phrase {
  const footnotes = isUplink ? uplinkBy : [...uplinkBy, ...downlinkBy];
  return footnotes.length > 0
    ? phrase('term.shared-under', { why, footnotes: footnotesPhrase(footnotes) })
    : phrase('term.shared-as-recalled', { why });
}

export const periodPhrase = ({ months, days }: TimeLimit): Phrase =>
  months > 0 ? phrase('term.time-limit', { months: String(months) }) : phrase('term.days', { days });
