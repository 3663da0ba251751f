import { createRoot } from 'react-dom/client';
import { App } from './app.tsx';
import { documents } from './documents.ts';
import { engine } from './engine.ts';
import { configure } from './languages.ts';
import { savedPreferences, savedTheme, setTheme } from './preferences.ts';

async function start(): Promise<void> {
  setTheme(savedTheme());
  const preferences = savedPreferences();
  const words = await configure(preferences);
  await documents.start();
  createRoot(document.getElementById('root')!).render(
    <App initial={preferences} words={words} first={await engine.overview()} />,
  );
}

void start();
