import { type Axis, parseCoordinate } from '../base/coordinate.ts';
import { dateOf, parseDate } from '../base/date.ts';
import { parseDecimal } from '../base/number.ts';
import type { TableCell } from '../base/table-cell.ts';
import type { After } from '../messages/catalogue.ts';
import type { Translate } from '../messages/translate.ts';
import type { Listed } from '../register/shapes.ts';

// A register's entries as the rows of a sheet.

/** A cell of a date, or its text if it is none that a spreadsheet could show. */
export function dateCell(text: string | null): TableCell {
  const day = parseDate(text ?? '');
  return day > 19000301 ? dateOf(day) : (text ?? undefined);
}

export function numberCell(text: string | null): TableCell {
  const number = parseDecimal(text ?? '');
  return Number.isNaN(number) ? (text ?? undefined) : number;
}

function degreesCell(text: string | null, axis: Axis): TableCell {
  const seconds = parseCoordinate(text ?? '', axis);
  return typeof seconds === 'number' ? Number((seconds / 3600).toFixed(6)) : (text ?? undefined);
}

type Column = readonly [After<'heading.'>, (entry: Listed, t: Translate) => TableCell | null];

const COLUMNS: readonly Column[] = [
  ['id', (one) => one.id],
  ['entry', (one) => one.entry],
  ['status', (one, t) => t(`status.${one.status}`)],
  ['adm', (one) => one.t_adm],
  ['fragment', (one) => one.t_fragment],
  ['type', (one) => one.t_notice_type],
  ['action', (one) => one.t_action],
  ['reference', (one) => one.t_adm_ref_id],
  ['frequency', (one) => numberCell(one.t_freq_assgn)],
  ['bandwidth', (one) => one.t_bdwdth_cde],
  ['emission', (one) => one.t_emi_cls],
  ['class', (one) => one.t_stn_cls],
  ['site', (one) => one.t_site_name],
  ['longitude', (one) => degreesCell(one.t_long, 'longitude')],
  ['latitude', (one) => degreesCell(one.t_lat, 'latitude')],
  ['in-use', (one) => dateCell(one.t_d_inuse)],
  ['received', (one) => dateCell(one.received)],
  ['changed', (one) => dateCell(one.changed)],
  ['deadline', (one) => dateCell(one.deadline)],
  ['provision', (one) => one.provision],
  ['resubmission', (one, t) => t(one.isResubmission ? 'term.yes' : 'term.no')],
  ['itu-id', (one) => one.ituId],
  ['km', (one) => one.km],
];

export function* entriesForPeople(entries: readonly Listed[], t: Translate): Generator<TableCell[]> {
  const columns = COLUMNS.filter(([name]) => name !== 'km' || entries[0]?.km !== undefined);
  yield columns.map(([name]) => t(`heading.${name}`));
  for (const entry of entries) yield columns.map(([, cellOf]) => cellOf(entry, t) ?? undefined);
}

const HEADINGS: Partial<Record<string, After<'heading.'>>> = {
  id: 'id',
  entry: 'entry',
  status: 'status',
  received: 'received',
  changed: 'changed',
  deadline: 'deadline',
  provision: 'provision',
  isResubmission: 'resubmission',
  ituId: 'itu-id',
  km: 'km',
};

/** The fields of the JSON, with the values as they are there. In English it has their names too, for programs. */
export function* entriesAsFields(entries: readonly Listed[], t: Translate): Generator<TableCell[]> {
  const isEnglish = t.language === 'en';
  const headingOf = (field: string) => (isEnglish || !HEADINGS[field] ? field : t(`heading.${HEADINGS[field]}`));
  const worded = (one: Listed) =>
    isEnglish
      ? one
      : { ...one, status: t(`status.${one.status}`), isResubmission: t(one.isResubmission ? 'term.yes' : 'term.no') };
  yield Object.keys(entries[0] ?? { id: '' }).map(headingOf);
  for (const entry of entries) yield Object.values(worded(entry)).map((value) => String(value ?? ''));
}
