import type { Finding } from '../../../check/finding.ts';
import { readNotice } from '../../../check/read-notice.ts';
import { Part } from '../../../check/reading/part.ts';
import type { TypedNotice } from '../../../check/typed-notice.ts';
import { messageOf } from '../../../check/wording.ts';
import { capitalised, choicesOf, formatOf, meaningOf, nameOf, presenceText } from '../../../notice/describe.ts';
import type { Condition } from '../../../notice/facts.ts';
import type { Section } from '../../../notice/format/tree.ts';
import { type Group, groupOf } from '../../../notice/groups.ts';
import { itemNumberOf } from '../../../notice/lookup.ts';
import { gravest, type ItemUse, obligationOf, type SectionUse } from '../../../notice/presence.ts';
import { SECTIONS, type SectionKind } from '../../../notice/sections.ts';
import { isRemoval, type Severity } from '../../../notice/vocabulary.ts';
import { bandNotesOf } from './band-note.ts';
import { type FixName, nameOfFix, type SectionPath } from './edits.ts';
import { blockLabel } from './overview.ts';
import type { Workspace } from './workspace.ts';

export interface FormRemark {
  readonly severity: Severity;
  readonly message: string;
  /** Its fix, if it has one, and the value that this would write. */
  readonly fix?: { readonly name: FixName; readonly value: string | undefined };
}

export interface FormField {
  readonly column: string;
  readonly key: string;
  readonly group: Group;
  readonly number: string;
  readonly label: string;
  readonly unit: string;
  readonly help: string;
  readonly value: string;
  readonly choices: readonly string[];
  /** Its choices are the only values; otherwise they are suggestions. */
  readonly isClosed: boolean;
  readonly isLong: boolean;
  /** § 1.6: it is not mandatory in every notice of this kind. */
  readonly isShaded: boolean;
  readonly isNeeded: boolean;
  /** It has no value, and nothing in the notice calls for it yet. */
  readonly isSpare: boolean;
  readonly lines: readonly number[];
  readonly remarks: readonly FormRemark[];
}

export interface FormSection {
  readonly kind: SectionKind;
  readonly path: SectionPath;
  readonly line: number;
  readonly fields: readonly FormField[];
  readonly children: readonly FormSection[];
  readonly addable: readonly SectionKind[];
  readonly remarks: readonly FormRemark[];
}

/** Optional items that most notices have, or that are one of two ways to meet a need. */
const USUAL =
  /^t_(adm_ref_id|station_id|call_sign|band_pref|nat_srv|pwr_ant|pwr_dbw|trg_adm_ref_id|trg_freq_assgn|trg_chan_no|email_addr|remarks)$/;

class FormMaker {
  private readonly c: TypedNotice;
  private readonly left: Set<Finding>;

  constructor(
    private readonly w: Workspace,
    private readonly index: number,
    section: Section,
  ) {
    this.c = readNotice(section, w.options);
    this.left = new Set(w.findingsOf(index));
  }

  make(): FormSection {
    const form = this.section(this.c.notice, []);
    return { ...form, remarks: [...form.remarks, ...this.take(() => true)] };
  }

  private take(belongs: (finding: Finding) => boolean): FormRemark[] {
    return [...this.left].filter(belongs).map((finding) => {
      this.left.delete(finding);
      const { severity, fix } = finding;
      const isQuick = fix && fix.kind !== 'layout' && fix.kind !== 'merge';
      return {
        severity,
        message: messageOf(finding, this.w.t),
        fix: isQuick
          ? { name: nameOfFix(finding, this.w.findingsOf(this.index).indexOf(finding)), value: fix.value }
          : undefined,
      };
    });
  }

  private section(part: Part, path: SectionPath): FormSection {
    const { section, use } = part;
    const holds = (conditions: readonly Condition[]) => gravest(conditions, part, this.c) !== undefined;
    const fields = use.items.flatMap((one) => this.field(one, section, holds));
    const children = section.children.flatMap((child, position) => {
      const childUse = use.children.find(({ kind }) => kind === child.kind);
      return childUse
        ? this.section(part.parts.find((one) => one.section === child) ?? new Part(child, childUse), [
            ...path,
            position,
          ])
        : [];
    });
    const isAddable = ({ kind, excluded, barred, needed }: SectionUse) =>
      this.c.understood &&
      !excluded &&
      !holds(barred) &&
      !(SECTIONS[kind].once && section.sections(kind).length > 0) &&
      (kind !== 'POINT' || holds(needed));
    const remarks = this.take(({ place }) => place?.line === section.line);
    return {
      kind: use.kind,
      path,
      line: section.line,
      fields,
      children,
      addable: use.children.filter(isAddable).map(({ kind }) => kind),
      remarks,
    };
  }

  private choicesFor({ item }: ItemUse): readonly string[] {
    const { type, edition, stationClass, reference, family, traits } = this.c;
    const { kind } = item.value;
    if (item.key === 't_nat_srv' && stationClass && !traits?.isAdaptive)
      return family.naturesOfService(stationClass, edition);
    if (kind === 'polarization') return reference.symbols.polarizations;
    if (kind === 'zone') return [...reference.areas.zones];
    if (kind !== 'area' && kind !== 'administration') return choicesOf(item, type, edition);
    return [...reference.areas.bySymbol.values()]
      .filter((area) => !area.withdrawn && (kind === 'area' || area.isAdministration))
      .map(({ symbol, name }) => `${symbol}\t${name}`);
  }

  private field(use: ItemUse, section: Section, holds: (conditions: readonly Condition[]) => boolean): FormField[] {
    const { item } = use;
    const { c, w } = this;
    const entries = section.entries.filter(({ id }) => id === item.id);
    const lines = entries.length > 0 ? entries.map(({ line }) => line) : [section.line];
    const remarks = this.take(({ key, place }) => key === item.key && lines.includes(place?.line ?? 0));
    const isWanted = entries.length > 0 || remarks.length > 0;
    if (!isWanted && (use.excluded || holds(use.barred))) return [];
    const isNeeded = holds(use.needed);
    const { value } = item;
    return [
      {
        column: item.column,
        key: item.key,
        group: groupOf(item),
        number: itemNumberOf(item, c.type),
        label: item.azimuth === undefined ? nameOf(item, w.t) : `${item.azimuth}°`,
        unit: value.kind === 'number' ? value.unit : value.kind === 'frequency' ? 'MHz' : '',
        help: `${meaningOf(item, w.t)} ${formatOf(item, c.type, c.edition, w.t)}. ${item.key}: ${presenceText(use, c.type, w.t)}.`,
        value: entries.map((entry) => entry.value).join(item.key === 't_remarks' ? '\n' : ' '),
        choices: this.choicesFor(use),
        isClosed:
          !item.repeats &&
          ((value.kind === 'code' && !value.isUnconfirmed) || value.kind === 'provision' || value.kind === 'band'),
        isLong: item.key === 't_remarks',
        isShaded: obligationOf(use) !== 'mandatory' && item.azimuth === undefined,
        isNeeded,
        isSpare: !isWanted && !isNeeded && !USUAL.test(item.key) && item.azimuth === undefined,
        lines,
        remarks,
      },
    ];
  }
}

/** One notice as a form, under the file's HEAD. Where tags do not balance there is no form, only the text. */
export function formOf(w: Workspace, index: number) {
  const formAt = (at: number) => {
    const section = w.blocks[at] && w.examine(at).section;
    return section && !section.broken && !w.blocks[at]!.isForeign ? new FormMaker(w, at, section).make() : undefined;
  };
  const headIndex = w.blocks.findIndex(({ kind }) => kind === 'HEAD');
  const c = w.blocks[index] && w.examine(index).notice;
  return {
    index,
    label: capitalised(blockLabel(w, index)),
    title: c?.type ? `${c.type} · ${w.t(`type.${c.type}`)}` : '',
    action: c?.action,
    isNotice: c !== undefined,
    isAssignment: Boolean(c?.understood) && !isRemoval(c?.action),
    previous: w.blocks.findLastIndex(({ kind }, at) => at < index && kind === 'NOTICE'),
    next: w.blocks.findIndex(({ kind }, at) => at > index && kind === 'NOTICE'),
    headIndex,
    head: formAt(headIndex),
    notice: c && formAt(index),
    bandNotes: c ? bandNotesOf(c, w.blocks[index]!.administration, w.t) : [],
  };
}
