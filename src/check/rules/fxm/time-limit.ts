import { formatDate } from '../../../base/date.ts';
import { type Band, contains, MHZ } from '../../../base/frequency.ts';
import { type Phrase, phrase } from '../../../messages/phrase.ts';
import { NOT_SHARED, SHARED_BY_TABLE } from '../../../notice/facts.ts';
import { lastDayOf, type TimedProvision } from '../../../reference/time-limits.ts';
import { footnotesPhrase, periodPhrase } from '../../band-phrases.ts';
import type { Context } from '../../context.ts';
import { hasCode } from '../../reading/part.ts';
import type { Rule } from '../../rule.ts';

/** § 1.3. Today's bands are those of the footnotes. */
const PLATFORM_BANDS_1999: readonly Band[] = [
  { from: 47_200 * MHZ, to: 47_500 * MHZ },
  { from: 47_900 * MHZ, to: 48_200 * MHZ },
];

interface Allowance {
  readonly provision: TimedProvision;
  /** Why this provision may not apply. Beyond the ordinary limit, that is a warning. */
  readonly doubt?: Phrase;
}

function allowanceForBand({ band }: Context): Allowance {
  const { downlinkSharing, downlinkBy, downlinkDoubtedBy } = band;
  const provision = '11.25';
  if (downlinkSharing === SHARED_BY_TABLE) return { provision };
  if (downlinkBy.length > 0)
    return { provision, doubt: phrase('term.if-shared-under', { footnotes: footnotesPhrase(downlinkBy) }) };
  if (downlinkDoubtedBy.length > 0)
    return { provision, doubt: phrase('term.if-still-shared', { footnotes: footnotesPhrase(downlinkDoubtedBy) }) };
  if (downlinkSharing === NOT_SHARED && !band.mayShareDownlink) return { provision: '11.24' };
  return { provision, doubt: phrase('term.if-shared-as-recalled') };
}

function allowanceOf(c: Context): Allowance {
  // Without its band, a notice gets the benefit of the longest limit.
  if (!c.bandKnown) return { provision: '11.26' };
  const { t_nat_srv } = c.notice;
  // A nature of service that is missing or faulty has its own finding, and may have been meant as HP.
  const isPlatform = hasCode(t_nat_srv, 'HP') || (t_nat_srv ? !t_nat_srv.text : c.stationClass === 'FX');
  const ofBand = allowanceForBand(c);
  if (!isPlatform) return ofBand;
  const { allocations } = c.reference;
  const isIn = (bands: readonly Band[]) => bands.some((band) => contains(band, c.frequency));
  if (c.stationClass === 'FX' && isIn(c.edition === '1999' ? PLATFORM_BANDS_1999 : allocations.bandsFor('HAPS')))
    return { provision: '11.26' };
  if (c.stationClass !== 'FB' || c.edition === '1999') return ofBand;
  if (!t_nat_srv?.text || isIn(allocations.bandsFor('HIBS'))) return { provision: '11.26A' };
  return ofBand.provision === '11.24' ? { provision: '11.26A', doubt: phrase('term.if-platform-band') } : ofBand;
}

export const TIME_LIMIT_RULE: Rule = {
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
    const { timeLimits } = c.reference;
    const { provision, doubt } = allowanceOf(c);
    const [limit, ordinary] = [timeLimits[provision], timeLimits['11.24']];
    const last = lastDayOf(limit, asOf);
    if (t_d_inuse.number > last) {
      const args = () => ({ limit: periodPhrase(limit), provision, asOf: formatDate(asOf), last: formatDate(last) });
      c.report('time-limit', t_d_inuse, args, { severity: limit.recalled ? 'warning' : 'error' });
    } else if (doubt && t_d_inuse.number > lastDayOf(ordinary, asOf)) {
      const args = { ordinary: periodPhrase(ordinary), limit: periodPhrase(limit), provision, doubt };
      c.report('time-limit.doubtful', t_d_inuse, args, { severity: 'warning' });
    }
  },
};
