import type { Section } from '../notice/format/tree.ts';
import { entryIn } from './cell-entry.ts';
import { sectionAt } from './draft.ts';

// A sheet gives a MULTIPOINT as one receiver row for each point.

export const isMultipoint = (section: Section): boolean =>
  section.kind === 'RX_STATION' && entryIn(section, 't_geo_type')?.value === 'MULTIPOINT';

/** Moves such a row's coordinates into a POINT. Its name and area stay behind, for a POINT has no place for them. */
export function withOwnPoint(section: Section): Section {
  if (!isMultipoint(section) || !(entryIn(section, 't_long') ?? entryIn(section, 't_lat'))) return section;
  const point = sectionAt('POINT', section.line, section.cell);
  for (const entry of section.entries.splice(0)) {
    if (entry.key === 't_long' || entry.key === 't_lat') point.entries.push(entry);
    else if (entry.key !== 't_site_name' && entry.key !== 't_ctry') section.entries.push(entry);
  }
  section.children.push(point);
  return section;
}

/** Gathers an antenna's MULTIPOINT receivers into the first. */
export function joinPoints(antenna: Section): void {
  const first = antenna.children.find(isMultipoint);
  if (!first) return;
  for (const child of antenna.children.splice(0)) {
    if (child === first || !isMultipoint(child)) {
      antenna.children.push(child);
      continue;
    }
    for (const point of child.children) first.children.push(point);
    // A value that differs is kept too, so that it is reported as given twice.
    for (const entry of child.entries)
      if (!first.entries.some(({ key, value }) => key === entry.key && value === entry.value))
        first.entries.push(entry);
  }
}
