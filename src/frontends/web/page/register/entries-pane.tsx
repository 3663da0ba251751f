import { useEffect, useState } from 'react';
import type { SearchReport } from '../../../../register/shapes.ts';
import { MOST_CHOSEN } from '../../../../register/vocabulary.ts';
import { Problem, Warnings } from '../remarks.tsx';
import { Button, Scroller, useBench } from '../shared.tsx';
import { EntriesTable } from './entries-table.tsx';
import { ExportDialog } from './export-dialog.tsx';
import { Unanswered } from './parts.tsx';
import { useAsked, useCall, useSigned, useWork } from './requests.ts';
import { canDo, verbsOf } from './rights.ts';
import { queryOf, SearchForm } from './search-form.tsx';
import { currentDesk, NO_FILTER, update, useDesk } from './store.ts';

const PAGE = 100;

function SelectionBar() {
  const { t } = useBench();
  const signed = useSigned();
  const entries = [...useDesk().selected.values()];
  const [isExporting, setExporting] = useState(false);
  if (entries.length === 0) return null;
  return (
    <div className="strip selection">
      <strong>{t('ui.entries-selected', { count: entries.length })}</strong>
      <Button kind="plain link" onClick={() => update({ selected: new Map() })}>
        {t('ui.select-none')}
      </Button>
      <span className="buttons">
        {verbsOf(signed).map((verb) => (
          <Button
            key={verb}
            disabled={!entries.some((entry) => canDo(signed, verb, entry))}
            onClick={() => update({ deciding: { verb, entries } })}
          >
            {t(`ui.${verb}`)}
          </Button>
        ))}
        <Button onClick={() => setExporting(true)}>{t('ui.export')}</Button>
      </span>
      {isExporting && <ExportDialog ids={entries.map(({ id }) => id)} onClose={() => setExporting(false)} />}
    </div>
  );
}

export function EntriesPane() {
  const { t } = useBench();
  const call = useCall();
  const { search, selected } = useDesk();
  const { filter, offset, ...order } = search;
  const query = { ...queryOf(filter), ...order };
  const asked = useAsked((ask) => ask<SearchReport>('search', { ...query, offset, limit: PAGE }), [search]);
  const { answer, problem, isWaiting } = asked;
  const selecting = useWork();
  const { total = 0, entries = [] } = answer ?? {};
  const turnTo = (next: number) => update({ search: { ...search, offset: next } });
  // A change can take away the whole of the last page.
  useEffect(() => {
    if (answer && !isWaiting && offset > 0 && offset >= total) turnTo(Math.max(0, Math.ceil(total / PAGE) - 1) * PAGE);
  });
  const selectAll = () =>
    selecting.run(async () => {
      if (total > MOST_CHOSEN) throw new Error(t('ui.select-too-many', { most: MOST_CHOSEN }));
      const { matches = [] } = await call<SearchReport>('search', { ...query, limit: 1, matches: true });
      if (currentDesk().search.filter === filter) update({ selected: new Map(matches.map((one) => [one.id, one])) });
    });
  return (
    <>
      <SearchForm />
      <Problem text={problem ?? selecting.problem} />
      {!problem && <Unanswered asked={asked} />}
      <Warnings lines={answer?.warnings} />
      <Scroller key={offset} label={t('sheet.entries')} kind="grow">
        {entries.length > 0 && <EntriesTable entries={entries} isWaiting={isWaiting} />}
        {answer && total === 0 && !isWaiting && (
          <p role="status" className="quiet empty">
            {t(filter === NO_FILTER ? 'ui.register-empty' : 'ui.no-rows')}
          </p>
        )}
      </Scroller>
      <SelectionBar />
      {total > 0 && (
        <div className="strip paging">
          <span role="status">
            {t('ui.entries-shown', { from: offset + 1, to: Math.min(total, offset + PAGE), total })}
          </span>
          {selected.size < total && (
            <Button kind="plain link" disabled={isWaiting} onClick={selectAll}>
              {t('ui.select-matches', { total })}
            </Button>
          )}
          <span className="grow" />
          <Button repeats disabled={offset === 0} onClick={() => turnTo(offset - PAGE)}>
            {t('ui.previous')}
          </Button>
          <Button repeats disabled={offset + PAGE >= total} onClick={() => turnTo(offset + PAGE)}>
            {t('ui.next')}
          </Button>
        </div>
      )}
    </>
  );
}
