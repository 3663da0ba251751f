import { Fragment } from 'react';
import { arrowOf } from '../../../../messages/direction.ts';
import type { Preview } from '../../worker/import/preview.ts';
import type { RowPage, RowQuery } from '../../worker/import/rows.ts';
import { engine } from '../engine.ts';
import { Button, type Choice, Scroller, Select, useAnswer, useBench } from '../shared.tsx';
import { Pair } from './entry.tsx';
import { labelOf } from './item.tsx';

function RowTable({ page: { columns, rows }, preview }: { page: RowPage; preview: Preview }) {
  const { t } = useBench();
  return (
    <table>
      <thead>
        <tr>
          <th>{t('ui.row')}</th>
          <th>{t('review.outcome')}</th>
          {[...columns.entries()].map(([index, { key, header }]) => (
            <th key={index} className={key ? undefined : 'quiet'}>
              {header}
              <span className="becomes">
                {key ? `${arrowOf(t.direction)} ${labelOf(key, preview.slots, t)}` : t('ui.no-item')}
              </span>
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(({ number, outcome, cells, remarks }) => (
          <Fragment key={number}>
            <tr data-row={number} className={outcome}>
              <th scope="row">{number}</th>
              <td className={outcome === 'refused' ? 'state-error' : outcome === 'filtered' ? 'quiet' : 'state-fine'}>
                {outcome && t(`outcome.${outcome}`)}
              </td>
              {[...cells.entries()].map(([index, { text, value, severity, message }]) => (
                <td key={index} data-column={columns[index]!.key} className={severity} title={message || undefined}>
                  <Pair text={text} value={value} />
                </td>
              ))}
            </tr>
            {remarks.length > 0 && (
              <tr className="remarks">
                <td colSpan={columns.length + 2}>
                  <div>
                    {remarks.map((remark) => (
                      <p key={remark}>{remark}</p>
                    ))}
                  </div>
                </td>
              </tr>
            )}
          </Fragment>
        ))}
      </tbody>
    </table>
  );
}

/** The sheet's rows, a page at a time, with each cell beside what it becomes. */
export function Rows({
  id,
  preview,
  query,
  onQuery,
}: {
  id: number;
  preview: Preview;
  query: RowQuery;
  onQuery(query: RowQuery): void;
}) {
  const { t } = useBench();
  const page = useAnswer(() => engine.previewRows(id, query), [preview, query]);
  const { counts } = preview.tables[query.table] ?? preview.tables[0]!;
  const choices: Choice[] = (['all', 'refused', 'warned', 'filtered'] as const).map((only) => [
    only,
    t(`ui.rows-${only}`, { count: counts[only] }),
  ]);
  if (!Object.hasOwn(counts, query.only)) choices.push([query.only, t('ui.rows-of-problem')]);
  const turn = (by: number) => onQuery({ ...query, page: page!.page + by });
  return (
    <>
      <div className="row bar">
        {preview.tables.length > 1 && (
          <Select
            hidesLabel
            label={t('ui.sheet')}
            value={String(query.table)}
            choices={preview.tables.map(({ name }, index) => [String(index), name])}
            onChange={(index) => onQuery({ ...query, table: Number(index), page: 0 })}
          />
        )}
        <Select
          hidesLabel
          label={t('ui.rows-shown')}
          value={query.only}
          choices={choices}
          onChange={(only) => onQuery({ ...query, only, page: 0 })}
        />
        <span className="grow quiet">
          {page &&
            (page.total > 0
              ? t('ui.rows-from', { first: page.first, last: page.first + page.rows.length - 1, total: page.total })
              : t('ui.no-rows'))}
        </span>
        {page && page.pages > 1 && (
          <>
            <Button repeats disabled={page.page === 0} onClick={() => turn(-1)} aria-label={t('ui.previous')}>
              ‹
            </Button>
            <Button repeats disabled={page.page === page.pages - 1} onClick={() => turn(1)} aria-label={t('ui.next')}>
              ›
            </Button>
          </>
        )}
      </div>
      <Scroller key={`${query.table} ${query.only} ${query.page}`} label={t('ui.rows-shown')} kind="grow rows">
        {page && <RowTable page={page} preview={preview} />}
      </Scroller>
    </>
  );
}
