/** What Windows puts at 0x80-0x9F. Runtimes disagree on these bytes, so they are never left to a TextDecoder. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

const singleByte = new TextDecoder('windows-1252');
const utf8 = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
const utf8Encoder = new TextEncoder();

/** One character for each byte, right for all but 0x80-0x9F. */
export function decodeBytewise(bytes: Uint8Array): string {
  // Where there is a Buffer, it is several times quicker.
  return (
    globalThis.Buffer?.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('latin1') ?? singleByte.decode(bytes)
  );
}

export function decodeWindows1252(bytes: Uint8Array): string {
  return decodeBytewise(bytes).replace(/[\x80-\x9f]/g, (char) => WINDOWS_1252.charAt(char.charCodeAt(0) - 0x80));
}

/** Whether the first byte above ASCII starts a UTF-8 sequence. It spares ISO-8859-1 text a thrown error. */
function mayBeUtf8(bytes: Uint8Array): boolean {
  for (let i = 0; i < bytes.length; i++) {
    if (bytes[i]! >= 0x80) return bytes[i]! >= 0xc2 && ((bytes[i + 1] ?? 0) & 0xc0) === 0x80;
  }
  return false;
}

/** The text, if the bytes go beyond ASCII and are valid UTF-8. */
export function decodeIfUtf8(bytes: Uint8Array): string | undefined {
  if (!mayBeUtf8(bytes)) return undefined;
  try {
    return utf8.decode(bytes).normalize('NFC');
  } catch {
    return undefined;
  }
}

export function encodeUtf8(text: string): Uint8Array<ArrayBuffer> {
  return utf8Encoder.encode(text);
}

/** The caller makes sure that every character fits. */
export function encodeLatin1(text: string): Uint8Array<ArrayBuffer> {
  if (globalThis.Buffer) return new Uint8Array(Buffer.from(text, 'latin1'));
  const bytes = new Uint8Array(text.length);
  if (utf8Encoder.encodeInto(text, bytes).read === text.length) return bytes;
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}

export function encodeWindows1252(text: string): Uint8Array<ArrayBuffer> {
  return encodeLatin1(
    text.replace(/[\u0100-\uffff]/g, (char) => String.fromCharCode(0x80 + WINDOWS_1252.indexOf(char))),
  );
}

/** Whether a line written in ISO-8859-1 would be read back as it is. `Ã©` would not: its bytes are UTF-8 for `é`. */
export function survivesLatin1(text: string): boolean {
  if (!/[\x80-\uffff]/.test(text)) return true;
  return !/[\x80-\x9f\u0100-\uffff]/.test(text) && decodeIfUtf8(encodeLatin1(text)) === undefined;
}

export interface Marking {
  readonly encoding: 'utf-8' | 'utf-16le' | 'utf-16be';
  readonly markLength: number;
}

/** The encoding that a byte-order mark announces, or that the zero bytes of unmarked UTF-16 give away. */
export function markingOf(start: Uint8Array): Marking | undefined {
  const [a, b, c] = start;
  if (a === 0xef && b === 0xbb && c === 0xbf) return { encoding: 'utf-8', markLength: 3 };
  if (a === 0xff && b === 0xfe) return { encoding: 'utf-16le', markLength: 2 };
  if (a === 0xfe && b === 0xff) return { encoding: 'utf-16be', markLength: 2 };
  const sample = start.subarray(0, 200);
  const zeros = (parity: number) => sample.filter((byte, i) => byte === 0 && i % 2 === parity).length;
  if (zeros(1) > sample.length / 3 && zeros(0) === 0) return { encoding: 'utf-16le', markLength: 0 };
  if (zeros(0) > sample.length / 3 && zeros(1) === 0) return { encoding: 'utf-16be', markLength: 0 };
  return undefined;
}

/** A whole file of text, however it was saved. Each line that is not UTF-8 is taken to be in `codePage`. */
export function decodeDocument(bytes: Uint8Array, codePage = 'windows-1252'): string {
  const other = /^(windows-1252|utf-.*)$/.test(codePage) ? undefined : new TextDecoder(codePage);
  const marking = markingOf(bytes);
  if (marking && marking.encoding !== 'utf-8') return new TextDecoder(marking.encoding).decode(bytes).normalize('NFC');
  const body = bytes.subarray(marking?.markLength ?? 0);
  const whole = decodeIfUtf8(body);
  if (whole !== undefined) return whole;
  const text = decodeBytewise(body);
  if (!other && !/[\x80-\x9f\u0100-\uffff]|[\xc2-\xf4][\xa0-\xbf]/.test(text)) return text;
  return text.replace(/(?<![^\r\n])[^\r\n\x80-\uffff]*[\x80-\uffff][^\r\n]*/g, (line, offset: number) => {
    const lineBytes = body.subarray(offset, offset + line.length);
    const asUtf8 = decodeIfUtf8(lineBytes);
    // One short name in some twenty is, in these code pages, also UTF-8 for letters of other scripts.
    const isChance = /^(gb|big5|euc|shift)/.test(codePage) && !/[\u3000-\uffff]/.test(asUtf8 ?? '');
    return (isChance ? undefined : asUtf8) ?? other?.decode(lineBytes).normalize('NFC') ?? decodeWindows1252(lineBytes);
  });
}

export function concatBytes(chunks: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  const whole = new Uint8Array(chunks.reduce((length, chunk) => length + chunk.length, 0));
  let offset = 0;
  for (const chunk of chunks) {
    whole.set(chunk, offset);
    offset += chunk.length;
  }
  return whole;
}
