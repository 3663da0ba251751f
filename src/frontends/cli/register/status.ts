import { withoutDates } from '../../../base/table-cell.ts';
import { OPERATIONS } from '../../../operations/definitions.ts';
import { showStatus } from '../../../operations/register/status.ts';
import {
  circularTables,
  countTables,
  dueTables,
  type StatusTable,
  statusSummary,
  statusTitle,
} from '../../../report/status.ts';
import type { CommandAction } from '../define.ts';
import { runInRegister } from '../run.ts';
import { EXIT } from '../session.ts';
import { tableLines } from '../table.ts';

const LISTED_DUE = 10;

function linesOfTable({ title, header, rows }: StatusTable): string[] {
  return ['', title, ...tableLines(header, rows.map(withoutDates)).map((line) => `  ${line}`)];
}

export const statusCommand: CommandAction = async (session) => {
  const { t } = session;
  const writes = session.flags.output !== undefined;
  const to = writes ? session.outputForm(OPERATIONS.status.forms) : undefined;
  const report = (await runInRegister(session, 'status', showStatus, { to, writes })).report();
  if (session.wantsJson) session.printJson(report);
  session.sayLines([statusTitle(report, t), ...statusSummary(report, t), ...report.warnings]);
  if (writes) {
    session.say('cli.wrote', { path: session.output });
    return EXIT.clean;
  }
  session.sayLines(
    Object.values(countTables(report, t)).flatMap((table) => (table.rows.length > 0 ? linesOfTable(table) : [])),
  );
  for (const { title, header, rows } of [...dueTables(report, t), ...circularTables(report, t)]) {
    const counted = `${title}: ${rows.length}`;
    session.sayLines(
      rows.length > 0 ? linesOfTable({ title: counted, header, rows: rows.slice(0, LISTED_DUE) }) : ['', counted],
    );
    if (rows.length > LISTED_DUE) session.say('overview.more', { count: rows.length - LISTED_DUE });
  }
  return EXIT.clean;
};
