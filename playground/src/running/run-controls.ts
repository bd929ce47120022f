import type { Motion } from '../../../src/runtime/stepper/state.js';
import { Debugger } from '../debugger/debugger.js';
import { find } from '../dom.js';
import type { Editor } from '../editor/editor.js';
import { Helper } from '../helper.js';
import { showPane } from '../layout/panes.js';
import { failureView } from '../messages/finding-view.js';
import type { Busy, Runnable, Side } from '../protocol.js';
import { currentLocale, word } from '../strings.js';
import type { Counterparts } from '../translation/counterparts.js';
import { AnswerForm } from './answer-form.js';
import { Comparison, type Translate } from './comparison.js';
import { OutputPane } from './output-pane.js';
import { runProgram } from './run.js';

export interface Programs {
  editors: Record<Side, Editor>;
  counterparts: Counterparts;
  source(): Runnable;
  /** As it is shown, if it can run. */
  translation(): Runnable | undefined;
  translate: Translate;
}

function showBusy(busy?: Busy): void {
  const [line, rounds] = [String(busy?.line), busy?.rounds?.toLocaleString(currentLocale())];
  find('#busy').textContent = !busy
    ? ''
    : rounds
      ? word('loopGoesOn', line, rounds)
      : word('stillRunning', line);
}

/** Run, Step and Stop: the source runs first, and then its translation on the same input. */
export class RunControls {
  private readonly helper: Helper;
  private readonly outputs = {
    source: new OutputPane(find('#source .output')),
    translation: new OutputPane(find('#translation .output')),
  };
  private readonly form = new AnswerForm();
  private readonly comparison: Comparison;
  private readonly debugger: Debugger;
  /** Stands for the run in progress outside the debugger, so that a stopped one can tell. */
  private current?: object;

  constructor(
    private readonly programs: Programs,
    onCrash: (message: string) => void,
  ) {
    const crashed = (message: string) => (this.finish(), onCrash(message));
    this.helper = new Helper(crashed);
    this.comparison = new Comparison(this.helper, this.outputs.translation, programs.translate);
    this.debugger = new Debugger(new Helper(crashed), {
      ...programs,
      outputs: this.outputs,
      form: this.form,
      comparison: this.comparison,
      onChange: () => this.showButtons(),
    });
  }

  /** With a breakpoint in the program, or else in its translation, it runs in the debugger. */
  run(): void {
    const { editors } = this.programs;
    if (this.debugger.isUnderWay) this.debugger.move('continue');
    else if (this.current) this.showRun();
    else if (editors.source.breakpoints.length > 0) this.debug('source', true);
    else if (this.programs.translation() && editors.translation.breakpoints.length > 0)
      this.debug('translation', true);
    else void this.start();
  }

  /** A step forwards starts the debugger, if need be. */
  step(motion: Motion): void {
    if (this.debugger.isOpen) this.debugger.move(motion);
    else if (this.current) this.showRun();
    else if (motion !== 'back') this.debug('source');
  }

  debug(side: Side, runsToBreakpoint = false): void {
    const program = this.programs[side]();
    if (!program) return;
    this.clear(side);
    this.debugger.start(side, { program, runsToBreakpoint });
  }

  /** Steps through the program as it is checked: on these answers, and with no option. */
  debugOn(answers: string[]): void {
    this.clear('source');
    this.debugger.start('source', {
      program: { ...this.programs.source(), decimals: undefined },
      answers,
    });
  }

  stop(): void {
    const side = this.current ? 'source' : this.debugger.isUnderWay && this.debugger.side;
    const busy = find('#busy').textContent;
    if (side) this.outputs[side].show(`${word('stopped')} ${busy}`.trim(), 'error');
    this.finish();
  }

  /** The program or its translation has changed, so the last verdict no longer holds. */
  invalidate(): void {
    this.stop();
    this.comparison.clear();
  }

  /** The output stays, since its error is what the user is fixing, but says that it is old. */
  markOutputOld(): void {
    find('#old-output').hidden = !find('#source .output').hasChildNodes();
    // Its buttons point into the old text.
    for (const old of document.querySelectorAll('#source .output button'))
      old.replaceWith(old.matches('.fix') ? '' : `${old.textContent}: `);
  }

  clearOutput(): void {
    this.finish();
    this.outputs.source.clear();
    this.markOutputOld();
  }

  /** The user may have left it behind a tab, waiting for an answer. */
  private showRun(): void {
    showPane('output');
    if (this.form.isAsking) this.form.focus();
  }

  private clear(side: Side): void {
    if (side === 'source') this.clearOutput();
    else this.stop();
    this.comparison.clear();
  }

  private finish(): void {
    this.helper.cancel();
    this.comparison.cancel();
    this.debugger.close();
    this.form.close();
    this.form.forgetPasted();
    showBusy();
    this.current = undefined;
    this.showButtons();
  }

  private showButtons(): void {
    find<HTMLButtonElement>('#stop').disabled = !this.current && !this.debugger.isOpen;
    const [run, label] = [find('#run'), this.debugger.isUnderWay ? 'goOn' : 'run'] as const;
    run.dataset.text = label;
    run.textContent = word(label);
  }

  private async start(): Promise<void> {
    const output = this.outputs.source;
    this.clear('source');
    const run = (this.current = {});
    const program = this.programs.source();
    showPane('output');
    this.showButtons();

    const typed: string[] = [];
    const failure = await runProgram(program, this.helper, {
      output,
      showBusy,
      readLine: () => this.ask(typed),
    });
    if (failure) output.show(failureView(failure, this.programs.editors.source), 'error');
    await this.comparison.run({
      program,
      typed,
      printed: output.printed,
      hasFailed: failure !== undefined,
    });
    if (this.current === run) this.finish();
  }

  private async ask(typed: string[]): Promise<string | undefined> {
    showPane('output');
    const line = await this.form.ask('source');
    if (line !== undefined) {
      typed.push(line);
      this.outputs.source.show(`${line}\n`, 'typed');
    }
    find('#run').focus({ preventScroll: true });
    return line;
  }
}
