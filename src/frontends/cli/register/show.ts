import { fromObject } from '../../../notice/format/json-form.ts';
import { lineOf } from '../../../notice/format/text-writer.ts';
import type { Section } from '../../../notice/format/tree.ts';
import { isFileId, showEntry, showHistory, writeKeptFile } from '../../../operations/register/show.ts';
import { happeningText } from '../../../report/history.ts';
import type { CommandAction } from '../define.ts';
import { runInRegister } from '../run.ts';
import { EXIT } from '../session.ts';

function indented(section: Section, indent = ''): string[] {
  const inner = `${indent}  `;
  return [
    `${indent}<${section.name}>`,
    ...section.entries.map((entry) => inner + lineOf(entry)),
    ...section.children.flatMap((child) => indented(child, inner)),
  ];
}

export const showCommand: CommandAction = async (session, id = '') => {
  const { flags, t } = session;
  if (isFileId(id) || flags.output !== undefined) {
    await runInRegister(session, 'show', (job) => writeKeptFile(job, id), { writes: true });
    session.say('cli.wrote', { path: session.output });
    return EXIT.clean;
  }
  const entry = (await runInRegister(session, 'show', (job) => showEntry(job, id))).report();
  const facts = (['deadline', 'provision', 'ituId'] as const).flatMap((key) =>
    entry[key] ? `${t(`column.${key}`)}: ${entry[key]}` : [],
  );
  if (session.wantsJson) session.printJson(entry);
  else {
    const title = t('show.title', {
      id: entry.id,
      administration: entry.t_adm,
      status: t(`status.${entry.status}`),
      changed: entry.changed,
      received: entry.received,
      file: entry.file,
    });
    session.printLines([
      title,
      ...facts,
      ...entry.findings.map(({ message }) => `${t('severity.error')}: ${message}`),
      ...(entry.moreFindings > 0 ? [t('report.and-more', { count: entry.moreFindings })] : []),
      '',
      ...indented(fromObject('NOTICE', entry.notice)),
    ]);
  }
  return EXIT.clean;
};

export const historyCommand: CommandAction = async (session, id = '') => {
  const { t } = session;
  const life = (await runInRegister(session, 'history', (job) => showHistory(job, id))).report();
  if (session.wantsJson) session.printJson(life);
  else
    for (const one of life)
      session.printLines(
        happeningText(one, t).map((line, index) => (index === 0 ? `${one.date}  ${line}` : `${' '.repeat(14)}${line}`)),
      );
  return EXIT.clean;
};
