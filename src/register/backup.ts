import { sql } from 'kysely';
import { Refusal } from '../base/refusal.ts';
import { type Db, type Schema, TABLES } from './schema.ts';
import { displayName, isPostgresUrl, type Store, withStore } from './store.ts';

async function copyTable(from: Db, into: Store, to: Db, table: keyof typeof TABLES): Promise<void> {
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

/** Copies a register as it is at one moment into a new SQLite file, or into an empty PostgreSQL database. */
export async function copyRegister(store: Store, destination: string): Promise<void> {
  if (!store.isPostgres && !isPostgresUrl(destination)) {
    await store.vacuumInto(destination);
    return;
  }
  await withStore(destination, true, (into) =>
    into.write(async (to) => {
      for (const table of ['changes', 'tokens'] as const)
        if (await to.selectFrom(table).select('id').limit(1).executeTakeFirst())
          throw new Refusal('refusal.register-not-empty', { path: displayName(destination) });
      await store.read(async (from) => {
        for (const table of Object.keys(TABLES) as (keyof typeof TABLES)[]) await copyTable(from, into, to, table);
      });
    }),
  );
}
