import { LIMITS } from '../../base/limits.ts';
import type { Put } from '../../base/output.ts';
import { Refusal } from '../../base/refusal.ts';
import { type Phrase, phrase } from '../../messages/phrase.ts';
import type { Edition } from '../vocabulary.ts';
import { canonical } from './canonical.ts';
import { keepOther, type NoticeDocument, sectionsOf, tailFor } from './document.ts';
import { concatBytes } from './encoding.ts';
import { JSON_DIALECT } from './json-writer.ts';
import { LineBuffer } from './line-buffer.ts';
import { assertSectionReadable } from './readable.ts';
import { type SectionWriter, TextBuffer } from './section-writer.ts';
import type { NoticeForm } from './sniff.ts';
import { TEXT } from './text-writer.ts';
import { type Entry, Section } from './tree.ts';
import { XML } from './xml-writer.ts';

/** How one form spells a file. Its sections arrive in canonical layout. */
export interface Dialect {
  /** Whether this form's reader would refuse the entry for its length. */
  isTooLong(entry: Entry): boolean;
  start(head: Section | undefined): string;
  notice(notice: Section, index: number): string;
  /** A notice that `notice` has refused, in a form that this reader can still take back. */
  salvage?(notice: Section): string;
  /** `other` holds the administration's own top-level keys and sections. */
  end(other: Section, tail: Section | undefined): string;
}

const DIALECTS: Record<NoticeForm, Dialect> = { text: TEXT, xml: XML, json: JSON_DIALECT };

function withinJsonLimit(put: Put): Put {
  let size = 0;
  return (bytes) => {
    size += bytes.length;
    if (size > LIMITS.jsonBytes) throw new Refusal('limit.writtenJson', { mebibytes: LIMITS.jsonBytes / 2 ** 20 });
    put(bytes);
  };
}

/** Writes a file one section at a time, in the canonical layout. It refuses what could not be read back. */
export class NoticeWriter implements SectionWriter {
  private readonly dialect: Dialect;
  private readonly other = new Section(undefined, '', 0);
  private head: Section | undefined;
  private tail: Section | undefined;
  private notices = 0;
  private readonly losses: Phrase[] = [];
  private readonly text: TextBuffer | LineBuffer;

  constructor(
    form: NoticeForm,
    put: Put,
    private readonly edition?: Edition,
    /** A notice that the form cannot hold is then told of, and does not stop the others. */
    private readonly isLenient = false,
  ) {
    this.dialect = DIALECTS[form];
    this.text = form === 'text' ? new LineBuffer(put) : new TextBuffer(form === 'json' ? withinJsonLimit(put) : put);
  }

  section(section: Section): void {
    if (section.kind === 'HEAD') this.head = this.readable(canonical(section));
    else if (section.kind === 'TAIL') this.tail = this.readable(canonical(section));
    else if (section.kind === 'NOTICE') this.notice(canonical(section, this.edition));
    else keepOther(this.other, section);
  }

  end(): Phrase[] {
    if (this.notices === 0) this.text.add(this.dialect.start(this.head));
    const tail = this.losses.length > 0 ? tailFor(this.notices) : this.tail;
    const other = canonical(this.other);
    for (const section of other.entries.length > 0 ? [other] : other.children) this.readable(section);
    this.text.add(this.dialect.end(other, tail));
    this.text.flush();
    return this.losses;
  }

  private notice(notice: Section): void {
    if (this.notices > 0 && this.text instanceof LineBuffer && this.text.addUsual(notice)) {
      this.notices++;
      return;
    }
    const text = this.textOf(notice);
    if (text === undefined) return;
    if (this.notices++ === 0) this.text.add(this.dialect.start(this.head));
    this.text.add(text);
  }

  private readable(section: Section): Section {
    assertSectionReadable(section, this.dialect.isTooLong);
    return section;
  }

  private textOf(notice: Section): string | undefined {
    try {
      return this.dialect.notice(this.readable(notice), this.notices);
    } catch (error) {
      if (!(this.isLenient && error instanceof Refusal)) throw error;
      const name = notice.value('t_adm_ref_id') ?? notice.value('t_site_name') ?? '?';
      const text = error.id === 'refusal.not-latin1' ? this.dialect.salvage?.(notice) : undefined;
      this.losses.push(
        text
          ? phrase('export.not-latin1', { name, text: error.phrase.args?.text })
          : phrase('export.left-out', { name, reason: error.phrase }),
      );
      return text;
    }
  }
}

export function writeDocument(document: NoticeDocument, form: NoticeForm, edition?: Edition): Uint8Array<ArrayBuffer> {
  const chunks: Uint8Array[] = [];
  const writer = new NoticeWriter(form, (bytes) => chunks.push(bytes), edition);
  for (const section of sectionsOf(document)) writer.section(section);
  writer.end();
  return concatBytes(chunks);
}
