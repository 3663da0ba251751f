import { useEffect, useState } from 'react';
import type { Preview } from '../worker/import/preview.ts';
import { engine } from './engine.ts';
import { MappingPanel } from './import/mapping-panel.tsx';
import { Outcome } from './import/outcome.tsx';
import type { ImportSession, ImportState } from './import/session.ts';
import { Button, FileButton, saveFile, useBench } from './shared.tsx';

/** A pause in typing, in milliseconds, after which the mapping is tried. */
const PAUSE = 150;

export const loadMapping = async (session: ImportSession, file: File): Promise<void> =>
  session.replace({ mapping: await engine.readMapping(file), guesses: new Map() }, true);

/** The latest trial of the mapping, and whether it is of the mapping as it now stands. */
function usePreview(session: ImportSession, { id, mapping, round, tries }: ImportState, triesAll: boolean) {
  const { t } = useBench();
  const [tried, setTried] = useState<{ preview: Preview; round: number; mapping: unknown; triesAll: boolean }>();
  const [failure, setFailure] = useState<string>();
  useEffect(() => {
    let isLatest = true;
    const ask = async () => {
      const preview = await engine.preview(id, mapping, triesAll);
      if (!isLatest) return;
      setFailure(undefined);
      setTried({ preview, round, mapping, triesAll });
      if (preview.hasNewNames) session.respell(mapping, preview.mapping);
    };
    const timer = setTimeout(() => ask().catch((error) => isLatest && setFailure(error.message)), PAUSE);
    return () => {
      isLatest = false;
      clearTimeout(timer);
    };
  }, [id, mapping, round, tries, triesAll, t]);
  return { ...tried, failure, isStale: tried?.mapping !== mapping || tried.triesAll !== triesAll };
}

export function ImportView({
  session,
  state,
  onCancel,
}: {
  session: ImportSession;
  state: ImportState;
  onCancel(): void;
}) {
  const { t, act, say, openDocument } = useBench();
  const { id, name, mapping } = state;
  const [triesAll, setTriesAll] = useState(false);
  const [isMaking, setMaking] = useState(false);
  const { preview, round, failure, isStale } = usePreview(session, state, triesAll);
  const stem = name.replace(/\.[^.]*$/, '');
  const save = async () => {
    saveFile(`${stem}.yaml`, await engine.writeMapping(id, mapping));
    session.markSaved(mapping);
  };
  const review = async () => saveFile(`${stem}-review.xlsx`, (await engine.review(id, mapping)) as BlobPart);
  const finish = async () => {
    setMaking(true);
    const { document, account } = await engine.finishImport(id, mapping).finally(() => setMaking(false));
    await openDocument(document);
    say(...account);
  };
  // Notices are made only of a mapping whose result is on the screen.
  const isReady =
    preview && !isStale && !isMaking && preview.notices > 0 && !preview.refusal && preview.open.length === 0;
  return (
    <main className="import" aria-busy={isStale && !failure}>
      <div className="row bar">
        <h2 className="grow">{t('ui.import', { name })}</h2>
        <Button repeats disabled={state.past.length === 0} onClick={session.undo}>
          {t('ui.undo')}
        </Button>
        <FileButton label={t('ui.load-mapping')} onFile={(file) => act(() => loadMapping(session, file))} />
        <Button onClick={() => act(save)}>{t('ui.save-mapping')}</Button>
        <Button disabled={!isReady} onClick={() => act(review)}>
          {t('ui.review')}
        </Button>
        <Button onClick={onCancel}>{t('ui.cancel')}</Button>
        <Button kind="primary" disabled={!isReady} onClick={() => act(finish)}>
          {t('ui.make-notices')}
        </Button>
      </div>
      {failure && (
        <p role="alert" className="remark error">
          {failure}
        </p>
      )}
      {preview && (
        <div className="panes">
          <MappingPanel key={round} session={session} state={state} preview={preview} />
          <Outcome id={id} preview={preview} onTryAll={() => setTriesAll(true)} />
        </div>
      )}
    </main>
  );
}
