import { useEffect, useState } from 'react';
import type { Preview } from '../../worker/import/preview.ts';
import type { RowQuery } from '../../worker/import/rows.ts';
import { engine } from '../engine.ts';
import { useMap } from '../map-canvas.tsx';
import { MapPicture } from '../map-drawing.ts';
import { Button, Scroller, useAnswer, useBench } from '../shared.tsx';
import { nameOfEntry } from './mapping-panel.tsx';
import { Rows } from './rows.tsx';

function SmallMap({ id, preview }: { id: number; preview: Preview }) {
  const { t } = useBench();
  const scene = useAnswer(async () => new MapPicture(await engine.previewShapes(id)), [preview]);
  const { element, frame } = useMap(scene, -1);
  // A change of hemisphere moves the sites, and the map goes with them.
  useEffect(() => frame(), [scene]);
  const { unplaced = 0 } = scene?.shapes ?? {};
  return (
    <figure>
      <div className="map">{element}</div>
      {unplaced > 0 && <figcaption className="quiet">{t('ui.rows-unplaced', { count: unplaced })}</figcaption>}
    </figure>
  );
}

function goToEntry(name: string): void {
  const entry = document.querySelector(`.mapping [data-key="${name}"]`);
  entry?.closest('details')?.setAttribute('open', '');
  entry?.querySelector<HTMLElement>('select, input')?.focus();
}

/** What the mapping makes of the sheet: the verdict, the problems, the sites and the rows. */
export function Outcome({ id, preview, onTryAll }: { id: number; preview: Preview; onTryAll(): void }) {
  const { t } = useBench();
  const [query, setQuery] = useState<RowQuery>({ table: 0, only: 'all', page: 0 });
  const { refusal, open, missing, untried, account, problems, fine, notices } = preview;
  const isGood =
    fine === notices &&
    notices > 0 &&
    !refusal &&
    open.length === 0 &&
    !problems.some(({ severity }) => severity === 'error');
  return (
    <section className="outcome" aria-label={t('ui.preview')}>
      <div className="summary">
        <Scroller label={t('ui.findings')} kind="grow">
          <div className={`verdict ${isGood && !untried ? 'good' : ''}`} aria-live="polite">
            <h3 className={refusal && 'state-error'}>{refusal ?? t('ui.verdict', { fine, notices })}</h3>
            {untried && (
              <p>
                {t('ui.tried', untried)}{' '}
                <Button kind="small" onClick={onTryAll}>
                  {t('ui.try-all')}
                </Button>
              </p>
            )}
            {open.length > 0 && (
              <p>
                {t('ui.open-points', { count: open.length })}{' '}
                {open.map((name) => (
                  <Button key={name} kind="small" onClick={() => goToEntry(name)}>
                    {nameOfEntry(name, preview, t)}
                  </Button>
                ))}
              </p>
            )}
            {missing.length > 0 && <p>{t('ui.import-missing', { count: missing.length })}</p>}
            {account.length > 0 && (
              <details>
                <summary>{account[0]}</summary>
                {account.slice(1).map((line) => (
                  <div key={line}>{line}</div>
                ))}
              </details>
            )}
          </div>
          {problems.map(({ kind, severity, cell, message, count, table }) => (
            <p key={kind} className={`remark ${severity}`}>
              <strong>{cell}</strong> {message}{' '}
              {table >= 0 && count > 0 && (
                <Button kind="plain link" onClick={() => setQuery({ table, only: kind, page: 0 })}>
                  {t('ui.show-cases', { count })}
                </Button>
              )}
            </p>
          ))}
        </Scroller>
        <SmallMap id={id} preview={preview} />
      </div>
      <Rows id={id} preview={preview} query={query} onQuery={setQuery} />
    </section>
  );
}
