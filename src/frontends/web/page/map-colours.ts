import { useSyncExternalStore } from 'react';

const VARIABLES = {
  sea: '--map-sea',
  land: '--map-land',
  border: '--map-border',
  usual: '--accent',
  chosen: '--map-chosen',
  misplaced: '--error',
  ink: '--ink',
  quiet: '--quiet',
};

export type Colours = Record<keyof typeof VARIABLES, string>;

/** A pen takes no variable, and a variable holds both themes' colours, so the canvas's own style resolves each. */
export function coloursOf(canvas: HTMLCanvasElement): Colours {
  const resolved = Object.entries(VARIABLES).map(([name, variable]) => {
    canvas.style.color = `var(${variable})`;
    return [name, getComputedStyle(canvas).color];
  });
  return Object.fromEntries(resolved);
}

const prefersDark = matchMedia('(prefers-color-scheme: dark)');
const root = document.documentElement;

function onLooksChange(listener: () => void): () => void {
  const observer = new MutationObserver(listener);
  observer.observe(root, { attributeFilter: ['data-theme', 'lang'] });
  prefersDark.addEventListener('change', listener);
  return () => {
    observer.disconnect();
    prefersDark.removeEventListener('change', listener);
  };
}

/** Changes with the page's theme and language, when a map must be drawn again. */
export const useMapLooks = (): string =>
  useSyncExternalStore(onLooksChange, () => `${root.dataset.theme} ${prefersDark.matches} ${root.lang}`);
