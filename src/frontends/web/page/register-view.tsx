import { type SubmitEvent, useState } from 'react';
import { DecisionDialog } from './register/decision-dialog.tsx';
import { DocumentPane } from './register/document-pane.tsx';
import { EntriesPane } from './register/entries-pane.tsx';
import { EntryDialog } from './register/entry-dialog.tsx';
import { LogPane } from './register/log-pane.tsx';
import { OutcomesPane } from './register/outcomes-pane.tsx';
import { ReceiptsPane } from './register/receipts-pane.tsx';
import { useWork } from './register/requests.ts';
import { StatusPane } from './register/status-pane.tsx';
import { type Pane, readAgain, type Signed, signOut, update, useDesk } from './register/store.ts';
import { registerCaller } from './register-api.ts';
import { Problem } from './remarks.tsx';
import { Button, Input, useBench } from './shared.tsx';

/** `about` says why to sign in here. */
export function SignIn({ about, onSigned }: { about?: string; onSigned?(): void }) {
  const { t } = useBench();
  const [token, setToken] = useState('');
  const { run, problem } = useWork();
  const signIn = (event: SubmitEvent) => {
    event.preventDefault();
    void run(async () => {
      update({ signed: { token, ...(await registerCaller(token, t)<Omit<Signed, 'token'>>('token')) } });
      onSigned?.();
    });
  };
  return (
    <form className="sign-in" onSubmit={signIn}>
      <h2>{t('ui.sign-in')}</h2>
      {about && <p>{about}</p>}
      <p className="quiet">{t('ui.sign-in-about')}</p>
      <Input type="password" label={t('ui.token')} value={token} onChange={setToken} />
      <Problem text={problem} />
      <button type="submit" className="primary">
        {t('ui.sign-in')}
      </button>
    </form>
  );
}

const PANES = {
  entries: EntriesPane,
  document: DocumentPane,
  receipts: ReceiptsPane,
  outcomes: OutcomesPane,
  log: LogPane,
  status: StatusPane,
} satisfies Record<Pane, unknown>;

function Desk({ signed: { name, role, adm } }: { signed: Signed }) {
  const { t, say } = useBench();
  const { pane, opened, deciding, isSubmitting } = useDesk();
  const isOffered = (one: Pane) => (one === 'outcomes' ? role === 'examiner' : one !== 'receipts' || role !== 'reader');
  const turnTo = (next: Pane) => {
    say();
    update({ pane: next });
    readAgain();
  };
  const Shown = PANES[pane];
  return (
    <div className="register">
      <div className="strip panes">
        <nav aria-label={t('ui.view-register')}>
          {(Object.keys(PANES) as Pane[]).filter(isOffered).map((one) => (
            <button key={one} type="button" aria-current={one === pane} onClick={() => turnTo(one)}>
              {t(`ui.pane-${one}`)}
            </button>
          ))}
        </nav>
        <span className="signed quiet">
          {t('ui.signed', { name, role: [t(`ui.role-${role}`), adm].filter(Boolean).join(', ') })}
          <Button kind="small" disabled={isSubmitting} onClick={signOut}>
            {t('ui.sign-out')}
          </Button>
        </span>
      </div>
      <Shown />
      {deciding ? <DecisionDialog {...deciding} /> : opened && <EntryDialog key={opened} id={opened} />}
    </div>
  );
}

export function RegisterView({ isShown }: { isShown: boolean }) {
  const { signed } = useDesk();
  if (!isShown) return null;
  return signed ? <Desk signed={signed} /> : <SignIn />;
}
