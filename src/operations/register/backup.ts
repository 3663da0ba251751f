import { Refusal } from '../../base/refusal.ts';
import { backUpRegister, restoreRegister } from '../../register/backup.ts';
import { displayName } from '../../register/database.ts';
import type { CopyReport, VerifyReport } from '../../register/shapes.ts';
import { withStore } from '../../register/store.ts';
import { verifyIn } from '../../register/verify.ts';
import type { Job } from '../job.ts';
import { plain, type Result } from '../result.ts';

/** Copies the register to a path or a PostgreSQL URL. A database is no stream of bytes, so it takes no output. */
export async function backUp(
  job: Job<'backup'>,
  destination: string,
  force: boolean | undefined,
): Promise<Result<CopyReport>> {
  const previous = await backUpRegister(await job.register.store(), destination, force);
  return plain({ path: displayName(destination), previous: previous ?? null });
}

/** The job must not have opened the register: it may be damaged, and a file that is open cannot be replaced. */
export async function restore(
  { register: { location } }: Job<'restore'>,
  copy: string,
  force: boolean | undefined,
): Promise<Result<CopyReport>> {
  const previous = await withStore(copy, {}, (store) => restoreRegister(store, location, force));
  return plain({ path: displayName(location), previous: previous ?? null });
}

const isDamage = ({ id, phrase }: Refusal) =>
  id === 'refusal.register-empty' ||
  id === 'refusal.register-damaged' ||
  (id === 'refusal.register' && /damaged|other/.test(String(phrase.args?.cause)));

export async function verify({ register, t }: Job<'verify'>): Promise<Result<VerifyReport>> {
  try {
    const store = await register.store();
    const { problems, ...found } = await store.read((db) => verifyIn(store, db));
    return plain({ ok: problems.length === 0, ...found, problems: problems.map((problem) => t(problem)) });
  } catch (error) {
    if (!(error instanceof Refusal && isDamage(error))) throw error;
    return plain({ ok: false, problems: [t(error.phrase)] });
  }
}
