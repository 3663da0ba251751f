import { SECTIONS } from '../sections.ts';
import { descendants, type Entry, type Place, type Problem, placeAt, type Section } from './tree.ts';
import { TreeBuilder } from './tree-builder.ts';

const isTopLevel = ({ kind }: Section) => kind !== undefined && SECTIONS[kind].parent === undefined;
const nameOf = (section: Section) => section.kind ?? section.name.toUpperCase();

/** A damaged tag or key is no prose: it must be reported, and never removed as clutter. */
const isProse = ({ id, key, value }: Entry) => id < 0 && !/^t_|<\/?(HEAD|NOTICE|TAIL)\b/i.test(key + value);

/** Pairs the tags of a text file, and finds its footing again when they do not pair. */
export class TagMatcher extends TreeBuilder {
  /** Lines before the first HEAD or NOTICE, or after TAIL, are not part of the file. */
  private outside = true;
  private reportedOutside = false;
  /** Told of each line that lies outside the file. */
  onOutside: ((line: number) => void) | undefined = undefined;

  startTag(section: Section): void {
    if (isTopLevel(section)) {
      if (this.current) this.closeDownTo(0, section.line);
      this.outside = false;
    } else if (!this.current) {
      if (section.kind) this.enterNameless(section.line);
    } else if (section.kind) {
      // A section cannot hold another of its kind, so the earlier one was left open.
      const depth = this.depthOf(section.kind);
      if (depth >= 0) this.closeDownTo(depth, section.line);
    }
    this.enter(section);
  }

  /** Whether `kind` is the innermost open section, which is all that a clean file needs to know. */
  isInside(kind: string): boolean {
    return this.current?.kind === kind;
  }

  get isBetweenSections(): boolean {
    return !this.current;
  }

  endTag(tag: Section): void {
    const name = nameOf(tag);
    let depth = this.depthOf(name);
    const [top] = this.open;
    if (depth < 0 && isTopLevel(tag) && top?.name === '') {
      // Only its start tag is missing: take the lines as the section that they were meant to be.
      [top.kind, top.name, depth] = [tag.kind, tag.name, 0];
      this.fault({ id: 'unbalanced-tag.unopened', key: name, place: tag, args: { name } }, false);
    }
    if (depth >= 0) {
      this.closeDownTo(depth + 1, tag.line);
      this.leave(tag.line);
    } else if (this.outside && !top && !tag.kind) this.text(tag);
    else {
      this.count(tag.line, 0);
      this.fault({ id: 'unbalanced-tag.unopened', key: name, place: tag, args: { name } }, true);
    }
  }

  override leave(line: number): void {
    if (this.open.length === 1 && this.current?.kind === 'TAIL') this.outside = true;
    super.leave(line);
  }

  override add(entry: Entry): void {
    if (this.outside && !this.current?.name && isProse(entry)) this.text(entry);
    else super.add(entry);
  }

  /** Does what a top-level start tag on this line would do to the sections that are still open. */
  closeAll(line: number): void {
    this.closeDownTo(0, line);
  }

  finish(lastLine: number): void {
    const [top] = this.open;
    if (top?.kind === 'NOTICE' || top?.kind === 'HEAD') {
      const args = { name: top.kind, start: top.line };
      this.fault({ id: 'unbalanced-tag.cut-short', key: top.kind, place: placeAt(lastLine), args }, true);
      while (this.current) this.leave(lastLine);
    }
    this.closeDownTo(0, lastLine);
  }

  private text(place: Place): void {
    this.onOutside?.(place.line);
    if (!this.reportedOutside) this.sink.problem({ id: 'outside-text', place });
    this.reportedOutside = true;
  }

  private depthOf(name: string): number {
    let depth = this.open.length - 1;
    while (depth >= 0 && nameOf(this.open[depth]!) !== name) depth--;
    return depth;
  }

  /** Markup such as `<br>` outside the file is left open, where a section of the administration's would be closed. */
  private dropMarkup(): void {
    const [top] = this.open;
    if (!this.outside || !top?.name) return;
    const sections = [...descendants(top)];
    if (sections.some(({ kind, entries }) => kind || !entries.every(isProse))) return;
    for (const section of sections) {
      for (const place of [section, ...section.entries]) this.text(place);
      if (section.endLine > 0) this.onOutside?.(section.endLine);
    }
    this.discard();
  }

  private closeDownTo(depth: number, line: number): void {
    if (depth === 0) this.dropMarkup();
    while (this.open.length > depth) {
      const section = this.current!;
      const name = nameOf(section);
      if (name !== '') {
        const problem: Problem = {
          id: 'unbalanced-tag.unclosed',
          key: name,
          place: section,
          args: { name, before: line },
        };
        this.fault(problem, this.open.length > 1);
      }
      this.leave(line);
    }
  }

  private fault(problem: Problem, breaksSection: boolean): void {
    const [top] = this.open;
    if (!top) {
      this.sink.problem(problem);
      return;
    }
    top.problems ??= [];
    top.problems.push(problem);
    top.broken ||= breaksSection;
  }
}
