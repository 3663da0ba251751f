import { type SubmitEvent, useState } from 'react';
import { formatDate, today } from '../../../../base/date.ts';
import type { Match, ReportedDecision } from '../../../../register/shapes.ts';
import { Problem } from '../remarks.tsx';
import { Button, Dialog, Input, Scroller, useBench } from '../shared.tsx';
import { DecisionList, decisionTotals } from './decisions.tsx';
import { Listing } from './parts.tsx';
import { useCall, useSigned, useWork } from './requests.ts';
import { canDo, type Verb } from './rights.ts';
import { currentDesk, update, writing } from './store.ts';

/** Decides the very notices that the user saw, as one change. If any has moved on since, nothing is decided. */
export function DecisionDialog({ verb, entries }: { verb: Verb; entries: readonly Match[] }) {
  const { t, say } = useBench();
  const call = useCall();
  const signed = useSigned();
  const { run, isBusy, problem } = useWork();
  const [provision, setProvision] = useState('');
  const [note, setNote] = useState('');
  const [asOf, setAsOf] = useState('');
  const [results, setResults] = useState<ReportedDecision[]>();
  const chosen = entries.filter((entry) => canDo(signed, verb, entry));
  const close = () => currentDesk().deciding?.entries === entries && update({ deciding: undefined });
  const decide = () =>
    run(async () => {
      const body = {
        ids: chosen.map(({ id }) => id),
        ...(verb !== 'expire' && { expect: chosen[0]!.status, note: note.trim() || undefined }),
        ...(verb === 'return' && { provision: provision.trim() }),
      };
      const decided = await writing(
        call<ReportedDecision[]>(verb, { asOf }, { body, ifUnsure: t('ui.unsure-change') }),
      );
      say(decisionTotals(decided, t));
      if (decided.some((one) => one.problem || one.warning)) setResults(decided);
      else close();
    });
  const onSubmit = (event: SubmitEvent) => {
    event.preventDefault();
    void decide();
  };
  // While nothing has been entered, a slip in the provision or the date can be put right here.
  const isDone = results?.some(({ status }) => status);
  return (
    <Dialog title={t(`ui.${verb}-count`, { count: chosen.length })} onClose={close} isWide>
      {verb === 'expire' && <p>{t('ui.expire-about')}</p>}
      {chosen.length < entries.length && (
        <p className="remark warning">{t('ui.decide-others', { count: entries.length - chosen.length })}</p>
      )}
      <Scroller label={t('sheet.entries')}>
        {results ? (
          <DecisionList decisions={results} />
        ) : (
          <Listing
            header={[t('column.id'), t('column.adm'), t('column.reference'), t('heading.action')]}
            rows={chosen}
            cellsOf={(one) => [one.id, one.t_adm, one.t_adm_ref_id, one.t_action]}
          />
        )}
      </Scroller>
      <Problem text={problem} />
      {!isDone && (
        // As a form, it is held back by a date that is half typed or in the future.
        <form className="actions" onSubmit={onSubmit}>
          {verb === 'return' && (
            <Input
              label={t('column.provision')}
              value={provision}
              onChange={setProvision}
              size={10}
              placeholder={t('ui.for-example', { example: '11.37' })}
            />
          )}
          {verb !== 'expire' && <Input label={t('ui.note')} value={note} onChange={setNote} />}
          {verb !== 'expire' && signed.role === 'examiner' && (
            <Input type="date" label={t('ui.decide-date')} max={formatDate(today())} value={asOf} onChange={setAsOf} />
          )}
          <span className="buttons">
            <Button onClick={close}>{t('ui.cancel')}</Button>
            <button type="submit" className="primary" disabled={isBusy || (verb === 'return' && !provision.trim())}>
              {t(`ui.${verb}-count`, { count: chosen.length })}
            </button>
          </span>
        </form>
      )}
    </Dialog>
  );
}
