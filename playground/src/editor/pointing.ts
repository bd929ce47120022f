import type { Extension } from '@codemirror/state';
import { EditorView } from '@codemirror/view';

export interface PointingListener {
  /** With no line, the mouse is over none. */
  hover(line?: number): void;
  /** The cursor was put there, by a key, a click or a tap. */
  choose(line: number): void;
}

function lineUnder({ clientY }: PointerEvent, view: EditorView): number | undefined {
  const height = clientY - view.documentTop;
  const { from, bottom } = view.lineBlockAtHeight(height);
  return height > bottom ? undefined : view.state.doc.lineAt(from).number;
}

export const pointing = (listener: PointingListener): Extension => [
  EditorView.domEventObservers({
    pointermove(event, view) {
      if (event.pointerType !== 'touch') listener.hover(lineUnder(event, view));
    },
    pointerleave: () => listener.hover(),
    // A tap on the cursor's own place changes no selection.
    pointerup(event, view) {
      const line = lineUnder(event, view);
      if (line) listener.choose(line);
    },
  }),
  EditorView.updateListener.of(({ selectionSet, state }) => {
    const { number } = state.doc.lineAt(state.selection.main.head);
    // After an edit's own listeners, which forget the old place.
    if (selectionSet) queueMicrotask(() => listener.choose(number));
  }),
];
