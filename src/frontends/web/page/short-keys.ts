/** On a Mac, Option with a digit types a character. */
export const MODIFIER = navigator.platform.startsWith('Mac') ? 'Control' : 'Alt';

/** Where the browser's own undo applies: any field, except one of the form that has nothing typed in it. */
const OWN_UNDO = '[data-typing], .ag-cell-inline-editing, :is(input:not([type=checkbox]), textarea):not(.field *)';

export type ShortKey = 'undo' | 'redo' | 'findings' | number;

/** What a keystroke asks for. A number is a view, from 0. Behind a dialog nothing is in sight, so nothing is asked. */
export function shortKeyOf(event: KeyboardEvent): ShortKey | undefined {
  const { key, code, altKey, ctrlKey, metaKey, shiftKey } = event;
  if (document.querySelector('dialog[open]')) return undefined;
  // By its place on the keyboard, since some layouts need Shift for a digit. AltGr comes as Control and Alt.
  const digit = /^Digit(\d)$/.exec(code)?.[1];
  if (digit && altKey !== ctrlKey && event.getModifierState(MODIFIER) && !metaKey)
    return digit === '0' ? 'findings' : Number(digit) - 1;
  if (!(ctrlKey || metaKey) || altKey || !/^[zy]$/i.test(key) || (event.target as Element).closest(OWN_UNDO))
    return undefined;
  return /y/i.test(key) || shiftKey ? 'redo' : 'undo';
}
