import { type CheckHooks, FileChecker } from '../check/file-checker.ts';
import type { FileReport } from '../check/file-report.ts';
import type { Finding } from '../check/finding.ts';
import { FIX_IS_SAFE, type FixKind } from '../check/fix-kinds.ts';
import type { CheckSettings } from '../check/settings.ts';
import { encodeUtf8 } from '../notice/format/encoding.ts';
import { chunksOf } from '../notice/format/input.ts';
import { TextReader } from '../notice/format/text-reader.ts';
import type { Section } from '../notice/format/tree.ts';
import { identityKey } from '../notice/identity.ts';
import { applyFix } from './apply.ts';
import { Lines, withValue } from './lines.ts';
import { mergeNotices } from './merge.ts';

export interface Repair {
  text: string;
  /** How many times each kind of fix was made. */
  readonly made: Map<FixKind, number>;
  /** The references of notices that were merged away, and of the notices that took them in. */
  readonly merged: { reference: string; into: string }[];
  /** Unsafe fixes that were not asked for. */
  withheld: number;
}

/** One fix can uncover the next (a paper coordinate with 60 seconds), but never more than a few deep. */
const MOST_PASSES = 10;

/** `onOutside` is told of each line that stands outside all sections. */
export function checkText(
  text: string,
  options: CheckSettings,
  hooks: CheckHooks = {},
  onOutside?: (line: number) => void,
): FileReport {
  const checker = new FileChecker('', options, hooks);
  const reader = new TextReader(checker, true);
  if (onOutside) reader.tags.onOutside = onOutside;
  for (const chunk of chunksOf(encodeUtf8(text))) reader.push(chunk);
  reader.end();
  checker.end(true);
  return checker.report;
}

function examine(text: string, options: CheckSettings, merging: boolean) {
  const byIdentity = new Map<string, Section[]>();
  const outside: number[] = [];
  let tail: Section | undefined;
  const hooks: CheckHooks = {
    onNotice(c) {
      const identity = merging && c.understood && c.identity();
      if (!identity) return;
      const key = `${c.notice.t_fragment?.text} ${identityKey(identity)}`;
      if (!byIdentity.get(key)?.push(c.section)) byIdentity.set(key, [c.section]);
    },
    onSection(section) {
      if (section.kind === 'TAIL') tail = section;
    },
  };
  const report = checkText(text, { ...options, maxFindings: 0 }, hooks, (line) => outside.push(line));
  return { report, byIdentity, outside, tail };
}

/** Makes every fix on offer, again and again until none is left. */
export function repairText(text: string, options: CheckSettings, unsafe: boolean): Repair {
  const repair: Repair = { text, made: new Map(), merged: [], withheld: 0 };
  for (let pass = 0; pass < MOST_PASSES; pass++) {
    const found = examine(repair.text, options, unsafe);
    const lines = new Lines(repair.text);
    let changed = false;
    const count = (kind: FixKind) => {
      repair.made.set(kind, (repair.made.get(kind) ?? 0) + 1);
      changed = true;
    };
    const offered = found.report.findings.filter(({ fix }) => fix);
    const allowed = offered.filter(({ fix }) => unsafe || FIX_IS_SAFE[fix!.kind]);
    repair.withheld = offered.length - allowed.length;
    for (const finding of allowed) {
      if (fixLayout(lines, finding, found.outside) || applyFix(lines, finding)) count(finding.fix!.kind);
    }
    // Merging comes last, when every value is in its final form and the count is known to be right.
    if (!changed && found.report.sound && allowed.some(({ fix }) => fix?.kind === 'merge')) {
      for (const merge of mergeAll(lines, found)) {
        repair.merged.push(merge);
        count('merge');
      }
    }
    if (!changed) break;
    repair.text = lines.toString();
  }
  return repair;
}

function fixLayout(lines: Lines, { rule }: Finding, outside: readonly number[]): boolean {
  if (rule === 'outside-text') for (const line of outside) lines.remove(line);
  if (rule === 'indentation')
    for (let line = 1; line <= lines.count; line++) lines.edit(line, (text) => text.trimStart());
  return rule === 'outside-text' || rule === 'indentation';
}

function mergeAll(lines: Lines, { byIdentity, report, tail }: ReturnType<typeof examine>): Repair['merged'] {
  const nameOf = (notice: Section) => notice.value('t_adm_ref_id') ?? `<NOTICE>:${notice.line}`;
  const merged = [...byIdentity.values()].flatMap(([first, ...later]) =>
    later.length > 0
      ? mergeNotices(lines, first!, later).map((notice) => ({ reference: nameOf(notice), into: nameOf(first!) }))
      : [],
  );
  const count = tail?.entries.find(({ key }) => key.toLowerCase() === 't_num_notices');
  if (count && Number(count.value) === report.notices)
    lines.edit(count.line, (text) => withValue(text, String(report.notices - merged.length)));
  return merged;
}
