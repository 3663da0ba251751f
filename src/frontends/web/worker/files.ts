import { Refusal } from '../../../base/refusal.ts';
import { messageOf } from '../../../check/wording.ts';
import { canonical } from '../../../notice/format/canonical.ts';
import { type NoticeDocument, sectionsOf } from '../../../notice/format/document.ts';
import { decodeDocument, encodeUtf8 } from '../../../notice/format/encoding.ts';
import { inputOf, wholeOf } from '../../../notice/format/input.ts';
import { sniff } from '../../../notice/format/sniff.ts';
import { linesOf } from '../../../notice/format/text-writer.ts';
import { officeKind, zipMembers } from '../../../notice/format/zip.ts';
import { exportDocument } from '../../../operations/export.ts';
import { type Extension, MEDIA_TYPES } from '../../../operations/forms.ts';
import { pack } from '../../../pack/pack.ts';
import { planFor, planSummary, statesIn } from '../../../plan/planning.ts';
import { readWanted } from '../../../plan/wanted.ts';
import { editableText, encodeKeepingAll } from '../../../repair/repair-file.ts';
import { htmlReport } from '../../../report/html.ts';
import { loadInput, onlyFile } from '../../../sheets/notice-input.ts';
import type { Workspace } from './workspace.ts';

export const textOfDocument = (document: NoticeDocument): string =>
  [...sectionsOf(document)].flatMap((section) => `${linesOf(canonical(section)).join('\n')}\n`).join('');

export type Opened =
  | { kind: 'text'; name: string; text: string }
  | { kind: 'sheet'; name: string; bytes: Uint8Array }
  | { kind: 'members'; names: string[] };

/** Tells what a dropped file is. Of an archive with several files, the user must choose one. */
export async function openFile(w: Workspace, name: string, bytes: Uint8Array, member?: string): Promise<Opened> {
  const kind = sniff(bytes);
  const members = kind === 'zip' && member !== '' ? await zipMembers(bytes).catch(() => []) : [];
  if (members.length > 0 && !officeKind(members)) {
    const chosen = members.length === 1 ? members[0] : members.find((one) => one.name === member);
    return chosen
      ? openFile(w, chosen.name, await wholeOf(chosen, 'editedBytes'), '')
      : { kind: 'members', names: members.map((one) => one.name) };
  }
  const text = kind === 'text' ? decodeDocument(bytes) : '';
  if (/^[ \t]*<(HEAD|NOTICE)>[ \t]*$/im.test(text)) return { kind: 'text', name, text };
  if (kind !== 'json' && (kind !== 'xml' || !/ENOTICE/i.test(decodeDocument(bytes.subarray(0, 2000)))))
    return { kind: 'sheet', name, bytes };
  const input = inputOf(name, bytes);
  const { document, report } = onlyFile(await loadInput(input, w.options), input);
  const damage = report.findings.find(({ rule }) => rule === 'unreadable-file' || rule === 'file-structure');
  if (!report.sound && damage) throw new Refusal('refusal.because', { reason: messageOf(damage, w.t) });
  return { kind: 'text', name, text: editableText(document) };
}

/** The document as a file: in ISO-8859-1 and CRLF, and otherwise line for line as the text view shows it. */
export const bytesOf = (w: Workspace): Uint8Array => encodeKeepingAll(w.text.replaceAll('\n', '\r\n'), true);

export type Download = Extension | 'html' | 'zip';

export interface Saved {
  readonly name: string;
  readonly blob: Blob;
  readonly losses: string[];
}

/** These go through the same code as the command, from the file's bytes. */
export async function download(w: Workspace, form: Download): Promise<Saved> {
  const { t } = w;
  const stem = w.name.replace(/^.*[\\/]|\.[^.]*$/g, '') || 'notices';
  const saved = (bytes: Uint8Array, type: string, losses: string[] = []) => ({
    name: `${stem}.${form}`,
    blob: new Blob([bytes as BlobPart], { type }),
    losses,
  });
  if (form === 'txt') return saved(bytesOf(w), MEDIA_TYPES.txt);
  const options = { ...w.options, maxFindings: undefined };
  const input = inputOf(`${stem}.txt`, bytesOf(w));
  const loaded = onlyFile(await loadInput(input, options), input);
  if (form === 'html') return saved(encodeUtf8(htmlReport({ files: [loaded.report], options }, t)), 'text/html');
  if (form === 'zip' && loaded.report.totals.error > 0)
    throw new Refusal('refusal.because', { reason: t('pack.refused') });
  if (!loaded.report.sound) throw new Refusal('refusal.broken-tags');
  if (form === 'zip') return saved(pack([loaded]).zip, 'application/zip', [t('pack.channel')]);
  if (form === 'pdf') await import('./pdf-fonts.ts');
  const { bytes, losses } = await exportDocument(loaded.document, form, { t, settings: options });
  return saved(
    bytes,
    MEDIA_TYPES[form],
    losses.map((loss) => t(loss)),
  );
}

const LISTED_CHANGES = 300;

/** The plan that leads from an earlier file to the document. */
export async function compare(w: Workspace, name: string, bytes: Uint8Array, suppressMissing: boolean) {
  const { options, t } = w;
  const wanted = await readWanted(w.name, bytesOf(w), undefined, options);
  const input = inputOf(name, bytes);
  const planned = planFor(
    wanted,
    statesIn(onlyFile(await loadInput(input, { ...options, edition: undefined }), input), wanted, options),
    suppressMissing,
    options,
  );
  const summary = planSummary(planned);
  const doubts = wanted.report.findings
    .filter(({ rule }) => rule === 'doubtful-match' || rule === 'plan-blocked')
    .slice(0, LISTED_CHANGES)
    .map((finding) => messageOf(finding, t));
  return {
    ...summary,
    changes: summary.changes.slice(0, LISTED_CHANGES),
    count: summary.changes.length,
    faulty: wanted.report.faultyNotices,
    doubts,
    text: textOfDocument(planned.document),
  };
}
