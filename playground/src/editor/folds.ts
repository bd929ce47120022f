import {
  codeFolding,
  foldedRanges,
  foldEffect,
  foldGutter,
  foldKeymap,
  foldService,
  unfoldEffect,
} from '@codemirror/language';
import { StateEffect, type EditorState } from '@codemirror/state';
import { keymap, type EditorView } from '@codemirror/view';
import type { GeneratedBlock } from '../../../src/translate/line-map/generated-blocks.js';
import { element } from '../dom.js';
import { word } from '../strings.js';

const TITLES = {
  array: 'arrayBlock',
  stack: 'stackBlock',
  helper: 'helperBlock',
  variables: 'variablesBlock',
} as const;

function rangeOf({ first, last }: GeneratedBlock, { doc }: EditorState) {
  const { from, text } = doc.line(first);
  return { from: from + text.length - text.trimStart().length, to: doc.line(last).to };
}

function placeholder({ kind, title, first, last }: GeneratedBlock): HTMLElement {
  const name = word(TITLES[kind]);
  const count = element('small', '', word('lineCount', String(last - first + 1)));
  return element('button', 'fold', title ? `${name}: ${title} ` : `${name} `, count);
}

/** Folds each block under its title, in an editor whose text never changes. */
export function foldBlocks(view: EditorView, blocks: readonly GeneratedBlock[]): void {
  if (blocks.length === 0) return;
  const byFirstLine = new Map(blocks.map((block) => [block.first, block]));
  const blockAt = ({ doc }: EditorState, offset: number) =>
    byFirstLine.get(doc.lineAt(offset).number);
  view.dispatch({
    effects: StateEffect.appendConfig.of([
      codeFolding({
        preparePlaceholder: (state, { from }) => blockAt(state, from),
        placeholderDOM: (_, onclick, block: GeneratedBlock) =>
          Object.assign(placeholder(block), { onclick }),
      }),
      foldService.of((state, from) => {
        const block = blockAt(state, from);
        return block ? rangeOf(block, state) : null;
      }),
      foldGutter(),
      keymap.of(foldKeymap),
    ]),
  });
  view.dispatch({ effects: blocks.map((block) => foldEffect.of(rangeOf(block, view.state))) });
}

export function unfoldLine(view: EditorView, line: number): void {
  const { to: end } = view.state.doc.line(line);
  foldedRanges(view.state).between(end, end, (from, to) =>
    view.dispatch({ effects: unfoldEffect.of({ from, to }) }),
  );
}
