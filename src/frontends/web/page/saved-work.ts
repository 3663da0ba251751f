import { languageOf } from '../../../messages/translate.ts';
import type { Preferences } from '../worker/engine.ts';
import { LANGUAGE_NAMES } from './languages.ts';

// The document and the settings are kept in this browser, and nowhere else.

const NAME = 'fxmkit';
const VERSION = 1;

export interface Work {
  readonly name: string;
  readonly text: Blob;
}

function outcome<T>(request: IDBRequest<T>): Promise<T> {
  return new Promise((resolve, reject) =>
    Object.assign(request, { onsuccess: () => resolve(request.result), onerror: () => reject(request.error) }),
  );
}

async function inStore<T>(mode: IDBTransactionMode, work: (store: IDBObjectStore) => IDBRequest<T>): Promise<T> {
  const opening = indexedDB.open(NAME, VERSION);
  opening.onupgradeneeded = () => opening.result.createObjectStore('work');
  const database = await outcome(opening);
  const transaction = database.transaction('work', mode);
  const committed = new Promise((resolve, reject) =>
    Object.assign(transaction, { oncomplete: resolve, onabort: () => reject(transaction.error) }),
  );
  const [result] = await Promise.all([outcome(work(transaction.objectStore('work'))), committed]).finally(() =>
    database.close(),
  );
  return result;
}

export const savedWork = (): Promise<Work | undefined> => inStore('readonly', (store) => store.get('document'));
export const saveWork = (work: Work): Promise<unknown> => inStore('readwrite', (store) => store.put(work, 'document'));
export const wipeWork = (): Promise<unknown> => inStore('readwrite', (store) => store.clear());

/** The date is left out: yesterday's would judge today's time limits wrongly. */
export function savePreferences({ language, edition }: Preferences): void {
  try {
    localStorage.setItem(NAME, JSON.stringify({ language, edition }));
  } catch {
    // Some offices forbid storage. The settings then last as long as the page.
  }
}

export function savedPreferences(): Preferences {
  const languages = Object.keys(LANGUAGE_NAMES);
  const usual = { language: languageOf(navigator.language, languages) };
  try {
    const saved = JSON.parse(localStorage.getItem(NAME) ?? '{}');
    return languages.includes(saved.language) ? saved : usual;
  } catch {
    return usual;
  }
}
