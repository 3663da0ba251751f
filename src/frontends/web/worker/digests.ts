import { fileOfBlob } from '../../../base/folder.ts';
import { Refusal } from '../../../base/refusal.ts';
import { openIssue } from '../../../ific/reading/open.ts';
import { decodeDocument } from '../../../notice/format/encoding.ts';
import { isDatabaseName, SNIFF_BYTES, sniff } from '../../../notice/format/sniff.ts';
import type { DigestForm } from '../../../operations/forms.ts';
import { ific } from '../../../operations/ific.ts';
import { Job } from '../../../operations/job.ts';
import { MemoryOutputs } from '../../../operations/memory-outputs.ts';
import type { DigestReport } from '../../../report/digest/shapes.ts';
import { filesInZip } from '../../../terrain/packed-files.ts';
import { blobOf, inputOfFile, type LongJobDesk } from './long-jobs.ts';
import type { Workspace } from './workspace.ts';

/** As they were typed. */
export type DigestOptions = { readonly adm: string; readonly within?: string; readonly all: boolean };

/** ITU's own names, also with what a browser adds to a second download. */
const ISSUE_NAME = /(^|[^a-z]|br)ific[^/]*\.(zip|mdb|db3)$/i;
const ACCESS_NAME = /\.(mdb|accdb)$/i;

/** An office's own Access file is better served by the advice of the import. */
const isOtherDatabase = (file: File) =>
  openIssue(inputOfFile(file), {}).then(
    (issue) => issue.close().then(() => false),
    (error) => error instanceof Refusal && error.id === 'refusal.ific-other-database',
  );

/**
 * The form of a file that is meant as an issue of the BR IFIC. A failed download is `other`, so that the digest names
 * its fault. `isExpected`: the user is looking at the digest, so the file's name need not tell.
 */
async function issueFormOf(file: File, isExpected: boolean): Promise<'sqlite' | 'other' | undefined> {
  const kind = sniff(new Uint8Array(await file.slice(0, SNIFF_BYTES).arrayBuffer()));
  const isMeant =
    ISSUE_NAME.test(file.name) || (isExpected && (/\.zip$/i.test(file.name) || isDatabaseName(file.name)));
  if (kind === 'sqlite') return isMeant || isExpected || /\.db3$/i.test(file.name) ? 'sqlite' : undefined;
  const members = kind === 'zip' ? await filesInZip(fileOfBlob(file.name, file)).catch(() => undefined) : undefined;
  if (kind !== 'access' && !members) return isMeant ? 'other' : undefined;
  const databases = members?.filter(({ name }) => isDatabaseName(name));
  if (databases?.length === 0) return undefined;
  if (databases && !databases.some(({ name }) => ACCESS_NAME.test(name)))
    return isMeant || databases.some(({ name }) => ISSUE_NAME.test(name)) ? 'sqlite' : undefined;
  return isMeant || !(await isOtherDatabase(file)) ? 'other' : undefined;
}

export function digestCalls(w: Workspace, desk: LongJobDesk) {
  return {
    issueFormOf,
    administrations: () =>
      [...w.options.reference.areas.bySymbol.values()]
        .filter(({ isAdministration, withdrawn }) => isAdministration && !withdrawn)
        .map(({ symbol, name }) => ({ symbol, name })),

    async digest(files: readonly File[], options: DigestOptions): Promise<{ html: string; details: DigestReport }> {
      const outputs = new MemoryOutputs();
      const host = desk.hostWith(outputs.open);
      const result = await Job.run('ific', { ...options, to: 'html' }, host, (job) =>
        ific(job, files.map(inputOfFile)),
      );
      desk.write = async (form) => ({ blob: await blobOf((put) => result.write(form as DigestForm, put)) });
      return { html: decodeDocument(outputs.files().output!), details: result.report() };
    },
  };
}
