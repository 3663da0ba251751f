import { languageOf } from '../../../messages/language.ts';
import type { Preferences } from '../worker/engine.ts';
import { LANGUAGE_NAMES } from './languages.ts';

// Each setting that is chosen apart has its own key, so that one tab does not put back what another has changed.
const [JUDGING, THEME, KEEPS_NOTHING] = ['fxmkit', 'fxmkit-theme', 'fxmkit-keeps-nothing'];
const ADMINISTRATION = 'fxmkit-administration';

/** Some offices forbid storage. A setting then lasts as long as the page. */
const forNow = new Map<string, string>();

function read(key: string): string {
  try {
    return localStorage.getItem(key) ?? '';
  } catch {
    return forNow.get(key) ?? '';
  }
}

function write(key: string, value: string): void {
  try {
    localStorage.setItem(key, value);
  } catch {
    forNow.set(key, value);
  }
}

/** The date is left out: yesterday's would judge today's time limits wrongly. */
export const savePreferences = ({ language, edition }: Preferences): void =>
  write(JUDGING, JSON.stringify({ language, edition }));

export function savedPreferences(): Preferences {
  const languages = Object.keys(LANGUAGE_NAMES);
  const usual = { language: languageOf(navigator.languages.join() || navigator.language, languages) };
  try {
    const saved = JSON.parse(read(JUDGING));
    return languages.includes(saved.language) ? saved : usual;
  } catch {
    return usual;
  }
}

export const keepsNothing = (): boolean => read(KEEPS_NOTHING) !== '';
export const saveKeepsNothing = (isOn: boolean): void => write(KEEPS_NOTHING, isOn ? 'yes' : '');

/** Whose digest of the BR IFIC to show. Empty until one is chosen. */
export const savedAdministration = (): string => read(ADMINISTRATION);
export const saveAdministration = (symbol: string): void => write(ADMINISTRATION, symbol);

/** Empty where the page follows the system. */
export const savedTheme = (): string => read(THEME);

export function setTheme(theme: string): void {
  if (theme !== savedTheme()) write(THEME, theme);
  if (theme) document.documentElement.dataset.theme = theme;
  else delete document.documentElement.dataset.theme;
}
