import type { CheckSettings } from '../../../check/context.ts';
import { FileReport } from '../../../check/file-report.ts';
import type { Finding } from '../../../check/finding.ts';
import { ONCE_A_FILE } from '../../../check/rules.ts';
import { phrase } from '../../../messages/phrase.ts';
import { entryOf, placeAt } from '../../../notice/format/tree.ts';
import type { Key } from '../../../notice/keys.ts';
import type { Block } from './block.ts';

/** What holds for a document as a whole. It is worked out from the blocks' results, without reading any again. */
export interface Survey {
  /** For each block, its first line; and its number, if it is a notice. */
  readonly firstLines: readonly number[];
  readonly ordinals: readonly number[];
  readonly notices: number;
  /** By block; -1 is the file. */
  readonly findings: ReadonlyMap<number, readonly Finding[]>;
}

function entryIn({ text }: Block, ...keys: Key[]) {
  const found = new RegExp(`^[ \\t]*(${keys.join('|')})[ \\t]*=[ \\t]*(.*?)[ \\t]*$`, 'im').exec(text);
  return found ? entryOf(found[1]!, found[2]!, text.slice(0, found.index).split('\n').length) : undefined;
}

export function survey(blocks: readonly Block[], options: CheckSettings): Survey {
  const findings = new Map<number, Finding[]>();
  const scratch = new FileReport('', options);
  const add = (index: number, ...finding: Parameters<FileReport['add']>) => {
    scratch.add(...finding);
    findings.set(index, [...(findings.get(index) ?? []), ...scratch.findings.splice(0)]);
  };
  const [firstLines, ordinals]: [number[], number[]] = [[], []];
  const said = new Set<string>();
  const holders = new Map<string, number>();
  const claim = (name: string, ordinal: number) => holders.get(name) ?? void holders.set(name, ordinal);
  let [line, notices, head, tail] = [1, 0, -1, -1];
  for (const [index, block] of blocks.entries()) {
    const { kind, names } = block;
    firstLines.push(line);
    ordinals.push(kind === 'NOTICE' ? ++notices : 0);
    line += block.lines;
    if (block.findings.length > 0)
      findings.set(
        index,
        block.findings.filter(({ rule }) => !ONCE_A_FILE.includes(rule) || (!said.has(rule) && said.add(rule))),
      );
    const misplaced =
      kind === 'NOTICE'
        ? tail >= 0 && 'early-tail'
        : kind && (kind === 'HEAD' ? head : tail) >= 0
          ? 'repeated'
          : kind === 'HEAD' && notices > 0 && 'late-head';
    if (misplaced && !said.has('order') && said.add('order'))
      add(
        misplaced === 'early-tail' ? tail : index,
        `file-structure.${misplaced}`,
        placeAt(1),
        {},
        { key: misplaced === 'early-tail' ? 'TAIL' : kind },
      );
    if (kind === 'HEAD') head = index;
    if (kind === 'TAIL') tail = index;
    if (!names) continue;
    const byReference = names.reference === null ? undefined : claim(`${names.fragment} ${names.reference}`, notices);
    const byIdentity =
      names.identity === null ? undefined : claim(names.fragment + names.identity + names.operation, notices);
    if (byReference)
      add(
        index,
        'duplicate-reference',
        entryIn(block, 't_adm_ref_id'),
        { value: names.reference!, other: phrase('term.notice', { notice: byReference }) },
        { key: 't_adm_ref_id' },
      );
    const signal =
      byIdentity && byIdentity !== byReference && entryIn(block, 't_freq_assgn', 't_chan_pref', 't_band_pref');
    if (signal)
      add(
        index,
        'duplicate-identity',
        signal,
        { value: signal.value, other: phrase('term.notice', { notice: byIdentity }) },
        { key: signal.key.toLowerCase() },
      );
  }
  if (head < 0) add(-1, 'file-structure.no-head', undefined, {}, { key: 'HEAD' });
  if (notices === 0) add(-1, 'file-structure.no-notice', undefined, {}, { key: 'NOTICE' });
  if (tail < 0) add(-1, 'file-structure.no-tail', undefined, {}, { key: 'TAIL' });
  const count = tail >= 0 && notices > 0 && !said.has('order') && entryIn(blocks[tail]!, 't_num_notices');
  if (count && /^\d+$/.test(count.value) && Number(count.value) !== notices)
    add(
      tail,
      'notice-count',
      count,
      { value: count.value, found: notices },
      { key: 't_num_notices', fix: { kind: 'notice-count', value: String(notices) } },
    );
  return { firstLines, ordinals, notices, findings };
}
