import { groupBy } from '../base/lists.ts';
import { readAsWritten } from '../check/read-notice.ts';
import type { CheckSettings } from '../check/settings.ts';
import { type Entry, rebuilt, type Section } from '../notice/format/tree.ts';
import { UNRESOLVED_KEY } from '../notice/keys.ts';
import type { CellEntry } from '../sheets/cell-entry.ts';
import { isSameBand, isSameSite, type Outline, outlineOf } from './outline.ts';
import type { Assignment, EntryState } from './states.ts';
import type { Wanted } from './wanted.ts';

// A typing mistake must not cancel a live assignment, so an entry stays while a refused row could be meant for it.

/** A row or a notice of the wanted file that has an error. */
export interface RefusedRow {
  readonly notice: Section;
  readonly ordinal: number;
  /** The user knows that it is bad, and wants the rest planned without it. */
  readonly isSetAside: boolean;
}

interface Trace extends Pick<Outline, 'frequency' | 'position' | 'name'> {
  readonly row: RefusedRow;
  readonly reference: string | undefined;
  /** The reference is valid, its own, and typed by the user; and it is that of an entry, or of none. */
  readonly standing: 'unsure' | 'new' | 'on-record';
}

/** A cell that could not be read keeps what was typed, which may look like a value. */
function withoutUnread(notice: Section): Section {
  // After a stray separator, every cell may be its neighbour's.
  const isShifted = notice.entries.some(
    ({ key, value }) => key === UNRESOLVED_KEY && value.startsWith('unmatched-row.cells'),
  );
  const isSure = (entry: Entry) => !(entry as CellEntry).failed && (!isShifted || entry.cell === undefined);
  return rebuilt(notice, notice.entries.filter(isSure), []);
}

function couldMean({ row, standing, ...trace }: Trace, entry: Assignment, outline: Outline): boolean {
  const isThere = trace.position && outline.position && isSameSite(trace.position, outline.position);
  const isOnFrequency = trace.frequency === outline.frequency;
  if (isThere && isOnFrequency) return true;
  if (standing === 'on-record' && entry.reference !== null) return false;
  const mayBeThere = isThere !== false || (trace.name !== undefined && trace.name === outline.name);
  const isKnown = !Number.isNaN(trace.frequency + outline.frequency);
  // One that is set aside must show that it is the entry's, and not merely fail to show that it is not.
  const isShown = isOnFrequency || isThere || (trace.name !== undefined && trace.name === outline.name);
  if (row.isSetAside && !(isShown && standing === 'unsure')) return false;
  const isRetunable = standing === 'unsure' && isSameBand(trace.frequency, outline.frequency);
  return mayBeThere && (!isKnown || isOnFrequency || isRetunable);
}

export class RefusedRows {
  private readonly traces: readonly Trace[];
  private readonly byReference: ReadonlyMap<string | undefined, Trace[]>;
  private readonly known = new Map<Assignment, RefusedRow | undefined>();

  constructor(
    { refused, notices, hasMadeUpReferences }: Wanted,
    states: readonly EntryState[],
    private readonly settings: CheckSettings,
  ) {
    const [entries, rows] = refused.length > 0 ? [states, notices] : [[], []];
    const onRecord = new Set(entries.flatMap(({ recorded, pending }) => [recorded?.reference, pending?.reference]));
    const used = new Set(rows.map(({ reference }) => reference));
    this.traces = refused.map((row): Trace => {
      const notice = withoutUnread(row.notice);
      const valid = readAsWritten(notice, settings).notice.t_adm_ref_id?.text;
      const isOwn = valid !== undefined && !used.has(valid) && !hasMadeUpReferences;
      const { frequency, position, name } = outlineOf(notice, settings);
      const standing = isOwn ? (onRecord.has(valid) ? 'on-record' : 'new') : 'unsure';
      return { row, reference: row.notice.value('t_adm_ref_id')?.toUpperCase(), standing, frequency, position, name };
    });
    this.byReference = groupBy(this.traces, ({ reference }) => reference);
  }

  naming({ reference }: Assignment): RefusedRow | undefined {
    return this.byReference.get(reference ?? '')?.[0]?.row;
  }

  /** The first of them that could be meant for this entry. */
  concerning(entry: Assignment): RefusedRow | undefined {
    if (this.traces.length === 0) return undefined;
    if (!this.known.has(entry)) {
      const outline = outlineOf(entry.notice.open(), this.settings);
      this.known.set(entry, this.naming(entry) ?? this.traces.find((trace) => couldMean(trace, entry, outline))?.row);
    }
    return this.known.get(entry);
  }
}
