import { type Concept, type Meaning, meaningOf } from '../propose/lexicon.ts';
import { inPlainScript } from '../scripts.ts';
import type { Slot } from '../slots.ts';
import { unitsOf } from '../units.ts';

// What a title or another column's header must speak of, to be speaking of a key.

export const speaksOf = ({ concepts }: Meaning, some: readonly Concept[]): boolean =>
  some.some((one) => concepts.has(one));

const POWERS: Concept[] = ['power', 'erp', 'eirp', 'radiated'];
const HEIGHTS: Concept[] = ['height', 'altitude', 'elevation', 'aboveGround', 'sea'];

/** `names` are its own, `kin` those of all that is measured in the same units, and `others` rule it out. */
export function subjectOf(slot: Slot): { names: Concept[]; kin: Concept[]; others: Concept[] } {
  const { name, value } = slot;
  if (name === 't_gain_max') return { names: ['gain'], kin: ['gain'], others: [] };
  if (unitsOf(slot).includes('dBW'))
    return { names: POWERS, kin: POWERS, others: name === 't_pwr_ant' ? POWERS.slice(1) : ['transmit', 'output'] };
  if (unitsOf(slot).includes('Hz')) {
    const kin: Concept[] = ['frequency', 'bandwidth', 'spacing'];
    return { names: [value.kind === 'frequency' ? 'frequency' : 'bandwidth'], kin, others: [] };
  }
  const kin: Concept[] = [...HEIGHTS, 'radius', 'reach', 'distance'];
  if (/radius/.test(name)) return { names: ['radius', 'reach'], kin, others: [] };
  return /alt/.test(name)
    ? { names: HEIGHTS, kin, others: ['antenna', 'aboveGround', 'structure'] }
    : { names: ['height', 'aboveGround'], kin, others: ['sea', 'site'] };
}

export function isAbout(text: string, slot: Slot): boolean {
  const { names, others } = subjectOf(slot);
  const meaning = meaningOf(text);
  return speaksOf(meaning, names) && !speaksOf(meaning, others);
}

/** Whether a header, such as `Distance unit`, names another quantity than this key's and its column's. */
export function namesAnother(header: string, own: string, slot: Slot): boolean {
  const { names, kin } = subjectOf(slot);
  const meaning = meaningOf(header);
  return (
    speaksOf(meaning, kin) && !speaksOf(meaning, [...names, ...kin.filter((one) => meaningOf(own).concepts.has(one))])
  );
}

/** Words that bear on no value, and that the lexicon lacks. */
const HARMLESS =
  /^(tx|rx|db|dd|[abzhv]|\d+|of|to|in|at|on|or|if|de|du|en|eg|optional|required|mandatory|any|known|approx\p{L}*|signed|true|actual|new|old|format|avg|average|primary|secondary)$/u;

/** What a header has in brackets or after a last comma, and that is not understood: it may be a unit, a notation or a datum. */
export function strangeBracket(header: string, isKnown: (text: string) => unknown = () => false): string | undefined {
  const isStrange = (word: string) =>
    !HARMLESS.test(word) &&
    !isKnown(word) &&
    (/^[a-zа-яء-ي]{1,2}$|^(?![度分秒])\p{sc=Han}$/u.test(word) || meaningOf(word).strange > 0);
  return [
    ...inPlainScript(header)
      .normalize('NFKC')
      .matchAll(/(?:[([]|, (?=\p{L}+\.?$))([^()[\]]+)/gu),
  ]
    .map(([, inside]) => inside!.trim())
    .find((inside) => {
      const { words, strange } = meaningOf(inside);
      return !isKnown(inside) && (strange > 0 || words.length === 1) && words.some(isStrange);
    });
}
