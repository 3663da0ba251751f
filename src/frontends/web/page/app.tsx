import { useCallback, useEffect, useMemo, useRef, useState, useSyncExternalStore } from 'react';
import type { Translate } from '../../../messages/translate.ts';
import type { Preferences } from '../worker/engine.ts';
import type { DocumentPlace, Overview } from '../worker/overview.ts';
import { applying } from './digest/applying.ts';
import { openIssues } from './digest/run.ts';
import { DIGEST, forgetDigest, sortIssues } from './digest/setup.ts';
import { DigestView } from './digest-view.tsx';
import { documents } from './documents.ts';
import { currentRevision, engine, hasRegister, onRevision } from './engine.ts';
import { Findings } from './findings.tsx';
import { FormView } from './form-view.tsx';
import { type SheetToImport, useImport } from './import/session.ts';
import { ImportView, loadMapping } from './import-view.tsx';
import { configure } from './languages.ts';
import { MapView } from './map-view.tsx';
import { savePreferences } from './preferences.ts';
import { RegisterView } from './register-view.tsx';
import { type Bench, BenchContext, Button, Dialog, useAnswer, type View } from './shared.tsx';
import { shortKeyOf } from './short-keys.ts';
import { forgetStudies, isStudying } from './study/setup.ts';
import { addTiles, filesDropped, sortFiles } from './study/tiles.ts';
import { StudyView } from './study-view.tsx';
import { TableView } from './table-view.tsx';
import { OFFERED_VIEWS, Tabs } from './tabs.tsx';
import { TextView } from './text-view.tsx';
import { Toolbar } from './toolbar.tsx';
import { Welcome } from './welcome.tsx';

interface Notes {
  readonly lines: string[];
  readonly isError: boolean;
}

export function App({ initial, words, first }: { initial: Preferences; words: Translate; first: Overview }) {
  const [{ preferences, t }, setConfigured] = useState({ preferences: initial, t: words });
  const revision = useSyncExternalStore(onRevision, currentRevision);
  const overview = useAnswer(() => engine.overview(), [revision]) ?? first;
  const [view, setView] = useState<View>('table');
  const [chosen, setChosen] = useState<DocumentPlace>({ block: -1 });
  const [notes, setNotes] = useState<Notes>();
  const [running, setRunning] = useState(0);
  const importing = useImport();
  const sheet = importing.state?.isShown ? importing.state : undefined;
  const [archive, setArchive] = useState<{ file: File; names: string[] }>();
  /** Set while the user is asked to give up a mapping: for the next spreadsheet, or for none. */
  const [leaving, setLeaving] = useState<{ next?: SheetToImport }>();

  /** Of two things that were asked for at once, neither hides what became of the other. */
  const addNotes = useCallback(
    ({ lines, isError }: Notes) =>
      setNotes((shown) => ({
        lines: [...(shown?.lines ?? []), ...lines],
        isError: isError || Boolean(shown?.isError),
      })),
    [],
  );
  const act = useCallback<Bench['act']>(
    async (work) => {
      setNotes(undefined);
      setRunning((count) => count + 1);
      try {
        return await work();
      } catch (error) {
        addNotes({ lines: [(error as Error).message], isError: true });
        return undefined;
      } finally {
        setRunning((count) => count - 1);
      }
    },
    [addNotes],
  );
  const takeTiles = useCallback<Bench['takeTiles']>(
    async (files) => act(async () => addNotes(await addTiles(files, t))),
    [act, addNotes, t],
  );
  const withoutTiles = useCallback<Bench['withoutTiles']>(
    async (files) => {
      const { tiles, others } = await sortFiles(files);
      if (tiles.length > 0) void takeTiles(tiles);
      return others;
    },
    [takeTiles],
  );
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
      importing.show(false);
      go({ block: -1 }, next);
    },
    [go, importing.show],
  );
  const expectsIssues = view === 'digest' && !sheet;
  const withoutIssues = useCallback<Bench['withoutIssues']>(
    async (files) => {
      const { issues, others } = await sortIssues(files, expectsIssues, t);
      if (issues.length === 0) return others;
      openIssues(issues, preferences, t);
      importing.show(false);
      setView('digest');
      return others;
    },
    [expectsIssues, preferences, t, importing.show],
  );
  const leaveImport = (next?: SheetToImport) => (importing.isUnsaved ? setLeaving({ next }) : importing.begin(next));
  const open = async (file: File, member?: string) => {
    if (sheet && /\.ya?ml$/i.test(file.name)) return loadMapping(importing, file);
    const opened = await engine.open(file, member);
    setArchive(opened.kind === 'members' ? { file, names: opened.names } : undefined);
    if (opened.kind === 'sheet') latest.current(opened);
    if (opened.kind === 'text') await openDocument(opened);
  };
  const take = async (files: readonly File[]) => {
    const [file] = await withoutIssues(files);
    // Beside issues, even one other file would hide their digest.
    if (file && files.length > 1) addNotes({ lines: [t('ui.one-file')], isError: false });
    else if (file) await open(file);
  };
  const onFile = (file: File) => act(() => take([file]));
  // The mapping may be edited while a large file is being read.
  const latest = useRef(leaveImport);
  latest.current = leaveImport;
  const stay = () => {
    if (leaving?.next) void engine.endImport(leaving.next.id);
    setLeaving(undefined);
  };
  const showsDocument = !sheet && view !== 'register' && view !== 'study' && view !== 'digest';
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
    document.documentElement.dir = t.direction;
    document.ondragover = (event) => event.preventDefault();
    document.ondrop = (event) => {
      const { dataTransfer } = event;
      if (!dataTransfer?.files.length) return;
      event.preventDefault();
      void act(async () => take(await withoutTiles(await filesDropped(dataTransfer, t))));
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
      const isWorking = isStudying() || DIGEST.current().running || applying.current().isBusy;
      if (importing.isUnsaved || documents.hasUnkeptWork || isWorking) event.preventDefault();
    };
    documents.onWipe = () => {
      importing.begin();
      forgetStudies();
      forgetDigest();
    };
    documents.onCopy = (name, copy) => say(t('ui.kept-as-copy', { name, copy }));
  });

  const isChosen = chosen.block >= 0 && chosen.block < overview.blocks;
  const spot = useMemo(
    () => (isChosen ? chosen : { block: Math.max(0, overview.firstNotice) }),
    [isChosen, chosen, overview.firstNotice],
  );
  const bench = useMemo(
    () => ({ t, overview, spot, go, act, say, openDocument, takeTiles, withoutTiles, withoutIssues }),
    [t, overview, spot, go, act, say, openDocument, takeTiles, withoutTiles, withoutIssues],
  );
  const isEmpty = overview.name === '' && view !== 'register' && view !== 'digest';
  return (
    <BenchContext value={bench}>
      <Toolbar
        preferences={preferences}
        onConfigure={onConfigure}
        onFile={onFile}
        onStep={showsDocument ? step : undefined}
        isImporting={sheet !== undefined}
        onImport={importing.state && !sheet ? () => importing.show(true) : undefined}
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
        <ImportView key={sheet.id} session={importing} state={sheet} onCancel={() => leaveImport()} />
      ) : isEmpty ? (
        <Welcome onFile={onFile} />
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
              {view === 'study' && <StudyView preferences={preferences} />}
              {view === 'digest' && <DigestView preferences={preferences} />}
              {hasRegister && <RegisterView isShown={view === 'register'} />}
            </div>
          </div>
        </main>
      )}
      {leaving && (
        <Dialog title={t('ui.leave-import')} onClose={stay}>
          <p>{t('ui.leave-import-about', { name: importing.state?.name })}</p>
          <div className="row end">
            <Button onClick={() => [stay(), importing.show(true)]}>{t('ui.back-to-import')}</Button>
            <Button kind="danger" onClick={() => [importing.begin(leaving.next), setLeaving(undefined)]}>
              {t('ui.drop-mapping')}
            </Button>
          </div>
        </Dialog>
      )}
      {archive && (
        <Dialog title={t('ui.choose-member')} onClose={() => setArchive(undefined)}>
          <div className="choices">
            {archive.names.map((name) => (
              <Button key={name} onClick={() => act(() => open(archive.file, name))}>
                {name}
              </Button>
            ))}
          </div>
        </Dialog>
      )}
    </BenchContext>
  );
}
