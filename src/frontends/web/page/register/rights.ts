import type { Match } from '../../../../register/shapes.ts';
import type { Token } from '../../../../register/tokens.ts';

export const VERBS = ['record', 'return', 'confirm', 'expire'] as const;
export type Verb = (typeof VERBS)[number];

type Holder = Pick<Token, 'role' | 'adm'>;

export const mayNotify = ({ role, adm }: Holder, { t_adm }: Pick<Match, 't_adm'>): boolean =>
  role === 'examiner' || (role === 'notifier' && adm === t_adm);

export const verbsOf = ({ role }: Holder): Verb[] =>
  VERBS.filter((verb) => role === 'examiner' || (role === 'notifier' && verb === 'confirm'));

/** Whether this user can do this to an entry, as it was when they saw it. The server has the last word. */
export function canDo(holder: Holder, verb: Verb, entry: Match): boolean {
  if (!verbsOf(holder).includes(verb) || !mayNotify(holder, entry)) return false;
  if (verb === 'record' || verb === 'return') return entry.status === 'in-process';
  // An examiner can date a confirmation back to before the deadline.
  const isTimely = verb === 'expire' ? entry.isOverdue : !entry.isOverdue || holder.role === 'examiner';
  return entry.status === 'provisional' && isTimely;
}
