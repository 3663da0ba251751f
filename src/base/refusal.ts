import type { MessageId } from '../messages/catalogue.ts';
import { type ArgsFor, type Phrase, phrase } from '../messages/phrase.ts';
import { LIMITS, type Limit } from './limits.ts';

export type RefusalId = Extract<MessageId, `refusal.${string}` | `limit.${string}`>;

/** The job cannot be done at all. Like a finding, it gets its words only when it is shown. */
export class Refusal<Id extends RefusalId = RefusalId> extends Error {
  readonly phrase: Phrase;

  constructor(
    readonly id: Id,
    ...args: ArgsFor<Id>
  ) {
    super(id);
    this.phrase = phrase(id, ...args);
  }
}

export function overLimit(
  limit: Exclude<Limit, 'folderFileBytes' | 'listedOverlaps' | 'requestBytes' | 'requestsPerMinute'>,
  line = 0,
): Refusal {
  return new Refusal(`limit.${limit}`, { limit: LIMITS[limit], mebibytes: LIMITS[limit] / 2 ** 20, line });
}
