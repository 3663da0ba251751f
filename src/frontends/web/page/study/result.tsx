import { useEffect, useState } from 'react';
import { STUDY_FORMS } from '../../../../operations/forms.ts';
import { requireUnchanged } from '../jobs/long-job.ts';
import { FramedReport, JobDownloads } from '../jobs/parts.tsx';
import { useBench } from '../shared.tsx';
import { useStore } from '../store.ts';
import { changesBetween, filesOf, type Question, STUDIES } from './setup.ts';

const TILES_NAMED = 40;

/** Tells of a file that a result rests on and that has changed on disk. It looks when the user comes back to the page. */
function useChangeOnDisk(question: Question | undefined): string | undefined {
  const { t } = useBench();
  const [found, setFound] = useState<{ question: Question; text: string }>();
  useEffect(() => {
    if (!question) return;
    const look = () =>
      void requireUnchanged(filesOf(question), t).catch(({ message }: Error) => setFound({ question, text: message }));
    look();
    addEventListener('focus', look);
    return () => removeEventListener('focus', look);
  }, [question, t]);
  return found?.question === question ? found?.text : undefined;
}

/** The last result, if it is the open document's. `isSettled` is false while `now` may lag behind an edit. */
export function StudyResult({ now, isSettled }: { now: Question; isSettled: boolean }) {
  const { t, overview } = useBench();
  const { kind } = now;
  const job = STUDIES[kind];
  const { done } = useStore(job);
  const onDisk = useChangeOnDisk(done?.question);
  if (!done || done.question.documentId !== now.documentId)
    return <p className="quiet empty">{t(`ui.study-about-${kind}`)}</p>;

  const changes = changesBetween(done.question, now);
  const isOutdated = changes.length > 0 || onDisk !== undefined;
  const isStale = isOutdated || !isSettled;
  const { missingTiles, hasRequests } = done.details;
  const stem = overview.name.replace(/^.*[\\/]|\.[^.]*$/g, '');
  const offers = [
    ...STUDY_FORMS.map((form) => ({
      form,
      label: t(`ui.save-${form}`),
      fileName: `${stem}-${kind === 'coordinate' ? 'coordination' : kind}.${form}`,
    })),
    ...(hasRequests ? [{ form: 'requests', label: t('ui.save-requests'), fileName: `${stem}-requests.zip` }] : []),
  ];
  const changed = new Intl.ListFormat(t.locale).format(changes.map((part) => t(`ui.changed-${part}`)));
  const tiles = missingTiles.slice(0, TILES_NAMED).join(', ') + (missingTiles.length > TILES_NAMED ? '…' : '');
  const time = new Date(done.startedAt).toLocaleString(t.locale, { dateStyle: 'medium', timeStyle: 'short' });
  return (
    <>
      {isOutdated && (
        <p role="alert" className="remark warning">
          <strong>{t('ui.study-stale')}</strong> {changes.length > 0 ? t('ui.study-changed', { changed }) : onDisk}
        </p>
      )}
      {!isStale && missingTiles.length > 0 && (
        <p className="remark">{t('ui.study-tiles', { count: missingTiles.length, tiles })}</p>
      )}
      {!isStale && now.against && 'token' in now.against && (
        <p className="remark">{t('ui.study-register-then', { time })}</p>
      )}
      <JobDownloads job={job} offers={offers} disabled={isStale} />
      <FramedReport
        title={t(kind === 'coordinate' ? 'coordination.title' : 'interference.title')}
        html={done.html}
        isStale={isStale}
      />
    </>
  );
}
