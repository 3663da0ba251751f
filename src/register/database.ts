import type { Dialect } from 'kysely';
import type { Db } from './schema.ts';

/** All that differs between SQLite and PostgreSQL. */
export interface Database {
  readonly isPostgres: boolean;
  readonly dialect: Dialect;
  /** Without those of the system and of extensions. */
  tablesIn(db: Db): Promise<string[]>;
  indexesIn(db: Db): Promise<string[]>;
  /** What the database's own checks find wrong. */
  damageIn(db: Db): Promise<string[]>;
  /** Outside the transaction. It throws if the register must not be written to. */
  beforeWriting(db: Db): Promise<void>;
  /** Inside it: one writer at a time, so that what a transaction has read still holds when it writes. */
  lock(db: Db): Promise<void>;
  /** Runs the insertion of this many notices, in whatever way is quickest. */
  loadNotices?(db: Db, count: number, insert: () => Promise<void>): Promise<void>;
  afterWriting(db: Db): Promise<void>;
  /** Throws if what was read cannot be relied on. */
  afterReading(): void;
  close(): Promise<void>;
}

export interface Opening {
  /** The file is being made, and nobody else knows its name. */
  readonly isDraft?: boolean;
  readonly mayCreate?: boolean;
  /** Told when another program's lock has to be waited for. */
  onWait?(): void;
  /** Awaited when a write has the lock and has done nothing yet. By throwing, it calls the write off. */
  beforeStoring?(): Promise<void>;
  /** For one who asks only quick things: a connection to PostgreSQL that owes an answer for this long is dropped. */
  readonly silenceMs?: number;
}

/** A wait is told of after the first of these, and given up after the second. */
export const PATIENCE_MS = 900;
export const WAIT_FOR_LOCK_MS = 300_000;

export const isPostgresUrl = (location: string): boolean => /^postgres(ql)?:\/\//i.test(location);

/** A register's name for messages and logs, without its password. */
export const displayName = (location: string): string =>
  isPostgresUrl(location) ? location.replace(/\/\/.*@/s, '//').replace(/\?.*/s, '') : location;

export const namesIn = ({ rows }: { rows: { name: string }[] }): string[] => rows.map(({ name }) => name);
