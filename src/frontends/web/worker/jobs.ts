import { formatDate } from '../../../base/date.ts';
import type { Folder } from '../../../base/folder.ts';
import { Refusal } from '../../../base/refusal.ts';
import { RULES } from '../../../check/rules/all.ts';
import { messageOf, noticeLabel } from '../../../check/wording.ts';
import { phrase } from '../../../messages/phrase.ts';
import { decodeDocument } from '../../../notice/format/encoding.ts';
import { type Input, inputOf } from '../../../notice/format/input.ts';
import { check } from '../../../operations/check.ts';
import { convert } from '../../../operations/convert.ts';
import type { GivenOptions, OperationName } from '../../../operations/definitions.ts';
import { fix } from '../../../operations/fix.ts';
import { type Extension, MEDIA_TYPES } from '../../../operations/forms.ts';
import { Job } from '../../../operations/job.ts';
import { MemoryOutputs } from '../../../operations/memory-outputs.ts';
import { pack } from '../../../operations/pack.ts';
import { plan } from '../../../operations/plan.ts';
import { bytesOfPieces, REPORT_FORMATS } from '../../../report/formats.ts';
import { withoutNotices } from './edits.ts';
import { bytesOf } from './files.ts';
import { blockLabel } from './overview.ts';
import { folderOfFiles } from './studies.ts';
import { stateOf } from './table.ts';
import { Workspace } from './workspace.ts';

// The operations that the page runs on its document. Each takes the file that a download as text would give.

const stemOf = (w: Workspace) => w.name.replace(/^.*[\\/]|\.[^.]*$/g, '') || 'notices';

async function onDocument<Name extends OperationName, Outcome>(
  w: Workspace,
  name: Name,
  options: Omit<GivenOptions<Name, Input>, 'terrain'> & { terrain?: Folder },
  operation: (job: Job<Name>, input: Input) => Promise<Outcome>,
): Promise<{ result: Outcome; output: Uint8Array | undefined }> {
  const { reference, edition, asOf } = w.options;
  const outputs = new MemoryOutputs();
  const input = inputOf(`${stemOf(w)}.txt`, bytesOf(w), { isDecoded: true });
  const host = { t: w.t, reference, openOutput: outputs.open };
  const result = await Job.run(name, { edition, asOf: formatDate(asOf), ...options }, host, (job) =>
    operation(job, input),
  );
  return { result, output: outputs.files().output };
}

export type Download = Extension | 'html' | 'zip';

interface Content {
  readonly bytes: Uint8Array;
  readonly type: string;
  /** What the user should know of this file. */
  readonly notes?: string[];
}

async function contentAs(w: Workspace, form: Download): Promise<Content> {
  const { t, survey, options } = w;
  if (form === 'html') {
    const { result } = await onDocument(w, 'check', {}, (job, input) => check(job, [input]));
    return { bytes: bytesOfPieces(REPORT_FORMATS.html(result.run, t)), type: 'text/html' };
  }
  if (form === 'zip') {
    const { output } = await onDocument(w, 'pack', {}, (job, input) => pack(job, [input]));
    if (!output) throw new Refusal('refusal.because', { reason: phrase('pack.refused') });
    return { bytes: output, type: 'application/zip', notes: [t('pack.channel')] };
  }
  const isRespelled = options.edition !== undefined && survey.report.findings.some(({ id }) => id === 'wrong-edition');
  // Text is saved line for line, damaged or not, unless the chosen edition spells it otherwise.
  if (form === 'txt' && !(isRespelled && survey.report.sound && survey.report.countOf('character-set') === 0))
    return { bytes: bytesOf(w), type: MEDIA_TYPES.txt, notes: isRespelled ? [t('ui.not-respelled')] : [] };
  if (form === 'pdf') await import('./pdf-fonts.ts');
  const { result, output } = await onDocument(w, 'convert', { to: form }, convert);
  if (!output) throw new Refusal('refusal.broken-tags');
  return {
    bytes: output,
    type: MEDIA_TYPES[form],
    notes: [...(isRespelled ? [t('ui.respelled')] : []), ...result.details!.losses],
  };
}

const NAMED_NOTICES = 5;

const faultyOf = (w: Workspace) =>
  w.blocks.flatMap(({ kind }, index) => (kind === 'NOTICE' && stateOf(w, index) === 'error' ? index : []));

export const faultyNumbersOf = (w: Workspace): string[] => faultyOf(w).map((index) => String(w.survey.ordinals[index]));

/** A copy of the document that holds only the notices without errors, and a note on the others. */
function soundPart(w: Workspace): { part: Workspace; note: string } {
  const faulty = faultyOf(w);
  if (faulty.length === w.survey.report.notices) throw new Refusal('refusal.all-faulty');
  const part = Object.assign(new Workspace(w.options), { t: w.t, name: w.name });
  part.change(withoutNotices(w, faulty));
  const named = faulty.slice(0, NAMED_NOTICES).map((index) => blockLabel(w, index));
  const names = named.join(', ') + (faulty.length > named.length ? '…' : '');
  return { part, note: w.t('ui.left-out', { count: faulty.length, names }) };
}

export async function download(
  w: Workspace,
  form: Download,
  leavesOutFaulty = false,
): Promise<{ name: string; blob: Blob; notes: string[] }> {
  // The report is about the faults.
  const sound = leavesOutFaulty && form !== 'html' ? soundPart(w) : undefined;
  const { bytes, type, notes = [] } = await contentAs(sound?.part ?? w, form);
  return {
    name: `${stemOf(w)}.${form}`,
    blob: new Blob([bytes as BlobPart], { type }),
    notes: sound ? [sound.note, ...notes] : notes,
  };
}

const SHOWN_DIFF_LINES = 600;
const SHOWN_REMARKS = 200;

/** What becomes of the effective heights of a G11 or G12. */
export type Heights = 'kept' | 'added' | 'replaced';

export interface FixOptions {
  readonly unsafe: boolean;
  readonly heights: Heights;
  readonly tiles: readonly File[];
}

/** What the fixes would do, and the text that they would leave. */
export async function previewFixes(w: Workspace, { unsafe, heights, tiles }: FixOptions) {
  const terrain = folderOfFiles(tiles);
  const deriving = terrain && {
    terrain,
    effectiveHeights: true,
    replaceHeights: heights === 'replaced',
    maxFindings: 0,
  };
  const { result } = await onDocument(w, 'fix', { unsafe, diff: true, ...deriving }, fix);
  // The list beside the document is made without terrain, and so lacks these.
  const remarks = result.run.files
    .flatMap((file) => file.listed())
    .filter(({ rule }) => RULES[rule].category === 'terrain')
    .map((finding) => `${noticeLabel(finding, w.t)}: ${messageOf(finding, w.t)}`);
  const unshown = remarks.splice(SHOWN_REMARKS).length;
  const { repair, details } = result;
  const diff = details?.diff ? details.diff.split('\n') : [];
  return {
    text: result.text ?? w.text,
    preview: {
      remarks: unshown > 0 ? [...remarks, w.t('ui.heights-more', { count: unshown })] : remarks,
      made: [...(repair?.made ?? [])],
      diff: diff.slice(0, SHOWN_DIFF_LINES),
      isCut: diff.length > SHOWN_DIFF_LINES,
    },
  };
}

const LISTED_CHANGES = 300;

export interface CompareOptions {
  readonly suppressMissing: boolean;
  readonly leavesOutFaulty: boolean;
  readonly scope?: string[];
  readonly tolerance?: string[];
}

/** The plan that leads from an earlier file to the document. Without `made`, `remarks` say why there is none. */
export async function compare(w: Workspace, against: Input, { leavesOutFaulty, ...options }: CompareOptions) {
  // Set aside, and not removed: a plan must know that their entries are still wanted.
  const setAside = leavesOutFaulty ? faultyNumbersOf(w) : [];
  const { result, output } = await onDocument(
    w,
    'plan',
    { ...options, against, setAside, maxFindings: LISTED_CHANGES },
    plan,
  );
  const report = result.run.files[0]!;
  // The findings on single notices are in the list beside the document already.
  const remarks = report
    .listed()
    .filter(
      ({ rule, severity, notice }) =>
        RULES[rule].phase === 'plan' || (severity === 'error' && (!notice || result.isStopped)),
    )
    .map((finding) => ({ severity: finding.severity, message: messageOf(finding, w.t) }));
  const { details } = result;
  const made = details && {
    ...details,
    changes: details.changes.slice(0, LISTED_CHANGES),
    count: details.changes.length,
    document: { name: `${stemOf(w)}-plan.txt`, text: decodeDocument(output!) },
  };
  return { made, remarks, faulty: report.faultyNotices };
}
