/** Cuts a text before each top-level tag. */
export const splitBlocks = (text: string): string[] =>
  text.split(/^(?=[ \t]*<(?:HEAD|NOTICE|TAIL)>[ \t]*$)/im).filter(Boolean);
