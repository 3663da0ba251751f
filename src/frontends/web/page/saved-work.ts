// Documents are kept in this browser, and nowhere else.

/** Format 2. It is a database of its own, because a page of format 1 empties its whole store when it starts. */
const DOCUMENTS = { database: 'fxmkit-documents', store: 'documents' };
/** Format 1 holds one document. */
const FIRST_FORMAT = { database: 'fxmkit', store: 'work' };

export interface SavedDocument {
  readonly id: string;
  /** New at each saving, so that a tab can tell whether another has saved since. */
  readonly stamp: string;
  readonly name: string;
  readonly text: Blob;
  readonly origins?: readonly (string | undefined)[];
  readonly notices?: number;
  readonly savedAt: number;
}

export const newId = (): string => crypto.getRandomValues(new Uint32Array(3)).join('-');

function outcome<T>(request: IDBRequest<T>): Promise<T> {
  return new Promise((resolve, reject) =>
    Object.assign(request, { onsuccess: () => resolve(request.result), onerror: () => reject(request.error) }),
  );
}

/** One transaction. It ends only when what it wrote is stored. */
async function inStore<T>(
  { database: name, store }: typeof DOCUMENTS,
  mode: IDBTransactionMode,
  work: (store: IDBObjectStore) => Promise<T>,
): Promise<T> {
  const opening = indexedDB.open(name, 1);
  opening.onupgradeneeded = () => opening.result.createObjectStore(store);
  const database = await outcome(opening);
  const transaction = database.transaction(store, mode);
  const committed = new Promise((resolve, reject) =>
    Object.assign(transaction, { oncomplete: resolve, onabort: () => reject(transaction.error) }),
  );
  const [result] = await Promise.all([work(transaction.objectStore(store)), committed]).finally(() => database.close());
  return result;
}

export const savedDocuments = (): Promise<SavedDocument[]> =>
  inStore(DOCUMENTS, 'readonly', (store) => outcome(store.getAll()));

export const savedDocument = (id: string): Promise<SavedDocument | undefined> =>
  inStore(DOCUMENTS, 'readonly', (store) => outcome(store.get(id)));

/** Saves nothing, and gives false, if what is there is no longer the version stamped `basedOn`. */
export const saveDocument = (document: SavedDocument, basedOn: string | undefined): Promise<boolean> =>
  inStore(DOCUMENTS, 'readwrite', async (store) => {
    const there: SavedDocument | undefined = await outcome(store.get(document.id));
    if (there && there.stamp !== basedOn) return false;
    await outcome(store.put(document, document.id));
    return true;
  });

export const deleteDocument = (id: string): Promise<unknown> =>
  inStore(DOCUMENTS, 'readwrite', (store) => outcome(store.delete(id)));

export const deleteDocuments = (): Promise<unknown> =>
  Promise.all([DOCUMENTS, FIRST_FORMAT].map((place) => inStore(place, 'readwrite', (store) => outcome(store.clear()))));

/** Hands over the document of format 1, if there is one, and removes it once `keep` says that it is safe. */
export async function moveFirstFormat(keep: (name: string, text: Blob) => Promise<boolean>): Promise<void> {
  const work = await inStore(FIRST_FORMAT, 'readonly', (store) => outcome(store.get('document')));
  if (work && (await keep(work.name, work.text)))
    await inStore(FIRST_FORMAT, 'readwrite', (store) => outcome(store.clear()));
}
