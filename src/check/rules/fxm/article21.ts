import { describeBand, GHZ, MHZ } from '../../../base/frequency.ts';
import { separationFromOrbit } from '../../../base/geostationary.ts';
import { formatDecimal } from '../../../base/number.ts';
import { toIsotropic } from '../../../base/power.ts';
import { numberOf } from '../../../notice/facts.ts';
import type { ProtectedBand } from '../../../reference/article21.ts';
import type { Context } from '../../context.ts';
import { hasCode, type Part } from '../../reading/part.ts';
import { type Rule, workedOutOnce } from '../../rule.ts';

/** The band of Table 21-2 that the emission overlaps. */
export function bandOfTable21(c: Context): ProtectedBand | undefined {
  const { allocations, article21 } = c.reference;
  return article21.bandOf(c.emission, c.regions, (footnotes) =>
    allocations.isNamedBy(footnotes, c.regions, c.area, c.emission),
  );
}

/** The limits of Article 21 bind only fixed and mobile stations. */
const protectedBandOf = workedOutOnce<Part, ProtectedBand | undefined>((c) => {
  if (!(c.frequency > GHZ) || !c.stationClass) return undefined;
  const isBound = c.stationClass === 'FX' || c.reference.allocations.serviceOf(c.stationClass).includes('mobile');
  return isBound ? bandOfTable21(c) : undefined;
});

/** In dBW: from the radiated power, or else from power and gain. */
export function eirpOf(antenna: Part): number {
  if (antenna.t_pwr_dbw) return antenna.t_pwr_dbw.number + toIsotropic(antenna.t_pwr_eiv?.text);
  return numberOf(antenna.t_pwr_ant) + numberOf(antenna.t_gain_max) + toIsotropic(antenna.t_gain_type?.text);
}

/** Powers are notified to a tenth of a decibel. */
export const ROUNDING_DB = 0.05;

/** No. 21.4: the limit rises by this much for each degree beyond the nearest half degree. */
const DB_PER_DEGREE = 8;

export const ARTICLE_21_RULES: readonly Rule[] = [
  {
    id: 'power-limit',
    category: 'examination',
    phase: 'limits',
    severity: 'warning',
    clause: 'RR 21.3',
    example: {
      notice: 't11-link',
      good: 't_pwr_ant=-2.0\nt_pwr_eiv=I\nt_pwr_dbw=+36.5',
      bad: 't_pwr_ant=+14.0\nt_pwr_eiv=I\nt_pwr_dbw=+52.5',
    },
    /** Nos. 21.3, 21.5 and 21.5A. */
    check(c, antenna) {
      const band = protectedBandOf(c, c.notice);
      if (!band) return;
      const { article21 } = c.reference;
      if (hasCode(c.notice.t_nat_srv, 'ST') && article21.limit('21.7', c.frequency)) return;
      const exceeded = (provision: string, dbw: number) => {
        const limit = article21.limit(provision, c.frequency);
        return limit && dbw > limit.dbw + ROUNDING_DB && band.provisions.includes(provision) ? limit : undefined;
      };
      const eirp = eirpOf(antenna);
      const power = numberOf(antenna.t_pwr_ant);
      const onEirp = exceeded('21.3', eirp);
      const onPower = exceeded('21.5', power) ?? (c.stationClass === 'FX' ? exceeded('21.5A', power) : undefined);
      if (onEirp) {
        const args = { dbw: formatDecimal(eirp, 1), max: onEirp.dbw, band: describeBand(band) };
        c.report('power-limit.eirp', antenna.t_pwr_dbw ?? antenna.t_pwr_ant!, args);
      }
      if (onPower) {
        const args = { max: onPower.dbw, provision: onPower.provision, band: describeBand(band) };
        c.report('power-limit.antenna', antenna.t_pwr_ant!, args, { clause: `RR ${onPower.provision}` });
      }
    },
  },
  {
    id: 'geostationary-arc',
    category: 'examination',
    phase: 'limits',
    severity: 'warning',
    clause: 'RR 21.2',
    example: { notice: 't11-link', good: 't_azm_max_e=36.9\nt_elev=0.2', bad: 't_azm_max_e=97\nt_elev=0.2' },
    /** Nos. 21.2 and 21.4. */
    check(c, antenna) {
      const band = protectedBandOf(c, c.notice);
      if (!band) return;
      const { t_azm_max_e } = antenna;
      const advice = c.reference.article21.limit('21.2', c.frequency);
      if (!t_azm_max_e || !c.position || c.notice.misplaced || !advice || !band.provisions.includes('21.2')) return;
      const total = eirpOf(antenna);
      const eirp = advice.perMegahertz ? total - 10 * Math.log10(Math.max(1, c.bandwidth / MHZ)) : total;
      if (!(eirp > advice.dbw && advice.separation > 0)) return;
      const separation = separationFromOrbit(
        c.position.lat,
        t_azm_max_e.number,
        numberOf(antenna.t_elev),
        advice.separation,
      );
      if (!(separation < advice.separation)) return;

      const limit = band.provisions.includes('21.4') ? c.reference.article21.limit('21.4', c.frequency) : undefined;
      const max = limit ? limit.dbw + DB_PER_DEGREE * Math.max(0, separation - limit.separation) : Number.NaN;
      const figures = { separation: formatDecimal(separation, 1), dbw: formatDecimal(eirp, 1) };
      if (eirp > max + ROUNDING_DB) {
        c.report(
          'geostationary-arc.limit',
          t_azm_max_e,
          { ...figures, max: formatDecimal(max, 1) },
          { clause: 'RR 21.4' },
        );
      } else {
        const unit = advice.perMegahertz ? 'dBW/MHz' : 'dBW';
        c.report('geostationary-arc', t_azm_max_e, {
          ...figures,
          unit,
          threshold: advice.dbw,
          wanted: advice.separation,
        });
      }
    },
  },
];
