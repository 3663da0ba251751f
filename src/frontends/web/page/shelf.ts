import { keepsNothing } from './preferences.ts';
import {
  deleteDocument,
  deleteDocuments,
  newId,
  type SavedDocument,
  saveDocument,
  savedDocument,
  savedDocuments,
} from './saved-work.ts';

/** All the documents: those in the browser's storage, and those that this tab alone holds. */
export class Shelf {
  /** Where nothing is to be kept, or the storage is full or forbidden. */
  readonly inMemory = new Map<string, SavedDocument>();

  /** The latest first. */
  async list(): Promise<SavedDocument[]> {
    const stored = await savedDocuments().catch(() => []);
    return [...this.inMemory.values(), ...stored.filter(({ id }) => !this.inMemory.has(id))].sort(
      (a, b) => b.savedAt - a.savedAt,
    );
  }

  async get(id: string): Promise<SavedDocument | undefined> {
    return this.inMemory.get(id) ?? savedDocument(id);
  }

  /** Gives the document as it was kept. If another tab has saved it since `document.stamp`, that is a copy. */
  async put(document: SavedDocument): Promise<SavedDocument> {
    const next = { ...document, stamp: newId(), savedAt: Date.now() };
    const isSaved = keepsNothing() ? undefined : await saveDocument(next, document.stamp).catch(() => undefined);
    if (isSaved === undefined) {
      // The stamp stays that of the stored version, for the next try.
      const held = { ...next, stamp: document.stamp };
      this.inMemory.set(held.id, held);
      return held;
    }
    this.inMemory.delete(document.id);
    return isSaved ? next : this.add(document);
  }

  /** Under a name that no other has. */
  async add(document: Omit<SavedDocument, 'id' | 'stamp' | 'savedAt'>): Promise<SavedDocument> {
    return this.put({ ...document, name: await this.freeName(document.name), id: newId(), stamp: '', savedAt: 0 });
  }

  async freeName(name: string): Promise<string> {
    const taken = new Set((await this.list()).map((document) => document.name));
    const [, stem, extension = ''] = /^(.*?)(?: \(\d+\))?(\.[^.]*)?$/s.exec(name)!;
    let free = name;
    for (let number = 2; taken.has(free); number++) free = `${stem} (${number})${extension}`;
    return free;
  }

  async delete(id: string): Promise<void> {
    const wasHeld = this.inMemory.delete(id);
    await deleteDocument(id).catch((error) => wasHeld || Promise.reject(error));
  }

  /** Takes everything out of the browser's storage. It lasts until the page is closed. */
  async moveToMemory(): Promise<void> {
    for (const document of await this.list()) {
      // A stored blob may go with its record.
      this.inMemory.set(document.id, { ...document, text: new Blob([await document.text.arrayBuffer()]) });
    }
    await deleteDocuments();
  }

  async wipe(): Promise<void> {
    const wasHeld = this.inMemory.size > 0;
    this.inMemory.clear();
    await deleteDocuments().catch((error) => wasHeld || Promise.reject(error));
  }
}
