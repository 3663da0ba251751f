import { FIX_IS_SAFE } from '../../../check/fix-kinds.ts';
import { SYNTAX } from '../../../check/rule.ts';
import { clauseLabel, messageOf, noticeLabel, whatWasChecked, whatWasNotChecked } from '../../../check/wording.ts';
import type { After, RuleId } from '../../../messages/catalogue.ts';
import { TRANSMITTING } from '../../../notice/ge06/items.ts';
import { SEVERITIES, type Severity } from '../../../notice/vocabulary.ts';
import { TABLE_COLUMNS } from '../columns.ts';
import type { Workspace } from './workspace.ts';

/** A place in the document. The line counts from its block's first. */
export interface DocumentPlace {
  readonly block: number;
  readonly line?: number;
  readonly key?: string;
}

export interface FindingGroup {
  readonly rule: RuleId;
  readonly severity: Severity;
  readonly heading: string;
  /** The items at fault. */
  readonly keys: Set<string>;
  count: number;
  readonly items: (DocumentPlace & { readonly label: string; readonly message: string; readonly isSyntax: boolean })[];
}

const LISTED_IN_GROUP = 50;
const TYPE_COLUMN = TABLE_COLUMNS.indexOf('t_notice_type');
const WITH_HEIGHTS: readonly (string | undefined)[] = TRANSMITTING;

export function blockLabel(w: Workspace, index: number): string {
  const { cells, kind } = w.blocks[index] ?? {};
  const name = cells?.[0] || cells?.at(-1) || cells?.[3];
  return kind === 'NOTICE' ? noticeLabel({ notice: w.survey.ordinals[index], reference: name }, w.t) : (kind ?? '');
}

export function overviewOf(w: Workspace) {
  const { survey, t, options } = w;
  const { report } = survey;
  const groups = new Map<string, FindingGroup>();
  let fixable = 0;
  for (const [block, findings] of [...survey.findings].sort(([a], [b]) => a - b)) {
    for (const finding of findings) {
      const { rule, severity, key, place, fix, clause } = finding;
      const group = groups.get(severity + rule) ?? {
        rule,
        severity,
        heading: t(`fault.${rule as After<'fault.'>}`),
        keys: new Set(),
        count: 0,
        items: [],
      };
      if (key) group.keys.add(key);
      groups.set(severity + rule, group);
      if (fix && FIX_IS_SAFE[fix.kind]) fixable++;
      if (++group.count > LISTED_IN_GROUP) continue;
      const label = [blockLabel(w, block), w.marks[block]?.origin, clauseLabel(clause, t)].filter(Boolean).join(' · ');
      const isSyntax =
        clause === SYNTAX ||
        rule === 'misplaced-item' ||
        rule === 'misprint' ||
        w.blocks[block]?.kind === 'TAIL' ||
        Boolean(w.blocks[block]?.isForeign);
      group.items.push({ block, line: place?.line, key, label, message: messageOf(finding, w.t), isSyntax });
    }
  }
  const run = { files: [report], options };
  return {
    name: w.name,
    revision: w.revision,
    opening: w.opening,
    blocks: w.blocks.length,
    firstNotice: survey.ordinals.indexOf(1),
    notices: report.notices,
    fine: report.notices - report.faultyNotices - report.foreignNotices,
    faulty: report.faultyNotices,
    foreign: report.foreignNotices,
    lastChecked: w.lastChecked,
    totals: report.totals,
    fixable,
    hasEffectiveHeights: w.blocks.some(({ cells }) => WITH_HEIGHTS.includes(cells[TYPE_COLUMN]?.toUpperCase())),
    ...w.steps,
    groups: [...groups.values()].sort((a, b) => SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity)),
    checked: whatWasChecked(run, t),
    notChecked: whatWasNotChecked(run, t),
  };
}

export type Overview = ReturnType<typeof overviewOf>;
