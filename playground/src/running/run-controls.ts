import { TARGETS, type TargetId } from '../../../src/exports/registry.js';
import { isLanguageId } from '../../../src/languages/registry.js';
import { sameOutput } from '../../../src/translate/compare-output.js';
import { element, find } from '../dom.js';
import type { Editor } from '../editor/editor.js';
import { Helper } from '../helper.js';
import { failureView } from '../messages/finding-view.js';
import { OutputPane } from './output-pane.js';
import type { Rewritten, RunReport, Text } from '../protocol.js';
import { runProgram } from './run.js';
import { word, type StringKey } from '../strings.js';

export interface Programs {
  source(): Text;
  /** Shows the translation, with these answers built in if the target cannot read. */
  translate(input: string): Promise<Rewritten & { language: TargetId }>;
}

/** Run, Step and Stop: the source runs first, and then its translation on the same input. */
export class RunControls {
  private readonly helper: Helper;
  private readonly left = new OutputPane(find('#source .output'));
  private readonly right = new OutputPane(find('#translation .output'));
  private readonly form = find<HTMLFormElement>('.ask');
  /** Stands for the run in progress, so that a stopped one can tell. */
  private current?: object;
  private resume?: (stepping: boolean) => void;

  constructor(
    private readonly editor: Editor,
    private readonly programs: Programs,
    onCrash: (message: string) => void,
  ) {
    this.helper = new Helper((message) => (this.finish(), onCrash(message)));
  }

  go(stepping: boolean): void {
    if (this.resume) this.resume(stepping);
    else if (!this.current) void this.start(stepping);
  }

  stop(): void {
    if (this.current) this.left.show(word('stopped'), 'error');
    this.finish();
  }

  /** The program or its translation has changed, so the last verdict no longer holds. */
  invalidate(): void {
    this.stop();
    this.right.clear();
    this.showVerdict();
  }

  /** The output stays, since its error is what the user is mending, but says that it is old. */
  markOutputOld(): void {
    find('#old-output').hidden = !find('#source .output').hasChildNodes();
    // Its buttons point into the old text.
    for (const old of document.querySelectorAll('#source .output button'))
      old.replaceWith(old.matches('.fix') ? '' : `${old.textContent}: `);
  }

  clearOutput(): void {
    this.finish();
    this.left.clear();
    this.markOutputOld();
  }

  private finish(): void {
    this.helper.cancel();
    this.current = this.resume = undefined;
    this.form.hidden = find('#watch').hidden = true;
    this.showButtons();
    // Not at once: this may be called from inside the editor's own update.
    queueMicrotask(() => this.editor.showCurrent());
  }

  private showButtons(): void {
    find<HTMLButtonElement>('#stop').disabled = !this.current;
    const run = find('#run');
    run.dataset.text = this.resume ? 'goOn' : 'run';
    run.textContent = word(run.dataset.text as StringKey);
  }

  private showVerdict(key?: StringKey): void {
    Object.assign(find('#verdict'), {
      textContent: key ? word(key) : '',
      className: key === 'different' ? 'different' : 'same',
    });
  }

  private async start(stepping: boolean): Promise<void> {
    const { left, right, helper } = this;
    const run = (this.current = {});
    const source = this.programs.source();
    for (const pane of [left, right]) pane.clear();
    find('#old-output').hidden = true;
    find('#source .console').scrollIntoView({ block: 'nearest' });
    this.showVerdict();
    this.showButtons();

    const typed: string[] = [];
    const failure = await runProgram(source, stepping, helper, {
      output: left,
      readLine: () => this.ask(typed),
      pause: (at) => this.pause(at),
    });
    if (failure) left.show(failureView(failure, this.editor), 'error');
    const { text, language, findings } = await this.programs.translate(typed.join('\n'));
    if (this.current !== run) return;
    if (text !== undefined && !isLanguageId(language))
      right.show(element('span', 'failure hint', word('shownOnly', TARGETS[language].name)), '');
    else if (text !== undefined && isLanguageId(language)) {
      const stopped = await runProgram({ ...source, source: text, language }, false, helper, {
        output: right,
        readLine: () => Promise.resolve(typed.shift()),
      });
      if (stopped) {
        // At a bound, the translation fails on purpose: how it does so would only mislead.
        const isBounded =
          !failure &&
          findings.some(({ code }) => code === 'bounded') &&
          /--max-(array|depth)/.test(right.printed ?? '');
        right.show(
          isBounded ? element('span', 'failure', word('stoppedAtBound')) : failureView(stopped),
          'error',
        );
      }
      if (!failure && left.printed !== undefined && right.printed !== undefined) {
        const same = !stopped && sameOutput(left.printed, right.printed, findings);
        this.showVerdict(
          !same ? 'different' : left.printed === right.printed ? 'same' : 'sameButBlanks',
        );
      }
    }
    this.finish();
  }

  private ask(typed: string[]): Promise<string | undefined> {
    const { form } = this;
    const input = form.querySelector('input')!;
    [form.hidden, input.value] = [false, ''];
    input.focus();
    return new Promise((resolve) => {
      const answer = (line?: string) => {
        form.hidden = true;
        if (line !== undefined) this.left.show(`${typed[typed.push(line) - 1]}\n`, 'typed');
        find(find('#watch').hidden ? '#run' : '#step').focus({ preventScroll: true });
        resolve(line);
      };
      form.onsubmit = (event) => (event.preventDefault(), answer(input.value));
      find('.ask .end').onclick = () => answer();
    });
  }

  private pause({
    offset,
    variables,
    inFunction,
    outcome,
  }: Extract<RunReport, { state: 'paused' }>): Promise<boolean> {
    this.editor.showCurrent(offset);
    find('#watch').hidden = false;
    const notes = [
      `${word('after')} ${this.editor.lineAt(offset)}`,
      inFunction && `${inFunction}()`,
      outcome !== undefined && word(outcome ? 'testTrue' : 'testFalse'),
    ];
    find('#watch-title').textContent = notes.filter(Boolean).join(' · ');
    find('#variables').replaceChildren(
      ...variables.map(({ name, value, changed }) =>
        element('div', changed ? 'changed' : '', element('dt', '', name), element('dd', '', value)),
      ),
    );
    return new Promise((resolve) => {
      this.resume = (stepping) => {
        this.resume = undefined;
        if (!stepping) this.showButtons();
        resolve(stepping);
      };
      this.showButtons();
    });
  }
}
