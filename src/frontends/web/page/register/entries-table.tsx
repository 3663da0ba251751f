import type { ReactNode } from 'react';
import type { Translate } from '../../../../messages/translate.ts';
import type { SearchedEntry } from '../../../../register/shapes.ts';
import { SORT_KEYS, type SortKey } from '../../../../register/vocabulary.ts';
import { useBench } from '../shared.tsx';
import { EntryLink, StatusName } from './parts.tsx';
import { update, useDesk } from './store.ts';

export function Marks({ entry: { pending, isOverdue } }: { entry: SearchedEntry }) {
  const { t } = useBench();
  return (
    <>
      {pending && <span className="mark pending">{t('ui.pending', pending)}</span>}
      {isOverdue && <span className="mark overdue">{t('ui.overdue')}</span>}
    </>
  );
}

const CELLS: Record<SortKey, (entry: SearchedEntry, t: Translate) => ReactNode> = {
  id: ({ id }) => <EntryLink id={id} />,
  status: (entry) => (
    <>
      <StatusName status={entry.status} /> <Marks entry={entry} />
    </>
  ),
  adm: (entry) => entry.t_adm,
  type: ({ t_notice_type, t_action, status }) =>
    status === 'recorded' || status === 'provisional' ? t_notice_type : `${t_notice_type} ${t_action}`,
  reference: (entry) => entry.t_adm_ref_id,
  frequency: (entry) => entry.t_freq_assgn,
  class: (entry) => entry.t_stn_cls,
  site: (entry) => entry.t_site_name,
  since: (entry) => entry.changed,
  deadline: (entry) => entry.deadline,
  ituId: (entry) => entry.ituId,
  km: (entry) => entry.km,
};

export function EntriesTable({ entries, isWaiting }: { entries: readonly SearchedEntry[]; isWaiting: boolean }) {
  const { t } = useBench();
  const { search, selected } = useDesk();
  const columns = SORT_KEYS.filter((key) => key !== 'km' || entries[0]?.km !== undefined);
  const checkbox = (some: readonly SearchedEntry[], label: string) => (
    <input
      type="checkbox"
      aria-label={label}
      disabled={isWaiting || some.length === 0}
      checked={some.length > 0 && some.every(({ id }) => selected.has(id))}
      onChange={({ target }) => {
        const next = new Map(selected);
        for (const entry of some) target.checked ? next.set(entry.id, entry) : next.delete(entry.id);
        update({ selected: next });
      }}
    />
  );
  const sortBy = (sort: SortKey) =>
    update({ search: { ...search, sort, descending: sort === search.sort && !search.descending, offset: 0 } });
  return (
    <table className="entries" aria-busy={isWaiting}>
      <thead>
        <tr>
          <th>{checkbox(entries, t('ui.select-page'))}</th>
          {columns.map((key) => (
            <th key={key} aria-sort={key !== search.sort ? undefined : search.descending ? 'descending' : 'ascending'}>
              <button type="button" className="plain" onClick={() => sortBy(key)}>
                {t(`column.${key}`)}
              </button>
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {entries.map((entry) => (
          <tr key={entry.id} className={selected.has(entry.id) ? 'selected' : undefined}>
            <td>{checkbox([entry], t('ui.select-entry', { id: entry.id }))}</td>
            {columns.map((key) => (
              <td key={key} data-column={key}>
                {CELLS[key](entry, t)}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
