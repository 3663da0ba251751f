import { type DragEvent, useState } from 'react';
import type { ReportedDecision } from '../../../../register/shapes.ts';
import { DATE_ORDERS } from '../../../../sheets/mapping-choices.ts';
import type { RegisterCall } from '../register-api.ts';
import { Problem } from '../remarks.tsx';
import { Button, FileButton, Input, Scroller, Select, useBench } from '../shared.tsx';
import { DecisionList, decisionTotals, isRefused } from './decisions.tsx';
import { Unanswered } from './parts.tsx';
import { useAsked, useCall, useWork } from './requests.ts';
import { currentDesk, update, useDesk, writing } from './store.ts';

function Preview({ file }: { file: File }) {
  const { t, say } = useBench();
  const call = useCall();
  const [dates, setDates] = useState('');
  const [sheet, setSheet] = useState('');
  const [looks, setLooks] = useState(0);
  const { run, isBusy, problem } = useWork();
  const query = { name: file.name, dates, sheet: sheet.trim() };
  const rehearse = (ask: RegisterCall) =>
    ask<ReportedDecision[]>('outcomes', { ...query, dryRun: true }, { body: file });
  const preview = useAsked(rehearse, [file, dates, sheet, looks]);
  const shown = preview.isWaiting ? undefined : preview.answer;
  const enter = () =>
    run(async () => {
      // A row names a reference, which may have come to mean a later notice since the preview.
      if (JSON.stringify(await rehearse(call)) !== JSON.stringify(shown)) {
        setLooks(looks + 1);
        throw new Error(t('ui.outcomes-changed'));
      }
      const sending = { body: file, ifUnsure: t('ui.unsure-file', { name: file.name }) };
      const decisions = await writing(call<ReportedDecision[]>('outcomes', query, sending));
      say(decisionTotals(decisions, t));
      update({ entered: decisions, ...(currentDesk().outcomeSheet === file && { outcomeSheet: undefined }) });
    });
  return (
    <>
      <div className="actions">
        <h2 className="grow">{file.name}</h2>
        <Input label={t('ui.outcomes-sheet')} value={sheet} onChange={setSheet} size={10} />
        <Select
          label={t('ui.outcomes-dates')}
          value={dates}
          onChange={setDates}
          choices={[['', '–'], ...DATE_ORDERS.map((order) => [order, t(`ui.outcomes-${order}`)] as const)]}
        />
        <Button kind="primary" disabled={isBusy || !shown || shown.every(isRefused)} onClick={enter}>
          {t('ui.outcomes-enter')}
        </Button>
      </div>
      <Problem text={problem} />
      <Unanswered asked={preview} />
      {shown && (
        <>
          <h3>{t('ui.outcomes-preview', { totals: decisionTotals(shown, t) })}</h3>
          <DecisionList decisions={shown} />
        </>
      )}
    </>
  );
}

export function OutcomesPane() {
  const { t, act, withoutTiles, withoutIssues } = useBench();
  const { outcomeSheet, entered } = useDesk();
  // A copy, so that what is entered is what was previewed, even if the file is saved again meanwhile.
  const choose = (file: File) =>
    act(async () => {
      if ((await withoutIssues([file])).length === 0) return;
      update({ entered: undefined, outcomeSheet: new File([await file.arrayBuffer()], file.name) });
    });
  // Anywhere else, a dropped sheet is taken for one of stations.
  const onDrop = (event: DragEvent) => {
    const [file, ...others] = event.dataTransfer.files;
    if (!file || others.length > 0) return;
    event.preventDefault();
    event.stopPropagation();
    void withoutTiles([file]).then(([sheet]) => sheet && choose(sheet));
  };
  return (
    <Scroller label={t('ui.pane-outcomes')} kind="grow pane" onDrop={onDrop}>
      <div className="actions">
        <p className="grow quiet">{t('ui.outcomes-about')}</p>
        <FileButton label={t('ui.outcomes-choose')} onFile={choose} />
      </div>
      {outcomeSheet && <Preview key={outcomeSheet.lastModified} file={outcomeSheet} />}
      {entered && (
        <>
          <h3>{t('ui.outcomes-entered', { totals: decisionTotals(entered, t) })}</h3>
          <DecisionList decisions={entered} />
        </>
      )}
    </Scroller>
  );
}
