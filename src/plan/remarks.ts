import type { FileReport } from '../check/file-report.ts';
import type { Fault } from '../check/finding.ts';
import type { FindingId } from '../messages/catalogue.ts';
import { type Phrase, phrase, type Stated } from '../messages/phrase.ts';
import { PackedSection } from '../notice/format/packed.ts';
import type { Section } from '../notice/format/tree.ts';
import type { Severity } from '../notice/vocabulary.ts';
import { placeOfCell } from '../sheets/cell-entry.ts';
import type { Assignment } from './states.ts';

type Remark = Stated<FindingId, 'key'>;
type InFile = { readonly notice: Section | PackedSection; readonly ordinal?: number };

const sectionOf = ({ notice }: InFile) => (notice instanceof PackedSection ? notice.open() : notice);

/** A notice of the wanted file as its user finds it: by its row in a sheet, or else by its number. */
export function whereIs(one: InFile): Phrase {
  const { cell, line } = sectionOf(one);
  return cell ? phrase('term.row', { row: String(line) }) : phrase('term.notice', { notice: one.ordinal ?? 0 });
}

/** What a plan has to say. It joins the findings on the wanted file. */
export class Remarks {
  constructor(private readonly report: FileReport) {}

  onWanted(one: InFile, remark: Remark, severity?: Severity, key = 't_adm_ref_id'): void {
    const notice = sectionOf(one);
    const place = notice.cell ? placeOfCell(notice.cell.replace(/\d*$/, String(notice.line))) : notice;
    this.add({ ...remark, place, details: { key, severity } }, one.ordinal, notice.value('t_adm_ref_id'));
  }

  onEntry({ reference }: Assignment, remark: Remark): void {
    this.add({ ...remark, details: { key: 't_adm_ref_id' } }, undefined, reference ?? undefined);
  }

  onPlan(remark: Remark): void {
    this.add(remark, undefined, undefined);
  }

  private add(fault: Fault, notice: number | undefined, reference: string | undefined): void {
    Object.assign(this.report, { notice, reference }).add(fault);
    Object.assign(this.report, { notice: undefined, reference: undefined });
  }
}
