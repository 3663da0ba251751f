import { formatDecimal } from '../../base/number.ts';
import { isOfHorizon } from '../../notice/sections.ts';
import type { Context } from '../context.ts';
import type { Field, Part } from '../reading/part.ts';
import type { Rule } from '../rule.ts';

/** Each series, with the section that holds it: an antenna, or a broadcasting notice itself. */
function forEachSeries(c: Context, visit: (series: Part, given: Field[], holder: Part) => void): void {
  for (const holder of [c.notice, ...c.notice.parts]) {
    for (const series of holder.parts) {
      if (isOfHorizon(series.kind))
        visit(
          series,
          series.use.items.flatMap(({ item }) => series.fields[item.id] ?? []),
          holder,
        );
    }
  }
}

const LISTED_AZIMUTHS = 8;

/** The 36 effective heights and attenuations of GE06 and broadcasting notices. */
export const HORIZON_RULES: readonly Rule[] = [
  {
    id: 'incomplete-series',
    category: 'presence',
    phase: 'assignment',
    severity: 'warning',
    clause: 'GE06',
    example: { notice: 'g12-base', good: 't_eff_hgt@azm090=90', bad: '' },
    check(c) {
      forEachSeries(c, (series) => {
        const lacking = series.use.items.filter(
          ({ item }) => !series.fields[item.id] && !series.excused?.includes(item.key),
        );
        if (lacking.length === 0) return;
        const listed = lacking.slice(0, LISTED_AZIMUTHS).map(({ item }) => `${item.azimuth}°`);
        const azimuths = listed.join(', ') + (lacking.length > LISTED_AZIMUTHS ? ', …' : '');
        c.reportOnSection('incomplete-series', series.section, { count: lacking.length, azimuths });
      });
    },
  },
  {
    id: 'greatest-height',
    category: 'consistency',
    phase: 'assignment',
    severity: 'warning',
    clause: 'GE06',
    example: { notice: 'g12-base', good: 't_eff_hgtmax=120', bad: 't_eff_hgtmax=100' },
    check(c) {
      forEachSeries(c, ({ kind }, given, { t_eff_hgtmax }) => {
        const higher =
          kind === 'ANT_HGT' && t_eff_hgtmax ? given.filter(({ number }) => number > t_eff_hgtmax.number) : [];
        const [highest] = higher.sort((a, b) => b.number - a.number);
        if (highest)
          c.report('greatest-height', t_eff_hgtmax!, { height: highest.text, azimuth: String(highest.item.azimuth) });
      });
    },
  },
  {
    id: 'odd-diagram',
    category: 'examination',
    phase: 'assignment',
    severity: 'warning',
    clause: 'GE06',
    example: { notice: 'g11-link', good: 't_attn@azm040=0', bad: 't_attn@azm040=2' },
    check(c) {
      forEachSeries(c, (series, given) => {
        const least = Math.min(...given.map(({ number }) => number));
        if (series.kind !== 'ANT_HGT' && given.length === series.use.items.length && least > 0)
          c.reportOnSection('odd-diagram', series.section, { least: formatDecimal(least, 2) });
      });
    },
  },
];
