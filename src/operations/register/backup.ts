import { rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { Refusal } from '../../base/refusal.ts';
import { DraftFile } from '../../node/draft.ts';
import { STANDARD_STREAM } from '../../node/files.ts';
import { copyRegister } from '../../register/backup.ts';
import { displayName, isPostgresUrl } from '../../register/store.ts';
import type { Job } from '../job.ts';
import { plain, type Result } from '../result.ts';

/** Copies the register to a path or a PostgreSQL URL. A database is no stream of bytes, so it takes no output. */
export async function backUp(
  job: Job<'backup'>,
  destination: string,
  force: boolean | undefined,
): Promise<Result<{ path: string }>> {
  const store = await job.register.store();
  if (
    destination === STANDARD_STREAM ||
    destination === store.location ||
    resolve(destination) === resolve(store.location)
  )
    throw new Refusal('refusal.backup-place');
  if (isPostgresUrl(destination)) await copyRegister(store, destination);
  else {
    const draft = new DraftFile(destination, force);
    try {
      await copyRegister(store, draft.path);
      draft.publish();
    } finally {
      for (const ending of ['-wal', '-shm', '-journal']) rmSync(draft.path + ending, { force: true });
      draft.remove();
    }
  }
  return plain({ path: displayName(destination) });
}
