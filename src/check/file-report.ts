import { LIMITS } from '../base/limits.ts';
import { groupBy } from '../base/lists.ts';
import { overLimit } from '../base/refusal.ts';
import type { FindingId, RuleId } from '../messages/catalogue.ts';
import { SEVERITIES, type Severity } from '../notice/vocabulary.ts';
import { detached } from './detached-finding.ts';
import { type Fault, type Finding, lineOfFinding, resolved, ruleOf } from './finding.ts';
import { RULES } from './rules/all.ts';
import type { Listing } from './settings.ts';

export const DEFAULT_MAX_FINDINGS = 100;

export type Tally = Record<Severity, number>;
export const emptyTally = (): Tally => ({ error: 0, warning: 0, info: 0 });

/** Collects one file's findings: true totals, and a bounded list. */
export class FileReport {
  readonly findings: Finding[] = [];
  readonly totals = emptyTally();
  readonly byRule = new Map<RuleId, Tally>();
  notices = 0;
  /** Those without errors: they are not known to be right. */
  foreignNotices = 0;
  types = new Map<string, number>();
  faultyNotices = 0;
  /** False if reading broke off before the end. */
  whole = true;
  /** False if the file's structure is so damaged that writing it again could lose or misplace something. */
  sound = true;
  /** The notice that findings are now being added for. */
  notice: number | undefined = undefined;
  reference: string | undefined = undefined;
  /** Set by whoever checks a file in pieces, before each piece. */
  lineOffset = 0;
  private readonly levels: ReadonlyMap<string, Severity | 'off'>;
  private readonly maxFindings: number;
  private readonly shown: Listing['shown'];
  private readonly kinds = new Map<FindingId, Set<string | undefined>>();

  constructor(
    readonly path: string,
    listing: Listing = {},
  ) {
    this.levels = new Map(Object.entries(listing.levels ?? {}));
    this.shown = listing.shown;
    this.maxFindings = (listing.maxFindings ?? DEFAULT_MAX_FINDINGS) || Number.POSITIVE_INFINITY;
  }

  add({ id, place, args, details = {} }: Fault, lineOffset = this.lineOffset): void {
    const rule = ruleOf(id);
    if (this.isSaid(rule)) return;
    const severity = this.count(id, details.key, details.severity);
    if (!severity) return;
    this.keep({
      rule,
      id,
      severity,
      args: { key: details.key, ...resolved(args) },
      key: details.key,
      clause: details.clause ?? RULES[rule].clause ?? '',
      notice: this.notice,
      reference: this.reference,
      place,
      lineOffset,
      inKey: details.inKey ?? false,
      fix: details.fix,
    });
  }

  countType(type: string, notices = 1): void {
    this.types.set(type, (this.types.get(type) ?? 0) + notices);
  }

  /** Takes over a finding that was made for another report. Gives it as it is listed, if it is. */
  adopt(finding: Finding): Finding | undefined {
    const severity = this.count(finding.id, finding.key, finding.severity, finding.alike);
    return severity && this.keep(severity === finding.severity ? finding : { ...finding, severity });
  }

  /** Takes over the findings on a later part of the file, and the counts of those that were not listed. */
  absorb(findings: readonly Finding[], tallies: ReadonlyMap<RuleId, Tally>): void {
    const unlisted = new Map([...tallies].map(([rule, tally]) => [rule, { ...tally }]));
    for (const finding of findings) {
      if (!this.isSaid(finding.rule)) this.adopt(finding);
      unlisted.get(finding.rule)![finding.severity]--;
    }
    for (const [rule, tally] of unlisted) {
      for (const severity of SEVERITIES) {
        this.byRule.get(rule)![severity] += tally[severity];
        this.totals[severity] += tally[severity];
      }
    }
  }

  private keep(finding: Finding): Finding {
    const { shown, findings } = this;
    if ((shown ? ++shown.count : findings.length + 1) > LIMITS.findings) throw overLimit('findings');
    const kept = shown ? detached(finding) : finding;
    findings.push(kept);
    return kept;
  }

  private isSaid(rule: RuleId): boolean {
    return RULES[rule].isOnceAFile === true && this.byRule.has(rule);
  }

  /** Counts a finding, and gives its severity if there is room to list it. */
  private count(id: FindingId, key: string | undefined, stated: Severity | undefined, alike = 0): Severity | undefined {
    const rule = ruleOf(id);
    const severity = this.levels.get(rule) ?? stated ?? RULES[rule].severity;
    if (severity === 'off') return undefined;
    let tally = this.byRule.get(rule);
    if (!tally) {
      tally = emptyTally();
      this.byRule.set(rule, tally);
    }
    const hasRoom = tally[severity] < this.maxFindings;
    this.totals[severity] += 1 + alike;
    tally[severity] += 1 + alike;
    const isNewKind = this.maxFindings < Number.POSITIVE_INFINITY && this.isNewKind(id, key);
    return hasRoom || isNewKind ? severity : undefined;
  }

  /** A fault that comes 800 times must not hide a different one under the same rule. */
  private isNewKind(id: FindingId, key: string | undefined): boolean {
    const keys = this.kinds.get(id) ?? new Set();
    if (keys.has(key) || keys.size >= this.maxFindings) return false;
    this.kinds.set(id, keys.add(key));
    return true;
  }

  /** In the order of the file. Where a rule has too many, its errors and the first of each kind are preferred. */
  listed(): Finding[] {
    const dropped = new Set<Finding>();
    for (const findings of groupBy(this.findings, ({ rule }) => rule).values()) {
      if (findings.length <= this.maxFindings) continue;
      const firsts = new Set([...groupBy(findings, kindOf).values()].map(([first]) => first));
      const rank = (finding: Finding) => SEVERITIES.indexOf(finding.severity) * 2 + (firsts.has(finding) ? 0 : 1);
      for (const finding of findings.sort((a, b) => rank(a) - rank(b)).slice(this.maxFindings)) dropped.add(finding);
    }
    return this.findings.filter((finding) => !dropped.has(finding)).sort((a, b) => lineOfFinding(a) - lineOfFinding(b));
  }

  countOf(rule: RuleId): number {
    const { error, warning, info } = this.byRule.get(rule) ?? emptyTally();
    return error + warning + info;
  }
}

export const kindOf = ({ id, key }: Finding): string => `${id} ${key}`;
