import { phrase } from '../../messages/phrase.ts';
import { concatBytes, decodeBytewise, encodeUtf8, markingOf } from './encoding.ts';
import { Gatherer, type Input, inputOf, type WholeInput } from './input.ts';
import { JsonReader } from './json-reader.ts';
import { type NoticeForm, SNIFF_BYTES, sniff, type WrongKind } from './sniff.ts';
import { TextReader } from './text-reader.ts';
import type { Reader, Sink } from './tree.ts';
import { Unreadable } from './unreadable.ts';
import { XmlReader } from './xml-reader.ts';

/** Takes one file of notices. */
export interface FileSink extends Sink {
  /** `whole` is false if reading broke off, in which case nothing can be said about what is absent. */
  end(whole: boolean): void;
}

export interface Destination {
  /** Called once for a plain file, and once for each member of a zip. */
  open(name: string): FileSink;
  /** Without it, a spreadsheet is reported as not being a notice file. */
  spreadsheet?(input: WholeInput): Promise<void>;
}

export const wrongKind = (kind: WrongKind | 'no-tags' | 'empty-zip'): Unreadable =>
  new Unreadable({ id: 'unreadable-file.kind', args: { kind: phrase(`kind.${kind}`) } });

function asUtf8(reader: Reader, encoding: string): Reader {
  const decoder = new TextDecoder(encoding);
  return {
    push: (chunk) => reader.push(encodeUtf8(decoder.decode(chunk, { stream: true }))),
    end() {
      reader.push(encodeUtf8(decoder.decode()));
      reader.end();
    },
  };
}

/** Holds back remarks on a text's layout until it has shown itself to be a notice file. */
function textReader(sink: Sink, marked: string | undefined, isDecoded: boolean): Reader {
  let held: (() => void)[] | undefined = [];
  const release = () => {
    for (const deliver of held ?? []) deliver();
    held = undefined;
  };
  const gate: Sink = {
    section(section) {
      if (held && !section.kind && held.length < 1000) held.push(() => sink.section(section));
      else {
        if (held) release();
        sink.section(section);
      }
    },
    problem: (problem) => (held && held.length < 1000 ? held.push(() => sink.problem(problem)) : sink.problem(problem)),
  };
  if (marked) gate.problem({ id: 'file-encoding', args: { encoding: marked } });
  const reader = new TextReader(gate, isDecoded || marked !== undefined);
  return {
    push: (chunk) => reader.push(chunk),
    end() {
      reader.end();
      if (held) throw wrongKind('no-tags');
    },
  };
}

function startReading(form: NoticeForm, start: Uint8Array, sink: Sink, isDecoded = false): Reader {
  const marking = markingOf(start);
  const marked = marking && (marking.encoding === 'utf-8' ? 'UTF-8 (BOM)' : 'UTF-16');
  const inner =
    form === 'text' ? textReader(sink, marked, isDecoded) : form === 'xml' ? new XmlReader(sink) : new JsonReader(sink);
  const reader = marked === 'UTF-16' ? asUtf8(inner, marking!.encoding) : inner;
  reader.push(start.subarray(marking?.markLength ?? 0));
  return reader;
}

/** Reads notices in any form. Faults in the input go to the sinks; only a refusal is thrown. */
export async function readInput(input: Input, destination: Destination, inArchive = false): Promise<void> {
  let sink: FileSink | undefined;
  let kind: ReturnType<typeof sniff> | undefined;
  let reader: Reader | undefined;
  let gathered: Gatherer | undefined;
  let start: Uint8Array = new Uint8Array(0);

  const begin = () => {
    kind = sniff(start);
    if (kind === 'text' || kind === 'xml' || kind === 'json') {
      sink = destination.open(input.name);
      reader = startReading(kind, start, sink, input.isDecoded);
    } else if (kind === 'zip' || kind === 'office' || kind === 'table') {
      gathered = new Gatherer(kind === 'zip' ? 'zipBytes' : 'sheetBytes');
      gathered.push(start);
    } else throw wrongKind(kind);
  };

  try {
    await input.pump((chunk) => {
      if (kind) (reader ?? gathered)!.push(chunk);
      else {
        start = concatBytes([start, chunk]);
        if (start.length >= SNIFF_BYTES) begin();
      }
    });
    if (!kind) begin();
    if (gathered) await readContainer(inputOf(input.name, gathered.take(), input), destination, inArchive);
    reader?.end();
    sink?.end(true);
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    sink ??= destination.open(input.name);
    sink.problem(error.problem);
    sink.end(false);
  }
}

/** An old Word file names its main stream in UTF-16. */
export const isOldWordFile = (bytes: Uint8Array): boolean =>
  decodeBytewise(bytes).includes([...'WordDocument'].join('\0'));

async function readContainer(input: WholeInput, destination: Destination, inArchive: boolean): Promise<void> {
  const { name, bytes, pause } = input;
  const kind = sniff(bytes);
  if (kind === 'office' && isOldWordFile(bytes)) throw wrongKind('word');
  if (kind === 'zip') {
    const { zipMembers, officeKind } = await import('./zip.ts');
    const members = await zipMembers(bytes, pause);
    const office = officeKind(members);
    if (office === 'word') throw wrongKind('word');
    if (!office) {
      if (inArchive) throw wrongKind('archive');
      if (members.length === 0) throw wrongKind('empty-zip');
      for (const member of members) await readInput({ ...member, name: `${name}/${member.name}` }, destination, true);
      return;
    }
  }
  if (!destination.spreadsheet) throw wrongKind('spreadsheet');
  await destination.spreadsheet(input);
}
