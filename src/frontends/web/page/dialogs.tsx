import { useState } from 'react';
import { NOTICE_TYPES } from '../../../notice/types.ts';
import { ACTIONS, type Action } from '../../../notice/vocabulary.ts';
import { engine } from './engine.ts';
import { Button, Checkbox, Dialog, Scroller, Select, saveFile, useAnswer, useBench } from './shared.tsx';

interface Closing {
  onClose(): void;
}

export function NewNotice({ onClose }: Closing) {
  const { t, act, go, overview, openDocument } = useBench();
  const [action, setAction] = useState<Action>('ADD');
  const add = (type: (typeof NOTICE_TYPES)[number]) => {
    onClose();
    void act(async () => {
      if (overview.name === '') await openDocument({ name: 'notices.txt', text: '' });
      go({ block: await engine.addNotice(type, action) }, 'form');
    });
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
  const [leavesOut, setLeavesOut] = useState(false);
  const download = (form: (typeof FORMS)[number]) => {
    onClose();
    void act(async () => {
      const { name, blob, notes } = await engine.download(form, leavesOut);
      saveFile(name, blob);
      say(t('ui.downloaded', { name }), ...notes);
    });
  };
  return (
    <Dialog title={t('ui.download')} onClose={onClose}>
      {overview.totals.error > 0 && (
        <p className="remark error">{t('ui.download-errors', { count: overview.totals.error })}</p>
      )}
      {overview.faulty > 0 && (
        <Checkbox label={t('ui.leave-out', { count: overview.faulty })} value={leavesOut} onChange={setLeavesOut} />
      )}
      <div className="choices">
        {FORMS.map((form) => (
          <Button
            key={form}
            disabled={form === 'zip' && overview.totals.error > 0 && !leavesOut}
            onClick={() => download(form)}
          >
            <strong>.{form}</strong> {t(`ui.form-${form}`)}
          </Button>
        ))}
      </div>
    </Dialog>
  );
}
