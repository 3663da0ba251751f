import type { FindingId } from '../messages/catalogue.ts';
import type { Place, Section } from '../notice/format/tree.ts';
import { clauseOf } from '../notice/lookup.ts';
import { SECTIONS } from '../notice/sections.ts';
import { type Fault, type Particulars, resolved, ruleOf } from './finding.ts';
import type { Field } from './reading/part.ts';
import { RULES } from './rules/all.ts';
import type { CheckSettings } from './settings.ts';
import { TypedNotice } from './typed-notice.ts';

/** A notice being checked: its meaning, and the faults that are found in it. */
export class Context extends TypedNotice {
  readonly faults: Fault[] = [];

  constructor(
    section: Section,
    options: CheckSettings,
    /** The notifying administration, if HEAD names a valid one. */
    readonly administration: string | undefined,
    takesAll = false,
  ) {
    super(section, options, takesAll);
  }

  add<Id extends FindingId>(id: Id, place: Place, ...[args, details]: Particulars<Id>): void {
    this.faults.push({ id, place, args, details });
  }

  /** A finding on an item. Its message can always use `key` and `value`. */
  report<Id extends FindingId>(id: Id, { entry, item }: Field, ...[args, details]: Particulars<Id, 'value'>): void {
    const clause = details?.clause ?? (RULES[ruleOf(id)].clause || clauseOf(item, this.type));
    this.faults.push({
      id,
      place: entry,
      args: () => ({ value: entry.value, ...resolved(args) }),
      details: { key: item.key, clause, severity: details?.severity, inKey: details?.inKey, fix: details?.fix },
    });
  }

  reportOnSection<Id extends FindingId>(id: Id, section: Section, ...[args, details]: Particulars<Id>): void {
    const clause = RULES[ruleOf(id)].clause || SECTIONS[section.kind ?? 'NOTICE'].clause;
    const key = section.kind ?? section.name.toUpperCase();
    this.faults.push({ id, place: section, args, details: { key, clause, ...details } });
  }
}
