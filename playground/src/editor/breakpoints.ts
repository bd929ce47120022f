import { RangeSet, StateEffect, StateField, type EditorState } from '@codemirror/state';
import {
  EditorView,
  gutter,
  GutterMarker,
  keymap,
  lineNumbers,
  type BlockInfo,
} from '@codemirror/view';
import { element } from '../dom.js';
import { word } from '../strings.js';
import { followLine } from './follow-line.js';

const TAG = new (class extends GutterMarker {
  override toDOM = () => element('span', 'breakpoint');
})();

export const setBreakpoints = StateEffect.define<readonly number[]>();

function linesOf(tags: RangeSet<GutterMarker>, { doc }: EditorState): number[] {
  const lines = new Set<number>();
  for (const tag = tags.iter(); tag.value; tag.next()) lines.add(doc.lineAt(tag.from).number);
  return [...lines];
}

const tags = StateField.define<RangeSet<GutterMarker>>({
  create: () => RangeSet.empty,
  update(old, transaction) {
    const { effects, docChanged, changes, startState, newDoc } = transaction;
    const wanted: readonly number[] | undefined = effects.find((it) =>
      it.is(setBreakpoints),
    )?.value;
    if (!wanted && !docChanged) return old;
    const lines =
      wanted?.filter((it) => it <= newDoc.lines) ??
      linesOf(old, startState).flatMap(
        (it) => followLine(it, changes, startState.doc, newDoc) ?? [],
      );
    return RangeSet.of(
      [...new Set(lines)].map((line) => TAG.range(newDoc.line(line).from)),
      true,
    );
  },
});

export const breakpointsIn = (state: EditorState): number[] => linesOf(state.field(tags), state);

function toggleAt(view: EditorView, offset: number): true {
  const { number } = view.state.doc.lineAt(offset);
  const lines = breakpointsIn(view.state);
  const isSet = lines.includes(number);
  view.dispatch({
    effects: [
      setBreakpoints.of(isSet ? lines.filter((line) => line !== number) : [...lines, number]),
      EditorView.announce.of(word(isSet ? 'breakpointRemoved' : 'breakpointSet', String(number))),
    ],
  });
  return true;
}

const domEventHandlers = { click: (view: EditorView, { from }: BlockInfo) => toggleAt(view, from) };

/** The line numbers too, as the tags alone are too narrow for a finger. */
export const breakpointGutter = [
  tags,
  gutter({
    class: 'breakpoints',
    markers: ({ state }) => state.field(tags),
    renderEmptyElements: true,
    domEventHandlers,
  }),
  lineNumbers({ domEventHandlers }),
  keymap.of([{ key: 'F9', run: (view) => toggleAt(view, view.state.selection.main.head) }]),
];
