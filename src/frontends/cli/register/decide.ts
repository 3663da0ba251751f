import { groupBy } from '../../../base/lists.ts';
import { Refusal } from '../../../base/refusal.ts';
import { type Decided, decide, expire, type Ruling } from '../../../register/decide.ts';
import { scopeOf } from '../../../register/query.ts';
import type { CommandAction } from '../define.ts';
import { EXIT, type Session } from '../session.ts';
import { actorOf, inRegister, type RegisterFlags } from './common.ts';

type Deciding = RegisterFlags & { all?: boolean; provision?: string; note?: string; sheet?: string; dates?: string };

const authorOf = (session: Session<Deciding>) => ({ actor: actorOf(session), day: session.options.asOf });

const NAMED_ENTRIES = 10;

function tell(session: Session, results: readonly (Decided & { cell?: string })[]): number {
  const { t } = session;
  const worded = results.map(({ problem, ...result }) => ({
    ...result,
    problem: problem && t(problem),
  }));
  if (session.wantsJson) session.printJson(worded);
  else {
    const problems = worded.flatMap(({ cell, given, problem, isRepeat }) =>
      problem
        ? `${t(isRepeat ? 'severity.info' : 'severity.error')}: ${[cell, given].filter(Boolean).join(' ')}: ${problem}`
        : [],
    );
    const done = [
      ...groupBy(
        results.filter(({ status }) => status),
        ({ status }) => status!,
      ),
    ].map(([status, own]) => {
      const names = own
        .slice(0, NAMED_ENTRIES)
        .map(({ id, reference }) => reference ?? id)
        .join(', ');
      return `${t(`status.${status}`)}: ${own.length} (${names}${own.length > NAMED_ENTRIES ? ', …' : ''})`;
    });
    session.printLines([...problems, ...(done.length > 0 ? done : [t('decision.none')])]);
  }
  return results.some(({ problem, isRepeat }) => problem && !isRepeat) ? EXIT.errors : EXIT.clean;
}

export const enter =
  (ruling: Ruling): CommandAction<Deciding> =>
  async (session, ...ids) => {
    const { all, provision, note } = session.flags;
    if (Boolean(all) === ids.length > 0) throw new Refusal('refusal.either', { first: 'ID', second: '--all' });
    if (ruling === 'return' && !provision) throw new Refusal('refusal.needs', { option: '--provision' });
    const decision = { ruling, provision, note };
    const asked = all ? decision : ids.map((id) => ({ ...decision, id }));
    const results = await inRegister(session, (store) =>
      decide(store, asked, scopeOf(session.flags), authorOf(session)),
    );
    // Named one by one, a notice that has had its outcome is a mistake. In a sheet it is only an old row.
    return tell(
      session,
      results.map(({ isRepeat: _, ...result }) => result),
    );
  };

export const expireEntries: CommandAction<Deciding> = async (session) =>
  tell(session, await inRegister(session, (store) => expire(store, scopeOf(session.flags), authorOf(session))));

export const enterOutcomes: CommandAction<Deciding> = async (session, path = '') => {
  const [{ mappingOf, sheetsAt }, { readOutcomes }] = await Promise.all([
    import('../sheet-input.ts'),
    import('../../../register/outcome-sheet.ts'),
  ]);
  const rows = readOutcomes(await sheetsAt(session, path), await mappingOf(session), session.options);
  const decisions = rows.flatMap((row) => ('decision' in row ? row.decision : []));
  const results = (
    await inRegister(session, (store) => decide(store, decisions, scopeOf(session.flags), authorOf(session)))
  ).values();
  return tell(
    session,
    rows.map((row) => ('decision' in row ? { cell: row.cell, ...(results.next().value as Decided) } : row)),
  );
};
