import { Refusal } from '../../base/refusal.ts';
import { type Input, wholeOf } from '../../notice/format/input.ts';
import type { FileReceipt } from '../../register/shapes.ts';
import { submit, type Upload } from '../../register/submit.ts';
import { issueOrNotices } from '../issue/input.ts';
import type { Job } from '../job.ts';
import { type Checked, checked } from '../result.ts';
import { Survey } from '../survey.ts';

export interface TakenIn {
  readonly receipt: FileReceipt[];
  /** For an issue of the BR IFIC: which it is, what was left out, and what could not be read. */
  readonly notes?: string[];
}

type Read = { upload: Upload; notes?: string[] };

function readForImport(job: Job<'import'>, input: Input, isAlone: boolean): Promise<Read> {
  return issueOrNotices<Read>(job, input, {
    async issue(issue) {
      // What one issue records, another may suppress.
      if (!isAlone) throw new Refusal('refusal.issue-alone', { path: issue.name });
      return (await import('../issue/import.ts')).uploadOfIssue(job, issue);
    },
    notices: async (notices) => ({ upload: await wholeOf(notices, 'editedBytes') }),
    onlyForIssue: job.options.adm === undefined ? undefined : 'adm',
  });
}

/** `submit` takes files as notices to process, and `import` as entries that were on record already. */
export async function takeIn<Kind extends 'submit' | 'import'>(
  job: Job<Kind>,
  kind: Kind,
  inputs: readonly Input[],
): Promise<Checked<TakenIn>> {
  const survey = await Survey.of(job);
  const { register, settings } = job;
  const uploads: Upload[] = [];
  let notes: string[] | undefined;
  for (const input of inputs) {
    const read: Read =
      kind === 'import'
        ? await readForImport(job as Job<'import'>, input, inputs.length === 1)
        : { upload: await job.whole(input, 'editedBytes') };
    await survey.covering(read.upload);
    uploads.push(read.upload);
    notes = read.notes;
  }
  const { reports, receipt } = await submit(await register.store(true), uploads, kind, settings, register);
  return checked(job, reports, { receipt, ...(notes && { notes }) }, true);
}
