import { describeBand } from '../../../base/frequency.ts';
import { formatDecimal } from '../../../base/number.ts';
import { phrase } from '../../../messages/phrase.ts';
import { NOT_SHARED, SHARED_BY_FOOTNOTE } from '../../../notice/facts.ts';
import { footnotesPhrase, restrictionsPhrase, withSharingBasis } from '../../band-phrases.ts';
import type { Context } from '../../context.ts';
import type { Field } from '../../reading/part.ts';
import type { Rule } from '../../rule.ts';
import { agreementFootnotesOf, isAlwaysUnderAgreement } from './agreement.ts';
import { bandOfTable21, eirpOf, ROUNDING_DB } from './article21.ts';

/** Nos. 11.18 and 11.21A. The second holds whatever the station's service. */
function reportClosedBand(c: Context, frequency: Field): boolean {
  const [planned] = c.reference.plans.overlapping(['AP25', 'AP26', 'AP27'], c.emission, c.regions);
  const band = planned ?? bandOfTable21(c);
  if (!band) return false;
  const args = { band: describeBand(band), plan: phrase('term.plan', { plan: planned?.plan ?? 'ART21' }) };
  c.report('typical-station', frequency, args, { clause: planned ? 'RR 11.18' : 'RR 11.21A' });
  return true;
}

/** No. 11.21B */
function reportAgreement(c: Context, frequency: Field): boolean {
  const footnotes = agreementFootnotesOf(c);
  if (footnotes.length === 0) return false;
  const always = isAlwaysUnderAgreement(footnotes);
  const args = {
    footnotes: footnotesPhrase(footnotes),
    restrictions: restrictionsPhrase(footnotes),
    always: String(always),
  };
  c.report('typical-station.agreement', frequency, args, {
    clause: 'RR 11.21B',
    severity: always ? 'warning' : 'info',
  });
  return always;
}

function whereShared(c: Context) {
  const why = phrase('when.downlink');
  return c.downlinkSharing === SHARED_BY_FOOTNOTE ? withSharingBasis(why, c.band) : why;
}

/** The second symbols of Appendix 1 that are for digital signals alone. Any other has the higher, analogue limit. */
const DIGITAL = /^.[127]/;

/** No. 11.21 */
function reportPower(c: Context): boolean {
  const limit = c.reference.receivability.typicalLimitAt(c.frequency);
  if (!limit) return false;
  const isDigital = DIGITAL.test(c.notice.t_emi_cls?.text ?? '');
  const max = isDigital ? limit.digitalDbw : limit.analogueDbw;
  const antenna = c.notice.parts.find((part) => part.kind === 'ANTENNA' && eirpOf(part) > max + ROUNDING_DB);
  if (!antenna) return false;
  const args = { dbw: formatDecimal(eirpOf(antenna), 1), max, digital: String(isDigital), where: whereShared(c) };
  c.report('typical-station.power', antenna.t_pwr_dbw ?? antenna.t_pwr_ant!, args, { clause: 'RR 11.21' });
  return true;
}

export const TYPICAL_STATION_RULES: readonly Rule[] = [
  {
    id: 'typical-station',
    category: 'examination',
    phase: 'assignment',
    severity: 'warning',
    clause: 'RR 11.18-11.21',
    example: { notice: 't14-typical', good: 't_freq_assgn=169.1', bad: 't_freq_assgn=2050' },
    /** Where each station must be notified by itself. One reason is enough. */
    check(c) {
      const { t_freq_assgn } = c.notice;
      if (c.traits?.place !== 'area' || !t_freq_assgn) return;
      if (reportClosedBand(c, t_freq_assgn) || reportAgreement(c, t_freq_assgn)) return;
      // The bands shared with a space-to-Earth service stand in for Table 8 of Appendix 7, which we lack.
      if (c.downlinkSharing === NOT_SHARED || reportPower(c)) return;
      const details = { clause: 'RR 11.20', severity: 'info' } as const;
      c.report('typical-station.unchecked', t_freq_assgn, () => ({ where: whereShared(c) }), details);
    },
  },
];
