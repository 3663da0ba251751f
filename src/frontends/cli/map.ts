import { fileInput } from '../../node/files.ts';
import { proposeMapping } from '../../operations/propose-mapping.ts';
import type { CommandAction } from './define.ts';
import { previewLines } from './preview.ts';
import { runInSession } from './run.ts';
import { EXIT } from './session.ts';

export const mapCommand: CommandAction = async (session, path = '') => {
  const result = await runInSession(session, 'proposeMapping', { writes: true }, (job) =>
    proposeMapping(job, fileInput(path)),
  );
  const report = result.report();
  if (session.wantsJson) session.printJson(report);
  session.sayLines([...previewLines(report.preview, session.t), ''].slice(1));
  session.say('map.wrote', { path: report.path, count: report.keys.length });
  if (report.missing.length > 0) session.say('map.lacks', { keys: report.missing.join(', ') });
  if (report.questions.length > 0) session.say('map.asks', { questions: report.questions.join(', ') });
  return EXIT.clean;
};
