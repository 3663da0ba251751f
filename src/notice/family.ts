import type { Conditions, Facts } from './facts.ts';
import type { NoticeType } from './families.ts';
import type { Section } from './format/tree.ts';
import type { IdentifyingItems, Identity } from './identity.ts';
import type { ItemTable } from './item.ts';
import type { ProvisionList } from './provisions.ts';
import type { SectionKind } from './sections.ts';
import type { StationLayout } from './station.ts';
import type { Action, Edition } from './vocabulary.ts';

/**
 * How far a type can be checked, by the evidence that there is for its rules.
 * - `whole`: by its circular.
 * - `likeness`: as the type that it is like. What it has besides gives warnings.
 * - `codes`: its keys, its codes and the form of its values. Ranges and conditions give warnings.
 * - `structure`: its structure and the form of its values. All else gives warnings.
 * - `warnings`: its known keys and the form of their values, with warnings only.
 * - `target`: only that it names its target, with warnings.
 */
export type Depth = 'whole' | 'likeness' | 'codes' | 'structure' | 'warnings' | 'target';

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
  /** Where it is not `whole`. */
  readonly depth?: Depth;
  /** Keys whose values are less sure in this type than its depth says. */
  readonly unconfirmedValues?: readonly string[];
}

export interface SectionRule {
  readonly types: readonly NoticeType[];
  /** Where it is not the usual one. */
  readonly parent?: SectionKind;
  readonly needed?: Conditions;
  readonly barred?: Conditions;
}

/** The types of notice that one circular or agreement governs. Its rules are in `check/rules`, under its name. */
export interface NoticeFamily {
  readonly name: string;
  readonly types: Readonly<Partial<Record<NoticeType, TypeTraits>>>;
  readonly fragments: readonly string[];
  /** Those of its fragments in which an entry is not provisional, whatever its date of use. */
  readonly lists?: readonly string[];
  readonly provisions: ProvisionList;
  /** Set if it is younger than the other editions. */
  readonly edition?: Edition;
  /** The action by which a notice is judged, where its types need not state one. */
  actionOf?(type: NoticeType, notice: Section): Action;
  /** Those of the NOTICE and the sections inside it. */
  readonly items: ItemTable;
  readonly sections: Partial<Record<SectionKind, SectionRule>>;
  naturesOfService(stationClass: string, edition: Edition): readonly string[];
  /** Undefined if one of the identifying items is missing or faulty. */
  identityOf(items: IdentifyingItems, facts: Pick<Facts, 'type' | 'edition' | 'notice'>): Identity | undefined;
  stationOf(facts: Facts): StationLayout;
}
