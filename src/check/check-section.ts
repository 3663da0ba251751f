import { isForeignNotice } from '../notice/format/canonical.ts';
import type { Entry, Place, Problem, Section } from '../notice/format/tree.ts';
import type { Identity } from '../notice/identity.ts';
import type { Action } from '../notice/vocabulary.ts';
import { applyRules, checkNotice } from './check-notice.ts';
import { Context } from './context.ts';
import type { Fault } from './finding.ts';
import { checkForeignNotice } from './foreign-notice.ts';
import { checkPresence } from './presence.ts';
import { bind, checkOwnSection, checkStrayEntry, reportMisplacedSection } from './reading/bind.ts';
import type { CheckSettings } from './settings.ts';
import type { TypedNotice } from './typed-notice.ts';

/** The names that a notice gives its assignment, or a SUPPRESS its target, and where it gives them. */
export interface Claims {
  readonly action: Action | undefined;
  readonly fragment: string;
  readonly reference: Entry | undefined;
  readonly identity: Identity | undefined;
  /** Its frequency, channel or band. */
  readonly signal: Entry | undefined;
}

/** All that the rules about a whole file need to know of one top-level section. */
export type SectionSummary = { readonly problems: readonly Problem[] | undefined } & (
  | {
      readonly kind: 'NOTICE';
      readonly isForeign: boolean;
      /** Undefined if ITU has no such type. */
      readonly type: string | undefined;
      readonly reference: string | undefined;
      readonly claims: Claims | undefined;
      /** Its provision, if that is what made it a notice of the 1999 edition. */
      readonly oldProvision: Entry | undefined;
    }
  | { readonly kind: 'HEAD'; readonly place: Place; readonly administration: string | undefined }
  | { readonly kind: 'TAIL'; readonly place: Place; readonly count: { entry: Entry; number: number } | undefined }
  | { readonly kind: 'other' }
);

export interface CheckedSection {
  readonly faults: readonly Fault[];
  readonly summary: SectionSummary;
  /** For a NOTICE. It is large, so whoever keeps the rest lets it go. */
  readonly notice?: TypedNotice;
}

function claimsOf(c: Context): Claims | undefined {
  const { action, notice } = c;
  const fragment = notice.t_fragment?.text;
  if (!c.understood || action === 'WITHDRAW' || !fragment) return undefined;
  const isTarget = action === 'SUPPRESS';
  const reference = isTarget ? notice.t_trg_adm_ref_id : notice.t_adm_ref_id;
  const signal = isTarget
    ? (notice.t_trg_freq_assgn ?? notice.t_trg_chan_no)
    : (notice.t_freq_assgn ?? notice.t_chan_pref ?? notice.t_band_pref);
  return {
    action,
    fragment,
    reference: reference?.text ? reference.entry : undefined,
    identity: signal && (isTarget ? c.targetIdentity() : c.identity()),
    signal: signal?.entry,
  };
}

function checkedNotice(c: Context, isRead: boolean): SectionSummary {
  const { section } = c;
  const isForeign = (c.type === undefined || c.traits?.depth !== undefined) && isForeignNotice(section);
  if (isForeign) checkForeignNotice(c);
  else if (isRead) applyRules(c);
  else if (!section.problems?.some(isCutShort)) checkNotice(c);
  return {
    kind: 'NOTICE',
    problems: section.problems,
    isForeign,
    type: c.type ?? (isForeign ? section.value('t_notice_type')!.toUpperCase() : undefined),
    reference: section.value('t_adm_ref_id') ?? section.value('t_trg_adm_ref_id'),
    claims: isForeign ? undefined : claimsOf(c),
    oldProvision: c.edition === '1999' && !c.options.edition ? c.notice.t_prov?.entry : undefined,
  };
}

function checkedEnvelope(c: Context): SectionSummary {
  const { section, notice } = c;
  const { problems } = section;
  bind(c, notice);
  if (!section.broken) checkPresence(c, notice);
  return section.kind === 'HEAD'
    ? { kind: 'HEAD', problems, place: section, administration: notice.t_adm?.text }
    : { kind: 'TAIL', problems, place: section, count: notice.t_num_notices };
}

function checkedOther(c: Context): SectionSummary {
  const { section } = c;
  if (section.kind) reportMisplacedSection(c, section);
  else if (section.name !== '') checkOwnSection(c, section);
  else {
    for (const entry of section.entries) checkStrayEntry(c, entry, undefined);
    for (const child of section.children) reportMisplacedSection(c, child);
  }
  return { kind: 'other', problems: section.problems };
}

export const isCutShort = ({ id }: Problem): boolean => id === 'unbalanced-tag.cut-short';

/**
 * Checks a top-level section by itself. The result depends on nothing else in the file but its administration.
 * `read` is the same notice, if it has been read and has not changed since. It is used only if it showed no fault.
 */
export function checkSection(
  section: Section,
  settings: CheckSettings,
  administration: string | undefined,
  read?: Context,
): CheckedSection {
  const isRead = read?.section === section && read.administration === administration && read.faults.length === 0;
  const c = isRead ? read : new Context(section, settings, administration);
  const { kind } = section;
  if (kind === 'NOTICE') return { summary: checkedNotice(c, isRead), faults: c.faults, notice: c };
  return { summary: kind === 'HEAD' || kind === 'TAIL' ? checkedEnvelope(c) : checkedOther(c), faults: c.faults };
}
