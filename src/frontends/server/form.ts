import { LIMITS } from '../../base/limits.ts';
import { overLimit, Refusal } from '../../base/refusal.ts';
import { decodeDocument } from '../../notice/format/encoding.ts';
import { Upload } from './upload.ts';

// multipart/form-data. Node's own reader holds the whole form in memory, refuses names without quotes, which .NET
// sends, and takes a part without a filename for UTF-8 text.

export interface Part {
  readonly name: string;
  readonly filename: string | undefined;
  readonly content: Upload;
}

const HEADER_BYTES = 2 ** 14;
const PARAMETER = /;\s*([\w*-]+)\s*=\s*(?:"((?:\\"(?!\s*(?:;|$))|[^"])*)"|([^;]*))/g;

export const isForm = (contentType: string): boolean => /^multipart\/form-data/i.test(contentType);

const malformed = () => new Refusal('refusal.request', { detail: 'multipart/form-data' });

/** A backslash escapes only a quote, since Windows paths come with theirs as they are. */
const parametersOf = (header: string) =>
  new Map(
    Array.from(header.matchAll(PARAMETER), ([, name, quoted, bare]) => [
      name!.toLowerCase(),
      quoted?.replaceAll('\\"', '"') ?? bare!.trim(),
    ]),
  );

const unescaped = (text: string) =>
  text.replace(/(%[\da-f]{2})+/gi, (run) => decodeDocument(Buffer.from(run.replaceAll('%', ''), 'hex')));

/** .NET gives a name that is not ASCII as `filename*`, or as a mail's header would. Browsers escape three signs. */
function filenameIn(parameters: Map<string, string>): string | undefined {
  const extended = /^[\w-]*'[\w-]*'(.*)/.exec(parameters.get('filename*') ?? '')?.[1];
  if (extended !== undefined) return unescaped(extended);
  return parameters
    .get('filename')
    ?.replace(/^=\?utf-8\?B\?(.*)\?=$/i, (_, text) => Buffer.from(text, 'base64').toString())
    .replace(/%(22|0D|0A)/g, unescaped);
}

/** Where each delimiter begins. The first needs no line break before it, and then begins at -2. */
async function* placesOf(delimiter: Buffer, body: Upload): AsyncGenerator<number> {
  let [rest, offset] = [Buffer.from('\r\n'), -2];
  for await (const piece of body.pieces()) {
    const window = Buffer.concat([rest, piece]);
    // With the two bytes that follow it, which tell it from a line that only begins alike.
    const end = Math.max(0, window.length - delimiter.length - 1);
    for (let at = window.indexOf(delimiter); at >= 0 && at < end; at = window.indexOf(delimiter, at + 1)) {
      const next = window.toString('latin1', at + delimiter.length, at + delimiter.length + 2);
      if (/^(--|\r\n|[ \t][ \t\r])$/.test(next)) yield offset + at;
    }
    [rest, offset] = [window.subarray(end), offset + end];
  }
}

/** `whole` is all that lies between two delimiters. */
async function partOf(whole: Upload): Promise<Part> {
  const start = Buffer.from(await whole.stretch(0, HEADER_BYTES).bytes());
  // An empty part may share its blank line with the next delimiter.
  const end = Buffer.concat([start, Buffer.from(whole.size < HEADER_BYTES ? '\r\n' : '')]).indexOf('\r\n\r\n');
  if (end < 0) throw malformed();
  const headers = decodeDocument(start.subarray(0, end)).replace(/\r\n[ \t]+/g, ' ');
  const parameters = parametersOf(/^content-disposition:(.*)/im.exec(headers)?.[1] ?? '');
  const name = parameters.get('name');
  if (name === undefined) throw malformed();
  let content = whole.stretch(end + 4, whole.size);
  if (/^content-transfer-encoding:\s*base64/im.test(headers))
    content = Upload.of(Buffer.from(Buffer.from(await content.bytes()).toString('latin1'), 'base64'));
  return { name, filename: filenameIn(parameters), content };
}

/** The parts stay where they are in the body, as bytes. A form that is cut short is refused. */
export async function partsOf(body: Upload, contentType: string): Promise<Part[]> {
  const boundary = parametersOf(contentType).get('boundary');
  if (!boundary) throw malformed();
  const delimiter = Buffer.from(`\r\n--${boundary}`, 'latin1');
  const parts: Part[] = [];
  let start: number | undefined;
  for await (const place of placesOf(delimiter, body)) {
    if (start !== undefined) parts.push(await partOf(body.stretch(start, place - start)));
    if (parts.length > LIMITS.folderFiles) throw overLimit('folderFiles');
    start = place + delimiter.length;
    if (Buffer.from(await body.stretch(start, 2).bytes()).toString() === '--') return parts;
  }
  throw malformed();
}
