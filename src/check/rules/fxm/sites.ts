import { describePosition, hasSeconds, isOnEarth, type Position, SLIPS } from '../../../base/coordinate.ts';
import { roughPathBetween } from '../../../base/geodesy.ts';
import { type Phrase, phrase } from '../../../messages/phrase.ts';
import { NOT_SHARED, positionOf, SHARED_BY_TABLE } from '../../../notice/facts.ts';
import { type Area, areaName } from '../../../reference/areas.ts';
import type { Reference } from '../../../reference/reference.ts';
import { TOLERANCE_KM } from '../../../reference/world-map.ts';
import { withSharingBasis } from '../../band-phrases.ts';
import type { Context } from '../../context.ts';
import { type Field, isPointReceiver, type Part } from '../../reading/part.ts';
import type { Rule } from '../../rule.ts';

/** The places that are one station each, and not an area. */
function forEachSite(c: Context, visit: (c: Context, site: Part) => void): void {
  const { notice } = c;
  if (c.traits?.place !== 'area') visit(c, notice);
  for (const part of notice.parts) {
    if (part.kind === 'COAST_STATION') visit(c, part);
    for (const place of part.parts) if (isPointReceiver(place)) visit(c, place);
  }
}

function checkSeconds(c: Context, { t_long, t_lat }: Part): void {
  const report = (field: Field) => {
    if (c.sharing === SHARED_BY_TABLE) return c.report('coordinate-seconds', field);
    const why = withSharingBasis(phrase('when.shared'), c.band);
    c.report('coordinate-seconds.doubtful', field, { why }, { severity: 'warning' });
  };
  if (t_long?.text && !hasSeconds(t_long.text, 'longitude')) report(t_long);
  if (t_lat?.text && !hasSeconds(t_lat.text, 'latitude')) report(t_lat);
}

const FARTHEST_MEASURED_KM = 300;

const areaPhrase = (area: Area) => phrase('term.area', { symbol: area.symbol, name: areaName(area) });

export function whereabouts({ map, areas }: Reference, position: Position): Phrase {
  const area = areas.get(map.symbolAt(position));
  if (area && !map.isOffshore(position)) return phrase('term.in-area', { area: areaPhrase(area) });
  const km = map.kmFromLand(position, FARTHEST_MEASURED_KM);
  if (!Number.isFinite(km)) return phrase('term.far-at-sea', { km: FARTHEST_MEASURED_KM });
  return km > 0 ? phrase('term.at-sea', { km: Math.ceil(km) }) : phrase('term.unnamed-land');
}

function checkOnMap(c: Context, site: Part): void {
  const { areas } = c.reference;
  const area =
    site.kind === 'COAST_STATION' ? areas.ofAllotment(c.notice.t_zone_id?.text) : areas.get(site.t_ctry?.text);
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
    area: areaPhrase(area),
    where: whereabouts(c.reference, position),
    hint: slip ? phrase('term.slip', { slip: slip.name, position: describePosition(slip.undo(position)) }) : '',
  }));
}

function checkNotifier(c: Context): void {
  const { administration, notice, reference } = c;
  const owner = reference.areas.get(notice.t_ctry?.text)?.administration;
  if (owner && administration && owner !== administration && reference.areas.get(administration)?.withdrawn === false)
    c.report('foreign-area', notice.t_ctry!, { owner, administration });
}

/** No station above 30 MHz reaches this far beyond the edge of its area, not even to an aircraft. */
const FARTHEST_AREA_KM = 1000;

function checkServiceArea(c: Context, antenna: Part): void {
  const site = c.notice.misplaced ? undefined : c.position;
  for (const area of site ? antenna.parts : []) {
    if (isPointReceiver(area) || area.kind === 'ROTATIONAL') continue;
    const places = area.parts.length > 0 ? area.parts : [area];
    const radius = area.t_radius?.number || 0;
    let nearest: { km: number; place: Part; position: Position } | undefined;
    for (const place of places) {
      const position = positionOf(place);
      if (!position) continue;
      const km = position.lon === site!.lon && position.lat === site!.lat ? 0 : roughPathBetween(site!, position).km;
      if (!nearest || km < nearest.km) nearest = { km, place, position };
    }
    if (!nearest || nearest.km <= radius + TOLERANCE_KM) continue;
    const { km, place, position } = nearest;
    const slip = SLIPS.find(({ undo }) => isOnEarth(undo(position)) && roughPathBetween(site!, undo(position)).km < 1);
    if (!slip && !(c.frequency > 30e6 && km - radius > FARTHEST_AREA_KM)) continue;
    c.report('distant-area', slip?.name === 'latitude' ? place.t_lat! : place.t_long!, () => ({
      km: Math.round(km - radius),
      hint: slip ? phrase('term.slip', { slip: slip.name, position: describePosition(slip.undo(position)) }) : '',
    }));
  }
}

export const SITE_RULES: readonly Rule[] = [
  {
    id: 'coordinate-seconds',
    category: 'consistency',
    phase: 'assignment',
    severity: 'error',
    clause: '2.27',
    example: { notice: 't11-link', good: 't_lat=+383417', bad: 't_lat=+3834' },
    check(c) {
      if (c.sharing !== NOT_SHARED) forEachSite(c, checkSeconds);
    },
  },
  {
    id: 'site-outside-area',
    category: 'consistency',
    phase: 'assignment',
    severity: 'warning',
    clause: '2.27',
    example: { notice: 't12-base', good: 't_long=-0075432', bad: 't_long=+0075432' },
    check: (c) => forEachSite(c, checkOnMap),
  },
  {
    id: 'foreign-area',
    category: 'consistency',
    phase: 'assignment',
    severity: 'warning',
    clause: '2.26',
    example: {
      notice: 't12-base',
      changes: { t_long: '-0070400', t_lat: '+385200' },
      good: 't_ctry=POR',
      bad: 't_ctry=E',
    },
    // An area that does not hold the site has a finding already.
    check: (c) => void (c.notice.misplaced || checkNotifier(c)),
  },
  {
    id: 'distant-area',
    category: 'examination',
    phase: 'plausibility',
    severity: 'warning',
    clause: '2.27',
    example: {
      notice: 't12-base',
      good: 't_geo_type=CIRCLE\nt_long=-0075432',
      bad: 't_geo_type=CIRCLE\nt_long=+0075432',
    },
    check: checkServiceArea,
  },
];
