import { groupBy } from '../../base/lists.ts';
import { explain, listTopics } from '../../operations/explain.ts';
import type { CommandAction } from './define.ts';
import { runInSession } from './run.ts';
import { EXIT, type Session } from './session.ts';

const indented = (text: string, spaces: number) => text.replace(/^/gm, ' '.repeat(spaces));

async function printTopics(session: Session): Promise<void> {
  const all = (await runInSession(session, 'explain', {}, listTopics)).report();
  const groups = [...groupBy(all, ({ group }) => group)].map(([heading, rows]) =>
    [session.terminal.paint('bold', heading), ...rows.map(({ id, text }) => `  ${id.padEnd(24)}${text}`), ''].join(
      '\n',
    ),
  );
  if (session.wantsJson) session.printJson(all);
  else session.print(groups.join('\n'));
}

async function printTopic(session: Session, topic: string): Promise<void> {
  const { t, paint } = session.terminal;
  const explanations = (await runInSession(session, 'explain', {}, (job) => explain(job, topic))).report();
  const blocks = explanations.map(({ id, title, lines, good, bad }) => {
    const examples =
      good && bad
        ? [paint('good', t('explain.good')), indented(good, 2), paint('error', t('explain.bad')), indented(bad, 2)]
        : [];
    return `${paint('bold', id)}: ${title}\n${indented([...lines, ...examples].join('\n'), 2)}\n`;
  });
  if (session.wantsJson) session.printJson(explanations);
  else session.print(blocks.join('\n'));
}

export const explainCommand: CommandAction = async (session, ...words) => {
  await (words.length === 0 ? printTopics(session) : printTopic(session, words.join(' ')));
  return EXIT.clean;
};
