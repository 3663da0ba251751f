import { useState } from 'react';
import { differenceText } from '../../../../report/history.ts';
import type { PlanDetails, Report } from '../../../../report/shapes.ts';
import type { CompareOptions } from '../../worker/jobs.ts';
import { engine } from '../engine.ts';
import { PlanOptions } from '../plan-options.tsx';
import { fromBase64, type Query } from '../register-api.ts';
import { Problem } from '../remarks.tsx';
import { Button, Scroller, useBench } from '../shared.tsx';
import { FindingList, Listing, notCheckedText } from './parts.tsx';
import { headlinesOf } from './receipts-pane.tsx';
import { useAsked, useCall, useSigned, useWork } from './requests.ts';
import { currentDesk, type Receipt, update, useDesk, writing } from './store.ts';

type Planned = Report & Partial<PlanDetails> & { output?: string };

function Findings({ report: { files, notChecked } }: { report: Report }) {
  const { t } = useBench();
  return (
    <>
      {files.map(({ path, findings, notices, errors, warnings }) => (
        <div key={path}>
          <p>{t('report.totals', { notices, errors, warnings })}</p>
          <FindingList findings={findings} />
        </div>
      ))}
      {notChecked.length > 0 && <p className="quiet">{notCheckedText(notChecked, t)}</p>}
    </>
  );
}

function Plan({ plan }: { plan: Planned }) {
  const { totals, heldBack, changes = [], output } = plan;
  const { t, overview, openDocument } = useBench();
  const { run, problem } = useWork();
  if (!totals || !output)
    return (
      <>
        <Problem text={t('ui.compare-stopped')} />
        <Findings report={plan} />
      </>
    );
  const name = `${overview.name.replace(/\.[^.]*$/, '')}-plan.txt`;
  const open = () => run(async () => openDocument({ name, text: await engine.textFromRegister(fromBase64(output)) }));
  return (
    <>
      <div className="actions">
        <p className="grow">
          <strong>{t('plan.totals', totals)}</strong>{' '}
          {totals.kept > 0 && t(heldBack ? 'plan.held-back' : 'plan.kept', { count: totals.kept })}
        </p>
        <Button kind="primary" disabled={changes.length === 0} onClick={open}>
          {t('ui.compare-open')}
        </Button>
      </div>
      <Problem text={problem} />
      {overview.faulty > 0 && <p className="remark warning">{t('ui.compare-faulty', { count: overview.faulty })}</p>}
      <Findings report={plan} />
      <Listing
        header={[t('heading.action'), t('column.notice'), t('ui.plan-changes')]}
        rows={changes}
        cellsOf={({ action, label, differences }) => [
          action,
          label,
          differences.map((one) => <div key={one.item}>{differenceText(one)}</div>),
        ]}
      />
    </>
  );
}

const askFirst = (event: Event) => event.preventDefault();
const isPaneInSight = () => document.querySelector('.register .on-document') !== null;

function SubmitButton() {
  const { t, act, say, overview } = useBench();
  const call = useCall();
  const { isSubmitting } = useDesk();
  // The store holds the lock and the receipt, since the view may be left before the answer comes.
  const submit = async () => {
    if (currentDesk().isSubmitting) return;
    update({ isSubmitting: true, submitProblem: undefined });
    addEventListener('beforeunload', askFirst);
    try {
      const { name, revision, bytes } = await engine.fileToSend();
      if (name !== overview.name || revision !== overview.revision) throw new Error(t('ui.submit-changed'));
      const sending = { body: bytes, ifUnsure: t('ui.unsure-file', { name }) };
      const receipt = await writing(call<Receipt>('submissions', { name, maxFindings: '0' }, sending));
      const { receipts, pane } = currentDesk();
      if (!isPaneInSight()) say(...headlinesOf(receipt, t));
      update({ receipts: [receipt, ...receipts], pane: pane === 'document' ? 'receipts' : pane });
    } catch (error) {
      update({ submitProblem: { document: overview.name, text: (error as Error).message } });
      if (!isPaneInSight()) throw error;
    } finally {
      removeEventListener('beforeunload', askFirst);
      update({ isSubmitting: false });
    }
  };
  return (
    <Button kind="primary" disabled={isSubmitting} onClick={() => act(submit)}>
      {t('ui.submit', { count: overview.notices })}
    </Button>
  );
}

/** The server takes a list as up to 200 texts of 500 characters. */
const NUMBERS_IN_A_TEXT = 50;

function planQuery({ leavesOutFaulty, ...options }: CompareOptions, faulty: readonly string[]): Query {
  const setAside: string[] = [];
  for (let at = 0; leavesOutFaulty && at < faulty.length; at += NUMBERS_IN_A_TEXT)
    setAside.push(faulty.slice(at, at + NUMBERS_IN_A_TEXT).join());
  return { ...options, setAside, to: 'json' };
}

/** Mounted anew for each state of each document, so that no answer is ever shown for another. */
function OnDocument() {
  const { t, overview } = useBench();
  const { role } = useSigned();
  const [asked, setAsked] = useState<{ path: 'check' | 'plan' }>();
  const [options, setOptions] = useState<CompareOptions>({ suppressMissing: false, leavesOutFaulty: false });
  const { answer, problem, isWaiting } = useAsked(
    (call) =>
      asked &&
      engine.fileToSend().then(({ name, bytes, faulty }) => {
        const query = { name, maxFindings: '0', ...(asked.path === 'plan' && planQuery(options, faulty)) };
        return call<Planned>(asked.path, query, { body: bytes });
      }),
    [asked, options],
  );
  return (
    <>
      <div className="actions">
        <h2 className="grow">{overview.name}</h2>
        <span className="buttons">
          <Button onClick={() => setAsked({ path: 'check' })}>{t('ui.rehearse')}</Button>
          <Button onClick={() => setAsked({ path: 'plan' })}>{t('ui.plan-ahead')}</Button>
          {role !== 'reader' && <SubmitButton />}
        </span>
      </div>
      {!asked && overview.faulty > 0 && (
        <p className="remark error">{t('ui.submit-faulty', { count: overview.faulty })}</p>
      )}
      {!asked && <p className="quiet">{t('ui.document-about')}</p>}
      {asked?.path === 'plan' && <PlanOptions options={options} onChange={setOptions} />}
      <Problem text={problem} />
      {asked && isWaiting && <p className="quiet">{t('ui.asking')}</p>}
      {answer &&
        !isWaiting &&
        (asked?.path === 'plan' ? (
          <Plan plan={answer} />
        ) : (
          <>
            <h3>{t('decision.dry-run')}</h3>
            <Findings report={answer} />
          </>
        ))}
    </>
  );
}

export function DocumentPane() {
  const { t, overview } = useBench();
  const { submitProblem } = useDesk();
  return (
    <Scroller label={t('ui.pane-document')} kind="grow pane on-document">
      {submitProblem?.document === overview.name && <Problem text={submitProblem.text} />}
      {overview.notices === 0 ? (
        <p className="quiet">{t('ui.document-none')}</p>
      ) : (
        <OnDocument key={`${overview.revision} ${overview.name}`} />
      )}
    </Scroller>
  );
}
