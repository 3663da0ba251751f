import { sum } from '../base/lists.ts';
import type { Put } from '../base/output.ts';
import { Refusal } from '../base/refusal.ts';
import { ZipWriter } from '../base/zip-writer.ts';
import type { Section } from '../notice/format/tree.ts';
import { NoticeWriter } from '../notice/format/write.ts';
import type { PackedMember } from './member.ts';

/** A plain file name that any system can unpack, and that no other member has. */
function memberName(path: string, taken: Set<string>): string {
  const base = (path.split(/[\\/]/).at(-1) ?? '').replace(/\.[^.]*$/, '');
  const stem =
    base
      .normalize('NFD')
      .replace(/\p{M}/gu, '')
      .replace(/[^\w-]+/g, '_')
      .replace(/^[_-]+$/, '') || 'notices';
  let name = `${stem}.txt`;
  for (let copy = 2; taken.has(name.toLowerCase()); copy++) name = `${stem}-${copy}.txt`;
  taken.add(name.toLowerCase());
  return name;
}

/** Zips files in the canonical text form, as their sections come. */
export class Packer {
  readonly members: PackedMember[] = [];
  private readonly zip: ZipWriter;
  private readonly taken = new Set<string>();
  private endMember = () => {};
  /** A file with errors may not be writable, and its findings say why better than this does. So it waits. */
  private refusal: Refusal | undefined;

  constructor(put: Put) {
    this.zip = new ZipWriter(put);
  }

  /** Starts the next member, and gives what takes its sections. */
  open(path: string): (section: Section) => void {
    this.endMember();
    const name = memberName(path, this.taken);
    this.zip.open(name);
    const writer = new NoticeWriter('text', this.zip.put);
    const kinds = new Map<string, number>();
    let head: Section | undefined;
    this.endMember = () => {
      this.attempt(() => writer.end());
      this.members.push({
        name,
        administration: head?.value('t_adm')?.toUpperCase() ?? '',
        email: head?.value('t_email_addr'),
        notices: sum(kinds.values(), (count) => count),
        kinds: [...kinds].map(([kind, count]) => `${kind}: ${count}`),
      });
    };
    return (section) => {
      this.attempt(() => writer.section(section));
      if (section.kind === 'HEAD') head = section;
      if (section.kind !== 'NOTICE') return;
      const kind = `${section.value('t_notice_type')} ${section.value('t_action') ?? ''}`.trim().toUpperCase();
      kinds.set(kind, (kinds.get(kind) ?? 0) + 1);
    };
  }

  /** The caller has made sure that the files have no errors. */
  end(): void {
    this.endMember();
    if (this.refusal) throw this.refusal;
    this.zip.end();
  }

  private attempt(write: () => unknown): void {
    try {
      if (!this.refusal) write();
    } catch (error) {
      if (!(error instanceof Refusal) || error.id === 'limit.output') throw error;
      this.refusal = error;
    }
  }
}
