import { EXTENSIONS, SHEET_EXTENSIONS } from '../../../operations/forms.ts';
import { exportEntries } from '../../../operations/register/export.ts';
import { listEntries } from '../../../operations/register/list.ts';
import type { Listed } from '../../../register/shapes.ts';
import { LazyList } from '../../../report/pieces.ts';
import type { CommandAction } from '../define.ts';
import { runInRegister } from '../run.ts';
import { EXIT, type Session } from '../session.ts';
import { eachTableLine } from '../table.ts';

const COLUMNS = [
  'id',
  'status',
  'adm',
  'fragment',
  'type',
  'reference',
  'frequency',
  'emission',
  'class',
  'site',
  'since',
  'deadline',
  'provision',
  'km',
] as const;

function printTable(session: Session, entries: readonly Listed[]): void {
  const { t } = session;
  const rows = new LazyList(entries, (one) => [
    one.id,
    t(`status.${one.status}`),
    one.t_adm,
    one.t_fragment,
    `${one.t_notice_type} ${one.status === 'in-process' || one.status === 'returned' ? one.t_action : ''}`.trim(),
    one.t_adm_ref_id,
    one.t_freq_assgn,
    (one.t_bdwdth_cde ?? '') + (one.t_emi_cls ?? ''),
    one.t_stn_cls,
    one.t_site_name,
    one.changed,
    one.deadline,
    one.provision,
    one.km,
  ]);
  if (entries.length > 0)
    session.printLines(
      eachTableLine(
        COLUMNS.map((column) => t(`column.${column}`)),
        rows,
      ),
    );
}

export const listCommand: CommandAction = async (session) => {
  const writes = session.flags.output !== undefined;
  const to = writes ? session.outputForm(SHEET_EXTENSIONS) : undefined;
  const result = await runInRegister(session, 'list', listEntries, { to, writes });
  const entries = result.report();
  if (session.wantsJson) session.printJson(entries);
  else if (!writes) printTable(session, entries);
  session.say('list.count', { count: entries.length });
  for (const warning of result.warnings) session.remark(warning);
  return EXIT.clean;
};

export const exportCommand: CommandAction = async (session) => {
  const result = await runInRegister(session, 'export', exportEntries, {
    to: session.outputForm(EXTENSIONS),
    writes: true,
  });
  const { path, notices, returned, losses, warnings } = result.report();
  if (session.wantsJson) session.printJson(result.report());
  else printTable(session, returned);
  if (returned.length > 0)
    session.say('list.resubmission', { count: returned.filter(({ t_is_resub }) => t_is_resub).length });
  session.say('cli.wrote-notices', { count: notices, path });
  session.sayLines(losses);
  for (const warning of warnings) session.remark(warning);
  return EXIT.clean;
};
