import { groupBy } from '../base/lists.ts';
import { parseDecimal } from '../base/number.ts';
import { rebuilt, type Section } from '../notice/format/tree.ts';
import { TARGET_KEYS } from '../notice/identity.ts';
import { keyId } from '../notice/keys.ts';
import { itemIn } from '../notice/lookup.ts';
import { type CellEntry, entriesOf, entryIn, pin, placeOfCell } from './cell-entry.ts';
import type { Draft, Remark } from './draft.ts';
import type { Mapping, Preference } from './mapping.ts';
import { isMultipoint, joinPoints } from './multipoint.ts';
import type { Outcome } from './table.ts';

/** `40.0` and `+40` are one value. */
const plain = ({ value }: CellEntry) => (Number.isNaN(parseDecimal(value)) ? value : String(Number(value)));
const textOfEntries = (entries: readonly CellEntry[]) =>
  entries
    .map((entry) => `${entry.key}=${plain(entry)}`)
    .sort()
    .join('\n');

function fingerprint(section: Section, withPoints = true): string {
  const children = withPoints || !isMultipoint(section) ? section.children : [];
  return `<${section.name}>${textOfEntries(entriesOf(section))}${children.map((child) => fingerprint(child, withPoints)).join('')}</>`;
}

function compare(a: string, b: string): number {
  return parseDecimal(a) - parseDecimal(b) || (a < b ? -1 : a > b ? 1 : 0);
}

function choose<T>(candidates: readonly T[], preference: Preference | undefined, sizeOf: (candidate: T) => string): T {
  if (preference === 'last') return candidates.at(-1)!;
  const direction = preference === 'lowest' ? -1 : preference === 'highest' ? 1 : 0;
  return candidates.reduce((best, next) => (direction * compare(sizeOf(next), sizeOf(best)) > 0 ? next : best));
}

function conflict(id: 'row-conflict.item' | 'row-conflict.power', first: CellEntry, other: CellEntry): Remark {
  const args = { value: other.value, first: first.value, cell: first.cell ?? '-' };
  return { id, key: other.key, args, place: other.cell ? placeOfCell(other.cell) : undefined };
}

/** One value for each NOTICE item. A blank cell disagrees with nothing. */
function agreeOnItems(drafts: readonly Draft[], prefer: Mapping['prefer'], remarks: Remark[]): CellEntry[] {
  const given = drafts.flatMap(({ notice }) => [...groupBy(entriesOf(notice), ({ key }) => key).values()]);
  return [...groupBy(given, ([entry]) => entry!.key)].flatMap(([key, lists]) => {
    const [first] = lists as [CellEntry[]];
    const usual = textOfEntries(first);
    const differing = lists.filter((list) => textOfEntries(list) !== usual);
    // The identifying items are equal in value already, however they are spelled.
    if (differing.length === 0 || (key in TARGET_KEYS && key !== 't_op_cls')) return first;
    const preference = prefer?.[key] ?? (key === 't_remarks' ? 'all' : prefer?.other);
    if (preference === 'all' && itemIn('NOTICE', keyId(key))?.repeats)
      return [...groupBy(lists.flat(), plain).values()].map(([entry]) => entry!);
    if (!preference || preference === 'all')
      for (const [other] of differing) remarks.push(conflict('row-conflict.item', first[0]!, other!));
    return choose(lists, preference, ([entry]) => entry!.value);
  });
}

/** The powers that a row states. One that was derived differs only because the gain does. */
const statedPowers = (antenna: Section) =>
  [entryIn(antenna, 't_pwr_dbw'), entryIn(antenna, 't_pwr_ant')].filter(
    (entry) => entry !== undefined && !entry.derived,
  ) as CellEntry[];

/** Where an antenna sends, and in which polarization. */
function pathOf(antenna: Section): string {
  const isToPoint = antenna.children.some((child) => entryIn(child, 't_geo_type')?.value === 'POINT');
  const places = antenna.children.map((child) =>
    textOfEntries(entriesOf(child).filter(({ key }) => key !== 't_site_name')),
  );
  const azimuth = entryIn(antenna, 't_azm_max_e');
  return [isToPoint || !azimuth ? '' : plain(azimuth), entryIn(antenna, 't_polar')?.value, ...places].join('|');
}

function agreeOnPowers(antennas: readonly Section[], preference: Preference | undefined, remarks: Remark[]): Section[] {
  const dropped = new Set<Section>();
  const powerOf = (antenna: Section) => textOfEntries(statedPowers(antenna));
  for (const onPath of groupBy(
    antennas.filter((antenna) => powerOf(antenna) !== ''),
    pathOf,
  ).values()) {
    if (preference === 'all') break;
    const kept = choose(onPath, preference, (antenna) => statedPowers(antenna)[0]!.value);
    for (const antenna of onPath.filter((one) => powerOf(one) !== powerOf(kept))) {
      const [ours, theirs] = [statedPowers(kept), statedPowers(antenna)];
      const at = Math.max(
        0,
        theirs.findIndex((entry, index) => ours[index] && plain(entry) !== plain(ours[index])),
      );
      if (preference) dropped.add(antenna);
      else remarks.push(conflict('row-conflict.power', ours[at]!, theirs[at]!));
    }
  }
  return antennas.filter((antenna) => !dropped.has(antenna));
}

/** Antennas that differ only in their points are one antenna. */
function gatherPoints(antennas: readonly Section[]): Section[] {
  return [...groupBy(antennas, (antenna) => fingerprint(antenna, false)).values()].map(([first, ...rest]) => {
    for (const antenna of rest) first!.children.push(...antenna.children.filter(isMultipoint));
    joinPoints(first!);
    return first!;
  });
}

/** Makes one notice of the drafts that share an identity. */
export function merge(drafts: readonly Draft[], { prefer }: Mapping): Draft {
  const [first] = drafts as [Draft];
  const remarks = drafts.flatMap((draft) => draft.remarks ?? []);
  const seen = new Set<string>();
  const isNew = (text: string) => !seen.has(text) && Boolean(seen.add(text));
  const sections: Section[] = [];
  const rows = drafts.flatMap((draft) => {
    const fresh = pin(draft.notice).children.filter((child) => isNew(fingerprint(child)));
    const addsItems = isNew(textOfEntries(entriesOf(draft.notice)));
    const outcome: Outcome = draft === first ? 'written' : addsItems || fresh.length > 0 ? 'merged' : 'duplicate';
    sections.push(...fresh);
    return draft.rows.map(([row, own]): Draft['rows'][number] => [row, draft === first ? own : outcome]);
  });
  const entries = agreeOnItems(drafts, prefer, remarks);
  const antennas = agreeOnPowers(
    gatherPoints(sections.filter(({ kind }) => kind === 'ANTENNA')),
    prefer?.power,
    remarks,
  );
  const notice = rebuilt(first.notice, entries, [...antennas, ...sections.filter(({ kind }) => kind !== 'ANTENNA')]);
  return { ...first, notice, rows, remarks };
}
