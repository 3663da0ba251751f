import type { Given, Value } from '../../notice/facts.ts';
import type { Entry, Section } from '../../notice/format/tree.ts';
import type { Item } from '../../notice/item.ts';
import { KEYS, type Key } from '../../notice/keys.ts';
import type { ItemUse, SectionUse } from '../../notice/presence.ts';
import type { SectionKind } from '../../notice/sections.ts';

/** An item as given, with what it means once it has been read. */
export class Field implements Value {
  text: string | undefined = undefined;
  number = Number.NaN;
  /** The next value of a key that repeats. */
  next: Field | undefined = undefined;
  readonly item: Item;

  constructor(
    readonly entry: Entry,
    readonly use: ItemUse,
  ) {
    this.item = use.item;
  }

  /** Withdraws a value found faulty, so that no other rule reports the same fault. */
  discard(): void {
    this.text = undefined;
    this.number = Number.NaN;
  }
}

/** Copying this is quicker than making an array of its length, and the copy has no holes to test for. */
const NO_FIELDS = KEYS.map((): Field | undefined => undefined);

class PartBase {
  readonly fields: (Field | undefined)[];
  readonly parts: Part[] = [];
  readonly kind: SectionKind;
  /** Keys and sections whose absence an earlier finding already explains. */
  excused: string[] | undefined = undefined;
  /** The map does not put this site in its area, so nothing should be measured from it. */
  misplaced = false;

  constructor(
    readonly section: Section,
    readonly use: SectionUse,
  ) {
    this.kind = use.kind;
    this.fields = NO_FIELDS.slice(0, use.keyCount);
  }

  excuse(name: string | undefined): void {
    this.excused ??= [];
    if (name && !this.excused.includes(name)) this.excused.push(name);
  }
}

// Rules say `notice.t_freq_carr`; the fields are stored by id, which is much quicker to fill.
for (const [id, key] of KEYS.entries()) {
  Object.defineProperty(PartBase.prototype, key, {
    get(this: PartBase) {
      return this.fields[id];
    },
  });
}

/** A section with its items read, each under its key. */
export type Part = PartBase & { readonly [key in Key]?: Field };
export const Part = PartBase as new (section: Section, use: SectionUse) => Part & Given;

export const isPointReceiver = (part: Part): boolean => part.kind === 'RX_STATION' && part.t_geo_type?.text === 'POINT';

export function hasCode(first: Field | undefined, code: string): boolean {
  for (let field = first; field; field = field.next) if (field.text === code) return true;
  return false;
}
