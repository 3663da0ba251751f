/** A text as lines that keep their own line ends, so that whatever is not edited stays as it came. */
export class Lines {
  private readonly lines: string[];
  private readonly lineEnd: string;
  /** Kept apart, so that an edit to a line never meets the lines added round it. */
  private readonly added = new Map<number, string>();

  constructor(text: string) {
    this.lines = text.match(/[^\r\n]*(?:\r\n?|\n)|[^\r\n]+/g) ?? [];
    this.lineEnd = /\r\n?|\n/.exec(text)?.[0] ?? '\r\n';
  }

  get count(): number {
    return this.lines.length;
  }

  /** Lines count from 1. `change` sees the line without its end. */
  edit(line: number, change: (text: string) => string): void {
    this.lines[line - 1] = (this.lines[line - 1] ?? '').replace(/^[^\r\n]+/, (text) => change(text));
  }

  remove(first: number, last = first): void {
    this.lines.fill('', first - 1, last);
  }

  slice(first: number, last: number): string[] {
    return this.lines.slice(first - 1, last).map((line) => line.replace(/[\r\n]+$/, ''));
  }

  insertAfter(line: number, texts: readonly string[]): void {
    this.added.set(line, (this.added.get(line) ?? '') + texts.map((text) => text + this.lineEnd).join(''));
  }

  toString(): string {
    return this.lines.map((line, index) => line + (this.added.get(index + 1) ?? '')).join('');
  }
}

export const withValue = (line: string, value: string): string =>
  line.replace(/=(\s*).*$/s, (_, space: string) => `=${space}${value}`);
