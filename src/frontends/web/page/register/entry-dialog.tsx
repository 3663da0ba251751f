import type { Notice } from '../../../../notice/format/json-shape.ts';
import type { Happening, SearchedEntry, SearchReport, ShownEntry } from '../../../../register/shapes.ts';
import { ON_RECORD, STATUSES } from '../../../../register/vocabulary.ts';
import { happeningText } from '../../../../report/history.ts';
import { Problem } from '../remarks.tsx';
import { Button, Dialog, Scroller, useBench } from '../shared.tsx';
import { Marks } from './entries-table.tsx';
import { useOpening } from './export-dialog.tsx';
import { EntryLink, StatusName, Unanswered } from './parts.tsx';
import { useAsked, useSigned, useWork } from './requests.ts';
import { canDo, mayNotify, VERBS } from './rights.ts';
import { update } from './store.ts';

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

const ACTIONS = { modify: 'MODIFY', suppress: 'SUPPRESS', withdraw: 'WITHDRAW', correct: undefined } as const;

/** The notices that can follow an entry. One that is being suppressed takes no other. */
function followersOf({ status, t_action, pending }: SearchedEntry): (keyof typeof ACTIONS)[] {
  if (ON_RECORD.includes(status)) return pending?.action === 'SUPPRESS' ? [] : ['modify', 'suppress'];
  if (status === 'in-process' && t_action === 'ADD') return ['modify', 'withdraw'];
  if (status === 'in-process' && t_action === 'MODIFY') return ['modify'];
  return status === 'returned' ? ['correct'] : [];
}

function Actions({ entry }: { entry: SearchedEntry }) {
  const { t } = useBench();
  const signed = useSigned();
  const open = useOpening();
  const { run, isBusy, problem } = useWork();
  const followers = mayNotify(signed, entry) ? followersOf(entry) : [];
  // A new MODIFY takes the place of one in process, and so must start from that one's values.
  const baseOf = (one: keyof typeof ACTIONS) => (one === 'modify' ? (entry.pending ?? entry) : entry).id;
  return (
    <>
      <Problem text={problem} />
      <div className="actions">
        {followers.map((one) => (
          <Button
            key={one}
            disabled={isBusy}
            onClick={() =>
              run(() => open([baseOf(one)], `${entry.id}-${ACTIONS[one] ?? entry.t_action}.txt`, ACTIONS[one]))
            }
          >
            {t(`ui.entry-${one}`)}
          </Button>
        ))}
        <span className="grow" />
        {VERBS.filter((verb) => canDo(signed, verb, entry)).map((verb) => (
          <Button key={verb} onClick={() => update({ deciding: { verb, entries: [entry] } })}>
            {t(`ui.${verb}`)}
          </Button>
        ))}
      </div>
    </>
  );
}

export function EntryDialog({ id }: { id: string }) {
  const { t } = useBench();
  const asked = useAsked(
    (call) =>
      Promise.all([
        call<ShownEntry & { history: Happening[] }>(`entries/${id}`),
        call<SearchReport>('search', { only: id, status: STATUSES.join() }),
      ]),
    [id],
  );
  const { answer, isWaiting } = asked;
  const [shown, entry] = [answer?.[0], answer?.[1].entries[0]];
  return (
    <Dialog
      title={[id, entry?.t_adm_ref_id, entry?.t_site_name].filter(Boolean).join(' · ')}
      onClose={() => update({ opened: undefined })}
      isWide
    >
      <Unanswered asked={asked} />
      {shown && entry && (
        <>
          <p>
            {entry.t_adm} · {entry.t_action} · <StatusName status={entry.status} />
            {entry.deadline && ` · ${t('column.deadline')} ${entry.deadline}`} <Marks entry={entry} />
            {entry.pending && <EntryLink id={entry.pending.id} />}
          </p>
          <div className="entry">
            <Scroller label={t('section.NOTICE')} kind="diff">
              {linesOf(shown.notice).join('\n')}
            </Scroller>
            <Scroller label={t('ui.history')}>
              <h3>{t('ui.history')}</h3>
              <ol>
                {[...shown.history.entries()].map(([number, happening]) => (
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
          {!isWaiting && <Actions entry={entry} />}
        </>
      )}
    </Dialog>
  );
}
