import { Refusal } from '../base/refusal.ts';
import { FileReport } from '../check/file-report.ts';
import type { CheckSettings } from '../check/settings.ts';
import { addSection, emptyDocument, type NoticeDocument, sectionsOf } from '../notice/format/document.ts';
import { markingOf } from '../notice/format/encoding.ts';
import type { Input } from '../notice/format/input.ts';
import { peek } from '../notice/format/peek.ts';
import { type NoticeForm, sniff } from '../notice/format/sniff.ts';
import { linesOf } from '../notice/format/text-writer.ts';
import { descendants, Entry, type Section } from '../notice/format/tree.ts';
import { NoticeWriter } from '../notice/format/write.ts';
import { checkInput, onlyFile } from '../sheets/notice-input.ts';
import type { Workshop } from './passes.ts';
import { type Repair, repairText } from './repair-text.ts';
import { SpooledText } from './spooled-text.ts';
import { ChunkDecoder, encodeKeepingAll } from './text-encoding.ts';

export interface RepairedFile extends Repair {
  /** The text that the fixes were made to, for a diff. */
  readonly before: SpooledText;
  readonly form: NoticeForm;
  /** They can be gone through any number of times. */
  chunksAs(form: NoticeForm): Promise<Iterable<Uint8Array>>;
}

/** Stands for a line break inside a value from XML or JSON, while that value is a line of text. */
const NEXT_LINE = '\x85';

function replaceInValues(section: Section, pattern: RegExp, replacement: string): Section {
  for (const { entries } of descendants(section)) {
    for (const [index, { id, key, value, line }] of entries.entries()) {
      if (value.search(pattern) >= 0) entries[index] = new Entry(id, key, value.replace(pattern, replacement), line);
    }
  }
  return section;
}

const editableSection = (section: Section) =>
  `${linesOf(replaceInValues(section, /\r\n?|\n/g, NEXT_LINE)).join('\r\n')}\r\n`;

/** A document as text that can be edited: nothing is respelled, and nothing is refused for its characters. */
export const editableText = (document: NoticeDocument): string =>
  Array.from(sectionsOf(document), editableSection).join('');

/** Hands on each section as it is checked. Where the file is damaged, that is a better reason to stop than `take`'s. */
async function readSections(
  input: Input,
  settings: CheckSettings,
  take: (section: Section) => void,
): Promise<FileReport> {
  let refusal: Refusal | undefined;
  const onSection = (section: Section) => {
    try {
      if (!refusal) take(section);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      refusal = error;
    }
  };
  const report = onlyFile(await checkInput(input, settings, () => ({ onSection })), input);
  if (refusal && report.sound) throw refusal;
  return report;
}

interface Source {
  readonly text: SpooledText;
  readonly cameAsUnicode: boolean;
  readonly isRespelled?: boolean;
}

async function fromOtherForm(input: Input, settings: CheckSettings, workshop: Workshop): Promise<Source | FileReport> {
  const envelope = emptyDocument();
  const notices = new SpooledText(workshop.openSpool());
  const report = await readSections(input, settings, (section) => {
    if (section.kind === 'NOTICE') notices.add(editableSection(section));
    else addSection(envelope, section);
  });
  if (!report.sound) return report;
  const text = new SpooledText(workshop.openSpool()).add(envelope.head ? editableSection(envelope.head) : '');
  for (const piece of notices.pieces()) text.add(piece);
  notices.discard();
  return { text: text.add(editableText({ ...envelope, head: undefined })), cameAsUnicode: true };
}

async function fromText(
  input: Input,
  start: Uint8Array,
  settings: CheckSettings,
  workshop: Workshop,
): Promise<Source | FileReport> {
  const text = new SpooledText(workshop.openSpool());
  const decoder = new ChunkDecoder(markingOf(start), text);
  // It is checked here only until it shows itself to be a notice file.
  let hasTags = false;
  const pump: Input['pump'] = (take) =>
    input.pump((chunk) => {
      decoder.push(chunk);
      return hasTags ? undefined : take(chunk);
    });
  const report = await readSections({ ...input, pump }, settings, ({ kind }) => {
    hasTags ||= kind !== undefined;
  });
  if (report.countOf('unreadable-file') > 0) return report;
  decoder.end();
  return { text, cameAsUnicode: decoder.cameAsUnicode, isRespelled: decoder.isRespelled && !input.isDecoded };
}

const encoded = (text: SpooledText, cameAsUnicode: boolean): Iterable<Uint8Array> => ({
  *[Symbol.iterator]() {
    for (const piece of text.pieces()) yield encodeKeepingAll(piece, cameAsUnicode);
  },
});

export const inputOfChunks = (name: string, chunks: Iterable<Uint8Array>, workshop: Workshop): Input => ({
  name,
  async pump(take) {
    for (const chunk of chunks) {
      await take(chunk);
      await workshop.pause?.();
    }
  },
});

async function inForm(form: NoticeForm, text: Input, settings: CheckSettings, workshop: Workshop) {
  const { put, chunks } = workshop.openSpool();
  const writer = new NoticeWriter(form, put);
  const marks = new RegExp(NEXT_LINE, 'g');
  const report = await readSections(text, settings, (section) => writer.section(replaceInValues(section, marks, '\n')));
  if (!report.sound) throw new Refusal('refusal.unsound');
  writer.end();
  return { [Symbol.iterator]: () => chunks()[Symbol.iterator]() };
}

/** Repairs a file in any form. Gives the report instead, if there is no text to repair. `finish` may change more. */
export async function repairFile(
  file: Input,
  settings: CheckSettings,
  unsafe: boolean,
  workshop: Workshop,
  finish?: (repair: Repair) => Promise<void>,
): Promise<RepairedFile | FileReport> {
  const { start, input } = await peek(file);
  const kind = sniff(start);
  const source = await (kind === 'text'
    ? fromText(input, start, settings, workshop)
    : fromOtherForm(input, settings, workshop));
  if (source instanceof FileReport) return source;

  const repair = await repairText(source.text, settings, unsafe, workshop);
  await finish?.(repair);
  if (source.isRespelled) repair.made.set('encoding', 1);
  const chunksAs = async (form: NoticeForm) => {
    const chunks = encoded(repair.text, source.cameAsUnicode);
    return form === 'text' ? chunks : inForm(form, inputOfChunks(input.name, chunks, workshop), settings, workshop);
  };
  return { ...repair, before: source.text, form: kind === 'xml' || kind === 'json' ? kind : 'text', chunksAs };
}
