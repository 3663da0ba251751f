import { useState } from 'react';
import type { LoggedChange, UndoReport } from '../../../../register/shapes.ts';
import { changeLines } from '../../../../report/history.ts';
import { Problem } from '../remarks.tsx';
import { Button, Dialog, Input, Scroller, useBench } from '../shared.tsx';
import { Listing, StatusName, Unanswered } from './parts.tsx';
import { useAsked, useCall, useSigned, useWork } from './requests.ts';
import { writing } from './store.ts';

const PAGE = 50;

function UndoDialog({ change: { id, kind }, onClose }: { change: LoggedChange; onClose(): void }) {
  const { t, say } = useBench();
  const call = useCall();
  const [reason, setReason] = useState('');
  const [names, setNames] = useState('');
  const { run, isBusy, problem } = useWork();
  const named = names.split(',').flatMap((name) => name.trim() || []);
  const asked = { change: id, only: named.length > 0 ? named : undefined };
  // A rehearsal needs a reason too, and stores none.
  const preview = useAsked(
    (ask) => ask<UndoReport>('undo', { dryRun: true }, { body: { ...asked, reason: '-' } }),
    [names],
  );
  const undo = () =>
    run(async () => {
      const sending = { body: { ...asked, reason: reason.trim() }, ifUnsure: t('ui.unsure-change') };
      const { change, notices } = await writing(call<UndoReport>('undo', {}, sending));
      say(t('undo.done', { undoes: id, kind: t(`log.${kind}`), count: notices.length, change }));
      onClose();
    });
  return (
    <Dialog title={`${t('ui.undo-change', { id })} (${t(`log.${kind}`)})`} onClose={onClose} isWide>
      <p>{t('ui.undo-about')}</p>
      <div className="actions">
        <Input label={t('ui.undo-reason')} value={reason} onChange={setReason} size={34} />
        <Input
          label={t('ui.undo-only')}
          value={names}
          onChange={setNames}
          placeholder={t('ui.for-example', { example: 'MW-0103, n12' })}
        />
      </div>
      {preview.answer && (
        <Scroller label={t('sheet.entries')}>
          <Listing
            header={[t('column.id'), t('column.reference'), t('heading.action'), t('ui.undo-from'), t('ui.undo-to')]}
            rows={preview.answer.notices}
            cellsOf={(one) => [
              one.id,
              one.reference,
              one.action,
              <StatusName key="from" status={one.from} />,
              <StatusName key="to" status={one.status} />,
            ]}
          />
        </Scroller>
      )}
      <Problem text={problem ?? preview.problem} />
      <div className="actions">
        <span className="grow" />
        <Button onClick={onClose}>{t('ui.cancel')}</Button>
        <Button
          kind="danger"
          disabled={isBusy || preview.isWaiting || !preview.answer || !reason.trim()}
          onClick={undo}
        >
          {t('ui.undo-change', { id })}
        </Button>
      </div>
    </Dialog>
  );
}

export function LogPane() {
  const { t } = useBench();
  const { role } = useSigned();
  const [limit, setLimit] = useState(PAGE);
  const [undoing, setUndoing] = useState<LoggedChange>();
  const asked = useAsked((call) => call<LoggedChange[]>('log', { limit: limit + 1 }), [limit]);
  const log = asked.answer;
  return (
    <Scroller label={t('ui.pane-log')} kind="grow pane">
      <Unanswered asked={asked} />
      {log?.length === 0 && <p className="quiet">{t('log.empty')}</p>}
      <ol className="log">
        {log?.slice(0, limit).map((change) => {
          const [heading, ...details] = changeLines(change, t);
          return (
            <li key={change.id} className="actions">
              <div className="grow">
                <strong>{heading}</strong>
                {details.map((line) => (
                  <div key={line}>{line}</div>
                ))}
              </div>
              {role === 'examiner' &&
                change.kind !== 'undo' &&
                (change.undone < change.notices || change.issues?.some(({ isRemembered }) => isRemembered)) && (
                  <Button onClick={() => setUndoing(change)}>{t('ui.undo-change', { id: change.id })}</Button>
                )}
            </li>
          );
        })}
      </ol>
      {log && log.length > limit && <Button onClick={() => setLimit(limit * 2)}>{t('ui.log-earlier')}</Button>}
      {undoing && <UndoDialog change={undoing} onClose={() => setUndoing(undefined)} />}
    </Scroller>
  );
}
