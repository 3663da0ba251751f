import { describeBand } from '../../../base/frequency.ts';
import { PRIMARY, SECONDARY, UNALLOCATED } from '../../../reference/spectrum.ts';
import { REGIONS, regionBit } from '../../../reference/tables.ts';
import { footnotesPhrase, restrictionsPhrase, servicePhrase } from '../../band-phrases.ts';
import type { Context } from '../../context.ts';
import type { Field } from '../../reading/part.ts';
import type { Rule } from '../../rule.ts';
import { agreementFootnotesOf, isAlwaysUnderAgreement } from './agreement.ts';
import { commonUseOf } from './receivability.ts';

/** Undefined where the frequency or the class has a finding already, or the assignment is not one to notify. */
const examinedFrequency = (c: Context): Field | undefined =>
  c.notice.t_stn_cls?.text && !commonUseOf(c) ? c.notice.t_freq_assgn : undefined;

function stationArgs(c: Context) {
  const { stationClass = '' } = c;
  return {
    emission: describeBand(c.emission),
    stationClass,
    service: servicePhrase(c.reference.allocations.serviceOf(stationClass)),
    regions: REGIONS.filter((region) => c.regions & regionBit(region)).join(', '),
  };
}

function footnoteArgs(c: Context, footnotes: Parameters<typeof footnotesPhrase>[0] = c.band.decidedBy) {
  return { ...stationArgs(c), footnotes: footnotesPhrase(footnotes), restrictions: restrictionsPhrase(footnotes) };
}

const isPermitted = ({ band }: Context) => band.decidedBy.every(({ type }) => type === 'permission');

/** A typical station has a rule of its own, and a request for agreement is the procedure itself. */
const shouldHaveAgreement = (c: Context) => c.notice.t_fragment?.text === 'NTFD_RR' && c.traits?.place === 'site';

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
      const field = c.band.allocation === UNALLOCATED && examinedFrequency(c);
      if (!field) return;
      // A request for agreement under No. 9.21 rests on a footnote, which may be one that we lack.
      const severity = c.notice.t_fragment?.text === 'Req_agrt' ? 'info' : 'warning';
      const [footnote] = c.band.decidedBy;
      if (!footnote) return c.report('not-allocated', field, () => stationArgs(c), { severity });
      const id = footnote.type === 'alternative' ? 'not-allocated.alternative' : 'not-allocated.exception';
      c.report(id, field, () => footnoteArgs(c), { severity, clause: `RR ${footnote.number}` });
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
      const field = c.band.allocation === SECONDARY && examinedFrequency(c);
      if (!field) return;
      const [footnote] = c.band.decidedBy;
      if (!footnote) return c.report('secondary-allocation', field, () => stationArgs(c));
      const id = isPermitted(c) ? 'secondary-allocation.permission' : 'secondary-allocation.footnote';
      c.report(id, field, () => footnoteArgs(c), { clause: `RR ${footnote.number}` });
    },
  },
  {
    id: 'footnote-allocation',
    category: 'examination',
    phase: 'assignment',
    severity: 'info',
    clause: 'RR 5',
    example: { notice: 't12-base', good: 't_freq_assgn=168.45', bad: 't_freq_assgn=156.5' },
    check(c) {
      const { allocation, decidedBy, underAgreement } = c.band;
      const field = decidedBy.length > 0 && allocation === PRIMARY && examinedFrequency(c);
      if (!field || (underAgreement.length > 0 && shouldHaveAgreement(c))) return;
      const id = isPermitted(c) ? 'footnote-allocation.permission' : 'footnote-allocation';
      c.report(id, field, () => footnoteArgs(c), { clause: `RR ${decidedBy[0]!.number}` });
    },
  },
  {
    id: 'agreement-needed',
    category: 'examination',
    phase: 'assignment',
    severity: 'warning',
    clause: 'RR 9.21',
    example: { notice: 't12-base', changes: { t_stn_cls: 'FP' }, good: 't_freq_assgn=168.45', bad: 't_freq_assgn=610' },
    check(c) {
      const footnotes = agreementFootnotesOf(c);
      const field = footnotes.length > 0 && shouldHaveAgreement(c) && examinedFrequency(c);
      if (!field || c.band.allocation === UNALLOCATED) return;
      // A file cannot show that agreement was reached. It only makes that doubtful if it names no administration.
      const isDoubtful =
        isAlwaysUnderAgreement(c.band.underAgreement) && !c.notice.parts.some(({ kind }) => kind === 'COORD');
      const args = () => ({ ...footnoteArgs(c, footnotes), always: String(isAlwaysUnderAgreement(footnotes)) });
      if (isDoubtful) c.report('agreement-needed', field, args);
      else c.report('agreement-needed.unchecked', field, args, { severity: 'info' });
    },
  },
];
