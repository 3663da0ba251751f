/** The first four are a notice's working life. The others say how it ended. */
// biome-ignore format: two groups
export const STATUSES = [
  'in-process', 'recorded', 'provisional', 'returned',
  'withdrawn', 'amended', 'modified', 'suppressed', 'cancelled', 'resubmitted', 'applied', 'undone',
] as const;
export type Status = (typeof STATUSES)[number];

/** A notice whose receipt was undone is in no list, unless its status is asked for by name. */
export const LISTED_STATUSES: readonly Status[] = STATUSES.filter((status) => status !== 'undone');
export const ON_RECORD: readonly Status[] = ['recorded', 'provisional'];
export const LIVE: readonly Status[] = ['in-process', ...ON_RECORD];

export const ROLES = ['reader', 'notifier', 'examiner'] as const;
export type Role = (typeof ROLES)[number];

// biome-ignore format: a list
export const SORT_KEYS = [
  'id', 'status', 'adm', 'type', 'reference', 'frequency', 'class', 'site', 'since', 'deadline', 'ituId', 'km',
] as const;
export type SortKey = (typeof SORT_KEYS)[number];

/** How many ids one request to the server may name. */
export const MOST_CHOSEN = 50_000;

/** No. 2.1: each band ends at 3 times a power of ten, and includes that end. */
export const BAND_SYMBOLS = ['VLF', 'LF', 'MF', 'HF', 'VHF', 'UHF', 'SHF', 'EHF'] as const;

/** The lower-case letter keeps the register's ids apart from references, which cannot have one. */
export const idText = (id: number): string => `n${id}`;
export const idNumber = (text: string): number | undefined =>
  /^n\d{1,9}$/.test(text) ? Number(text.slice(1)) : undefined;

export const changeIdText = (id: number): string => `c${id}`;
export const changeIdNumber = (text: string): number | undefined =>
  /^c?\d{1,9}$/.test(text) ? Number(text.replace('c', '')) : undefined;
