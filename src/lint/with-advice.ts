// Parsing, running and translating stop at a bare error. This adds what the source shows of its cause.

import * as advisers from '../corrections/index.js';
import type { MessageKey } from '../diagnostics/catalogue.js';
import { withinMemory } from '../diagnostics/raise.js';
import type { Language } from '../languages/language.js';
import type { ProblemCode } from '../model/codes.js';
import type { Problem } from '../model/problem.js';
import { contains } from '../model/span.js';
import { parseProgram } from '../syntax/parse.js';
import { explained } from './lint.js';
import type { Rule } from './rule.js';
import { backwardFor } from './rules/backward-for.js';
import { divisionByZero } from './rules/division-by-zero.js';
import { endlessRecursion } from './rules/endless-recursion.js';
import { indexOutOfRange } from './rules/index-out-of-range.js';
import { infiniteLoop } from './rules/infinite-loop.js';
import { maybeUnassigned } from './rules/maybe-unassigned.js';
import { Subject } from './subject.js';

export { advisers };

/** The rule that may know why a run stopped with each code. */
const RULE_FOR: Partial<Record<ProblemCode, Rule>> = {
  'index-out-of-range': indexOutOfRange,
  'division-by-zero': divisionByZero,
  unassigned: maybeUnassigned,
  'step-limit': infiniteLoop,
  'invalid-step': backwardFor,
  'call-depth': endlessRecursion,
};

/** The run's own hint says as much, and shows the value. */
const AS_THE_RUN_SAYS: MessageKey[] = [
  'divisorIsZero',
  'flooredToZero',
  'countFromZero',
  'whyLastIndex',
];

function forRun(failure: Problem, subject: Subject): Problem {
  const fault = [...subject.analysis.names.faults.values()].find(
    ({ code, start }) => code === failure.code && start === failure.start,
  );
  if (fault) return { ...failure, ...fault };
  if (failure.code === 'type-mismatch') {
    const known = subject.typeErrorAt(failure);
    // The run's own message shows the value, so it stays unless the cause is somewhere else.
    return !known?.suggestion
      ? failure
      : contains(failure, known)
        ? { ...failure, hint: known.hint, suggestion: known.suggestion }
        : { ...failure, ...known };
  }
  const finding = [...(RULE_FOR[failure.code]?.check(subject) ?? [])].find(
    (it) => it.start < failure.end && failure.start < it.end,
  );
  const saysMore =
    finding?.suggestion ?? (finding?.hint && !AS_THE_RUN_SAYS.includes(finding.hint.key));
  return saysMore ? { ...failure, hint: finding!.hint, suggestion: finding!.suggestion } : failure;
}

function advised(problems: Problem[], source: string, language: Language): Problem[] {
  if (problems[0]!.message.key === 'doesNotParse')
    return explained(problems, source, language, advisers);
  const { program } = advisers.trialsFor(source) > 0 ? parseProgram(source, language) : {};
  if (!program) return problems;
  const subject = new Subject(source, program, language, { advisers });
  const [first] = subject.analysis.problems;
  if (first)
    return first.code === problems[0]!.code && first.start === problems[0]!.start
      ? subject.blocking
      : problems;
  return problems.map((problem) =>
    problem.severity === 'error' ? forRun(problem, subject) : problem,
  );
}

export function withAdvice(problems: Problem[], source: string, language: Language): Problem[] {
  if (!problems.some(({ severity }) => severity === 'error')) return problems;
  const result = withinMemory(() => advised(problems, source, language));
  return 'problems' in result ? problems : result;
}
