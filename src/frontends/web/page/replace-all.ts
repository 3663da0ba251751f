import { getSearchQuery, replaceAll, search, setSearchQuery } from '@codemirror/search';
import type { EditorState } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { engine } from './engine.ts';

/** Replaces in the whole document, of which the editor may hold only a part. Gives how many places changed. */
export async function replaceEverywhere(shown: EditorState): Promise<number> {
  const [doc, { opening }] = await Promise.all([engine.wholeText(), engine.stretchAround(0)]);
  let count = 0;
  const whole = new EditorView({
    doc,
    extensions: [
      search(),
      EditorView.updateListener.of(({ changes }) => changes.iterChangedRanges(() => count++, true)),
    ],
  });
  whole.dispatch({ effects: setSearchQuery.of(getSearchQuery(shown)) });
  replaceAll(whole);
  const text = whole.state.doc.toString();
  whole.destroy();
  await engine.setText({ opening, start: 0, after: 0 }, text);
  return count;
}
