import { createRoot } from 'react-dom/client';
import { App } from './app.tsx';
import { engine } from './engine.ts';
import { configure } from './languages.ts';
import { savedPreferences, savedWork } from './saved-work.ts';

async function start(): Promise<void> {
  const preferences = savedPreferences();
  const words = await configure(preferences);
  const work = await savedWork().catch(() => undefined);
  if (work) await engine.restore(work.name, work.text).catch(() => {});
  createRoot(document.getElementById('root')!).render(
    <App initial={preferences} words={words} first={await engine.overview()} />,
  );
}

void start();
