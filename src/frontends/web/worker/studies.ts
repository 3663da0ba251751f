import { fileOfBlob, folderOf } from '../../../base/folder.ts';
import { decodeDocument } from '../../../notice/format/encoding.ts';
import { inputOf, textInput } from '../../../notice/format/input.ts';
import { coordinate } from '../../../operations/coordinate.ts';
import type { StudyForm } from '../../../operations/forms.ts';
import { interference } from '../../../operations/interference.ts';
import { Job } from '../../../operations/job.ts';
import { MemoryOutputs } from '../../../operations/memory-outputs.ts';
import { shortHash } from '../../../sheets/template-text.ts';
import { bytesOf } from './files.ts';
import { blobOf, inputOfFile, type LongJobDesk } from './long-jobs.ts';
import type { Workspace } from './workspace.ts';

export type StudyKind = 'interference' | 'coordinate';

export interface StudyOrder {
  readonly kind: StudyKind;
  readonly name: string;
  readonly bytes: Uint8Array;
  /** Those that are no files, as they were typed. */
  readonly options: Readonly<Record<string, string | boolean | readonly string[] | undefined>>;
  /** A file, or another of the page's documents. */
  readonly against?: File | { readonly name: string; readonly text: string };
  readonly triggers?: File;
  readonly borders?: File;
  readonly terrain: readonly File[];
  readonly refractivity: readonly File[];
}

export interface StudyDetails {
  readonly missingTiles: readonly string[];
  readonly hasRequests: boolean;
}

export const folderOfFiles = (files: readonly File[]) =>
  files.length > 0 ? folderOf(files.map((file) => fileOfBlob(file.name, file))) : undefined;

const fingerprintOf = (w: Workspace) => shortHash(w.text, 12);

export function studyCalls(w: Workspace, desk: LongJobDesk) {
  return {
    /** By this a result is known to be for the text as it stands, also after an undo. */
    fingerprint: () => ({ revision: w.revision, fingerprint: fingerprintOf(w) }),
    documentToStudy: () => ({ name: w.name, bytes: bytesOf(w), fingerprint: fingerprintOf(w) }),

    async study(order: StudyOrder): Promise<{ html: string; details: StudyDetails }> {
      const { kind, against, triggers, borders } = order;
      const given = {
        ...order.options,
        against: against instanceof File ? inputOfFile(against) : against && textInput(against.name, against.text),
        triggers: triggers && inputOfFile(triggers),
        borders: borders && inputOfFile(borders),
        terrain: folderOfFiles(order.terrain),
        refractivity: folderOfFiles(order.refractivity),
        requests: true,
        to: 'html',
      };
      const outputs = new MemoryOutputs();
      const host = desk.hostWith(outputs.open);
      const input = inputOf(order.name, order.bytes, { isDecoded: true });
      const result = await (kind === 'interference'
        ? Job.run(kind, given, host, (job) => interference(job, input))
        : Job.run(kind, given, host, (job) => coordinate(job, input)));
      const { output, requests } = outputs.files();
      const { missingTiles, warnings } = result.report();
      desk.write = async (form) => {
        const known = warnings.length;
        const blob = await blobOf(async (put) =>
          form === 'requests' ? put(requests!) : result.write(form as StudyForm, put),
        );
        // A map adds a warning on what it could not place, which is no part of the other forms.
        return { blob, notes: warnings.splice(known) };
      };
      return { html: decodeDocument(output!), details: { missingTiles, hasRequests: requests !== undefined } };
    },
  };
}
