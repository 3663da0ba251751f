import { checkSection } from '../check/check-section.ts';
import { FileReport } from '../check/file-report.ts';
import type { CheckSettings } from '../check/settings.ts';
import { PackedSection } from '../notice/format/packed.ts';
import type { Section } from '../notice/format/tree.ts';
import { withItems } from './assignment.ts';
import type { CarriedOver, CarryOver } from './carry-over.ts';
import type { Assignment } from './states.ts';

/** A wanted assignment with what it takes over from the record, and what there is to say of that. */
export interface Subject {
  readonly assignment: Assignment;
  readonly carried?: CarriedOver;
}

export function withReference(given: Assignment, reference: string): Assignment {
  return { ...given, reference, notice: PackedSection.of(withItems(given.notice.open(), { t_adm_ref_id: reference })) };
}

export function completed(
  given: Assignment,
  record: Assignment | undefined,
  carryOver: CarryOver | undefined,
): Subject {
  const carried = record && carryOver?.onto(given.notice.open(), record.notice.open());
  return {
    assignment: carried?.kept.length ? { ...given, notice: PackedSection.of(carried.notice) } : given,
    carried,
  };
}

/** The keys that would be at fault in a notice. */
export function faultyKeysIn(notice: Section, administration: string, settings: CheckSettings): string[] {
  const report = new FileReport('', settings);
  for (const fault of checkSection(notice, settings, administration).faults) report.add(fault);
  return [...new Set(report.findings.flatMap(({ severity, key }) => (severity === 'error' ? (key ?? '') : [])))];
}
