import { useState } from 'react';
import { NewNotice } from './dialogs.tsx';
import { DocumentList } from './document-list.tsx';
import { engine, hasRegister } from './engine.ts';
import { Button, FileButton, useBench } from './shared.tsx';

export function Welcome({ onFile }: { onFile(file: File): void }) {
  const { t, act, go, openDocument } = useBench();
  const [isAdding, setAdding] = useState(false);
  const example = (hasFaults: boolean) => act(async () => openDocument(await engine.example(hasFaults)));
  return (
    <main className="welcome">
      <h2>{t('ui.welcome')}</h2>
      <p className="quiet">{t('ui.private')}</p>
      <div className="drop">
        <p>{t('ui.drop')}</p>
        <FileButton kind="primary" label={t('ui.choose-file')} onFile={onFile} />
        <p className="quiet">txt · xml · json · zip · xlsx · xls · ods · csv · mdb</p>
      </div>
      <div className="row">
        <Button onClick={() => setAdding(true)}>{t('ui.start')}</Button>
        <Button onClick={() => example(false)}>{t('ui.example')}</Button>
        <Button onClick={() => example(true)}>{t('ui.example-faults')}</Button>
        <Button onClick={() => go({ block: -1 }, 'digest')}>{t('ui.digest-open')}</Button>
        {hasRegister && <Button onClick={() => go({ block: -1 }, 'register')}>{t('ui.view-register')}</Button>}
      </div>
      <DocumentList />
      <p className="quiet">{t('report.disclaimer')}</p>
      {isAdding && <NewNotice onClose={() => setAdding(false)} />}
    </main>
  );
}
