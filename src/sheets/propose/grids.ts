import { phrase } from '../../messages/phrase.ts';
import { datumIn } from '../positions/datums.ts';
import { datumAbove } from '../positions/stated-datum.ts';
import { OPEN_QUESTION } from '../questions.ts';
import type { DraftMapping } from './draft.ts';
import type { Concept } from './lexicon.ts';
import { median, mostly, type Profile, says } from './profile.ts';

/** Eastings and northings, for an end that has no latitude. */
export function proposeGrid(draft: DraftMapping, columns: readonly Profile[], far: ReadonlySet<Profile>): void {
  for (const end of ['', 'rx.']) {
    if (draft.items[`${end}t_lat`]) continue;
    const free = columns.filter((column) => far.has(column) === (end !== '') && !draft.taken.has(column));
    const metres = free.filter((column) => Math.abs(median(column)) > 1000);
    const along = (letter: string, ...concepts: Concept[]) =>
      metres.find((column) => says(column, ...concepts)) ?? metres.find(({ words }) => words.includes(letter));
    const easting = along('e', 'easting', 'x', 'longitude');
    const northing = along('n', 'northing', 'y', 'latitude');
    if (!easting || !northing || easting === northing) continue;
    const isZone = (text: string) => /^([1-5]?\d|60) ?[C-X]?$/i.test(text);
    const zone = free.find((column) => says(column, 'zone', 'utm') && mostly(column, isZone));
    for (const [key, column] of Object.entries({ easting, northing, zone }))
      if (column) draft.feed(end + key, column, phrase('guess.header'));
    if (draft.settings.grid) continue;
    const [, number, half] = /utm (?:zone )?(\d\d?) ?([ns])\b/.exec(easting.words.join(' ')) ?? [];
    const [, code] = /epsg\D?(\d{4,5})/i.exec(easting.header) ?? [];
    const named = number ? `UTM ${number}${half!.toUpperCase()}` : code && `EPSG:${code}`;
    const isUtm = zone && median(easting) > 100_000 && median(easting) < 900_000;
    draft.settings.grid = named ?? (isUtm ? 'UTM' : OPEN_QUESTION);
    draft.note('grid', phrase(named || isUtm ? 'guess.header' : 'guess.grid'));
  }
}

/** The datum that a column names for each row, or that the coordinates' headers name. */
export function proposeDatum(draft: DraftMapping, columns: readonly Profile[]): void {
  const placed = ['t_lat', 't_long', 'easting', 'northing'].flatMap((key) => draft.columns.get(key) ?? []);
  if (placed.length === 0) return;
  const inHeader = datumAbove(placed)?.name;
  const column = columns.find((one) =>
    says(one, 'datum') ? one.values.some(datumIn) : mostly(one, (text) => /\p{L}.*\d/u.test(text) && datumIn(text)),
  );
  if (!inHeader && !column) return;
  draft.settings.datum = inHeader ?? { column: column!.name };
  if (!inHeader) draft.taken.add(column!);
  draft.note('datum', phrase(inHeader ? 'guess.header' : 'guess.values'));
}
