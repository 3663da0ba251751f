import { fileContent } from '../../register/files.ts';
import { historyOf, lookUp, shown } from '../../register/history.ts';
import { type Found, scopeOf } from '../../register/query.ts';
import type { Db } from '../../register/schema.ts';
import type { Happening, ShownEntry } from '../../register/shapes.ts';
import type { Job } from '../job.ts';
import { plain, type Result } from '../result.ts';

type Looking = Job<'show'> | Job<'history'>;

async function withEntry<T>(
  { options, settings, register }: Looking,
  id: string,
  work: (row: Found, db: Db) => Promise<T> | T,
): Promise<T> {
  const scope = scopeOf(options);
  return (await register.store()).read(async (db) => work(await lookUp(db, id, scope, settings.asOf), db));
}

export const showEntry = (job: Looking, id: string): Promise<Result<ShownEntry>> =>
  withEntry(job, id, (row) => plain(shown(row, job.t)));

export const showHistory = (job: Looking, id: string): Promise<Result<Happening[]>> =>
  withEntry(job, id, async (row, db) => plain(await historyOf(db, row, job.settings.asOf, job.t)));

/** Both, as of one moment. */
export const showEntryAndHistory = (job: Looking, id: string): Promise<Result<ShownEntry & { history: Happening[] }>> =>
  withEntry(job, id, async (row, db) =>
    plain({ ...shown(row, job.t), history: await historyOf(db, row, job.settings.asOf, job.t) }),
  );

export const isFileId = (id: string): boolean => /^f\d{1,9}$/.test(id);

/** Writes a file as it was received: by its own id, or by that of one of its notices. */
export async function writeKeptFile(job: Job<'show'>, id: string): Promise<void> {
  const output = job.output();
  output.put(
    isFileId(id)
      ? await (await job.register.store()).read((db) => fileContent(db, Number(id.slice(1))))
      : await withEntry(job, id, ({ file_id }, db) => fileContent(db, file_id)),
  );
}
