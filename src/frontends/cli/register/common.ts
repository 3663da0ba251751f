import { userInfo } from 'node:os';
import { Refusal } from '../../../base/refusal.ts';
import { wholeOf } from '../../../notice/format/input.ts';
import type { Upload } from '../../../register/intake.ts';
import type { FilterText } from '../../../register/query.ts';
import { type Store, withStore } from '../../../register/store.ts';
import type { Session } from '../session.ts';

export type RegisterFlags = FilterText & { readonly db?: string; readonly by?: string };

/** FXM_DB keeps a database's password off the command line. */
export function inRegister<T>(
  { flags }: Session<RegisterFlags>,
  work: (store: Store) => Promise<T>,
  mayCreate = false,
): Promise<T> {
  const location = flags.db || process.env.FXM_DB;
  if (!location) throw new Refusal('refusal.needs', { option: '--db' });
  return withStore(location, mayCreate, work);
}

export function actorOf({ flags }: Session<RegisterFlags>): string {
  try {
    return flags.by ?? userInfo().username;
  } catch {
    // A user that the system has no name for, as in some containers.
    return `uid ${process.getuid?.()}`;
  }
}

export async function uploadOf(session: Session, path: string): Promise<Upload> {
  return { name: path, bytes: await wholeOf(session.input(path), 'editedBytes') };
}
