import { GHZ } from '../../base/frequency.ts';
import { angleBetween, pathBetween, RADIANS, radioHorizonKm, roughPathBetween } from '../../base/geodesy.ts';
import { formatDecimal } from '../../base/number.ts';
import type { Context } from '../context.ts';
import { formatAzimuth } from '../derive.ts';
import { hasCode, isPointReceiver, numberOf, type Part, positionOf } from '../part.ts';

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

/** Both ends of each path: their places, the beam between them and the horizon. */
export function checkPaths(c: Context, antenna: Part): void {
  const site = c.position;
  if (!site || c.notice.misplaced) return;
  const rotates = antenna.parts.some(({ kind }) => kind === 'ROTATIONAL');
  for (const receiver of antenna.parts) {
    const end = isPointReceiver(receiver) && !receiver.misplaced && positionOf(receiver);
    if (!end) continue;
    const isPlatform = hasCode(c.notice.t_nat_srv, 'HP');
    if (end.lon === site.lon && end.lat === site.lat) {
      if (!isPlatform) c.report('same-place', receiver.t_long!);
      continue;
    }
    const rough = roughPathBetween(site, end);
    if (rough.km > 200 && c.frequency > GHZ && !isPlatform && !hasCode(c.notice.t_nat_srv, 'ST')) {
      const height = (c.notice.t_site_alt?.number ?? NEAR_END_METRES) + (antenna.t_hgt_agl?.number ?? 0);
      const horizon = radioHorizonKm(height) + radioHorizonKm(FAR_END_METRES);
      if (rough.km > horizon) {
        c.report('beyond-horizon', receiver.t_long!, () => ({
          km: Math.round(pathBetween(site, end).km),
          horizon: Math.round(horizon),
        }));
        continue;
      }
    }

    const { t_azm_max_e } = antenna;
    const halfBeam = numberOf(antenna.t_bmwdth) / 2 + AIMING_DEGREES;
    // The sphere is good to 0.3° on all but the longest paths, and far quicker than the geodesic.
    if (!t_azm_max_e || !(angleBetween(t_azm_max_e.number, rough.azimuth) + (rough.km < 5000 ? 0.3 : 180) > halfBeam))
      continue;
    if (antenna.t_ant_dir?.text !== 'D' || rotates) continue;
    const path = pathBetween(site, end);
    const miss = angleBetween(t_azm_max_e.number, path.azimuth);
    if (miss > halfBeam + Math.atan(roundingKm(c.notice, receiver) / path.km) / RADIANS) {
      c.report('azimuth-mismatch', t_azm_max_e, () => ({
        azimuth: formatAzimuth(path.azimuth),
        km: formatDecimal(path.km, 1),
        miss: formatDecimal(miss, 1),
        beamwidth: antenna.t_bmwdth?.text,
      }));
    }
  }
}
