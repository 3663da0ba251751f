import type { Finding } from '../check/finding.ts';
import { type PortableFinding, portable, worded } from '../check/portable-finding.ts';
import type { ReportedFinding } from '../check/reported-finding.ts';
import { isRuleId } from '../check/rules/all.ts';
import { LONGEST_ARGUMENT, type Translate } from '../messages/translate.ts';
import { Damage } from './failures.ts';

// Why a notice was returned as incomplete. It is kept as data, and worded for whoever asks.

const MOST_STORED = 100;

/** A message shows no more of an argument than this. */
const shortened = (_: string, value: unknown) =>
  typeof value === 'string' ? value.slice(0, LONGEST_ARGUMENT + 1) : value;

export function toStored(findings: readonly Finding[]): string {
  const errors = findings.filter(({ severity }) => severity === 'error');
  return JSON.stringify(errors.slice(0, MOST_STORED).map(portable), shortened);
}

export function fromStored(stored: string | null, t: Translate): ReportedFinding[] {
  const shown = (finding: PortableFinding | ReportedFinding) => {
    if ('id' in finding) return worded(finding, t);
    // Release 1 stored a sentence, which stays in the language of its submission.
    return isRuleId(finding.rule) ? { ...finding, help: t(`help.${finding.rule}`) } : finding;
  };
  try {
    return JSON.parse(stored ?? '[]').map(shown);
  } catch {
    throw new Damage('notices.findings');
  }
}
