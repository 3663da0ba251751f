import { useState } from 'react';
import type { Translate } from '../../../../messages/translate.ts';
import type { DigestReport, OwnNotice } from '../../../../report/digest/shapes.ts';
import { numbersOf } from '../../../../report/digest/tables.ts';
import { applyDigest, applying } from '../digest/applying.ts';
import { overtaken, type Question } from '../digest/setup.ts';
import { Problem } from '../remarks.tsx';
import { Button, Dialog, Scroller, useBench } from '../shared.tsx';
import { useStore } from '../store.ts';
import { Listing } from './parts.tsx';
import { useSigned, useWork } from './requests.ts';
import { readAgain, update, useDesk } from './store.ts';

const withMatch = ({ ours }: DigestReport, ...matches: OwnNotice['match'][]) =>
  ours.filter(({ match }) => matches.includes(match));

const unreadIn = ({ issues }: DigestReport) => issues.filter(({ readBefore }) => !readBefore);

function OwnRows({ rows }: { rows: readonly OwnNotice[] }) {
  const { t } = useBench();
  if (rows.length === 0) return null;
  return (
    <Scroller label={t('digest.ours')}>
      <Listing
        header={[
          t('heading.id'),
          t('heading.reference'),
          t('heading.action'),
          t('digest.outcome'),
          t('digest.register'),
        ]}
        rows={rows}
        cellsOf={({ id, reference, action, outcome, match, reason }) => [
          id,
          reference,
          action,
          t(`digest.outcome.${outcome ?? 'unknown'}`),
          [t(`digest.match.${match!}`), reason].filter(Boolean).join(' · '),
        ]}
      />
    </Scroller>
  );
}

interface Shown {
  readonly question: Question;
  readonly report: DigestReport;
}

function ApplyDialog({ question, report, onClose }: Shown & { onClose(): void }) {
  const { t } = useBench();
  const { run, isBusy, problem } = useWork();
  const isOvertaken = useStore(overtaken).report === report;
  const [due, left, unread] = [withMatch(report, 'due'), withMatch(report, 'doubtful', 'lacking'), unreadIn(report)];
  const apply = () => run(() => applyDigest(question, report, t).then(onClose));
  return (
    <Dialog
      title={t('ui.digest-apply-title', { numbers: numbersOf(report.issues), adm: report.adm })}
      onClose={onClose}
    >
      <p>{t('ui.digest-will-enter', { count: due.length })}</p>
      <OwnRows rows={due} />
      {left.length > 0 && <p>{t('ui.digest-will-leave', { count: left.length })}</p>}
      {unread.length > 0 && <p>{t('ui.digest-will-note', { numbers: numbersOf(unread) })}</p>}
      <Problem text={problem} />
      <div className="row end">
        {/* A change that is on its way cannot be called back. */}
        <Button onClick={onClose}>{t(isBusy || problem ? 'ui.close' : 'ui.cancel')}</Button>
        <Button kind="primary" disabled={isOvertaken} aria-disabled={isBusy} onClick={apply}>
          {t(isBusy ? 'ui.digest-applying' : 'ui.digest-confirm')}
        </Button>
      </div>
    </Dialog>
  );
}

/** Offers to apply a digest that was made against the register, or says why it does not. */
export function ApplyOffer({ isCurrent, ...shown }: Shown & { isCurrent: boolean }) {
  const { t } = useBench();
  const { role } = useSigned();
  const { isBusy } = useStore(applying);
  /** The dialog keeps the digest that it was opened on. */
  const [asking, setAsking] = useState<Shown>();
  const hasNews = withMatch(shown.report, 'due').length + unreadIn(shown.report).length > 0;
  if (!hasNews) return isCurrent && <span className="quiet">{t('ui.digest-nothing')}</span>;
  if (role !== 'examiner') return <span className="quiet">{t('ui.digest-examiners')}</span>;
  return (
    <>
      <Button disabled={!isCurrent} aria-disabled={isBusy} onClick={() => isBusy || setAsking(shown)}>
        {t(isBusy ? 'ui.digest-applying' : 'ui.digest-apply')}
      </Button>
      {asking && <ApplyDialog {...asking} onClose={() => setAsking(undefined)} />}
    </>
  );
}

function appliedText(report: DigestReport, t: Translate): string {
  const { adm, issues, applied } = report;
  const change = applied?.change;
  if (!change) return t('digest.applied', { change: 'none' });
  return t('ui.digest-applied', {
    numbers: numbersOf(issues),
    adm,
    change,
    count: withMatch(report, 'applied').length,
  });
}

/** What came of the last that was applied. */
export function Applied() {
  const { t, go, spot } = useBench();
  const { signed, writes } = useDesk();
  const { applied } = useStore(applying);
  const isRecent = applied && applied.writes === writes && applied.question.register!.token === signed?.token;
  const openLog = () => {
    update({ pane: 'log' });
    readAgain();
    go(spot, 'register');
  };
  return (
    <div role="status" className={isRecent ? 'remark digest-applied' : 'unseen'}>
      {isRecent && (
        <>
          <p>
            {appliedText(applied.report, t)}{' '}
            <Button kind="small" onClick={openLog}>
              {t('ui.digest-log')}
            </Button>
          </p>
          {applied.otherwise.length > 0 && <p>{t('ui.digest-otherwise')}</p>}
          <OwnRows rows={applied.otherwise} />
        </>
      )}
    </div>
  );
}
