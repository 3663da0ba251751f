import { saveOutput } from '../../../node/output.ts';
import { fromObject } from '../../../notice/format/json-form.ts';
import { lineOf } from '../../../notice/format/text-writer.ts';
import type { Section } from '../../../notice/format/tree.ts';
import { fileContent } from '../../../register/files.ts';
import { historyOf, lookUp, shown } from '../../../register/history.ts';
import { scopeOf } from '../../../register/query.ts';
import { happeningText } from '../../../report/history.ts';
import type { CommandAction } from '../define.ts';
import { EXIT } from '../session.ts';
import { inRegister, type RegisterFlags } from './common.ts';

function indented(section: Section, indent = ''): string[] {
  const inner = `${indent}  `;
  return [
    `${indent}<${section.name}>`,
    ...section.entries.map((entry) => inner + lineOf(entry)),
    ...section.children.flatMap((child) => indented(child, inner)),
  ];
}

export const show: CommandAction<RegisterFlags> = async (session, id = '') => {
  const { flags, options, t } = session;
  const find = (db: Parameters<typeof lookUp>[0]) => lookUp(db, id, scopeOf(flags), options.asOf);
  if (/^f\d{1,9}$/.test(id) || flags.output !== undefined) {
    const { output } = session;
    const bytes = await inRegister(session, (store) =>
      store.read(async (db) => fileContent(db, /^f\d{1,9}$/.test(id) ? Number(id.slice(1)) : (await find(db)).file_id)),
    );
    await saveOutput(output, flags.force, bytes);
    session.say('cli.wrote', { path: output });
    return EXIT.clean;
  }
  const entry = shown(await inRegister(session, (store) => store.read(find)), t);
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
      '',
      ...indented(fromObject('NOTICE', entry.notice)),
    ]);
  }
  return EXIT.clean;
};

export const history: CommandAction<RegisterFlags> = async (session, id = '') => {
  const { flags, options, t } = session;
  const life = await inRegister(session, (store) =>
    store.read(async (db) => historyOf(db, await lookUp(db, id, scopeOf(flags), options.asOf), options.asOf, t)),
  );
  if (session.wantsJson) session.printJson(life);
  else
    for (const one of life)
      session.printLines(
        happeningText(one, t).map((line, index) => (index === 0 ? `${one.date}  ${line}` : `${' '.repeat(14)}${line}`)),
      );
  return EXIT.clean;
};
