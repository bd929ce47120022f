import { TARGETS, type TargetId } from '../../../src/exports/registry.js';
import { isLanguageId } from '../../../src/languages/registry.js';
import { sameOutput } from '../../../src/translate/compare-output.js';
import { namesBound } from '../../../src/translate/context.js';
import { element, find } from '../dom.js';
import type { Helper } from '../helper.js';
import { failureView } from '../messages/finding-view.js';
import type { Rewritten, Runnable } from '../protocol.js';
import { word, type StringKey } from '../strings.js';
import type { OutputPane } from './output-pane.js';
import { runProgram } from './run.js';

/** Shows the translation, with these answers built in if the target cannot read. */
export type Translate = (input: string) => Promise<Rewritten & { language: TargetId }>;

export interface FinishedRun {
  program: Runnable;
  typed: readonly string[];
  /** Absent if it is too long to compare. */
  printed?: string;
  hasFailed: boolean;
}

/** Runs the translation on the answers that the program was given, and compares what they print. */
export class Comparison {
  /** Stands for the comparison in progress, so that a cancelled one can tell. */
  private current?: object;

  constructor(
    private readonly helper: Helper,
    private readonly output: OutputPane,
    private readonly translate: Translate,
  ) {}

  cancel(): void {
    if (this.current) this.helper.cancel();
    this.current = undefined;
  }

  clear(): void {
    this.cancel();
    this.output.clear();
    this.showVerdict();
  }

  async run({ program, typed, printed, hasFailed }: FinishedRun): Promise<void> {
    const { output } = this;
    this.clear();
    const comparison = (this.current = {});
    const { text, language, findings } = await this.translate(typed.join('\n'));
    if (this.current !== comparison || text === undefined) return;
    if (!isLanguageId(language))
      return output.show(
        element('span', 'failure hint', word('shownOnly', TARGETS[language].name)),
        '',
      );
    const answers = [...typed];
    const stopped = await runProgram({ ...program, source: text, language }, this.helper, {
      output,
      readLine: () => Promise.resolve(answers.shift()),
    });
    if (stopped) {
      // At a bound, the translation fails on purpose: how it does so would only mislead.
      const isBounded =
        !hasFailed &&
        findings.some(({ code }) => code === 'bounded') &&
        namesBound(output.printed ?? '', program.locale);
      output.show(
        isBounded ? element('span', 'failure', word('stoppedAtBound')) : failureView(stopped),
        'error',
      );
    }
    if (hasFailed || printed === undefined || output.printed === undefined) return;
    const same = !stopped && sameOutput(printed, output.printed, findings);
    this.showVerdict(!same ? 'different' : printed === output.printed ? 'same' : 'sameButBlanks');
  }

  private showVerdict(key?: StringKey): void {
    Object.assign(find('#verdict'), {
      textContent: key ? word(key) : '',
      className: key === 'different' ? 'different' : 'same',
    });
  }
}
