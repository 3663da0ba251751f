import { engine } from './engine.ts';
import { useMap } from './map-canvas.tsx';
import { MapPicture } from './map-drawing.ts';
import { Button, useAnswer, useBench } from './shared.tsx';

export function MapView() {
  const { t, overview, spot, go } = useBench();
  const scene = useAnswer(async () => new MapPicture(await engine.shapes()), [overview.revision]);
  const chosen = useAnswer(() => engine.form(spot.block), [spot.block, overview.revision]);
  const { element, zoom, frame } = useMap(scene, spot.block, (block) => go({ block }));
  const { misplaced = [], unplaced = 0 } = scene?.shapes ?? {};
  return (
    <>
      <div className="row bar">
        <Button repeats onClick={() => zoom(2)} aria-label={t('ui.zoom-in')}>
          +
        </Button>
        <Button repeats onClick={() => zoom(0.5)} aria-label={t('ui.zoom-out')}>
          −
        </Button>
        <Button onClick={() => frame()}>{t('ui.all-notices')}</Button>
        <span className="grow" />
        {chosen?.isNotice && (
          <>
            <Button kind="chosen" onClick={() => frame(spot.block)}>
              {chosen.label}
            </Button>
            <Button onClick={() => go(spot, 'form')}>{t('ui.view-form')}</Button>
          </>
        )}
      </div>
      <div className="map">
        {element}
        {misplaced.length > 0 && (
          <ul className="misplaced">
            {[...misplaced.entries()].map(([number, { block, label, message }]) => (
              <li key={number}>
                <Button onClick={() => [go({ block }), frame(block)]}>
                  <strong>{label}</strong> {message}
                </Button>
              </li>
            ))}
          </ul>
        )}
      </div>
      <p className="quiet legend">
        {t('ui.map-legend')} {unplaced > 0 && t('export.unplaced', { count: unplaced })}
      </p>
    </>
  );
}
