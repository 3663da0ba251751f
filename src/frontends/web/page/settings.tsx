import { useState } from 'react';
import type { Preferences } from '../worker/engine.ts';
import { documents } from './documents.ts';
import { keepsNothing, savedTheme, setTheme } from './preferences.ts';
import { Button, Checkbox, Dialog, Input, Select, useBench } from './shared.tsx';
import { MODIFIER } from './short-keys.ts';

interface Props {
  readonly preferences: Preferences;
  onConfigure(preferences: Preferences): void;
  onClose(): void;
}

export function Settings({ preferences, onConfigure, onClose }: Props) {
  const { t, act } = useBench();
  const [draft, setDraft] = useState({ ...preferences, theme: savedTheme(), keepsNothing: keepsNothing() });
  const [isWiping, setWiping] = useState(false);
  const apply = () => {
    const { language, edition, asOf } = draft;
    onClose();
    setTheme(draft.theme);
    onConfigure({ language, edition, asOf });
    if (draft.keepsNothing !== keepsNothing()) void act(() => documents.setKeepsNothing(draft.keepsNothing));
  };
  const wipe = () => {
    onClose();
    void act(() => documents.wipe());
  };
  return (
    <Dialog title={t('ui.settings')} onClose={onClose}>
      <div className="settings">
        <Select
          label={t('ui.edition')}
          value={draft.edition}
          choices={[['', t('ui.edition-each')], ['current', t('ui.edition-current')], '1999']}
          onChange={(edition) => setDraft({ ...draft, edition })}
        />
        <Input
          type="date"
          label={t('ui.as-of')}
          value={draft.asOf ?? ''}
          onChange={(asOf) => setDraft({ ...draft, asOf })}
        />
        <Select
          label={t('ui.theme')}
          value={draft.theme}
          choices={[
            ['', t('ui.theme-system')],
            ['light', t('ui.theme-light')],
            ['dark', t('ui.theme-dark')],
          ]}
          onChange={(theme) => setDraft({ ...draft, theme })}
        />
      </div>
      <h3>{t('ui.saved-work')}</h3>
      <p>{t('ui.saved-about')}</p>
      <Checkbox
        label={t('ui.keep-nothing')}
        value={draft.keepsNothing}
        onChange={(isOn) => setDraft({ ...draft, keepsNothing: isOn })}
      />
      {draft.keepsNothing && <p className="remark warning">{t('ui.keep-nothing-about')}</p>}
      <h3>{t('ui.short-keys')}</h3>
      <p>{t('ui.short-keys-about', { key: MODIFIER })}</p>
      <div className="row">
        {isWiping ? (
          <Button kind="danger" onClick={wipe}>
            {t('ui.wipe-sure')}
          </Button>
        ) : (
          <Button onClick={() => setWiping(true)}>{t('ui.wipe')}</Button>
        )}
        <span className="grow" />
        <Button kind="primary" onClick={apply}>
          {t('ui.apply')}
        </Button>
      </div>
    </Dialog>
  );
}
