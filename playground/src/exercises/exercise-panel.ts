import { casesOf } from '../../../src/grading/cases/exercise.js';
import {
  resultOf,
  scoreOf,
  type CaseResult,
  type ProgramResult,
} from '../../../src/grading/reports/results.js';
import { splitLines } from '../../../src/runtime/input.js';
import { button, find } from '../dom.js';
import type { Workspace } from '../programs/workspace.js';
import { currentLocale, word } from '../strings.js';
import { caseView } from './case-view.js';
import { PageGrader } from './page-grader.js';

/** What a student sees of an exercise: its statement, Check, and each case. */
export class ExercisePanel {
  private readonly grader = new PageGrader();
  private isChecked = false;

  constructor(
    private readonly workspace: Workspace,
    private readonly debugOn: (answers: string[]) => void,
  ) {
    find('#check').onclick = () => void this.check();
  }

  show(): void {
    const { exercise } = this.workspace.program;
    this.grader.cancel();
    this.isChecked = false;
    if (!exercise) return;
    find('#exercise-title').textContent = exercise.title;
    find('#statement').textContent = exercise.statement;
    this.showScore('');
    find('#cases').replaceChildren(...casesOf(exercise).map((it) => caseView(it)));
  }

  /** The results stay, since they are what the student is working on, but the score does not. */
  markOld(): void {
    this.grader.cancel();
    if (this.isChecked) this.showScore(word('checkAgain'), 'warning');
  }

  private showScore(textContent: string, className = ''): void {
    Object.assign(find('#score'), { textContent, className });
    find('#cases').classList.toggle('old', className !== 'right' && className !== 'error');
  }

  private async check(): Promise<void> {
    const { source: text, language, name, exercise } = this.workspace.program;
    const cases = casesOf(exercise!);
    this.isChecked = true;
    this.showScore(word('checking'));
    const verdicts = await this.grader.grade({ text, language }, cases);
    const program = resultOf({ path: name, text }, cases, verdicts, currentLocale());
    const score = scoreOf(program);
    if (verdicts[0]?.status === 'invalid') {
      find('#cases').replaceChildren(...cases.map((it) => caseView(it)));
      return this.showScore(
        word('cannotCheck', String(program.results[0]!.diagnostics?.[0]?.line ?? 1)),
        'error',
      );
    }
    const isRight = score === cases.length;
    this.showScore(
      word(isRight ? 'allPassed' : 'somePassed', String(score), String(cases.length)),
      isRight ? 'right' : 'error',
    );
    const views = program.results.map((result) => this.resultView(result, program));
    const firstFailed = views.find((it) => !it.matches('.passed'));
    if (firstFailed) firstFailed.open = true;
    find('#cases').replaceChildren(...views);
    find('#score').scrollIntoView({ block: 'start' });
  }

  private resultView(result: CaseResult, program: ProgramResult): HTMLDetailsElement {
    const view = caseView(result.case, { result, program });
    if (result.status !== 'passed')
      view.append(button(word('debugCase'), () => this.debugOn(splitLines(result.case.input))));
    return view;
  }
}
