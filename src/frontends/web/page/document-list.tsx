import { useState } from 'react';
import { documents } from './documents.ts';
import type { SavedDocument } from './saved-work.ts';
import { Button, Dialog, Input, Scroller, useAnswer, useBench } from './shared.tsx';

function Row({ saved, onOpen, onChange }: { saved: SavedDocument; onOpen(): void; onChange(): void }) {
  const { t, act } = useBench();
  const { id, name, notices, savedAt } = saved;
  const [asking, setAsking] = useState<'rename' | 'delete'>();
  const [draft, setDraft] = useState(name);
  const change = (work: () => Promise<void>) => {
    setAsking(undefined);
    void act(work).then(onChange);
  };
  const rename = () => change(() => documents.rename(id, draft.trim() || name));
  const cancel = <Button onClick={() => setAsking(undefined)}>{t('ui.cancel')}</Button>;
  if (asking === 'rename')
    return (
      <li>
        <form className="row grow" action={rename}>
          <Input hidesLabel autoFocus label={t('ui.document-name')} value={draft} onChange={setDraft} />
          <Button kind="primary" onClick={rename}>
            {t('ui.rename')}
          </Button>
          {cancel}
        </form>
      </li>
    );
  const details = [
    notices !== undefined && t('ui.notice-count', { count: notices }),
    new Date(savedAt).toLocaleString(t.locale, { dateStyle: 'medium', timeStyle: 'short' }),
    documents.shelf.inMemory.has(id) && t('ui.in-tab-only'),
  ];
  return (
    <li aria-current={id === documents.current?.id}>
      <div className="grow">
        <Button kind="plain link" onClick={onOpen}>
          {name}
        </Button>
        <p className="quiet">{details.filter(Boolean).join(' · ')}</p>
      </div>
      {asking === 'delete' ? (
        <span className="row">
          <Button kind="danger" onClick={() => change(() => documents.delete(id))}>
            {t('ui.delete-sure')}
          </Button>
          {cancel}
        </span>
      ) : (
        (['rename', 'delete'] as const).map((what) => (
          <Button key={what} kind="small" onClick={() => setAsking(what)} aria-label={`${t(`ui.${what}`)}: ${name}`}>
            {t(`ui.${what}`)}
          </Button>
        ))
      )}
    </li>
  );
}

export function DocumentList({ onOpen, whenEmpty }: { onOpen?(): void; whenEmpty?: string }) {
  const { t, act, go, overview } = useBench();
  const [round, setRound] = useState(0);
  const all = useAnswer(() => documents.shelf.list(), [round, overview.revision]);
  if (!all?.length) return all && whenEmpty ? <p className="quiet">{whenEmpty}</p> : null;
  const open = (id: string) => {
    onOpen?.();
    void act(async () => {
      await documents.reopen(id);
      go({ block: -1 }, 'table');
    });
  };
  return (
    <Scroller label={t('ui.documents')} kind="documents">
      <ul>
        {all.map((saved) => (
          <Row key={saved.id} saved={saved} onOpen={() => open(saved.id)} onChange={() => setRound(round + 1)} />
        ))}
      </ul>
    </Scroller>
  );
}

export function DocumentsDialog({ onClose }: { onClose(): void }) {
  const { t, act, go } = useBench();
  const startAnother = () => {
    onClose();
    void act(async () => {
      await documents.close();
      go({ block: -1 }, 'table');
    });
  };
  return (
    <Dialog title={t('ui.documents')} onClose={onClose}>
      <DocumentList onOpen={onClose} whenEmpty={t('ui.no-documents')} />
      <div className="row end">
        <Button onClick={startAnother}>{t('ui.another-document')}</Button>
      </div>
    </Dialog>
  );
}
