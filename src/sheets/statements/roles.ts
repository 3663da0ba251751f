import { truthOf } from '../cells/code-words.ts';
import { meaningOf } from '../propose/lexicon.ts';
import { wordsOf } from '../words-of.ts';
import { speaksOf } from './subjects.ts';

// Columns that tell receiving rows from transmitting ones.

const RECEIVING =
  /^(rx|r|rec(ei|ie)v\p{L}*|r[eé]cep\p{L}*|empf\p{L}*|penerima|при[её]м\p{L}*|прм|استقبال|مستقبل|接收|收信?)( only)?$/iu;
const SENDING =
  /^(t|e|b|trx|t\/?r|e\/r|both|trans\p{L}*|[eé]mi\p{L}*|при[её]мо-?переда\p{L}*|收发\p{L}*|发)( only)?$/iu;

function roleOf(text: string): 'transmits' | 'receives' | undefined {
  if (SENDING.test(text)) return 'transmits';
  if (RECEIVING.test(text)) return 'receives';
  const meaning = meaningOf(text);
  if (meaning.words.length > 2) return undefined;
  if (speaksOf(meaning, ['transmit', 'emission'])) return 'transmits';
  return speaksOf(meaning, ['receive']) ? 'receives' : undefined;
}

/** Where only the header tells what the values mean: `Is transmitter`, or the German `S/E`. */
export function receivingByHeader(header: string, values: readonly string[]): string[] | undefined {
  const text = wordsOf(header);
  if (/^(s e|e s)$/.test(text) && values.every((value) => /^(S|E|S\W?E)$/i.test(value)))
    return values.filter((value) => /^E$/i.test(value));
  if (values.some((value) => truthOf(value) === undefined)) return undefined;
  const subject = text.replace(/^(is|es|ist|est|هل) |^是否| (flag|only|y n)$/g, '');
  // Under a bare TX, 0 and 1 may number the transmitters; and a station that receives may also transmit.
  if (subject.length < 2 || subject.includes(' ') || (subject === text && values.some((value) => /\d/.test(value))))
    return undefined;
  const meaning = meaningOf(subject);
  // The lexicon finds the German Mitte in `transmitter`.
  if ([...meaning.concepts].filter((one) => one !== 'assigned').length !== 1 || meaning.strange > 0) return undefined;
  const isOnly = text.endsWith(' only');
  if (!speaksOf(meaning, [isOnly ? 'receive' : 'transmit'])) return undefined;
  return values.filter((value) => truthOf(value) === isOnly);
}

/** The values of a column that mark a receiver's row. None, if it is no column of roles. */
export function receivingValues(header: string, values: readonly string[]): string[] {
  const byHeader = receivingByHeader(header, values);
  if (byHeader) return byHeader;
  if (!values.every(roleOf)) return [];
  const receiving = values.filter((text) => roleOf(text) === 'receives');
  const isPlain =
    receiving.length < values.length ||
    receiving.some((text) => text.length > 1 && RECEIVING.test(text)) ||
    /\bt r\b|station type|function/.test(wordsOf(header)) ||
    speaksOf(meaningOf(header), ['transmit', 'receive', 'direction']);
  return isPlain ? receiving : [];
}
