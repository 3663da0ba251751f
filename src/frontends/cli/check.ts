import { Refusal } from '../../base/refusal.ts';
import { hasErrors } from '../../check/wording.ts';
import { fileInput, STANDARD_STREAM } from '../../node/files.ts';
import { saveText } from '../../node/output.ts';
import { check } from '../../operations/check.ts';
import { REPORT_FORMATS } from '../../report/formats.ts';
import { inChunks } from '../../report/pieces.ts';
import { terminalReport } from '../../report/terminal.ts';
import type { CommandAction } from './define.ts';
import { registerOf, runInSession } from './run.ts';
import { EXIT } from './session.ts';

export const checkCommand: CommandAction = async (session, ...paths) => {
  const { flags, t, terminal } = session;
  let isRefused = false;
  const db = flags.db === undefined ? undefined : registerOf(session);
  if (flags.db === '' && !db) throw new Refusal('refusal.needs', { option: '--db' });
  const { run } = await runInSession(session, 'check', { db, writes: flags.output !== undefined }, (job) =>
    check(job, paths.map(fileInput), (refusal, { name }) => {
      session.complain(refusal, name);
      isRefused = true;
    }),
  );
  if (run.files.length > 0) {
    const format = flags.format ?? /\.(json|csv|html)$/i.exec(flags.output ?? '')?.[1]?.toLowerCase() ?? 'text';
    const pieces =
      format === 'text'
        ? terminalReport(run, flags.output === undefined ? terminal : { ...terminal, paint: (_, plain) => plain })
        : REPORT_FORMATS[format as keyof typeof REPORT_FORMATS](run, t);
    await saveText(flags.output ?? STANDARD_STREAM, flags.force, inChunks(pieces));
  }
  return isRefused ? EXIT.refused : hasErrors(run.files) ? EXIT.errors : EXIT.clean;
};
