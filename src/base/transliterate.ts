import anyAscii from 'any-ascii';

/** Replaces only what ISO-8859-1 lacks, so `Łódź` keeps its `ó`. Control characters become spaces. */
export function transliterate(text: string): string {
  const capitals = text === text.toUpperCase();
  return text
    .replace(/[\p{Cc}\p{Zl}\p{Zp}]+/gu, ' ')
    .replace(/[^\x20-\x7e\xa0-\xff]+/gu, (run) => (capitals ? anyAscii(run).toUpperCase() : anyAscii(run)))
    .trim();
}
