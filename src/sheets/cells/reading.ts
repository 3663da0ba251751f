import type { DateOrder } from '../../base/date.ts';
import type { FindingId } from '../../messages/catalogue.ts';
import type { Args, ArgsFor, Stated } from '../../messages/phrase.ts';
import type { ItemSource } from '../mapping.ts';
import type { Unit } from '../units.ts';
import type { Letters } from './angle.ts';

/** Whoever reports a note on a cell adds these. */
type OfTheCell = 'key' | 'value' | 'column' | 'count';

export type Note = Stated<FindingId, OfTheCell>;

/** What a cell means, in a notice's spelling. Without a `value` it could not be read, and `note` says why. */
export interface Reading {
  readonly value?: string;
  /** For a coordinate: arc-seconds before they were rounded. */
  readonly exact?: number;
  /** For a gain: what it is relative to. */
  readonly unit?: Unit;
  readonly note?: Note;
}

export const failure = <Id extends FindingId>(id: Id, ...[args]: ArgsFor<Id, OfTheCell>): Reading => ({
  note: { id, args } as Note,
});

/** How a column is spelled: what the mapping says, and what its cells show together. Each is worked out if asked for. */
export interface Spelling extends ItemSource {
  /** What a mark before exactly three digits is: decimal (true), grouping (false), or not to be told. */
  isDecimalMark(mark: '.' | ','): boolean | undefined;
  dateOrder(): DateOrder | undefined;
  /** What the digits of a coordinate stand for, once a spreadsheet has taken it for a number. */
  lostZeros(): 'none' | 'unknown' | NonNullable<ItemSource['digits']>;
  /** Whether bare numbers in a column of times are whole hours, and not hhmm. */
  inWholeHours(): boolean;
  /** Whether its dates that are cells of that kind may have had day and month swapped. */
  isHalfConverted(): boolean;
  /** What keeps any of its cells from being read. */
  readonly doubt?: Note;
  /** Beside a stated hemisphere, a cell's own sign must agree with it, or means the other one; or there is none, and the cell needs its own. */
  readonly signs?: 'agreeing' | 'turned' | 'needed';
  readonly letters?: Letters;
  readonly epoch: number | undefined;
  /** The 1999 edition wants a sign on powers and heights. */
  readonly wantsSigns: boolean;
}

export const withArgs = (note: Note, more: Args): Note => ({ ...note, args: { ...more, ...note.args } }) as Note;
