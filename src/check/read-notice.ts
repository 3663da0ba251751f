import type { Section } from '../notice/format/tree.ts';
import { Context } from './context.ts';
import { bind } from './reading/bind.ts';
import type { CheckSettings } from './settings.ts';
import type { TypedNotice } from './typed-notice.ts';

/** A notice's meaning, for work that wants no findings. A faulty value has none. */
export const readNotice = (notice: Section, settings: CheckSettings): TypedNotice =>
  readForCheck(notice, settings, undefined);

/** The first step of a check, which `checkSection` can take up later. */
export function readForCheck(notice: Section, settings: CheckSettings, administration: string | undefined): Context {
  const c = new Context(notice, settings, administration);
  bind(c, c.notice);
  c.deriveFacts();
  return c;
}

/** The same for a picture of a notice, which shows whatever it says, even where its type forbids that. */
export function readAsWritten(notice: Section, settings: CheckSettings): TypedNotice {
  const c = new Context(notice, settings, undefined, true);
  bind(c, c.notice);
  return c;
}
