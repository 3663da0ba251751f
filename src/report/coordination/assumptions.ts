import { type Phrase, phrase } from '../../messages/phrase.ts';
import type { Check } from '../../studies/coordination/checks.ts';
import { isWorstCase, LOWEST_ANTENNA, SHORTEST_KM } from '../../studies/coordination/radiator.ts';
import type { NoticeOutcome } from '../../studies/coordination/study.ts';
import { patternName } from '../../studies/gain.ts';

/** Beyond this, a notice and the terrain disagree about a site's altitude. */
const ALTITUDE_DOUBT = 30;
export const DIPOLE_DBI = 2.15;

function ofDistance({ trigger, radiator, verdict }: Check): (Phrase | false)[] {
  return [
    radiator.transmitter.isMobile && phrase('coordination.mobiles-distance'),
    verdict === 'not-ruled-out' && phrase('coordination.high-antenna', { metres: trigger.above! }),
  ];
}

function ofField({ radiator, point, propagation }: Check, { station, sea }: NoticeOutcome): (Phrase | false)[] {
  const { method, field, sureMargin } = propagation!;
  const { transmitter, groundByTerrain = Number.NaN } = radiator;
  const { altitude, height } = transmitter;
  const isP1546 = method === 'P.1546-6';
  return [
    phrase('coordination.antenna', {
      pattern: patternName(transmitter, station.frequency, 'peak').replace('.', ''),
      erp: field.eirpDbw - DIPOLE_DBI,
    }),
    phrase(`coordination.basis-${field.basis}`, { method, metres: field.height }),
    isWorstCase(field) && sureMargin < 0 && phrase('coordination.sure-excess', { db: -sureMargin }),
    !isP1546 && field.basis !== 'terrain' && phrase('coordination.high-border'),
    isP1546 && field.crossesSea && phrase('coordination.sea', { sea }),
    Math.abs(altitude - groundByTerrain) > ALTITUDE_DOUBT &&
      phrase('assumed.higher-altitude', { end: 'tx', altitude, ground: Math.round(groundByTerrain) }),
    field.bridgedVoids > 0 && phrase('assumed.voids', { count: field.bridgedVoids }),
    height < LOWEST_ANTENNA && phrase('coordination.low-antenna', { metres: LOWEST_ANTENNA }),
    point.km - transmitter.radiusKm < SHORTEST_KM && phrase('coordination.at-border', { metres: SHORTEST_KM * 1000 }),
    ...transmitter.assumptions,
  ];
}

/** All that a check's result rests on, besides what the study's notes say of every check. */
export function assumptionsOf(check: Check, notice: NoticeOutcome): Phrase[] {
  const { isOwn, isRecalled, source } = check.trigger;
  return [
    phrase('coordination.trigger-from', {
      source,
      whose: isOwn ? 'own' : 'default',
      status: isRecalled ? 'recalled' : 'sourced',
    }),
    ...(check.propagation ? ofField(check, notice) : ofDistance(check)),
  ].filter((one) => one !== false);
}
