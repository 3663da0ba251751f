// An editor keeps a file as pieces of text, so that an edit is checked by itself. A top-level start tag closes
// whatever is open, so a piece that starts with one is read as it would be in the whole file.

/** Cuts a text, whose lines end in LF, before each top-level start tag. */
export const splitIntoPieces = (text: string): string[] =>
  text.split(/(?<=\n)(?=[ \t]*<(?:HEAD|NOTICE|TAIL)>[ \t]*(?:\n|$))/i).filter(Boolean);
