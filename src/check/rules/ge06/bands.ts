import { type Band, contains, describeBand, MHZ } from '../../../base/frequency.ts';
import type { Severity } from '../../../notice/vocabulary.ts';
import { regionBit } from '../../../reference/tables.ts';
import type { Context } from '../../context.ts';
import type { NoticeRule } from '../../rule.ts';

export const BAND_III: Band = { from: 174 * MHZ, to: 230 * MHZ };
export const BANDS_IV_AND_V: Band = { from: 470 * MHZ, to: 862 * MHZ };

/** A frequency outside the bands of its type is discarded, so that nothing else is said of it. */
export function checkBands(c: Context, bands: readonly Band[], severity?: Severity): void {
  const { t_freq_assgn } = c.notice;
  if (!t_freq_assgn?.text || bands.some((band) => contains(band, c.frequency))) return;
  c.report('outside-bands', t_freq_assgn, { type: c.type, bands: bands.map(describeBand).join(', ') }, { severity });
  t_freq_assgn.discard();
  c.deriveFacts();
}

export const OUTSIDE_BANDS: NoticeRule = {
  id: 'outside-bands',
  category: 'consistency',
  phase: 'header',
  severity: 'error',
  clause: 'GE06',
  example: { notice: 'g12-base', good: 't_freq_assgn=796', bad: 't_freq_assgn=896' },
  check: (c) => checkBands(c, [BAND_III, BANDS_IV_AND_V]),
};

/** Region 1 west of 170° E and north of 40° S, without Mongolia, and Iran. Undefined if it cannot be told. */
function isInPlanningArea({ area, regions, position, notice }: Context): boolean | undefined {
  if (area?.symbol === 'IRN') return true;
  if (regions === 0 || notice.misplaced) return undefined;
  const isBeyond = position !== undefined && (position.lat < -40 || position.lon > 170 || position.lon < -90);
  return (regions & regionBit(1)) !== 0 && area?.symbol !== 'MNG' && !isBeyond;
}

export const OUTSIDE_PLANNING_AREA: NoticeRule = {
  id: 'outside-planning-area',
  category: 'consistency',
  phase: 'assignment',
  severity: 'warning',
  clause: 'GE06',
  example: { notice: 'g14-typical', good: 't_zone_id=POR', bad: 't_zone_id=MNG' },
  check(c) {
    const field = c.notice.t_ctry ?? c.notice.t_zone_id ?? c.notice.t_long;
    if (field && isInPlanningArea(c) === false) c.report('outside-planning-area', field, { type: c.type });
  },
};
