import { optionNamed } from '../base/choice.ts';
import { LIMITS } from '../base/limits.ts';
import { sum } from '../base/lists.ts';
import type { Translate } from '../messages/translate.ts';
import type { MeasuredEnd, OverlapReport, Screened } from '../register/shapes.ts';

const COLUMNS = [
  'notice',
  'their-adm',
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
  'their-end',
  'our-end',
] as const;

const endLabel = ({ role, name, t_lat, t_long, radiusKm }: MeasuredEnd, t: Translate) =>
  t('overlaps.end', { role: role.replace('-', ''), place: name ?? `${t_lat} ${t_long}`, km: radiusKm });

const nameOf = ({ notice, t_adm, t_adm_ref_id }: Screened) => {
  const name = [t_adm, t_adm_ref_id].filter(Boolean).join(' ');
  return name ? `${notice} (${name})` : `${notice}`;
};

export function leftOutOf(screened: readonly Screened[], t: Translate): string | null {
  const cut = screened.filter(({ overlaps, overlapCount }) => overlaps.length < overlapCount);
  if (cut.length === 0) return null;
  return t('overlaps.left-out', {
    listed: sum(screened, ({ overlaps }) => overlaps.length),
    count: sum(screened, ({ overlapCount }) => overlapCount),
    notices: cut.length,
    option: optionNamed('limit'),
    most: cut.reduce((most, { overlapCount }) => Math.max(most, overlapCount), 0),
    limit: LIMITS.listedOverlaps,
  });
}

/** One row for each listed overlap, made as it is asked for, and the notes that go under them. */
export function overlapTable({ withinKm, notices: screened, leftOut, warnings, note }: OverlapReport, t: Translate) {
  const isMixed = screened[0]?.t_adm !== undefined;
  const header = COLUMNS.filter((column) => isMixed || column !== 'their-adm').map((column) => t(`column.${column}`));
  // An end is named in many rows.
  const labels = new Map<MeasuredEnd, string>();
  const labelOf = (end: MeasuredEnd) => labels.get(end) ?? labels.set(end, endLabel(end, t)).get(end);
  const rowsOf = ({ notice, t_adm, t_adm_ref_id, t_site_name, t_freq_assgn, overlaps }: Screened) =>
    overlaps.map((one) =>
      [
        notice,
        ...(isMixed ? [t_adm] : []),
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
        one.between && labelOf(one.between.notice),
        one.between && labelOf(one.between.entry),
      ].map((cell) => cell ?? undefined),
    );
  const rows = {
    *[Symbol.iterator]() {
      for (const one of screened) yield* rowsOf(one);
    },
  };
  const doubtsOn = (one: Screened) => warnings.length + one.warnings.length + one.doubtfulEntries.length;
  const unsure = screened.filter((one) => one.overlaps.length === 0 && (one.lacks || doubtsOn(one) > 0));
  const notes = [
    t('overlaps.total', {
      count: screened.filter(({ overlaps }) => overlaps.length > 0).length,
      notices: screened.length,
      km: withinKm,
    }),
    ...(leftOut ? [leftOut] : []),
    ...(unsure.length > 0 ? [t('overlaps.unsure', { count: unsure.length })] : []),
    ...warnings,
    ...screened.flatMap((one) => [
      ...one.doubtfulEntries.map((entry) => t('overlaps.misplaced-entry', { notice: nameOf(one), entry })),
      ...(one.doubtfulEntryCount > one.doubtfulEntries.length
        ? [t('report.and-more', { count: one.doubtfulEntryCount - one.doubtfulEntries.length })]
        : []),
      ...(one.lacks ? [t('overlaps.lacks', { notice: nameOf(one), lacks: one.lacks })] : []),
      ...one.warnings.map(
        ({ message, rule }) => `${t('overlaps.warning', { notice: nameOf(one) })} ${message} [${rule}]`,
      ),
    ]),
    note,
  ];
  return { header, rows, notes };
}
