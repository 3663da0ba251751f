import { LIMITS } from '../../base/limits.ts';
import { overLimit } from '../../base/refusal.ts';
import { type Entry, Section, type Sink } from './tree.ts';

/** Assembles sections from a reader's events, within the limits, and hands on each finished top-level one. */
export class TreeBuilder {
  protected readonly open: Section[] = [];
  protected current: Section | undefined = undefined;
  private lines = 0;
  private bytes = 0;

  constructor(protected readonly sink: Sink) {}

  enter(section: Section): void {
    if (this.current?.name === '' && section.kind === undefined) this.leave(section.line);
    if (this.open.length >= LIMITS.depth) throw overLimit('depth', section.line);
    this.count(section.line, section.name.length);
    this.current?.children.push(section);
    this.open.push(section);
    this.current = section;
  }

  leave(line: number): void {
    const { open } = this;
    const section = open.pop()!;
    section.endLine = line;
    this.current = open.length > 0 ? open[open.length - 1] : undefined;
    if (this.current) return;
    this.lines = this.bytes = 0;
    this.sink.section(section);
  }

  add(entry: Entry): void {
    if (!this.current) this.enterNameless(entry.line);
    this.count(entry.line, entry.key.length + entry.value.length);
    this.current!.entries.push(entry);
  }

  /** Hands on what stood outside all sections, if that is what is open. */
  leaveNameless(): void {
    if (this.current?.name === '') this.leave(this.current.line);
  }

  protected discard(): void {
    this.open.length = this.lines = this.bytes = 0;
    this.current = undefined;
  }

  protected enterNameless(line: number): void {
    this.enter(new Section(undefined, '', line));
  }

  protected count(line: number, bytes: number): void {
    this.bytes += bytes;
    if (++this.lines > LIMITS.noticeLines) throw overLimit('noticeLines', line);
    if (this.bytes > LIMITS.noticeBytes) throw overLimit('noticeBytes', line);
  }
}
