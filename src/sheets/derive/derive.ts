import { readForCheck } from '../../check/read-notice.ts';
import { bindEntries } from '../../check/reading/bind.ts';
import type { CheckSettings } from '../../check/settings.ts';
import { isForeignNotice } from '../../notice/format/canonical.ts';
import { identityKey } from '../../notice/identity.ts';
import { isRemoval } from '../../notice/vocabulary.ts';
import type { Draft } from '../draft.ts';
import type { Mapping } from '../mapping.ts';
import { deriveGeography } from './geography.ts';
import { deriveHeader } from './header.ts';
import { derivePowers } from './powers.ts';

/** Adds to a draft what follows from its data. Gives a text that all the rows of one assignment share, if it is whole. */
export function derive(draft: Draft, mapping: Mapping, options: CheckSettings, isAlone: boolean): string | undefined {
  if (isForeignNotice(draft.notice)) return undefined;
  deriveHeader(draft.notice, options.edition);
  deriveGeography(draft, options.reference, mapping['same-place'] === 'keep');
  const administration = draft.head?.value('t_adm');
  const c = readForCheck(draft.notice, options, administration);
  if (!c.understood || isRemoval(c.action)) return undefined;
  let isCurrent = true;
  for (const antenna of c.notice.parts) {
    if (antenna.kind !== 'ANTENNA') continue;
    const { section, t_gain_max } = antenna;
    const given = section.entries.length;
    derivePowers(c, antenna);
    bindEntries(c, antenna, given);
    // A gain that changes its type is replaced, and not added.
    isCurrent &&= !t_gain_max || section.entries.includes(t_gain_max.entry);
  }
  if (isAlone && isCurrent) draft.read = c;
  const identity = isAlone ? undefined : c.identity();
  return identity && `${administration}|${c.notice.t_fragment?.text}|${identityKey(identity)}`;
}
