import { useCallback, useEffect, useMemo, useState, useSyncExternalStore } from 'react';
import type { Translate } from '../../../messages/translate.ts';
import type { Preferences } from '../worker/engine.ts';
import type { DocumentPlace, Overview } from '../worker/overview.ts';
import { documents } from './documents.ts';
import { currentRevision, engine, hasRegister, onRevision } from './engine.ts';
import { Findings } from './findings.tsx';
import { FormView } from './form-view.tsx';
import { ImportView, type SheetToImport } from './import-view.tsx';
import { configure } from './languages.ts';
import { MapView } from './map-view.tsx';
import { savePreferences } from './preferences.ts';
import { RegisterView } from './register-view.tsx';
import { type Bench, BenchContext, Button, Dialog, useAnswer, type View } from './shared.tsx';
import { shortKeyOf } from './short-keys.ts';
import { TableView } from './table-view.tsx';
import { OFFERED_VIEWS, Tabs } from './tabs.tsx';
import { TextView } from './text-view.tsx';
import { Toolbar } from './toolbar.tsx';
import { Welcome } from './welcome.tsx';

export function App({ initial, words, first }: { initial: Preferences; words: Translate; first: Overview }) {
  const [{ preferences, t }, setConfigured] = useState({ preferences: initial, t: words });
  const revision = useSyncExternalStore(onRevision, currentRevision);
  const overview = useAnswer(() => engine.overview(), [revision]) ?? first;
  const [view, setView] = useState<View>('table');
  const [chosen, setChosen] = useState<DocumentPlace>({ block: -1 });
  const [notes, setNotes] = useState<{ lines: string[]; isError: boolean }>();
  const [running, setRunning] = useState(0);
  const [sheet, setSheet] = useState<SheetToImport & { opening: number }>();
  const [archive, setArchive] = useState<{ file: File; names: string[] }>();
  /** A file that waits for the user to give up the import in progress. */
  const [waiting, setWaiting] = useState<File>();

  const act = useCallback<Bench['act']>(async (work) => {
    setNotes(undefined);
    setRunning((count) => count + 1);
    try {
      return await work();
    } catch (error) {
      setNotes({ lines: [(error as Error).message], isError: true });
      return undefined;
    } finally {
      setRunning((count) => count - 1);
    }
  }, []);
  const go = useCallback<Bench['go']>((spot, next) => {
    setChosen(spot);
    if (next) setView(next);
  }, []);
  const say = useCallback<Bench['say']>(
    (...lines) => setNotes(lines.length > 0 ? { lines, isError: false } : undefined),
    [],
  );
  const openDocument = useCallback<Bench['openDocument']>(
    async (made, next = 'table') => {
      await documents.open(made);
      go({ block: -1 }, next);
    },
    [go],
  );
  const open = useCallback(
    (file: File, member?: string) =>
      act(async () => {
        const opened = await engine.open(file, member);
        setArchive(opened.kind === 'members' ? { file, names: opened.names } : undefined);
        setSheet(opened.kind === 'sheet' ? { ...opened, opening: Date.now() } : undefined);
        if (opened.kind === 'text') await openDocument(opened);
      }),
    [act, openDocument],
  );
  const onFile = sheet ? setWaiting : open;
  const showsDocument = !sheet && view !== 'register';
  const step = (direction: 'undo' | 'redo') =>
    act(async () => {
      const taken = await engine.step(direction);
      if (!taken) return;
      say(taken.note);
      if (view === 'form' && taken.block !== undefined && taken.block >= overview.firstNotice)
        go({ block: taken.block });
    });
  const onConfigure = (next: Preferences) =>
    act(async () => {
      setConfigured({ preferences: next, t: await configure(next) });
      savePreferences(next);
    });

  useEffect(() => {
    document.documentElement.lang = t.language;
    document.ondragover = (event) => event.preventDefault();
    document.ondrop = (event) => {
      const [file, ...others] = event.dataTransfer?.files ?? [];
      if (!file) return;
      event.preventDefault();
      if (others.length > 0) say(t('ui.one-file'));
      else void onFile(file);
    };
    document.onkeydown = (event) => {
      const key = sheet ? undefined : shortKeyOf(event);
      if (key === undefined) return;
      event.preventDefault();
      if (key === 'findings') document.querySelector<HTMLElement>('aside summary')?.focus();
      else if (typeof key === 'string') showsDocument && step(key);
      else if (OFFERED_VIEWS[key]) {
        // The field that loses the focus hands over what was typed in it.
        document.getElementById(`tab-${OFFERED_VIEWS[key]}`)?.focus();
        setView(OFFERED_VIEWS[key]);
      }
    };
    window.onbeforeunload = (event) => {
      if (sheet || documents.hasUnkeptWork) event.preventDefault();
    };
    documents.onCopy = (name, copy) => say(t('ui.kept-as-copy', { name, copy }));
  });

  const isChosen = chosen.block >= 0 && chosen.block < overview.blocks;
  const spot = useMemo(
    () => (isChosen ? chosen : { block: Math.max(0, overview.firstNotice) }),
    [isChosen, chosen, overview.firstNotice],
  );
  const bench = useMemo(
    () => ({ t, overview, spot, go, act, say, openDocument }),
    [t, overview, spot, go, act, say, openDocument],
  );
  const isEmpty = overview.name === '' && view !== 'register';
  return (
    <BenchContext value={bench}>
      <Toolbar
        preferences={preferences}
        onConfigure={onConfigure}
        onFile={onFile}
        onStep={showsDocument ? step : undefined}
        isImporting={sheet !== undefined}
      />
      <div className={running > 0 ? 'progress running' : 'progress'} />
      <div role="status" className={notes ? `notes ${notes.isError ? 'error' : ''}` : 'unseen'}>
        {notes && (
          <>
            <div>
              {[...new Set(notes.lines)].slice(0, 6).map((line) => (
                <p key={line}>{line}</p>
              ))}
              {notes.lines.length > 6 && <p>… {notes.lines.length - 6}</p>}
            </div>
            <Button kind="plain" onClick={() => say()} aria-label={t('ui.close')}>
              ×
            </Button>
          </>
        )}
      </div>
      {sheet ? (
        <ImportView key={sheet.opening} sheet={sheet} onClose={() => setSheet(undefined)} />
      ) : isEmpty ? (
        <Welcome onFile={open} />
      ) : (
        <main className="bench">
          {overview.blocks > 0 && <Findings view={view} />}
          <div className="views">
            <Tabs view={view} onView={setView} />
            <div role="tabpanel" aria-labelledby={`tab-${view}`}>
              <TableView key={t.language + overview.opening} isShown={view === 'table'} />
              {view === 'form' && <FormView key={overview.opening} />}
              {view === 'text' && <TextView key={t.language + overview.opening} />}
              {view === 'map' && <MapView key={overview.opening} />}
              {hasRegister && <RegisterView isShown={view === 'register'} />}
            </div>
          </div>
        </main>
      )}
      {waiting && (
        <Dialog title={t('ui.leave-import')} onClose={() => setWaiting(undefined)}>
          <p>{t('ui.leave-import-about', { name: waiting.name })}</p>
          <div className="row end">
            <Button onClick={() => setWaiting(undefined)}>{t('ui.cancel')}</Button>
            <Button
              kind="primary"
              onClick={() => {
                setWaiting(undefined);
                void open(waiting);
              }}
            >
              {t('ui.open')}
            </Button>
          </div>
        </Dialog>
      )}
      {archive && (
        <Dialog title={t('ui.choose-member')} onClose={() => setArchive(undefined)}>
          <div className="choices">
            {archive.names.map((name) => (
              <Button key={name} onClick={() => open(archive.file, name)}>
                {name}
              </Button>
            ))}
          </div>
        </Dialog>
      )}
    </BenchContext>
  );
}
