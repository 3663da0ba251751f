import { LIMITS } from '../../base/limits.ts';
import { Refusal } from '../../base/refusal.ts';
import type { Entry, Section } from './tree.ts';

/** No form spends more bytes than this on one character, even where it writes a key twice. */
const MOST_BYTES_A_CHARACTER = 8;
const SURELY_SHORT = LIMITS.lineBytes / MOST_BYTES_A_CHARACTER;

type Exceeded = 'noticeLines' | 'noticeBytes' | 'depth' | 'lineBytes';

/** Counts as `TreeBuilder` does. */
function limitExceeded(top: Section, isTooLong: (entry: Entry) => boolean): Exceeded | undefined {
  let lines = 0;
  let bytes = 0;
  const walk = ({ name, entries, children }: Section, depth: number): Exceeded | undefined => {
    if (depth > LIMITS.depth) return 'depth';
    if (name.length + '</>'.length > LIMITS.lineBytes) return 'lineBytes';
    lines += 1 + entries.length;
    bytes += name.length;
    for (const entry of entries) {
      const length = entry.key.length + entry.value.length;
      if (length > SURELY_SHORT && isTooLong(entry)) return 'lineBytes';
      bytes += length;
    }
    for (const child of children) {
      const exceeded = walk(child, depth + 1);
      if (exceeded) return exceeded;
    }
    return undefined;
  };
  return (
    walk(top, 1) ??
    (lines > LIMITS.noticeLines ? 'noticeLines' : bytes > LIMITS.noticeBytes ? 'noticeBytes' : undefined)
  );
}

/** Refuses a top-level section that our own reader would refuse. */
export function assertSectionReadable(section: Section, isTooLong: (entry: Entry) => boolean): void {
  const kind = limitExceeded(section, isTooLong);
  if (!kind) return;
  const label = section.value('t_adm_ref_id') ?? section.value('t_site_name');
  const name = `<${section.name || '…'}>${label ? ` ${label.slice(0, 40)}` : ''}`;
  throw new Refusal('limit.written', { name, kind, limit: LIMITS[kind], mebibytes: LIMITS[kind] / 2 ** 20 });
}
