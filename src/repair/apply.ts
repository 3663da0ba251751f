import { shorten } from '../base/text.ts';
import { transliterate } from '../base/transliterate.ts';
import type { Finding } from '../check/finding.ts';
import { Entry, Section } from '../notice/format/tree.ts';
import { itemsOfFamily } from '../notice/items.ts';
import { ALL_FAMILIES } from '../notice/types.ts';
import { type Lines, withValue } from './lines.ts';

/** Makes a finding's fix, if it is one that touches only its own lines. False if it changed nothing. */
export function applyFix(lines: Lines, { fix, place, key, args }: Finding): boolean {
  if (!fix || !place || !key) return false;
  const { line } = place;
  if (place instanceof Section) {
    if (fix.value !== undefined) lines.insertAfter(place.entries.at(-1)?.line ?? line, [`${key}=${fix.value}`]);
    else
      for (const at of [line, place.endLine])
        lines.edit(at, (text) => text.replace(/^(\s*<\/?)\s*(COORDINACI[OÓ]N|RX-STATION)\s*/i, `$1${key}`));
    return true;
  }
  if (!(place instanceof Entry)) return false;
  if (fix.value !== undefined) lines.edit(line, (text) => withValue(text, fix.value!));
  else if (fix.kind === 'empty-value' || fix.kind === 'unresolved') lines.remove(line);
  else if (fix.kind === 'misprint') lines.edit(line, (text) => text.replace(place.key, key));
  else if (fix.kind === 'shorten')
    lines.edit(line, (text) =>
      withValue(text, shorten(place.value, Number(args.max)) || place.value.slice(0, Number(args.max))),
    );
  else if (fix.kind === 'transliterate') {
    // Digits in another script would become a number that nobody typed, so only the value of a text is touched.
    const value = transliterate(place.value);
    if (value === '' || value === place.value || place.key === '' || !isFreeText(place)) return false;
    lines.edit(line, (text) => withValue(text, value));
  } else return false;
  return true;
}

function isFreeText({ id }: Entry): boolean {
  return ALL_FAMILIES.flatMap(itemsOfFamily).every((item) => item.id !== id || item.value.kind === 'text');
}
