import { sum } from '../base/lists.ts';
import { detached } from '../check/detached-finding.ts';
import { FileReport } from '../check/file-report.ts';
import type { Finding } from '../check/finding.ts';
import { type PortableFinding, portable, worded } from '../check/portable-finding.ts';
import type { ReportedFinding } from '../check/reported-finding.ts';
import { isRuleId } from '../check/rules/all.ts';
import type { Listing } from '../check/settings.ts';
import { LONGEST_ARGUMENT, type Translate } from '../messages/translate.ts';
import { Damage } from './failures.ts';

// Why a notice was returned as incomplete. It is kept as data, and worded for whoever asks.

const MOST_STORED = 10;
/** Past this many in one input, a notice keeps only the first error of each rule. */
const MOST_SPARE_ERRORS = 200_000;

const isError = ({ severity }: Finding) => severity === 'error';

/** Thins the findings of each notice of a file to those that its report may list or the register may store. */
export class FindingSieve {
  private readonly listed: FileReport;
  private spareErrors = MOST_SPARE_ERRORS;

  constructor({ maxFindings, shown }: Listing) {
    this.listed = new FileReport('', { maxFindings, shown });
  }

  /** Each that is dropped is counted in `alike` of a kept one with its rule and severity. */
  thin(findings: readonly Finding[]): Finding[] {
    const kept: Finding[] = [];
    const lastAlike = new Map<string, number>();
    let errors = 0;
    for (const finding of findings) {
      const kind = finding.rule + finding.severity;
      const at = lastAlike.get(kind);
      const listed = this.listed.adopt(finding);
      const isStored = isError(finding) && ++errors <= MOST_STORED && this.spareErrors-- > 0;
      if (listed || isStored || at === undefined) lastAlike.set(kind, kept.push(listed ?? detached(finding)) - 1);
      else kept[at] = { ...kept[at]!, alike: (kept[at]!.alike ?? 0) + 1 };
    }
    return kept;
  }
}

/** A message shows no more of an argument than this. */
const shortened = (_: string, value: unknown) =>
  typeof value === 'string' ? value.slice(0, LONGEST_ARGUMENT + 1) : value;

/** The last of a notice's stored findings counts those that were not stored. */
type Stored = (PortableFinding | ReportedFinding) & { readonly unstored?: number };

/** Where there are too many errors, the first of each rule is preferred. */
export function toStored(findings: readonly Finding[]): string {
  const errors = findings.filter(isError);
  const firsts = new Map(errors.toReversed().map((error) => [error.rule, error]));
  const chosen = new Set(firsts.values());
  for (const error of errors) if (chosen.size < MOST_STORED) chosen.add(error);
  const stored: Stored[] = errors.filter((error) => chosen.has(error)).map(portable);
  const unstored = sum(errors, ({ alike = 0 }) => 1 + alike) - stored.length;
  if (unstored > 0) stored.push({ ...stored.pop()!, unstored });
  return JSON.stringify(stored, shortened);
}

export function fromStored(text: string | null, t: Translate): { findings: ReportedFinding[]; moreFindings: number } {
  const shown = ({ unstored: _, ...finding }: Stored) => {
    if ('id' in finding) return worded(finding, t);
    // Release 1 stored a sentence, which stays in the language of its submission.
    return isRuleId(finding.rule) ? { ...finding, help: t(`help.${finding.rule}`) } : finding;
  };
  try {
    const stored: Stored[] = JSON.parse(text ?? '[]');
    return { findings: stored.map(shown), moreFindings: stored.at(-1)?.unstored ?? 0 };
  } catch {
    throw new Damage('notices.findings');
  }
}
