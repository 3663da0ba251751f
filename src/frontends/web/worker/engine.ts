import type { Catalogue } from '../../../messages/catalogue.ts';
import { translator } from '../../../messages/translate.ts';
import { inputOf } from '../../../notice/format/input.ts';
import { EXAMPLES, exampleText, FAULTY_EXAMPLE } from '../../../notice/fxm/examples.ts';
import { itemOfColumn } from '../../../notice/lookup.ts';
import { checkSettingsOf, readOptions } from '../../../operations/read-options.ts';
import type { Reference } from '../../../reference/reference.ts';
import * as edits from './edits.ts';
import { openFile } from './files.ts';
import { formOf } from './form.ts';
import { importCalls } from './import-calls.ts';
import { compare, download, previewFixes } from './jobs.ts';
import { overviewOf } from './overview.ts';
import { registerCalls } from './register-calls.ts';
import { shapesOf } from './shapes.ts';
import { matching, rowsOf } from './table.ts';
import { completions, type Stretch, stretchAround, textOf } from './text-window.ts';
import { readTyped } from './typed.ts';
import { Workspace } from './workspace.ts';

export interface Preferences {
  readonly language: string;
  readonly asOf?: string;
  readonly edition?: string;
}

/** All that the page can ask of its worker. */
export function createEngine(reference: Reference) {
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
  let repaired = '';

  const calls = {
    configure: (preferences: Preferences, catalogue: Catalogue) =>
      w.configure(optionsFor(preferences), translator(preferences.language, catalogue, 'page')),
    overview: on(overviewOf),
    step: (direction: 'undo' | 'redo') => w.step(direction),
    load: (name: string, text: string) => w.load(name, text),
    /** For the page to keep until it is opened again. */
    snapshot: () => ({ name: w.name, text: new Blob(w.blocks.map(({ text }) => text)) }),
    async restore(name: string, text: Blob) {
      w.load(name, await text.text());
      w.forgetSteps();
    },
    example: (hasFaults: boolean) =>
      w.load('example.txt', hasFaults ? FAULTY_EXAMPLE : exampleText(Object.values(EXAMPLES))),
    async open(file: File, member?: string) {
      const opened = await openFile(w, file.name, new Uint8Array(await file.arrayBuffer()), member);
      if (opened.kind === 'members') return opened;
      if (opened.kind === 'text') return opened;
      return importing.start(opened.name, opened.bytes);
    },
    ...importing.calls,
    ...registerCalls(w),

    rows: on(rowsOf),
    matching: on(matching),
    form: on(formOf),
    shapes: on(shapesOf),
    stretchAround: on(stretchAround),
    text: on(textOf),
    completions: on(completions),
    typed(column: string, text: string, gainType?: string) {
      const { values, note } = readTyped(itemOfColumn(column)!, text, w.options, gainType);
      return { value: values.join(' '), note: note && w.t(note) };
    },

    setText: ({ start, after }: Stretch, text: string) =>
      w.splice(start, Math.max(0, w.blocks.length - after - start), text),
    setItem: on(edits.setItem),
    setOnNotices: on(edits.setOnNotices),
    addSection: on(edits.addSection),
    removeSection: on(edits.removeSection),
    addNotice: on(edits.addNotice),
    noticeFrom: on(edits.noticeFrom),
    removeNotices: on(edits.removeNotices),
    fixOne: on(edits.fixOne),
    async previewFixes(unsafe: boolean) {
      const { text, preview } = await previewFixes(w, unsafe);
      repaired = text;
      return preview;
    },
    applyFixes: () => w.load(w.name, repaired),

    compare: async (file: File, suppressMissing: boolean) =>
      compare(w, inputOf(file.name, new Uint8Array(await file.arrayBuffer())), suppressMissing),
    download: on(download),
    wipe() {
      w.load('', '');
      w.forgetSteps();
      importing.forget();
      repaired = '';
    },
  };
  return { calls, workspace: w };
}

export type Calls = ReturnType<typeof createEngine>['calls'];
