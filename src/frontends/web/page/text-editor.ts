import { autocompletion, type CompletionContext } from '@codemirror/autocomplete';
import { defaultKeymap } from '@codemirror/commands';
import { HighlightStyle, StreamLanguage, syntaxHighlighting } from '@codemirror/language';
import { lintGutter, lintKeymap } from '@codemirror/lint';
import { search, searchKeymap } from '@codemirror/search';
import { EditorState, type Extension, type Text } from '@codemirror/state';
import { drawSelection, EditorView, highlightActiveLine, highlightSpecialChars, keymap } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import type { Translate } from '../../../messages/translate.ts';
import { type SectionKind, sectionKind } from '../../../notice/sections.ts';
import { engine } from './engine.ts';

const notices = StreamLanguage.define({
  token(stream) {
    if (stream.sol() && stream.match(/^\s*<\/?[^<>=]+>\s*$/)) return 'tagName';
    if (stream.sol() && stream.match(/^[^=]+=/)) return 'propertyName';
    stream.skipToEnd();
    return 'string';
  },
});

const colours = HighlightStyle.define([
  { tag: tags.tagName, color: 'var(--syntax-tag)', fontWeight: '700' },
  { tag: tags.propertyName, color: 'var(--syntax-key)' },
  { tag: tags.string, color: 'var(--ink)', fontWeight: '600' },
]);

/** The innermost section that is open at a line. */
function sectionAbove(text: Text, line: number): SectionKind | undefined {
  for (let [number, closed] = [line - 1, 0]; number > 0; number--) {
    const [, slash, name] = /^\s*<(\/?)([^<>]+)>\s*$/.exec(text.line(number).text) ?? [];
    if (name && (slash ? ++closed : --closed) < 0) return sectionKind(name);
  }
  return undefined;
}

async function complete({ state: { doc }, pos, explicit }: CompletionContext) {
  const line = doc.lineAt(pos);
  const [, key, typed = ''] = /^\s*(?:([^=]+?)\s*=\s*)?(.*)$/.exec(line.text.slice(0, pos - line.from)) ?? [];
  if (typed === '' && key === undefined && !explicit) return null;
  return {
    from: pos - typed.length,
    options: await engine.completions(sectionAbove(doc, line.number), key),
    validFor: /^[^=\s]*$/,
  };
}

/** There is no history here: undo belongs to the document, in every view. */
export function editorExtensions(t: Translate): Extension {
  const phrases = {
    Find: 'search',
    Replace: 'replace',
    replace: 'replace',
    'replace all': 'replace-all',
    next: 'next',
    previous: 'previous',
    all: 'all',
    'match case': 'match-case',
    regexp: 'by-pattern',
    'by word': 'by-word',
    close: 'close',
    Diagnostics: 'findings',
    Completions: 'completions',
  } as const;
  return [
    notices,
    syntaxHighlighting(colours),
    highlightSpecialChars(),
    highlightActiveLine(),
    drawSelection(),
    lintGutter(),
    search({ top: true }),
    autocompletion({ override: [complete], icons: false }),
    keymap.of([...searchKeymap, ...lintKeymap, ...defaultKeymap]),
    EditorState.phrases.of(
      Object.fromEntries(Object.entries(phrases).map(([english, id]) => [english, t(`ui.${id}`)])),
    ),
    EditorView.contentAttributes.of({ 'aria-label': t('ui.view-text'), tabindex: '0' }),
  ];
}
