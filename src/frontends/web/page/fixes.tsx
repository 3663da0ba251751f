import { useMemo, useState } from 'react';
import type { Heights } from '../worker/jobs.ts';
import { engine } from './engine.ts';
import { requireUnchanged } from './jobs/long-job.ts';
import { Problem, Warnings } from './remarks.tsx';
import { Button, Checkbox, Dialog, Scroller, Select, useAnswer, useBench } from './shared.tsx';
import { useStore } from './store.ts';
import { terrain } from './study/tiles.ts';

const HEIGHTS = ['kept', 'added', 'replaced'] as const satisfies Heights[];

export function Fixes({ onClose }: { onClose(): void }) {
  const { t, act, overview } = useBench();
  const [unsafe, setUnsafe] = useState(false);
  const [heights, setHeights] = useState<Heights>('kept');
  const { files } = useStore(terrain);
  const asked = useMemo(
    () => ({ unsafe, heights, tiles: heights === 'kept' ? [] : files.map(({ file }) => file), of: overview.opening }),
    [unsafe, heights, files, overview.opening],
  );
  const latest = useAnswer(
    () =>
      requireUnchanged(asked.tiles, t)
        .then(() => engine.previewFixes(asked))
        .then(
          (preview) => ({ asked, preview, problem: undefined }),
          (error: Error) => ({ asked, preview: undefined, problem: error.message }),
        ),
    [asked],
  );
  const { preview, problem } = latest ?? {};
  const apply = () => {
    onClose();
    void act(() => engine.applyFixes(preview!.id));
  };
  return (
    <Dialog title={t('ui.fix-title')} onClose={onClose} isWide>
      <p>{t('ui.fix-about')}</p>
      <Checkbox label={t('ui.fix-unsafe')} value={unsafe} onChange={setUnsafe} />
      {overview.hasEffectiveHeights &&
        (files.length > 0 ? (
          <Select
            label={t('ui.heights')}
            value={heights}
            choices={HEIGHTS.map((one) => [one, t(`ui.heights-${one}`)])}
            onChange={(value) => setHeights(value as Heights)}
          />
        ) : (
          <p className="quiet">{t('ui.heights-need-tiles')}</p>
        ))}
      <Problem text={problem} />
      {preview && preview.remarks.length > 0 && (
        <Scroller label={t('ui.terrain')} kind="terrain-remarks">
          <Warnings lines={preview.remarks} />
        </Scroller>
      )}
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
        <Button kind="primary" disabled={!preview?.made.length || latest?.asked !== asked} onClick={apply}>
          {t('ui.apply')}
        </Button>
      </div>
    </Dialog>
  );
}
