import { type ReactNode, useState } from 'react';
import type { ReportedFinding } from '../../../../check/reported-finding.ts';
import type { Translate } from '../../../../messages/translate.ts';
import type { Status } from '../../../../register/vocabulary.ts';
import { Button, useBench } from '../shared.tsx';
import type { Asked } from './requests.ts';
import { readAgain, update } from './store.ts';

/** Stands where an answer is missing: it is on its way, or did not come. */
export function Unanswered({ asked: { answer, problem, isWaiting } }: { asked: Asked<unknown> }) {
  const { t } = useBench();
  if (isWaiting && answer === undefined) return <p className="quiet asking">{t('ui.asking')}</p>;
  return (
    problem && (
      <p role="alert" className="remark error">
        {problem}{' '}
        <Button kind="small" onClick={readAgain}>
          {t('ui.ask-again')}
        </Button>
      </p>
    )
  );
}

export const notCheckedText = (lines: readonly string[], t: Translate): string =>
  `${t('report.not-checked')} ${lines.join(' · ')}`;

export const EntryLink = ({ id, children }: { id: string; children?: ReactNode }) => (
  <Button kind="plain link" onClick={() => update({ opened: id })}>
    {children ?? id}
  </Button>
);

const STATE_OF: Partial<Record<Status, string>> = { recorded: 'state-fine', returned: 'state-error' };

export function StatusName({ status }: { status: Status }) {
  return <span className={STATE_OF[status]}>{useBench().t(`status.${status}`)}</span>;
}

const SHOWN_AT_FIRST = 100;
/** A reference or a date would break at its hyphens. */
const LONGEST_UNBROKEN = 20;
const isUnbroken = (cell: ReactNode) => typeof cell === 'string' && cell.length <= LONGEST_UNBROKEN && /\d/.test(cell);

/** A table of any length. Its rows after the first hundred are a click away. */
export function Listing<Row>({
  header,
  rows,
  cellsOf,
}: {
  header: readonly string[];
  rows: readonly Row[];
  cellsOf(row: Row): readonly ReactNode[];
}) {
  const { t } = useBench();
  const [shown, setShown] = useState(SHOWN_AT_FIRST);
  if (rows.length === 0) return null;
  return (
    <div>
      <table className="listing">
        <thead>
          <tr>
            {header.map((name) => (
              <th key={name}>{name}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {[...rows.slice(0, shown).entries()].map(([number, row]) => (
            <tr key={number}>
              {[...cellsOf(row).entries()].map(([column, cell]) => (
                <td key={column} className={isUnbroken(cell) ? 'unbroken' : undefined}>
                  {cell}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {rows.length > shown && (
        <Button kind="small" onClick={() => setShown(shown * 5)}>
          {t('ui.rows-more', { count: rows.length - shown })}
        </Button>
      )}
    </div>
  );
}

export const subjectOf = ({ reference, notice }: ReportedFinding, t: Translate): string =>
  reference ?? (notice ? t('report.notice', { notice }) : '');

export function FindingList({ findings }: { findings: readonly ReportedFinding[] }) {
  const { t } = useBench();
  return (
    <Listing
      header={[t('column.notice'), t('ui.findings')]}
      rows={findings}
      cellsOf={(one) => [
        subjectOf(one, t),
        <>
          <span className={`state-${one.severity}`}>{t(`severity.${one.severity}`)}</span> · {one.message}
        </>,
      ]}
    />
  );
}
