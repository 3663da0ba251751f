import { groupBy } from '../../../base/lists.ts';
import { fileInput } from '../../../node/files.ts';
import { enterOutcomes, enterRuling, expireEntries } from '../../../operations/register/decide.ts';
import type { Result } from '../../../operations/result.ts';
import type { ReportedDecision } from '../../../register/shapes.ts';
import type { CommandAction } from '../define.ts';
import { runInRegister } from '../run.ts';
import { EXIT, type Session } from '../session.ts';

const NAMED_ENTRIES = 10;

function tell(session: Session, result: Result<ReportedDecision[]>): number {
  const { t } = session;
  const decisions = result.report();
  if (session.wantsJson) session.printJson(decisions);
  const lineOf = ({ cell, given, problem, isRepeat }: ReportedDecision) =>
    `${t(isRepeat ? 'severity.info' : 'severity.error')}: ${[cell, given].filter(Boolean).join(' ')}: ${problem}`;
  // A year's old rows must not bury the few that need a look.
  const old = decisions.filter(({ problem }) => problem === t('decision.repeat'));
  const unsaid = new Set(old.length > NAMED_ENTRIES ? old : []);
  const problems = decisions.filter((one) => one.problem && !unsaid.has(one)).map(lineOf);
  if (unsaid.size > 0) problems.push(`${t('severity.info')}: ${t('decision.repeats', { count: unsaid.size })}`);
  const done = [...groupBy(decisions, ({ status }) => status)].flatMap(([status, own]) => {
    const names = own
      .slice(0, NAMED_ENTRIES)
      .map(({ id, reference, action }) => `${reference ?? id}${action === 'SUPPRESS' ? ' SUPPRESS' : ''}`);
    return status
      ? `${t(`status.${status}`)}: ${own.length} (${names.join(', ')}${own.length > NAMED_ENTRIES ? ', …' : ''})`
      : [];
  });
  const warnings = [
    ...new Set(decisions.flatMap(({ warning }) => (warning ? `${t('severity.warning')}: ${warning}` : []))),
  ];
  session.sayLines([...problems, ...warnings, ...done]);
  if (session.flags.dryRun) session.say('decision.dry-run');
  else if (done.length === 0) session.say('decision.none');
  return decisions.some(({ problem, isRepeat }) => problem && !isRepeat) ? EXIT.errors : EXIT.clean;
}

export const enter =
  (ruling: 'record' | 'return' | 'confirm'): CommandAction =>
  async (session, ...ids) =>
    tell(session, await runInRegister(session, ruling, (job) => enterRuling(job, ruling, ids)));

export const expireCommand: CommandAction = async (session) =>
  tell(session, await runInRegister(session, 'expire', expireEntries));

export const outcomesCommand: CommandAction = async (session, path = '') =>
  tell(session, await runInRegister(session, 'outcomes', (job) => enterOutcomes(job, fileInput(path))));
