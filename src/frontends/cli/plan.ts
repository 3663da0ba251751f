import { Refusal } from '../../base/refusal.ts';
import { DEFAULT_MAX_FINDINGS } from '../../check/file-report.ts';
import { assertWritable, saveOutput } from '../../node/output.ts';
import { wholeOf } from '../../notice/format/input.ts';
import { exportDocument } from '../../operations/export.ts';
import { NOTICE_EXTENSIONS } from '../../operations/forms.ts';
import { administrationOf, planFor, planNotes, planSummary, statesIn, type Wanted } from '../../plan/planning.ts';
import { readWanted } from '../../plan/wanted.ts';
import { differenceText } from '../../report/history.ts';
import { loadInput, onlyFile } from '../../sheets/notice-input.ts';
import { MAPPING } from './commands.ts';
import type { CommandAction } from './define.ts';
import type { Session } from './session.ts';
import type { SheetFlags } from './sheet-input.ts';

type Planning = SheetFlags & { against?: string; db?: string; suppressMissing?: boolean };

async function statesFor(session: Session<Planning>, wanted: Wanted) {
  const { flags, options } = session;
  if (flags.against !== undefined) {
    const input = session.input(flags.against);
    return statesIn(onlyFile(await loadInput(input, { ...options, edition: undefined }), input), wanted, options);
  }
  const [{ inRegister }, { statesOf }] = await Promise.all([
    import('./register/common.ts'),
    import('../../register/listing.ts'),
  ]);
  return inRegister(session, (store) =>
    store.read((db) => statesOf(db, administrationOf(wanted.document), options.asOf)),
  );
}

export const planChanges: CommandAction<Planning> = async (session, path = '') => {
  const { flags, output, options, t } = session;
  if (flags.against === undefined ? !(flags.db ?? process.env.FXM_DB) : flags.db !== undefined)
    throw new Refusal('refusal.either', { first: '--against', second: '--db' });
  const extension = session.outputKind(NOTICE_EXTENSIONS);
  assertWritable(output, flags.force);
  const mapping = MAPPING.some((name) => flags[name] !== undefined)
    ? await (await import('./sheet-input.ts')).mappingOf(session)
    : undefined;
  const wanted = await readWanted(path, await wholeOf(session.input(path), 'editedBytes'), mapping, options);
  // Of a file that could not be read, no plan can be made.
  if (!wanted.report.whole || administrationOf(wanted.document) === '') return session.report([wanted.report]);
  const planned = planFor(wanted, await statesFor(session, wanted), flags.suppressMissing ?? false, options);
  await saveOutput(
    output,
    flags.force,
    (await exportDocument(planned.document, extension, { t, settings: options })).bytes,
  );

  const summary = planSummary(planned);
  const status = session.report([wanted.report], summary, flags.against === undefined);
  if (session.wantsJson) return status;
  const shown = summary.changes.slice(0, (options.maxFindings ?? DEFAULT_MAX_FINDINGS) || undefined);
  session.printLines([
    '',
    ...shown.flatMap(({ action, label, differences }) => [
      `${action.padEnd(9)}${label}`,
      ...differences.map((one) => `${' '.repeat(11)}${differenceText(one)}`),
    ]),
  ]);
  if (shown.length < summary.changes.length) session.say('plan.more', { count: summary.changes.length - shown.length });
  session.printLines(planNotes(summary, t));
  session.say(summary.changes.length > 0 ? 'cli.wrote-notices' : 'plan.empty', {
    count: summary.changes.length,
    path: output,
  });
  return status;
};
