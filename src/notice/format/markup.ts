const ESCAPES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** Safe as text or as an attribute in double quotes, in XML and HTML. */
export function escapeMarkup(text: string): string {
  return text.replace(/[&<>"\t\r\n]/g, (char) => ESCAPES[char] ?? `&#${char.charCodeAt(0)};`);
}

/** Characters that XML 1.0 cannot hold, even escaped. */
export const NOT_IN_XML = /[^\t\r\n\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u;

/** Shows control characters and direction overrides as visible marks, so that text cannot steer its display. */
export function visible(text: string): string {
  return text.replace(/[\p{Cc}\p{Cs}\u2028-\u202e\u2066-\u2069\ufffe\uffff]/gu, (char) => {
    if (char === '\t') return ' ';
    return char < ' ' ? String.fromCharCode(0x2400 + char.charCodeAt(0)) : '\ufffd';
  });
}
