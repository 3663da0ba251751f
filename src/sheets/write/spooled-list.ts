import type { Spool } from '../../base/spool.ts';
import { encodeUtf8 } from '../../notice/format/encoding.ts';

/** Few enough to be gone before the collector moves them among the old. */
const BATCH = 200;

/** A list of values that JSON can hold, nearly all of which wait in a spool. */
export class SpooledList<Member> implements Iterable<Member> {
  private batch: Member[] = [];

  constructor(private readonly spool: Spool) {}

  push(member: Member): void {
    if (this.batch.push(member) < BATCH) return;
    this.spool.put(encodeUtf8(JSON.stringify(this.batch)));
    this.batch = [];
  }

  *[Symbol.iterator](): Generator<Member> {
    const decoder = new TextDecoder();
    for (const chunk of this.spool.chunks()) yield* JSON.parse(decoder.decode(chunk)) as Member[];
    yield* this.batch;
  }
}
