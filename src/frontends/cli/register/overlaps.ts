import { assertWritable, writeOutput } from '../../../node/output.ts';
import { screen } from '../../../register/overlaps.ts';
import { filterOf, kilometres } from '../../../register/query.ts';
import { LIVE } from '../../../register/vocabulary.ts';
import { loadInput } from '../../../sheets/notice-input.ts';
import type { CommandAction } from '../define.ts';
import { EXIT } from '../session.ts';
import { tableLines } from '../table.ts';
import { inRegister, type RegisterFlags } from './common.ts';

const COLUMNS = [
  'notice',
  'their-reference',
  'their-site',
  'their-frequency',
  'km',
  'shared',
  'id',
  'adm',
  'reference',
  'site',
  'frequency',
  'emission',
  'status',
] as const;

export const overlaps: CommandAction<RegisterFlags> = async (session, path = '') => {
  const { flags, options, t } = session;
  const within = kilometres(flags.within);
  const filter = filterOf({ ...flags, within: undefined }, options.asOf, LIVE);
  const form = flags.output === undefined ? undefined : session.outputKind(['xlsx', 'csv']);
  if (form) assertWritable(session.output, flags.force);
  const files = await loadInput(session.input(path), options, {}, true);
  const notices = files.flatMap(({ document }) => document.notices);
  // An incomplete notice can be screened, but a file that cannot be read to its end may hide some.
  if (notices.length === 0 || files.some(({ report }) => !report.whole))
    return session.report(files.map(({ report }) => report));
  const screened = await inRegister(session, (store) =>
    store.read((db) => screen(db, notices, within, filter, options)),
  );

  const header = COLUMNS.map((column) => t(`column.${column}`));
  const rows = screened.flatMap(({ notice, t_adm_ref_id, t_site_name, t_freq_assgn, overlaps }) =>
    overlaps.map((one) =>
      [
        notice,
        t_adm_ref_id,
        t_site_name,
        t_freq_assgn,
        one.km ?? '?',
        one.sharedKHz,
        one.id,
        one.t_adm,
        one.t_adm_ref_id,
        one.t_site_name,
        one.t_freq_assgn,
        (one.t_bdwdth_cde ?? '') + (one.t_emi_cls ?? ''),
        t(`status.${one.status}`),
      ].map((cell) => cell ?? undefined),
    ),
  );
  const notes = [
    t('overlaps.total', {
      count: screened.filter(({ overlaps }) => overlaps.length > 0).length,
      notices: screened.length,
      km: within,
    }),
    ...screened.flatMap(({ notice, t_adm_ref_id, lacks }) =>
      lacks ? t('overlaps.lacks', { notice: `${notice}${t_adm_ref_id ? ` (${t_adm_ref_id})` : ''}`, lacks }) : [],
    ),
    t('overlaps.screening'),
  ];
  if (form) {
    const { writeTables } = await import('../../../sheets/write/sheet-writer.ts');
    await writeOutput(session.output, flags.force, (put) =>
      writeTables([[t('sheet.overlaps'), [header, ...rows, [], ...notes.map((note) => [note])]]], form, put).then(
        () => true,
      ),
    );
  }
  if (session.wantsJson) session.printJson({ withinKm: within, notices: screened, note: t('overlaps.screening') });
  else session.printLines([...(rows.length > 0 && !form ? [...tableLines(header, rows), ''] : []), ...notes]);
  if (form) session.say('cli.wrote', { path: session.output });
  return EXIT.clean;
};
