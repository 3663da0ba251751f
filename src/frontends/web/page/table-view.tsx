import type { GridApi } from 'ag-grid-community';
import { useEffect, useRef, useState } from 'react';
import type { Rows } from '../worker/engine.ts';
import type { TableQuery, TableRow } from '../worker/table.ts';
import { engine } from './engine.ts';
import { SetValue } from './set-value.tsx';
import { Button, Input, Select, useBench } from './shared.tsx';
import { createNoticeGrid } from './table-grid.ts';

/** It stays mounted behind the other views, and so keeps its filters, its order and any edit in progress. */
export function TableView({ isShown }: { isShown: boolean }) {
  const isShownNow = useRef(isShown);
  isShownNow.current = isShown;
  const { t, overview, act, go, say } = useBench();
  const element = useRef<HTMLDivElement>(null);
  const grid = useRef<GridApi<TableRow>>(undefined);
  const query = useRef<TableQuery>({ search: '', only: 'all', contains: {}, round: 0 });
  const [{ search, only }, setFilter] = useState<Pick<TableQuery, 'search' | 'only'>>(query.current);
  const [{ matches, isHeld }, setTotals] = useState({ matches: 0, isHeld: false });
  const [selected, setSelected] = useState<number[]>([]);
  const [setting, setSetting] = useState<{ rows: Rows; count: number }>();

  useEffect(() => {
    const api = createNoticeGrid(element.current!, t, {
      queryWith: (own) => Object.assign(query.current, own),
      onRows: setTotals,
      onSelection: setSelected,
      onFocus: (block) => isShownNow.current && go({ block }),
      onOpen: (block) => go({ block }, 'form'),
      onEdit: (id, column, text) =>
        act(async () => (await engine.setCell(id, column, text)) || say(t('ui.passed-over', { count: 1 }))),
    });
    grid.current = api;
    return () => api.destroy();
  }, [t, act, go, say]);
  useEffect(() => {
    Object.assign(query.current, { search, only });
    grid.current!.deselectAll();
    grid.current!.setRowCount(0, false);
    grid.current!.purgeInfiniteCache();
  }, [search, only, overview.blocks]);
  useEffect(() => {
    const api = grid.current!;
    if (isShown) api.refreshInfiniteCache();
    else api.stopEditing();
    // A row that no longer passes the filter does not stay selected.
    const ids = api.getSelectedRows().map(({ id }) => id);
    if (ids.length === 0) return;
    void engine.stillChosen({ query: query.current, ids }).then((still) => {
      const gone = new Set(ids);
      for (const id of still) gone.delete(id);
      if (api.isDestroyed() || gone.size === 0) return;
      api.setNodesSelected({ nodes: api.getSelectedNodes().filter(({ data }) => gone.has(data!.id)), newValue: false });
      setSelected((now) => now.filter((id) => !gone.has(id)));
    });
  }, [overview.revision, isShown]);

  const chosen = (): Rows => ({ query: { ...query.current }, ids: selected.length > 0 ? selected : undefined });
  const count = selected.length || matches;
  const arrangeAgain = () => {
    query.current = { ...query.current, round: query.current.round + 1 };
    grid.current!.refreshInfiniteCache();
  };
  const remove = () => act(async () => say(t('ui.deleted-rows', { count: await engine.removeRows(chosen()) })));
  const states = (['error', 'warning', 'fine'] as const).map((state) => [state, t(`ui.state-${state}`)] as const);
  return (
    <div className={isShown ? 'views' : 'behind'}>
      <div className="row bar">
        <Input
          hidesLabel
          type="search"
          label={t('ui.search')}
          placeholder={t('ui.search')}
          value={search}
          onChange={(text) => setFilter({ search: text, only })}
        />
        <Select
          hidesLabel
          label={t('ui.filter')}
          value={only}
          choices={[['all', t('ui.all-notices')], ...states]}
          onChange={(value) => setFilter({ search, only: value as typeof only })}
        />
        <span className="quiet grow">{t('ui.shown', { count: matches, selected: selected.length })}</span>
        {isHeld && (
          <Button onClick={arrangeAgain} title={t('ui.arrange-about')}>
            {t('ui.arrange')}
          </Button>
        )}
        <Button disabled={count === 0} onClick={() => setSetting({ rows: chosen(), count })}>
          {t('ui.set-on', { count })}…
        </Button>
        <Button disabled={selected.length === 0} onClick={remove}>
          {t('ui.delete')}
        </Button>
      </div>
      <div ref={element} className="grid" />
      {setting && <SetValue {...setting} onClose={() => setSetting(undefined)} />}
    </div>
  );
}
