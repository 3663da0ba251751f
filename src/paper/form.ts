import { firstForeignCharacter } from '../base/text.ts';
import { transliterate } from '../base/transliterate.ts';
import { type Phrase, phrase } from '../messages/phrase.ts';
import type { Translate } from '../messages/translate.ts';
import { choicesOf, nameOf } from '../notice/describe.ts';
import type { NoticeType } from '../notice/families.ts';
import { canonical } from '../notice/format/canonical.ts';
import { type Section, sectionOf } from '../notice/format/tree.ts';
import { GROUPS, groupOf } from '../notice/groups.ts';
import { keyId } from '../notice/keys.ts';
import { itemNumberOf } from '../notice/lookup.ts';
import { BARE_LAYOUT, type ItemUse, layoutOf, obligationOf, type SectionUse } from '../notice/presence.ts';
import { readProfile } from '../notice/profile.ts';
import { isOfHorizon, SECTIONS } from '../notice/sections.ts';
import type { Edition } from '../notice/vocabulary.ts';
import { toPaper } from './spelling.ts';

// What a printed form holds. pdf.ts draws it.

export interface Box {
  readonly number: string;
  readonly label: string;
  /** § 1.6: to be filled in only in some cases. */
  readonly isShaded: boolean;
  readonly text: string;
  /** Boxes to tick, in place of a text. */
  readonly ticks?: readonly { readonly label: string; readonly isTicked: boolean }[];
  /** In quarters of the page. */
  readonly span: number;
}

export interface Panel {
  readonly title: string;
  readonly boxes: readonly Box[];
}

export interface PaperForm {
  readonly type: string;
  readonly title: string;
  readonly reference: string;
  readonly panels: readonly Panel[];
  /** Values that the form shows otherwise than the file has them, or not at all; of many, the first and a count. */
  readonly losses: readonly Phrase[];
}

const MOST_TICKS = 5;
const MOST_LOSSES = 40;
/** Nine to a row, so that a row is a quarter of the horizon. */
const SPAN_IN_SERIES = 4 / 9;
/** A file needs these, and paper has no box for them (§§ 2.5, 2.7). */
const ONLY_IN_FILES = ['t_notice_type', 't_fragment'];
const HINTS: Partial<Record<string, string>> = {
  date: 'DDMMYYYY',
  time: 'hhmm',
  frequency: 'kHz, MHz, GHz',
  longitude: 'DDDMMSS E/W',
  latitude: 'DDMMSS N/S',
};

class PaperFormMaker {
  readonly losses: Phrase[] = [];

  constructor(
    private readonly type: NoticeType | undefined,
    private readonly edition: Edition,
    private readonly isBlank: boolean,
    private readonly t: Translate,
  ) {}

  box(use: ItemUse, section: Section, isInOptionalSection = false): Box {
    const { item } = use;
    const values = section.entries.flatMap(({ id, value }) =>
      id === item.id && value !== '' ? this.spelled(use, value) : [],
    );
    const choices = item.repeats || item.value.kind === 'band' ? [] : choicesOf(item, this.type, this.edition);
    const isTicked =
      choices.length > 0 &&
      choices.length <= MOST_TICKS &&
      values.length < 2 &&
      values.every((value) => choices.includes(value));
    const hint =
      item.value.kind === 'number'
        ? item.value.unit
        : HINTS[item.value.kind === 'coordinate' ? item.value.axis : item.value.kind];
    const text = values.join(item.key === 't_remarks' ? '\n' : ' ');
    const isShaded = isInOptionalSection || obligationOf(use) !== 'mandatory';
    if (item.azimuth !== undefined)
      return { number: '', label: `${item.azimuth}°`, isShaded, text, span: SPAN_IN_SERIES };
    const ticksWidth = isTicked ? choices.join('....').length : 0;
    return {
      number: itemNumberOf(item, this.type),
      label: nameOf(item, this.t) + (hint ? ` (${hint})` : ''),
      isShaded,
      text,
      ticks: isTicked ? choices.map((label) => ({ label, isTicked: values.includes(label) })) : undefined,
      span:
        item.key === 't_remarks' || text.length > 40 || ticksWidth > 48
          ? 4
          : item.key === 't_site_name' || text.length > 19 || ticksWidth > 21
            ? 2
            : 1,
    };
  }

  /** An item that has no place in this kind of notice is printed only if it is given. */
  printed(use: SectionUse, section: Section): ItemUse[] {
    for (const { id, key, value } of section.entries)
      if (!use.byKeyId[id]) this.losses.push(phrase('paper.left-out', { key: key || value }));
    return use.items.filter(
      ({ item, excluded }) => !ONLY_IN_FILES.includes(item.key) && (!excluded || section.value(item.key) !== undefined),
    );
  }

  panelsWithin(parent: Section, use: SectionUse, path: string): Panel[] {
    for (const child of parent.children)
      if (!use.children.some(({ kind }) => kind === child.kind))
        this.losses.push(phrase('paper.left-out', { key: `<${child.name}>` }));
    return use.children.flatMap((childUse) => {
      const { kind } = childUse;
      const sections =
        this.isBlank && !childUse.excluded
          ? Array.from({ length: kind === 'POINT' ? 4 : 1 }, () => sectionOf(kind))
          : parent.sections(kind);
      const isOptional = obligationOf(childUse) !== 'mandatory';
      const { value } = childUse.items[0]!.item;
      const name = this.t(`section.${kind}`) + (isOfHorizon(kind) && value.kind === 'number' ? ` (${value.unit})` : '');
      const boxesOf = (section: Section) =>
        this.printed(childUse, section).map((one) => this.box(one, section, isOptional));
      // Points are many and small, so they share a panel.
      if (kind === 'POINT' && sections.length > 0) {
        for (const section of sections) this.panelsWithin(section, childUse, '');
        return {
          title: path + name,
          boxes: sections.flatMap((section, index) =>
            boxesOf(section).map((box) => ({ ...box, label: `${index + 1}. ${box.label}` })),
          ),
        };
      }
      return sections.flatMap((section, index) => {
        const title = path + name + (SECTIONS[kind].once || this.isBlank || kind === 'COORD' ? '' : ` ${index + 1}`);
        return [{ title, boxes: boxesOf(section) }, ...this.panelsWithin(section, childUse, `${title} / `)];
      });
    });
  }

  private spelled({ item }: ItemUse, value: string): string {
    const { text, isExact } = toPaper(item, value);
    const printable = firstForeignCharacter(text) === undefined ? text : transliterate(text);
    if (!isExact || printable !== text)
      this.losses.push(phrase('paper.inexact', { key: item.key, value, printed: printable }));
    return printable;
  }
}

/** A notice's form. With `isBlank`, it has every box that its type can need. */
export function formOf(
  written: Section,
  head: Section | undefined,
  isBlank: boolean,
  forced: Edition | undefined,
  t: Translate,
): PaperForm {
  const notice = canonical(written, forced);
  const { type, action = 'MODIFY', edition } = readProfile(notice, forced);
  const use = (type ? layoutOf({ type, action, edition }) : BARE_LAYOUT).NOTICE;
  const maker = new PaperFormMaker(type, edition, isBlank, t);
  const items = maker.printed(use, notice);
  const administration = maker.box(BARE_LAYOUT.HEAD.byKeyId[keyId('t_adm')]!, head ?? sectionOf('HEAD'));
  const groups = GROUPS.map((group) => ({
    title: t(`group.${group}`),
    boxes: [
      ...(group === 'procedure' ? [administration] : []),
      ...items.filter(({ item }) => groupOf(item) === group).map((one) => maker.box(one, notice)),
    ],
  }));
  const panels = [...groups.slice(0, -1), ...maker.panelsWithin(notice, use, ''), groups.at(-1)!].filter(
    ({ boxes }) => boxes.length > 0,
  );
  const untold = maker.losses.splice(MOST_LOSSES).length;
  if (untold > 0) maker.losses.push(phrase('report.and-more', { count: untold }));
  return {
    type: type ?? transliterate(notice.value('t_notice_type') ?? '?').slice(0, 4),
    title: type ? t(`type.${type}`) : '',
    reference: transliterate(notice.value('t_adm_ref_id') ?? notice.value('t_trg_adm_ref_id') ?? '').slice(0, 30),
    panels,
    losses: maker.losses,
  };
}
