import { isolateHistory, toggleComment } from '@codemirror/commands';
import { setDiagnostics } from '@codemirror/lint';
import { openSearchPanel, search, searchKeymap } from '@codemirror/search';
import { Compartment, EditorState, type Extension } from '@codemirror/state';
import { EditorView, keymap, lineNumbers } from '@codemirror/view';
import type { TargetId } from '../../../src/exports/registry.js';
import { LANGUAGES } from '../../../src/languages/all.js';
import { isLanguageId, type LanguageId } from '../../../src/languages/registry.js';
import type { Span } from '../../../src/model/span.js';
import type { GeneratedBlock } from '../../../src/translate/line-map/generated-blocks.js';
import { element } from '../dom.js';
import { withCode, withoutCodeMarks } from '../messages/with-code.js';
import type { Finding } from '../protocol.js';
import { currentLocale } from '../strings.js';
import { breakpointGutter, breakpointsIn, setBreakpoints } from './breakpoints.js';
import { editing } from './editing.js';
import { foldBlocks, unfoldLine } from './folds.js';
import { highlighting } from './highlight.js';
import { lineMark, revealLine } from './line-marks.js';
import { PORTUGUESE_PHRASES } from './phrases.js';
import { placeExample } from './place-example.js';
import { pointing, type PointingListener } from './pointing.js';

const CURRENT_LINE = lineMark('current-line');
const COUNTERPART = lineMark('counterpart');

/** One CodeMirror editor. With no `onEdit` it is read-only. */
export class Editor {
  /** As of the last findings that were marked. */
  hasErrors = false;
  /** It takes effect at the next `open`. */
  pointingListener?: PointingListener;
  private readonly view: EditorView;
  private readonly label = new Compartment();

  constructor(
    parent: HTMLElement,
    private readonly onEdit?: () => void,
  ) {
    this.view = new EditorView({ parent });
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  get breakpoints(): number[] {
    return breakpointsIn(this.view.state);
  }

  set breakpoints(lines: readonly number[]) {
    this.view.dispatch({ effects: setBreakpoints.of(lines) });
  }

  /** Starts afresh, with nothing to undo. */
  open(doc: string, id: TargetId, label: string): void {
    const { onEdit } = this;
    const language = isLanguageId(id) ? LANGUAGES[id] : undefined;
    const behaviour: Extension =
      onEdit && language
        ? [
            editing(language),
            EditorView.updateListener.of(({ docChanged }) => docChanged && onEdit()),
          ]
        : // A tap on it must not bring up a phone's keyboard.
          [EditorState.readOnly.of(true), EditorView.contentAttributes.of({ inputmode: 'none' })];
    this.hasErrors = false;
    this.view.setState(
      EditorState.create({
        doc,
        extensions: [
          language ? [breakpointGutter, highlighting(language)] : lineNumbers(),
          search({ top: true }),
          keymap.of(searchKeymap),
          CURRENT_LINE.extension,
          COUNTERPART.extension,
          this.pointingListener ? pointing(this.pointingListener) : [],
          this.label.of([]),
          behaviour,
        ],
      }),
    );
    this.relabel(label);
    this.view.scrollDOM.scrollTo(0, 0);
  }

  /** Also puts the editor's own words in the page's locale. */
  relabel(label: string): void {
    this.view.dispatch({
      effects: this.label.reconfigure([
        EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0' }),
        EditorState.phrases.of(currentLocale() === 'pt-BR' ? PORTUGUESE_PHRASES : {}),
      ]),
    });
  }

  /** One step to undo. */
  replace(text: string, start = 0, end = this.view.state.doc.length): void {
    this.view.dispatch({
      changes: { from: start, to: end, insert: text },
      annotations: isolateHistory.of('full'),
    });
  }

  /** One step to undo, which leaves the cursor after the example's last line. */
  insertExample(example: string, language: LanguageId): void {
    const { state } = this.view;
    const { doc, selection } = state;
    // At the very start, the cursor has most likely not been placed.
    const cursorLine = selection.main.head > 0 ? this.lineAt(selection.main.head) - 1 : undefined;
    const changes = placeExample(
      doc.toJSON(),
      cursorLine,
      example.split('\n'),
      LANGUAGES[language],
    ).map(({ before, lines }) =>
      before > 0
        ? { from: doc.line(before).to, insert: `\n${lines.join('\n')}` }
        : { from: 0, insert: `${lines.join('\n')}\n` },
    );
    this.view.dispatch({
      changes,
      selection: { anchor: state.changes(changes).mapPos(changes.at(-1)!.from, 1) },
      scrollIntoView: true,
      annotations: isolateHistory.of('full'),
    });
    this.view.focus();
  }

  /** For when something below has grown, and may have covered the line being written. */
  keepCursorInView(): void {
    const { view } = this;
    if (view.hasFocus)
      view.dispatch({ effects: EditorView.scrollIntoView(view.state.selection.main.head) });
  }

  toggleComment(): void {
    toggleComment(this.view);
    this.view.focus();
  }

  search(): void {
    openSearchPanel(this.view);
  }

  lineAt(offset: number): number {
    return this.view.state.doc.lineAt(Math.min(offset, this.view.state.doc.length)).number;
  }

  focus(at?: Span): void {
    const { length } = this.view.state.doc;
    if (at)
      this.view.dispatch({
        selection: { anchor: Math.min(at.start, length), head: Math.min(at.end, length) },
        scrollIntoView: true,
      });
    this.view.focus();
  }

  mark(findings: readonly Finding[]): void {
    const { text } = this;
    this.hasErrors = findings.some(({ severity }) => severity === 'error');
    const diagnostics = findings.map(({ start, end, severity, message, hint, fix }) => ({
      from: start,
      to: end,
      severity,
      message: withoutCodeMarks(message),
      renderMessage: () =>
        element('span', '', ...withCode(message), element('div', 'hint', ...withCode(hint ?? ''))),
      actions: fix
        ? [
            {
              name: withoutCodeMarks(fix.title),
              apply: () => this.text === text && this.replace(fix.text, fix.start, fix.end),
            },
          ]
        : [],
    }));
    this.view.dispatch(setDiagnostics(this.view.state, diagnostics));
  }

  /** The line that the debugger is at, if any. */
  showCurrent(line?: number): void {
    if (line) unfoldLine(this.view, line);
    CURRENT_LINE.put(this.view, line ? [line] : []);
    if (line) this.reveal(line);
  }

  light(lines: readonly number[]): void {
    COUNTERPART.put(this.view, lines);
  }

  reveal(line: number): void {
    revealLine(this.view, line);
  }

  fold(blocks: readonly GeneratedBlock[]): void {
    foldBlocks(this.view, blocks);
  }
}
