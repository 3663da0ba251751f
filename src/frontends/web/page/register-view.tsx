import { type SubmitEvent, useMemo, useState } from 'react';
import type { FileReceipt, Listed } from '../../../register/shapes.ts';
import type { Token } from '../../../register/tokens.ts';
import type { Report } from '../../../report/shapes.ts';
import { engine } from './engine.ts';
import { registerCaller } from './register-api.ts';
import { EntryDialog } from './register-entry.tsx';
import { Button, Dialog, Input, Scroller, Select, useAnswer, useBench } from './shared.tsx';

type Signed = Pick<Token, 'name' | 'role' | 'adm'> & { token: string };

const submitting = (work: () => unknown) => (event: SubmitEvent) => {
  event.preventDefault();
  work();
};

function SignIn({ onSigned }: { onSigned(signed: Signed): void }) {
  const { t, act } = useBench();
  const [token, setToken] = useState('');
  return (
    <form
      className="sign-in"
      onSubmit={submitting(() =>
        act(async () =>
          onSigned({ token, ...(await registerCaller(token, t.language)<Omit<Signed, 'token'>>('token')) }),
        ),
      )}
    >
      <h2>{t('ui.sign-in')}</h2>
      <p className="quiet">{t('ui.sign-in-about')}</p>
      <Input type="password" label={t('ui.token')} value={token} onChange={setToken} />
      <button type="submit" className="primary">
        {t('ui.sign-in')}
      </button>
    </form>
  );
}

const COLUMNS = ['id', 'status', 'adm', 'type', 'reference', 'frequency', 'site', 'since', 'deadline'] as const;
const WORKING = ['in-process', 'recorded', 'provisional', 'returned'] as const;

function Desk({ signed: { token, name, role, adm }, onSignOut }: { signed: Signed; onSignOut(): void }) {
  const { t, act, say, overview } = useBench();
  const call = useMemo(() => registerCaller(token, t.language), [token, t]);
  const [typed, setTyped] = useState({ status: WORKING.join(), reference: '', frequency: '', adm: '' });
  const [query, setQuery] = useState<typeof typed & { after?: string }>(typed);
  const [opened, setOpened] = useState<string>();
  const [answer, setAnswer] = useState<Report & { receipt?: FileReceipt[] }>();
  const page = useAnswer(() => call<{ entries: Listed[]; next: string | null }>('entries', query), [call, query], say);
  const refresh = () => setQuery({ ...query });
  const send = (path: string) =>
    act(async () => {
      setAnswer(await call(path, { name: overview.name }, await engine.bytes()));
      refresh();
    });
  const field = (key: keyof typeof typed) => ({
    value: typed[key],
    onChange: (value: string) => setTyped({ ...typed, [key]: value }),
  });
  const [report] = answer?.files ?? [];
  return (
    <>
      <div className="row bar">
        <span className="grow">{t('ui.signed', { name, role: adm ? `${role}, ${adm}` : role })}</span>
        <Button disabled={overview.notices === 0} onClick={() => send('check')}>
          {t('ui.rehearse')}
        </Button>
        {role !== 'reader' && (
          <Button kind="primary" disabled={overview.notices === 0} onClick={() => send('submissions')}>
            {t('ui.submit', { count: overview.notices })}
          </Button>
        )}
        <Button onClick={onSignOut}>{t('ui.sign-out')}</Button>
      </div>
      <form className="row bar" onSubmit={submitting(() => setQuery({ ...typed }))}>
        <Select
          label={t('column.status')}
          {...field('status')}
          choices={[
            [WORKING.join(), t('ui.all')],
            ...WORKING.map((status) => [status, t(`status.${status}`)] as const),
            ['all', t('ui.with-past')],
          ]}
        />
        <Input label={t('column.adm')} {...field('adm')} size={4} />
        <Input label={t('column.reference')} {...field('reference')} size={14} />
        <Input label="MHz" {...field('frequency')} placeholder="5925-6425" size={12} />
        <button type="submit">{t('ui.search')}</button>
        <span className="grow" />
        <Button disabled={!page?.next} onClick={() => setQuery({ ...query, after: page!.next! })}>
          {t('ui.next')}
        </Button>
      </form>
      <Scroller label={t('sheet.entries')} kind="grow">
        <table>
          <thead>
            <tr>
              {COLUMNS.map((column) => (
                <th key={column}>{t(`column.${column}`)}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {page?.entries.map((one) => (
              <tr key={one.id}>
                <td>
                  <Button kind="plain link" onClick={() => setOpened(one.id)}>
                    {one.id}
                  </Button>
                </td>
                <td className={{ recorded: 'state-fine', returned: 'state-error' }[one.status as string]}>
                  {t(`status.${one.status}`)}
                </td>
                <td>{one.t_adm}</td>
                <td>
                  {one.t_notice_type} {one.t_action}
                </td>
                <td>{one.t_adm_ref_id}</td>
                <td>{one.t_freq_assgn}</td>
                <td>{one.t_site_name}</td>
                <td>{one.changed}</td>
                <td>{one.deadline}</td>
              </tr>
            ))}
          </tbody>
        </table>
        {page?.entries.length === 0 && <p className="quiet legend">{t('ui.no-rows')}</p>}
      </Scroller>
      {opened && (
        <EntryDialog id={opened} role={role} call={call} onChange={refresh} onClose={() => setOpened(undefined)} />
      )}
      {answer && report && (
        <Dialog title={t(answer.receipt ? 'ui.receipt' : 'ui.rehearse')} onClose={() => setAnswer(undefined)} isWide>
          {answer.receipt?.map(({ notices, outcome, ...file }) => (
            <p key={file.path}>
              <strong>
                {t(outcome === 'received' ? 'receipt.submit' : `receipt.${outcome}`, {
                  ...file,
                  ids: [...new Set([notices[0]?.id, notices.at(-1)?.id])].join('-'),
                })}
              </strong>
            </p>
          ))}
          <p>{t('report.totals', { notices: report.notices, errors: report.errors, warnings: report.warnings })}</p>
          {[...report.findings.entries()].map(([number, { severity, reference, notice, message }]) => (
            <p key={number} className={`remark ${severity}`}>
              <strong>{reference ?? notice}</strong> {message}
            </p>
          ))}
        </Dialog>
      )}
    </>
  );
}

/** It stays mounted behind the other views, so that its user stays signed in. */
export function RegisterView({ isShown }: { isShown: boolean }) {
  const [signed, setSigned] = useState<Signed>();
  if (!isShown) return null;
  return signed ? <Desk signed={signed} onSignOut={() => setSigned(undefined)} /> : <SignIn onSigned={setSigned} />;
}
