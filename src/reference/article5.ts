import type { Band } from '../base/frequency.ts';
import { Refusal } from '../base/refusal.ts';
import { parseService, type Service } from './services.ts';
import { type ReferenceRow, regionBit, type TableName } from './tables.ts';

// The rows of Article 5, as they are read from its three tables.

/** An alternative allocation replaces the table's; a permission allows a use without allocating the band. */
const FOOTNOTE_TYPES = ['additional', 'alternative', 'different category', 'permission'] as const;
export type FootnoteType = (typeof FOOTNOTE_TYPES)[number];

const AGREEMENTS = ['no', 'partly', 'yes'] as const;
export type Agreement = (typeof AGREEMENTS)[number];

/** What a footnote's allocations and its conditions have in common. */
export interface Footnote extends Band {
  readonly number: string;
  /** It applies in these Regions and in these countries, less the exceptions. */
  readonly regions: number;
  readonly countries: readonly string[];
  readonly exceptions: readonly string[];
  /** Whether it asks for agreement under No. 9.21. */
  readonly agreement: Agreement;
  /** The kinds of further limit that it sets. They are told, and not checked. */
  readonly restrictions: readonly string[];
  readonly recalled: boolean;
}

export interface Allocation extends Band {
  readonly service: Service;
  readonly primary: boolean;
  readonly terrestrial: boolean;
  readonly directions: readonly string[];
  readonly uplink: boolean;
  readonly downlink: boolean;
  /** Such as `passive`. */
  readonly qualifiers: readonly string[];
  /** Undefined for a row of the table itself. */
  readonly footnote: (Footnote & { readonly type: FootnoteType }) | undefined;
  readonly recalled: boolean;
}

/** A footnote that allocates nothing: it identifies a band for an application, or puts a service under No. 9.21. */
export interface BandCondition extends Footnote {
  readonly services: readonly Service[];
  /** `IMT`, `HAPS`, `HIBS` or `troposcatter`; empty if it is for the whole service. */
  readonly application: string;
  /** Agreement is needed only above this power to the antenna. NaN if there is no such threshold. */
  readonly aboveDbw: number;
}

/** A blank cell, or a table without the column, means the first of the words. */
function wordIn<Word extends string>(
  table: TableName,
  row: ReferenceRow,
  column: string,
  words: readonly Word[],
): Word {
  const value = row.text(column);
  const word = value === '' ? words[0] : words.find((one) => one === value.toLowerCase());
  if (word) return word;
  throw new Refusal('refusal.table-word', { table: `${table}.csv`, column, value, allowed: words.join(', ') });
}

function footnoteOf(table: TableName, row: ReferenceRow): Footnote {
  const { from, to } = row.band;
  return {
    from,
    to,
    number: row.text('footnote'),
    regions: row.regions,
    countries: row.list('countries'),
    exceptions: row.list('except_countries'),
    agreement: wordIn(table, row, 'subject_to_9_21', AGREEMENTS),
    restrictions: row.list('restrictions'),
    recalled: row.recalled,
  };
}

function allocationOf(
  row: ReferenceRow,
  service: Service,
  primary: boolean,
  qualifiers: readonly string[],
  footnote: Allocation['footnote'],
): Allocation {
  const directions = row.list(footnote ? 'direction' : 'directions', ';');
  return {
    from: row.number('from_hz'),
    to: row.number('to_hz'),
    service,
    primary,
    terrestrial: row.text('kind') === 'terrestrial',
    directions,
    uplink: directions.includes('Earth-to-space'),
    downlink: directions.includes('space-to-Earth') || service.name === 'broadcasting-satellite',
    qualifiers,
    footnote,
    recalled: row.recalled,
  };
}

const isRoute = (qualifier: string) => qualifier === 'R' || qualifier === 'OR';

/** A row of the table itself. Most files need few of the thousands, so only its band is read at once. */
export class TableRow implements Band {
  readonly from: number;
  readonly to: number;
  readonly regions: number;
  #allocation: Allocation | undefined;

  constructor(private readonly row: ReferenceRow) {
    this.from = row.number('from_hz');
    this.to = row.number('to_hz');
    this.regions = regionBit(row.number('region'));
  }

  get allocation(): Allocation {
    this.#allocation ??= this.read();
    return this.#allocation;
  }

  private read(): Allocation {
    const { row } = this;
    const qualifiers = row.list('qualifiers', ';');
    const routes = qualifiers.filter(isRoute);
    const except = row.text('except');
    const name = `${row.text('service')}${routes.length === 1 ? ` (${routes[0]})` : ''}${except && ` except ${except}`}`;
    const others = qualifiers.filter((one) => !isRoute(one));
    return allocationOf(row, parseService(name), row.text('category') === 'primary', others, undefined);
  }
}

export function readFootnotes(rows: readonly ReferenceRow[]): Allocation[] {
  const table = 'article5_footnote_allocations';
  return rows.flatMap((row) => {
    const footnote = Object.assign(footnoteOf(table, row), { type: wordIn(table, row, 'type', FOOTNOTE_TYPES) });
    const listed = (column: string, primary: boolean) =>
      row.list(column, ';').map((name) => allocationOf(row, parseService(name), primary, [], footnote));
    return [...listed('primary_services', true), ...listed('secondary_services', false)];
  });
}

const RADIODETERMINATION = ['radiolocation', 'radionavigation'];

export function readConditions(rows: readonly ReferenceRow[]): BandCondition[] {
  return rows.map((row) =>
    Object.assign(footnoteOf('article5_footnote_conditions', row), {
      services: row
        .list('service', ';')
        .flatMap((name) => (name === 'radiodetermination' ? RADIODETERMINATION : name))
        .map(parseService),
      application: row.text('application'),
      aboveDbw: row.number('above_dbw'),
    }),
  );
}
