import { optionNamed } from '../../base/choice.ts';
import { Refusal } from '../../base/refusal.ts';
import { logOf } from '../../register/log.ts';
import type { LoggedChange, UndoReport } from '../../register/shapes.ts';
import { undo } from '../../register/undo.ts';
import type { Job } from '../job.ts';
import { plain, type Result } from '../result.ts';

export async function showLog({ register, options }: Job<'log'>): Promise<Result<LoggedChange[]>> {
  return plain(await (await register.store()).read((db) => logOf(db, options.limit)));
}

export async function undoChange(
  { register, options, settings }: Job<'undo'>,
  change: string | undefined,
): Promise<Result<UndoReport>> {
  const { last, reason, only = [], dryRun } = options;
  if (Boolean(last) === (change !== undefined))
    throw new Refusal('refusal.either', { first: 'CHANGE', second: optionNamed('last') });
  if (!reason?.trim()) throw new Refusal('refusal.needs', { option: optionNamed('reason') });
  // An empty choice must not be taken for the whole change.
  if (options.only?.length === 0) throw new Refusal('refusal.needs', { option: optionNamed('only', ' ID') });
  const author = { actor: register.actor, day: settings.asOf };
  return plain(await undo(await register.store(), { change, only, reason }, author, dryRun));
}
