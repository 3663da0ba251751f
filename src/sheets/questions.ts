import type { ItemSource, Mapping } from './mapping.ts';

/** What a proposed mapping says where it will not guess. */
export const OPEN_QUESTION = '?';

const SETTINGS = ['sheet', 'datum', 'grid'] as const;

const openIn = ({ column, unit }: ItemSource) =>
  column?.includes(OPEN_QUESTION) ? 'column' : unit === OPEN_QUESTION ? 'unit' : undefined;

/** Each as `t_pwr_ant (unit)`, or as the name of a setting. */
export function questionsIn(mapping: Mapping): string[] {
  return [
    ...SETTINGS.filter((name) => mapping[name] === OPEN_QUESTION),
    ...Object.entries(mapping.items).flatMap(([key, source]) => (openIn(source) ? `${key} (${openIn(source)})` : [])),
  ];
}

const GIVEN_BY: Readonly<Record<string, string[]>> = {
  emission: ['t_bdwdth_cde', 't_emi_cls'],
  easting: ['t_long', 't_lat'],
  'rx.easting': ['rx.t_long', 'rx.t_lat'],
};

/** The keys that a mapping will give once its questions are answered, and that a trial of it therefore lacks. */
export function promisedBy(mapping: Mapping): string[] {
  const { items } = withoutQuestions(mapping);
  return Object.keys(mapping.items).flatMap((key) => (items[key] ? [] : [key, ...(GIVEN_BY[key] ?? [])]));
}

/** What can be tried of a mapping before its questions are answered. */
export function withoutQuestions(mapping: Mapping): Mapping {
  const isOpen = (key: string) =>
    openIn(mapping.items[key] ?? {}) !== undefined ||
    (mapping.grid === OPEN_QUESTION && /(easting|northing|zone)$/.test(key));
  const items = Object.entries(mapping.items).filter(([key, { hash = [] }]) => !isOpen(key) && !hash.some(isOpen));
  const settings = SETTINGS.flatMap((name) => (mapping[name] === OPEN_QUESTION ? [[name, undefined]] : []));
  return { ...mapping, ...Object.fromEntries(settings), items: Object.fromEntries(items) };
}
