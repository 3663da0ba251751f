import { END_MARK } from './lexicon.ts';
import { isWhole, median, type Profile, says, within } from './profile.ts';

/** The marks of the near end and the far one. No mark at all may be the near end's. */
// biome-ignore format: pairs
const MARK_PAIRS = [['a', 'b'], ['a', 'z'], ['0', '1'], ['1', '2'], ['start', 'end'], ['', 'b'], ['', '2'], ['', '1']] as const;

const markOf = ({ words }: Profile) =>
  words.find((word) => END_MARK.test(word)) ?? words.find((word) => word === 'start' || word === 'end') ?? '';
const unmarked = (column: Profile) => column.words.filter((word) => word !== markOf(column)).join(' ');

/** Columns that every end has once. Minutes and seconds are numbered too, as `Lat1`, `Lat2` and `Lat3`. */
const showsAnEnd = (column: Profile, columns: readonly Profile[]) =>
  says(column, 'latitude', 'longitude', 'easting', 'x', 'length')
    ? !columns.some((other) => other.words.includes('3') && within(other, 0, 60) && says(other, 'latitude'))
    : says(column, 'site', 'station') && !says(column, 'class', 'address', 'kind');

/** Points nearer than this, in degrees, are two surveys of one site. */
const APART = 0.003;

/** The word for the far end in any language: the one by which a second latitude and longitude differ from the first. */
function farWord(columns: readonly Profile[]): string | undefined {
  const [ofLatitude, ofLongitude] = (['latitude', 'longitude'] as const).map((axis) => {
    const [one, two] = columns.filter(
      (column) => says(column, axis) && !says(column, 'owner') && within(column, -180, 180) && !isWhole(column),
    );
    if (!one || !two || says(two, 'minute', 'second') || says(one, 'far', 'receive', 'minute', 'second'))
      return undefined;
    const gap = Math.abs(Math.abs(median(one)) - Math.abs(median(two)));
    const own = two.words.filter((word) => !one.words.includes(word));
    const isTwin = own.length === 1 && one.words.length === two.words.length && !says(two, 'plain', 'coordinate');
    return isTwin && gap < 3 ? { word: own[0], gap } : undefined;
  });
  return ofLatitude && ofLatitude.word === ofLongitude?.word && ofLatitude.gap + ofLongitude!.gap > APART
    ? ofLatitude.word
    : undefined;
}

/** The columns that tell of the far end of a link, or of reception. */
export function farColumns(columns: readonly Profile[]): Set<Profile> {
  const telling = columns.filter((column) => showsAnEnd(column, columns));
  const hasTwins = (near: string, far: string) =>
    telling.some(
      (one) => markOf(one) === near && telling.some((two) => markOf(two) === far && unmarked(two) === unmarked(one)),
    );
  const farMark = MARK_PAIRS.find(([near, far]) => hasTwins(near, far))?.[1];
  const isRepeat = (column: Profile) =>
    column.header !== '' && columns.some(({ header, index }) => header === column.header && index < column.index);
  const word = farMark ? undefined : farWord(columns);
  const repeatsEnd = telling.some(isRepeat);
  const isLocalAndRemote = columns.some((column) => says(column, 'far') && says(column, 'latitude', 'site'));
  return new Set(
    columns.filter((column) => {
      const mark = farMark && markOf(column);
      if (mark && MARK_PAIRS.some((pair) => pair[1] === farMark && pair.some((one) => one === mark)))
        return mark === farMark || (says(column, 'receive') && says(column, 'frequency', 'power'));
      if ((repeatsEnd && isRepeat(column)) || (word && column.words.includes(word))) return true;
      // `Height to centre` and `Near to far` are not of the far end.
      const isPreposition = column.words.indexOf('to') > 0 && (!isLocalAndRemote || says(column, 'near'));
      if (says(column, 'far') && !isPreposition) return true;
      return says(column, 'receive') && !says(column, 'transmit');
    }),
  );
}

/** Whether a column is the second or later of a numbered series, as `Class 2` beside `Class 1`. */
export function isLaterOfSeries(column: Profile, columns: readonly Profile[]): boolean {
  const stem = ({ words }: Profile) => words.filter((word) => !/^[\dab]$/.test(word)).join(' ');
  return (
    column.words.some((word) => /^[1-9b]$/.test(word)) &&
    columns.some((other) => other.index < column.index && stem(other) === stem(column))
  );
}
