import type { Mismatch } from '../../analysis/check-types.js';
import { Written } from '../../analysis/written.js';
import { quote, say } from '../../diagnostics/catalogue.js';
import { byPlace } from '../../diagnostics/raise.js';
import type * as N from '../../model/nodes.js';
import type { Problem } from '../../model/problem.js';
import type { Span } from '../../model/span.js';
import type { Corrections } from '../correction.js';
import { Corrector } from '../vet.js';
import { undefinedFunction, wrongArgumentCount } from './calls.js';
import { assigningInstead } from './declarations.js';
import { declaredTypeError } from './declared-types.js';
import { functionAsVariable, undefinedVariable } from './variable-names.js';

/** Finding a remedy costs passes over the whole program. */
export const MAX_ADVISED = 25;

function* forName(written: Written, node: N.Variable | N.Call, fault: Problem): Corrections {
  const meant = fault.suggestion?.text;
  if (node.kind === 'Call') {
    if (fault.code === 'argument-count') yield* wrongArgumentCount(written, node);
    else if (fault.code === 'undefined-name') yield* undefinedFunction(written, node, meant);
  } else if (fault.code === 'undefined-name') yield* undefinedVariable(written, node, meant);
  else if (fault.code === 'invalid-name') yield* functionAsVariable(written, node);
  else yield* assigningInstead(written, node);
}

function* forProgram(written: Written, problem: Problem): Corrections {
  const { code, start } = problem;
  const call = written.names.calls.find((it) => it.start === start);
  if (code === 'argument-count' && call) yield* wrongArgumentCount(written, call);
  if (code === 'stray-break')
    yield { reason: say('whyReturnNotBreak', { code: quote(written.phrases.giveBack!()) }) };
  if (code === 'redeclared') yield { reason: say('whyOneDefinition') };
  if (code === 'missing-main')
    yield {
      reason: say('whyMainBlock', { code: quote(written.language.spellings.commands.main!) }),
    };
}

/**
 * Gives each error of a program its remedy: in place for the bad names, and in the result for those
 * that keep it from starting, less any that the remedy for an earlier one removes.
 */
export function advise(written: Written, mismatches: readonly Mismatch[]): Problem[] {
  const corrector = new Corrector(written);
  const { faults, repeatedFaults, blocking } = written.names;
  const first = [...faults].filter(([node]) => !repeatedFaults.has(node));
  const advised = first
    .slice(0, MAX_ADVISED)
    .map(
      ([node, fault]) => [node, corrector.advise(fault, forName(written, node, fault))] as const,
    );
  const errors = [
    ...blocking.map((problem) => ({ problem, remedies: () => forProgram(written, problem) })),
    ...mismatches.map((it) => ({ ...it, remedies: () => declaredTypeError(written, it) })),
  ].sort((a, b) => byPlace(a.problem, b.problem));
  const problems = errors.flatMap(({ problem, remedies }, at) => {
    if (at > 0 && corrector.hasFixed(problem)) return [];
    return at < MAX_ADVISED ? corrector.advise(problem, remedies()) : problem;
  });
  for (const [node, fault] of advised) faults.set(node, fault);
  // A run may reach a later use of a bad name first.
  for (const [node, original] of repeatedFaults)
    faults.set(node, { ...faults.get(node)!, ...adviceOn(faults.get(original)!, written, node) });
  return problems;
}

function adviceOn(first: Problem, written: Written, repeat: Span): Partial<Problem> {
  const line = written.lineOf(first);
  if (!first.hint) return {};
  const isSameLine = line === written.lineOf(repeat);
  return { hint: isSameLine ? first.hint : say('asOnLine', { line, hint: first.hint }) };
}
