import { trialsFor } from '../analysis/advice/corrector.js';
import { contains } from '../analysis/advice/written.js';
import { say } from '../diagnostics/catalogue.js';
import { withinMemory } from '../diagnostics/raise.js';
import type { Language } from '../languages/language.js';
import type { Message, Problem } from '../model/problem.js';
import { givesValue } from '../model/queries.js';
import { someStatement } from '../model/walk.js';
import { parseProgram } from '../syntax/parse.js';
import type { Rule } from './rule.js';
import { backwardFor } from './rules/backward-for.js';
import { divisionByZero } from './rules/division-by-zero.js';
import { indexOutOfRange } from './rules/index-out-of-range.js';
import { infiniteLoop } from './rules/infinite-loop.js';
import { maybeUnassigned } from './rules/maybe-unassigned.js';
import { Subject } from './subject.js';
import { withTypeRemedy } from './type-errors.js';

/** The rule that may know why a run stopped with each code. */
const RULE_FOR: Record<string, Rule | undefined> = {
  'index-out-of-range': indexOutOfRange,
  'division-by-zero': divisionByZero,
  unassigned: maybeUnassigned,
  'step-limit': infiniteLoop,
  'invalid-step': backwardFor,
};

/** A function that calls itself with no test anywhere lacks a base case. */
function baseCaseFor(failure: Problem, subject: Subject): Message | undefined {
  const fn = subject.functions.find((it) => contains(it, failure));
  if (!fn || someStatement(fn.body, ({ kind }) => kind === 'If' || kind === 'While'))
    return undefined;
  const { phrases, blocks } = subject.language;
  const keyword = phrases.commands.if!;
  const giveBack = phrases.command!(phrases.commands.return!, givesValue(fn) ? '…' : undefined);
  const code = `\`${phrases.open(keyword, '…')} ${giveBack} ${blocks[keyword]!.close}\``;
  return say('addBaseCase', { line: subject.lines.lineOf(failure.start), code });
}

function remedyIn(
  subject: Subject,
  failure: Problem,
): Pick<Problem, 'hint' | 'suggestion'> | undefined {
  if (failure.code === 'call-depth') {
    const hint = baseCaseFor(failure, subject);
    return hint && { hint };
  }
  const finding = [...RULE_FOR[failure.code]!.check(subject)].find(
    (it) => it.start < failure.end && failure.start < it.end,
  );
  const saysMore = finding?.suggestion ?? finding?.hint?.key === 'divisorNeverChanges';
  return saysMore ? { hint: finding!.hint, suggestion: finding!.suggestion } : undefined;
}

/** Adds to the error that stopped a run what the source shows of its cause. */
export function withRemedy(failure: Problem, source: string, language: Language): Problem {
  if (failure.code === 'type-mismatch') return withTypeRemedy(failure, source, language);
  if ((!RULE_FOR[failure.code] && failure.code !== 'call-depth') || trialsFor(source) === 0)
    return failure;
  const { program } = parseProgram(source, language);
  const known =
    program && withinMemory(() => remedyIn(new Subject(source, program, language), failure));
  return known && !('problems' in known) ? { ...failure, ...known } : failure;
}
