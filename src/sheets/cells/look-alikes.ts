import { transliterate } from '../../base/transliterate.ts';
import { withLatinLookAlikes } from '../scripts.ts';
import { failure, type Reading } from './reading.ts';

/**
 * A code in which Cyrillic letters stand for the Latin ones that they look like. Undefined if it is no such code.
 * `isByShape` if its letters can only be meant as Latin, as in an emission; a call sign may be spelled by sound.
 */
export function readLookAlikes(text: string, isByShape: boolean): Reading | undefined {
  const value = withLatinLookAlikes(text);
  if (value === text) return undefined;
  const bySound = transliterate(text.toUpperCase());
  if (!isByShape && !/[A-Z]/i.test(text) && bySound !== value)
    return failure('ambiguous-cell.look-alike', { first: value, second: bySound });
  return { value, note: { id: 'changed-value.look-alike', args: { right: value } } };
}
