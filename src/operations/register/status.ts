import { warningOn } from '../../ific/digest/gaps.ts';
import type { Translate } from '../../messages/translate.ts';
import { encodeUtf8 } from '../../notice/format/encoding.ts';
import { futureChanges } from '../../register/log.ts';
import { filterOf } from '../../register/query.ts';
import type { StatusReport } from '../../register/shapes.ts';
import { statusOfRegister } from '../../register/status.ts';
import { LISTED_STATUSES } from '../../register/vocabulary.ts';
import { circularTables, countOnRecord, countTables, dueTables, statusTitle } from '../../report/status.ts';
import { statusPage } from '../../report/status-html.ts';
import { type Rows, writeTables } from '../../sheets/write/sheet-writer.ts';
import type { Job } from '../job.ts';
import { plain, type Result } from '../result.ts';

function sheetsOfStatus(report: StatusReport, t: Translate): [string, Rows][] {
  const { returns, daysToOutcome } = report;
  const summary = [
    [statusTitle(report, t), undefined],
    [t('heading.on-record'), countOnRecord(report)],
    [t('heading.decided'), returns.decided],
    [t('heading.returned'), returns.returned],
    [`${t('heading.rate')} (%)`, returns.rate === null ? undefined : Number((returns.rate * 100).toFixed(1))],
    [t('heading.median'), daysToOutcome?.median],
    [t('heading.longest'), daysToOutcome?.longest],
    [],
    ...[...report.warnings, t('overview.source')].map((line) => [line]),
  ];
  const tables = [...dueTables(report, t), ...Object.values(countTables(report, t)), ...circularTables(report, t)];
  return [
    [t('sheet.summary'), summary],
    ...tables.map(({ title, header, rows }): [string, Rows] => [title, [header, ...rows]]),
  ];
}

/** With `to`, it also writes a workbook or a page. */
export async function showStatus(job: Job<'status'>): Promise<Result<StatusReport>> {
  const { options, settings, register, t } = job;
  const filter = filterOf(options, settings.asOf, LISTED_STATUSES);
  const report = await (await register.store()).read(async (db) => {
    const status = await statusOfRegister(db, filter);
    const warnings = [...(await futureChanges(db, settings.asOf)), ...warningOn(status.gaps)];
    return { ...status, warnings: warnings.map((one) => t(one)) };
  });
  if (options.to === 'html') job.output().put(encodeUtf8(statusPage(report, t)));
  else if (options.to) await writeTables(sheetsOfStatus(report, t), options.to, job.output().put);
  return plain(report);
}
