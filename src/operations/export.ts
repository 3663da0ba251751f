import type { Phrase } from '../messages/phrase.ts';
import { type NoticeDocument, sectionsOf } from '../notice/format/document.ts';
import { concatBytes } from '../notice/format/encoding.ts';
import type { Extension } from './forms.ts';
import { type WriterSettings, writeSections } from './writers.ts';

export interface Exported {
  readonly bytes: Uint8Array;
  readonly losses: readonly Phrase[];
}

export async function exportDocument(
  document: NoticeDocument,
  extension: Extension,
  settings: WriterSettings,
): Promise<Exported> {
  const chunks: Uint8Array[] = [];
  const losses = await writeSections(sectionsOf(document), extension, (bytes) => chunks.push(bytes), settings);
  return { bytes: concatBytes(chunks), losses };
}
