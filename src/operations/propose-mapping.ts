import { Refusal } from '../base/refusal.ts';
import { encodeUtf8 } from '../notice/format/encoding.ts';
import type { Input } from '../notice/format/input.ts';
import type { MappingReport } from '../report/shapes.ts';
import { commentedMapping, tryProposal } from '../sheets/propose/comment.ts';
import { likelyTables, propose } from '../sheets/propose/propose.ts';
import { questionsIn } from '../sheets/questions.ts';
import type { Job } from './job.ts';
import { plain, type Result } from './result.ts';
import { sheetsOf } from './sheet-input.ts';

export async function proposeMapping(job: Job<'proposeMapping'>, input: Input): Promise<Result<MappingReport>> {
  const { options, settings, t } = job;
  const sheets = await sheetsOf(job, input);
  const [table, ...rivals] = likelyTables(sheets, options.sheet);
  if (!table) throw new Refusal('refusal.sheet-empty');
  const proposal = propose(table, sheets.length > 1, settings.reference, rivals);
  const { missing, preview } = await tryProposal(proposal.mapping, table, settings);
  const output = job.output();
  output.put(
    encodeUtf8(
      commentedMapping(
        { ...proposal, mapping: { encoding: options.encoding, ...proposal.mapping } },
        missing,
        settings,
        t,
      ),
    ),
  );
  const keys = Object.keys(proposal.mapping.items);
  const guessed = keys.filter((key) => proposal.guesses.has(key));
  return plain({ path: output.name ?? '-', keys, guessed, missing, questions: questionsIn(proposal.mapping), preview });
}
