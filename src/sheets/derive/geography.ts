import type { Position } from '../../base/coordinate.ts';
import { elevationAngle, pathBetween } from '../../base/geodesy.ts';
import { formatDecimal, parseDecimal } from '../../base/number.ts';
import { formatAzimuth } from '../../check/derived-fix.ts';
import type { Section } from '../../notice/format/tree.ts';
import { traitsOf } from '../../notice/types.ts';
import type { Reference } from '../../reference/reference.ts';
import { type CellEntry, derivedEntry, entryIn, locate, placeOfCell } from '../cell-entry.ts';
import { type Draft, remark } from '../draft.ts';
import { addCode } from './header.ts';

/** A site as its row gives it, before its coordinates are rounded to the second. */
function exactPosition(section: Section): Position | undefined {
  const [lon = Number.NaN, lat = Number.NaN] = [entryIn(section, 't_long')?.exact, entryIn(section, 't_lat')?.exact];
  return Number.isNaN(lon + lat) ? undefined : { lon: lon / 3600, lat: lat / 3600 };
}

function deriveArea(site: Section, position: Position | undefined, { map }: Reference): void {
  if (!position || entryIn(site, 't_ctry')) return;
  const symbol = map.symbolAt(position);
  if (symbol && !map.isOffshore(position)) addCode(site, 't_ctry', symbol, 'derived.map');
}

const numberIn = (entry: CellEntry | undefined) => (entry && !entry.failed ? parseDecimal(entry.value) : Number.NaN);

function derivePointing(draft: Draft, antenna: Section, from: Position, to: Position, cell: string | undefined): void {
  const wantsAzimuth = entryIn(antenna, 't_ant_dir')?.value === 'D' && !entryIn(antenna, 't_azm_max_e');
  const far =
    draft.farEnd?.length === 2 && !entryIn(antenna, 't_elev')
      ? numberIn(draft.farEnd[0]) + numberIn(draft.farEnd[1])
      : Number.NaN;
  const rise = far - numberIn(entryIn(draft.notice, 't_site_alt')) - numberIn(entryIn(antenna, 't_hgt_agl'));
  if (!wantsAzimuth && Number.isNaN(rise)) return;
  const { azimuth, km } = pathBetween(from, to);
  if (wantsAzimuth) antenna.entries.push(derivedEntry('t_azm_max_e', formatAzimuth(azimuth), 'derived.ends', cell));
  if (!Number.isNaN(rise))
    antenna.entries.push(derivedEntry('t_elev', formatDecimal(elevationAngle(km, rise), 1), 'derived.heights', cell));
}

/** Areas from the map, and the pointing of an antenna that has one receiver. */
export function deriveGeography(draft: Draft, reference: Reference, allowsSamePlace: boolean): void {
  const { notice } = draft;
  const site = exactPosition(notice);
  if (traitsOf(entryIn(notice, 't_notice_type')?.value)?.place === 'site') deriveArea(notice, site, reference);
  for (const antenna of notice.children) {
    for (const receiver of antenna.children) {
      if (receiver.kind !== 'RX_STATION' || entryIn(receiver, 't_geo_type')?.value !== 'POINT') continue;
      const end = exactPosition(receiver);
      deriveArea(receiver, end, reference);
      if (!site || !end) continue;
      const { value, cell } = entryIn(receiver, 't_long')!;
      const isSamePlace =
        value === entryIn(notice, 't_long')!.value &&
        entryIn(receiver, 't_lat')!.value === entryIn(notice, 't_lat')!.value;
      if (!isSamePlace && antenna.children.length === 1) derivePointing(draft, antenna, site, end, cell);
      // A platform hovers above its ground station.
      if (
        isSamePlace &&
        !allowsSamePlace &&
        !notice.entries.some(({ key, value }) => key === 't_nat_srv' && value === 'HP')
      )
        remark(draft, {
          id: 'row-conflict.same-place',
          key: 't_long',
          place: placeOfCell(locate(cell ?? receiver.cell ?? 'A', receiver.line)),
        });
    }
  }
}
