import { type Kysely, sql } from 'kysely';
import type { Day } from '../base/date.ts';
import type { Action } from '../notice/vocabulary.ts';
import type { Role, Status } from './vocabulary.ts';

/** One notice as it was received. Its content never changes: a later notice takes its place. */
export interface NoticeRow {
  id: number;
  /** The id of the first notice in this assignment's life. */
  entry: number;
  file_id: number;
  ordinal: number;
  adm: string;
  fragment: string;
  type: string;
  /** A MODIFY that amends an ADD in process is stored as an ADD. */
  action: Action | '';
  /** A SUPPRESS or WITHDRAW has the names, class, frequency and place of its target. */
  reference: string | null;
  identity: string | null;
  operation: string;
  /** The recorded entry that it modifies or suppresses. */
  target_id: number | null;
  /** 1 while it holds its names in the state that the notices in process lead to. The unique indexes rest on it. */
  claims: 1 | null;
  status: Status;
  first_status: Status;
  received: Day;
  changed: Day;
  /** 1 for a resubmission that came in time. */
  is_resub: number;
  stn_cls: string | null;
  frequency: number | null;
  width: number;
  /** In arc-seconds; and how far, in kilometres, its receivers and areas reach from there. */
  lon: number | null;
  lat: number | null;
  reach: number;
  in_use: Day | null;
  itu_id: string | null;
  /** The provision that it was returned under. */
  provision: string | null;
  /** JSON: why it was returned as incomplete. */
  findings: string | null;
  body: string;
}

export type ChangeKind = 'submit' | 'import' | 'decide' | 'expire' | 'undo';

/** Reading never migrates a register, so it must do without the columns that are optional here. */
export interface Schema {
  fxm_register: { version: number };
  /** One transaction: who made it, and when by the clock. */
  changes: {
    id: number;
    kind: ChangeKind;
    actor: string;
    clock: string;
    day: Day;
    /** For an undo: the change that it takes back, and why. */
    undoes?: number | null;
    reason?: string | null;
  };
  files: { id: number; change_id: number; name: string; sha256: string; size: number; widest: number };
  file_parts: { file_id: number; part: number; content: Uint8Array };
  notices: NoticeRow;
  /**
   * Each change of a notice's status after its receipt. An undo's event repeats the status and the day that it
   * restores, so the last event up to any day is right in hindsight too.
   */
  events: {
    id: number;
    change_id: number;
    notice_id: number;
    day: Day;
    status: Status;
    cause_id: number | null;
    provision: string | null;
    note: string | null;
    /** The id that it gave the notice. */
    itu_id?: string | null;
    /** The issue of the BR IFIC that it was taken from, the part, and ITU's date of receipt. */
    issue?: number | null;
    part?: string | null;
    itu_received?: Day | null;
  };
  /** The issues of the BR IFIC that were applied, each for one administration. */
  issues: {
    id: number;
    change_id: number;
    adm: string;
    number: number;
    day: Day;
    name: string;
    /** JSON: the references of the administration's rows that settled nothing. */
    unmatched: string;
    undone_by: number | null;
  };
  /** The others' notices in an issue that name the administration for coordination. */
  requests: {
    id: number;
    issue_id: number;
    adm: string;
    fragment: string;
    action: string;
    reference: string | null;
    itu_id: string | null;
    site: string | null;
    frequency: number | null;
    coordination: 'required' | 'completed' | 'unknown';
    /** The provision whose period to answer the issue opens. */
    period: string | null;
  };
  tokens: {
    id: number;
    sha256: string;
    name: string;
    role: Role;
    adm: string | null;
    created: string;
    revoked: string | null;
  };
}

export type Db = Kysely<Schema>;

/** Parents come before the tables that refer to them. Each is named with the columns that order it. */
export const TABLES = {
  changes: ['id'],
  files: ['id'],
  file_parts: ['file_id', 'part'],
  notices: ['id'],
  events: ['id'],
  issues: ['id'],
  requests: ['id'],
  tokens: ['id'],
} as const;

export type TableName = keyof typeof TABLES;

const LIVE = "status in ('recorded', 'provisional')";

/** One list of statements for each version. A released list never changes: add another. */
const MIGRATIONS: readonly ((bytes: string, name: string) => string[])[] = [
  (bytes, name) => [
    'create table fxm_register (version integer not null)',
    'insert into fxm_register values (0)',
    'create table changes (id integer primary key, kind text not null, actor text not null, clock text not null, day integer not null)',
    `create table files (id integer primary key, change_id integer not null references changes, name text not null,
      sha256 text not null, size bigint not null, widest bigint not null)`,
    `create table file_parts (file_id integer not null references files, part integer not null, content ${bytes} not null, primary key (file_id, part))`,
    `create table notices (id integer primary key, entry integer not null, file_id integer not null references files deferrable initially deferred, ordinal integer not null,
      adm text not null, fragment text not null, type text not null, action text not null, reference ${name}, identity ${name}, operation text not null,
      target_id integer, claims integer, status text not null, first_status text not null, received integer not null, changed integer not null,
      is_resub integer not null, stn_cls text, frequency bigint, width bigint not null, lon integer, lat integer, reach integer not null,
      in_use integer, itu_id text, provision text, findings text, body text not null)`,
    `create table events (id integer primary key, change_id integer not null references changes, notice_id integer not null references notices,
      day integer not null, status text not null, cause_id integer, provision text, note text)`,
    `create table tokens (id integer primary key, sha256 text not null unique, name text not null, role text not null, adm text,
      created text not null, revoked text)`,
    'create unique index claimed_reference on notices (reference, adm, fragment, claims)',
    'create unique index claimed_identity on notices (identity, adm, fragment, operation, claims)',
    `create unique index recorded_reference on notices (reference, adm, fragment) where ${LIVE}`,
    `create unique index recorded_identity on notices (identity, adm, fragment, operation) where ${LIVE}`,
    'create index notices_by_target on notices (target_id) where target_id is not null',
    'create index notices_by_entry on notices (entry) where entry <> id',
    'create index notices_by_file on notices (file_id, status)',
    'create index notices_by_status on notices (status, adm, fragment)',
    'create index notices_by_class on notices (stn_cls)',
    'create index notices_by_frequency on notices (frequency)',
    'create index notices_by_place on notices (lat, lon)',
    'create index events_by_notice on events (notice_id)',
    'create index events_by_day on events (day)',
    'create index files_by_content on files (sha256)',
  ],
  () => [
    'alter table changes add column undoes integer references changes',
    'alter table changes add column reason text',
    'alter table events add column itu_id text',
    'alter table events add column issue bigint',
    'alter table events add column part text',
    'alter table events add column itu_received integer',
    `create table issues (id integer primary key, change_id integer not null references changes, adm text not null, number bigint not null,
      day integer not null, name text not null, unmatched text not null, undone_by integer references changes)`,
    `create table requests (id integer primary key, issue_id integer not null references issues, adm text not null, fragment text not null,
      action text not null, reference text, itu_id text, site text, frequency bigint, coordination text not null, period text)`,
    'create unique index issues_read on issues (adm, number) where undone_by is null',
    'create index events_by_change on events (change_id)',
    'create index files_by_change on files (change_id)',
    'create index notices_by_itu_id on notices (itu_id) where itu_id is not null',
  ],
];

export const SCHEMA_VERSION = MIGRATIONS.length;

function namesCreated(version: number, pattern: RegExp): string[] {
  const statements = MIGRATIONS.slice(0, version).flatMap((migration) => migration('', ''));
  return statements.flatMap((statement) => pattern.exec(statement)?.[1] ?? []);
}

export const indexesOf = (version: number): string[] => namesCreated(version, /^create (?:unique )?index (\w+)/);

export const tablesOf = (version: number): TableName[] =>
  (Object.keys(TABLES) as TableName[]).filter((name) => namesCreated(version, /^create table (\w+)/).includes(name));

/** The caller holds the write lock. */
export async function migrate(db: Db, from: number, isPostgres: boolean): Promise<void> {
  for (const statements of MIGRATIONS.slice(from))
    for (const statement of isPostgres ? statements('bytea', 'text collate "C"') : statements('blob', 'text'))
      await sql.raw(statement).execute(db);
  await db.updateTable('fxm_register').set({ version: SCHEMA_VERSION }).execute();
}
