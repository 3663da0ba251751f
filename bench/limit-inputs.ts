import { appendFileSync, closeSync, openSync, readFileSync, statSync, writeFileSync, writeSync } from 'node:fs';
import { crc32, deflateRawSync } from 'node:zlib';
import { Zip, type ZipInputFile } from 'fflate';
import { writeLinks, writeNotices } from './generate.ts';

// Files of a wanted size, for the trial of the limits.

export function writeRepeated(
  path: string,
  start: string,
  count: number,
  make: (index: number) => string,
  end = '',
): void {
  const file = openSync(path, 'w');
  let text = start;
  for (let index = 0; index < count; index++) {
    text += make(index);
    if (text.length < 2 ** 20) continue;
    writeSync(file, text);
    text = '';
  }
  writeSync(file, text + end);
  closeSync(file);
}

/** Runs `write` with other counts until its file is just under a size. */
export function writeUpTo(path: string, bytes: number, write: (count: number) => void): void {
  for (let count = 2000; ; ) {
    write(count);
    const part = statSync(path).size / bytes;
    if (part > 0.95 && part < 0.999) return;
    count = Math.floor((0.985 * count) / part);
  }
}

export const writeNoticesUpTo = (path: string, bytes: number, change?: (notice: string) => string): void =>
  writeUpTo(path, bytes, (count) => writeNotices(path, count, 0, change));

export const LINK_HEADER = readFileSync('examples/links.csv', 'utf8').split(/\r?\n/)[0]!;

/** Equal members are packed only once. */
export function writeZip(
  path: string,
  members: readonly (readonly [name: string, bytes: Buffer])[],
  isStored = false,
): void {
  writeFileSync(path, '');
  const zip = new Zip((_, chunk) => appendFileSync(path, chunk));
  const packed = new Map<Buffer, { crc: number; data: Uint8Array<ArrayBuffer> }>();
  for (const [filename, bytes] of members) {
    if (!packed.has(bytes))
      packed.set(bytes, { crc: crc32(bytes), data: new Uint8Array(isStored ? bytes : deflateRawSync(bytes)) });
    const { crc, data } = packed.get(bytes)!;
    const member: ZipInputFile = { filename, size: bytes.length, crc, compression: isStored ? 0 : 8 };
    zip.add(member);
    member.ondata!(null, data, true);
  }
  zip.end();
}

/** Rows of links, each cell as `cell` spells it, between `start` and `end`. */
export function markedUpLinks(
  path: string,
  bytes: number,
  [start, end]: readonly [string, string],
  row: (cells: string, number: number) => string,
  cell: (text: string, place: string) => string,
): Buffer {
  writeUpTo(path, bytes, (count) => {
    writeLinks(path, count, LINK_HEADER);
    const lines = readFileSync(path, 'latin1').trimEnd().split('\r\n');
    const cellsOf = (line: string, number: number) =>
      line.split(',').map((text, column) => cell(text, String.fromCharCode(65 + column) + number));
    writeRepeated(path, start, lines.length, (n) => row(cellsOf(lines[n]!, n + 1).join(''), n + 1), end);
  });
  return readFileSync(path);
}

const OFFICE = 'http://schemas.openxmlformats.org';
const relation = (type: string, target: string) =>
  `<Relationships xmlns="${OFFICE}/package/2006/relationships"><Relationship Id="r1" Type="${OFFICE}/officeDocument/2006/relationships/${type}" Target="${target}"/></Relationships>`;
const asMembers = (texts: Record<string, string>) =>
  Object.entries(texts).map(([name, text]) => [name, Buffer.from(text)] as const);

/** A workbook of links that unpacks to nearly so many bytes. */
export function writeXlsx(path: string, bytes: number): void {
  const sheet = markedUpLinks(
    path,
    bytes,
    [`<worksheet xmlns="${OFFICE}/spreadsheetml/2006/main"><sheetData>`, '</sheetData></worksheet>'],
    (cells, number) => `<row r="${number}">${cells}</row>`,
    (text, place) =>
      Number.isNaN(Number(text)) ? `<c r="${place}" t="str"><v>${text}</v></c>` : `<c r="${place}"><v>${text}</v></c>`,
  );
  const type = 'application/vnd.openxmlformats-officedocument.spreadsheetml';
  writeZip(path, [
    ...asMembers({
      '[Content_Types].xml': `<Types xmlns="${OFFICE}/package/2006/content-types"><Override PartName="/xl/workbook.xml" ContentType="${type}.sheet.main+xml"/><Override PartName="/xl/worksheets/sheet1.xml" ContentType="${type}.worksheet+xml"/></Types>`,
      '_rels/.rels': relation('officeDocument', 'xl/workbook.xml'),
      'xl/_rels/workbook.xml.rels': relation('worksheet', 'worksheets/sheet1.xml'),
      'xl/workbook.xml': `<workbook xmlns="${OFFICE}/spreadsheetml/2006/main" xmlns:r="${OFFICE}/officeDocument/2006/relationships"><sheets><sheet name="Links" sheetId="1" r:id="r1"/></sheets></workbook>`,
    }),
    ['xl/worksheets/sheet1.xml', sheet],
  ]);
}

/** An ods file with one column of names, and then numbers, in nearly so many cells. */
export function writeOds(path: string, cells: number): void {
  const row = (content: string) => `<table:table-row>${content}</table:table-row>`;
  const text = (value: string) =>
    `<table:table-cell office:value-type="string"><text:p>${value}</text:p></table:table-cell>`;
  const COLUMNS = 10;
  const number = (value: number) => `<table:table-cell office:value-type="float" office:value="${value}"/>`;
  const header = ['t_adm_ref_id', ...Array.from({ length: COLUMNS - 1 }, (_, n) => `note ${n}`)].map(text).join('');
  writeRepeated(
    path,
    `<office:document-content><office:body><office:spreadsheet><table:table table:name="A">${row(header)}`,
    cells / COLUMNS - 2,
    (n) => row(number(n).repeat(COLUMNS)),
    '</table:table></office:spreadsheet></office:body></office:document-content>',
  );
  const type = 'application/vnd.oasis.opendocument.spreadsheet';
  const manifest = `<manifest:manifest><manifest:file-entry manifest:full-path="/" manifest:media-type="${type}"/></manifest:manifest>`;
  writeZip(path, [
    ...asMembers({ mimetype: type, 'styles.xml': '<office:document-styles/>', 'META-INF/manifest.xml': manifest }),
    ['content.xml', readFileSync(path)],
  ]);
}
