import { type KeyboardEvent, type PointerEvent, useEffect, useRef, useState } from 'react';
import { atlas } from './atlas.ts';
import { useMapLooks } from './map-colours.ts';
import { type Camera, drawMap, type MapPicture, type Size } from './map-drawing.ts';
import { useAnswer, useBench } from './shared.tsx';

const WORLD: Camera = { x: 0, y: -20, scale: 2.5 };
/** In pixels to a degree. */
const DETAILED_FROM = 25;
const PAN_KEYS: Partial<Record<string, [number, number]>> = {
  ArrowLeft: [80, 0],
  ArrowRight: [-80, 0],
  ArrowUp: [0, 80],
  ArrowDown: [0, -80],
};

/** A map that can be dragged and zoomed. It frames the first scene, and then stays where the user puts it. */
export function useMap(scene: MapPicture | undefined, chosen: number, onChoose?: (block: number) => void) {
  const { t } = useBench();
  const canvas = useRef<HTMLCanvasElement>(null);
  const dragged = useRef(0);
  const [size, setSize] = useState<Size>();
  const [moved, setMoved] = useState<Camera>();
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
      drawMap(pen, lands ?? [], scene, camera, size, chosen);
    });
    return () => cancelAnimationFrame(frame);
  }, [size, scene, lands, camera, chosen, looks]);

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
    if (block !== undefined) onChoose?.(block);
  };
  const frame = (block?: number) => setMoved((size && scene?.framing(size, block)) ?? moved);
  const element = (
    <canvas
      ref={canvas}
      tabIndex={0}
      aria-label={t('ui.map-keys')}
      onKeyDown={onKeyDown}
      onPointerMove={onPointerMove}
      onPointerUp={onPointerUp}
      onWheel={({ deltaY, nativeEvent }) => zoom(deltaY < 0 ? 1.4 : 1 / 1.4, ...fromMiddle(nativeEvent))}
    />
  );
  return { element, zoom, frame };
}
