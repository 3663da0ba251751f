import { Refusal } from '../../../base/refusal.ts';
import { canonical } from '../../../notice/format/canonical.ts';
import { documentOf } from '../../../notice/format/document.ts';
import { inputOf } from '../../../notice/format/input.ts';
import type { Action } from '../../../notice/vocabulary.ts';
import { readDocument } from '../../../operations/read.ts';
import { noticeOn } from '../../../plan/assignment.ts';
import { editableText } from '../../../repair/repair-file.ts';
import { bytesOf } from './files.ts';
import { faultyNumbersOf } from './jobs.ts';
import type { Workspace } from './workspace.ts';

/** What the Register view asks of the worker. */
export function registerCalls(w: Workspace) {
  return {
    /** The document as a file, which document that was, and its notices with errors. */
    fileToSend: () => ({ name: w.name, revision: w.revision, bytes: bytesOf(w), faulty: faultyNumbersOf(w) }),

    /** Notices from the register as a document's text: as they are, or as the notices that change them. */
    async textFromRegister(bytes: Uint8Array, action?: Exclude<Action, 'ADD'>): Promise<string> {
      const { document, damage } = await readDocument(inputOf('register.json', bytes), w.options);
      if (damage) throw new Refusal('refusal.because', { reason: damage });
      const notices = document.notices.map((notice) => canonical(action ? noticeOn(notice, action, true) : notice));
      return editableText(documentOf(document.head, notices));
    },
  };
}
