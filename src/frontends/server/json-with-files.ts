import { jsonPieces } from '../../report/pieces.ts';
import { HeldBytes } from './held-bytes.ts';

/** A file that is JSON already, and so stands in an answer as it is. */
export class WrittenJson {
  constructor(readonly file: HeldBytes) {}
}

/** A file is a member of the answer, or of its `parts`. */
const DEPTH = 2;

const isPlain = (value: unknown): value is object =>
  typeof value === 'object' && value !== null && value.constructor === Object && !('toJSON' in value);

/** JSON in pieces, in which a file stands in base64. */
export function* jsonWithFiles(value: unknown, depth = DEPTH): Generator<string | Uint8Array> {
  if (value instanceof WrittenJson) yield* value.file.pieces();
  else if (value instanceof HeldBytes) {
    yield '"';
    for (const { buffer, byteOffset, length } of value.pieces())
      yield Buffer.from(buffer, byteOffset, length).toString('base64');
    yield '"';
  } else if (depth > 0 && isPlain(value)) {
    const members = Object.entries(value).filter(([, member]) => member !== undefined && typeof member !== 'function');
    yield '{';
    for (const [index, [key, member]] of members.entries()) {
      yield `${index > 0 ? ',' : ''}${JSON.stringify(key)}:`;
      yield* jsonWithFiles(member, depth - 1);
    }
    yield '}';
  } else yield* jsonPieces(value, 0);
}
