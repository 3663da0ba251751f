import type { FindingId, RuleId } from '../messages/catalogue.ts';
import type { Args } from '../messages/phrase.ts';
import type { Translate } from '../messages/translate.ts';
import { type Finding, lineOfFinding } from './finding.ts';
import { FIX_IS_SAFE } from './fix-kinds.ts';
import type { ReportedFinding } from './reported-finding.ts';
import { argsOf, excerptOf } from './wording.ts';

/** A finding that has left its file, and has no words yet. Registers store it, so add to it and take nothing away. */
export interface PortableFinding extends Omit<ReportedFinding, 'message' | 'help'> {
  readonly rule: RuleId;
  readonly id: FindingId;
  readonly args: Args;
}

function placeOf(finding: Finding): Pick<ReportedFinding, 'cell' | 'line' | 'column'> {
  const { place } = finding;
  if (place?.cell) return { cell: place.cell };
  return place?.line ? { line: lineOfFinding(finding), column: excerptOf(finding)?.column ?? place.column } : {};
}

export function portable(finding: Finding): PortableFinding {
  const { rule, severity, key, clause, notice, reference, fix, id } = finding;
  return {
    rule,
    severity,
    ...(key ? { key } : {}),
    clause,
    ...(notice ? { notice } : {}),
    ...(reference ? { reference } : {}),
    ...placeOf(finding),
    id,
    args: argsOf(finding),
    ...(fix ? { fix: { safe: FIX_IS_SAFE[fix.kind], ...(fix.value === undefined ? {} : { value: fix.value }) } } : {}),
  };
}

export function worded({ id, args, fix, ...rest }: PortableFinding, t: Translate): ReportedFinding {
  return { ...rest, message: t({ id, args }), help: t(`help.${rest.rule}`), ...(fix && { fix }) };
}
