import { zipSync } from 'fflate';
import { groupBy } from '../base/lists.ts';
import { writeDocument } from '../notice/format/write.ts';
import type { Loaded } from '../sheets/notice-input.ts';

export interface PackedMember {
  readonly name: string;
  readonly administration: string;
  readonly email: string | undefined;
  readonly notices: number;
  /** Such as `T11 ADD: 12`. */
  readonly kinds: readonly string[];
}

export interface Pack {
  readonly zip: Uint8Array;
  readonly members: readonly PackedMember[];
}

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

/** The files in canonical text form, zipped. The caller has made sure that they have no errors. */
export function pack(files: readonly Loaded[]): Pack {
  const taken = new Set<string>();
  const contents: Record<string, Uint8Array> = {};
  const members = files.map(({ document, report }) => {
    const name = memberName(report.path, taken);
    contents[name] = writeDocument(document, 'text');
    const kinds = groupBy(document.notices, (notice) =>
      `${notice.value('t_notice_type')} ${notice.value('t_action') ?? ''}`.trim().toUpperCase(),
    );
    return {
      name,
      administration: document.head?.value('t_adm')?.toUpperCase() ?? '',
      email: document.head?.value('t_email_addr'),
      notices: document.notices.length,
      kinds: [...kinds].map(([kind, notices]) => `${kind}: ${notices.length}`),
    };
  });
  return { zip: zipSync(contents), members };
}
