import { basename } from 'node:path';
import { Duplicates } from '../../check/duplicates.ts';
import { hasErrors } from '../../check/wording.ts';
import { assertWritable, saveOutput } from '../../node/output.ts';
import { coveringEmail } from '../../pack/letter.ts';
import { pack } from '../../pack/pack.ts';
import { type Loaded, loadInput } from '../../sheets/notice-input.ts';
import type { CommandAction } from './define.ts';
import { EXIT } from './session.ts';

export const packFiles: CommandAction<{ eml?: string; sender?: string; function?: string }> = async (
  session,
  ...paths
) => {
  const { flags, output, t } = session;
  for (const path of [output, flags.eml]) if (path !== undefined) assertWritable(path, flags.force);
  const duplicates = new Duplicates();
  const files: Loaded[] = [];
  for (const path of paths) files.push(...(await loadInput(session.input(path), session.options, { duplicates })));
  const reports = files.map(({ report }) => report);
  if (hasErrors(reports) || reports.some(({ sound }) => !sound)) {
    session.report(reports);
    session.say('pack.refused');
    return EXIT.errors;
  }

  const packed = pack(files);
  await saveOutput(output, flags.force, packed.zip);
  if (flags.eml !== undefined) {
    await saveOutput(
      flags.eml,
      flags.force,
      coveringEmail(packed, basename(output), { name: flags.sender, role: flags.function }, t),
    );
  }
  session.report(reports, { members: packed.members });
  if (!session.wantsJson) session.print('\n');
  session.say('cli.wrote', { path: output });
  for (const { name, administration, notices, kinds } of packed.members) {
    session.say('pack.member', { name: `  ${name}`, administration, count: notices, kinds: kinds.join(', ') });
  }
  if (flags.eml !== undefined) session.say('cli.wrote', { path: flags.eml });
  session.say('pack.channel');
  return EXIT.clean;
};
