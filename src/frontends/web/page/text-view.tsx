import { type Diagnostic, setDiagnostics } from '@codemirror/lint';
import { Annotation, Compartment, StateEffect, StateField } from '@codemirror/state';
import { Decoration, type DecorationSet, EditorView, lineNumbers } from '@codemirror/view';
import { useEffect, useRef, useState } from 'react';
import { splitIntoPieces } from '../../../check/pieces.ts';
import type { DocumentPlace } from '../worker/overview.ts';
import type { Stretch, textOf } from '../worker/text-window.ts';
import { engine } from './engine.ts';
import { replaceEverywhere } from './replace-all.ts';
import { type Bench, Button, useBench } from './shared.tsx';
import { editorExtensions } from './text-editor.ts';

type Shown = ReturnType<typeof textOf>;

const fromDocument = Annotation.define<true>();
const numbering = new Compartment();
const TYPING_PAUSE_MS = 250;

/** Each line's first finding, written out after it. */
const setNotes = StateEffect.define<DecorationSet>();
const notes = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (value, { effects, changes }) => effects.find((effect) => effect.is(setNotes))?.value ?? value.map(changes),
  provide: (field) => EditorView.decorations.from(field),
});

/** Changes only what differs, so that the cursor and the scroll position stay. */
function showText(view: EditorView, text: string): void {
  const old = view.state.doc.toString();
  if (old === text || `${old}\n` === text) return;
  let [from, fromEnd] = [0, 0];
  while (from < old.length && old[from] === text[from]) from++;
  while (fromEnd < Math.min(old.length, text.length) - from && old.at(-1 - fromEnd) === text.at(-1 - fromEnd))
    fromEnd++;
  view.dispatch({
    changes: { from, to: old.length - fromEnd, insert: text.slice(from, text.length - fromEnd) },
    annotations: fromDocument.of(true),
  });
}

function showFindings(view: EditorView, { marks, firstLine }: Shown, { t, act }: Pick<Bench, 't' | 'act'>): void {
  const { doc } = view.state;
  const lineOf = (number: number) => doc.line(Math.min(number, doc.lines));
  const diagnostics = marks.map(({ block, line, column, length, severity, rule, message, quick }): Diagnostic => {
    const { from, to } = lineOf(line);
    const actions = quick
      ? [
          {
            name: `${t('ui.mend')}: ${quick.label}`,
            apply: () => view.state.doc === doc && act(() => engine.fixOne(block, quick.name)),
          },
        ]
      : [];
    return {
      from: Math.min(to, from + column),
      to: length ? Math.min(to, from + column + length) : to,
      severity,
      source: rule,
      message,
      actions,
    };
  });
  const firsts = new Map(marks.toReversed().map((mark) => [mark.line, mark]));
  const written = [...firsts.values()].map(({ line, severity, message }) =>
    Decoration.line({ class: `noted ${severity}`, attributes: { 'data-note': message } }).range(lineOf(line).from),
  );
  const numbers = numbering.reconfigure(lineNumbers({ formatNumber: (number) => String(number + firstLine - 1) }));
  view.dispatch(setDiagnostics(view.state, diagnostics), {
    effects: [numbers, setNotes.of(Decoration.set(written, true))],
  });
}

export function TextView() {
  const { t, act, go, say, overview, spot } = useBench();
  const element = useRef<HTMLDivElement>(null);
  const [view, setView] = useState<EditorView>();
  const [shown, setShown] = useState<Shown & Stretch>();
  /** `blocks` is the length of the document that the stretch was last seen in. */
  const editing = useRef<{
    stretch?: Stretch;
    blocks?: number;
    timer?: number;
    isOwnChange?: boolean;
    spot?: DocumentPlace;
  }>({}).current;

  useEffect(() => {
    const send = () => {
      if (editing.timer === undefined || !editing.stretch) return;
      clearTimeout(editing.timer);
      Object.assign(editing, { timer: undefined, isOwnChange: true });
      editor.dom.removeAttribute('data-unsent');
      void act(() => engine.setText(editing.stretch!, editor.state.doc.toString()));
    };
    const onChange = EditorView.updateListener.of(({ docChanged, transactions }) => {
      if (!docChanged || transactions.some((one) => one.annotation(fromDocument))) return;
      clearTimeout(editing.timer);
      editing.timer = window.setTimeout(send, TYPING_PAUSE_MS);
      editor.dom.setAttribute('data-unsent', '');
    });
    // The other views go on with the notice that the cursor is in.
    const leave = () => {
      send();
      const { doc, selection } = editor.state;
      const above = doc.sliceString(0, doc.lineAt(selection.main.head).to);
      const block = (editing.stretch?.start ?? 0) + Math.max(0, splitIntoPieces(above).length - 1);
      editing.spot = { block };
      go(editing.spot);
    };
    // What was typed reaches the document before an undo, or before another view looks at it.
    const flushing = EditorView.domEventObservers({
      blur: leave,
      keydown: (event) => (event.ctrlKey || event.metaKey) && /^[zy]$/i.test(event.key) && send(),
    });
    const editor = new EditorView({
      parent: element.current!,
      extensions: [numbering.of(lineNumbers()), editorExtensions(t), notes, onChange, flushing],
    });
    const onReplaceAll = (event: MouseEvent) => {
      if (!(event.target as Element).closest('button[name=replaceAll]')) return;
      event.stopPropagation();
      if (event.detail > 1) return;
      send();
      void act(async () => say(t('ui.replaced-all', { count: await replaceEverywhere(editor.state) })));
    };
    editor.dom.addEventListener('click', onReplaceAll, true);
    setView(editor);
    return () => {
      send();
      editor.destroy();
    };
  }, [t, act, go, say, editing]);

  useEffect(() => {
    if (!view) return;
    let isLatest = true;
    const refresh = async () => {
      const isMoved = editing.spot !== spot;
      const keeps = editing.stretch && !isMoved && (editing.isOwnChange || editing.blocks === overview.blocks);
      const stretch = keeps
        ? editing.stretch!
        : await engine.stretchAround(isMoved ? spot.block : editing.stretch!.start);
      const text = await engine.text(stretch);
      if (!isLatest || editing.timer !== undefined) return;
      Object.assign(editing, { stretch, spot, blocks: overview.blocks, isOwnChange: false });
      showText(view, text.text);
      showFindings(view, text, { t, act });
      setShown({ ...text, ...stretch });
      if (!isMoved) return;
      const { doc } = view.state;
      const anchor = doc.line(
        Math.min(doc.lines, (text.starts[spot.block - stretch.start] ?? 1) + (spot.line ?? 1) - 1),
      ).to;
      view.dispatch({ selection: { anchor }, effects: EditorView.scrollIntoView(anchor, { y: 'center' }) });
      if (spot.line !== undefined) view.focus();
    };
    void refresh();
    return () => {
      isLatest = false;
    };
  }, [view, spot, overview.revision]);

  return (
    <>
      <div className="row bar">
        <span className="quiet grow">{t('ui.text-keys')}</span>
        {shown && shown.start + shown.after > 0 && (
          <>
            <span>{t('ui.text-part', { line: shown.firstLine })}</span>
            <Button repeats disabled={shown.start === 0} onClick={() => go({ block: shown.start - 1 })}>
              {t('ui.previous')}
            </Button>
            <Button repeats disabled={shown.after === 0} onClick={() => go({ block: overview.blocks - shown.after })}>
              {t('ui.next')}
            </Button>
          </>
        )}
      </div>
      <div ref={element} className="editor" />
    </>
  );
}
