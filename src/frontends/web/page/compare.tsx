import { useState } from 'react';
import { differenceText } from '../../../report/history.ts';
import type { CompareOptions } from '../worker/jobs.ts';
import { engine } from './engine.ts';
import { PlanOptions } from './plan-options.tsx';
import { Button, Dialog, FileButton, Scroller, useAnswer, useBench } from './shared.tsx';

export function Compare({ onClose }: { onClose(): void }) {
  const { t, act, openDocument } = useBench();
  const [asked, setAsked] = useState<CompareOptions & { file?: File }>({
    suppressMissing: false,
    leavesOutFaulty: false,
  });
  const { file, ...options } = asked;
  const latest = useAnswer(
    async () => ({
      asked,
      answer: file && (await engine.compare(file, options).catch((error: Error) => error.message)),
    }),
    [asked],
  );
  // The plan for other options is not shown, and so cannot be opened.
  const answer = latest?.asked === asked ? latest.answer : undefined;
  const { made: plan, remarks = [], faulty = 0 } = typeof answer === 'object' ? answer : {};
  const openPlan = () => {
    onClose();
    void act(() => openDocument(plan!.document));
  };
  return (
    <Dialog title={t('ui.compare-title')} onClose={onClose} isWide>
      <p>{t('ui.compare-about')}</p>
      <div className="row">
        <FileButton label={t('ui.compare-choose')} onFile={(chosen) => setAsked({ ...asked, file: chosen })} />
        <span>{file?.name}</span>
      </div>
      <PlanOptions options={options} onChange={(next) => setAsked({ ...next, file })} />
      {file && answer === undefined && <p className="quiet">{t('ui.comparing')}</p>}
      {typeof answer === 'string' && (
        <p role="alert" className="remark error">
          {answer}
        </p>
      )}
      {typeof answer === 'object' && !plan && (
        <p role="alert" className="remark error">
          {t('ui.compare-stopped')}
        </p>
      )}
      {remarks.length > 0 && (
        <Scroller label={t('ui.findings')}>
          {[...remarks.entries()].map(([number, { severity, message }]) => (
            <p key={number} className={`remark ${severity}`}>
              {message}
            </p>
          ))}
        </Scroller>
      )}
      {plan && (
        <>
          <p>
            <strong>{t('plan.totals', plan.totals)}</strong>{' '}
            {plan.totals.kept > 0 && t(plan.heldBack ? 'plan.held-back' : 'plan.kept', { count: plan.totals.kept })}
          </p>
          {faulty > 0 && <p className="remark error">{t('ui.compare-faulty', { count: faulty })}</p>}
          {plan.count > 0 && (
            <Scroller label={t('ui.compare-title')}>
              <table>
                <tbody>
                  {[...plan.changes.entries()].map(([number, { action, label, differences }]) => (
                    <tr key={number}>
                      <th scope="row">{action}</th>
                      <td>{label}</td>
                      <td className="code">
                        {differences.map((one) => (
                          <div key={one.item}>{differenceText(one)}</div>
                        ))}
                      </td>
                    </tr>
                  ))}
                </tbody>
              </table>
              {plan.count > plan.changes.length && '…'}
            </Scroller>
          )}
        </>
      )}
      <div className="row end">
        <Button onClick={onClose}>{t('ui.close')}</Button>
        <Button kind="primary" disabled={!plan?.count} onClick={openPlan}>
          {t('ui.compare-open')}
        </Button>
      </div>
    </Dialog>
  );
}
