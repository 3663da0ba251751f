import { describeBand, describeFrequency, describeWidth, GHZ, overlaps } from '../../base/frequency.ts';
import { phrase } from '../../messages/phrase.ts';
import { PRIMARY, SECONDARY } from '../../reference/allocations.ts';
import type { ProtectedBand } from '../../reference/article21.ts';
import { ALL_REGIONS, REGIONS, regionBit } from '../../reference/tables.ts';
import type { Context } from '../context.ts';
import { numberOf } from '../part.ts';

/** Article 5. A request for agreement under No. 9.21 rests on a footnote, and we have few of those. */
export function checkAllocation(c: Context): void {
  const { t_freq_assgn, t_stn_cls, t_fragment } = c.notice;
  if (c.allocation === PRIMARY || !t_freq_assgn || !t_stn_cls?.text) return;
  const stationClass = t_stn_cls.text;
  const args = () => ({
    emission: describeBand(c.emission),
    stationClass,
    service: phrase('term.service', {
      service: c.reference.allocations.serviceOf(stationClass).replace(/\W+/g, '_').replace(/_$/, ''),
    }),
    regions: REGIONS.filter((region) => c.regions & regionBit(region)).join(', '),
  });
  if (c.allocation === SECONDARY) c.report('secondary-allocation', t_freq_assgn, args);
  else
    c.report('not-allocated', t_freq_assgn, args, { severity: t_fragment?.text === 'Req_agrt' ? 'info' : 'warning' });
}

/** The band of Table 21-2 that the emission overlaps, if the station is fixed or mobile. */
export function article21Band(c: Context): ProtectedBand | undefined {
  if (!(c.frequency > GHZ) || !c.stationClass) return undefined;
  const { allocations, article21 } = c.reference;
  if (c.stationClass !== 'FX' && !allocations.serviceOf(c.stationClass).includes('mobile')) return undefined;
  return article21.bandOf(c.emission, c.regions, () => allocations.footnotesNaming(c.area));
}

/** Nos. 11.18-11.21: where each station must be notified by itself. */
export function checkTypicalStation(c: Context): void {
  const { t_freq_assgn } = c.notice;
  if (c.type !== 'T14' || !t_freq_assgn) return;
  const [planned] = c.reference.plans.overlapping(['AP25', 'AP26', 'AP27'], c.emission, c.regions);
  const band = planned ?? article21Band(c);
  if (!band) return;
  c.report('typical-station', t_freq_assgn, {
    band: describeBand(band),
    plan: phrase('term.plan', { plan: planned?.plan ?? 'ART21' }),
  });
}

export function checkGe85(c: Context): void {
  if (c.type !== 'T16' && c.provision !== 'GE85N') return;
  const { t_prov, t_freq_assgn, t_chan_no } = c.notice;
  const { plans } = c.reference;
  const plan = c.type === 'T16' ? 'GE85M' : 'GE85N';
  if (t_prov && c.administration && !plans.isParty(plan, c.administration)) {
    c.report('ge85-limit.party', t_prov, { administration: c.administration, plan });
  }
  if (c.type !== 'T16' || !t_freq_assgn || !(c.frequency > 0)) return;
  if (plans.overlapping(['GE85M'], c.emission, c.regions || ALL_REGIONS).length === 0)
    c.report('ge85-limit.band', t_freq_assgn);
  else checkGe85Limits(c);

  const channel = plans.channels.GE85M.get(numberOf(t_chan_no));
  if (t_chan_no && channel && !channel.frequencies.some((hertz) => Math.abs(hertz - c.frequency) <= 100)) {
    const expected = channel.frequencies.map(describeFrequency).join(' / ');
    c.report('channel-frequency', t_chan_no, { expected, frequency: describeFrequency(c.frequency) });
  }
}

function checkGe85Limits(c: Context): void {
  const { t_emi_cls, t_bdwdth_cde } = c.notice;
  const limits = c.reference.plans.ge85Limits.filter(
    (l) => l.classes.includes(c.stationClass ?? '') && overlaps(l, c.emission),
  );
  if (!t_emi_cls?.text || limits.length === 0) return;
  const limit = limits.find(({ emission }) => t_emi_cls.text?.startsWith(emission));
  if (!limit)
    c.report('ge85-limit.emission', t_emi_cls, { allowed: limits.map(({ emission }) => emission).join(', ') });
  else if (t_bdwdth_cde && c.bandwidth > limit.maxBandwidth) {
    c.report('ge85-limit.bandwidth', t_bdwdth_cde, {
      emission: limit.emission,
      max: describeWidth(limit.maxBandwidth),
    });
  }
  const max = (limit ?? limits[0]!).maxRangeKm;
  for (const { t_radius } of c.notice.parts.flatMap((antenna) => antenna.parts)) {
    if (t_radius && t_radius.number > max) c.report('ge85-limit.range', t_radius, { max });
  }
}
