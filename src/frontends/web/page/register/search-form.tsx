import type { SubmitEvent } from 'react';
import { NOTICE_TYPES } from '../../../../notice/types.ts';
import type { Query } from '../register-api.ts';
import { Button, Input, Select, useBench } from '../shared.tsx';
import { type Filter, NO_FILTER, update, useDesk, WORKING } from './store.ts';

const FIELDS = [
  { name: 'reference', size: 10 },
  { name: 'site', size: 12 },
  { name: 'frequency', size: 12, placeholder: '5925-6425' },
  { name: 'adm', size: 4 },
  { name: 'class', size: 6, placeholder: 'FX, FB' },
  { name: 'type', size: 4, placeholder: NOTICE_TYPES[0] },
  { name: 'ituId', size: 9 },
  { name: 'near', size: 16, placeholder: '38.57 -7.91' },
  { name: 'within', size: 4 },
] as const;

/** A field of spaces asks for nothing, and a distance counts only with a position. */
export function queryOf(filter: Filter): Query {
  const query = Object.fromEntries(Object.entries(filter).map(([name, text]) => [name, text.trim()]));
  return query.near ? query : { ...query, within: undefined };
}

export function SearchForm() {
  const { t } = useBench();
  const { typed, search } = useDesk();
  const find = (filter: Filter) => {
    const sort = search.sort === 'km' && !filter.near.trim() ? 'id' : search.sort;
    update({ typed: filter, search: { ...search, filter, sort, offset: 0 }, selected: new Map() });
  };
  const onSubmit = (event: SubmitEvent) => {
    event.preventDefault();
    find(typed);
  };
  return (
    <form className="strip search" onSubmit={onSubmit}>
      <Select
        label={t('column.status')}
        value={typed.status}
        onChange={(status) => find({ ...typed, status })}
        choices={[
          [WORKING.join(), t('ui.all')],
          ...WORKING.map((status) => [status, t(`status.${status}`)] as const),
          ['all', t('ui.with-past')],
        ]}
      />
      {FIELDS.map(({ name, ...rest }) => (
        <Input
          key={name}
          label={t(`ui.find-${name}`)}
          value={typed[name]}
          onChange={(text) => update({ typed: { ...typed, [name]: text } })}
          {...rest}
        />
      ))}
      <button type="submit" className="primary">
        {t('ui.search')}
      </button>
      <Button onClick={() => find(NO_FILTER)}>{t('ui.search-clear')}</Button>
    </form>
  );
}
