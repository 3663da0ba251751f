import type { NoticeType } from '../../notice/families.ts';
import type { Section } from '../../notice/format/tree.ts';
import { type Key, keyId } from '../../notice/keys.ts';
import { layoutOf, obligationOf, type SectionUse } from '../../notice/presence.ts';
import { readProfile } from '../../notice/profile.ts';
import { familyOf, traitsOf } from '../../notice/types.ts';
import { type Edition, isRemoval } from '../../notice/vocabulary.ts';
import { type CellEntry, type Derivation, derivedEntry, entriesOf, entryIn } from '../cell-entry.ts';
import { sectionAt } from '../draft.ts';
import { withOwnPoint } from '../multipoint.ts';

const GEO_TYPE = keyId('t_geo_type');
const shared = new Map<string, CellEntry[]>();

/** Adds a code, unless the key is given. There are few codes, so all rows share their entries. */
export function addCode(section: Section, key: Key, value: string | undefined, how: Derivation): void {
  if (value === undefined || entryIn(section, key)) return;
  const known = shared.get(value)?.find((entry) => entry.key === key && entry.derived === how);
  const entry = known ?? derivedEntry(key, value, how);
  if (!known) shared.set(value, [...(shared.get(value) ?? []), entry]);
  section.entries.push(entry);
}

function deriveProvision(notice: Section, type: NoticeType, edition: Edition): void {
  const { provisions } = familyOf(type);
  const fragment = entryIn(notice, 't_fragment')?.value;
  const written = entryIn(notice, 't_prov')?.value;
  if (written !== undefined) {
    addCode(notice, 't_fragment', provisions.find(written)?.provision.fragment, 'derived.from-provision');
    return;
  }
  const ofType = provisions.ofType(type);
  const usual = fragment ?? ofType[0]!.fragment;
  const stationClass = (entryIn(notice, 't_stn_cls') ?? entryIn(notice, 't_trg_stn_cls'))?.value;
  const fitting = ofType.filter((one) => one.fragment === usual && (one.stationClass ?? stationClass) === stationClass);
  addCode(notice, 't_fragment', usual, 'derived.from-type');
  if (fitting.length === 1) addCode(notice, 't_prov', fitting[0]!.spelling[edition], 'derived.from-type');
}

function geoTypeOf(place: Section): string | undefined {
  if (place.children.some(({ kind }) => kind === 'POINT')) return 'MULTIPOINT';
  if (entryIn(place, 't_radius')) return 'CIRCLE';
  return (entryIn(place, 't_long') ?? entryIn(place, 't_lat')) ? 'POINT' : undefined;
}

/** Fits a section to its kind of notice. A constant is for the rows that have a use for it, and leaves the others. */
function fit(section: Section, use: SectionUse): void {
  const entries = entriesOf(section);
  for (let i = entries.length - 1; i >= 0; i--) {
    if ((entries[i]!.cell === undefined || entries[i]!.isSpare) && use.byKeyId[entries[i]!.id]?.excluded)
      entries.splice(i, 1);
  }
  for (const childUse of use.children) {
    const { kind } = childUse;
    let found = false;
    for (let i = section.children.length - 1; i >= 0; i--) {
      const child = section.children[i]!;
      if (child.kind !== kind) continue;
      fit(withOwnPoint(child), childUse);
      if (childUse.excluded && child.entries.length + child.children.length === 0) section.children.splice(i, 1);
      else found = true;
    }
    // With the section there, its missing items are named one by one.
    if (found || use.excluded || obligationOf(childUse) !== 'mandatory') continue;
    const added = sectionAt(kind, section.line, section.cell);
    section.children.push(added);
    fit(added, childUse);
  }
  const geoType = use.byKeyId[GEO_TYPE];
  if (!geoType || obligationOf(geoType) !== 'mandatory') return;
  const shown = geoTypeOf(section);
  const fitting = shown === 'POINT' && !geoType.codes.includes(shown) ? 'CIRCLE' : shown;
  addCode(section, 't_geo_type', geoType.codes.length === 1 ? geoType.codes[0] : fitting, 'derived.from-place');
}

/** What follows from a notice's type, before any of its values are weighed. */
export function deriveHeader(notice: Section, forced: Edition | undefined): void {
  addCode(notice, 't_action', 'ADD', 'derived.default');
  const { type, action, edition } = readProfile(notice, forced);
  if (!type || !action) return;
  const classes = traitsOf(type)!.stationClasses;
  if (!isRemoval(action) && classes.length === 1) addCode(notice, 't_stn_cls', classes[0], 'derived.from-type');
  deriveProvision(notice, type, edition);
  fit(notice, layoutOf({ type, action, edition }).NOTICE);
}
