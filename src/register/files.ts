import { promisify } from 'node:util';
import { deflate, inflateSync } from 'node:zlib';
import { sql } from 'kysely';
import { Refusal } from '../base/refusal.ts';
import { concatBytes } from '../notice/format/encoding.ts';
import type { Received } from './intake.ts';
import { type Journal, storable } from './journal.ts';
import type { Db, NoticeRow } from './schema.ts';
import { nextId, type Store } from './store.ts';
import { LIVE } from './vocabulary.ts';

// Every file is kept as it was received.

const PART_BYTES = 4 * 2 ** 20;

/** A file in deflated parts. Each is packed in one go on another thread, while this one reads the notices. */
export function packParts(bytes: Uint8Array): Promise<Uint8Array[]> {
  const parts = Array.from({ length: Math.ceil(bytes.length / PART_BYTES) }, (_, part) =>
    bytes.subarray(part * PART_BYTES, (part + 1) * PART_BYTES),
  );
  return Promise.all(
    parts.map((part) => promisify(deflate)(part, { level: 1, chunkSize: Math.max(part.length >> 1, 1024) })),
  );
}

export async function keepFile(
  store: Store,
  db: Db,
  journal: Journal,
  { name, bytes, sha256, batches }: Received,
  parts: readonly Uint8Array[],
): Promise<number> {
  await journal.note();
  const id = await nextId(db, 'files');
  let widest = 0;
  for (const { incoming } of batches) for (const { row } of incoming) widest = Math.max(widest, row.width);
  await store.insert(db, 'files', [
    { id, change_id: journal.changeId, name: storable(name), sha256, size: bytes.length, widest },
  ]);
  await store.insert(
    db,
    'file_parts',
    parts.map((content, part) => ({ file_id: id, part, content })),
  );
  return id;
}

export interface Copy {
  readonly id: number;
  readonly day: number;
  readonly notices?: readonly Pick<NoticeRow, 'id' | 'ordinal' | 'type' | 'reference' | 'status'>[];
}

/** An earlier file with the same bytes, while any of its notices holds its names or is in process, and none is undone. */
export async function liveCopyOf(db: Db, sha256: string): Promise<Copy | undefined> {
  const copy = await db
    .selectFrom('files')
    .innerJoin('changes', 'changes.id', 'files.change_id')
    .select(['files.id', 'changes.day'])
    .where('sha256', '=', sha256)
    .where(({ exists, selectFrom }) =>
      exists(
        selectFrom('notices')
          .select('id')
          .whereRef('file_id', '=', 'files.id')
          .where('status', 'in', LIVE)
          .where(sql<boolean>`(claims = 1 or status = 'in-process')`),
      ),
    )
    .where(({ exists, not, selectFrom }) =>
      not(
        exists(selectFrom('notices').select('id').whereRef('file_id', '=', 'files.id').where('status', '=', 'undone')),
      ),
    )
    .orderBy('files.id')
    .executeTakeFirst();
  if (!copy) return undefined;
  const notices = await db
    .selectFrom('notices')
    .select(['id', 'ordinal', 'type', 'reference', 'status'])
    // A later copy holds the notices that the first passed over.
    .where('file_id', 'in', db.selectFrom('files').select('id').where('sha256', '=', sha256).where('id', '>=', copy.id))
    .where('status', '!=', 'undone')
    .orderBy('id')
    .execute();
  return { ...copy, notices };
}

export async function fileContent(db: Db, id: number): Promise<Uint8Array> {
  const file = await db.selectFrom('files').select('size').where('id', '=', id).executeTakeFirst();
  if (!file) throw new Refusal('refusal.no-entry', { id: `f${id}` });
  const parts = await db.selectFrom('file_parts').select('content').where('file_id', '=', id).orderBy('part').execute();
  return concatBytes(parts.map(({ content }) => inflateSync(content)));
}

/** The widest emission in the register, which bounds a search by frequency. */
export async function widestEmission(db: Db): Promise<number> {
  return (
    (
      await db
        .selectFrom('files')
        .select(({ fn }) => fn.max('widest').as('widest'))
        .executeTakeFirst()
    )?.widest ?? 0
  );
}
