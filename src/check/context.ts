import type { Position } from '../base/coordinate.ts';
import type { Day } from '../base/date.ts';
import type { Band } from '../base/frequency.ts';
import type { FindingId } from '../messages/catalogue.ts';
import { type Facts, NOT_SHARED } from '../notice/facts.ts';
import type { Section } from '../notice/format/tree.ts';
import { clauseOf } from '../notice/lookup.ts';
import { BARE_LAYOUT, layoutOf } from '../notice/presence.ts';
import { NOTICE_PROVISIONS } from '../notice/provisions.ts';
import { SECTIONS } from '../notice/sections.ts';
import type { Action, Edition, NoticeType } from '../notice/vocabulary.ts';
import { PRIMARY } from '../reference/allocations.ts';
import type { Area } from '../reference/areas.ts';
import type { Reference } from '../reference/reference.ts';
import { ALL_REGIONS, REGIONS, regionBit } from '../reference/tables.ts';
import { type FileReport, type Listing, ruleOf } from './file-report.ts';
import type { Details, LazyArgs } from './finding.ts';
import { type Field, numberOf, Part, positionOf } from './part.ts';
import { readProfile } from './profile.ts';
import { RULES } from './rules.ts';

export interface CheckSettings extends Listing {
  readonly reference: Reference;
  /** Without it, each notice is judged by the edition that its provision is spelled in. */
  readonly edition?: Edition | undefined;
  readonly asOf: Day;
}

const NO_BAND: Band = { from: Number.NaN, to: Number.NaN };

/** One notice (or HEAD or TAIL) being checked: its items, what follows from them, and where findings go. */
export class Context implements Facts {
  readonly type: NoticeType | undefined;
  readonly action: Action | undefined;
  readonly edition: Edition;
  /** False when the type, the action or the nesting is unclear: values are then checked, but not what is missing. */
  readonly understood: boolean;
  readonly notice: Part;
  readonly reference: Reference;

  provision: string | undefined = undefined;
  stationClass: string | undefined = undefined;
  frequency = Number.NaN;
  bandwidth = Number.NaN;
  /** The assigned frequency ± half the bandwidth. */
  emission = NO_BAND;
  /** The NOTICE's own coordinates. */
  position: Position | undefined = undefined;
  area: Area | undefined = undefined;
  /** A bit for each Region that the station may be in; 0 if that cannot be told. */
  regions = 0;
  /** Whether the next four were worked out: that needs a frequency, a class of station and a Region. */
  bandKnown = false;
  allocation = PRIMARY;
  uplinkSharing = NOT_SHARED;
  downlinkSharing = NOT_SHARED;
  sharing = NOT_SHARED;

  constructor(
    readonly section: Section,
    readonly options: CheckSettings,
    readonly file: FileReport,
    /** The notifying administration, if HEAD names a valid one. */
    readonly administration: string | undefined,
  ) {
    this.reference = options.reference;
    const { type, action, edition } = readProfile(section, options.edition);
    this.type = type;
    this.action = action;
    this.edition = edition;
    const layout = type && action && !section.broken ? layoutOf({ type, action, edition }) : BARE_LAYOUT;
    this.understood = layout !== BARE_LAYOUT;
    this.notice = new Part(section, layout[section.kind ?? 'NOTICE']);
  }

  /** A finding on an item. Its message can always use `key` and `value`. */
  report(id: FindingId, { entry, item }: Field, args?: LazyArgs, details?: Details): void {
    const clause = details?.clause ?? (RULES[ruleOf(id)].clause || clauseOf(item, this.type));
    const allArgs = () => ({ value: entry.value, ...(typeof args === 'function' ? args() : args) });
    this.file.add(id, entry, allArgs, {
      key: item.key,
      clause,
      severity: details?.severity,
      inKey: details?.inKey,
      fix: details?.fix,
    });
  }

  reportOnSection(id: FindingId, section: Section, args?: LazyArgs, details?: Details): void {
    const clause = RULES[ruleOf(id)].clause || SECTIONS[section.kind ?? 'NOTICE'].clause;
    this.file.add(id, section, args, { key: section.kind ?? section.name.toUpperCase(), clause, ...details });
  }

  deriveFacts(): void {
    const { notice } = this;
    const provision = notice.t_prov?.text;
    this.provision = provision && NOTICE_PROVISIONS.find(provision)?.provision.id;
    this.stationClass = notice.t_stn_cls?.text;
    this.frequency = numberOf(notice.t_freq_assgn);
    this.bandwidth = numberOf(notice.t_bdwdth_cde);
    const half = this.bandwidth > 0 ? this.bandwidth / 2 : 0.5;
    this.emission = { from: this.frequency - half, to: this.frequency + half };
    this.position = positionOf(notice);
    this.locate();
    if (this.frequency > 0 && this.stationClass && this.regions) this.consultArticle5(this.stationClass);
  }

  private locate(): void {
    const { notice, reference, position } = this;
    this.area = reference.areas.get(notice.t_ctry?.text ?? (this.type === 'T14' ? notice.t_zone_id?.text : undefined));
    if (!this.area && position) this.area = reference.areas.get(reference.map.symbolAt(position));
    const regions = this.area?.regions ?? 0;
    const isOneRegion = regions !== 0 && (regions & (regions - 1)) === 0;
    if (position && !isOneRegion) this.regions = reference.regions.at(position);
    // A standard zone has no outline here, so it may lie in any Region.
    else this.regions = regions || (this.type === 'T14' && notice.t_zone_id?.text ? ALL_REGIONS : 0);
  }

  private consultArticle5(stationClass: string): void {
    for (const region of REGIONS) {
      if (!(this.regions & regionBit(region))) continue;
      const status = this.reference.allocations.spectrum(stationClass, region, this.area).statusOf(this.emission);
      this.allocation = this.bandKnown ? Math.max(this.allocation, status.allocation) : status.allocation;
      this.uplinkSharing = Math.max(this.uplinkSharing, status.uplinkSharing);
      this.downlinkSharing = Math.max(this.downlinkSharing, status.downlinkSharing);
      this.bandKnown = true;
    }
    this.sharing = Math.max(this.uplinkSharing, this.downlinkSharing);
  }
}
