import { GHZ } from '../../../base/frequency.ts';
import { angleBetween } from '../../../base/geodesy.ts';
import { formatDecimal } from '../../../base/number.ts';
import { toIsotropic } from '../../../base/power.ts';
import { phrase } from '../../../messages/phrase.ts';
import { NOT_SHARED, numberOf, SHARED_BY_FOOTNOTE } from '../../../notice/facts.ts';
import { withSharingBasis } from '../../band-phrases.ts';
import { hasCode } from '../../reading/part.ts';
import { rangePhrase } from '../../reading/quantities.ts';
import type { Rule } from '../../rule.ts';
import type { TypedNotice } from '../../typed-notice.ts';
import { UNUSUAL_VALUE } from '../values.ts';

/** § 2.59. Undefined if the band cannot be told. */
export function gainTypeForBand(c: TypedNotice): 'I' | 'V' | 'D' | undefined {
  if (!c.bandKnown) return c.type === 'T15' ? 'D' : undefined;
  if (c.frequency > GHZ) return c.sharing === NOT_SHARED ? 'D' : 'I';
  const { plans, regions } = c.reference;
  const governed = plans.overlapping(['GE85M', 'GE85N'], c.emission, c.regions);
  return governed.some(({ plan }) => plan === 'GE85M' || !c.position || regions.inEuropeanMaritimeArea(c.position))
    ? 'V'
    : 'D';
}

/** Half a decibel, and a hair for float error. */
const POWER_TOLERANCE_DB = 0.5 + 1e-9;

const USUAL_HEIGHTS = { min: -100, max: 500 };

const SECTOR_TOLERANCE_DEGREES = 2;

export const ANTENNA_RULES: readonly Rule[] = [
  {
    id: 'rotation-sector',
    category: 'consistency',
    phase: 'antenna',
    severity: 'warning',
    clause: '2.51',
    example: { notice: 't12-radar', good: 't_azm_max_e=250', bad: 't_azm_max_e=160' },
    /** § 2.51: a rotating antenna's azimuth is the middle of its sector. */
    check(c, antenna) {
      for (const sector of antenna.parts) {
        if (sector.kind !== 'ROTATIONAL' || !antenna.t_azm_max_e) continue;
        const [from, to] = [numberOf(sector.t_azm_fr), numberOf(sector.t_azm_to)];
        const width = (to - from + 360) % 360;
        const middle = (from + width / 2) % 360;
        const isFullCircle = width === 0 || width >= 359;
        if (!isFullCircle && angleBetween(antenna.t_azm_max_e.number, middle) > SECTOR_TOLERANCE_DEGREES) {
          c.report('rotation-sector', antenna.t_azm_max_e, { from, to, middle: formatDecimal(middle, 1) });
        }
      }
    },
  },
  {
    id: 'gain-type',
    category: 'consistency',
    phase: 'antenna',
    severity: 'warning',
    clause: '2.59',
    example: { notice: 't11-link', good: 't_gain_type=I', bad: 't_gain_type=D' },
    check(c, { t_gain_type }) {
      const right = t_gain_type?.text && gainTypeForBand(c);
      if (!right || t_gain_type.text === right) return;
      const band = phrase('term.gain-band', { right });
      const isDoubtful = right === 'I' && c.sharing === SHARED_BY_FOOTNOTE;
      c.report('gain-type', t_gain_type, { right, band: isDoubtful ? withSharingBasis(band, c.band) : band });
    },
  },
  {
    id: 'power-sum',
    category: 'consistency',
    phase: 'antenna',
    severity: 'error',
    clause: '2.60',
    example: { notice: 't11-link', good: 't_pwr_dbw=+36.5', bad: 't_pwr_dbw=+46.5' },
    check(c, antenna) {
      const { t_pwr_ant, t_gain_max, t_pwr_dbw } = antenna;
      if (!t_pwr_dbw) return;
      const asWritten = numberOf(t_pwr_ant) + numberOf(t_gain_max);
      const converted = asWritten + toIsotropic(antenna.t_gain_type?.text) - toIsotropic(antenna.t_pwr_eiv?.text);
      const radiated = t_pwr_dbw.number;
      if (!(Math.abs(radiated - asWritten) > POWER_TOLERANCE_DB && Math.abs(radiated - converted) > POWER_TOLERANCE_DB))
        return;
      const args = () => ({
        power: t_pwr_ant?.text,
        gain: t_gain_max?.text,
        sum: formatDecimal(converted, 2),
        difference: formatDecimal(Math.abs(radiated - converted), 2),
      });
      if (c.edition === 'current' && radiated < Math.max(asWritten, converted)) {
        c.report('power-sum.loss', t_pwr_dbw, args, { severity: 'warning' });
      } else {
        c.report('power-sum', t_pwr_dbw, args);
        t_pwr_dbw.discard();
      }
    },
  },
  {
    ...UNUSUAL_VALUE,
    phase: 'antenna',
    /** § 2.57. For a high-altitude platform the item is the platform's altitude. */
    check(c, { t_hgt_agl }) {
      if (!t_hgt_agl || !(t_hgt_agl.number < USUAL_HEIGHTS.min || t_hgt_agl.number > USUAL_HEIGHTS.max)) return;
      if (!hasCode(c.notice.t_nat_srv, 'HP'))
        c.report('unusual-value', t_hgt_agl, { range: rangePhrase(USUAL_HEIGHTS, 'm') });
    },
  },
];
