import { type KeyboardEvent, type PointerEvent, useEffect, useRef, useState } from 'react';
import { atlas } from './atlas.ts';
import { engine } from './engine.ts';
import { useMapLooks } from './map-colours.ts';
import { type Camera, drawMap, MapPicture, type Size } from './map-drawing.ts';
import { Button, useAnswer, useBench } from './shared.tsx';

const WORLD: Camera = { x: 0, y: -20, scale: 2.5 };
/** In pixels to a degree. */
const DETAILED_FROM = 25;
const PAN_KEYS: Partial<Record<string, [number, number]>> = {
  ArrowLeft: [80, 0],
  ArrowRight: [-80, 0],
  ArrowUp: [0, 80],
  ArrowDown: [0, -80],
};

export function MapView() {
  const { t, overview, spot, go } = useBench();
  const canvas = useRef<HTMLCanvasElement>(null);
  const dragged = useRef(0);
  const [size, setSize] = useState<Size>();
  const [moved, setMoved] = useState<Camera>();
  const scene = useAnswer(async () => new MapPicture(await engine.shapes()), [overview.revision]);
  const chosen = useAnswer(() => engine.form(spot.block), [spot.block, overview.revision]);
  useEffect(() => setMoved((now) => now ?? (size && scene?.framing(size))), [size, scene]);
  const camera = moved ?? WORLD;
  const scale = camera.scale < DETAILED_FROM ? '110m' : '10m';
  const lands = useAnswer(() => atlas(scale), [scale]);
  const looks = useMapLooks();

  useEffect(() => {
    const observer = new ResizeObserver(([entry]) =>
      setSize({ width: entry!.contentRect.width, height: entry!.contentRect.height }),
    );
    observer.observe(canvas.current!);
    return () => observer.disconnect();
  }, []);
  useEffect(() => {
    const frame = requestAnimationFrame(() => {
      if (!size || !scene || !canvas.current) return;
      Object.assign(canvas.current, { width: size.width * devicePixelRatio, height: size.height * devicePixelRatio });
      const pen = canvas.current.getContext('2d')!;
      pen.scale(devicePixelRatio, devicePixelRatio);
      drawMap(pen, lands ?? [], scene, camera, size, spot.block);
    });
    return () => cancelAnimationFrame(frame);
  }, [size, scene, lands, camera, spot.block, looks]);

  const pan = (dx: number, dy: number) =>
    setMoved((now = WORLD) => ({
      ...now,
      x: now.x - dx / now.scale,
      y: Math.max(-180, Math.min(180, now.y - dy / now.scale)),
    }));
  /** The point that lies this far from the middle stays where it is. */
  const zoom = (factor: number, dx = 0, dy = 0) =>
    setMoved((now = WORLD) => {
      const next = Math.max(1.5, Math.min(40_000, now.scale * factor));
      return { x: now.x + dx / now.scale - dx / next, y: now.y + dy / now.scale - dy / next, scale: next };
    });
  const fromMiddle = ({ offsetX, offsetY }: MouseEvent) =>
    [offsetX - size!.width / 2, offsetY - size!.height / 2] as const;
  const onKeyDown = (event: KeyboardEvent) => {
    const step = PAN_KEYS[event.key];
    if (step) pan(...step);
    else if (/^[-+=]$/.test(event.key)) zoom(event.key === '-' ? 0.5 : 2);
  };
  const onPointerMove = ({ buttons, movementX, movementY }: PointerEvent) => {
    if (buttons !== 1) return;
    dragged.current += Math.abs(movementX) + Math.abs(movementY);
    pan(movementX, movementY);
  };
  const onPointerUp = ({ nativeEvent }: PointerEvent) => {
    const [dx, dy] = fromMiddle(nativeEvent);
    const block =
      dragged.current < 4
        ? scene?.blockAt(camera.x + dx / camera.scale, camera.y + dy / camera.scale, 12 / camera.scale)
        : undefined;
    dragged.current = 0;
    if (block !== undefined) go({ block });
  };
  const frame = (block?: number) => setMoved((size && scene?.framing(size, block)) ?? camera);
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
        <canvas
          ref={canvas}
          tabIndex={0}
          aria-label={t('ui.map-keys')}
          onKeyDown={onKeyDown}
          onPointerMove={onPointerMove}
          onPointerUp={onPointerUp}
          onWheel={({ deltaY, nativeEvent }) => zoom(deltaY < 0 ? 1.4 : 1 / 1.4, ...fromMiddle(nativeEvent))}
        />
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
