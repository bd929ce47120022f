import {
  casesOf,
  EXERCISE_EXTENSION,
  exerciseText,
  type Exercise,
} from '../../../src/grading/cases/exercise.js';
import { summaryOf } from '../../../src/grading/reports/describe-failure.js';
import { failuresOf, resultOf, scoreOf } from '../../../src/grading/reports/results.js';
import { ruleOf } from '../../../src/grading/settings.js';
import type { Case } from '../../../src/grading/verdict.js';
import { button, find } from '../dom.js';
import { withCode } from '../messages/with-code.js';
import { saveFile } from '../programs/download.js';
import { shareLink } from '../programs/sharing.js';
import type { Workspace } from '../programs/workspace.js';
import { exerciseFragmentOf } from '../storage/link.js';
import { currentLocale, word } from '../strings.js';
import { ExerciseForm, NEW_CASE } from './exercise-form.js';
import { flawsOf } from './flaws.js';
import { PageGrader } from './page-grader.js';

const TYPING_PAUSE_MS = 400;

/** A teacher's exercise is kept with the open program, which can be its solution and is never handed out. */
export function setUpAuthoring(workspace: Workspace): void {
  const dialog = find<HTMLDialogElement>('#authoring');
  const form = new ExerciseForm(
    (before) => (changed(), before && offerUndo(word('caseRemoved'), before)),
  );
  const grader = new PageGrader();
  const written = (): Exercise => ({ ...form.fields, language: workspace.program.language });
  let pause: number | undefined;

  function say(text = '', className = '', ...after: Node[]): void {
    Object.assign(find('#authoring-state'), { className }).replaceChildren(
      ...withCode(text),
      ...after,
    );
  }

  async function runSolution(cases: Case[]) {
    const { source: text, language, name } = workspace.program;
    clearTimeout(pause);
    const verdicts = await grader.grade({ text, language }, cases);
    return { verdicts, program: resultOf({ path: name, text }, cases, verdicts, currentLocale()) };
  }

  /** A mistyped output, or one made under another rule, shows as a case that the solution fails. */
  async function trySolution(): Promise<void> {
    if (flawsOf(written()).error) return;
    const { program } = await runSolution(casesOf(written()));
    const [failure] = failuresOf(program);
    const score = word(
      'solutionPasses',
      program.path,
      String(scoreOf(program)),
      String(program.results.length),
    );
    const why =
      failure &&
      ` ${word('caseNumber', failure.case.name)}: ${summaryOf(failure, program, currentLocale())}`;
    const line = Object.assign(find('#solution-score'), {
      className: failure ? 'warning' : 'right',
    });
    line.replaceChildren(...withCode(score + (why ?? '')));
  }

  function forgetResults(): void {
    grader.cancel();
    clearTimeout(pause);
    say();
    find('#solution-score').replaceChildren();
  }

  function changed(): void {
    forgetResults();
    workspace.update({ authored: written() });
    pause = setTimeout(() => void trySolution(), TYPING_PAUSE_MS);
  }

  function useCases(cases: Exercise['cases']): void {
    form.showCases(cases);
    changed();
  }

  function offerUndo(done: string, before: Exercise['cases']): void {
    say(
      done,
      '',
      button(word('undo'), () => useCases(before)),
    );
  }

  async function solve(): Promise<void> {
    const before = form.fields.cases;
    say(word('running'));
    const { verdicts, program } = await runSolution(
      casesOf(written()).map((it) => ({ ...it, isOpen: true })),
    );
    const [failure] = failuresOf(program);
    if (failure)
      return say(
        word('solutionFails', failure.case.name, summaryOf(failure, program, currentLocale())),
        'error',
      );
    useCases(before.map(({ input }, at) => ({ input, expected: verdicts[at]!.output! })));
    offerUndo(word('outputsMade'), before);
  }

  async function handOut(how: (exercise: Exercise) => Promise<string> | string): Promise<void> {
    const exercise = written();
    const { error, warning = '' } = form.hasBadTolerance
      ? { error: word('badTolerance'), warning: '' }
      : flawsOf(exercise);
    if (error) return say(error, 'error');
    say(
      `${await how({ ...exercise, title: exercise.title.trim() || word('exercise') })} ${warning}`,
      warning && 'warning',
    );
  }

  find('#show-authoring').onclick = () => {
    const { name, authored, exercise } = workspace.program;
    find('#kept-with').textContent = word('keptWith', name);
    form.show(
      authored ??
        exercise ?? {
          ...ruleOf({ ignore: ['prompts'] }),
          title: name,
          statement: '',
          starter: '',
          cases: [NEW_CASE],
        },
    );
    forgetResults();
    dialog.showModal();
    void trySolution();
  };
  find('#solve').onclick = () => void solve();
  find('#share-exercise').onclick = () => handOut((it) => shareLink(exerciseFragmentOf(it)));
  find('#download-exercise').onclick = () =>
    handOut(
      (it) => (saveFile(it.title + EXERCISE_EXTENSION, exerciseText(it)), word('exerciseSaved')),
    );
  // Another tab may be writing the same exercise.
  workspace.on('stored', () => {
    const { authored } = workspace.program;
    if (dialog.open && authored && exerciseText(authored) !== exerciseText(written()))
      form.show(authored);
  });
  dialog.onclose = forgetResults;
  // Its fields would be stored with the other program.
  workspace.on('opened', () => dialog.close());
}
