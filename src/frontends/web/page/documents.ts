import type { NewDocument } from '../worker/workspace.ts';
import { currentEdits, engine, isEngineBusy, onRevision } from './engine.ts';
import { keepsNothing, saveKeepsNothing } from './preferences.ts';
import { moveFirstFormat, type SavedDocument } from './saved-work.ts';
import { Shelf } from './shelf.ts';

/** What has become of the open document. */
export type Keeping = 'kept' | 'keeping' | 'not-kept' | 'kept-nowhere' | 'changed-elsewhere' | 'deleted-elsewhere';

const LAST_OPEN = 'fxmkit-open';
const LOOK_AGAIN_MS = 1500;
/** A long document is saved in a pause, and not at each keystroke. */
const LONG_BYTES = 1_000_000;
const PAUSE_MS = 1500;
const TYPING = '[data-typing], [data-unsent], .ag-cell-inline-editing';

/** Each view hands over what is half typed when it loses the focus; the table does so a moment later. */
async function endTyping(): Promise<void> {
  if (!document.querySelector(TYPING)) return;
  (document.activeElement as HTMLElement | null)?.blur();
  await new Promise((done) => setTimeout(done, 100));
}

function remember(id: string): void {
  try {
    sessionStorage.setItem(LAST_OPEN, id);
  } catch {
    // A reload then shows the latest document.
  }
}

/** Which document is open in this tab. It keeps that one after each edit, and never over another tab's. */
class Documents {
  readonly shelf = new Shelf();
  /** As it was last kept. */
  current: SavedDocument | undefined;
  /** Told when an edit had to be kept as a copy. */
  onCopy: ((name: string, copy: string) => void) | undefined;
  onWipe: () => void = () => undefined;
  private keptEdits = 0;
  private elsewhere: Keeping | undefined;
  private timer: number | undefined;
  private queue: Promise<unknown> = Promise.resolve();
  private readonly listeners = new Set<() => void>();

  /** Shows what this tab had open, or else the latest. */
  async start(): Promise<void> {
    await moveFirstFormat(async (name, text) => {
      const { id } = await this.shelf.add({ name, text });
      return !this.shelf.inMemory.has(id);
    }).catch(() => {});
    const all = await this.shelf.list();
    const own = await (async () => sessionStorage.getItem(LAST_OPEN))().catch(() => null);
    const last = own === '' ? undefined : (all.find(({ id }) => id === own) ?? all[0]);
    if (last) await this.show(last).catch(() => {});
    onRevision(() => this.keepSoon());
    setInterval(() => this.inTurn(() => this.lookElsewhere()).catch(() => {}), LOOK_AGAIN_MS);
  }

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  readonly keeping = (): Keeping => {
    if (this.current && this.shelf.inMemory.has(this.current.id)) return keepsNothing() ? 'kept-nowhere' : 'not-kept';
    return this.isEdited ? 'keeping' : (this.elsewhere ?? 'kept');
  };

  /** Whether closing the page now would lose anything. */
  get hasUnkeptWork(): boolean {
    const isTyping = document.querySelector(TYPING) !== null;
    const isGone = this.elsewhere === 'deleted-elsewhere';
    return isTyping || isEngineBusy() || this.isEdited || isGone || this.shelf.inMemory.size > 0;
  }

  /** A file that is here already, unchanged, is shown and not added twice. */
  open({ name, text, origins }: NewDocument): Promise<void> {
    return this.leaving(async () => {
      const blob = new Blob([text.replace(/\r\n?/g, '\n')]);
      const alike = (await this.shelf.list()).find((other) => other.name === name && other.text.size === blob.size);
      const isSame = alike && (await alike.text.text()) === (await blob.text());
      const saved = isSame ? alike : await this.shelf.add({ name, text: blob, origins });
      await this.show(saved);
      if (!isSame) await this.keep();
    });
  }

  reopen(id: string): Promise<void> {
    return this.leaving(async () => {
      const saved = await this.shelf.get(id);
      if (saved) await this.show(saved);
    });
  }

  /** Back to the first screen. */
  close(): Promise<void> {
    return this.leaving(() => this.show(undefined));
  }

  rename(id: string, wanted: string): Promise<void> {
    return this.leaving(async () => {
      const isOpen = id === this.current?.id;
      const saved = isOpen ? this.current : await this.shelf.get(id);
      if (!saved || saved.name === wanted) return;
      const renamed = await this.shelf.put({ ...saved, name: await this.shelf.freeName(wanted) });
      if (isOpen) await this.become(renamed);
    });
  }

  delete(id: string): Promise<void> {
    return this.leaving(async () => {
      await this.shelf.delete(id);
      if (id === this.current?.id) await this.show(undefined);
    });
  }

  wipe(): Promise<void> {
    return this.leaving(async () => {
      await this.shelf.wipe();
      await this.show(undefined);
      await engine.wipe();
      this.onWipe();
    });
  }

  setKeepsNothing(isOn: boolean): Promise<void> {
    return this.leaving(async () => {
      saveKeepsNothing(isOn);
      if (isOn) return this.shelf.moveToMemory();
      for (const held of [...this.shelf.inMemory.values()]) {
        const saved = await this.shelf.put(held);
        if (held.id === this.current?.id) await this.become(saved);
      }
    });
  }

  private get isEdited(): boolean {
    return this.current !== undefined && currentEdits() !== this.keptEdits;
  }

  private inTurn<T>(work: () => Promise<T>): Promise<T> {
    const done = this.queue.then(work).finally(() => this.tell());
    this.queue = done.catch(() => {});
    return done;
  }

  /** Work that may turn away from the open document, which is first kept to its last keystroke. */
  private leaving(work: () => Promise<void>): Promise<void> {
    return this.inTurn(async () => {
      await endTyping();
      // Its answer comes after that of every edit on its way.
      await engine.overview();
      await this.lookElsewhere().catch(() => {});
      if (this.isEdited) await this.keep();
      await work();
    });
  }

  private tell(): void {
    for (const listener of this.listeners) listener();
  }

  private keepSoon(): void {
    if (!this.isEdited || this.timer !== undefined) return;
    this.tell();
    const keep = () =>
      this.inTurn(async () => {
        if (this.isEdited) await this.keep();
      }).finally(() => {
        this.timer = undefined;
        this.keepSoon();
      });
    this.timer = window.setTimeout(keep, this.current!.text.size > LONG_BYTES ? PAUSE_MS : 0);
  }

  private async keep(): Promise<void> {
    const before = this.current!;
    const { edits, ...content } = await engine.snapshot();
    const saved = await this.shelf.put({ ...before, ...content });
    this.keptEdits = edits;
    await this.become(saved);
    if (saved.id !== before.id) this.onCopy?.(before.name, saved.name);
  }

  private async become(saved: SavedDocument): Promise<void> {
    const isRenamed = saved.name !== this.current!.name;
    [this.current, this.elsewhere] = [saved, undefined];
    remember(saved.id);
    if (isRenamed) await engine.rename(saved.name);
  }

  private async show(saved: SavedDocument | undefined): Promise<void> {
    const text = (await saved?.text.text()) ?? '';
    this.keptEdits = await engine.show({ name: saved?.name ?? '', text, origins: saved?.origins });
    // A stored blob may go with its record, when another tab saves.
    [this.current, this.elsewhere] = [saved && { ...saved, text: new Blob([text]) }, undefined];
    remember(saved?.id ?? '');
  }

  private async lookElsewhere(): Promise<void> {
    const { current, shelf } = this;
    if (!current) return;
    const there = await shelf.get(current.id);
    // Another tab has asked that nothing be kept.
    if (!there && keepsNothing()) shelf.inMemory.set(current.id, current);
    else if (!there) this.elsewhere = 'deleted-elsewhere';
    else this.elsewhere = there.stamp === current.stamp ? undefined : 'changed-elsewhere';
  }
}

export const documents = new Documents();
