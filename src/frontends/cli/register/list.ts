import { assertWritable, saveOutput, writeOutput } from '../../../node/output.ts';
import { exportDocument } from '../../../operations/export.ts';
import { EXTENSIONS } from '../../../operations/forms.ts';
import { countOption } from '../../../operations/settings.ts';
import { documentFrom, type Listed, listed, mayResubmit } from '../../../register/listing.ts';
import { filterOf, findAll } from '../../../register/query.ts';
import type { CommandAction } from '../define.ts';
import { EXIT, type Session } from '../session.ts';
import { tableLines } from '../table.ts';
import { inRegister, type RegisterFlags } from './common.ts';

type ListFlags = RegisterFlags & { limit?: string };

function found(session: Session<ListFlags>) {
  const filter = filterOf(session.flags, session.options.asOf);
  const limit = countOption('--limit', session.flags.limit, 1);
  return inRegister(session, (store) => store.read((db) => findAll(db, filter, limit)));
}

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
  const rows = entries.map((one) => [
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
  if (rows.length > 0)
    session.printLines(
      tableLines(
        COLUMNS.map((column) => t(`column.${column}`)),
        rows,
      ),
    );
}

export const list: CommandAction<ListFlags> = async (session) => {
  const { flags, t } = session;
  const form = flags.output === undefined ? undefined : session.outputKind(['csv', 'xlsx']);
  const entries = (await found(session)).map(listed);
  if (form) {
    const { writeTables } = await import('../../../sheets/write/sheet-writer.ts');
    const rows = entries.map((entry) =>
      Object.values(entry).map((value) => (typeof value === 'number' ? value : String(value ?? ''))),
    );
    await writeOutput(session.output, flags.force, (put) =>
      writeTables([[t('sheet.entries'), [Object.keys(entries[0] ?? { id: '' }), ...rows]]], form, put).then(() => true),
    );
  }
  if (session.wantsJson) session.printJson(entries);
  else if (!form) printTable(session, entries);
  session.say('list.count', { count: entries.length });
  return EXIT.clean;
};

export const exportEntries: CommandAction<ListFlags> = async (session) => {
  const { flags, output, options, t } = session;
  const extension = session.outputKind(EXTENSIONS);
  assertWritable(output, flags.force);
  const rows = await found(session);
  const isMap = extension === 'geojson' || extension === 'kml';
  const document = documentFrom(rows, flags.adm?.toUpperCase(), options, isMap);
  const entries = rows
    .filter(({ status }) => status === 'returned')
    .map((row) => ({ ...listed(row), t_is_resub: mayResubmit(row, options) }));
  const more = (index: number) => ({
    id: listed(rows[index]!).id,
    status: rows[index]!.status,
    t_adm: rows[index]!.adm,
  });
  const { bytes, losses } = await exportDocument(document, extension, { t, settings: options, more });
  await saveOutput(output, flags.force, bytes);
  if (session.wantsJson) session.printJson({ path: output, notices: rows.length, returned: entries });
  else printTable(session, entries);
  if (entries.length > 0)
    session.say('list.resubmission', { count: entries.filter(({ t_is_resub }) => t_is_resub).length });
  session.say('cli.wrote-notices', { count: rows.length, path: output });
  if (!session.wantsJson) session.printLines(losses.map((loss) => t(loss)));
  return EXIT.clean;
};
