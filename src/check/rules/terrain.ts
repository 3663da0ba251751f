import { numberOf } from '../../notice/facts.ts';
import type { Context } from '../context.ts';
import type { Rule } from '../rule.ts';

/** Tiles smooth a hilltop and include trees, and coordinates are only to a second. */
const TOLERANCE_METRES = 30;
/** A likely slip is named only if undoing it comes this close. */
const CLOSE_METRES = 10;
const METRES_PER_FOOT = 0.3048;

function slipIn({ notice }: Context, altitude: number, ground: number): string {
  const fits = (height: number) => Math.abs(height - ground) <= CLOSE_METRES;
  if (notice.parts.some(({ t_hgt_agl }) => fits(altitude - numberOf(t_hgt_agl)))) return 'mast';
  return ground > CLOSE_METRES && fits(altitude * METRES_PER_FOOT) ? 'feet' : 'none';
}

/** It comes after the rules on sites, since the ground at a wrong position says nothing. */
export const SITE_ALTITUDE: Rule = {
  id: 'site-altitude',
  category: 'terrain',
  phase: 'assignment',
  severity: 'warning',
  check(c: Context) {
    const { ground } = c.options;
    if (!ground || !c.position || c.notice.misplaced) return;
    const { t_site_alt } = c.notice;
    const found = t_site_alt?.text === undefined ? undefined : ground.heightAt(c.position);
    if (!t_site_alt || !found || !('value' in found)) return;
    if (Math.abs(t_site_alt.number - found.value) > TOLERANCE_METRES)
      c.report('site-altitude', t_site_alt, {
        ground: String(Math.round(found.value)),
        slip: slipIn(c, t_site_alt.number, found.value),
      });
  },
};
