import type { Input } from '../../notice/format/input.ts';
import { type IssueHost, type OtherInput, openContainer } from './containers.ts';
import type { Issue } from './shapes.ts';

/** For a job that takes notices too. A database that is no issue is refused. */
export async function openIfIssue(input: Input, host: IssueHost): Promise<Issue | OtherInput> {
  const opened = await openContainer(input, host);
  if ('refusal' in opened) return opened;
  try {
    return (await import('./issue.ts')).issueIn(opened, input);
  } catch (error) {
    await opened.close();
    throw error;
  }
}

/** Opens an issue of the BR IFIC: the free zip, its Access file, or the SQLite database. The caller closes it. */
export async function openIssue(input: Input, host: IssueHost): Promise<Issue> {
  const opened = await openIfIssue(input, host);
  if (!('refusal' in opened)) return opened;
  await opened.abandon();
  throw opened.refusal;
}
