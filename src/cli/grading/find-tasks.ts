import { say } from '../../diagnostics/catalogue.js';
import { checkCases } from '../../grading/cases/check-cases.js';
import { isExerciseFile } from '../../grading/cases/exercise.js';
import { casesIn, type FoundCase } from '../../grading/cases/find-cases.js';
import { FileProblem } from '../../grading/file-problem.js';
import { listed } from '../../grading/listed.js';
import type { Grader, Task } from '../../grading/marking.js';
import { summaryOf } from '../../grading/reports/describe-failure.js';
import { resultOf } from '../../grading/reports/results.js';
import type { Settings } from '../../grading/settings.js';
import { isArchive } from '../../grading/submissions/archive.js';
import { contentsOf, isFolder, type Entry } from '../../grading/submissions/entry.js';
import { exerciseNamed } from '../../grading/submissions/exercise-names.js';
import { programsIn, type Candidate } from '../../grading/submissions/programs.js';
import { classFolderOf } from '../../grading/submissions/students.js';
import { LANGUAGE_IDS } from '../../languages/registry.js';
import { Reporter } from '../reporter.js';
import { namedCases, namedEntry } from './disk-entries.js';

export interface TaskFlags {
  cases?: string;
  exercises?: string;
  reference?: string;
}

function foldersOfCases(
  { cases, exercises }: TaskFlags,
  reporter: Reporter,
): { exercise?: string; entry: Entry }[] {
  if (exercises === undefined) return [{ entry: namedCases(cases!) }];
  const root = namedCases(exercises);
  const isExercise = (it: Entry) => isFolder(it) || isExerciseFile(it.name) || isArchive(it);
  const folder = classFolderOf(root);
  // The one folder in a zip may be the one exercise.
  const isOne = folder.path !== root.path && !contentsOf(folder).some(isExercise);
  const entries = isOne ? [folder] : contentsOf(folder);
  const own = entries.filter(isExercise);
  const loose = entries.filter((it) => !own.includes(it)).map(({ path }) => path);
  if (loose.length > 0)
    reporter.note(say('notCases', { count: loose.length, names: loose.join(', ') }));
  if (own.length === 0) throw new FileProblem('usage', say('noExercisesIn'), root.path);
  return own.map((entry) => ({
    exercise: isFolder(entry) ? entry.name : entry.name.replace(/\.zip$|\.exercise.*$/i, ''),
    entry,
  }));
}

/** The solution makes each expected output that is missing, and is tried on the others. */
async function solved(
  cases: FoundCase[],
  solution: Candidate,
  grader: Grader,
  reporter: Reporter,
): Promise<FoundCase[]> {
  const { text, language, path, problem } = solution;
  if (problem) throw problem;
  const verdicts = await grader({ text, language: language! }, cases);
  const program = resultOf(solution, cases, verdicts, reporter.locale);
  return cases.map((it, at) => {
    const result = program.results[at]!;
    const failure = result.status !== 'passed' && {
      name: it.name,
      reason: summaryOf(result, program, reporter.locale),
    };
    if (failure && it.isOpen) throw new FileProblem('usage', say('referenceFails', failure), path);
    if (failure) reporter.note(say('referenceDisagrees', { path, ...failure }));
    return it.isOpen ? { ...it, expected: verdicts[at]!.output!, isOpen: false } : it;
  });
}

/** The cases of each exercise, with all that is amiss in them told before any student is marked. */
export async function findTasks(
  flags: TaskFlags,
  settings: Settings,
  grader: Grader,
  reporter: Reporter,
): Promise<Task[]> {
  const folders = foldersOfCases(flags, reporter);
  const exercises = folders.flatMap(({ exercise }) => exercise ?? []);
  const reference = flags.reference === undefined ? undefined : namedEntry(flags.reference);
  const solutions = reference ? programsIn([reference]).programs : [];
  if (reference && solutions.length === 0)
    throw new FileProblem(
      'unknown-language',
      say('unknownLanguage', { languages: LANGUAGE_IDS }),
      reference.path,
    );

  const tasks: Task[] = [];
  for (const { exercise, entry } of folders) {
    const found = casesIn(entry);
    for (const note of found.notes) reporter.note(note);
    const own = solutions.filter(({ names }) => exerciseNamed(names, exercises) === exercise);
    if (own.length > 1)
      throw new FileProblem(
        'usage',
        say('severalSolutions', listed(own.map(({ path }) => path))),
        reference!.path,
      );
    const [solution] = own;
    const all = solution ? await solved(found.cases, solution, grader, reporter) : found.cases;
    for (const { path, name, isOpen } of all)
      if (isOpen) reporter.note(say('inputAlone', { path, name }));
    const cases = all.filter(({ isOpen }) => !isOpen);
    if (cases.length === 0) throw new FileProblem('usage', say('noCasesIn'), entry.path);
    const warning = checkCases(cases, settings.rule);
    if (warning) reporter.warn('usage', entry.path, warning);
    tasks.push({ exercise, cases });
  }
  return tasks;
}
