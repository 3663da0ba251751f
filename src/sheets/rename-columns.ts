import type { ItemSource, Mapping } from './mapping.ts';

/** A mapping with each column that it names given another name. */
export function withColumnsRenamed(mapping: Mapping, rename: (name: string) => string): Mapping {
  const tested = <Test extends { column: string }>(test: Test): Test => ({ ...test, column: rename(test.column) });
  const renamed = (source: ItemSource): ItemSource => ({
    ...source,
    column: source.column?.map(rename),
    parts: source.parts?.map(rename),
    hash: source.hash?.map(rename),
    template: source.template?.replace(/\{([^{}]+)\}/g, (_, name: string) => `{${rename(name)}}`),
    when: source.when?.map(tested),
    'unit-column': source['unit-column'] && rename(source['unit-column']),
  });
  const { items, ignore, datum, filter, join } = mapping;
  return withoutUnsaid({
    ...mapping,
    items: Object.fromEntries(Object.entries(items).map(([key, source]) => [key, withoutUnsaid(renamed(source))])),
    ignore: ignore?.map(rename),
    datum: typeof datum === 'object' ? tested(datum) : datum,
    filter: filter?.map(tested),
    join: join?.map(tested),
  });
}

/** A setting that is there but undefined would hide the table's own when the two are spread together. */
export const withoutUnsaid = <Settings extends object>(settings: Settings): Settings =>
  Object.fromEntries(Object.entries(settings).filter(([, value]) => value !== undefined)) as Settings;
