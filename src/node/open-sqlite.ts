import type { OpenSqlite } from '../ific/reading/tables.ts';

/** For a `Host`. Few jobs need it, so its code is loaded late. */
export const openSqlite: OpenSqlite = async (input) => (await import('./sqlite-tables.ts')).openSqliteTables(input);
