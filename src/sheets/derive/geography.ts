import { describePosition, isOnEarth, type Position, SLIPS } from '../../base/coordinate.ts';
import {
  elevationAngle,
  type Path,
  pathBetween,
  roughPathBetween,
  SHORT_PATH_KM,
  shortPathBetween,
} from '../../base/geodesy.ts';
import { formatDecimal, parseDecimal } from '../../base/number.ts';
import { formatAzimuth } from '../../check/derived-fix.ts';
import { whereabouts } from '../../check/rules/fxm/sites.ts';
import { phrase } from '../../messages/phrase.ts';
import type { Section } from '../../notice/format/tree.ts';
import { isOfHorizon } from '../../notice/sections.ts';
import { traitsOf } from '../../notice/types.ts';
import type { Reference } from '../../reference/reference.ts';
import { type CellEntry, derivedEntry, entryIn, locate, placeOfCell } from '../cell-entry.ts';
import { type Draft, remark } from '../draft.ts';
import { addCode } from './header.ts';

/** A site as its row gives it, before its coordinates are rounded to the second. */
function exactPosition(section: Section): Position | undefined {
  const lon = entryIn(section, 't_long')?.exact ?? Number.NaN;
  const lat = entryIn(section, 't_lat')?.exact ?? Number.NaN;
  return Number.isNaN(lon + lat) ? undefined : { lon: lon / 3600, lat: lat / 3600 };
}

/** The area of a notifier's own that holds a place, or lies within the map's error of it. */
function ownAreaAt(position: Position, administration: string, { map, areas }: Reference): string | undefined {
  const found = areas.get(map.symbolAt(position));
  const own = found?.administration === administration ? found : areas.get(administration);
  return own && map.places(position, own) ? own.symbol : undefined;
}

function slipHome(position: Position, administration: string, reference: Reference) {
  return SLIPS.map(({ name, undo }) => ({ name, right: undo(position) })).find(
    ({ right }) => isOnEarth(right) && ownAreaAt(right, administration, reference),
  );
}

/** An area that is derived from a position cannot confirm it, so only the notifier's own are taken for its sites. */
function deriveArea(
  draft: Draft,
  site: Section,
  position: Position | undefined,
  reference: Reference,
  near?: Position,
): void {
  if (!position || entryIn(site, 't_ctry')) return;
  const { map, areas } = reference;
  const administration = draft.head?.value('t_adm') ?? '';
  const found = map.isOffshore(position) ? undefined : map.symbolAt(position) || undefined;
  const isOwn = !areas.get(administration) || areas.get(found)?.administration === administration;
  const symbol = isOwn || site !== draft.notice ? found : ownAreaAt(position, administration, reference);
  addCode(site, 't_ctry', symbol, 'derived.map');
  if (isOwn || (symbol && site === draft.notice)) return;
  const slip = slipHome(position, administration, reference);
  // A link may cross a border, but hardly to where a lost sign would put its far end.
  const isCloser = slip && near && roughPathBetween(near, slip.right).km < roughPathBetween(near, position).km;
  if (site === draft.notice ? !found && !slip : !isCloser) return;
  const key = slip?.name === 'latitude' ? 't_lat' : 't_long';
  remark(draft, {
    id: 'ambiguous-cell.abroad',
    key,
    severity: site === draft.notice ? undefined : 'warning',
    place: placeOfCell(locate(entryIn(site, key)!.cell ?? site.cell ?? 'A', site.line)),
    args: {
      position: describePosition(position),
      administration,
      where: whereabouts(reference, position),
      hint: slip ? phrase('term.slip', { slip: slip.name, position: describePosition(slip.right) }) : '',
    },
  });
}

const numberIn = (entry: CellEntry | undefined) => (entry && !entry.failed ? parseDecimal(entry.value) : Number.NaN);

const mayRoundEitherWay = (degrees: number) => Math.abs((Math.abs(degrees * 10) % 1) - 0.5) < 0.005;

/** Its angles, to a tenth of a degree, are those of the geodesic. */
function pathForPointing(from: Position, to: Position, rise: number): Path {
  const path = shortPathBetween(from, to);
  const isShort = path.km > SHORT_PATH_KM.from && path.km < SHORT_PATH_KM.to;
  const isSure = isShort && !mayRoundEitherWay(path.azimuth) && !mayRoundEitherWay(elevationAngle(path.km, rise));
  return isSure ? path : pathBetween(from, to);
}

function derivePointing(draft: Draft, antenna: Section, from: Position, to: Position, cell: string | undefined): void {
  const wantsAzimuth = entryIn(antenna, 't_ant_dir')?.value === 'D' && !entryIn(antenna, 't_azm_max_e');
  const far =
    draft.farEnd?.length === 2 && !entryIn(antenna, 't_elev')
      ? numberIn(draft.farEnd[0]) + numberIn(draft.farEnd[1])
      : Number.NaN;
  const rise = far - numberIn(entryIn(draft.notice, 't_site_alt')) - numberIn(entryIn(antenna, 't_hgt_agl'));
  if (!wantsAzimuth && Number.isNaN(rise)) return;
  const { azimuth, km } = pathForPointing(from, to, rise);
  if (wantsAzimuth) antenna.entries.push(derivedEntry('t_azm_max_e', formatAzimuth(azimuth), 'derived.ends', cell));
  if (!Number.isNaN(rise))
    antenna.entries.push(derivedEntry('t_elev', formatDecimal(elevationAngle(km, rise), 1), 'derived.heights', cell));
}

/** Areas from the map, and the pointing of an antenna that has one receiver. */
export function deriveGeography(draft: Draft, reference: Reference, allowsSamePlace: boolean): void {
  const { notice } = draft;
  const site = exactPosition(notice);
  if (traitsOf(entryIn(notice, 't_notice_type')?.value)?.place === 'site') deriveArea(draft, notice, site, reference);
  for (const antenna of notice.children) {
    for (const receiver of antenna.children) {
      if (receiver.kind !== 'RX_STATION' || entryIn(receiver, 't_geo_type')?.value !== 'POINT') continue;
      const end = exactPosition(receiver);
      deriveArea(draft, receiver, end, reference, site);
      if (!site || !end) continue;
      const { value, cell } = entryIn(receiver, 't_long')!;
      const isSamePlace =
        value === entryIn(notice, 't_long')!.value &&
        entryIn(receiver, 't_lat')!.value === entryIn(notice, 't_lat')!.value;
      if (!isSamePlace && antenna.children.every((child) => child === receiver || isOfHorizon(child.kind)))
        derivePointing(draft, antenna, site, end, cell);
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
