import { readNotice } from '../check/read-notice.ts';
import type { CheckSettings } from '../check/settings.ts';
import type { TypedNotice } from '../check/typed-notice.ts';
import { NOT_SHARED } from '../notice/facts.ts';
import { canonical } from '../notice/format/canonical.ts';
import { type Entry, entryOf, rebuilt, type Section } from '../notice/format/tree.ts';
import { type Identity, identityKey, TARGET_KEYS } from '../notice/identity.ts';
import { KEYS, type Key, keyId } from '../notice/keys.ts';
import { layoutOf } from '../notice/presence.ts';
import { readProfile } from '../notice/profile.ts';
import { NOTICE_TYPES } from '../notice/types.ts';
import type { Action } from '../notice/vocabulary.ts';

/** What an assignment is known by within its administration and fragment. Either name may be lacking. */
export interface Names {
  readonly reference: string | null;
  /** Without the class of operation, which only the 1999 edition counts. */
  readonly identity: string | null;
  readonly operation: string;
}

export function namesFrom(reference: string | undefined, identity: Identity | undefined): Names {
  return {
    reference: reference ?? null,
    identity: identity ? identityKey(identity, '') : null,
    operation: identity?.operation ?? '',
  };
}

export const namesOf = (c: TypedNotice): Names => namesFrom(c.notice.t_adm_ref_id?.text, c.identity());

/** A notice of today has no class of operation, and so matches one of any class. */
export function sameIdentity(a: Names, b: Names): boolean {
  return (
    a.identity !== null &&
    a.identity === b.identity &&
    (a.operation === b.operation || a.operation === '' || b.operation === '')
  );
}

export const sameReference = (a: Names, b: Names): boolean => a.reference !== null && a.reference === b.reference;

/** These say how a notice is to be handled, and are no part of the assignment (§§ 2.10, 2.70). */
export const isProcedural = (key: string): boolean => /^t_(action|trg_.*|d_adm_ntc|is_resub|remarks)$/.test(key);

/** A notice with some keys replaced. An empty value takes its key away. */
export function withItems(notice: Section, items: Partial<Record<Key, string>>): Section {
  const kept = notice.entries.filter(({ id }) => !((KEYS[id] ?? '') in items));
  const added = Object.entries(items).flatMap(([key, value]) => (value ? entryOf(key, value) : []));
  return rebuilt(notice, [...kept, ...added], notice.children);
}

/** The assignment that a notice describes, as an ADD. */
export function asAddition(notice: Section, keeping: readonly Key[] = []): Section {
  const isKept = ({ id }: Entry) => !isProcedural(KEYS[id] ?? '') || keeping.includes(KEYS[id]!);
  return rebuilt(notice, [...notice.entries.filter(isKept), entryOf('t_action', 'ADD')], notice.children);
}

/** The identifying items of `target`, as the `t_trg_` keys that `notice` takes. */
function identifyingItems(target: Section, notice: Section): Partial<Record<Key, string>> {
  const { type, edition } = readProfile(notice);
  const { byKeyId } = layoutOf({ type: type ?? NOTICE_TYPES[0]!, edition, action: 'SUPPRESS' }).NOTICE;
  const given = (key: string) => target.value(key as Key) ?? (key === 't_zone_id' ? target.value('t_ctry') : undefined);
  const isCircle = target.value('t_geo_type')?.toUpperCase() === 'CIRCLE';
  const pairs = Object.entries(TARGET_KEYS).filter(
    ([key, targetKey]) => !byKeyId[keyId(targetKey)]?.excluded && !(key === 't_zone_id' && isCircle),
  );
  return Object.fromEntries(pairs.map(([key, targetKey]) => [targetKey, given(key)]));
}

const HEADER: readonly string[] = ['t_notice_type', 't_fragment', 't_prov'];

/** The MODIFY that turns `target` into `wanted`, or the SUPPRESS or WITHDRAW of `target`. */
export function noticeOn(
  target: Section,
  action: Exclude<Action, 'ADD'>,
  byReference: boolean,
  wanted: Section = target,
): Section {
  const base =
    action === 'MODIFY'
      ? asAddition(wanted, ['t_remarks', 't_d_adm_ntc'])
      : rebuilt(
          target,
          canonical(target).entries.filter(({ key }) => HEADER.includes(key)),
          [],
        );
  const reference = byReference ? target.value('t_adm_ref_id') : undefined;
  return withItems(base, {
    t_action: action,
    ...(reference ? { t_trg_adm_ref_id: reference } : identifyingItems(target, base)),
  });
}

/** § 2.10: whether a notice is of a kind, and in a band, in which it can be marked as a resubmission. */
export function canBeResubmitted(notice: Section, settings: CheckSettings): boolean {
  const c = readNotice(notice, settings);
  return c.notice.t_fragment?.text === 'NTFD_RR' && Boolean(c.traits?.mayBeResubmitted) && c.sharing !== NOT_SHARED;
}
