import { fileInput } from '../../../node/files.ts';
import { takeIn } from '../../../operations/register/take-in.ts';
import type { CommandAction } from '../define.ts';
import { runInRegister } from '../run.ts';

export const takeInFiles =
  (kind: 'submit' | 'import'): CommandAction =>
  async (session, ...paths) => {
    const result = await runInRegister(session, kind, (job) => takeIn(job, kind, paths.map(fileInput)));
    const status = session.report(result);
    session.sayLines(['']);
    session.sayFirst(result.details!.notes ?? [], result.run, (note) => [note]);
    for (const { notices, outcome, earlier: _, ...file } of result.details!.receipt) {
      const ids = notices.length > 1 ? `${notices[0]!.id}-${notices.at(-1)!.id}` : (notices[0]?.id ?? '-');
      session.say(outcome === 'received' ? `receipt.${kind}` : `receipt.${outcome}`, { ...file, ids });
      if (file.unchanged > 0) session.say('receipt.unchanged', { count: file.unchanged });
    }
    return status;
  };
