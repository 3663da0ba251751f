import { type Axis, describePosition, hasSeconds, type Position } from '../../base/coordinate.ts';
import { type Phrase, phrase } from '../../messages/phrase.ts';
import { sharingObjection } from '../../notice/conditions.ts';
import type { Area } from '../../reference/areas.ts';
import type { Reference } from '../../reference/reference.ts';
import type { Context } from '../context.ts';
import { type Field, isPointReceiver, type Part, positionOf } from '../part.ts';

/** § 2.27: seconds in shared bands, and the map. */
export function checkSites(c: Context): void {
  const { notice } = c;
  const { areas } = c.reference;
  if (c.type !== 'T14') checkSite(c, notice, areas.get(notice.t_ctry?.text));
  for (const part of notice.parts) {
    if (part.kind === 'COAST_STATION') checkSite(c, part, areas.ofAllotment(notice.t_zone_id?.text));
    for (const place of part.parts) if (isPointReceiver(place)) checkSite(c, place, areas.get(place.t_ctry?.text));
  }
}

function checkSeconds(c: Context, field: Field | undefined, axis: Axis): void {
  if (field?.text === undefined || hasSeconds(field.text, axis)) return;
  const severity = sharingObjection(c.sharing);
  if (severity) c.report('coordinate-seconds', field, {}, { severity });
}

function checkSite(c: Context, site: Part, area: Area | undefined): void {
  checkSeconds(c, site.t_long, 'longitude');
  checkSeconds(c, site.t_lat, 'latitude');
  const position = positionOf(site);
  if (!position || !area) return;
  const { map } = c.reference;
  if (map.places(position, area)) return;
  site.misplaced = true;
  if (!map.draws(area) || map.symbolAt(position) === '') {
    c.report('site-outside-area.unchecked', site.t_long!, { area: area.symbol }, { severity: 'info' });
    return;
  }
  const slip = SLIPS.find(({ undo }) => isOnEarth(undo(position)) && map.places(undo(position), area));
  c.report('site-outside-area', slip?.name === 'latitude' ? site.t_lat! : site.t_long!, () => ({
    position: describePosition(position),
    area: `${area.symbol} (${area.name})`,
    where: whereabouts(c.reference, position),
    hint: slip ? phrase('term.slip', { slip: slip.name, position: describePosition(slip.undo(position)) }) : '',
  }));
}

const isOnEarth = ({ lat }: Position) => Math.abs(lat) <= 90;

/** The usual ways in which a right position is written wrong. */
const SLIPS: readonly { name: string; undo(position: Position): Position }[] = [
  { name: 'longitude', undo: ({ lon, lat }) => ({ lon: -lon, lat }) },
  { name: 'latitude', undo: ({ lon, lat }) => ({ lon, lat: -lat }) },
  { name: 'both', undo: ({ lon, lat }) => ({ lon: -lon, lat: -lat }) },
  { name: 'swapped', undo: ({ lon, lat }) => ({ lon: lat, lat: lon }) },
];

const FARTHEST_MEASURED_KM = 300;

function whereabouts({ map, areas }: Reference, position: Position): Phrase {
  const area = areas.get(map.symbolAt(position));
  if (area && !map.isOffshore(position)) return phrase('term.in-area', { area: `${area.symbol} (${area.name})` });
  const km = map.kmFromLand(position, FARTHEST_MEASURED_KM);
  if (!Number.isFinite(km)) return phrase('term.far-at-sea', { km: FARTHEST_MEASURED_KM });
  return km > 0 ? phrase('term.at-sea', { km: Math.ceil(km) }) : phrase('term.unnamed-land');
}
