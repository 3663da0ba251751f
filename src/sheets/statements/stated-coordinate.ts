import type { Axis } from '../../base/coordinate.ts';
import { type Letters, localLetters, SIGNS, withHemisphereLetters } from '../cells/angle.ts';
import { isBlank } from '../cells/convert.ts';
import type { Note, Spelling } from '../cells/reading.ts';
import type { ItemSource } from '../mapping.ts';
import { datumAmong, ellipsoidIn } from '../positions/datums.ts';
import { meaningOf } from '../propose/lexicon.ts';
import type { Slot } from '../slots.ts';
import { type Column, fullHeader } from '../table.ts';
import { hemisphereOf, signsInHeader } from './header-signs.ts';
import { otherUnitInHeader } from './headers.ts';
import { hemisphereColumnOf, signOfHemisphere } from './hemisphere-columns.ts';
import { isOnlyColumn } from './neighbours.ts';
import { doubtOnNotation, notationIn, notationOf } from './notations.ts';
import type { Stated, Surroundings } from './stated.ts';
import { speaksOf, strangeBracket } from './subjects.ts';

const isOfCoordinates = (text: string) =>
  /^([nsewolxydgm]|dg|gd|gg|mm|ss|ns|ew|[dgms]{3,}|wgs|[юзشجغ])$/i.test(withHemisphereLetters(text)) ||
  notationIn(text) ||
  datumAmong(text) ||
  ellipsoidIn(text);

/** `All latitudes are south`. A title's south may also be a region's, so it is only warned of. */
const titleOfSouthOrWest = ({ titles = [] }: Column, axis: Axis) =>
  titles.find(
    (title) =>
      speaksOf(meaningOf(title), [axis]) && signsInHeader(title, axis, false).hemisphere === hemisphereOf(-1, axis),
  );

function hemisphereByRow(
  axis: Axis,
  source: ItemSource,
  columns: readonly Column[],
  letters: Letters,
  { mapping, neighbours, warn }: Surroundings,
): Stated['byRow'] {
  const hasOwnLetters =
    source.parts && columns.some((one) => neighbours.valuesOf(one)?.some((text) => signOfHemisphere(text, axis)));
  const isAlone = isOnlyColumn(mapping, ({ value }) => value.kind === 'coordinate' && value.axis === axis);
  const found = hasOwnLetters ? undefined : hemisphereColumnOf(neighbours, columns, { axis, letters, isAlone });
  if (!found) return undefined;
  const { column, signOf } = found;
  if (!found.isSure) {
    const isSouthOrWest = neighbours.textsOf(column)!.some((text) => signOf(text) === -1);
    if (
      isSouthOrWest &&
      !source.hemisphere &&
      neighbours.sampleOf(columns[0]!).every((text) => /^\d[^A-Z]*$/i.test(text))
    )
      warn(column, { id: 'doubtful-column.letters', args: { header: column.header } });
    return undefined;
  }
  const spell = (text: string): Partial<Spelling> => {
    const sign = signOf(text);
    if (sign) return { hemisphere: hemisphereOf(sign, axis), signs: 'agreeing' };
    if (isBlank(text)) return found.isSparse ? {} : { signs: 'needed' };
    const allowed = Object.keys(SIGNS[axis]).join(', ');
    return { doubt: { id: 'unreadable-cell.unit-column', args: { header: column.header, unit: text, allowed } } };
  };
  return { column, spell };
}

export function statedCoordinate(
  slot: Slot,
  axis: Axis,
  source: ItemSource,
  columns: readonly Column[],
  around: Surroundings,
): Stated {
  const { mapping, neighbours, warn } = around;
  const [column] = columns as [Column];
  const header = fullHeader(column);
  const texts = neighbours.sampleOf(column);
  const said = signsInHeader(header, axis, source.parts !== undefined);
  const { notation, by } = notationOf(column);
  const digits = source.parts || notation === 'sexagesimal' ? undefined : notation;
  const mapped = { hemisphere: source.hemisphere, digits: source.digits ?? mapping.digits };
  for (const [stated, given, text] of [
    [said.hemisphere, mapped.hemisphere, header],
    [digits, mapped.digits, by],
  ])
    if (stated && given && stated !== given)
      warn(column, { id: 'doubtful-column.contradicted', args: { header: text, stated, mapped: given } });
  const isSettled = mapped.hemisphere ?? mapping.hemisphere?.some((one) => SIGNS[axis][one]);
  const isSilent = !said.hemisphere && !said.isExplained && texts.every((text) => /^[\d.,]+$/.test(text));
  const unclear = said.isUnclear ? header : isSilent ? titleOfSouthOrWest(column, axis) : undefined;
  if (unclear && !isSettled) warn(column, { id: 'doubtful-column.signs', args: { header: unclear } });
  const other = otherUnitInHeader(header, slot);
  const isAccountedFor = other || said.isExplained || said.isUnclear || mapped.digits || mapping.datum;
  const words = isAccountedFor ? undefined : strangeBracket(header, isOfCoordinates);
  if (words) warn(column, { id: 'doubtful-column.notation', args: { header, words } });

  const hemisphere = mapped.hemisphere ? undefined : said.hemisphere;
  const isNegative = hemisphere && SIGNS[axis][hemisphere] === -1;
  const hasBothSigns = texts.some((text) => text.startsWith('-')) && texts.some((text) => /^\+?\d[^A-Z]*$/i.test(text));
  const doubt: Note | undefined = other
    ? { id: 'ambiguous-cell.header-unit', args: { header, unit: other } }
    : isNegative && hasBothSigns && !said.isTurned
      ? { id: 'ambiguous-cell.signs', args: { header } }
      : doubtOnNotation(source, columns, texts, around);
  const letters = localLetters(header);
  const stated = {
    ...source,
    doubt,
    letters,
    ...(hemisphere && { hemisphere }),
    ...(isNegative && { signs: said.isTurned ? ('turned' as const) : ('agreeing' as const) }),
    ...(digits && !mapped.digits && { digits }),
  };
  return { source: stated, byRow: hemisphereByRow(axis, source, columns, letters, around) };
}
