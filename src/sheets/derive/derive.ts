import { bind } from '../../check/bind.ts';
import { type CheckSettings, Context } from '../../check/context.ts';
import { SILENT_REPORT } from '../../check/file-report.ts';
import { identityKey, identityOf } from '../../check/identity.ts';
import { isRemoval } from '../../notice/vocabulary.ts';
import type { Draft } from '../draft.ts';
import type { Mapping } from '../mapping.ts';
import { deriveGeography } from './geography.ts';
import { deriveHeader } from './header.ts';
import { derivePowers } from './powers.ts';

/** Adds to a draft what follows from its data. Gives a text that all the rows of one assignment share, if it is whole. */
export function derive(draft: Draft, mapping: Mapping, options: CheckSettings, isAlone: boolean): string | undefined {
  deriveHeader(draft.notice, options.edition);
  deriveGeography(draft, options.reference, mapping['same-place'] === 'keep');
  const c = new Context(draft.notice, options, SILENT_REPORT, undefined);
  if (!c.understood || isRemoval(c.action)) return undefined;
  bind(c, c.notice);
  c.deriveFacts();
  for (const part of c.notice.parts) if (part.kind === 'ANTENNA') derivePowers(c, part);
  const identity = isAlone ? undefined : identityOf(c);
  return identity && `${draft.head?.value('t_adm')}|${c.notice.t_fragment?.text}|${identityKey(identity)}`;
}
