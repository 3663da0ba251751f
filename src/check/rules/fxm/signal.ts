import { isSingleSideband } from '../../../base/emission.ts';
import { describeWidth } from '../../../base/frequency.ts';
import { numberOf } from '../../../notice/facts.ts';
import type { Rule } from '../../rule.ts';

export const SIGNAL_RULES: readonly Rule[] = [
  {
    id: 'carrier-offset',
    category: 'consistency',
    phase: 'assignment',
    severity: 'error',
    clause: '2.16',
    example: { notice: 't11-hf', good: 't_freq_carr=5.79', bad: 't_freq_carr=5790' },
    check(c) {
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
    },
  },
  {
    id: 'call-sign-series',
    category: 'consistency',
    phase: 'assignment',
    severity: 'error',
    clause: '2.23',
    example: { notice: 't11-hf', good: 't_call_sign=CSB41', bad: 't_call_sign=EAB41' },
    check(c) {
      const { administration } = c;
      if (!administration) return;
      for (let field = c.notice.t_call_sign; field; field = field.next) {
        if (field.text === undefined) continue;
        const { callSigns } = c.reference;
        const series = callSigns.seriesOf(field.text);
        const own = series.filter(
          (one) => one.holder === administration || one.forAreas.includes(c.area?.symbol ?? ''),
        );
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
    },
  },
];
