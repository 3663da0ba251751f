import { choice } from '../../base/choice.ts';
import { loadReference } from '../../node/reference.ts';
import { documentOfFile, noticeFileOf } from '../../notice/format/document.ts';
import type { NoticeFile } from '../../notice/format/json-shape.ts';
import { writeDocument } from '../../notice/format/write.ts';
import { EDITIONS } from '../../notice/vocabulary.ts';
import { readDocument } from '../../operations/read.ts';
import { checkSettingsOf } from '../../operations/read-options.ts';
import { FxmError } from './error.ts';
import { inputFrom, publicError, translatorFor } from './run.ts';
import type { InLanguage, Source, WriteOptions } from './types.ts';

/** Reads text, XML, JSON or a zip of one file. Values stay as written, valid or not; keys get their right spelling. */
export async function read(source: Source, options: InLanguage = {}): Promise<NoticeFile> {
  try {
    const { document, damage } = await readDocument(inputFrom(source, '-'), checkSettingsOf({}, loadReference()));
    if (damage) throw new FxmError(translatorFor(options)(damage), 'damaged');
    return noticeFileOf(document);
  } catch (error) {
    throw publicError(error, options);
  }
}

/** Writes a file in the canonical layout. It does not check the notices. */
export function write(file: NoticeFile, options: Omit<WriteOptions, 'lang'> & InLanguage = {}): Uint8Array {
  try {
    const format = choice('format', options.format, ['text', 'xml', 'json']) ?? 'text';
    return writeDocument(documentOfFile(file), format, choice('edition', options.edition, EDITIONS));
  } catch (error) {
    throw publicError(error, options);
  }
}
