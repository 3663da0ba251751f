import { DIGEST_FORMS } from '../../../operations/forms.ts';
import type { Preferences } from '../worker/engine.ts';
import { Group, Optional } from './controls.tsx';
import { isComplete, needsServer, openIssues, showDigest, showIfReady } from './digest/run.ts';
import {
  currentQuestion,
  DIGEST,
  isSameQuestion,
  overtaken,
  type Question,
  setup,
  sortIssues,
} from './digest/setup.ts';
import { engine, hasRegister } from './engine.ts';
import { FramedReport, JobBar, JobDownloads } from './jobs/parts.tsx';
import { saveAdministration } from './preferences.ts';
import { Applied, ApplyOffer } from './register/apply-digest.tsx';
import { useDesk } from './register/store.ts';
import { SignIn } from './register-view.tsx';
import { Checkbox, Input, useAnswer, useBench } from './shared.tsx';
import { useStore } from './store.ts';
import { ChosenFiles } from './study/options.tsx';
import { TerrainPane } from './study/terrain-pane.tsx';
import { terrain } from './study/tiles.ts';

function DigestSetup({ now: { issues, options, preferences } }: { now: Question }) {
  const { t, act } = useBench();
  const { within, all } = useStore(setup);
  const { signed } = useDesk();
  const known = useAnswer(() => engine.administrations(), []) ?? [];
  const offered = known.filter(({ symbol }) => !signed?.adm || symbol === signed.adm);
  const choose = (files: File[]) =>
    act(async () => {
      const sorted = await sortIssues(files, true, t);
      // Whatever is given as an issue is read as one, so that the digest says what else it is.
      const chosen = files.map((file) => sorted.issues.find((one) => one.file === file) ?? { file, isSqlite: false });
      openIssues(chosen, preferences, t);
    });
  const chooseAdministration = (adm = '') => {
    saveAdministration(adm);
    setup.update({ adm });
  };
  return (
    <section className="study-setup" aria-label={t('ui.digest-setup')}>
      <Group label={t('ui.digest-issues')}>
        <ChosenFiles isMultiple label={t('ui.digest-add')} files={issues.map(({ file }) => file)} onChange={choose} />
      </Group>
      <Group label={t('ui.study-options')}>
        <Optional
          label={t('ui.digest-adm')}
          none="–"
          value={options.adm}
          choices={offered.map(({ symbol, name }) => [symbol, `${symbol} · ${name}`] as const)}
          onChange={chooseAdministration}
        />
        <Input
          label={t('ui.find-within')}
          value={within}
          placeholder="100"
          onChange={(next) => setup.update({ within: next })}
        />
        {signed && <Checkbox label={t('ui.digest-all')} value={all} onChange={(on) => setup.update({ all: on })} />}
      </Group>
      {signed && <TerrainPane />}
      {hasRegister && !signed && <SignIn about={t('ui.digest-sign-in')} onSigned={() => showIfReady(preferences, t)} />}
    </section>
  );
}

function DigestResult({ now }: { now: Question }) {
  const { t } = useBench();
  const { done, running, problem } = useStore(DIGEST);
  const moved = useStore(overtaken);
  const token = done?.question.register?.token;
  // What the register told is not left in sight for whoever comes next.
  if (!done || (token && token !== now.register?.token)) {
    const hint = now.issues.length === 0 ? 'ui.digest-about' : now.options.adm ? undefined : 'ui.digest-ask-adm';
    return hint && !running && !problem && <p className="quiet empty">{t(hint)}</p>;
  }
  const { question, details: report, html } = done;
  const isStale = moved.report === report || !isSameQuestion(question, now);
  const stem = ['digest', report.adm, ...report.issues.flatMap(({ number }) => number ?? [])].join('-');
  const offers = DIGEST_FORMS.map((form) => ({ form, label: t(`ui.save-${form}`), fileName: `${stem}.${form}` }));
  return (
    <>
      {isStale && (
        <p role="alert" className="remark warning">
          {t('ui.digest-stale')}
        </p>
      )}
      <div className="digest-actions">
        <JobDownloads job={DIGEST} offers={offers} disabled={isStale} />
        {token && <ApplyOffer question={question} report={report} isCurrent={!isStale && !running} />}
      </div>
      <FramedReport title={t('ui.view-digest')} html={html} isStale={isStale} />
    </>
  );
}

export function DigestView({ preferences }: { preferences: Preferences }) {
  const { t, say } = useBench();
  // The question is made of all three.
  useStore(setup);
  useStore(terrain);
  useDesk();
  const now = currentQuestion(preferences);
  const { adm } = now.options;
  const start = () => {
    say();
    void showDigest(now, t);
  };
  return (
    <div className="study digest">
      <DigestSetup now={now} />
      <section className="study-result" aria-label={t('ui.study-result')}>
        <JobBar
          job={DIGEST}
          label={adm ? t('ui.digest-run', { adm }) : t('ui.digest-run-blank')}
          onStart={isComplete(now) ? start : undefined}
        />
        {needsServer(now) && <p className="remark">{t('ui.digest-sqlite')}</p>}
        <Applied />
        <DigestResult now={now} />
      </section>
    </div>
  );
}
