import {
  defaultKeymap,
  history,
  historyKeymap,
  indentWithTab,
  isolateHistory,
} from '@codemirror/commands';
import { indentUnit } from '@codemirror/language';
import { lintGutter, lintKeymap, setDiagnostics } from '@codemirror/lint';
import { Compartment, EditorState, type Extension } from '@codemirror/state';
import { Decoration, EditorView, keymap, lineNumbers } from '@codemirror/view';
import type { LanguageId } from '../../../src/languages/registry.js';
import { highlighting } from './highlight.js';
import type { Finding } from '../protocol.js';

/** One CodeMirror editor. With no `onEdit` it is read-only. */
export class Editor {
  private readonly view: EditorView;
  private readonly currentLine = new Compartment();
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

  /** Starts afresh, with nothing to undo. */
  open(doc: string, language: LanguageId, label: string): void {
    const { onEdit } = this;
    const editing: Extension = onEdit
      ? [
          history(),
          lintGutter(),
          indentUnit.of('    '),
          keymap.of([
            ...defaultKeymap.filter(({ key }) => key !== 'Mod-Enter'),
            ...historyKeymap,
            ...lintKeymap.filter(({ key }) => key !== 'F8'),
            indentWithTab,
          ]),
          EditorView.updateListener.of(({ docChanged }) => docChanged && onEdit()),
        ]
      : EditorState.readOnly.of(true);
    this.view.setState(
      EditorState.create({
        doc,
        extensions: [
          lineNumbers(),
          highlighting(language),
          this.currentLine.of([]),
          this.label.of([]),
          editing,
        ],
      }),
    );
    this.relabel(label);
  }

  relabel(label: string): void {
    this.view.dispatch({
      effects: this.label.reconfigure(EditorView.contentAttributes.of({ 'aria-label': label })),
    });
  }

  /** One step to undo. */
  replace(text: string, start = 0, end = this.view.state.doc.length): void {
    this.view.dispatch({
      changes: { from: start, to: end, insert: text },
      annotations: isolateHistory.of('full'),
    });
  }

  lineAt(offset: number): number {
    return this.view.state.doc.lineAt(Math.min(offset, this.view.state.doc.length)).number;
  }

  focus(at?: Finding): void {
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
    const diagnostics = findings.map(({ start, end, severity, message, hint, fix }) => ({
      from: start,
      to: end,
      severity,
      message: hint ? `${message}\n${hint}` : message,
      actions: fix
        ? [
            {
              name: fix.title,
              apply: () => this.text === text && this.replace(fix.text, fix.start, fix.end),
            },
          ]
        : [],
    }));
    this.view.dispatch(setDiagnostics(this.view.state, diagnostics));
  }

  /** With no offset, no line is marked. */
  showCurrent(offset?: number): void {
    const from = offset === undefined ? undefined : this.view.state.doc.lineAt(offset).from;
    const marked =
      from === undefined
        ? []
        : EditorView.decorations.of(
            Decoration.set(Decoration.line({ class: 'current-line' }).range(from)),
          );
    this.view.dispatch({
      effects: [
        this.currentLine.reconfigure(marked),
        ...(from === undefined ? [] : [EditorView.scrollIntoView(from, { yMargin: 40 })]),
      ],
    });
  }
}
