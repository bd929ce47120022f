import {
  RangeSet,
  StateEffect,
  StateField,
  type EditorState,
  type Transaction,
} from '@codemirror/state';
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

const DOT = new (class extends GutterMarker {
  override toDOM = () => element('span', 'breakpoint');
})();

export const setBreakpoints = StateEffect.define<readonly number[]>();

function linesOf(dots: RangeSet<GutterMarker>, { doc }: EditorState): number[] {
  const lines = new Set<number>();
  for (const dot = dots.iter(); dot.value; dot.next()) lines.add(doc.lineAt(dot.from).number);
  return [...lines];
}

/** Where a line's code is after an edit; nowhere, if the line was deleted. */
function followLine(line: number, { changes, startState, newDoc }: Transaction): number[] {
  const { from, to } = startState.doc.line(line);
  let isWholeText = false;
  changes.iterChangedRanges((start, end) => (isWholeText = end - start === changes.length));
  // As by Format, which leaves most lines where they were.
  if (isWholeText) return line <= newDoc.lines ? [line] : [];
  const start = changes.mapPos(from, 1);
  const isDeleted =
    from < to && start === changes.mapPos(to, 1) && changes.newLength < changes.length;
  return isDeleted ? [] : [newDoc.lineAt(start).number];
}

const dots = StateField.define<RangeSet<GutterMarker>>({
  create: () => RangeSet.empty,
  update(old, transaction) {
    const { effects, docChanged, startState, newDoc } = transaction;
    const wanted: readonly number[] | undefined = effects.find((it) =>
      it.is(setBreakpoints),
    )?.value;
    if (!wanted && !docChanged) return old;
    const lines = wanted ?? linesOf(old, startState).flatMap((it) => followLine(it, transaction));
    return RangeSet.of(
      [...new Set(lines)].map((line) => DOT.range(newDoc.line(line).from)),
      true,
    );
  },
});

export const breakpointsIn = (state: EditorState): number[] => linesOf(state.field(dots), state);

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

/** The line numbers too, as the dots alone are too narrow for a finger. */
export const breakpointGutter = [
  dots,
  gutter({
    class: 'breakpoints',
    markers: ({ state }) => state.field(dots),
    renderEmptyElements: true,
    domEventHandlers,
  }),
  lineNumbers({ domEventHandlers }),
  keymap.of([{ key: 'F9', run: (view) => toggleAt(view, view.state.selection.main.head) }]),
];
