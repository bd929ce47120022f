import { say } from '../../diagnostics/catalogue.js';
import type { Program } from '../../model/nodes.js';
import type { Problem } from '../../model/problem.js';
import { spanOf } from '../../model/span.js';
import { parseProgram } from '../../syntax/parse.js';
import { checkTypes } from '../check-types.js';
import { resolveNames } from '../resolve-names.js';
import { applied, inOrder, instructions, merged, type Corrections } from './correction.js';
import type { Written } from './written.js';

/** Each trial reads the whole program again, so a long one gets few. */
const MAX_TRIALS = 80;
const MAX_CHARACTERS_TRIED = 300_000;

export const trialsFor = (source: string): number =>
  Math.min(MAX_TRIALS, Math.floor(MAX_CHARACTERS_TRIED / source.length));

/** A problem, or what a lint rule knows of one. */
export type Finding = Omit<Problem, 'code' | 'severity'> & { code?: string };

/** A further test of a corrected program. */
export type Approval = (program: Program, source: string) => boolean;

/** Places are left out, as an edit moves them. */
const keyOf = ({ code, message }: Finding) => JSON.stringify([code, message]);

function errorsIn(program: Program): Map<string, number> {
  const names = resolveNames(program);
  const { mismatches } = checkTypes(program, names);
  const errors = [...names.blocking, ...names.faults.values()];
  const counts = new Map<string, number>();
  for (const key of [...errors, ...mismatches.map(({ problem }) => problem)].map(keyOf))
    counts.set(key, (counts.get(key) ?? 0) + 1);
  return counts;
}

/** Tries corrections on a program, and lets through only those that work. */
export class Corrector {
  private trials: number;
  private errors?: Map<string, number>;
  private readonly mended = new Set<string>();

  constructor(readonly written: Written) {
    this.trials = trialsFor(written.source);
  }

  /** Whether a correction given for another error removes this one too. */
  hasMended(problem: Problem): boolean {
    return this.mended.has(keyOf(problem));
  }

  /** Adds the first correction that parses, brings no new error, and removes this one if it is one. */
  advise<Found extends Finding>(
    found: Found,
    corrections: Corrections,
    approves?: Approval,
  ): Found {
    const { written } = this;
    for (const { reason, edits = [], message = found.message, at = found } of corrections) {
      const advised = { ...found, ...spanOf(at), message, suggestion: undefined };
      if (edits.length === 0) return { ...advised, hint: reason };
      if (this.trials <= 0) return found;
      const ordered = inOrder(edits);
      const suggestion = merged(written.source, ordered);
      if (!suggestion) continue;
      const corrected = applied(written.source, suggestion);
      if (!this.works(corrected, found, approves)) continue;
      const remedy = instructions(written, ordered, corrected, at);
      const hint =
        reason && remedy ? say('reasonAndRemedy', { reason, remedy }) : (reason ?? remedy);
      return { ...advised, hint, suggestion };
    }
    return found;
  }

  private works(source: string, found: Finding, approves?: Approval): boolean {
    this.trials--;
    const { program } = parseProgram(source, this.written.language);
    if (!program) return false;
    const [before, after] = [(this.errors ??= errorsIn(this.written.program)), errorsIn(program)];
    const own = keyOf(found);
    if ([...after].some(([key, count]) => count > (before.get(key) ?? 0))) return false;
    if (before.has(own) && before.get(own) === after.get(own)) return false;
    if (approves && !approves(program, source)) return false;
    for (const key of before.keys()) if (!after.has(key)) this.mended.add(key);
    return true;
  }
}
