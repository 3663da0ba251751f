import { Refusal } from '../../base/refusal.ts';
import type { Translate } from '../../messages/translate.ts';
import { fileInput, isSameFile } from '../../node/files.ts';
import { coordinate } from '../../operations/coordinate.ts';
import { OPERATIONS } from '../../operations/definitions.ts';
import type { CoordinatedNotice, CoordinationReport } from '../../report/coordination/shapes.ts';
import {
  countsText,
  figure,
  limitWarnings,
  marginText,
  nameOf,
  requestLines,
  sourceText,
  tileLines,
  triggerText,
} from '../../report/coordination/words.ts';
import type { CommandAction } from './define.ts';
import { runInSession } from './run.ts';
import { EXIT } from './session.ts';
import { tableLines } from './table.ts';

/** Its clear neighbours are left out, unless it has no other. */
function rowsOf(notice: CoordinatedNotice, t: Translate): string[][] {
  const shown = notice.administrations.filter(
    ({ verdict }, index) => verdict !== 'clear' || (index === 0 && notice.verdict === 'clear'),
  );
  const start = [nameOf(notice), String(notice.frequencyMhz ?? '')];
  if (shown.length === 0) return [[...start, '', t(`verdict.${notice.verdict}`)]];
  return shown.map(({ trigger, worstPoint, ...one }, index) =>
    [
      ...(index === 0 ? start : ['', '']),
      one.adm,
      t(`verdict.${one.verdict}`),
      marginText(one, t).padStart(9),
      figure(worstPoint?.distanceKm ?? null, 'km', t).padStart(8),
      figure(one.clearingErpDbw, 'dBW', t).padStart(9),
      trigger ? `${triggerText(trigger, t)}, ${sourceText(trigger, t)}` : '',
    ].map((cell) => (cell.trim() === '' ? '' : cell)),
  );
}

function noticeLines({ notices }: CoordinationReport, t: Translate): string[] {
  const header = [
    t('column.reference'),
    t('column.frequency'),
    t('column.adm'),
    t('coordination.verdict'),
    t('coordination.margin'),
    t('coordination.worst-point'),
    t('coordination.clearing'),
    t('coordination.trigger'),
  ];
  const remarks = notices.flatMap((notice) =>
    [notice.reason ?? [], notice.warnings, notice.administrations.flatMap((one) => limitWarnings(one, t))]
      .flat()
      .map((line) => `${nameOf(notice)}: ${line}`),
  );
  return [
    ...tableLines(
      header,
      notices.flatMap((notice) => rowsOf(notice, t)),
    ),
    '',
    ...remarks,
    ...(remarks.length > 0 ? [''] : []),
  ];
}

export const coordinateCommand: CommandAction = async (session, path = '') => {
  const { flags, t } = session;
  const writes = flags.output !== undefined;
  const requests = flags.requests === undefined ? undefined : String(flags.requests);
  for (const output of [flags.output, requests])
    if (output !== undefined && isSameFile(path, output)) throw new Refusal('refusal.replaces-input', { path });
  if (requests !== undefined && !/\.zip$/i.test(requests))
    throw new Refusal('refusal.extension', { path: requests, allowed: '.zip' });
  const to = writes ? session.outputForm(OPERATIONS.coordinate.forms) : undefined;
  const report = (
    await runInSession(session, 'coordinate', { to, writes }, (job) => coordinate(job, fileInput(path)))
  ).report();
  if (session.wantsJson) session.printJson(report);
  session.sayLines([
    ...(writes ? [] : noticeLines(report, t)),
    countsText(report, t),
    ...requestLines(report, t),
    ...tileLines(report.missingTiles, t),
    ...report.warnings,
    '',
    ...(writes ? report.notes.slice(0, 1) : [...report.notes, t('cli.coordination-details')]),
  ]);
  if (writes) session.say('cli.wrote', { path: session.output });
  if (requests !== undefined)
    session.say(report.toAsk.length > 0 ? 'cli.wrote' : 'cli.no-requests', { path: requests });
  return EXIT.clean;
};
