import { useState } from 'react';
import { NOTICE_TYPES } from '../../../notice/types.ts';
import { ACTIONS, type Action } from '../../../notice/vocabulary.ts';
import { engine } from './engine.ts';
import { Button, Checkbox, Dialog, Select, saveFile, useBench } from './shared.tsx';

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
