import type { Translate } from '../../../../messages/translate.ts';
import type { Progress } from '../../../../operations/progress.ts';
import type { WrittenForm } from '../../worker/long-jobs.ts';
import { Store } from '../store.ts';

export interface Turn {
  readonly signal: AbortSignal;
  onProgress(progress: Progress): void;
}

/** What a job leaves: a report to show, and a way to its other forms. */
export interface Outcome<Details> {
  readonly html: string;
  readonly details: Details;
  write(form: string, signal: AbortSignal): Promise<WrittenForm>;
  /** Frees what `write` needs. */
  release?(): void;
}

export interface JobState<Question, Details> {
  readonly running?: { readonly title: string; readonly progress?: Progress };
  /** With the question that it answers, by which a view tells whether it still holds. */
  readonly done?: Outcome<Details> & { readonly question: Question; readonly startedAt: number };
  readonly problem?: string;
  readonly wasCancelled?: boolean;
}

/** One piece of long work at a time, and its last outcome. It goes on while its view is out of sight. */
export class LongJob<Question, Details> extends Store<JobState<Question, Details>> {
  private controller: AbortController | undefined;

  constructor() {
    super({});
  }

  /** A job that fails or is cancelled leaves the outcome of the one before. */
  start(title: string, work: (turn: Turn) => Promise<Outcome<Details> & { question: Question }>): Promise<void> {
    return this.inTurn(title, async (turn) => {
      const done = { startedAt: Date.now(), ...(await work(turn)) };
      if (turn.signal.aborted) return done.release?.();
      this.current().done?.release?.();
      this.update({ done });
    });
  }

  /** Writes the outcome in one of its forms. */
  write(title: string, form: string, take: (written: WrittenForm) => void): Promise<void> {
    const { html, write } = this.current().done!;
    return this.inTurn(title, async ({ signal }) => {
      const written = form === 'html' ? { blob: new Blob([html], { type: 'text/html' }) } : await write(form, signal);
      if (!signal.aborted) take(written);
    });
  }

  readonly cancel = (): void => {
    if (!this.controller) return;
    this.controller.abort();
    this.controller = undefined;
    this.update({ running: undefined, wasCancelled: true });
  };

  forget(): void {
    this.cancel();
    this.current().done?.release?.();
    this.replace({});
  }

  private async inTurn(title: string, work: (turn: Turn) => Promise<void>): Promise<void> {
    if (this.controller) return;
    this.controller = new AbortController();
    const { signal } = this.controller;
    this.update({ running: { title }, problem: undefined, wasCancelled: false });
    const onProgress = (progress: Progress) => signal.aborted || this.update({ running: { title, progress } });
    const problem = await work({ signal, onProgress }).then(
      () => undefined,
      (error: Error) => error.message,
    );
    if (signal.aborted) return;
    this.controller = undefined;
    this.update({ running: undefined, problem });
  }
}

export const isSameList = (a: readonly File[], b: readonly File[]): boolean =>
  a.length === b.length && a.every((file, index) => file === b[index]);

/** A browser no longer reads a chosen file once it has been saved anew or moved. */
export async function requireUnchanged(files: readonly File[], t: Translate): Promise<void> {
  for (const file of files)
    await file
      .slice(0, 1)
      .arrayBuffer()
      .catch(() => Promise.reject(new Error(t('ui.file-changed', { name: file.name }))));
}
