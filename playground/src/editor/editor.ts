import { insertBracket } from '@codemirror/autocomplete';
import { historyField, isolateHistory, redo, toggleComment, undo } from '@codemirror/commands';
import { setDiagnostics } from '@codemirror/lint';
import { openSearchPanel, search, searchKeymap } from '@codemirror/search';
import { Compartment, EditorState, type Extension } from '@codemirror/state';
import { EditorView, keymap, lineNumbers } from '@codemirror/view';
import type { TargetId } from '../../../src/exports/registry.js';
import { LANGUAGES } from '../../../src/languages/all.js';
import { isLanguageId, type LanguageId } from '../../../src/languages/registry.js';
import type { Edit } from '../../../src/model/problem.js';
import type { Span } from '../../../src/model/span.js';
import { editsBetween } from '../../../src/syntax/text-edits.js';
import type { GeneratedBlock } from '../../../src/translate/line-map/generated-blocks.js';
import { showPane } from '../layout/panes.js';
import type { Finding } from '../protocol.js';
import { currentLocale } from '../strings.js';
import { breakpointGutter, breakpointsIn, setBreakpoints } from './breakpoints.js';
import { diagnosticOf } from './diagnostics.js';
import { editing } from './editing.js';
import { EXPORT_COLOURS } from './export-colours.js';
import { foldBlocks, unfoldLine } from './folds.js';
import { hangingIndent } from './hanging-indent.js';
import { highlighting } from './highlight.js';
import { lineMark, revealLine } from './line-marks.js';
import { PORTUGUESE_PHRASES } from './phrases.js';
import { placeExample } from './place-example.js';
import { pointing, type PointingListener } from './pointing.js';

const CURRENT_LINE = lineMark('current-line');
const COUNTERPART = lineMark('counterpart');

const WITH_UNDO = { history: historyField };

export interface EditListener {
  edited(): void;
  pasted(text: string): void;
  breakpointsChanged(): void;
  /** The user says that the text is in another language. */
  readAs(language: LanguageId): void;
}

/** A tap on it must not bring up a phone's keyboard. */
const READ_ONLY = [
  EditorState.readOnly.of(true),
  EditorView.contentAttributes.of({ inputmode: 'none' }),
];

const telling = (listener: EditListener): Extension => [
  EditorView.updateListener.of(({ docChanged, startState, state }) => {
    if (docChanged) listener.edited();
    else if (String(breakpointsIn(startState)) !== String(breakpointsIn(state)))
      listener.breakpointsChanged();
  }),
  EditorView.clipboardInputFilter.of((text) => (listener.pasted(text), text)),
];

/** Small edits, so that the cursor and the breakpoints stay with their code. */
const rewriting = (before: string, after: string) => ({
  changes: editsBetween(before, after).map(({ start, end, text }) => ({
    from: start,
    to: end,
    insert: text,
  })),
  annotations: isolateHistory.of('full'),
});

/** One CodeMirror editor. With no listener it is read-only. */
export class Editor {
  /** As of the last findings that were marked. */
  hasErrors = false;
  /** It takes effect at the next `open`. */
  pointingListener?: PointingListener;
  private readonly view: EditorView;
  private readonly label = new Compartment();
  /** The text, cursor and undo of each program that was open before, by its id. */
  private readonly left = new Map<string, { doc: string }>();
  private programId?: string;

  constructor(
    parent: HTMLElement,
    readonly listener?: EditListener,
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

  /** A program that was open before gets its cursor and its undo back. */
  open(doc: string, id: TargetId, label: string, programId?: string): void {
    const { view, listener } = this;
    if (this.programId) this.left.set(this.programId, view.state.toJSON(WITH_UNDO));
    this.programId = programId;
    const extensions = [
      isLanguageId(id)
        ? [breakpointGutter, highlighting(LANGUAGES[id])]
        : [lineNumbers(), EXPORT_COLOURS[id]],
      hangingIndent,
      search({ top: true }),
      keymap.of(searchKeymap),
      CURRENT_LINE.extension,
      COUNTERPART.extension,
      this.pointingListener ? pointing(this.pointingListener) : [],
      this.label.of([]),
      listener && isLanguageId(id) ? [editing(LANGUAGES[id]), telling(listener)] : READ_ONLY,
    ];
    const left = programId ? this.left.get(programId) : undefined;
    const state = left
      ? EditorState.fromJSON(left, { extensions }, WITH_UNDO)
      : EditorState.create({ doc, extensions });
    // Another tab may have changed it meanwhile.
    view.setState(left && left.doc !== doc ? state.update(rewriting(left.doc, doc)).state : state);
    this.hasErrors = false;
    this.relabel(label);
    view.scrollDOM.scrollTo(0, 0);
    if (left) this.reveal(this.lineAt(view.state.selection.main.head));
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
  replace({ start, end, text }: Edit): void {
    this.view.dispatch({
      changes: { from: start, to: end, insert: text },
      annotations: isolateHistory.of('full'),
    });
  }

  /** Changes all of the text, as one step to undo. */
  rewrite(text: string): void {
    this.view.dispatch(rewriting(this.text, text));
  }

  /** As if by a key. */
  type(sign: string): void {
    const { view } = this;
    const plainly = {
      ...view.state.replaceSelection(sign),
      userEvent: 'input.type',
      scrollIntoView: true,
    };
    view.dispatch(insertBracket(view.state, sign) ?? view.state.update(plainly));
    view.focus();
  }

  undo(): void {
    undo(this.view);
  }

  redo(): void {
    redo(this.view);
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
    this.focus();
  }

  /** For when something below has grown, and may have covered the line being written. */
  keepCursorInView(): void {
    const { view } = this;
    if (view.hasFocus)
      view.dispatch({ effects: EditorView.scrollIntoView(view.state.selection.main.head) });
  }

  toggleComment(): void {
    toggleComment(this.view);
    this.focus();
  }

  search(): void {
    showPane('code');
    openSearchPanel(this.view);
  }

  lineAt(offset: number): number {
    return this.view.state.doc.lineAt(Math.min(offset, this.view.state.doc.length)).number;
  }

  focus(at?: Span): void {
    const { length } = this.view.state.doc;
    showPane('code');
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
    const apply = (fix: Edit) => this.text === text && this.replace(fix);
    const diagnostics = findings.map((it) => diagnosticOf(it, apply));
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
