import type { Motion } from '../../../src/runtime/stepper/state.js';
import { find } from '../dom.js';
import type { Editor } from '../editor/editor.js';
import type { Helper } from '../helper.js';
import { showDebugger, showPane } from '../layout/panes.js';
import { failureView } from '../messages/finding-view.js';
import type { DebugReport, DebugStart, Runnable, Side } from '../protocol.js';
import type { AnswerForm } from '../running/answer-form.js';
import type { Comparison } from '../running/comparison.js';
import type { OutputPane } from '../running/output-pane.js';
import type { Counterparts } from '../translation/counterparts.js';
import { DebuggerPanel } from './panel.js';
import { Session } from './session.js';

export interface Surroundings {
  editors: Record<Side, Editor>;
  outputs: Record<Side, OutputPane>;
  counterparts: Counterparts;
  form: AnswerForm;
  comparison: Comparison;
  /** It opened, closed, or came to its program's end or back from there. */
  onChange(): void;
}

/** Steps through the program or its translation, and keeps the rest of the page in step. */
export class Debugger {
  side: Side = 'source';
  private session?: Session;
  private readonly panel = new DebuggerPanel();

  constructor(
    private readonly helper: Helper,
    private readonly page: Surroundings,
  ) {}

  /** It stays open at the program's end, from where the user can go back. */
  get isOpen(): boolean {
    return this.session !== undefined;
  }

  get isUnderWay(): boolean {
    return this.session !== undefined && !['ended', 'failed'].includes(this.session.status);
  }

  start(side: Side, start: DebugStart): void {
    this.side = side;
    this.bringIntoSight();
    const session: Session = new Session(this.helper, this.page.editors[side], (report) =>
      this.show(report, session, start.program),
    );
    this.session = session;
    session.send({ do: 'start', ...start });
    this.page.onChange();
  }

  move(motion: Motion): void {
    if (this.session?.status !== 'reading' || motion === 'back')
      return this.session?.send({ do: 'move', motion });
    this.bringIntoSight();
    this.page.form.focus();
  }

  close(): void {
    if (!this.session) return;
    this.session.close();
    this.session = undefined;
    this.panel.hide();
    showDebugger(false);
    this.showLine();
    this.page.onChange();
  }

  private show({ state, finding }: DebugReport, session: Session, program: Runnable): void {
    const { side } = this;
    const { editors, outputs, form, comparison } = this.page;
    const output = outputs[side];
    output.redraw(state?.transcript ?? []);
    if (finding)
      output.show(failureView(finding, side === 'source' ? editors.source : undefined), 'error');
    if (!state) return (this.close(), showPane('output'));

    showDebugger(true);
    this.panel.show(state, session, side);
    this.showLine(state.status === 'running' ? undefined : state.stack[0]?.place?.line);
    if (state.status === 'reading' || finding) this.bringIntoSight();
    if (state.status === 'reading') void this.ask(session);
    else form.close();
    this.page.onChange();
    if (side !== 'source') return;
    if (this.isUnderWay) return comparison.clear();
    const hasFailed = state.status === 'failed';
    void comparison.run({ program, typed: session.typed, printed: output.printed, hasFailed });
  }

  /** On a phone, the output is under the code while it is debugged. */
  private bringIntoSight(): void {
    showPane('output');
    showPane(this.side === 'source' ? 'code' : this.side);
  }

  private showLine(line?: number): void {
    this.page.editors[this.side].showCurrent(line);
    this.page.counterparts.choose(this.side, line);
  }

  private async ask(session: Session): Promise<void> {
    const { form } = this.page;
    session.send({ do: 'answer', lines: [await form.ask(this.side), ...form.takePasted()] });
    find('#step').focus({ preventScroll: true });
  }
}
