import { useState } from 'react';
import { differenceText } from '../../../report/history.ts';
import { engine } from './engine.ts';
import { Button, Checkbox, Dialog, FileButton, Scroller, useAnswer, useBench } from './shared.tsx';

export function Compare({ onClose }: { onClose(): void }) {
  const { t, act, go } = useBench();
  const [file, setFile] = useState<File>();
  const [suppress, setSuppress] = useState(false);
  const answer = useAnswer(
    () => file && engine.compare(file, suppress).catch((error: Error) => error.message),
    [file, suppress],
  );
  const { made: plan, remarks = [], faulty = 0 } = typeof answer === 'object' ? answer : {};
  const openPlan = () => {
    onClose();
    go({ block: -1 }, 'table');
    void act(() => engine.load('plan.txt', plan!.text));
  };
  return (
    <Dialog title={t('ui.compare-title')} onClose={onClose} isWide>
      <p>{t('ui.compare-about')}</p>
      <div className="row">
        <FileButton label={t('ui.compare-choose')} onFile={setFile} />
        <span>{file?.name}</span>
        <Checkbox label={t('ui.compare-suppress')} value={suppress} onChange={setSuppress} />
      </div>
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
      {[...remarks.entries()].map(([number, { severity, message }]) => (
        <p key={number} className={`remark ${severity}`}>
          {message}
        </p>
      ))}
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
