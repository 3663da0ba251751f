import { addMonths, formatDate } from '../../../base/date.ts';
import { type Band, contains, MHZ } from '../../../base/frequency.ts';
import { phrase } from '../../../messages/phrase.ts';
import { NOT_SHARED, SHARED_BY_FOOTNOTE } from '../../../notice/facts.ts';
import { isRemoval } from '../../../notice/vocabulary.ts';
import type { Context } from '../../context.ts';
import { hasCode } from '../../reading/part.ts';
import type { Rule } from '../../rule.ts';

const megahertz = (...bands: [number, number][]): Band[] =>
  bands.map(([from, to]) => ({ from: from * MHZ, to: to * MHZ }));

const PLATFORM_BANDS_1999 = megahertz([47_200, 47_500], [47_900, 48_200]);

/** No. 11.26 */
const PLATFORM_BANDS = {
  '1999': PLATFORM_BANDS_1999,
  current: [
    ...PLATFORM_BANDS_1999,
    ...megahertz([6440, 6520], [6560, 6640], [21_400, 22_000], [24_250, 27_500]),
    ...megahertz([27_900, 28_200], [31_000, 31_300], [38_000, 39_500]),
  ],
};

function timeLimit(c: Context): { months: number; provision: string; byFootnote?: boolean } {
  const { t_nat_srv } = c.notice;
  // A nature of service that is missing or faulty has its own finding, and may have been meant as HP.
  const isPlatform = hasCode(t_nat_srv, 'HP') || (t_nat_srv ? !t_nat_srv.text : c.stationClass === 'FX');
  const inPlatformBand = isPlatform && PLATFORM_BANDS[c.edition].some((band) => contains(band, c.frequency));
  // Without its band, a notice gets the benefit of the longest limit.
  if (!c.bandKnown || (inPlatformBand && c.stationClass === 'FX')) return { months: 60, provision: '11.26' };
  if (isPlatform && c.stationClass === 'FB' && c.edition === 'current') return { months: 36, provision: '11.26A' };
  if (c.downlinkSharing === NOT_SHARED) return { months: 3, provision: '11.24' };
  return { months: 36, provision: '11.25', byFootnote: c.downlinkSharing === SHARED_BY_FOOTNOTE };
}

export const PROCEDURE_RULES: readonly Rule[] = [
  {
    id: 'provision-mismatch',
    category: 'consistency',
    phase: 'header',
    severity: 'error',
    clause: '2.7',
    example: { notice: 't13-receiver', good: 't_prov=RR11.9', bad: 't_prov=RR11.2' },
    /** §§ 2.7 and 2.8: type, fragment and provision must go together. */
    check(c) {
      const { t_prov, t_fragment, t_action } = c.notice;
      const provision = t_prov?.text ? c.family.provisions.find(t_prov.text)?.provision : undefined;
      if (!t_prov || !provision || !c.type || !provision.spelling[c.edition]) return;
      const planClass = provision.stationClass;
      const stationClass = planClass && (c.stationClass ?? c.notice.t_trg_stn_cls?.text);
      if (!provision.types.includes(c.type)) {
        const args = () => ({ type: c.type, allowed: c.family.provisions.spellings(c.edition, c.type).join(', ') });
        c.report('provision-mismatch.type', t_prov, args, { clause: '2.8' });
        c.provision = undefined;
      } else if (t_fragment?.text && t_fragment.text !== provision.fragment) {
        c.report('provision-mismatch.fragment', t_fragment, { provision: t_prov.text, right: provision.fragment });
        t_fragment.discard();
      } else if (provision.id === 'GE85N' && t_action?.text && t_action.text !== 'SUPPRESS') {
        c.report('provision-mismatch.action', t_action);
      } else if (stationClass && stationClass !== planClass) {
        c.report('provision-mismatch.class', t_prov, { right: planClass, stationClass });
      }
    },
  },
  {
    id: 'time-limit',
    category: 'consistency',
    phase: 'assignment',
    severity: 'error',
    clause: '1.3',
    example: { notice: 't12-base', good: 't_d_inuse=2026-03-02', bad: 't_d_inuse=2062-03-02' },
    /** § 1.3: how long before its date of use an assignment may be notified. */
    check(c) {
      const { t_d_inuse, t_fragment } = c.notice;
      const { asOf } = c.options;
      if (!t_d_inuse || !(t_d_inuse.number > asOf) || t_fragment?.text !== 'NTFD_RR') return;
      const { months, provision, byFootnote } = timeLimit(c);
      const last = addMonths(asOf, months);
      if (t_d_inuse.number > last) {
        c.report('time-limit', t_d_inuse, () => ({
          limit: phrase('term.time-limit', { months: String(months) }),
          provision,
          asOf: formatDate(asOf),
          last: formatDate(last),
        }));
      } else if (byFootnote && t_d_inuse.number > addMonths(asOf, 3)) {
        c.report('time-limit.footnote', t_d_inuse, {}, { severity: 'warning' });
      }
    },
  },
  {
    id: 'resubmission',
    category: 'consistency',
    phase: 'procedure',
    severity: 'warning',
    clause: '2.10',
    example: { notice: 't12-base', good: 't_is_resub=FALSE', bad: 't_is_resub=TRUE', changes: { t_is_resub: 'FALSE' } },
    check(c) {
      const { t_is_resub, t_fragment } = c.notice;
      if (t_is_resub?.text !== 'TRUE') return;
      const otherFragment = t_fragment?.text !== undefined && t_fragment.text !== 'NTFD_RR';
      if (otherFragment || isRemoval(c.action) || (c.bandKnown && c.sharing === NOT_SHARED))
        c.report('resubmission', t_is_resub);
    },
  },
];
