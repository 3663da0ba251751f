import { Refusal } from '../../base/refusal.ts';
import type { FileReport } from '../../check/file-report.ts';
import { type CheckRun, hasErrors } from '../../check/wording.ts';
import { checkInHalves } from '../../node/halves/check.ts';
import { assertWritable, saveOutput } from '../../node/output.ts';
import { csvReport } from '../../report/csv.ts';
import { htmlReport } from '../../report/html.ts';
import { jsonReport } from '../../report/json.ts';
import { terminalReport } from '../../report/terminal.ts';
import { checkInput } from '../../sheets/notice-input.ts';
import type { CommandAction } from './define.ts';
import { EXIT, type Session } from './session.ts';

function render(run: CheckRun, { flags, t, terminal }: Session): string {
  const format = flags.format ?? /\.(json|csv|html)$/i.exec(flags.output ?? '')?.[1]?.toLowerCase();
  if (format === 'json') return `${JSON.stringify(jsonReport(run, t), null, 2)}\n`;
  if (format === 'csv') return csvReport(run, t);
  if (format === 'html') return htmlReport(run, t);
  return terminalReport(run, flags.output === undefined ? terminal : { ...terminal, paint: (_, text) => text });
}

async function checkAlone(session: Session, path: string): Promise<FileReport[]> {
  const { options, flags } = session;
  const report = await session.withProgress(path, (progress) => checkInHalves(path, options, flags.tables, progress));
  return report ? [report] : checkInput(session.input(path), options);
}

async function checkAgainstRegister(session: Session<{ db?: string }>, path: string): Promise<FileReport[]> {
  const [{ inRegister, uploadOf }, { dryRun }] = await Promise.all([
    import('./register/common.ts'),
    import('../../register/submit.ts'),
  ]);
  const upload = await uploadOf(session, path);
  return inRegister(session, (store) => dryRun(store, upload, session.options));
}

export const check: CommandAction<{ db?: string }> = async (session, ...paths) => {
  const { options, flags } = session;
  if (flags.output !== undefined) assertWritable(flags.output, flags.force);
  const files: FileReport[] = [];
  const againstRegister = flags.db !== undefined;
  let refused = false;
  for (const path of paths) {
    try {
      files.push(...(await (againstRegister ? checkAgainstRegister(session, path) : checkAlone(session, path))));
    } catch (error) {
      // One unreadable file does not stop the others from being checked.
      if (!(error instanceof Refusal)) throw error;
      session.complain(error, path);
      refused = true;
    }
  }
  if (files.length > 0)
    await saveOutput(flags.output ?? '-', flags.force, render({ files, options, againstRegister }, session));
  return refused ? EXIT.refused : hasErrors(files) ? EXIT.errors : EXIT.clean;
};
