import { countColumn, type Range } from '@codemirror/state';
import { Decoration, EditorView } from '@codemirror/view';
import { indentOf } from './blocks.js';

const DEEPEST = 16;
const FURTHER = 2;

/** Tells the style sheet how far in each line starts, so that where it wraps, the rest stays in its block. */
export const hangingIndent = EditorView.decorations.of(({ state, viewport }) => {
  const marks: Range<Decoration>[] = [];
  for (let at = viewport.from; at <= viewport.to;) {
    const { from, to, text } = state.doc.lineAt(at);
    const columns = Math.min(countColumn(indentOf(text), state.tabSize), DEEPEST) + FURTHER;
    marks.push(Decoration.line({ attributes: { style: `--hang:${columns}ch` } }).range(from));
    at = to + 1;
  }
  return Decoration.set(marks);
});
