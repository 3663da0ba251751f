import type { Translate } from '../messages/translate.ts';
import type { OverlapReport } from '../register/shapes.ts';

const COLUMNS = [
  'notice',
  'their-reference',
  'their-site',
  'their-frequency',
  'km',
  'shared',
  'id',
  'adm',
  'reference',
  'site',
  'frequency',
  'emission',
  'status',
] as const;

/** One row for each overlap, and the notes that go under them. */
export function overlapTable({ withinKm, notices: screened, note }: OverlapReport, t: Translate) {
  const header = COLUMNS.map((column) => t(`column.${column}`));
  const rows = screened.flatMap(({ notice, t_adm_ref_id, t_site_name, t_freq_assgn, overlaps }) =>
    overlaps.map((one) =>
      [
        notice,
        t_adm_ref_id,
        t_site_name,
        t_freq_assgn,
        one.km ?? '?',
        one.sharedKHz,
        one.id,
        one.t_adm,
        one.t_adm_ref_id,
        one.t_site_name,
        one.t_freq_assgn,
        (one.t_bdwdth_cde ?? '') + (one.t_emi_cls ?? ''),
        t(`status.${one.status}`),
      ].map((cell) => cell ?? undefined),
    ),
  );
  const notes = [
    t('overlaps.total', {
      count: screened.filter(({ overlaps }) => overlaps.length > 0).length,
      notices: screened.length,
      km: withinKm,
    }),
    ...screened.flatMap(({ notice, t_adm_ref_id, lacks }) =>
      lacks ? t('overlaps.lacks', { notice: `${notice}${t_adm_ref_id ? ` (${t_adm_ref_id})` : ''}`, lacks }) : [],
    ),
    note,
  ];
  return { header, rows, notes };
}
