import { groupBy } from '../../../../base/lists.ts';
import type { Translate } from '../../../../messages/translate.ts';
import type { ReportedDecision } from '../../../../register/shapes.ts';
import { useBench } from '../shared.tsx';
import { Listing, StatusName } from './parts.tsx';

export const isRefused = ({ problem, isRepeat }: ReportedDecision) => Boolean(problem) && !isRepeat;

/** How many got each status, how many were entered before, and how many were refused. */
export function decisionTotals(decisions: readonly ReportedDecision[], t: Translate): string {
  const nameOf = ({ status, isRepeat }: ReportedDecision) =>
    status ? t(`status.${status}`) : t(isRepeat ? 'ui.decided-before' : 'ui.decided-not');
  const totals = [...groupBy(decisions, nameOf)].map(([name, { length }]) => t('ui.tally', { name, count: length }));
  return totals.join(' · ') || t('decision.none');
}

const urgencyOf = (one: ReportedDecision) => (isRefused(one) ? 0 : one.warning ? 1 : one.status ? 2 : 3);

/** What needs a look comes first. */
export function DecisionList({ decisions }: { decisions: readonly ReportedDecision[] }) {
  const { t } = useBench();
  const hasCells = decisions.some(({ cell }) => cell);
  return (
    <Listing
      header={[...(hasCells ? [t('ui.outcomes-cell')] : []), t('column.notice'), t('review.outcome')]}
      rows={decisions.toSorted((a, b) => urgencyOf(a) - urgencyOf(b))}
      cellsOf={(one) => [
        ...(hasCells ? [one.cell] : []),
        [one.id, one.reference ?? (one.given === one.id ? '' : one.given), one.action].filter(Boolean).join(' · '),
        <>
          {one.status && <StatusName status={one.status} />}
          {one.problem && <span className={isRefused(one) ? 'state-error' : 'quiet'}>{one.problem}</span>}
          {one.warning && <div className="state-warning">{one.warning}</div>}
        </>,
      ]}
    />
  );
}
