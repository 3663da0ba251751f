import { choice } from '../../base/choice.ts';
import { Refusal } from '../../base/refusal.ts';
import { messageOf } from '../../check/wording.ts';
import type { Translate } from '../../messages/translate.ts';
import { loadTranslator } from '../../node/catalogues.ts';
import { loadReference } from '../../node/reference.ts';
import { canonical } from '../../notice/format/canonical.ts';
import { type NoticeDocument, tailFor } from '../../notice/format/document.ts';
import { encodeUtf8 } from '../../notice/format/encoding.ts';
import { type Input, inputOf } from '../../notice/format/input.ts';
import { fromObject, toObject } from '../../notice/format/json-form.ts';
import type { NoticeFile } from '../../notice/format/json-shape.ts';
import { writeDocument } from '../../notice/format/write.ts';
import { EDITIONS } from '../../notice/vocabulary.ts';
import { checkSettingsOf } from '../../operations/settings.ts';
import { jsonReport } from '../../report/json.ts';
import type { Report } from '../../report/shapes.ts';
import { checkInput, loadInput, onlyFile } from '../../sheets/notice-input.ts';
import type { CheckOptions, ReadOptions, WriteOptions } from './types.ts';

export type { ReportedFinding } from '../../check/reported-finding.ts';
export type { Notice, NoticeFile } from '../../notice/format/json-shape.ts';
export type { Report, ReportedFile } from '../../report/shapes.ts';
export type { CheckOptions, ReadOptions, WriteOptions } from './types.ts';

/** A file's bytes, its text, or a stream of its bytes. A string is the content, never a path. */
export type Source = Uint8Array | string | AsyncIterable<Uint8Array>;

/** Thrown when a job cannot be done at all. Faults in notices are findings, and are not thrown by `check`. */
export class FxmError extends Error {
  override readonly name = 'FxmError';

  constructor(
    message: string,
    /** `limit` for input past a limit, `damaged` for a file that cannot be read whole, else `refused`. */
    readonly code: 'limit' | 'damaged' | 'refused',
  ) {
    super(message);
  }
}

const translatorFor = ({ lang }: ReadOptions) => loadTranslator(lang, 'library');

function worded(error: unknown, t: Translate): unknown {
  if (!(error instanceof Refusal)) return error;
  return new FxmError(t(error.phrase), error.id.startsWith('limit.') ? 'limit' : 'refused');
}

function inputFrom(source: Source, name: string): Input {
  if (typeof source === 'string') return { ...inputOf(name, encodeUtf8(source)), isDecoded: true };
  if (source instanceof Uint8Array) return inputOf(name, source);
  return {
    name,
    async pump(take) {
      for await (const chunk of source) take(chunk);
    },
  };
}

/** Reads text, XML, JSON or a zip of one file. Values stay as written, valid or not; keys get their right spelling. */
export async function read(source: Source, options: ReadOptions = {}): Promise<NoticeFile> {
  const t = translatorFor(options);
  try {
    const input = inputFrom(source, '-');
    const { document, report } = onlyFile(await loadInput(input, checkSettingsOf({}, loadReference())), input);
    const damage = report.findings.find(({ rule }) =>
      ['unreadable-file', 'unbalanced-tag', 'file-structure'].includes(rule),
    );
    if (!report.sound && damage) throw new FxmError(messageOf(damage, t), 'damaged');
    const { head, notices, other, tail } = document;
    return {
      ...(head && { head: toObject(canonical(head)) }),
      notices: notices.map((notice) => toObject(canonical(notice))),
      ...(other.entries.length + other.children.length > 0 && { other: toObject(canonical(other)) }),
      // A file without a TAIL may have been cut short, so `write` must not be led to count its notices afresh.
      tail: tail ? toObject(canonical(tail)) : {},
    };
  } catch (error) {
    throw worded(error, t);
  }
}

/** Gives what `fxm check --format json` prints. */
export async function check(source: Source | NoticeFile, options: CheckOptions = {}): Promise<Report> {
  const t = translatorFor(options);
  try {
    const settings = checkSettingsOf(options, loadReference(options.tables));
    const content =
      typeof source === 'object' && 'notices' in source ? writeDocument(documentFrom(source), 'json') : source;
    return jsonReport(
      { files: await checkInput(inputFrom(content, options.path ?? '-'), settings), options: settings },
      t,
    );
  } catch (error) {
    throw worded(error, t);
  }
}

function documentFrom({ head, notices, other = {}, tail }: NoticeFile): NoticeDocument {
  return {
    head: head && fromObject('HEAD', head),
    notices: notices.map((notice) => fromObject('NOTICE', notice)),
    other: fromObject('', other),
    tail: tail ? fromObject('TAIL', tail) : tailFor(notices.length),
  };
}

/** Writes a file in the canonical layout. It does not check the notices. */
export function write(file: NoticeFile, options: WriteOptions = {}): Uint8Array {
  try {
    const format = choice('format', options.format, ['text', 'xml', 'json']) ?? 'text';
    return writeDocument(documentFrom(file), format, choice('edition', options.edition, EDITIONS));
  } catch (error) {
    throw worded(error, translatorFor(options));
  }
}
