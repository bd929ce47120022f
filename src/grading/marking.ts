import { localize, say, type Locale } from '../diagnostics/catalogue.js';
import { error } from '../diagnostics/raise.js';
import type { LanguageId } from '../languages/language.js';
import { languageOfPath } from '../languages/registry.js';
import { NOWHERE } from '../model/span.js';
import { listed } from './listed.js';
import { resultOf, scoreOf, type ProgramResult } from './reports/results.js';
import { exerciseNamed } from './submissions/exercise-names.js';
import { programsIn, type Candidate } from './submissions/programs.js';
import type { Student } from './submissions/students.js';
import type { Case, Verdict } from './verdict.js';

/** The cases of one exercise. It has a name only where there are several. */
export interface Task {
  exercise?: string;
  cases: readonly Case[];
}

/** What gets one row of results. */
export interface Submission extends Task {
  student?: string;
  /** None, if the student is `missing`. */
  candidates: Candidate[];
  /** The names of what was handed in and is no candidate. */
  others: string[];
  /** Where it was looked for. */
  path: string;
}

export type Grader = (
  program: { text: string; language: LanguageId },
  cases: readonly Case[],
) => Promise<Verdict[]>;

/** More programs than these for one exercise are not tried. */
const MAX_CANDIDATES = 30;

/** One for each exercise, whatever the student handed in. */
export function submissionsOf(
  { name, entries }: Student,
  tasks: readonly Task[],
  from?: LanguageId,
): Submission[] {
  const { programs, others } = programsIn(entries, from);
  const exercises = tasks.flatMap(({ exercise }) => exercise ?? []);
  // The `1` of a folder called `aluno1` names no exercise.
  const namesGiven = ({ names }: Candidate) =>
    names.length > 1 && names.at(-1)!.startsWith(name)
      ? names.with(
          -1,
          names
            .at(-1)!
            .slice(name.length)
            .replace(/^_\d+_assignsubmission_[a-z]+/i, ''),
        )
      : names;
  const exerciseOf = new Map(
    programs.map((it) => [
      it,
      exerciseNamed(namesGiven(it), exercises) ?? (tasks.length === 1 ? exercises[0] : undefined),
    ]),
  );
  const unplaced = programs.filter(
    (it) => exercises.length > 0 && exerciseOf.get(it) === undefined,
  );
  return tasks.map((task) => {
    const own = programs.filter((it) => exerciseOf.get(it) === task.exercise);
    // A zip that cannot be opened may hold any exercise.
    const candidates =
      own.length > 0
        ? own
        : unplaced.filter(({ problem, names }) => problem && !languageOfPath(names[0] ?? ''));
    return {
      ...task,
      student: name,
      candidates,
      others: [...unplaced.flatMap(({ names }) => names[0] ?? []), ...others],
      path: entries[0]!.path,
    };
  });
}

/** Of several programs, the one that passes the most cases is taken, and the result says so. */
export async function mark(
  submission: Submission,
  grader: Grader,
  locale: Locale,
): Promise<ProgramResult> {
  const { student, exercise, cases, candidates, others, path } = submission;
  let best: ProgramResult | undefined;
  const rankOf = (it: ProgramResult) =>
    scoreOf(it) - Number(it.results[0]?.status === 'invalid') / 2;
  for (const candidate of candidates.slice(0, MAX_CANDIDATES)) {
    const { text, language, problem } = candidate;
    const verdicts = problem
      ? cases.map((): Verdict => ({
          status: 'invalid',
          problems: [error(problem.code, NOWHERE, problem.reason)],
        }))
      : await grader({ text, language: language! }, cases);
    const result = resultOf(candidate, cases, verdicts, locale);
    if (!best || rankOf(result) > rankOf(best)) best = result;
    if (scoreOf(best) === cases.length) break;
  }
  if (!best) {
    const found = others.length > 0 ? say('foundOnly', listed(others)) : say('foundNothing');
    const verdicts = cases.map((): Verdict => ({ status: 'missing' }));
    return {
      ...resultOf({ path, text: '' }, cases, verdicts, locale),
      student,
      exercise,
      remark: localize(found, locale),
      hasLeftovers: others.length > 0,
    };
  }
  const namesOf = (some: Candidate[]) =>
    some.filter((it) => it.path !== best.path).map(({ names, path }) => names[0] ?? path);
  const tried = scoreOf(best) === cases.length ? candidates.length : MAX_CANDIDATES;
  const [compared, untried] = [
    namesOf(candidates.slice(0, tried)),
    namesOf(candidates.slice(tried)),
  ];
  const remarks = [
    ...(compared.length > 0 ? [say('tookOne', { path: best.path, ...listed(compared) })] : []),
    ...(untried.length > 0 ? [say('notTried', listed(untried))] : []),
  ];
  const remark = remarks.map((it) => localize(it, locale)).join(' ') || undefined;
  return { ...best, student, exercise, remark, hasLeftovers: untried.length > 0 };
}
