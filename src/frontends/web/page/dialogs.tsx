import { useState } from 'react';
import { NOTICE_TYPES } from '../../../notice/types.ts';
import { ACTIONS, type Action } from '../../../notice/vocabulary.ts';
import type { Preferences } from '../worker/engine.ts';
import { engine } from './engine.ts';
import { Button, Checkbox, Dialog, Input, Scroller, Select, saveFile, useAnswer, useBench } from './shared.tsx';

interface Closing {
  onClose(): void;
}

export function NewNotice({ onClose }: Closing) {
  const { t, act, go } = useBench();
  const [action, setAction] = useState<Action>('ADD');
  const add = (type: (typeof NOTICE_TYPES)[number]) => {
    onClose();
    void act(async () => go({ block: await engine.addNotice(type, action) }, 'form'));
  };
  return (
    <Dialog title={t('ui.new')} onClose={onClose}>
      <Select
        label={t('summary.action')}
        value={action}
        choices={ACTIONS}
        onChange={(value) => setAction(value as Action)}
      />
      <div className="choices">
        {NOTICE_TYPES.map((type) => (
          <Button key={type} onClick={() => add(type)}>
            <strong>{type}</strong> {t(`type.${type}`)}
          </Button>
        ))}
      </div>
    </Dialog>
  );
}

export function Fixes({ onClose }: Closing) {
  const { t, act } = useBench();
  const [unsafe, setUnsafe] = useState(false);
  const preview = useAnswer(async () => ({ unsafe, ...(await engine.previewFixes(unsafe)) }), [unsafe]);
  const apply = () => {
    onClose();
    void act(() => engine.applyFixes());
  };
  return (
    <Dialog title={t('ui.fix-title')} onClose={onClose} isWide>
      <p>{t('ui.fix-about')}</p>
      <Checkbox label={t('ui.fix-unsafe')} value={unsafe} onChange={setUnsafe} />
      {preview?.made.length === 0 && <p className="quiet">{t('fixed.none')}</p>}
      <ul>
        {preview?.made.map(([kind, count]) => (
          <li key={kind}>
            {count} × {t(`fix.${kind}`)}
          </li>
        ))}
      </ul>
      {preview && preview.diff.length > 0 && (
        <Scroller label={t('ui.fix-title')} kind="diff">
          {[...preview.diff.entries()].map(([number, line]) => (
            <div key={number} className={{ '-': 'gone', '+': 'come', '@': 'quiet' }[line.charAt(0)]}>
              {line}
            </div>
          ))}
          {preview.isCut && '…'}
        </Scroller>
      )}
      <div className="row end">
        <Button onClick={onClose}>{t('ui.cancel')}</Button>
        <Button kind="primary" disabled={!preview?.made.length || preview.unsafe !== unsafe} onClick={apply}>
          {t('ui.apply')}
        </Button>
      </div>
    </Dialog>
  );
}

const FORMS = ['txt', 'zip', 'xlsx', 'pdf', 'html', 'xml', 'json', 'csv', 'geojson', 'kml'] as const;

export function Downloads({ onClose }: Closing) {
  const { t, act, say, overview } = useBench();
  const download = (form: (typeof FORMS)[number]) => {
    onClose();
    void act(async () => {
      const { name, blob, notes } = await engine.download(form);
      saveFile(name, blob);
      say(t('ui.downloaded', { name }), ...notes);
    });
  };
  return (
    <Dialog title={t('ui.download')} onClose={onClose}>
      {overview.totals.error > 0 && (
        <p className="remark error">{t('ui.download-errors', { count: overview.totals.error })}</p>
      )}
      <div className="choices">
        {FORMS.map((form) => (
          <Button key={form} disabled={form === 'zip' && overview.totals.error > 0} onClick={() => download(form)}>
            <strong>.{form}</strong> {t(`ui.form-${form}`)}
          </Button>
        ))}
      </div>
    </Dialog>
  );
}

export function Settings({
  onClose,
  preferences,
  onConfigure,
}: Closing & { preferences: Preferences; onConfigure(preferences: Preferences): void }) {
  const { t, act } = useBench();
  const [draft, setDraft] = useState(preferences);
  const [isWiping, setWiping] = useState(false);
  const closing = (work: () => unknown) => () => {
    onClose();
    work();
  };
  return (
    <Dialog title={t('ui.settings')} onClose={onClose}>
      <div className="row">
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
      </div>
      <div className="row end">
        <Button kind="primary" onClick={closing(() => onConfigure(draft))}>
          {t('ui.apply')}
        </Button>
      </div>
      <h3>{t('ui.saved-work')}</h3>
      <p>{t('ui.saved-about')}</p>
      {isWiping ? (
        <Button kind="danger" onClick={closing(() => act(() => engine.wipe()))}>
          {t('ui.wipe-sure')}
        </Button>
      ) : (
        <Button onClick={() => setWiping(true)}>{t('ui.wipe')}</Button>
      )}
    </Dialog>
  );
}
