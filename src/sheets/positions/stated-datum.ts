import { dateReadings } from '../../base/date.ts';
import { dateText } from '../cells/moments.ts';
import { meaningOf } from '../propose/lexicon.ts';
import type { Neighbours } from '../statements/neighbours.ts';
import { speaksOf } from '../statements/subjects.ts';
import { type Column, fullHeader } from '../table.ts';
import { wordsOf } from '../words-of.ts';
import { type Datum, datumAmong, datumIn, ellipsoidIn } from './datums.ts';

// Where a table says which datum its positions are in.

const PERHAPS =
  /(?<!\p{L})(datum|crs|srs|srid|epsg|geod\p{L}*|coord\p{L}* sys\p{L}*|sistema de (ref|coord)\p{L}*|referenciel|ск|датум|(ال)?مسند)(?!\p{L})/u;
const SURELY =
  /^(ell?ipsoide?|spheroid|эллипсоид|(bezugs|koordinaten)system|система координат|(大地)?坐标系统?|大地基准|نظام الاحداثيات|(ال)?مرجع الجيوديسي|uk[lł]ad( (wsp|odn).*)?)$/;

/** In several languages Datum means date, so it is the values that tell. */
export function datumColumnAmong(neighbours: Neighbours): Column | undefined {
  const valuesOf = (column: Column) => neighbours.valuesOf(column) ?? [];
  const found = neighbours.free.filter((column) => {
    const [header, values] = [wordsOf(column.header), valuesOf(column)];
    if (values.length === 0) return false;
    if (SURELY.test(header)) return true;
    if (PERHAPS.test(header))
      return values.some(
        (text) => datumIn(text) || (/\p{L}{3}/u.test(text) && dateReadings(dateText(text)).length === 0),
      );
    return values.every(
      (text) => text.length < 20 && (ellipsoidIn(text) || (/\p{L}.*\d/u.test(text) && datumIn(text))),
    );
  });
  return found.find((column) => valuesOf(column).every(datumIn)) ?? found[0];
}

/** In a title, Tokyo and Potsdam are towns unless it speaks of coordinates. */
function datumInTitle(title: string): Datum | undefined {
  if (speaksOf(meaningOf(title), ['coordinate', 'datum', 'latitude', 'longitude'])) return datumAmong(title);
  return (title.match(/\p{L}+[ -]?\d+/gu) ?? []).map(datumIn).find(Boolean);
}

/** What the headers of a position's columns name, or else the titles above them. */
export const datumAbove = (columns: readonly Column[]): Datum | undefined =>
  columns.map((column) => datumAmong(fullHeader(column))).find(Boolean) ??
  columns.flatMap(({ titles = [] }) => titles.map(datumInTitle)).find(Boolean);

export const ellipsoidAbove = (columns: readonly Column[]): string | undefined =>
  columns.map((column) => ellipsoidIn([fullHeader(column), ...(column.titles ?? [])].join(' '))).find(Boolean);
