import type { ReportedFinding } from '../check/reported-finding.ts';
import type { Action } from '../notice/vocabulary.ts';
import type { PackedMember } from '../pack/member.ts';
import type { Difference } from '../plan/difference.ts';
import type { PreviewedRow } from '../sheets/previewed-row.ts';
import type { CaseLoss } from '../studies/loss/case-loss.ts';

// The JSON that reports have in every front end. It imports nothing heavy, since the library publishes it.

export interface ReportedFile {
  path: string;
  notices: number;
  errors: number;
  warnings: number;
  infos: number;
  /** How deeply each type of notice in it was checked. */
  types: {
    type: string;
    notices: number;
    depth: 'whole' | 'likeness' | 'codes' | 'structure' | 'warnings' | 'target' | 'none';
  }[];
  findings: ReportedFinding[];
}

export interface Report {
  files: ReportedFile[];
  notChecked: string[];
}

export interface FixDetails {
  fixes: { kind: string; safe: boolean; count: number }[];
  /** The references of notices that were merged away, and of the notices that took them in. */
  merged: { reference: string; into: string }[];
  /** With the option `diff`: the changes, as a unified diff. */
  diff?: string;
}

export interface ConvertDetails {
  /** What the form could not hold; and for an issue of the BR IFIC, what could not be read. */
  losses: string[];
  /** For an issue: which it is, and what was left out. */
  notes?: string[];
}

/** What became of a spreadsheet's rows, and which values were worked out from others. */
export interface Account {
  rows: Record<'total' | 'written' | 'merged' | 'duplicate' | 'filtered' | 'refused', number>;
  derived: { key: string; how: string; count: number }[];
  /** The first rows of a flat table. */
  preview: PreviewedRow[];
}

export interface BuildDetails extends Account {
  outputs: { path: string; notices: number }[];
}

export interface PlanDetails {
  totals: Record<'add' | 'modify' | 'suppress' | 'withdraw' | 'unchanged' | 'kept', number>;
  /** Removals were asked for, but the wanted file has errors. */
  heldBack: boolean;
  changes: { action: Action; reference: string | null; label: string; differences: readonly Difference[] }[];
}

export interface PackDetails {
  members: readonly PackedMember[];
}

export interface MappingReport {
  path: string;
  /** The keys that the proposal gives, those of them that are guesses, and those that are needed and not given. */
  keys: string[];
  guessed: string[];
  missing: string[];
  /** What must be answered in it before it builds. */
  questions: string[];
  preview: PreviewedRow[];
}

export type { CaseLoss, PreviewedRow };
