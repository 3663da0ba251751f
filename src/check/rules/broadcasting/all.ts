import { KHZ, MHZ } from '../../../base/frequency.ts';
import { ALLOTMENTS, isAmong } from '../../../notice/broadcasting/types.ts';
import type { Context } from '../../context.ts';
import type { Rule } from '../../rule.ts';
import { SITE_RULES } from '../fxm/sites.ts';
import { BAND_III, BANDS_IV_AND_V, checkBands, OUTSIDE_BANDS } from '../ge06/bands.ts';
import { HORIZON_RULES } from '../horizon.ts';
import { SITE_ALTITUDE } from '../terrain.ts';

const isDigitalTelevision = ({ type }: Context) => isAmong(['GT1', 'GT2'], type);
const isDigitalSound = ({ type }: Context) => isAmong(['GS1', 'GS2'], type);
const isUnderGe84 = ({ type, notice }: Context) => type === 'T01' && notice.t_fragment?.text === 'GE84';

const FM_CHANNELS = { from: 87_600 * KHZ, to: 107_900 * KHZ };
const MOST = { subAreas: 9, points: 99 };
const FEWEST_POINTS = 3;

export const BROADCASTING_RULES: readonly Rule[] = [
  {
    ...OUTSIDE_BANDS,
    check(c: Context) {
      if (isUnderGe84(c)) checkBands(c, [FM_CHANNELS], 'warning');
      else if (isDigitalSound(c)) checkBands(c, [BAND_III], 'warning');
      else if (isDigitalTelevision(c) || c.type === 'GB1') checkBands(c, [BAND_III, BANDS_IV_AND_V], 'warning');
    },
  },
  {
    id: 'off-raster',
    category: 'consistency',
    phase: 'assignment',
    severity: 'warning',
    example: { notice: 'gt1-television', good: 't_freq_assgn=626', bad: 't_freq_assgn=628' },
    check(c) {
      const isUhf = isDigitalTelevision(c) && c.frequency >= BANDS_IV_AND_V.from;
      const [first, step] = isUhf ? [474 * MHZ, 8 * MHZ] : isUnderGe84(c) ? [FM_CHANNELS.from, 100 * KHZ] : [];
      if (first && step && Math.abs((c.frequency - first) % step) > 0)
        c.report('off-raster', c.notice.t_freq_assgn!, { first: first / MHZ, step: step / MHZ });
    },
  },
  {
    id: 'other-service',
    category: 'consistency',
    phase: 'assignment',
    severity: 'warning',
    example: { notice: 'gt1-television', good: 't_ref_plan_cfg=RPC1', bad: 't_ref_plan_cfg=RPC4' },
    check(c) {
      const { t_ref_plan_cfg, t_typ_ref_netwk } = c.notice;
      for (const [field, lastOfTelevision] of [
        [t_ref_plan_cfg, '3'],
        [t_typ_ref_netwk, '4'],
      ] as const) {
        const isOfTelevision = field?.text !== undefined && field.text.slice(-1) <= lastOfTelevision;
        if (field?.text && (isOfTelevision ? isDigitalSound(c) : isDigitalTelevision(c)))
          c.report('other-service', field, { type: c.type });
      }
    },
  },
  {
    id: 'contour-count',
    category: 'consistency',
    phase: 'assignment',
    severity: 'warning',
    example: { notice: 'ga1-contour', good: 't_nb_test_pts=3', bad: 't_nb_test_pts=4' },
    check(c) {
      const { t_nb_sub_areas, t_nb_test_pts, t_contour_id, parts } = c.notice;
      const isAllotment = isAmong(ALLOTMENTS, c.type);
      const stated = isAllotment ? t_nb_sub_areas : t_nb_test_pts;
      // Contours that are all missing have a finding already.
      if (!stated?.text || (isAllotment && !t_contour_id)) return;
      let found = isAllotment ? 0 : parts.filter(({ kind }) => kind === 'POINT').length;
      for (let field = isAllotment ? t_contour_id : undefined; field; field = field.next) found++;
      const [min, max] = isAllotment ? [1, MOST.subAreas] : [FEWEST_POINTS, MOST.points];
      if (found !== stated.number)
        c.report('contour-count', stated, { found, what: isAllotment ? 't_contour_id' : '<POINT>' });
      else if (found < min || found > max) c.report('contour-count.range', stated, { min, max });
    },
  },
  ...SITE_RULES.filter(({ id }) => id === 'site-outside-area'),
  ...HORIZON_RULES,
  SITE_ALTITUDE,
];
