import { rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { Refusal } from '../../../base/refusal.ts';
import { withDraft } from '../../../node/output.ts';
import { copyRegister } from '../../../register/backup.ts';
import { displayName, isPostgresUrl } from '../../../register/store.ts';
import type { CommandAction } from '../define.ts';
import { EXIT } from '../session.ts';
import { inRegister, type RegisterFlags } from './common.ts';

export const backup: CommandAction<RegisterFlags> = async (session) => {
  const { flags, output } = session;
  await inRegister(session, async (store) => {
    if (output === '-' || output === store.location || resolve(output) === resolve(store.location))
      throw new Refusal('refusal.needs', { option: '-o COPY' });
    if (isPostgresUrl(output)) return copyRegister(store, output);
    await withDraft(output, flags.force, async (draft) => {
      try {
        await copyRegister(store, draft);
      } finally {
        for (const ending of ['-wal', '-shm', '-journal']) rmSync(draft + ending, { force: true });
      }
      return true;
    });
  });
  if (session.wantsJson) session.printJson({ path: displayName(output) });
  session.say('cli.wrote', { path: displayName(output) });
  return EXIT.clean;
};
