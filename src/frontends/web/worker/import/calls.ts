import { Refusal } from '../../../../base/refusal.ts';
import { readAsWritten } from '../../../../check/read-notice.ts';
import { messageOf } from '../../../../check/wording.ts';
import { decodeDocument } from '../../../../notice/format/encoding.ts';
import { inputOf, wholeOf } from '../../../../notice/format/input.ts';
import { accountLines, accountOf } from '../../../../report/account.ts';
import { build } from '../../../../sheets/build.ts';
import { headersOf, type ItemSource, type Mapping } from '../../../../sheets/mapping.ts';
import { likelyTables, propose } from '../../../../sheets/propose/propose.ts';
import { type Row, rowName } from '../../../../sheets/table.ts';
import { textOfDocument } from '../files.ts';
import { figuresOf, ShapeList } from '../shapes.ts';
import type { NewDocument, Workspace } from '../workspace.ts';
import { absentFrom, openIn, unfinishedIn } from './open-points.ts';
import { previewOf } from './preview.ts';
import { type RowQuery, rowsOf } from './rows.ts';
import { Spreadsheet } from './spreadsheet.ts';
import { type Trial, tryMapping } from './trial.ts';

/** A mapping, with what is doubtful about each key or setting of it that was proposed. */
export type Proposed = Pick<ReturnType<typeof propose>, 'mapping' | 'guesses'> & {
  /** Nothing in it is the user's yet. */
  readonly isUntouched?: boolean;
};

const AS_IT_STANDS: Proposed = { mapping: { items: {} }, guesses: new Map(), isUntouched: true };
const NAMED_ROWS = 3;

const isConstant = ({ value, column, parts, template, when }: ItemSource) =>
  value !== undefined && !(column ?? parts ?? template ?? when);

/** What the page asks while a spreadsheet is on its way in. It names one by the id that it was opened with. */
export function importCalls(w: Workspace) {
  const opened = new Map<number, { sheet: Spreadsheet; trial?: Trial }>();
  let lastId = 0;
  const importOf = (id: number) => {
    const found = opened.get(id);
    if (!found) throw new Refusal('refusal.import-ended');
    return found;
  };

  async function built(sheet: Spreadsheet, given: Mapping) {
    const { mapping, sheets } = await sheet.read(given);
    if (openIn(mapping).length > 0) throw new Refusal('refusal.import-unfinished');
    const origins: string[] = [];
    const onRows = (rows: readonly Row[]) => {
      const names = [...new Set(rows)].map(rowName);
      const listed = names.slice(0, NAMED_ROWS).join(', ') + (names.length > NAMED_ROWS ? ', …' : '');
      origins.push(w.t('ui.sheet-rows', { count: names.length, rows: listed }));
    };
    const result = await build(
      sheet.name,
      sheets,
      mapping,
      { ...w.options, maxFindings: 100 },
      { keepInvalid: true, onRows },
    );
    const document = (): NewDocument => ({ name: sheet.name, text: textOfDocument(result.document), origins });
    return { ...result, document };
  }

  async function proposed(sheet: Spreadsheet, earlier: Proposed, name?: string): Promise<Proposed> {
    const sheets = (await sheet.sheetsFor(earlier.mapping))!;
    const [table, ...rivals] = likelyTables(sheets, name);
    if (!table) throw new Refusal('refusal.sheet-empty');
    const { mapping, guesses } = propose(table, sheets.length > 1, w.options.reference, rivals);
    // What the user has typed for all rows does not depend on the sheet. What was guessed does.
    const typed = Object.entries(earlier.mapping.items).filter(
      ([key, source]) =>
        isConstant(source) && !earlier.guesses.has(key) && (!mapping.items[key] || isConstant(mapping.items[key])),
    );
    return {
      mapping: { ...mapping, items: { ...mapping.items, ...Object.fromEntries(typed) } },
      guesses: new Map([...guesses].filter(([key]) => !typed.some(([one]) => one === key))),
      isUntouched: earlier.isUntouched,
    };
  }

  return {
    /** A spreadsheet that needs no mapping, and has no fault, is a document at once. */
    async start(name: string, bytes: Uint8Array) {
      const sheet = new Spreadsheet(name, bytes);
      const made = await built(sheet, AS_IT_STANDS.mapping).catch((error) => {
        if (error instanceof Refusal && /^refusal\.(needs-mapping|several-sheets)$/.test(error.id)) return undefined;
        throw error;
      });
      if (made && made.report.totals.error + made.report.totals.warning === 0)
        return { kind: 'text' as const, ...made.document() };
      const first = made ? AS_IT_STANDS : await proposed(sheet, AS_IT_STANDS);
      opened.set(++lastId, { sheet });
      return { kind: 'sheet' as const, id: lastId, name, ...first };
    },
    forget: () => opened.clear(),
    calls: {
      endImport: (id: number) => void opened.delete(id),
      /** The user's mapping is kept for a sheet that has most of its columns. `note` says so if it is not. */
      async takeSheet(id: number, earlier: Proposed, name: string): Promise<Proposed & { note?: string }> {
        const { sheet } = importOf(id);
        if (earlier.isUntouched) return proposed(sheet, earlier, name);
        const mapping = { ...earlier.mapping, sheet: name };
        const { table } = await sheet.read(mapping);
        if (absentFrom(table, mapping).length < headersOf(mapping).length / 2)
          return { mapping, guesses: new Map([...earlier.guesses].filter(([key]) => key !== 'sheet')) };
        return { ...(await proposed(sheet, earlier, name)), note: w.t('ui.proposed-anew', { name }) };
      },
      attach: async (id: number, name: string, file: File) =>
        importOf(id).sheet.attach(name, new Uint8Array(await file.arrayBuffer())),
      async preview(id: number, mapping: Mapping, triesAll: boolean) {
        const one = importOf(id);
        one.trial = await tryMapping(await one.sheet.read(mapping), w.options, triesAll);
        return previewOf(one.trial, w);
      },
      previewRows: (id: number, query: RowQuery) => rowsOf(importOf(id).trial!, query, w.t),
      previewShapes(id: number) {
        const list = new ShapeList();
        for (const [row, drafts] of importOf(id).trial!.drafts) {
          const isAbroad = row.findings?.some((finding) => finding.id === 'site-outside-area') ?? false;
          for (const { notice } of drafts)
            list.add(
              row.number,
              figuresOf(readAsWritten(notice, w.options)),
              ({ shape }) => isAbroad && shape === 'site',
            );
        }
        // The map is too small for the sites' names.
        return { ...list.packed(), names: [] };
      },
      /** `account` says what became of the rows, with the faults that belong to no one notice. */
      async finishImport(id: number, mapping: Mapping) {
        const made = await built(importOf(id).sheet, mapping);
        const general = made.report.findings.filter(
          (finding) =>
            finding.notice === undefined && finding.severity !== 'info' && finding.id !== 'missing-item.column',
        );
        const account = [accountLines(accountOf(made, w.t), w.t)[0]!, ...general.map((one) => messageOf(one, w.t))];
        return { document: made.document(), account };
      },
      review: async (id: number, mapping: Mapping) =>
        (await import('../../../../sheets/write/review.ts')).writeReview(
          (await built(importOf(id).sheet, mapping)).tables,
          w.t,
        ),
      async readMapping(file: File) {
        const { bytes } = await wholeOf(inputOf(file.name, new Uint8Array(await file.arrayBuffer())), 'mappingBytes');
        return (await import('../../../../sheets/mapping-reader.ts')).readMapping(decodeDocument(bytes));
      },
      async writeMapping(id: number, given: Mapping) {
        const { mapping, named } = await importOf(id).sheet.read(given);
        if (unfinishedIn(mapping).length > 0) throw new Refusal('refusal.import-unfinished');
        return (await import('../../../../sheets/mapping-writer.ts')).writeMapping({ ...mapping, join: named.join });
      },
    },
  };
}
