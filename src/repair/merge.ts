import type { CheckSettings } from '../check/settings.ts';
import type { TypedNotice } from '../check/typed-notice.ts';
import { canonical } from '../notice/format/canonical.ts';
import { assertSectionReadable } from '../notice/format/readable.ts';
import { lineOf, linesOf, TEXT } from '../notice/format/text-writer.ts';
import { rebuilt, type Section } from '../notice/format/tree.ts';
import { identityKey } from '../notice/identity.ts';
import { Lines, withValue } from './lines.ts';
import { checkText, type Workshop } from './passes.ts';
import type { SpooledText } from './spooled-text.ts';

/** The references of a notice that was merged away, and of the notice that took it in. */
export type Merge = Readonly<Record<'reference' | 'into', string>>;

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
function mergeNotices(lines: Lines, first: Section, later: readonly Section[]): Section[] {
  const isWholeAddition = (notice: Section) => !notice.problems && notice.value('t_action')?.toUpperCase() === 'ADD';
  if (!isWholeAddition(first)) return [];
  const common = commonPart(first);
  const remarksOf = (notice: Section) => canonical(notice).entries.filter(({ key }) => key === 't_remarks');
  const held = new Set([...first.sections('ANTENNA').map(textOf), ...remarksOf(first).map(lineOf)]);
  const isNew = (text: string) => !held.has(text) && held.add(text);

  const merged = later.filter((notice) => isWholeAddition(notice) && commonPart(notice) === common);
  const grown = rebuilt(first, first.entries, first.children);
  for (const notice of merged) {
    const remarks = remarksOf(notice).filter((remark) => isNew(lineOf(remark)));
    lines.insertAfter(first.line, remarks.map(lineOf));
    for (const remark of remarks) grown.entries.push(remark);
    for (const antenna of notice.sections('ANTENNA')) {
      if (!isNew(textOf(antenna))) continue;
      lines.insertAfter(first.endLine - 1, lines.slice(antenna.line, antenna.endLine));
      grown.children.push(antenna);
    }
    lines.remove(notice.line, notice.endLine);
  }
  assertSectionReadable(grown, TEXT.isTooLong);
  return merged;
}

function keyOf(notice: TypedNotice): string | undefined {
  const identity = notice.understood && notice.identity();
  return identity ? `${notice.notice.t_fragment?.text} ${identityKey(identity)}` : undefined;
}

/** Merges the notices that share an identity. They may lie far apart, so this holds the whole text. */
export async function mergeDuplicates(
  text: SpooledText,
  settings: CheckSettings,
  workshop: Workshop,
): Promise<{ text: string; merges: Merge[] }> {
  const lines = new Lines(text.whole());
  // Notices take far more memory than their text, so a first pass tells which are worth keeping.
  const isShared = new Map<string, boolean>();
  await checkText(text, settings, workshop, {
    onNotice(notice) {
      const key = keyOf(notice);
      if (key) isShared.set(key, isShared.has(key));
    },
  });
  const byIdentity = new Map<string, Section[]>();
  let tail: Section | undefined;
  const { notices } = await checkText(text, settings, workshop, {
    onNotice(notice) {
      const key = keyOf(notice);
      if (key && isShared.get(key) && !byIdentity.get(key)?.push(notice.section)) byIdentity.set(key, [notice.section]);
    },
    onSection(section) {
      if (section.kind === 'TAIL') tail = section;
    },
  });

  const nameOf = (notice: Section) => notice.value('t_adm_ref_id') ?? `<NOTICE>:${notice.line}`;
  const merges = [...byIdentity.values()].flatMap(([first, ...later]) =>
    mergeNotices(lines, first!, later).map((notice) => ({ reference: nameOf(notice), into: nameOf(first!) })),
  );
  const count = tail?.entries.find(({ key }) => key.toLowerCase() === 't_num_notices');
  if (count && Number(count.value) === notices)
    lines.edit(count.line, (line) => withValue(line, String(notices - merges.length)));
  return { text: lines.toString(), merges };
}
