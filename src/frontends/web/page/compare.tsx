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
  const plan = typeof answer === 'string' ? undefined : answer;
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
      {plan && (
        <>
          <p>
            <strong>{t('plan.totals', plan.totals)}</strong>{' '}
            {plan.totals.kept > 0 && t(plan.heldBack ? 'plan.held-back' : 'plan.kept', { count: plan.totals.kept })}
          </p>
          {plan.faulty > 0 && <p className="remark error">{t('ui.compare-faulty', { count: plan.faulty })}</p>}
          {plan.doubts.map((doubt) => (
            <p key={doubt} className="remark warning">
              {doubt}
            </p>
          ))}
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
