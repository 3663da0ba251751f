import type { GridApi } from 'ag-grid-community';
import { useEffect, useRef, useState } from 'react';
import { nameOf } from '../../../notice/describe.ts';
import { ITEMS } from '../../../notice/items.ts';
import { SECTIONS } from '../../../notice/sections.ts';
import type { TableQuery, TableRow } from '../worker/table.ts';
import { engine } from './engine.ts';
import { Button, Dialog, Input, Select, useAnswer, useBench } from './shared.tsx';
import { createNoticeGrid } from './table-grid.ts';

function SetValue({
  count,
  onSet,
  onClose,
}: {
  count: number;
  onSet(column: string, text: string): void;
  onClose(): void;
}) {
  const { t } = useBench();
  const [column, setColumn] = useState('t_d_inuse');
  const [text, setText] = useState('');
  const typed = useAnswer(() => engine.typed(column, text), [column, text]);
  const choices = ITEMS.filter(({ section }) => section !== 'HEAD' && section !== 'TAIL').map(
    (item) =>
      [
        item.column,
        `${SECTIONS[item.section].prefix ? `${t(`section.${item.section}`)}: ` : ''}${nameOf(item, t)} (${item.number || item.key})`,
      ] as const,
  );
  return (
    <Dialog title={t('ui.set-on', { count })} onClose={onClose}>
      <Select label={t('template.item')} value={column} choices={choices} onChange={setColumn} />
      <Input label={t('template.format')} value={text} onChange={setText} />
      <p className="quiet">
        {typed?.note ?? (typed?.value ? t('ui.will-write', { value: typed.value }) : t('ui.will-remove'))}
      </p>
      <div className="row end">
        <Button onClick={onClose}>{t('ui.cancel')}</Button>
        <Button kind="primary" onClick={() => onSet(column, text)}>
          {t('ui.apply')}
        </Button>
      </div>
    </Dialog>
  );
}

/** It stays mounted behind the other views, and so keeps its filters, its order and any edit in progress. */
export function TableView({ isShown }: { isShown: boolean }) {
  const isShownNow = useRef(isShown);
  isShownNow.current = isShown;
  const { t, overview, act, go, say } = useBench();
  const element = useRef<HTMLDivElement>(null);
  const grid = useRef<GridApi<TableRow>>(undefined);
  const query = useRef<TableQuery>({ search: '', only: 'all', contains: {} });
  const [{ search, only }, setFilter] = useState<Pick<TableQuery, 'search' | 'only'>>(query.current);
  const [total, setTotal] = useState(0);
  const [selected, setSelected] = useState<number[]>([]);
  const [isSetting, setSetting] = useState(false);

  useEffect(() => {
    const api = createNoticeGrid(element.current!, t, {
      queryWith: (own) => Object.assign(query.current, own),
      onTotal: setTotal,
      onSelection: setSelected,
      onFocus: (block) => isShownNow.current && go({ block }),
      onOpen: (block) => go({ block }, 'form'),
      onEdit: (index, column, text) =>
        act(
          async () => (await engine.setOnNotices([index], column, text)) > 0 && say(t('ui.passed-over', { count: 1 })),
        ),
    });
    grid.current = api;
    return () => api.destroy();
  }, [t, act, go, say]);
  useEffect(() => {
    Object.assign(query.current, { search, only });
    grid.current!.deselectAll();
    grid.current!.setRowCount(0, false);
    grid.current!.purgeInfiniteCache();
  }, [search, only, overview.blocks, overview.name]);
  useEffect(
    () => (isShown ? grid.current!.refreshInfiniteCache() : grid.current!.stopEditing()),
    [overview.revision, isShown],
  );

  const set = (column: string, text: string) => {
    setSetting(false);
    void act(async () => {
      const count = await engine.setOnNotices(
        selected.length > 0 ? selected : await engine.matching(query.current),
        column,
        text,
      );
      if (count > 0) say(t('ui.passed-over', { count }));
    });
  };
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
        <span className="quiet grow">{t('ui.shown', { count: total, selected: selected.length })}</span>
        <Button disabled={total === 0} onClick={() => setSetting(true)}>
          {t('ui.set-on', { count: selected.length || total })}…
        </Button>
        <Button disabled={selected.length === 0} onClick={() => act(() => engine.removeNotices(selected))}>
          {t('ui.delete')}
        </Button>
      </div>
      <div ref={element} className="grid" />
      {isSetting && <SetValue count={selected.length || total} onSet={set} onClose={() => setSetting(false)} />}
    </div>
  );
}
