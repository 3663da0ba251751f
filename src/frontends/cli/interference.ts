import { Refusal } from '../../base/refusal.ts';
import { withoutDates } from '../../base/table-cell.ts';
import { fileInput, isSameFile } from '../../node/files.ts';
import { STUDY_FORMS } from '../../operations/forms.ts';
import { interference } from '../../operations/interference.ts';
import { pairTable, reasonLines, summaryOf, sumTable, type Table } from '../../report/interference/tables.ts';
import type { CommandAction } from './define.ts';
import { registerOf, runInSession } from './run.ts';
import { EXIT } from './session.ts';
import { tableLines } from './table.ts';

const LISTED = 30;

export const interferenceCommand: CommandAction = async (session, path = '') => {
  const { flags, t } = session;
  const writes = flags.output !== undefined;
  if (writes && isSameFile(path, session.output)) throw new Refusal('refusal.replaces-input', { path });
  const to = writes ? session.outputForm(STUDY_FORMS) : undefined;
  const db = flags.against === undefined ? registerOf(session) : flags.db;
  const result = await runInSession(session, 'interference', { to, db, writes }, (job) =>
    interference(job, fileInput(path)),
  );
  const report = result.report();
  if (session.wantsJson) session.printJson(report);
  const block = (title: string, lines: readonly string[]) =>
    lines.length > 0 ? [title, ...lines.map((line) => `  ${line}`), ''] : [];
  const listed = <Row>(all: readonly Row[], tableOf: (rows: Row[]) => Table) => {
    const { header, rows } = tableOf(all.slice(0, flags.all && !writes ? undefined : LISTED));
    const more = all.length > rows.length ? [t('study.more', { count: all.length - rows.length })] : [];
    return rows.length > 0 ? [...tableLines(header, rows.map(withoutDates)), ...more] : [];
  };
  const shared = report.sums.filter(({ interferers }) => interferers > 1);
  session.sayLines([
    ...block(
      t('study.pairs'),
      listed(report.pairs, (rows) => pairTable(rows, t)),
    ),
    ...block(
      t('study.sums'),
      listed(shared, (rows) => sumTable(rows, t)),
    ),
    ...block(t('study.not-assessed'), reasonLines(report)),
    ...(writes ? [] : block(t('study.assumptions'), [...report.assumptions, t('interference.see-report')])),
    ...report.warnings,
    ...summaryOf(report, t),
    t('interference.screening'),
  ]);
  if (writes) session.say('cli.wrote', { path: session.output });
  return EXIT.clean;
};
