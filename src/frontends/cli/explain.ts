import { choice } from '../../base/choice.ts';
import { EDITIONS } from '../../notice/vocabulary.ts';
import { explain, topics } from '../../report/explain.ts';
import type { CommandAction } from './define.ts';
import { EXIT } from './session.ts';

const indented = (text: string, spaces: number) => text.replace(/^/gm, ' '.repeat(spaces));

export const explainTopic: CommandAction = async (session, topic) => {
  const { t, paint } = session.terminal;
  if (topic === undefined) {
    const groups = topics(t);
    const lines = groups.map(({ heading, rows }) =>
      [paint('bold', heading), ...rows.map(([name, text]) => `  ${name.padEnd(24)}${text}`), ''].join('\n'),
    );
    if (session.wantsJson)
      session.printJson(
        groups.flatMap(({ heading, rows }) => rows.map(([id, text]) => ({ group: heading, id, text }))),
      );
    else session.print(lines.join('\n'));
    return EXIT.clean;
  }
  const explanations = explain(topic, choice('--edition', session.flags.edition, EDITIONS) ?? 'current', t);
  const blocks = explanations.map(({ id, title, lines, good, bad }) => {
    const examples =
      good && bad
        ? [paint('good', t('explain.good')), indented(good, 2), paint('error', t('explain.bad')), indented(bad, 2)]
        : [];
    return `${paint('bold', id)}: ${title}\n${indented([...lines, ...examples].join('\n'), 2)}\n`;
  });
  if (session.wantsJson) session.printJson(explanations);
  else session.print(blocks.join('\n'));
  return EXIT.clean;
};
