import { existsSync, realpathSync, renameSync } from 'node:fs';
import { sql } from 'kysely';
import { Refusal } from '../base/refusal.ts';
import { DraftFile, SIDE_FILES, statusOf } from '../node/draft.ts';
import { isSameFile, STANDARD_STREAM } from '../node/files.ts';
import { displayName, isPostgresUrl } from './database.ts';
import { type Db, type Schema, TABLES, type TableName, tablesOf } from './schema.ts';
import { isInUse, removeSideFiles } from './sqlite-file.ts';
import { type Store, withStore } from './store.ts';
import { verifyIn } from './verify.ts';

async function copyTable(from: Db, into: Store, to: Db, table: TableName): Promise<void> {
  const keys = TABLES[table];
  const order = sql.join(keys.map((key) => sql.ref(key)));
  const size = table === 'file_parts' ? 4 : 5000;
  for (let last: unknown[] = keys.map(() => -1); ; ) {
    const query = sql<
      Record<string, unknown>
    >`select * from ${sql.table(table)} where (${order}) > (${sql.join(last)}) order by ${order} limit ${size}`;
    const { rows } = await query.execute(from);
    if (rows.length === 0) return;
    for (const row of rows) if (row.content) row.content = new Uint8Array(row.content as Uint8Array);
    await into.insert(to, table, rows as Schema[typeof table][]);
    last = keys.map((key) => rows.at(-1)![key]);
  }
}

const TABLE_NAMES = Object.keys(TABLES) as TableName[];

async function holdsAnything(db: Db): Promise<boolean> {
  for (const table of ['changes', 'tokens'] as const)
    if (await db.selectFrom(table).select('id').limit(1).executeTakeFirst()) return true;
  return false;
}

async function assertSound(store: Store, db: Db, path: string): Promise<void> {
  const [problem] = (await verifyIn(store, db)).problems;
  if (problem) throw new Refusal('refusal.unsound-copy', { path: displayName(path), problem });
}

/** In one transaction, which is verified before it is kept. A server that has the database open sees it whole. */
async function copyRows(store: Store, into: Store, mayReplace: boolean, isVerified = true): Promise<void> {
  await into.write(async (to) => {
    if (!mayReplace && (await holdsAnything(to)))
      throw new Refusal('refusal.register-not-empty', { path: displayName(into.location) });
    for (const table of TABLE_NAMES.toReversed()) await to.deleteFrom(table).execute();
    await store.read(async (from) => {
      for (const table of tablesOf(await store.versionIn(from))) await copyTable(from, into, to, table);
    });
    if (isVerified) await assertSound(into, to, store.location);
  });
}

function assertApart({ location, isPostgres }: Store, destination: string): void {
  const own = isPostgres ? [] : ['', ...SIDE_FILES].map((ending) => realpathSync(location) + ending);
  if (destination === STANDARD_STREAM || destination === location || own.some((path) => isSameFile(path, destination)))
    throw new Refusal('refusal.backup-place');
}

/** Makes and verifies a copy beside `path`. `makeWay` then deals with the file that is there, if there is one. */
async function copyToFile(
  store: Store,
  path: string,
  force: boolean | undefined,
  makeWay: (old: string) => void,
): Promise<void> {
  const assertFree = async () => {
    if (existsSync(path) && (await isInUse(path))) throw new Refusal('refusal.in-use', { path });
  };
  await assertFree();
  const draft = new DraftFile(path, force, { mayReplaceRegister: true });
  try {
    if (store.isPostgres)
      await withStore(draft.path, { mayCreate: true, isDraft: true }, (into) => copyRows(store, into, false));
    else {
      await store.vacuumInto(draft.path);
      await withStore(draft.path, {}, (copy) => copy.read((db) => assertSound(copy, db, store.location)));
    }
    await assertFree();
    if (existsSync(path)) makeWay(realpathSync(path));
    else removeSideFiles(path);
    draft.publish();
  } finally {
    removeSideFiles(draft.path);
    draft.remove();
  }
}

/** Whether the file is a register with a change that this one lacks, as it is when the two were named the wrong way round. */
async function knowsMore(path: string, store: Store): Promise<boolean> {
  const lastOf = (db: Db) =>
    db.selectFrom('changes').select(['id', 'clock']).orderBy('id', 'desc').limit(1).executeTakeFirst();
  const last = await withStore(path, {}, (other) => other.read(lastOf)).catch((error) =>
    error instanceof Refusal ? undefined : Promise.reject(error),
  );
  if (!last) return false;
  const ours = await store.read((db) =>
    db.selectFrom('changes').select('clock').where('id', '=', last.id).executeTakeFirst(),
  );
  return ours?.clock !== last.clock;
}

const endingFor = (job: string) => `before-${job}-${new Date().toISOString().replace(/[-:]|\.|Z/g, '')}`;

/**
 * Copies a register as it is at one moment, into a SQLite file or an empty PostgreSQL database. Gives the file in
 * which a register that was there is kept, if it was no mere earlier copy.
 */
export async function backUpRegister(
  store: Store,
  destination: string,
  force: boolean | undefined,
): Promise<string | undefined> {
  assertApart(store, destination);
  if (isPostgresUrl(destination))
    return void (await withStore(destination, { mayCreate: true }, (into) => copyRows(store, into, false)));
  const isKept = force && (await knowsMore(destination, store));
  let kept: string | undefined;
  await copyToFile(store, destination, force, (old) => {
    if (!isKept) return removeSideFiles(old);
    kept = `${old}.${endingFor('backup')}`;
    setAside(old, kept);
  });
  return kept;
}

function setAside(path: string, name: string): void {
  for (const ending of ['', ...SIDE_FILES]) if (existsSync(path + ending)) renameSync(path + ending, name + ending);
}

/** Puts a copy in a register's place. Gives the file in which what was there before is kept, if anything was. */
export async function restoreRegister(
  copy: Store,
  location: string,
  force: boolean | undefined,
): Promise<string | undefined> {
  assertApart(copy, location);
  await copy.read((db) => assertSound(copy, db, copy.location));
  const ending = endingFor('restore');
  const needsForce = new Refusal('refusal.restore-over', { path: displayName(location) });
  let kept: string | undefined;
  if (isPostgresUrl(location)) {
    await withStore(location, { mayCreate: true }, async (into) => {
      if (await into.read(holdsAnything)) {
        if (!force) throw needsForce;
        kept = `${copy.isPostgres ? 'register' : copy.location}.${ending}`;
        await withStore(kept, { mayCreate: true }, (aside) => copyRows(into, aside, false, false));
      }
      await copyRows(copy, into, kept !== undefined);
    });
    return kept;
  }
  if (statusOf(location)?.size && !force) throw needsForce;
  // What is there may be damaged, so it is moved aside as it is, with its log.
  await copyToFile(copy, location, true, (old) => {
    kept = `${old}.${ending}`;
    setAside(old, kept);
  });
  return kept;
}
