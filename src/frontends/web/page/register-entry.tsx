import { useState } from 'react';
import type { Notice } from '../../../notice/format/json-shape.ts';
import type { Happening, ShownEntry } from '../../../register/shapes.ts';
import type { Role } from '../../../register/vocabulary.ts';
import { happeningText } from '../../../report/history.ts';
import type { RegisterCall } from './register-api.ts';
import { Button, Dialog, Input, Scroller, useAnswer, useBench } from './shared.tsx';

function linesOf(section: Notice, indent = ''): string[] {
  return Object.entries(section).flatMap(([key, members = []]) =>
    [members]
      .flat()
      .flatMap((member) =>
        typeof member === 'string'
          ? `${indent}${key}=${member}`
          : [`${indent}<${key}>`, ...linesOf(member, `${indent}  `)],
      ),
  );
}

export function EntryDialog({
  id,
  role,
  call,
  onChange,
  onClose,
}: {
  id: string;
  role: Role;
  call: RegisterCall;
  onChange(): void;
  onClose(): void;
}) {
  const { t } = useBench();
  const [decisions, setDecisions] = useState(0);
  const [provision, setProvision] = useState('');
  const [note, setNote] = useState('');
  const [problem, setProblem] = useState<string>();
  const entry = useAnswer(
    () => call<ShownEntry & { history: Happening[] }>(`entries/${id}`),
    [id, decisions],
    setProblem,
  );
  const decide = async (verdict: 'record' | 'return' | 'confirm') => {
    const body = {
      ids: [id],
      expect: entry?.status,
      note: note || undefined,
      ...(verdict === 'return' && { provision }),
    };
    const [result] = await call<{ problem?: string }[]>(verdict, {}, body).catch((error: Error) => [
      { problem: error.message },
    ]);
    setProblem(result?.problem);
    setDecisions(decisions + 1);
    onChange();
  };
  return (
    <Dialog
      title={[id, entry?.t_adm_ref_id, entry && t(`status.${entry.status}`)].filter(Boolean).join(' · ')}
      onClose={onClose}
      isWide
    >
      {problem && (
        <p role="alert" className="remark error">
          {problem}
        </p>
      )}
      <div className="pair">
        <Scroller label={t('section.NOTICE')} kind="diff">
          {entry && linesOf(entry.notice).join('\n')}
        </Scroller>
        <Scroller label={t('ui.history')}>
          <h3>{t('ui.history')}</h3>
          <ol className="history">
            {[...(entry?.history ?? []).entries()].map(([number, happening]) => (
              <li key={number}>
                <strong>{happening.date}</strong>
                {happeningText(happening, t).map((line) => (
                  <div key={line}>{line}</div>
                ))}
              </li>
            ))}
          </ol>
        </Scroller>
      </div>
      {role === 'examiner' && entry?.status === 'in-process' && (
        <div className="row end">
          <Input label={t('ui.note')} value={note} onChange={setNote} />
          <Input label={t('column.provision')} value={provision} onChange={setProvision} size={8} />
          <Button disabled={provision.trim() === ''} onClick={() => decide('return')}>
            {t('ui.return')}
          </Button>
          <Button kind="primary" onClick={() => decide('record')}>
            {t('ui.record')}
          </Button>
        </div>
      )}
      {role !== 'reader' && entry?.status === 'provisional' && (
        <div className="row end">
          <Button kind="primary" onClick={() => decide('confirm')}>
            {t('ui.confirm')}
          </Button>
        </div>
      )}
    </Dialog>
  );
}
