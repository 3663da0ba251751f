import { Refusal } from '../../../base/refusal.ts';
import type { Catalogue } from '../../../messages/catalogue.ts';
import { translator } from '../../../messages/translate.ts';
import { inputOf } from '../../../notice/format/input.ts';
import { EXAMPLES, exampleText, FAULTY_EXAMPLE } from '../../../notice/fxm/examples.ts';
import { itemOfColumn } from '../../../notice/lookup.ts';
import type { Progress } from '../../../operations/progress.ts';
import { checkSettingsOf, readOptions } from '../../../operations/read-options.ts';
import type { Reference } from '../../../reference/reference.ts';
import { digestCalls } from './digests.ts';
import * as edits from './edits.ts';
import { openFile } from './files.ts';
import { formOf } from './form.ts';
import { importCalls } from './import/calls.ts';
import { type CompareOptions, compare, download, type FixOptions, previewFixes } from './jobs.ts';
import { LongJobDesk } from './long-jobs.ts';
import { blockLabel, overviewOf } from './overview.ts';
import { registerCalls } from './register-calls.ts';
import { shapesOf } from './shapes.ts';
import { studyCalls } from './studies.ts';
import { NoticeTable, type TableQuery } from './table.ts';
import { completions, setText, stretchAround, textOf } from './text-window.ts';
import { holdsTiles, tilesOf } from './tiles.ts';
import { readTyped } from './typed.ts';
import { type NewDocument, Workspace } from './workspace.ts';

/** English comes along where a PDF would need it. */
export interface Words {
  readonly own: Catalogue;
  readonly english?: Catalogue | undefined;
}

export interface Preferences {
  readonly language: string;
  readonly asOf?: string;
  readonly edition?: string;
}

/** Some of the table's rows, or without `ids` all that pass its filter. */
export interface Rows {
  readonly query: TableQuery;
  readonly ids?: readonly number[];
}

/** All that the page can ask of its worker. */
export function createEngine(reference: Reference, tell: (progress: Progress) => void = () => {}) {
  const optionsFor = ({ asOf, edition }: Partial<Preferences>) =>
    checkSettingsOf(
      readOptions('check', { asOf: asOf || undefined, edition: edition || undefined, maxFindings: 0 }),
      reference,
    );
  const w = new Workspace(optionsFor({}));
  const on =
    <Args extends unknown[], Result>(work: (w: Workspace, ...args: Args) => Result) =>
    (...args: Args) =>
      work(w, ...args);
  const importing = importCalls(w);
  const table = new NoticeTable(w);
  const indicesOf = ({ query, ids }: Rows) => table.chosen(query, ids);
  const desk = new LongJobDesk(w, tell);
  let repaired = { id: 0, text: '' };

  const calls = {
    configure: (preferences: Preferences, { own, english = own }: Words) =>
      w.configure(
        optionsFor(preferences),
        translator(preferences.language, own, 'page', () => english),
      ),
    overview: on(overviewOf),
    /** Says what the step changed, and where, since that may be out of sight. */
    step(direction: 'undo' | 'redo') {
      const changed = table.holdingRows(() => w.step(direction))?.filter((index) => w.blocks[index]!.kind !== 'TAIL');
      const [block] = changed ?? [];
      const count = changed?.length ?? 0;
      return changed && { block, note: w.t(`ui.after-${direction}`, { count, name: blockLabel(w, block ?? -1) }) };
    },
    show(document: NewDocument) {
      w.open(document);
      return w.edits;
    },
    rename(name: string) {
      w.name = name;
      w.revision++;
    },
    /** For the page to keep until it is opened again. */
    snapshot: () => ({
      edits: w.edits,
      notices: w.survey.report.notices,
      text: new Blob(w.blocks.map(({ text }) => text)),
      origins: w.marks.some(({ origin }) => origin)
        ? w.marks.filter((_, index) => w.blocks[index]!.kind === 'NOTICE').map(({ origin }) => origin)
        : undefined,
    }),
    example: (hasFaults: boolean): NewDocument =>
      hasFaults
        ? { name: 'with-faults.txt', text: FAULTY_EXAMPLE }
        : { name: 'example.txt', text: exampleText(Object.values(EXAMPLES)) },
    async open(file: File, member?: string) {
      const opened = await openFile(w, file.name, new Uint8Array(await file.arrayBuffer()), member);
      if (opened.kind === 'members') return opened;
      if (opened.kind === 'text') return opened;
      return importing.start(opened.name, opened.bytes);
    },
    ...importing.calls,
    ...registerCalls(w),
    ...studyCalls(w, desk),
    ...digestCalls(w, desk),
    writeOutcome: (form: string) => desk.write(form),
    holdsTiles,
    tilesOf,

    rows: (query: TableQuery, start: number, end: number) => table.rows(query, start, end),
    stillChosen: (rows: Rows) => indicesOf(rows).map((index) => w.marks[index]!.id),
    form: on(formOf),
    shapes: on(shapesOf),
    stretchAround: on(stretchAround),
    text: on(textOf),
    completions: on(completions),
    typed(column: string, text: string, gainType?: string) {
      const { values, note } = readTyped(itemOfColumn(column)!, text, w.options, gainType);
      return { value: values.join(' '), note: note && w.t(note) };
    },

    wholeText: () => w.text,
    setText: on(setText),
    setItem: on(edits.setItem),
    setCell: (id: number, column: string, text: string) => table.setCell(id, column, text),
    previewSetting: (rows: Rows, column: string, text: string) =>
      edits.previewSetting(w, indicesOf(rows), column, text),
    setOnRows: (rows: Rows, column: string, text: string) => edits.setOnNotices(w, indicesOf(rows), column, text),
    removeRows(rows: Rows) {
      const indices = indicesOf(rows);
      edits.removeNotices(w, indices);
      return indices.length;
    },
    addSection: on(edits.addSection),
    removeSection: on(edits.removeSection),
    addNotice: on(edits.addNotice),
    copyNotice: on(edits.copyNotice),
    turnInto: on(edits.turnInto),
    removeNotices: on(edits.removeNotices),
    fixOne: on(edits.fixOne),
    async previewFixes(options: FixOptions) {
      const { text, preview } = await previewFixes(w, options);
      repaired = { id: repaired.id + 1, text };
      return { ...preview, id: repaired.id };
    },
    /** Only the fixes that the user has seen. */
    applyFixes(id: number) {
      if (id !== repaired.id) throw new Refusal('refusal.edit-too-late');
      w.splice(0, w.blocks.length, repaired.text);
    },

    compare: async (file: File, options: CompareOptions) =>
      compare(w, inputOf(file.name, new Uint8Array(await file.arrayBuffer())), options),
    download: on(download),
    wipe() {
      w.wipe();
      importing.forget();
      repaired = { id: repaired.id + 1, text: '' };
    },
  };
  return { calls, workspace: w };
}

export type Calls = ReturnType<typeof createEngine>['calls'];
