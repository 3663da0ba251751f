import { withoutDates } from '../../../../base/table-cell.ts';
import type { StatusReport } from '../../../../register/shapes.ts';
import {
  circularTables,
  countTables,
  dueTables,
  type StatusTable,
  statusSummary,
  statusTitle,
} from '../../../../report/status.ts';
import { fromBase64 } from '../register-api.ts';
import { Problem, Warnings } from '../remarks.tsx';
import { Button, Scroller, saveFile, useBench } from '../shared.tsx';
import { EntryLink, Listing, Unanswered } from './parts.tsx';
import { useAsked, useCall, useSigned, useWork } from './requests.ts';

/** `hasIds`: its first column is of the register's ids. */
function Section({ table: { title, header, rows }, hasIds }: { table: StatusTable; hasIds?: boolean }) {
  if (rows.length === 0) return null;
  return (
    <Scroller label={title}>
      <h3>{title}</h3>
      <Listing
        header={header}
        rows={rows}
        cellsOf={(row) => {
          const [first, ...rest] = withoutDates(row);
          return [hasIds ? <EntryLink key="id" id={String(first)} /> : first, ...rest];
        }}
      />
    </Scroller>
  );
}

export function StatusPane() {
  const { t } = useBench();
  const call = useCall();
  const query = { adm: useSigned().adm ?? undefined };
  const asked = useAsked((ask) => ask<StatusReport>('status', query), []);
  const report = asked.answer;
  const saving = useWork();
  const save = (to: 'xlsx' | 'html') =>
    saving.run(async () => {
      const { output, asOf } = await call<StatusReport & { output: string }>('status', { ...query, to });
      saveFile(`status-${asOf}.${to}`, fromBase64(output));
    });
  return (
    <Scroller label={t('ui.pane-status')} kind="grow pane">
      <Unanswered asked={asked} />
      <Problem text={saving.problem} />
      {report && (
        <>
          <div className="actions">
            <h2 className="grow">{statusTitle(report, t)}</h2>
            <Button onClick={() => save('xlsx')}>{t('ui.status-workbook')}</Button>
            <Button onClick={() => save('html')}>{t('ui.status-charts')}</Button>
          </div>
          <p>{statusSummary(report, t).join(' ')}</p>
          <Warnings lines={report.warnings} />
          {dueTables(report, t).map((table) => (
            <Section key={table.title} table={table} hasIds />
          ))}
          {circularTables(report, t).map((table) => (
            <Section key={table.title} table={table} />
          ))}
          <div className="counts">
            {Object.values(countTables(report, t)).map((table) => (
              <Section key={table.title} table={table} />
            ))}
          </div>
          <p className="quiet">{t('overview.source')}</p>
        </>
      )}
    </Scroller>
  );
}
