import { useState, useSyncExternalStore } from 'react';
import type { Preferences } from '../worker/engine.ts';
import { Compare } from './compare.tsx';
import { Downloads, NewNotice } from './dialogs.tsx';
import { DocumentsDialog } from './document-list.tsx';
import { documents } from './documents.ts';
import { Fixes } from './fixes.tsx';
import { LANGUAGE_NAMES } from './languages.ts';
import { Settings } from './settings.tsx';
import { Button, FileButton, Select, useBench } from './shared.tsx';

interface Props {
  readonly preferences: Preferences;
  readonly isImporting: boolean;
  onConfigure(preferences: Preferences): void;
  onFile(file: File): void;
  /** Leads back to an import that is out of sight. */
  onImport?(): void;
  /** Absent while the document is out of sight. */
  onStep?(direction: 'undo' | 'redo'): void;
}

export function Toolbar({ preferences, isImporting, onConfigure, onFile, onImport, onStep }: Props) {
  const { t, act, overview } = useBench();
  const keeping = useSyncExternalStore(documents.subscribe, documents.keeping);
  const isElsewhere = keeping === 'changed-elsewhere' || keeping === 'deleted-elsewhere';
  const [dialog, setDialog] = useState<'new' | 'fix' | 'compare' | 'download' | 'settings' | 'documents'>();
  const onClose = () => setDialog(undefined);
  const hasDocument = overview.name !== '' && !isImporting;
  return (
    <>
      <header>
        <h1>fxmkit</h1>
        <p className="document">
          {hasDocument && (
            <>
              <strong>{overview.name}</strong> {!isElsewhere && <span>{t(`ui.${keeping}`)}</span>}
            </>
          )}
        </p>
        <FileButton label={t('ui.open')} onFile={onFile} />
        {onImport && <Button onClick={onImport}>{t('ui.back-to-import')}</Button>}
        {!isImporting && <Button onClick={() => setDialog('documents')}>{t('ui.documents')}</Button>}
        {hasDocument && <Button onClick={() => setDialog('new')}>{t('ui.new')}</Button>}
        {!isImporting && (
          <>
            <Button
              disabled={!overview.canUndo || !onStep}
              repeats
              onClick={() => onStep?.('undo')}
              aria-label={t('ui.undo')}
              title={`${t('ui.undo')} (Ctrl+Z)`}
            >
              ↶
            </Button>
            <Button
              disabled={!overview.canRedo || !onStep}
              repeats
              onClick={() => onStep?.('redo')}
              aria-label={t('ui.redo')}
              title={`${t('ui.redo')} (Ctrl+Y)`}
            >
              ↷
            </Button>
          </>
        )}
        {hasDocument && (
          <>
            <Button onClick={() => setDialog('fix')}>
              {t('ui.fix')}
              {overview.fixable > 0 && <span className="badge">{overview.fixable}</span>}
            </Button>
            <Button onClick={() => setDialog('compare')}>{t('ui.compare')}</Button>
            <Button kind="primary" onClick={() => setDialog('download')}>
              {t('ui.download')}
            </Button>
          </>
        )}
        <Button onClick={() => setDialog('settings')}>{t('ui.settings')}</Button>
        <Select
          hidesLabel
          label={t('ui.language')}
          value={preferences.language}
          choices={Object.entries(LANGUAGE_NAMES)}
          onChange={(language) => onConfigure({ ...preferences, language })}
        />
        {dialog === 'documents' && <DocumentsDialog onClose={onClose} />}
        {dialog === 'new' && <NewNotice onClose={onClose} />}
        {dialog === 'fix' && <Fixes onClose={onClose} />}
        {dialog === 'compare' && <Compare onClose={onClose} />}
        {dialog === 'download' && <Downloads onClose={onClose} />}
        {dialog === 'settings' && <Settings onClose={onClose} preferences={preferences} onConfigure={onConfigure} />}
      </header>
      {hasDocument && isElsewhere && (
        <p role="alert" className="elsewhere">
          {t(`ui.${keeping}`)}
          {keeping === 'changed-elsewhere' && (
            <Button kind="small" onClick={() => act(() => documents.reopen(documents.current!.id))}>
              {t('ui.show-newer')}
            </Button>
          )}
        </p>
      )}
    </>
  );
}
