import { describeFrequency, describeWidth, overlaps } from '../../../base/frequency.ts';
import { ALL_REGIONS } from '../../../reference/tables.ts';
import type { Context } from '../../context.ts';
import type { Rule } from '../../rule.ts';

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

export const GE85_RULES: readonly Rule[] = [
  {
    id: 'ge85-limit',
    category: 'examination',
    phase: 'procedure',
    severity: 'warning',
    clause: 'GE85',
    example: { notice: 't16-plan', good: 't_radius=250', bad: 't_radius=900' },
    check(c) {
      if (c.type !== 'T16' && c.provision !== 'GE85N') return;
      const { t_prov, t_freq_assgn } = c.notice;
      const { plans } = c.reference;
      const plan = c.type === 'T16' ? 'GE85M' : 'GE85N';
      if (t_prov && c.administration && !plans.isParty(plan, c.administration)) {
        c.report('ge85-limit.party', t_prov, { administration: c.administration, plan });
      }
      if (c.type !== 'T16' || !t_freq_assgn || !(c.frequency > 0)) return;
      if (plans.overlapping(['GE85M'], c.emission, c.regions || ALL_REGIONS).length === 0)
        c.report('ge85-limit.band', t_freq_assgn);
      else checkGe85Limits(c);
    },
  },
  {
    id: 'channel-frequency',
    category: 'examination',
    phase: 'procedure',
    severity: 'warning',
    clause: '2.18',
    example: { notice: 't16-plan', good: 't_chan_no=250', bad: 't_chan_no=251' },
    check(c) {
      const { t_chan_no } = c.notice;
      if (c.type !== 'T16' || !t_chan_no || !(c.frequency > 0)) return;
      const channel = c.reference.plans.channels.GE85M.get(t_chan_no.number);
      if (channel && !channel.frequencies.some((hertz) => Math.abs(hertz - c.frequency) <= 100)) {
        const expected = channel.frequencies.map(describeFrequency).join(' / ');
        c.report('channel-frequency', t_chan_no, { expected, frequency: describeFrequency(c.frequency) });
      }
    },
  },
];
