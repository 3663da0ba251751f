import type { Position } from '../base/coordinate.ts';
import type { Band } from '../base/frequency.ts';
import { type Facts, NOT_SHARED, numberOf, positionOf } from '../notice/facts.ts';
import type { NoticeType } from '../notice/families.ts';
import type { NoticeFamily, TypeTraits } from '../notice/family.ts';
import type { Section } from '../notice/format/tree.ts';
import { type Identity, targetItems } from '../notice/identity.ts';
import { BARE_LAYOUT, bareLayoutOf, layoutOf } from '../notice/presence.ts';
import { readProfile } from '../notice/profile.ts';
import type { Station } from '../notice/station.ts';
import { familyOf } from '../notice/types.ts';
import type { Action, Edition } from '../notice/vocabulary.ts';
import type { Allocations } from '../reference/allocations.ts';
import type { Area } from '../reference/areas.ts';
import type { Reference } from '../reference/reference.ts';
import { UNKNOWN_BAND } from '../reference/spectrum.ts';
import { ALL_REGIONS } from '../reference/tables.ts';
import { Part } from './reading/part.ts';
import type { CheckSettings } from './settings.ts';

const NO_BAND: Band = { from: Number.NaN, to: Number.NaN };

/** What a notice (or HEAD or TAIL) means: its items as values, and what follows from them. */
export class TypedNotice implements Facts {
  readonly type: NoticeType | undefined;
  readonly action: Action | undefined;
  readonly edition: Edition;
  readonly family: NoticeFamily;
  readonly traits: TypeTraits | undefined;
  /** False when the type, the action or the nesting is unclear: values are then read, but nothing is missed. */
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
  band = UNKNOWN_BAND;
  uplinkSharing = NOT_SHARED;
  downlinkSharing = NOT_SHARED;
  sharing = NOT_SHARED;

  constructor(
    readonly section: Section,
    readonly options: CheckSettings,
    /** Takes every item that it can read, also those that have no place in this kind of notice. */
    takesAll = false,
  ) {
    this.reference = options.reference;
    const { type, action, edition } = readProfile(section, options.edition);
    this.type = type;
    this.action = action;
    this.edition = edition;
    this.family = familyOf(type);
    this.traits = type && this.family.types[type];
    this.understood = Boolean(type && action) && !section.broken && !takesAll;
    const layout = this.understood
      ? layoutOf({ type: type!, action: action!, edition })
      : type
        ? bareLayoutOf(this.family)
        : BARE_LAYOUT;
    this.notice = new Part(section, layout[section.kind ?? 'NOTICE']);
  }

  /** What it calls its assignment. Undefined if one of the identifying items is missing or faulty. */
  identity(): Identity | undefined {
    return this.family.identityOf(this.notice, this);
  }

  targetIdentity(): Identity | undefined {
    return this.family.identityOf(targetItems(this.notice), this);
  }

  station(): Station {
    const { t_freq_assgn, t_chan_pref, t_bdwdth_cde, t_freq_rng_u } = this.notice;
    const channel = t_chan_pref && this.reference.plans.channels.AP25.get(t_chan_pref.number);
    const { site, otherSites, antennas } = this.family.stationOf(this);
    return {
      site,
      otherSites,
      antennas,
      frequency: numberOf(t_freq_assgn) || (channel?.frequencies[0] ?? Number.NaN),
      bandwidth: numberOf(t_bdwdth_cde),
      span: Math.max(numberOf(t_bdwdth_cde) || 0, numberOf(t_freq_rng_u) || 0),
    };
  }

  deriveFacts(): void {
    const { notice } = this;
    const provision = notice.t_prov?.text;
    this.provision = provision && this.family.provisions.find(provision)?.provision.id;
    this.stationClass = notice.t_stn_cls?.text;
    this.frequency = numberOf(notice.t_freq_assgn);
    this.bandwidth = numberOf(notice.t_bdwdth_cde);
    const half = this.bandwidth > 0 ? this.bandwidth / 2 : 0.5;
    this.emission = { from: this.frequency - half, to: this.frequency + half };
    this.position = positionOf(notice);
    this.locate();
    this.consultArticle5();
  }

  private locate(): void {
    const { notice, reference, position } = this;
    const isArea = this.traits?.place === 'area';
    this.area = reference.areas.get(notice.t_ctry?.text ?? (isArea ? notice.t_zone_id?.text : undefined));
    if (!this.area && position) this.area = reference.areas.get(reference.map.symbolAt(position));
    const regions = this.area?.regions ?? 0;
    const isOneRegion = regions !== 0 && (regions & (regions - 1)) === 0;
    if (position && !isOneRegion) this.regions = reference.regions.at(position);
    // A standard zone has no outline here, so it may lie in any Region.
    else this.regions = regions || (isArea && notice.t_zone_id?.text ? ALL_REGIONS : 0);
  }

  /** By the tables in use, unless others are given. */
  consultArticle5(allocations?: Allocations): void {
    const { stationClass, regions } = this;
    this.band =
      this.frequency > 0 && stationClass && regions
        ? (allocations ?? this.reference.allocations).statusOf(stationClass, regions, this.area, this.emission)
        : UNKNOWN_BAND;
    this.bandKnown = this.band !== UNKNOWN_BAND;
    this.uplinkSharing = this.band.uplinkSharing;
    this.downlinkSharing = this.band.downlinkSharing;
    this.sharing = Math.max(this.uplinkSharing, this.downlinkSharing);
  }
}
