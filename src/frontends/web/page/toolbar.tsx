import { useState } from 'react';
import type { Preferences } from '../worker/engine.ts';
import { Compare } from './compare.tsx';
import { Downloads, Fixes, NewNotice, Settings } from './dialogs.tsx';
import { engine } from './engine.ts';
import { LANGUAGE_NAMES } from './languages.ts';
import { Button, FileButton, Select, useBench } from './shared.tsx';

interface Props {
  readonly preferences: Preferences;
  readonly keeping: 'kept' | 'keeping' | 'not-kept';
  readonly isImporting: boolean;
  onConfigure(preferences: Preferences): void;
  onFile(file: File): void;
}

export function Toolbar({ preferences, keeping, isImporting, onConfigure, onFile }: Props) {
  const { t, overview } = useBench();
  const [dialog, setDialog] = useState<'new' | 'fix' | 'compare' | 'download' | 'settings'>();
  const onClose = () => setDialog(undefined);
  const hasDocument = overview.blocks > 0 && !isImporting;
  return (
    <header>
      <h1>fxmkit</h1>
      <p className="document">
        {hasDocument && (
          <>
            <strong>{overview.name}</strong> <span>{t(`ui.${keeping}`)}</span>
          </>
        )}
      </p>
      <FileButton label={t('ui.open')} onFile={onFile} />
      {hasDocument && <Button onClick={() => setDialog('new')}>{t('ui.new')}</Button>}
      <Button
        disabled={!overview.canUndo || isImporting}
        onClick={() => engine.step('undo')}
        aria-label={t('ui.undo')}
        title={`${t('ui.undo')} (Ctrl+Z)`}
      >
        ↶
      </Button>
      <Button
        disabled={!overview.canRedo || isImporting}
        onClick={() => engine.step('redo')}
        aria-label={t('ui.redo')}
        title={`${t('ui.redo')} (Ctrl+Y)`}
      >
        ↷
      </Button>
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
      {dialog === 'new' && <NewNotice onClose={onClose} />}
      {dialog === 'fix' && <Fixes onClose={onClose} />}
      {dialog === 'compare' && <Compare onClose={onClose} />}
      {dialog === 'download' && <Downloads onClose={onClose} />}
      {dialog === 'settings' && <Settings onClose={onClose} preferences={preferences} onConfigure={onConfigure} />}
    </header>
  );
}
