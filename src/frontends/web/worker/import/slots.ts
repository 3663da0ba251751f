import type { After } from '../../../../messages/catalogue.ts';
import { choicesOf, nameOf } from '../../../../notice/describe.ts';
import { itemNumberOf } from '../../../../notice/lookup.ts';
import { SECTIONS } from '../../../../notice/sections.ts';
import { NOTICE_TYPES } from '../../../../notice/types.ts';
import { matchCode } from '../../../../notice/vocabulary.ts';
import type { Mapping } from '../../../../sheets/mapping.ts';
import { SLOTS } from '../../../../sheets/slots.ts';
import { fullHeader, type Table } from '../../../../sheets/table.ts';
import { unitInHeader, unitsOf } from '../../../../sheets/units.ts';
import type { Workspace } from '../workspace.ts';
import { namesIn } from './column-names.ts';

/** All that a column can give, as the page's controls need to know it. */
export function slotsFor({ items }: Mapping, missing: readonly string[], table: Table, { t, options }: Workspace) {
  const type = matchCode(NOTICE_TYPES, items.t_notice_type?.value);
  const names = namesIn(table);
  const given = new Set([...Object.keys(items), ...missing].map((key) => key.replace(/^(reverse|t13)\./, '')));
  return SLOTS.map((slot) => {
    const { item, name, value } = slot;
    const own = item ? `${itemNumberOf(item, type)} ${nameOf(item, t)}`.trim() : t(`slot.${name as After<'slot.'>}`);
    const units = unitsOf(slot);
    const stated = given.has(name) && units.length > 0 ? table.columns : [];
    return {
      name,
      label: item && SECTIONS[item.section].prefix ? `${t(`section.${item.section}`)}: ${own}` : own,
      kind: value.kind,
      axis: value.kind === 'coordinate' ? value.axis : undefined,
      units,
      /** That of a bare number. */
      ownUnit: units.find(
        (unit) => unit === (value.kind === 'number' ? value.unit : value.kind === 'frequency' && 'MHz'),
      ),
      /** For a key of the mapping: the unit that each header names. */
      unitsByColumn: new Map(stated.map((column, at) => [names[at]!, unitInHeader(fullHeader(column), slot)])),
      choices:
        item && !item.repeats
          ? choicesOf(item, item.key === 't_notice_type' ? undefined : type, options.edition ?? 'current')
          : [],
      fits: !type || !item || item.types.includes(type),
    };
  });
}

export type PageSlot = ReturnType<typeof slotsFor>[number];
