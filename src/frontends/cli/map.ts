import { Refusal } from '../../base/refusal.ts';
import { assertWritable, saveOutput } from '../../node/output.ts';
import { commentedMapping, missingKeys } from '../../sheets/propose/comment.ts';
import { likelyTable, propose } from '../../sheets/propose/propose.ts';
import type { CommandAction } from './define.ts';
import { EXIT } from './session.ts';
import { sheetsAt } from './sheet-input.ts';

export const proposeMapping: CommandAction<{ sheet?: string }> = async (session, path = '') => {
  const { flags, output, options, t } = session;
  assertWritable(output, flags.force);
  const sheets = await sheetsAt(session, path);
  const table = likelyTable(sheets, flags.sheet);
  if (!table) throw new Refusal('refusal.sheet-empty');
  const proposal = propose(table, sheets.length > 1, options.reference);
  const missing = missingKeys(proposal.mapping, table, options);
  await saveOutput(output, flags.force, commentedMapping(proposal, missing, options, t));
  const keys = Object.keys(proposal.mapping.items);
  if (session.wantsJson)
    session.printJson({ path: output, keys, guessed: keys.filter((key) => proposal.guesses.has(key)), missing });
  session.say('map.wrote', { path: output, count: keys.length });
  if (missing.length > 0) session.say('map.lacks', { keys: missing.join(', ') });
  return EXIT.clean;
};
