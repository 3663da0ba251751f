import { type ParseErrorCode, printParseErrorCode, visit } from 'jsonc-parser';
import { LIMITS } from '../../base/limits.ts';
import { overLimit, Refusal } from '../../base/refusal.ts';
import { decodeDocument } from './encoding.ts';
import { Gatherer } from './input.ts';
import { JSON_FORMAT, JSON_VERSION } from './json-form.ts';
import { entryOf, placeAt, type Reader, type Section, type Sink, sectionOf } from './tree.ts';
import { TreeBuilder } from './tree-builder.ts';
import { Unreadable } from './unreadable.ts';

const TOP_SECTIONS = new Map([
  ['head', 'HEAD'],
  ['notices', 'NOTICE'],
  ['tail', 'TAIL'],
]);

/** Reads our JSON form by events, because `JSON.parse` would lose places, repeated keys and a number's digits. */
export class JsonReader implements Reader {
  private readonly bytes = new Gatherer('jsonBytes');

  constructor(private readonly sink: Sink) {}

  push(chunk: Uint8Array): void {
    this.bytes.push(chunk);
  }

  end(): void {
    // The members of a JSON object have no order, so the head and the tail are put in their places.
    const { sink } = this;
    const text = decodeDocument(this.bytes.take());
    const head = firstHeadOf(text);
    if (head) sink.section(head);
    let heads = 0;
    const tails: Section[] = [];
    const inOrder = (section: Section) => {
      if (section.kind === 'TAIL') tails.push(section);
      else if (section.kind !== 'HEAD' || heads++ > 0) sink.section(section);
    };
    try {
      readJson(text, { section: inOrder, problem: (problem) => sink.problem(problem) });
    } finally {
      for (const section of tails) sink.section(section);
    }
  }
}

/** Where the head comes late, reading twice spares holding all the notices before it. */
function firstHeadOf(text: string): Section | undefined {
  let head: Section | undefined;
  const stopAtHead = (section: Section) => {
    if (section.kind !== 'HEAD') return;
    head = section;
    throw new RangeError();
  };
  try {
    readJson(text, { section: stopAtHead, problem() {} });
  } catch {
    // The head was found, or a fault that the second reading will meet too.
  }
  return head;
}

function readJson(text: string, sink: Sink): void {
  const tree = new TreeBuilder(sink);
  /** For each open object, its current property and whether the object is a section. */
  const objects: { property: string; isSection: boolean }[] = [];
  let arrays = 0;
  const notOurs = (line: number) => new Unreadable({ id: 'unreadable-file.json', place: placeAt(line + 1) });

  visit(
    text,
    {
      onObjectBegin(_offset, _length, line, column) {
        const property = objects.at(-1)?.property ?? '';
        const name = objects.length === 1 ? TOP_SECTIONS.get(property) : property;
        if (objects.length > 0 && !name && (objects.length > 1 || property !== 'other')) throw notOurs(line);
        if (name) {
          tree.leaveNameless();
          tree.enter(Object.assign(sectionOf(name, line + 1), { column: column + 1 }));
        }
        objects.push({ property: '', isSection: Boolean(name) });
      },
      onObjectProperty(property) {
        objects.at(-1)!.property = property;
      },
      onObjectEnd(_offset, _length, line) {
        if (objects.pop()?.isSection) tree.leave(line + 1);
        else tree.leaveNameless();
      },
      onArrayBegin(_offset, _length, line) {
        if (objects.length === 0) throw notOurs(line);
        // A repeated key in the deepest section is one array more.
        if (++arrays > LIMITS.depth + 1) throw overLimit('depth', line + 1);
      },
      onArrayEnd() {
        arrays--;
      },
      onLiteralValue(value: unknown, offset, length, line, column) {
        const key = objects.at(-1)?.property ?? '';
        if (objects.length <= 1) {
          if (key === 'version' && Number(value) > JSON_VERSION)
            throw new Refusal('refusal.later-json', { version: Number(value) });
          if (key !== 'version' && key !== '$schema' && !(key === 'format' && value === JSON_FORMAT))
            throw notOurs(line);
          return;
        }
        if (length > LIMITS.lineBytes) throw overLimit('lineBytes', line + 1);
        const written = typeof value === 'number' ? text.slice(offset, offset + length) : String(value ?? '');
        const entry = entryOf(
          key,
          typeof value === 'boolean' ? written.toUpperCase() : written.trim().normalize('NFC'),
          line + 1,
        );
        entry.column = Math.max(1, column - key.length - 3);
        entry.source = `${' '.repeat(entry.column < 40 ? entry.column - 1 : 0)}"${key}": "${entry.value}"`;
        tree.add(entry);
      },
      onError(code: ParseErrorCode, _offset, _length, line, column) {
        const args = {
          form: 'JSON',
          detail: printParseErrorCode(code)
            .replace(/\B[A-Z]/g, ' $&')
            .toLowerCase(),
        };
        throw new Unreadable({ id: 'unreadable-file.syntax', place: placeAt(line + 1, undefined, column + 1), args });
      },
    },
    { allowTrailingComma: true },
  );
}
