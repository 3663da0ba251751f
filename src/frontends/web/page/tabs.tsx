import type { KeyboardEvent } from 'react';
import { hasRegister } from './engine.ts';
import { useBench, VIEWS, type View } from './shared.tsx';
import { MODIFIER } from './short-keys.ts';

export const OFFERED_VIEWS = VIEWS.filter((one) => hasRegister || one !== 'register');

export function Tabs({ view, onView }: { view: View; onView(view: View): void }) {
  const { t } = useBench();
  const onKeyDown = ({ key, currentTarget }: KeyboardEvent) => {
    const { length } = OFFERED_VIEWS;
    const [forward, back] = t.direction === 'rtl' ? ['ArrowLeft', 'ArrowRight'] : ['ArrowRight', 'ArrowLeft'];
    const next = (OFFERED_VIEWS.indexOf(view) + (key === forward ? 1 : key === back ? length - 1 : 0)) % length;
    if (OFFERED_VIEWS[next] === view) return;
    onView(OFFERED_VIEWS[next]!);
    (currentTarget.children[next] as HTMLElement).focus();
  };
  return (
    <div role="tablist" aria-label={t('ui.views')} onKeyDown={onKeyDown}>
      {OFFERED_VIEWS.map((one, index) => (
        <button
          key={one}
          id={`tab-${one}`}
          type="button"
          role="tab"
          title={`${MODIFIER}+${index + 1}`}
          aria-keyshortcuts={`${MODIFIER}+${index + 1}`}
          aria-selected={one === view}
          tabIndex={one === view ? 0 : -1}
          onClick={() => onView(one)}
        >
          {t(`ui.view-${one}`)}
        </button>
      ))}
    </div>
  );
}
