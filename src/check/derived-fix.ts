import { isSingleSideband } from '../base/emission.ts';
import { formatMegahertz } from '../base/frequency.ts';
import { pathBetween } from '../base/geodesy.ts';
import { formatDecimal } from '../base/number.ts';
import { positionOf } from '../notice/facts.ts';
import type { Key } from '../notice/keys.ts';
import { isOfHorizon } from '../notice/sections.ts';
import type { Context } from './context.ts';
import type { Fix } from './finding.ts';
import { isPointReceiver, type Part } from './reading/part.ts';

/** Nearer than this, coordinates in whole seconds say too little about a direction. */
const SHORTEST_PATH_KM = 0.1;

export function formatAzimuth(degrees: number): string {
  return formatDecimal((Math.round(degrees * 10) % 3600) / 10, 1);
}

/** An unsafe fix for a missing item that the rest of the notice points to. */
export function derivedValue(c: Context, part: Part, key: Key): Fix | undefined {
  if (
    key === 't_freq_carr' &&
    isSingleSideband(c.notice.t_emi_cls?.text ?? '') &&
    c.emission.from > 0 &&
    c.bandwidth > 0
  ) {
    // It takes the emission to be the upper sideband, as it nearly always is in these services.
    return { kind: 'derive-carrier', value: formatMegahertz(Math.round(c.emission.from)) };
  }
  const [only, other] = part.parts.filter(({ kind }) => !isOfHorizon(kind));
  if (key !== 't_azm_max_e' || !c.position || !only || other || !isPointReceiver(only)) return undefined;
  const receiver = positionOf(only);
  const path = receiver && pathBetween(c.position, receiver);
  return path && path.km >= SHORTEST_PATH_KM
    ? { kind: 'derive-azimuth', value: formatAzimuth(path.azimuth) }
    : undefined;
}
