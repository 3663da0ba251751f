import { LIMITS } from '../../base/limits.ts';
import { overLimit, Refusal } from '../../base/refusal.ts';
import type { Issue } from '../../ific/reading/shapes.ts';
import { tailFor } from '../../notice/format/document.ts';
import { concatBytes } from '../../notice/format/encoding.ts';
import { inputOf } from '../../notice/format/input.ts';
import { sectionOf } from '../../notice/format/tree.ts';
import { NoticeWriter } from '../../notice/format/write.ts';
import { NOTICE_TYPES } from '../../notice/types.ts';
import { matchCode } from '../../notice/vocabulary.ts';
import type { Upload } from '../../register/submit.ts';
import type { Job } from '../job.ts';
import { administrationIn } from './input.ts';
import { IssueNotes } from './notes.ts';

function soleAdministration(issue: Issue): string {
  const [only, ...others] = issue.administrations();
  if (only && others.length === 0) return only;
  throw new Refusal('refusal.issue-needs-adm', { path: issue.name, names: [only, ...others].join(', ') });
}

/** What ITU has on record for one administration, as the notice file that the register keeps. */
export async function uploadOfIssue(
  { options, t }: Pick<Job<'import'>, 'options' | 't'>,
  issue: Issue,
): Promise<{ upload: Upload; notes: string[] }> {
  const adm = administrationIn(issue, options.adm) ?? soleAdministration(issue);
  const notes = new IssueNotes(issue, t);
  const chunks: Uint8Array[] = [];
  let size = 0;
  const put = (bytes: Uint8Array) => {
    size += bytes.length;
    if (size > LIMITS.editedBytes) throw overLimit('editedBytes');
    chunks.push(bytes);
  };
  const writer = new NoticeWriter('text', put, undefined, true);
  const ituIds: (string | undefined)[] = [];
  const otherTypes = new Map<string, number>();
  writer.section(sectionOf('HEAD').add('t_adm', adm));
  for await (const row of issue.rows({ adm, where: (head) => head.state === 'recorded' || notes.leave(head) })) {
    if (matchCode(NOTICE_TYPES, row.type)) {
      writer.section(row.assignment);
      ituIds.push(row.ituId);
      notes.take(row);
    } else otherTypes.set(row.type || '?', (otherTypes.get(row.type || '?') ?? 0) + 1);
  }
  writer.section(tailFor(ituIds.length));
  // Each id belongs to the notice at its place, so none may be missing.
  const lost = writer.end().find(({ id }) => id === 'export.left-out');
  if (lost) throw new Refusal('refusal.because', { reason: lost });
  const said = notes.notes(
    ...(issue.extent === 'issue' ? [t('issue.partial-import')] : []),
    ...[...otherTypes].map(([type, count]) => t('issue.other-type', { type, count })),
  );
  if (ituIds.length === 0) {
    const reason = t('refusal.issue-nothing', { path: issue.name, adm, only: 'recorded' });
    throw new Refusal('refusal.because', { reason: [reason, ...said.slice(1), ...notes.warnings()].join(' ') });
  }
  return {
    upload: { ...inputOf(`${issue.name} (${adm}).txt`, concatBytes(chunks)), ituIds },
    notes: [...said, t('issue.incomplete'), ...notes.warnings()],
  };
}
