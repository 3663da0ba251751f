import { parseBandwidthCode } from '../../base/emission.ts';
import { codePointName, firstForeignCharacter, shorten } from '../../base/text.ts';
import { transliterate } from '../../base/transliterate.ts';
import { decodeIfUtf8, encodeLatin1, survivesLatin1 } from '../../notice/format/encoding.ts';
import { canonicalValue, type ValueType } from '../../notice/value-types.ts';
import type { Areas } from '../../reference/areas.ts';
import { type Cell, textOf, UNCALCULATED } from '../grid.ts';
import { inPlainScript } from '../scripts.ts';
import type { Slot } from '../slots.ts';
import { polarizationOf, truthOf } from './code-words.ts';
import { readCoordinate } from './coordinates.ts';
import { figuresOf, isSheetError } from './figures.ts';
import { readLookAlikes } from './look-alikes.ts';
import { readDate, readTime } from './moments.ts';
import { readBandwidth, readFrequency, readNumber } from './quantities.ts';
import { failure, type Reading, type Spelling } from './reading.ts';

const QUANTITIES = ['number', 'frequency', 'coordinate', 'date', 'time', 'channel', 'band'];
const BLANK = /^(|nan|NaN|NaT|null|Null|NULL|None|undefined|n\/a|N\/A|#N\/A|\\N|[-–—]{1,3})$/;
/** What databases and pivot tables show for nothing. */
const BRACKETED_BLANK =
  /^[<[(](null|none|nil|blanks?|empty|n\/?a|vides?|leer|vac[ií][oa]s?|en blanco|vazio|пусто|فارغ|空白?)[>\])]$/i;
/** “Not known” and “none”, in Russian, Arabic and Chinese. */
const BLANK_IN_OTHER_SCRIPT =
  /^(н[/.] ?д\.?|нет (данных|сведений)|не ?(известн|указан|определ[её]н|задан)[аоы]?|отсутствует|غير (معروف|معلوم|متوفر|متاح|محدد)[ةه]?|لا ?(يوجد|توجد|ينطبق)|مجهول|未知|不[详詳明]|暂?无|無|无数据|未填写?|不适用|待定|-{1,3})$/i;
const BLANK_QUANTITY = /^(nan|none|null|na|n\.a\.?|n\/[ad]|s\/[di]|нет)$/i;

/** Nan is a town and NA a country, so fewer words mean blank in a column of names or codes. */
export function isBlank(text: string, slot?: Slot): boolean {
  if (text.charCodeAt(0) >= 48 && text.charCodeAt(0) <= 57) return false;
  if (text.charCodeAt(0) >= 0x400 && BLANK_IN_OTHER_SCRIPT.test(inPlainScript(text) || '-')) return true;
  return (
    text.length <= 11 &&
    (BLANK.test(text) ||
      BRACKETED_BLANK.test(text) ||
      (BLANK_QUANTITY.test(text) && QUANTITIES.includes(slot?.value.kind ?? '')))
  );
}

function readText(written: string, maxLength: number | undefined, spelling: Spelling): Reading {
  const text = /[^ -~]/.test(written) ? written.replace(/[^\S ]+ */g, ' ').replace(/ +$/, '') : written;
  const character = firstForeignCharacter(text);
  const latin = character === undefined ? text : transliterate(text);
  if (latin === '') return failure('character-set', { character, code: codePointName(character ?? '') });
  if (spelling.shorten && maxLength && latin.length > maxLength) {
    const value = shorten(latin, maxLength) || latin.slice(0, maxLength);
    return { value, note: { id: 'changed-value.shortened', args: { right: value } } };
  }
  if (character !== undefined)
    return { value: latin, note: { id: 'changed-value.transliterated', args: { right: latin } } };
  return { value: text, note: /^\d[.,]\d+E\+\d\d$/.test(text) ? { id: 'changed-value.scientific' } : undefined };
}

/** `Éº` is Latin-1, but its bytes are also UTF-8, so a notice file that held it would be read back as other text. */
function unlessGarbled(reading: Reading): Reading {
  const { value = '' } = reading;
  if (survivesLatin1(value)) return reading;
  return failure('unreadable-cell.garbled', { right: decodeIfUtf8(encodeLatin1(value)) });
}

/** One cell's value, which is not blank, as a notice spells it. */
export function convertCell(cell: Cell, slot: Slot, spelling: Spelling, areas: Areas, text = textOf(cell)): Reading {
  const { value: type } = slot;
  if (text === UNCALCULATED) return failure('unreadable-cell.formula');
  if (isSheetError(text)) return failure('unreadable-cell.error');
  if (spelling.doubt) return { note: spelling.doubt };
  switch (type.kind) {
    case 'frequency':
      return readFrequency(cell, slot, spelling);
    case 'number':
      return readNumber(cell, slot, type, spelling);
    case 'bandwidth':
      return readWidth(cell, slot, spelling);
    case 'coordinate':
      return readCoordinate(cell, type.axis, spelling);
    case 'date':
      return readDate(cell, spelling);
    case 'time':
      return readTime(cell, type.edge, spelling);
    case 'text':
      return unlessGarbled(readText(text, type.maxLength, spelling));
    case 'designator':
      return { value: text.replace(/\s+/g, '').toUpperCase() };
    default:
  }
  const worded = codeOfWord(text, type);
  if (worded) return { value: worded };
  const mended = readLookAlikes(text, type.kind === 'emission' || type.kind === 'polarization');
  if (mended?.value === undefined) return mended ?? readSymbol(text, type, spelling, areas);
  return { note: mended.note, ...readSymbol(mended.value, type, spelling, areas) };
}

/** A polarization in words, or a yes or a no where the item is true or false. */
function codeOfWord(text: string, type: ValueType): string | undefined {
  if (type.kind === 'polarization') return polarizationOf(text);
  const truth =
    type.kind === 'code' && type.all.includes('TRUE') && /^\p{L}/u.test(text) && !/^[a-z]$/i.test(text)
      ? truthOf(text)
      : undefined;
  return truth === undefined ? undefined : String(truth).toUpperCase();
}

function readWidth(cell: Cell, slot: Slot, spelling: Spelling): Reading {
  const mended = readLookAlikes(textOf(cell), true);
  // With a Cyrillic М, 100М is a code; but 25 МГц is a width.
  return mended && parseBandwidthCode(mended.value!) > 0 ? mended : readBandwidth(cell, slot, spelling);
}

function readSymbol(text: string, type: ValueType, spelling: Spelling, areas: Areas): Reading {
  // A line break in a cell must not become a line of the notice.
  const symbol = canonicalValue(type, figuresOf(text).replace(/\s+/g, ' '));
  const character = firstForeignCharacter(symbol);
  if (character !== undefined) return failure('character-set', { character, code: codePointName(character) });
  if (spelling.codes === 'iso') {
    const value = areas.fromIsoCode(symbol)?.symbol;
    return value ? { value } : failure('unreadable-cell.country');
  }
  if (type.kind === 'agency') return { value: symbol.replace(/^\d\d?$/, (digits) => digits.padStart(3, '0')) };
  // Tables of data write a whole number with a point, if its column has a blank.
  return { value: type.kind === 'channel' || type.kind === 'band' ? symbol.replace(/[.,]0+$/, '') : symbol };
}
