import type { Upload } from '../../../register/intake.ts';
import { submit } from '../../../register/submit.ts';
import type { CommandAction } from '../define.ts';
import { actorOf, inRegister, type RegisterFlags, uploadOf } from './common.ts';

export const takeIn =
  (kind: 'submit' | 'import'): CommandAction<RegisterFlags> =>
  async (session, ...paths) => {
    const { options } = session;
    const uploads: Upload[] = [];
    for (const path of paths) uploads.push(await uploadOf(session, path));
    const { reports, receipt } = await inRegister(
      session,
      (store) => submit(store, uploads, kind, options, { actor: actorOf(session) }),
      true,
    );
    const status = session.report(reports, { receipt }, true);
    if (!session.wantsJson) session.print('\n');
    for (const { notices, outcome, ...file } of receipt) {
      const ids = notices.length > 1 ? `${notices[0]!.id}-${notices.at(-1)!.id}` : (notices[0]?.id ?? '-');
      session.say(outcome === 'received' ? `receipt.${kind}` : `receipt.${outcome}`, { ...file, ids });
    }
    return status;
  };
