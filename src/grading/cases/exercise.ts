// An exercise as the playground shares it, in a link or in a file. Once released, a version is read for ever.

import { say } from '../../diagnostics/catalogue.js';
import type { LanguageId } from '../../languages/language.js';
import { LANGUAGE_IDS } from '../../languages/registry.js';
import { FileProblem } from '../file-problem.js';
import { COMPARISONS, IGNORABLE, type Rule } from '../settings.js';
import type { Case } from '../verdict.js';

export interface Exercise {
  title: string;
  statement: string;
  language: LanguageId;
  starter: string;
  compare: Rule['compare'];
  ignore: Rule['ignore'];
  tolerance: number;
  cases: { input: string; expected: string }[];
}

const [FORMAT, VERSION] = ['quinteto-exercise', 1];
export const MAX_CASES = 200;

export const EXERCISE_EXTENSION = '.exercise.json';

/** A browser saves a second copy as `soma.exercise (1).json`. */
export const isExerciseFile = (name: string): boolean =>
  /\.exercise(?: ?\(\d+\))?\.json$/i.test(name);

/** Without any other field, and so without a solution. */
const bare = ({
  title,
  statement,
  language,
  starter,
  compare,
  ignore,
  tolerance,
  cases,
}: Exercise): Exercise => ({
  title,
  statement,
  language,
  starter,
  compare,
  ignore,
  tolerance,
  cases: cases.map(({ input, expected }) => ({ input, expected })),
});

/** As it is stored anywhere: with its format and version. */
export const exerciseFields = (exercise: Exercise): object => ({
  format: FORMAT,
  version: VERSION,
  ...bare(exercise),
});

export const exerciseText = (exercise: Exercise): string =>
  `${JSON.stringify(exerciseFields(exercise), undefined, 2)}\n`;

function parsed(text: string): Record<string, unknown> {
  try {
    return Object(JSON.parse(text)) as Record<string, unknown>;
  } catch {
    return {};
  }
}

/** Throws a `FileProblem` unless all of it is sound. */
export function exerciseIn(text: string, path: string): Exercise {
  const fields = parsed(text);
  const { format, version, language, compare, ignore, tolerance, cases } = fields;
  if (format === FORMAT && typeof version === 'number' && version > VERSION)
    throw new FileProblem('usage', say('newerExercise'), path);
  const isCase = (it: { input?: unknown; expected?: unknown } | null) =>
    typeof it?.input === 'string' && typeof it.expected === 'string';
  const isSound =
    format === FORMAT &&
    version === VERSION &&
    [fields.title, fields.statement, fields.starter].every((it) => typeof it === 'string') &&
    LANGUAGE_IDS.some((it) => it === language) &&
    COMPARISONS.some((it) => it === compare) &&
    Array.isArray(ignore) &&
    ignore.every((it) => IGNORABLE.includes(it)) &&
    typeof tolerance === 'number' &&
    tolerance >= 0 &&
    Array.isArray(cases) &&
    cases.length <= MAX_CASES &&
    cases.every(isCase);
  if (!isSound) throw new FileProblem('usage', say('notAnExercise'), path);
  return bare(fields as unknown as Exercise);
}

export const casesOf = ({ cases, compare, ignore, tolerance }: Exercise): Case[] =>
  cases.map((it, at) => ({ ...it, name: String(at + 1), rule: { compare, ignore, tolerance } }));
