import type { Conditions, Facts } from './facts.ts';
import type { NoticeType } from './families.ts';
import type { IdentifyingItems, Identity } from './identity.ts';
import type { ItemTable } from './item.ts';
import type { ProvisionList } from './provisions.ts';
import type { SectionKind } from './sections.ts';
import type { StationLayout } from './station.ts';
import type { Edition } from './vocabulary.ts';

/** What the rest of the product may know about a type of notice. It never asks for a type by name. */
export interface TypeTraits {
  /** What the NOTICE itself places: one site, an area of typical stations, or an allotment. */
  readonly place: 'site' | 'area' | 'allotment';
  readonly stationClasses: readonly string[];
  /** Set on the types that a table of links, or of base stations, is made into. */
  readonly serves?: 'link' | 'area';
  /** The type that notifies what this station receives from its mobiles. */
  readonly receptionType?: NoticeType;
  readonly isReceiving?: boolean;
  /** It chooses its frequency within a range, below 28 MHz. */
  readonly isAdaptive?: boolean;
  readonly mayBeResubmitted?: boolean;
}

export interface SectionRule {
  readonly types: readonly NoticeType[];
  readonly needed?: Conditions;
  readonly barred?: Conditions;
}

/** The types of notice that one circular governs. Its rules are in `check/rules`, under its name. */
export interface NoticeFamily {
  readonly name: string;
  readonly types: Readonly<Partial<Record<NoticeType, TypeTraits>>>;
  readonly fragments: readonly string[];
  readonly provisions: ProvisionList;
  /** Those of the NOTICE and the sections inside it. */
  readonly items: ItemTable;
  readonly sections: Partial<Record<SectionKind, SectionRule>>;
  naturesOfService(stationClass: string, edition: Edition): readonly string[];
  /** Undefined if one of the identifying items is missing or faulty. */
  identityOf(items: IdentifyingItems, facts: Facts): Identity | undefined;
  stationOf(facts: Facts): StationLayout;
}
