import { useState } from 'react';
import type { Action } from '../../../../notice/vocabulary.ts';
import type { ExportReport } from '../../../../register/shapes.ts';
import { engine } from '../engine.ts';
import { fromBase64 } from '../register-api.ts';
import { Problem, Warnings } from '../remarks.tsx';
import { Button, Dialog, Scroller, saveFile, useBench } from '../shared.tsx';
import { useCall, useWork } from './requests.ts';
import { update } from './store.ts';

type Exported = ExportReport & { output: string };

const FORMS = ['txt', 'xlsx', 'csv', 'pdf', 'xml', 'json', 'geojson', 'kml'] as const;

/** Opens entries as a new document: as they are, or as the notices that change them. */
export function useOpening() {
  const { openDocument, say } = useBench();
  const call = useCall();
  return async (ids: readonly string[], name: string, action?: Exclude<Action, 'ADD'>) => {
    // JSON holds every notice, also one that was returned for what text cannot hold.
    const { output, losses } = await call<Exported>('export', { to: 'json' }, { body: { ids } });
    const text = await engine.textFromRegister(fromBase64(output), action);
    update({ opened: undefined, pane: 'document' });
    await openDocument({ name, text }, ids.length === 1 ? 'form' : 'table');
    if (losses.length > 0) say(...losses);
  };
}

export function ExportDialog({ ids, onClose }: { ids: readonly string[]; onClose(): void }) {
  const { t } = useBench();
  const call = useCall();
  const open = useOpening();
  const { run, isBusy, problem } = useWork();
  const [saved, setSaved] = useState<{ name: string; losses: string[] }>();
  const save = (to: string) =>
    run(async () => {
      setSaved(undefined);
      const { output, losses } = await call<Exported>('export', { to }, { body: { ids } });
      saveFile(`register.${to}`, fromBase64(output));
      setSaved({ name: `register.${to}`, losses });
    });
  return (
    <Dialog title={t('ui.export-title', { count: ids.length })} onClose={onClose}>
      <div className="choices">
        <Button disabled={isBusy} onClick={() => run(() => open(ids, 'register.txt'))}>
          {t('ui.export-open')}
        </Button>
        {FORMS.map((form) => (
          <Button key={form} disabled={isBusy} onClick={() => save(form)}>
            <strong>.{form}</strong> {t(`ui.form-${form}`)}
          </Button>
        ))}
      </div>
      <Problem text={problem} />
      <p role="status">{saved && t('ui.downloaded', { name: saved.name })}</p>
      {saved && saved.losses.length > 0 && (
        <Scroller label={t('ui.findings')}>
          <Warnings lines={saved.losses} />
        </Scroller>
      )}
    </Dialog>
  );
}
