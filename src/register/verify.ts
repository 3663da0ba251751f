import { sql } from 'kysely';
import { parseDate } from '../base/date.ts';
import { batches } from '../base/lists.ts';
import { type Phrase, phrase } from '../messages/phrase.ts';
import { inputOf } from '../notice/format/input.ts';
import { readInput } from '../notice/format/read.ts';
import type { Section } from '../notice/format/tree.ts';
import { fromBody, toBody } from './body.ts';
import { eventsOf } from './events.ts';
import { causeOf, Damage } from './failures.ts';
import { fileContent } from './files.ts';
import { sha256Of } from './intake.ts';
import { labelOf } from './nearest.ts';
import { type Db, indexesOf, type NoticeRow, type Schema, type TableName, tablesOf } from './schema.ts';
import type { Store } from './store.ts';
import { ON_RECORD, STATUSES } from './vocabulary.ts';

export interface Verified {
  readonly version: number;
  readonly counts: Record<'changes' | 'files' | 'notices' | 'events', number>;
  readonly problems: Phrase[];
}

const MOST_PROBLEMS = 100;
const PAGE = 2000;

/** Rows are numbered from 1 and never deleted, so a gap is a lost row. */
async function countRows(db: Db, table: Exclude<TableName, 'file_parts'>, problems: Phrase[]): Promise<number> {
  const { count, last } = await db
    .selectFrom(table)
    .select([sql<number>`count(*)`.as('count'), sql<number>`coalesce(max(id), 0)`.as('last')])
    .executeTakeFirstOrThrow();
  if (count !== last) problems.push(phrase('verify.lost-rows', { table, count: Math.abs(last - count) }));
  return count;
}

/** The digests of the notices in a kept file, or undefined if the file is not as it was received. */
async function noticesInFile(db: Db, { id, name, size, sha256 }: Schema['files']): Promise<Set<string> | undefined> {
  const bytes = await fileContent(db, id).catch((error) =>
    causeOf(error) === 'damaged' ? undefined : Promise.reject(error),
  );
  if (bytes?.length !== size || sha256Of(bytes) !== sha256) return undefined;
  const digests = new Set<string>();
  const section = (one: Section) => one.kind === 'NOTICE' && digests.add(sha256Of(toBody(one)));
  await readInput(inputOf(name, bytes), { open: () => ({ section, problem() {}, end() {} }) });
  return digests;
}

function agreesWithBody({ body, type, in_use }: NoticeRow): boolean {
  const notice = fromBody(body);
  const hasType = type === '' || type === notice.value('t_notice_type')?.toUpperCase();
  return hasType && (in_use === null || in_use === parseDate(notice.value('t_d_inuse') ?? ''));
}

async function verifyNotices(
  db: Db,
  rows: readonly NoticeRow[],
  digests: Set<string> | undefined,
  problems: Phrase[],
): Promise<void> {
  const events = await eventsOf(
    db,
    rows.map(({ id }) => id),
  );
  for (const row of rows) {
    const id = labelOf(row);
    if (digests && !(digests.has(sha256Of(row.body)) && agreesWithBody(row)))
      problems.push(phrase('verify.notice', { id, file: `f${row.file_id}` }));
    const own = events.get(row.id) ?? [];
    const { status, day } = own.at(-1) ?? { status: row.first_status, day: row.received };
    const statuses = [row.first_status, ...own.map((event) => event.status)];
    if (status !== row.status || day !== row.changed || !statuses.every((one) => STATUSES.includes(one)))
      problems.push(phrase('verify.history', { id }));
  }
}

async function verifyFiles(db: Db, problems: Phrase[]): Promise<void> {
  for (const file of await db.selectFrom('files').selectAll().orderBy('id').execute()) {
    const digests = await noticesInFile(db, file);
    if (!digests) problems.push(phrase('verify.file', { file: `f${file.id}`, name: file.name }));
    const ids = await db.selectFrom('notices').select('id').where('file_id', '=', file.id).execute();
    for (const batch of batches(
      ids.map(({ id }) => id).sort((a, b) => a - b),
      PAGE,
    )) {
      if (problems.length >= MOST_PROBLEMS) return;
      await verifyNotices(
        db,
        await db.selectFrom('notices').selectAll().where('id', 'in', batch).execute(),
        digests,
        problems,
      );
    }
  }
}

/** A change in process needs its target on record, and no other change on it. */
async function verifyTargets(db: Db, problems: Phrase[]): Promise<void> {
  const { rows } = await sql<Pick<NoticeRow, 'id' | 'reference'>>`select p.id, p.reference from notices p
    left join notices t on t.id = p.target_id
    where p.target_id is not null and p.status = 'in-process' and (coalesce(t.status, '') not in (${sql.join(ON_RECORD)})
      or exists (select 1 from notices o where o.target_id = p.target_id and o.status || '' = 'in-process' and o.id < p.id))
    limit ${MOST_PROBLEMS}`.execute(db);
  for (const row of rows) problems.push(phrase('verify.target', { id: labelOf(row) }));
}

/** An issue is forgotten only by an undo of its change, and every outcome that was taken from one names a known one. */
async function verifyIssues(db: Db, problems: Phrase[]): Promise<void> {
  for (const table of ['issues', 'requests'] as const) await countRows(db, table, problems);
  const { rows } = await sql<{ number: number }>`
    select number from issues i where unmatched not like '[%]'
      or (undone_by is not null and not exists (select 1 from changes c where c.id = i.undone_by and c.undoes = i.change_id))
    union select issue from events where issue is not null and issue not in (select number from issues)
    limit ${MOST_PROBLEMS}`.execute(db);
  for (const { number } of rows) problems.push(phrase('verify.issue', { number: String(number) }));
}

/** Checks a register's structure, its kept files, and that its entries follow from those and from its history. */
export async function verifyIn(store: Store, db: Db): Promise<Verified> {
  const problems: Phrase[] = [];
  const counts = { changes: 0, files: 0, notices: 0, events: 0 };
  const version = await store.versionIn(db);
  try {
    const { database } = store;
    for (const detail of await database.damageIn(db)) problems.push(phrase('verify.structure', { detail }));
    const present = [...(await database.tablesIn(db)), ...(await database.indexesIn(db))];
    for (const name of [...tablesOf(version), ...indexesOf(version)])
      if (!present.includes(name)) problems.push(phrase('verify.missing', { name }));
    if (problems.length === 0) {
      for (const table of Object.keys(counts) as (keyof typeof counts)[])
        counts[table] = await countRows(db, table, problems);
      if (tablesOf(version).includes('issues')) await verifyIssues(db, problems);
      await verifyFiles(db, problems);
      await verifyTargets(db, problems);
    }
  } catch (error) {
    if (causeOf(error) !== 'damaged' && causeOf(error) !== 'other') throw error;
    problems.push(
      phrase('verify.structure', {
        detail: error instanceof Damage ? error.phrase.args?.detail : (error as Error).message,
      }),
    );
  }
  return { version, counts, problems: problems.slice(0, MOST_PROBLEMS) };
}
