import { optionNamed } from '../../base/choice.ts';
import { Refusal } from '../../base/refusal.ts';
import { openIfIssue } from '../../ific/reading/open.ts';
import type { Issue } from '../../ific/reading/shapes.ts';
import type { Input } from '../../notice/format/input.ts';
import type { Job } from '../job.ts';

interface Takers<Outcome> {
  issue(issue: Issue): Promise<Outcome>;
  /** Its input is watched already. */
  notices(input: Input): Promise<Outcome>;
  /** An option that was given, and means nothing for notices. */
  readonly onlyForIssue?: string;
}

/** For a job that takes either notices or an issue of the BR IFIC. */
export async function issueOrNotices<Outcome>(
  job: Pick<Job, 'watch' | 'host'>,
  input: Input,
  { issue, notices, onlyForIssue }: Takers<Outcome>,
): Promise<Outcome> {
  const opened = await openIfIssue(job.watch(input), job.host);
  if (!('refusal' in opened)) return issue(opened).finally(opened.close);
  try {
    if (onlyForIssue)
      throw new Refusal('refusal.only-for-issue', { option: optionNamed(onlyForIssue), reason: opened.refusal.phrase });
    return await notices(opened.input);
  } finally {
    await opened.abandon();
  }
}

/** The administration that was asked for, or undefined for all. One that has no row is refused. */
export function administrationIn(issue: Issue, given: string | undefined): string | undefined {
  const adm = given?.trim().toUpperCase();
  const all = adm === undefined ? [] : issue.administrations();
  if (adm === undefined || all.includes(adm)) return adm;
  throw new Refusal('refusal.issue-lacks-adm', { path: issue.name, adm, names: all.join(', ') || '-' });
}
