import { Refusal } from '../../../../base/refusal.ts';
import { sniff } from '../../../../notice/format/sniff.ts';
import type { Sheet } from '../../../../sheets/grid.ts';
import { joinSheets } from '../../../../sheets/join.ts';
import { mainTable } from '../../../../sheets/layouts/choose.ts';
import { isSectionWorkbook } from '../../../../sheets/layouts/workbook.ts';
import type { ItemSource, Join, Mapping } from '../../../../sheets/mapping.ts';
import { likelyTable } from '../../../../sheets/propose/propose.ts';
import { OPEN_QUESTION, withoutQuestions } from '../../../../sheets/questions.ts';
import { withoutUnsaid } from '../../../../sheets/rename-columns.ts';
import { keyOfHeader } from '../../../../sheets/slots.ts';
import { columnOf, type Table } from '../../../../sheets/table.ts';
import { ColumnNames, type JoinedTable, namesIn } from './column-names.ts';

/** A spreadsheet as one mapping has it read. */
export interface Reading {
  /** The mapping as it was given, with the names that its columns now have. */
  readonly named: Mapping;
  readonly hasNewNames: boolean;
  /** As the engine takes it: with the files that it joins, and without the keys that nothing gives yet. */
  readonly mapping: Mapping;
  readonly sheets: readonly Sheet[];
  /** Each sheet is a section of the notices, and all are read. */
  readonly isOfSections: boolean;
  readonly main: Table;
  /** With the columns of the sheets that are joined to it. */
  readonly table: Table;
  /** For each join, the columns of its sheet. */
  readonly joinable: readonly string[][];
}

export function unlessRefused<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

/** A file on its way in, with the files that are joined to it. */
export class Spreadsheet {
  private readonly files = new Map<string | undefined, { bytes: Uint8Array; decoding?: string; sheets?: Sheet[] }>();
  private readonly names = new ColumnNames();

  constructor(
    readonly name: string,
    bytes: Uint8Array,
  ) {
    this.files.set(undefined, { bytes });
  }

  async attach(name: string, bytes: Uint8Array): Promise<void> {
    await (await import('../../../../sheets/read.ts')).readSheets(bytes, {}, true);
    this.files.set(name, { bytes });
    this.names.forget(name);
  }

  /** Its own sheets, or those of a joined file. */
  async sheetsFor(mapping: Mapping, name?: string): Promise<Sheet[] | undefined> {
    const { decodingOf, readSheets } = await import('../../../../sheets/read.ts');
    const file = this.files.get(name);
    const isWorkbook = file?.sheets?.[0]?.epoch !== undefined && /zip|office/.test(sniff(file.bytes));
    const decoding = JSON.stringify(decodingOf(mapping));
    if (file && file.decoding !== decoding && !isWorkbook)
      Object.assign(file, { sheets: await readSheets(file.bytes, decodingOf(mapping), true), decoding });
    return file?.sheets;
  }

  async read(given: Mapping): Promise<Reading> {
    const sheets = (await this.sheetsFor(given))!;
    const files = await Promise.all((given.join ?? []).map(({ file }) => file && this.sheetsFor(given, file)));
    const withFiles = ({ join }: Mapping) =>
      join?.map((one, index): Join => withoutUnsaid({ ...one, sheets: files[index] || undefined }));
    const likely = () => likelyTable(sheets, undefined)!;
    const sheet = given.sheet === OPEN_QUESTION ? likely().sheet.name : given.sheet;
    const main = unlessRefused(() => mainTable(sheets, { ...withoutQuestions(given), sheet })) ?? likely();
    let whole: JoinedTable = { table: main, joins: [] };
    const joinable = (withFiles(given) ?? []).map((join) => {
      const column = this.names.renamer(whole)(join.column);
      const joined = unlessRefused(() => joinSheets(whole.table, [{ ...join, column }], sheets));
      // Its columns are offered before the two that lead from one sheet to the other are chosen.
      const other = joined?.others[0]?.table ?? unlessRefused(() => likelyTable(join.sheets ?? sheets, join.sheet));
      if (joined) {
        const joins = [...whole.joins, { file: join.file, from: columnOf(whole.table, column) }];
        // Joined on its own, each sheet is numbered as the first.
        const columns = joined.table.columns.map(
          (one, at) => whole.table.columns[at] ?? { ...one, part: joins.length },
        );
        whole = { table: { ...joined.table, columns }, joins };
      }
      return other ? namesIn(other) : [];
    });
    const [{ table }, named] = [whole, this.names.renamed(given, whole)];
    this.names.remember(whole);
    const headed = new Set(main.columns.map(({ header }) => keyOfHeader(header)));
    const isOfSections = given.sheet === undefined && !given.join && isSectionWorkbook(sheets);
    const isGiven = ([key, source]: [string, ItemSource]) =>
      (source.column ?? source.parts ?? source.template ?? source.value ?? source.when) !== undefined ||
      // In a workbook of sections, the key may head a column of any sheet.
      (isOfSections ? Object.keys(source).length > 0 : headed.has(key));
    const items = Object.entries(named.items).filter(isGiven);
    const mapping = {
      ...named,
      prefer: withoutUnsaid(named.prefer ?? {}),
      join: withFiles(named),
      items: Object.fromEntries(items),
    };
    const hasNewNames = JSON.stringify(named) !== JSON.stringify(given);
    return { named, hasNewNames, mapping: withoutUnsaid(mapping), sheets, isOfSections, main, table, joinable };
  }
}
