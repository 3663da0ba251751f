import { type KeyboardEvent, useCallback, useEffect, useMemo, useState, useSyncExternalStore } from 'react';
import type { Translate } from '../../../messages/translate.ts';
import type { Preferences } from '../worker/engine.ts';
import type { DocumentPlace, Overview } from '../worker/overview.ts';
import { currentRevision, engine, hasRegister, onRevision } from './engine.ts';
import { Findings } from './findings.tsx';
import { FormView } from './form-view.tsx';
import { ImportView, type SheetToImport } from './import-view.tsx';
import { configure } from './languages.ts';
import { MapView } from './map-view.tsx';
import { RegisterView } from './register-view.tsx';
import { savePreferences, saveWork, wipeWork } from './saved-work.ts';
import { type Bench, BenchContext, Button, Dialog, useAnswer, useBench, VIEWS, type View } from './shared.tsx';
import { TableView } from './table-view.tsx';
import { TextView } from './text-view.tsx';
import { Toolbar } from './toolbar.tsx';
import { Welcome } from './welcome.tsx';

function Tabs({ view, onView }: { view: View; onView(view: View): void }) {
  const { t } = useBench();
  const views = VIEWS.filter((one) => hasRegister || one !== 'register');
  const onKeyDown = ({ key, currentTarget }: KeyboardEvent) => {
    const next =
      (views.indexOf(view) + (key === 'ArrowRight' ? 1 : key === 'ArrowLeft' ? views.length - 1 : 0)) % views.length;
    if (views[next] === view) return;
    onView(views[next]!);
    (currentTarget.children[next] as HTMLElement).focus();
  };
  return (
    <div role="tablist" aria-label={t('ui.views')} onKeyDown={onKeyDown}>
      {views.map((one) => (
        <button
          key={one}
          id={`tab-${one}`}
          type="button"
          role="tab"
          aria-selected={one === view}
          tabIndex={one === view ? 0 : -1}
          onClick={() => onView(one)}
        >
          {t(`ui.view-${one}`)}
        </button>
      ))}
    </div>
  );
}

/** Keeps the document in the browser after each change. */
function useKeeping({ revision, blocks }: Overview): 'kept' | 'keeping' | 'not-kept' {
  const [kept, setKept] = useState({ revision, isKept: true });
  useEffect(() => {
    const keep = async () => (blocks === 0 ? wipeWork() : saveWork(await engine.snapshot()));
    const timer = setTimeout(
      () =>
        keep().then(
          () => setKept({ revision, isKept: true }),
          () => setKept({ revision, isKept: false }),
        ),
      blocks > 2000 ? 1500 : 0,
    );
    return () => clearTimeout(timer);
  }, [revision, blocks]);
  const state = !kept.isKept ? 'not-kept' : kept.revision === revision ? 'kept' : 'keeping';
  useEffect(() => {
    window.onbeforeunload = (event) => {
      if ((state !== 'kept' && blocks > 0) || document.querySelector('[data-typing], .ag-cell-inline-editing'))
        event.preventDefault();
    };
  }, [state, blocks]);
  return state;
}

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
  const keeping = useKeeping(overview);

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
    async ({ name, text }, next = 'table') => {
      await engine.load(name, text);
      go({ block: -1 }, next);
    },
    [go],
  );
  const open = useCallback(
    (file: File, member?: string) =>
      act(async () => {
        const { name } = await engine.overview();
        const opened = await engine.open(file, member);
        if (opened.kind === 'text' && name) say(t('ui.replaced', { name }));
        setArchive(opened.kind === 'members' ? { file, names: opened.names } : undefined);
        setSheet(opened.kind === 'sheet' ? { ...opened, opening: Date.now() } : undefined);
        if (opened.kind === 'text') await openDocument(opened);
      }),
    [act, openDocument, say, t],
  );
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
      else void open(file);
    };
    document.onkeydown = (event) => {
      const key = event.ctrlKey || event.metaKey ? event.key.toLowerCase() : '';
      // A field that is being typed in has an undo of its own.
      if (
        (key !== 'z' && key !== 'y') ||
        (event.target as Element).closest('[data-typing], dialog, .ag-cell-inline-editing, .control input')
      )
        return;
      event.preventDefault();
      if (!sheet) void engine.step(key === 'y' || event.shiftKey ? 'redo' : 'undo');
    };
  }, [t, open, say, sheet]);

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
        onFile={open}
        keeping={keeping}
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
              <TableView key={t.language + overview.name} isShown={view === 'table'} />
              {view === 'form' && <FormView />}
              {view === 'text' && <TextView key={t.language} />}
              {view === 'map' && <MapView />}
              {hasRegister && <RegisterView isShown={view === 'register'} />}
            </div>
          </div>
        </main>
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
