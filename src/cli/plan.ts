import { administrationOf, planFor, planNotes, planSummary, standingsIn, type Wanted } from '../changes/planning.ts';
import { readWanted } from '../changes/wanted.ts';
import { exportDocument, NOTICE_EXTENSIONS } from '../export.ts';
import { wholeOf } from '../format/input.ts';
import { assertWritable, saveOutput } from '../node/output.ts';
import { Refusal } from '../refusal.ts';
import { differenceText } from '../report/history.ts';
import { DEFAULT_MAX_FINDINGS } from '../rules/file-report.ts';
import { loadInput, onlyFile } from '../rules/run.ts';
import { MAPPING } from './commands.ts';
import type { Run } from './define.ts';
import type { Session } from './session.ts';
import type { SheetFlags } from './sheet-input.ts';

type Planning = SheetFlags & { against?: string; db?: string; suppressMissing?: boolean };

async function standingsFor(session: Session<Planning>, wanted: Wanted) {
  const { flags, options } = session;
  if (flags.against !== undefined) {
    const input = session.input(flags.against);
    return standingsIn(onlyFile(await loadInput(input, { ...options, edition: undefined }), input), wanted, options);
  }
  const [{ inRegister }, { standingsOf }] = await Promise.all([
    import('./register/common.ts'),
    import('../register/listing.ts'),
  ]);
  return inRegister(session, (store) =>
    store.read((db) => standingsOf(db, administrationOf(wanted.document), options.asOf)),
  );
}

export const planChanges: Run<Planning> = async (session, path = '') => {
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
  const planned = planFor(wanted, await standingsFor(session, wanted), flags.suppressMissing ?? false, options);
  await saveOutput(output, flags.force, (await exportDocument(planned.document, extension, t)).bytes);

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
