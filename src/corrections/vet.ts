// The one place where fixes are tried: a fix is offered only if its program parses and has no new name or type error.

import { analyze } from '../analysis/analyze.js';
import { clashesIn } from '../analysis/clashes.js';
import { Flow } from '../analysis/flow.js';
import type { Written } from '../analysis/written.js';
import { say } from '../diagnostics/catalogue.js';
import type { Language } from '../languages/language.js';
import type { Program } from '../model/nodes.js';
import type { Problem } from '../model/problem.js';
import { spanOf } from '../model/span.js';
import { parseProgram } from '../syntax/parse.js';
import {
  appliedAll,
  inOrder,
  instructions,
  merged,
  type Change,
  type Corrections,
} from './correction.js';
import type { Scene } from './scene.js';
import type { Mistake } from './syntax/mistake.js';

/** Each trial reads the whole program again, so a long one gets few. */
const MAX_TRIALS = 80;
const MAX_CHARACTERS_TRIED = 300_000;

export const trialsFor = (source: string): number =>
  Math.min(MAX_TRIALS, Math.floor(MAX_CHARACTERS_TRIED / source.length));

function errorsOf(program: Program): Problem[] {
  const analysis = analyze(program);
  const clashes = clashesIn(program, new Flow(program, analysis));
  return [
    ...analysis.problems,
    ...analysis.names.faults.values(),
    ...clashes.map(({ problem }) => problem),
  ];
}

/** The name and type errors of a program after some changes, which are in order. Nothing if it does not parse. */
function errorsAfter(
  changes: readonly Change[],
  { source, language }: { source: string; language: Language },
): Problem[] | undefined {
  const corrected = appliedAll(source, changes);
  const { program } = corrected === undefined ? {} : parseProgram(corrected, language);
  return program && errorsOf(program);
}

/** A problem, or what a lint rule knows of one. */
export type Finding = Omit<Problem, 'code' | 'severity'> & { code?: string };

/** Places are left out, as an edit moves them. */
const keyOf = ({ code, message }: Finding) => JSON.stringify([code, message]);

function countsOf(errors: readonly Problem[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const key of errors.map(keyOf)) counts.set(key, (counts.get(key) ?? 0) + 1);
  return counts;
}

/** Tries corrections on a program that parses, and lets through only those that work. */
export class Corrector {
  private trials: number;
  private errors?: Map<string, number>;
  private readonly fixed = new Set<string>();

  constructor(readonly written: Written) {
    this.trials = trialsFor(written.source);
  }

  /** Whether a correction given for another error removes this one too. */
  hasFixed(problem: Problem): boolean {
    return this.fixed.has(keyOf(problem));
  }

  /** Adds the first correction that parses, brings no new error, and removes this one if it is one. */
  advise<Found extends Finding>(found: Found, corrections: Corrections): Found {
    const { source } = this.written;
    for (const { reason, edits = [], message = found.message, at = found } of corrections) {
      const advised = { ...found, ...spanOf(at), message, suggestion: undefined };
      if (edits.length === 0) return { ...advised, hint: reason };
      if (this.trials <= 0) return found;
      const ordered = inOrder(edits);
      if (!this.works(ordered, found)) continue;
      const remedy = instructions(source, ordered, at);
      const hint =
        reason && remedy ? say('reasonAndRemedy', { reason, remedy }) : (reason ?? remedy);
      return { ...advised, hint, suggestion: merged(source, ordered) };
    }
    return found;
  }

  private works(changes: readonly Change[], found: Finding): boolean {
    this.trials--;
    const errors = errorsAfter(changes, this.written);
    if (!errors) return false;
    const [before, after] = [
      (this.errors ??= countsOf(errorsOf(this.written.program))),
      countsOf(errors),
    ];
    const own = keyOf(found);
    if ([...after].some(([key, count]) => count > (before.get(key) ?? 0))) return false;
    if (before.has(own) && before.get(own) === after.get(own)) return false;
    for (const key of before.keys()) if (!after.has(key)) this.fixed.add(key);
    return true;
  }
}

export interface Verdict {
  /** In order. None, if nothing is to be shown. */
  changes?: Change[];
  isOffered?: boolean;
}

/** The errors that stand in what each change wrote. */
function errorsByChange(
  errors: readonly Problem[],
  changes: readonly Change[],
): Map<Change, Problem[]> {
  let shift = 0;
  return new Map(
    changes.map((change) => {
      const [start, end] = [change.start + shift, change.start + shift + change.text.length];
      shift += change.text.length - (change.end - change.start);
      return [change, errors.filter((error) => start <= error.start && error.start < end)];
    }),
  );
}

/**
 * Vets the fixes of a program that does not parse, all together, since none makes it parse alone. Of several ways to
 * write a fix it takes the one that leaves the fewest errors.
 */
export function vetFixes(mistakes: readonly Mistake[], scene: Scene): Verdict[] {
  const fixes = mistakes.flatMap((it) => it.fixes);
  const chosen = new Map(fixes.map((fix) => [fix, fix.ways[0]!]));
  const all = () =>
    inOrder(
      [...chosen.values()].flat().filter(({ isLayout }) => !isLayout || mistakes.length === 1),
    );
  let trials = trialsFor(scene.source);
  let errors = errorsAfter(all(), scene);
  const doubted = new Set(fixes.filter(({ isSure }) => !isSure));
  for (const fix of fixes) {
    const { ways, isSure } = fix;
    if (
      !errors ||
      ways.length === 1 ||
      (isSure && errors.length === 0) ||
      (trials -= ways.length) < 0
    )
      continue;
    const outcomes = ways.map((way) => ({
      way,
      errors: (chosen.set(fix, way), errorsAfter(all(), scene)),
    }));
    const countOf = (it: (typeof outcomes)[number]) => it.errors?.length ?? Number.MAX_SAFE_INTEGER;
    const [best, second] = outcomes.sort((a, b) => countOf(a) - countOf(b));
    chosen.set(fix, best!.way);
    errors = best!.errors;
    if (countOf(best!) < countOf(second!)) doubted.delete(fix);
  }
  if (!errors) return mistakes.map(() => ({}));

  const inChanges = errorsByChange(errors, all());
  // A line that could not be written may have been the one to declare a name.
  const unwritten = mistakes
    .flatMap((it) =>
      it.cause.isGuess
        ? it.fixes.flatMap((fix) => chosen.get(fix)!.map((span) => scene.textAt(span)))
        : [],
    )
    .join(' ');
  const isExcused = ({ code, message }: Problem) =>
    code === 'undefined-name' && unwritten.includes(String(message.args?.name).slice(1, -1));
  return mistakes.map((mistake) => {
    if (mistake.cause.isGuess || mistake.fixes.some((fix) => doubted.has(fix))) return {};
    const changes = inOrder(mistake.fixes.flatMap((fix) => chosen.get(fix)!));
    const own = changes
      .flatMap((change) => inChanges.get(change) ?? [])
      .filter((it) => !isExcused(it));
    // The line is then right in itself, but has a second mistake of the student's.
    const hasUnknownName = own.every(({ code }) => code === 'undefined-name');
    return hasUnknownName ? { changes, isOffered: own.length === 0 } : {};
  });
}
