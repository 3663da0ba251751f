import { Refusal } from '../../base/refusal.ts';
import { withoutDates } from '../../base/table-cell.ts';
import { fileInput, isSameFile } from '../../node/files.ts';
import { DIGEST_FORMS } from '../../operations/forms.ts';
import { ific } from '../../operations/ific.ts';
import { type DigestTable, digestSummary, digestTables, digestTitle, issueLines } from '../../report/digest/tables.ts';
import type { CommandAction } from './define.ts';
import { registerOf, runInSession } from './run.ts';
import { EXIT } from './session.ts';
import { tableLines } from './table.ts';

const LISTED = 30;

export const ificCommand: CommandAction = async (session, ...paths) => {
  const { flags, t } = session;
  const writes = flags.output !== undefined;
  const replaced = writes && paths.find((path) => isSameFile(path, session.output));
  if (replaced) throw new Refusal('refusal.replaces-input', { path: replaced });
  const to = writes ? session.outputForm(DIGEST_FORMS) : undefined;
  const running = { to, writes, db: registerOf(session) };
  const report = (await runInSession(session, 'ific', running, (job) => ific(job, paths.map(fileInput)))).report();
  if (session.wantsJson) session.printJson(report);

  function block({ title, header, rows, notes }: DigestTable): string[] {
    const shown = rows.slice(0, flags.all ? undefined : LISTED);
    const [heading, ...lines] = tableLines(header, shown.map(withoutDates));
    const body = lines.flatMap((line, at) => [line, ...notes[at]!.map((note) => `    ${note}`)]);
    const more = rows.length > shown.length ? [t('study.more', { count: rows.length - shown.length })] : [];
    return ['', `${title}: ${rows.length}`, ...[heading, ...body, ...more].map((line) => `  ${line}`)];
  }
  const tables = digestTables(report, t).filter(
    ({ name, rows }) => rows.length > 0 && (name !== 'unplaced' || flags.all),
  );
  session.sayLines([
    digestTitle(report, t),
    ...issueLines(report, t),
    ...(writes ? [] : tables.flatMap(block)),
    '',
    ...report.warnings.map((warning) => `${t('severity.warning')}: ${warning}`),
    ...digestSummary(report, t),
    ...(report.hasRegister && !report.applied ? [t('cli.digest-apply')] : []),
    ...(!flags.all && report.notSharing + report.unplaced.length > 0 ? [t('cli.digest-all')] : []),
    t('digest.limits'),
  ]);
  if (writes) session.say('cli.wrote', { path: session.output });
  return EXIT.clean;
};
