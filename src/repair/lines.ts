const [LF, CR] = [10, 13];

/**
 * A text as lines that keep their own line ends, so that whatever is not edited stays as it came. It can slide over
 * a long text: lines are appended at one end, and taken from the other.
 */
export class Lines {
  private text = '';
  /** Where each line starts in the text, and then where the last one ends. */
  private starts = [0];
  private first = 1;
  private lineEnd: string | undefined;
  /** Without their line ends. A line that is removed is null. */
  private readonly changed = new Map<number, string | null>();
  /** Kept apart, so that an edit to a line never meets the lines added round it. */
  private readonly added = new Map<number, string>();

  constructor(text = '') {
    this.append(text);
  }

  /** How many characters it holds. */
  get length(): number {
    return this.text.length;
  }

  /** `text` holds whole lines. */
  append(text: string): void {
    const { starts, length } = this;
    this.lineEnd ??= /\r\n?|\n/.exec(text)?.[0];
    for (let at = 0; at < text.length; at++) {
      const char = text.charCodeAt(at);
      if (char <= CR && (char === LF || (char === CR && text.charCodeAt(at + 1) !== LF))) starts.push(length + at + 1);
    }
    this.text += text;
    if (starts.at(-1)! < this.length) starts.push(this.length);
  }

  /** Lines count from 1. `change` sees the line without its end. */
  edit(line: number, change: (text: string) => string): void {
    const text = this.contentOf(line);
    if (text) this.changed.set(line, change(text));
  }

  remove(first: number, last = first): void {
    for (let line = first; line <= last; line++) this.changed.set(line, null);
  }

  slice(first: number, last: number): string[] {
    return Array.from({ length: last - first + 1 }, (_, index) => this.contentOf(first + index));
  }

  insertAfter(line: number, texts: readonly string[]): void {
    const lines = texts.map((text) => text + (this.lineEnd ?? '\r\n'));
    this.added.set(line, (this.added.get(line) ?? '') + lines.join(''));
  }

  /** Gives the lines before this one as they now are, and lets go of them. */
  takeBefore(line: number): string {
    const count = line - this.first;
    if (count <= 0) return '';
    const taken = this.textBefore(line);
    for (const edits of [this.changed, this.added]) for (const at of edits.keys()) if (at < line) edits.delete(at);
    const offset = this.starts[count]!;
    this.text = this.text.slice(offset);
    this.starts = this.starts.slice(count).map((start) => start - offset);
    this.first = line;
    return taken;
  }

  toString(): string {
    return this.textBefore(this.first + this.starts.length - 1);
  }

  private startOf(line: number): number {
    return this.starts[line - this.first] ?? this.length;
  }

  /** Where its line end starts. */
  private endOf(line: number): number {
    const start = this.startOf(line);
    let end = this.startOf(line + 1);
    if (end > start && this.text.charCodeAt(end - 1) === LF) end--;
    if (end > start && this.text.charCodeAt(end - 1) === CR) end--;
    return end;
  }

  private contentOf(line: number): string {
    return this.changed.has(line)
      ? (this.changed.get(line) ?? '')
      : this.text.slice(this.startOf(line), this.endOf(line));
  }

  private textBefore(end: number): string {
    const { text, changed, added, first } = this;
    const touched = [...new Set([...changed.keys(), ...added.keys()])].filter((line) => line >= first && line < end);
    const parts: string[] = [];
    let done = 0;
    for (const line of touched.sort((a, b) => a - b)) {
      parts.push(text.slice(done, this.startOf(line)));
      done = this.startOf(line + 1);
      if (changed.get(line) !== null) parts.push(this.contentOf(line), text.slice(this.endOf(line), done));
      parts.push(added.get(line) ?? '');
    }
    parts.push(text.slice(done, this.startOf(end)));
    return parts.join('');
  }
}

export const withValue = (line: string, value: string): string =>
  line.replace(/=(\s*).*$/s, (_, space: string) => `=${space}${value}`);
