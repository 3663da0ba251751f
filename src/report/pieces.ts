import { CHUNK_BYTES } from '../notice/format/input.ts';

// A report may be longer than any string can be, so it is made and written in pieces.

export type Pieces = Iterable<string>;

/** The same text in pieces that are each worth a write. */
export function* inChunks(pieces: Pieces): Generator<string> {
  let text = '';
  for (const piece of pieces) {
    text += piece;
    if (text.length < CHUNK_BYTES) continue;
    yield text;
    text = '';
  }
  if (text !== '') yield text;
}

/** An array in JSON, whose members are made only as they are written. */
export class LazyList<From, To> {
  constructor(
    private readonly sources: Iterable<From>,
    private readonly make: (source: From) => To,
  ) {}

  *[Symbol.iterator](): Generator<To> {
    for (const source of this.sources) yield this.make(source);
  }
}

const VALUES_IN_A_PIECE = 2000;

/** What is left of `room` once each value within has taken one place. Negative if they do not fit. */
function roomAfter(value: unknown, room: number): number {
  if (typeof value !== 'object' || value === null || 'toJSON' in value) return room - 1;
  if (value instanceof LazyList) return -1;
  let left = room - 1;
  for (const member of Array.isArray(value) ? value : Object.values(value)) {
    left = roomAfter(member, left);
    if (left < 0) break;
  }
  return left;
}

function* piecesOf(value: unknown, margin: string, indent: number): Generator<string> {
  if (roomAfter(value, VALUES_IN_A_PIECE) >= 0) {
    yield (JSON.stringify(value, null, indent) ?? 'null').replaceAll('\n', margin);
    return;
  }
  const isList = Array.isArray(value) || value instanceof LazyList;
  const [open, close] = isList ? ['[', ']'] : ['{', '}'];
  const inner = margin + ' '.repeat(indent);
  let before = open;
  for (const member of isList ? value : Object.entries(value as object)) {
    if (!isList && member[1] === undefined) continue;
    yield `${before}${inner}${isList ? '' : `${JSON.stringify(member[0])}${indent ? ': ' : ':'}`}`;
    yield* piecesOf(isList ? member : member[1], inner, indent);
    before = ',';
  }
  yield before === open ? open + close : margin + close;
}

/** What `JSON.stringify` gives. With an indent, it ends in a line break. */
export function* jsonPieces(value: unknown, indent = 2): Generator<string> {
  yield* piecesOf(value, indent ? '\n' : '', indent);
  if (indent) yield '\n';
}
