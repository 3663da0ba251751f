import { HeldBytes } from './held-bytes.ts';

/** A request's job as the server sees it, from the first byte of its upload to the last of its answer. */
export class Task {
  readonly upload = new HeldBytes();
  readonly answer = new HeldBytes();
  private readonly wanted = new AbortController();
  readonly signal = this.wanted.signal;
  private storing = false;

  get isStoring(): boolean {
    return this.storing;
  }

  /** It does nothing to a change that has begun to be stored. */
  cancel(): void {
    if (!this.storing) this.wanted.abort();
  }

  /** False if it has been cancelled. */
  beginStoring(): boolean {
    this.storing = !this.signal.aborted;
    return this.storing;
  }

  close(): void {
    this.upload.close();
    this.answer.close();
  }
}
