import { SaxesParser, type SaxesTagPlain } from 'saxes';
import { LIMITS } from '../../base/limits.ts';
import { overLimit } from '../../base/refusal.ts';
import { keyId } from '../keys.ts';
import { sectionKind } from '../sections.ts';
import { encodingNamed } from './code-pages.ts';
import { concatBytes, decodeBytewise, decodeDocument } from './encoding.ts';
import { entryOf, placeAt, type Reader, type Sink, sectionOf } from './tree.ts';
import { TreeBuilder } from './tree-builder.ts';
import { Unreadable } from './unreadable.ts';

/** An element whose start has been seen. Only what follows tells whether it is a key or a section. */
interface Pending {
  readonly name: string;
  readonly attributes: [string, string][];
  readonly line: number;
  readonly column: number;
  text: string;
}

const DECLARED = /<\?xml[^>]*encoding=["']([\w-]+)/;
const withoutPrefix = (name: string) => name.slice(name.indexOf(':') + 1);
const tidy = (text: string) => text.trim().normalize('NFC');

/** An empty element is a section if it is named like one. */
export const isSectionName = (name: string): boolean =>
  sectionKind(name) !== undefined || (keyId(name) < 0 && !/^t_/i.test(name) && name === name.toUpperCase());

/** Reads ITU's XML form. Entities other than XML's own five are refused, so none can expand or reach outside. */
export class XmlReader implements Reader {
  private readonly parser = new SaxesParser();
  private readonly tree: TreeBuilder;
  private pending: Pending | undefined;
  private depth = 0;
  private rest: Uint8Array = new Uint8Array(0);
  private lastTagAt = 0;
  private written = 0;
  private codePage: string | undefined;
  private start = { line: 1, column: 1 };

  constructor(sink: Sink) {
    this.tree = new TreeBuilder(sink);
    const { parser } = this;
    parser.on('opentagstart', ({ name }) => {
      this.start = { line: parser.line, column: Math.max(1, parser.column - name.length - 1) };
    });
    parser.on('opentag', (tag) => this.open(tag));
    parser.on('closetag', () => this.close());
    parser.on('text', (text) => this.text(text));
    parser.on('cdata', (text) => this.text(text));
    parser.on('doctype', (doctype) => {
      if (doctype.includes('<!ENTITY')) throw new Unreadable({ id: 'unreadable-file.entities' });
    });
    parser.on('error', ({ message }) => {
      const args = { form: 'XML', detail: message.replace(/^\d+:\d+: |\.$/g, '') };
      throw new Unreadable({
        id: 'unreadable-file.syntax',
        place: placeAt(parser.line, undefined, parser.column || 1),
        args,
      });
    });
  }

  /** The declaration counts only for bytes that are not UTF-8: editors change the one and leave the other. */
  push(chunk: Uint8Array): void {
    const bytes = concatBytes([this.rest, chunk]);
    const end = bytes.lastIndexOf(0x3e) + 1;
    this.rest = bytes.subarray(end);
    this.write(bytes.subarray(0, end));
    if (this.written - this.lastTagAt + this.rest.length > 2 * LIMITS.lineBytes)
      throw overLimit('lineBytes', this.parser.line);
  }

  end(): void {
    this.write(this.rest);
    this.parser.close();
  }

  private write(bytes: Uint8Array): void {
    if (this.written === 0)
      this.codePage = encodingNamed(DECLARED.exec(decodeBytewise(bytes.subarray(0, 200)))?.[1] ?? '');
    const decoded = decodeDocument(bytes, this.codePage);
    const text = this.written === 0 ? decoded.trimStart() : decoded;
    this.written += text.length;
    this.parser.write(text);
  }

  private open(tag: SaxesTagPlain): void {
    this.lastTagAt = this.written;
    const name = withoutPrefix(tag.name);
    if (this.depth++ === 0) {
      if (name.toUpperCase() !== 'ENOTICE') throw new Unreadable({ id: 'unreadable-file.root', args: { name } });
      return;
    }
    this.enterPending();
    const attributes = Object.entries(tag.attributes).filter(([key]) => !/^(xmlns|xml:|xsi:)/.test(key));
    this.pending = { name, attributes, ...this.start, text: '' };
  }

  private text(text: string): void {
    if (this.pending) this.pending.text += text;
    else if (text.trim() !== '' && this.depth > 0) this.tree.add(entryOf('', tidy(text), this.parser.line));
  }

  private close(): void {
    const { pending } = this;
    if (--this.depth === 0) this.tree.leaveNameless();
    else if (pending && (pending.text.trim() !== '' || !(pending.name === 'section' || isSectionName(pending.name)))) {
      this.pending = undefined;
      this.addEntry(pending);
    } else {
      this.enterPending();
      this.tree.leave(this.parser.line);
    }
  }

  private enterPending(): void {
    if (!this.pending) return;
    const { name, attributes, line, column, text } = this.pending;
    this.pending = undefined;
    const named = name === 'section' && attributes[0]?.[0] === 'name' && attributes[0][1] !== '';
    this.tree.leaveNameless();
    this.tree.enter(Object.assign(sectionOf(named ? attributes[0]![1] : name, line), { column }));
    for (const [key, value] of attributes.slice(named ? 1 : 0)) this.tree.add(entryOf(key, tidy(value), line));
    this.text(text);
  }

  private addEntry({ name, attributes, line, column, text }: Pending): void {
    if (text.length > LIMITS.lineBytes) throw overLimit('lineBytes', line);
    const suffix = attributes.map(([key, value]) => `@${key}${/^\d+$/.test(value) ? value.padStart(3, '0') : value}`);
    const key = name === 'entry' && attributes[0]?.[0] === 'key' ? attributes[0][1] : name + suffix.join('');
    const entry = entryOf(key, tidy(text), line);
    entry.column = column;
    entry.source = `${' '.repeat(column < 40 ? column - 1 : 0)}<${name}>${entry.value}</${name}>`;
    this.tree.add(entry);
  }
}
