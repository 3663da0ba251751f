import { isSingleSideband } from '../../base/emission.ts';
import { contains, describeBand, describeWidth, HF_LIMIT, MHZ, overlaps } from '../../base/frequency.ts';
import { phrase } from '../../messages/phrase.ts';
import { naturesOfService } from '../../notice/vocabulary.ts';
import type { PlannedBand } from '../../reference/plans.ts';
import type { Context } from '../context.ts';
import { type Field, numberOf } from '../part.ts';

/** § 2.16 */
export function checkCarrier(c: Context): void {
  const { t_freq_carr, t_emi_cls } = c.notice;
  if (!t_freq_carr) return;
  const offset = Math.abs(numberOf(t_freq_carr) - c.frequency);
  const half = c.bandwidth / 2;
  const args = () => ({
    offset: describeWidth(offset),
    bandwidth: describeWidth(c.bandwidth),
    half: describeWidth(half),
  });
  if (offset > c.bandwidth) c.report('carrier-offset', t_freq_carr, args);
  else if (Math.abs(offset - half) * 10 > half && isSingleSideband(t_emi_cls?.text ?? '')) {
    c.report('carrier-offset.sideband', t_freq_carr, args, { severity: 'warning' });
  }
}

/** § 2.23 */
export function checkCallSigns(c: Context): void {
  const { administration } = c;
  if (!administration) return;
  for (let field = c.notice.t_call_sign; field; field = field.next) {
    if (field.text === undefined) continue;
    const { callSigns } = c.reference;
    const series = callSigns.seriesOf(field.text);
    const own = series.filter((one) => one.holder === administration || one.forAreas.includes(c.area?.symbol ?? ''));
    if (own.some(({ only1999 }) => !only1999 || c.edition === '1999')) continue;
    const held = callSigns.heldBy(administration);
    const args = () => ({
      administration,
      holder: series.find(({ holder }) => holder)?.holder ?? 'none',
      series: held.map(({ from, to }) => `${from}-${to}`).join(', ') || '-',
    });
    const unconfirmed = own.length > 0 || held.every(({ recalled }) => recalled);
    c.report('call-sign-series', field, args, { severity: unconfirmed ? 'warning' : 'error' });
  }
}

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

/** § 2.37: the footnotes to its table. */
export function checkClassOfStation(c: Context): void {
  const field = c.notice.t_stn_cls ?? c.notice.t_trg_stn_cls;
  if (!field) return;
  if (c.type === 'T14' && field.text === 'FX')
    c.report('class-not-allowed.typical', field, {}, { severity: 'warning' });
  else if (c.stationClass === 'BC' && c.frequency >= HF_LIMIT) {
    c.report('class-not-allowed.broadcasting', field);
    field.discard();
  } else if (c.stationClass === 'BC' || c.type === 'T17')
    reportPlannedBand(c, 'class-not-allowed.band', field, bandsClosedToClass(c));
}

/** § 2.39 */
export function checkNatureOfService(c: Context): void {
  const stationClass = c.notice.t_stn_cls?.text;
  if (!stationClass) return;
  const allowed = naturesOfService(stationClass, c.edition);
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
}
