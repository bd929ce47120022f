import { StateEffect, StateField } from '@codemirror/state';
import { Decoration, EditorView, type DecorationSet } from '@codemirror/view';

/** A style that some whole lines have, until it is given to others. */
export function lineMark(style: string) {
  const decoration = Decoration.line({ class: style });
  const move = StateEffect.define<DecorationSet>();
  return {
    extension: StateField.define<DecorationSet>({
      create: () => Decoration.none,
      update: (old, { effects, docChanged }) =>
        effects.find((it) => it.is(move))?.value ?? (docChanged ? Decoration.none : old),
      provide: (field) => EditorView.decorations.from(field),
    }),
    /** A line that is folded away also marks its fold. */
    put(view: EditorView, lines: readonly number[]): void {
      const { doc } = view.state;
      const starts = lines.filter((line) => line <= doc.lines).map((line) => doc.line(line).from);
      const all = new Set([...starts, ...starts.map((from) => view.lineBlockAt(from).from)]);
      const ranges = [...all].map((from) => decoration.range(from));
      view.dispatch({ effects: move.of(Decoration.set(ranges, true)) });
    },
  };
}

/** Scrolls only the editor: on a phone, the page must stay under the finger. */
export function revealLine(view: EditorView, line: number): void {
  const { scrollDOM } = view;
  view.requestMeasure({
    read() {
      const { doc } = view.state;
      const { top, bottom } = view.lineBlockAt(doc.line(Math.min(line, doc.lines)).from);
      const { scrollTop, clientHeight } = scrollDOM;
      const isInSight =
        top >= scrollTop && bottom + view.documentPadding.top <= scrollTop + clientHeight;
      return isInSight ? undefined : top - clientHeight / 3;
    },
    write(top) {
      if (top !== undefined) scrollDOM.scrollTop = top;
    },
  });
}
