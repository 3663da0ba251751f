import { canonical } from '../notice/format/canonical.ts';
import { lineOf, linesOf } from '../notice/format/text-writer.ts';
import { rebuilt, type Section } from '../notice/format/tree.ts';
import type { Lines } from './lines.ts';

const MAY_DIFFER = ['t_adm_ref_id', 't_remarks', 't_d_adm_ntc'];

const textOf = (section: Section) => linesOf(canonical(section)).join('\n');

/** All that two notices must agree on to become one. */
function commonPart(notice: Section): string {
  const { entries, children } = canonical(notice);
  // Their frequencies and coordinates are equal in value already, however they are spelled.
  const compared = entries.filter(
    ({ key }) => !MAY_DIFFER.includes(key) && !/^t_(freq_assgn|long|lat|emi_cls)$/.test(key),
  );
  return textOf(
    rebuilt(
      notice,
      compared,
      children.filter(({ kind }) => kind !== 'ANTENNA'),
    ),
  );
}

/** Moves the antennas and remarks of later notices into the first, and gives the notices that were merged away. */
export function mergeNotices(lines: Lines, first: Section, later: readonly Section[]): Section[] {
  const isWholeAddition = (notice: Section) => !notice.problems && notice.value('t_action')?.toUpperCase() === 'ADD';
  if (!isWholeAddition(first)) return [];
  const common = commonPart(first);
  const remarksOf = (notice: Section) =>
    canonical(notice)
      .entries.filter(({ key }) => key === 't_remarks')
      .map(lineOf);
  const held = new Set([...first.sections('ANTENNA').map(textOf), ...remarksOf(first)]);
  const isNew = (text: string) => !held.has(text) && held.add(text);

  const merged = later.filter((notice) => isWholeAddition(notice) && commonPart(notice) === common);
  for (const notice of merged) {
    lines.insertAfter(first.line, remarksOf(notice).filter(isNew));
    for (const antenna of notice.sections('ANTENNA')) {
      if (isNew(textOf(antenna))) lines.insertAfter(first.endLine - 1, lines.slice(antenna.line, antenna.endLine));
    }
    lines.remove(notice.line, notice.endLine);
  }
  return merged;
}
