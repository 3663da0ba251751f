import { describeBand } from '../../../base/frequency.ts';
import { phrase } from '../../../messages/phrase.ts';
import type { Severity } from '../../../notice/vocabulary.ts';
import { PRIMARY, SECONDARY } from '../../../reference/allocations.ts';
import { REGIONS, regionBit } from '../../../reference/tables.ts';
import type { Context } from '../../context.ts';
import type { Rule } from '../../rule.ts';

function reportAllocation(c: Context, id: 'not-allocated' | 'secondary-allocation', severity: Severity): void {
  const { t_freq_assgn, t_stn_cls } = c.notice;
  const stationClass = t_stn_cls?.text;
  if (!t_freq_assgn || !stationClass) return;
  const args = () => ({
    emission: describeBand(c.emission),
    stationClass,
    service: phrase('term.service', {
      service: c.reference.allocations.serviceOf(stationClass).replace(/\W+/g, '_').replace(/_$/, ''),
    }),
    regions: REGIONS.filter((region) => c.regions & regionBit(region)).join(', '),
  });
  c.report(id, t_freq_assgn, args, { severity });
}

/** Article 5. */
export const ALLOCATION_RULES: readonly Rule[] = [
  {
    id: 'not-allocated',
    category: 'examination',
    phase: 'assignment',
    severity: 'warning',
    clause: 'RR 5',
    example: { notice: 't12-base', good: 't_freq_assgn=168.45', bad: 't_freq_assgn=121.5' },
    check(c) {
      if (c.allocation === PRIMARY || c.allocation === SECONDARY) return;
      // A request for agreement under No. 9.21 rests on a footnote, and we have few of those.
      reportAllocation(c, 'not-allocated', c.notice.t_fragment?.text === 'Req_agrt' ? 'info' : 'warning');
    },
  },
  {
    id: 'secondary-allocation',
    category: 'examination',
    phase: 'assignment',
    severity: 'info',
    clause: 'RR 5.28',
    example: { notice: 't12-base', good: 't_freq_assgn=168.45', bad: 't_freq_assgn=402.5' },
    check(c) {
      if (c.allocation === SECONDARY) reportAllocation(c, 'secondary-allocation', 'info');
    },
  },
];
