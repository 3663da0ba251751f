import { readNotice } from '../../check/read-notice.ts';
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
  const c = readNotice(draft.notice, options);
  if (!c.understood || isRemoval(c.action)) return undefined;
  for (const part of c.notice.parts) if (part.kind === 'ANTENNA') derivePowers(c, part);
  const identity = isAlone ? undefined : c.identity();
  return identity && `${draft.head?.value('t_adm')}|${c.notice.t_fragment?.text}|${identityKey(identity)}`;
}
