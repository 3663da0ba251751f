import type { Section } from '../notice/format/tree.ts';
import { Context } from './context.ts';
import { bind } from './reading/bind.ts';
import type { CheckSettings } from './settings.ts';
import type { TypedNotice } from './typed-notice.ts';

/** A notice's meaning, for work that wants no findings. A faulty value has none. */
export function readNotice(notice: Section, settings: CheckSettings): TypedNotice {
  const c = new Context(notice, settings, undefined);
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
