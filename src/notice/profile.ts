import type { Profile } from './facts.ts';
import type { Section } from './format/tree.ts';
import { keyId } from './keys.ts';
import { CHECKED_TYPES, familyOf, NOTICE_PROVISIONS } from './types.ts';
import { ACTIONS, type Edition, matchCode } from './vocabulary.ts';

const TYPE = keyId('t_notice_type');
const ACTION = keyId('t_action');
const PROVISION = keyId('t_prov');

/** A notice's type, action and edition, as far as they can be read. They decide how the rest is read. */
export function readProfile(notice: Section, forced?: Edition): Partial<Profile> & { edition: Edition } {
  let type: string | undefined;
  let action: string | undefined;
  let provision: string | undefined;
  if (notice.kind === 'NOTICE') {
    for (const { id, value } of notice.entries) {
      if (id === TYPE) type ||= value;
      else if (id === ACTION) action ||= value;
      else if (id === PROVISION) provision ||= value;
    }
  }
  const known = matchCode(CHECKED_TYPES, type);
  const family = familyOf(known);
  return {
    type: known,
    action: family.actionOf?.(known!, notice) ?? matchCode(ACTIONS, action),
    edition: family.edition ?? forced ?? NOTICE_PROVISIONS.find(provision ?? '')?.edition ?? 'current',
  };
}
