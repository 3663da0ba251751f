import { KHZ, MHZ } from '../../base/frequency.ts';
import { pathBetween } from '../../base/geodesy.ts';
import { groupBy } from '../../base/lists.ts';
import type { Translate } from '../../messages/translate.ts';
import { type Areas, nameOfArea } from '../../reference/areas.ts';
import type { Check } from '../../studies/coordination/checks.ts';
import type { NeighbourOutcome, NoticeOutcome } from '../../studies/coordination/study.ts';
import { UNITS } from '../../studies/coordination/trigger.ts';
import type { Verdict } from '../../studies/verdict.ts';
import { assumptionsOf, DIPOLE_DBI } from './assumptions.ts';
import type { CoordinatedNotice, CoordinationReport, ReportedCheck, ReportedNeighbour } from './shapes.ts';

export const mustAsk = ({ verdict }: { verdict: Verdict }): boolean =>
  verdict === 'exceeds' || verdict === 'not-ruled-out';

const rounded = (value: number, decimals = 2) => Number(value.toFixed(decimals)) || 0;
/** Rounding must not carry a margin across 0, or a power over the one that clears. */
const roundedDown = (value: number, decimals = 2) => Math.floor(value * 10 ** decimals + 1e-9) / 10 ** decimals;
const orNull = (value: number) => (Number.isFinite(value) ? value : null);

function reportedCheck({
  trigger,
  radiator,
  verdict,
  threshold,
  value,
  margin,
  point,
  propagation,
}: Check): ReportedCheck {
  const { source, condition, quantity } = trigger;
  const ofField = (figure: number) => (propagation ? figure : null);
  const { km, azimuth } = pathBetween(radiator.transmitter.position, point);
  return {
    verdict,
    marginDb: ofField(roundedDown(margin)),
    marginKm: propagation ? null : roundedDown(margin),
    trigger: {
      source,
      condition,
      quantity,
      value: trigger.value,
      threshold: rounded(threshold),
      unit: UNITS[quantity],
      kmBeyondBorder: ofField(trigger.kmBeyondBorder),
      rxHeightM: ofField(trigger.rxHeight),
      timePercent: ofField(trigger.timePercent),
      locationPercent: ofField(trigger.locationPercent),
      isDefault: !trigger.isOwn,
      unverified: trigger.isRecalled,
    },
    value: rounded(value),
    worstPoint: {
      lat: rounded(point.lat, 5),
      lon: rounded(point.lon, 5),
      distanceKm: rounded(km),
      azimuth: rounded(azimuth, 1),
    },
    method: propagation?.method ?? null,
  };
}

const NO_CHECK = { marginDb: null, marginKm: null, trigger: null, value: null, worstPoint: null, method: null };

const greatestErp = ({ station }: NoticeOutcome) =>
  Math.max(...station.transmitters.map(({ eirpDbw }) => eirpDbw)) - DIPOLE_DBI;

function reportedNeighbour(
  outcome: NeighbourOutcome,
  notice: NoticeOutcome,
  areas: Areas,
  t: Translate,
): ReportedNeighbour {
  const { adm, verdict, checks, gap } = outcome;
  const [deciding] = checks;
  const broken = checks.filter(mustAsk);
  const powerHelps = !gap && broken.length > 0 && broken.every(({ propagation }) => propagation);
  const { verdict: _, ...figures } = deciding ? reportedCheck(deciding) : { verdict, ...NO_CHECK };
  const assumptions = [...(deciding ? assumptionsOf(deciding, notice) : []), ...outcome.remarks];
  return {
    adm,
    name: areas.get(adm) ? nameOfArea(areas.get(adm)!, t.language) : t('coordination.unknown-area'),
    verdict,
    ...figures,
    reductionDb: powerHelps ? -roundedDown(deciding!.margin, 1) : null,
    clearingErpDbw: powerHelps ? roundedDown(greatestErp(notice) + deciding!.margin, 1) : null,
    reason: gap ? t(gap) : null,
    missingTiles: [...new Set(broken.flatMap(({ missingTiles }) => missingTiles))].sort(),
    assumptions: [...new Set(assumptions.map((one) => t(one)))],
    checks: checks.map(reportedCheck),
    brokenLimits: outcome.brokenLimits.map(reportedCheck),
  };
}

export function reportedNotice(outcome: NoticeOutcome, place: number, areas: Areas, t: Translate): CoordinatedNotice {
  const { station, position, verdict, gap } = outcome;
  const administrations = outcome.neighbours.map((neighbour) => reportedNeighbour(neighbour, outcome, areas, t));
  const clearing = administrations
    .filter((one) => one.verdict !== 'clear')
    .map((one) => one.clearingErpDbw ?? Number.NaN);
  return {
    notice: place,
    adm: station.adm,
    reference: station.reference,
    type: station.type,
    site: station.site ?? null,
    position: position ? { lat: rounded(position.lat, 5), lon: rounded(position.lon, 5) } : null,
    frequencyMhz: orNull(station.frequency / MHZ),
    bandwidthKhz: orNull(station.bandwidth / KHZ),
    erpDbw: station.transmitters.length > 0 ? rounded(greatestErp(outcome)) : null,
    verdict,
    reason: gap ? t(gap) : null,
    clearingErpDbw: gap ? null : orNull(Math.min(...clearing)),
    administrations,
    warnings: outcome.remarks.map((one) => t(one)),
  };
}

export function coordinationReport(
  notices: CoordinatedNotice[],
  warnings: string[],
  notes: string[],
): CoordinationReport {
  const asked = notices.flatMap((notice) =>
    notice.administrations.filter(mustAsk).map((neighbour) => ({ notice, neighbour })),
  );
  const toAsk = [...groupBy(asked, ({ notice, neighbour }) => `${notice.adm} ${neighbour.adm}`)]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([, group]) => {
      const { notice, neighbour } = group[0]!;
      return {
        from: notice.adm,
        adm: neighbour.adm,
        name: neighbour.name,
        notices: group.map((one) => one.notice.notice),
      };
    });
  const missingTiles = [...new Set(asked.flatMap(({ neighbour }) => neighbour.missingTiles))].sort();
  return { notices, toAsk, missingTiles, warnings, notes };
}
