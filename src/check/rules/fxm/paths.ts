import type { Position } from '../../../base/coordinate.ts';
import { GHZ } from '../../../base/frequency.ts';
import {
  angleBetween,
  type Path,
  pathBetween,
  RADIANS,
  radioHorizonKm,
  roughPathBetween,
} from '../../../base/geodesy.ts';
import { formatDecimal } from '../../../base/number.ts';
import { numberOf, positionOf } from '../../../notice/facts.ts';
import type { Context } from '../../context.ts';
import { formatAzimuth } from '../../derived-fix.ts';
import { hasCode, isPointReceiver, type Part } from '../../reading/part.ts';
import { type Rule, workedOutOnce } from '../../rule.ts';

/** How far rounding can move both ends of a path together, when they are given to the second or to the minute. */
function roundingKm(...ends: Part[]): number {
  return ends.every((end) => end.t_long?.text?.length === 8 && end.t_lat?.text?.length === 7) ? 0.045 : 2.6;
}

/** Azimuths are often notified in whole degrees, and antennas are set by hand. */
const AIMING_DEGREES = 1;

/** The far end's height is not in a notice, so it is taken to stand on a high mountain. */
const FAR_END_METRES = 3000;

/** For a site whose altitude is not given. */
const NEAR_END_METRES = 1000;

/** From a notice's site to one of its receivers. */
interface Hop {
  readonly receiver: Part;
  readonly site: Position;
  readonly end: Position;
  readonly isSamePlace: boolean;
  /** On the sphere, which is good to 0.3° on all but the longest paths, and far quicker than the geodesic. */
  readonly rough: Path;
  /** How far the antenna can see, if the receiver lies beyond that. */
  readonly exceededHorizonKm: number | undefined;
}

function exceededHorizon(c: Context, antenna: Part, km: number): number | undefined {
  const { t_nat_srv, t_site_alt } = c.notice;
  if (!(km > 200 && c.frequency > GHZ) || hasCode(t_nat_srv, 'HP') || hasCode(t_nat_srv, 'ST')) return undefined;
  const height = (t_site_alt?.number ?? NEAR_END_METRES) + (antenna.t_hgt_agl?.number ?? 0);
  const horizon = radioHorizonKm(height) + radioHorizonKm(FAR_END_METRES);
  return km > horizon ? horizon : undefined;
}

const hopsOf = workedOutOnce((c, antenna: Part) => {
  const hops: Hop[] = [];
  const site = c.position;
  if (!site || c.notice.misplaced) return hops;
  for (const receiver of antenna.parts) {
    const end = isPointReceiver(receiver) && !receiver.misplaced && positionOf(receiver);
    if (!end) continue;
    const isSamePlace = end.lon === site.lon && end.lat === site.lat;
    const rough = roughPathBetween(site, end);
    hops.push({ receiver, site, end, isSamePlace, rough, exceededHorizonKm: exceededHorizon(c, antenna, rough.km) });
  }
  return hops;
});

export const PATH_RULES: readonly Rule[] = [
  {
    id: 'azimuth-mismatch',
    category: 'examination',
    phase: 'plausibility',
    severity: 'warning',
    clause: '2.51',
    example: { notice: 't11-link', good: 't_azm_max_e=36.9', bad: 't_azm_max_e=216.9' },
    check(c, antenna) {
      const { t_azm_max_e, t_bmwdth } = antenna;
      if (!t_azm_max_e || antenna.t_ant_dir?.text !== 'D') return;
      const halfBeam = numberOf(t_bmwdth) / 2 + AIMING_DEGREES;
      for (const { receiver, site, end, isSamePlace, rough, exceededHorizonKm } of hopsOf(c, antenna)) {
        const mayMiss = angleBetween(t_azm_max_e.number, rough.azimuth) + (rough.km < 5000 ? 0.3 : 180) > halfBeam;
        if (!mayMiss || isSamePlace || exceededHorizonKm !== undefined) continue;
        if (antenna.parts.some(({ kind }) => kind === 'ROTATIONAL')) return;
        const path = pathBetween(site, end);
        const miss = angleBetween(t_azm_max_e.number, path.azimuth);
        if (!(miss > halfBeam + Math.atan(roundingKm(c.notice, receiver) / path.km) / RADIANS)) continue;
        c.report('azimuth-mismatch', t_azm_max_e, () => ({
          azimuth: formatAzimuth(path.azimuth),
          km: formatDecimal(path.km, 1),
          miss: formatDecimal(miss, 1),
          beamwidth: t_bmwdth?.text,
        }));
      }
    },
  },
  {
    id: 'same-place',
    category: 'examination',
    phase: 'plausibility',
    severity: 'warning',
    clause: '2.27',
    example: { notice: 't11-hf', good: 't_long=-0074258\nt_lat=+384619', bad: 't_long=-0075432\nt_lat=+383417' },
    check(c, antenna) {
      // A platform hovers above its ground station.
      for (const { receiver, isSamePlace } of hopsOf(c, antenna))
        if (isSamePlace && !hasCode(c.notice.t_nat_srv, 'HP')) c.report('same-place', receiver.t_long!);
    },
  },
  {
    id: 'beyond-horizon',
    category: 'examination',
    phase: 'plausibility',
    severity: 'warning',
    clause: '2.27',
    example: { notice: 't11-link', good: 't_lat=+384619', bad: 't_lat=+414619' },
    check(c, antenna) {
      for (const { receiver, site, end, exceededHorizonKm } of hopsOf(c, antenna)) {
        if (exceededHorizonKm === undefined) continue;
        c.report('beyond-horizon', receiver.t_long!, () => ({
          km: Math.round(pathBetween(site, end).km),
          horizon: Math.round(exceededHorizonKm),
        }));
      }
    },
  },
];
