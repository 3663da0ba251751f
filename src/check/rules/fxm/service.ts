import { contains, describeBand, HF_LIMIT, MHZ, overlaps } from '../../../base/frequency.ts';
import { phrase } from '../../../messages/phrase.ts';
import type { PlannedBand } from '../../../reference/plans.ts';
import type { Context } from '../../context.ts';
import type { Field } from '../../reading/part.ts';
import type { Rule } from '../../rule.ts';

/** Reports a planned band in the way: an error only if the band is confirmed and holds the assigned frequency itself. */
function reportPlannedBand(
  c: Context,
  id: 'class-not-allowed.band' | 'nature-of-service.band',
  field: Field,
  bands: PlannedBand[],
): void {
  const certain = bands.find((band) => !band.recalled && contains(band, c.frequency));
  const band = certain ?? bands[0];
  if (!band) return;
  const args = {
    band: describeBand(band),
    plan: phrase('term.plan', { plan: band.plan }),
    type: c.type,
    stationClass: c.stationClass,
  };
  c.report(id, field, args, { severity: certain ? 'error' : 'warning' });
  if (certain) field.discard();
}

/** The LF and MF broadcasting plans end below this; the tropical bands above it are not planned. */
const END_OF_MF_BROADCASTING = 2 * MHZ;

function bandsClosedToClass(c: Context): PlannedBand[] {
  const { plans, allocations } = c.reference;
  if (c.stationClass === 'BC') {
    const lowBands = allocations
      .bandsOf('broadcasting', c.regions)
      .filter((band) => band.to < END_OF_MF_BROADCASTING && overlaps(band, c.emission));
    const planned = lowBands.map(({ from, to }) => ({ from, to, plan: 'LFMF', regions: c.regions, recalled: false }));
    return [...planned, ...plans.overlapping(['ART12'], c.emission, c.regions)];
  }
  return plans.overlapping(
    c.stationClass === 'FC' ? ['AP25', 'GE85M'] : c.stationClass === 'FD' ? ['AP27'] : [],
    c.emission,
    c.regions,
  );
}

export const SERVICE_RULES: readonly Rule[] = [
  {
    id: 'class-not-allowed',
    category: 'consistency',
    phase: 'procedure',
    severity: 'error',
    clause: '2.37',
    example: { notice: 't12-base', good: 't_stn_cls=FB', bad: 't_stn_cls=BC' },
    /** § 2.37: the footnotes to its table. */
    check(c) {
      const field = c.notice.t_stn_cls ?? c.notice.t_trg_stn_cls;
      if (!field) return;
      if (c.traits?.place === 'area' && field.text === 'FX')
        c.report('class-not-allowed.typical', field, {}, { severity: 'warning' });
      else if (c.stationClass === 'BC' && c.frequency >= HF_LIMIT) {
        c.report('class-not-allowed.broadcasting', field);
        field.discard();
      } else if (c.stationClass === 'BC' || c.type === 'T17')
        reportPlannedBand(c, 'class-not-allowed.band', field, bandsClosedToClass(c));
    },
  },
  {
    id: 'nature-of-service',
    category: 'consistency',
    phase: 'assignment',
    severity: 'error',
    clause: '2.39',
    example: { notice: 't12-base', good: 't_nat_srv=CV', bad: 't_nat_srv=ST' },
    check(c) {
      const stationClass = c.notice.t_stn_cls?.text;
      if (!stationClass) return;
      const allowed = c.family.naturesOfService(stationClass, c.edition);
      for (let field = c.notice.t_nat_srv; field; field = field.next) {
        if (field.text === undefined) continue;
        if (!allowed.includes(field.text)) {
          c.report(allowed.length > 0 ? 'nature-of-service' : 'nature-of-service.none', field, () => ({
            stationClass,
            allowed: allowed.join(', '),
          }));
        } else if (field.text === 'AS' && (stationClass === 'FD' || stationClass === 'FG')) {
          reportPlannedBand(
            c,
            'nature-of-service.band',
            field,
            c.reference.plans.overlapping(['AP26', 'AP27'], c.emission, c.regions),
          );
        }
      }
    },
  },
];
