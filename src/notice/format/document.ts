import { canonical } from './canonical.ts';
import { fromObject, toObject } from './json-form.ts';
import type { NoticeFile } from './json-shape.ts';
import { Section, sectionOf } from './tree.ts';

/** A whole file in memory, for the jobs that cannot work one notice at a time. */
export interface NoticeDocument {
  head: Section | undefined;
  readonly notices: Section[];
  /** Nameless: holds the administration's own top-level keys and sections. */
  readonly other: Section;
  tail: Section | undefined;
}

export function emptyDocument(): NoticeDocument {
  return { head: undefined, notices: [], other: new Section(undefined, '', 0), tail: undefined };
}

export function tailFor(count: number): Section {
  return sectionOf('TAIL').add('t_num_notices', String(count));
}

export function documentOf(head: Section | undefined, notices: Section[]): NoticeDocument {
  return { ...emptyDocument(), head, notices, tail: tailFor(notices.length) };
}

export function keepOther(other: Section, section: Section): void {
  if (section.name !== '') other.children.push(section);
  else {
    for (const entry of section.entries) other.entries.push(entry);
    for (const child of section.children) other.children.push(child);
  }
}

export function addSection(document: NoticeDocument, section: Section): void {
  if (section.kind === 'NOTICE') document.notices.push(section);
  else if (section.kind === 'HEAD') document.head ??= section;
  else if (section.kind === 'TAIL') document.tail ??= section;
  else keepOther(document.other, section);
}

export function* sectionsOf({ head, notices, other, tail }: NoticeDocument): Generator<Section> {
  if (head) yield head;
  yield* notices;
  if (other.entries.length > 0) yield other;
  else yield* other.children;
  if (tail) yield tail;
}

export function documentOfFile({ head, notices, other = {}, tail }: NoticeFile): NoticeDocument {
  return {
    head: head && fromObject('HEAD', head),
    notices: notices.map((notice) => fromObject('NOTICE', notice)),
    other: fromObject('', other),
    tail: tail ? fromObject('TAIL', tail) : tailFor(notices.length),
  };
}

export function noticeFileOf({ head, notices, other, tail }: NoticeDocument): NoticeFile {
  return {
    ...(head && { head: toObject(canonical(head)) }),
    notices: notices.map((notice) => toObject(canonical(notice))),
    ...(other.entries.length + other.children.length > 0 && { other: toObject(canonical(other)) }),
    // A file without a TAIL may have been cut short, so `write` must not be led to count its notices afresh.
    tail: tail ? toObject(canonical(tail)) : {},
  };
}
