import type { Corrections } from '../analysis/advice/correction.js';
import { trialsFor, type Approval } from '../analysis/advice/corrector.js';
import { unorderable, wrongKind } from '../analysis/advice/dynamic-types.js';
import { contains, Written } from '../analysis/advice/written.js';
import { say } from '../diagnostics/catalogue.js';
import { describeKind } from '../diagnostics/describe-kind.js';
import { error, withinMemory } from '../diagnostics/raise.js';
import type { Language } from '../languages/language.js';
import type * as N from '../model/nodes.js';
import type { Message, Problem } from '../model/problem.js';
import { isCondition, isLogic, isOrdering } from '../model/queries.js';
import type { Span } from '../model/span.js';
import * as T from '../model/type.js';
import { expressionsOf, operandsOf } from '../model/walk.js';
import { parseProgram } from '../syntax/parse.js';
import { Subject } from './subject.js';

const found = ({ type }: N.Expression) => T.kindsOf(type).map(describeKind);

/** An error, and the elaborated expression that it is about. */
interface Clash {
  problem: Problem;
  node: N.Expression;
  isOrder?: boolean;
}

function unless(bits: number, node: N.Expression, wanted: Message | Message[]): Clash | undefined {
  if (node.type!.bits === 0 || T.mayBe(node.type, bits)) return undefined;
  const message = say('typeMismatch', { wanted, found: found(node) });
  return { node, problem: error('type-mismatch', node, message) };
}

function mismatchIn(node: N.Expression | N.Store): Clash | undefined {
  if (node.kind === 'Index' || node.kind === 'Store')
    return (
      unless(T.ARRAY, node.array, say('anArray')) ?? unless(T.NUMBER, node.index, say('aNumber'))
    );
  const operands = operandsOf(node);
  if (
    node.type!.bits !== 0 ||
    !('operator' in node) ||
    operands.some(({ type }) => type!.bits === 0)
  )
    return undefined;
  if (node.operator === 'length')
    return unless(T.ARRAY | T.TEXT, operands[0]!, [say('anArray'), say('aText')]);
  if (isOrdering(node.operator)) {
    const message = say('cannotOrder', { left: found(operands[0]!), right: found(operands[1]!) });
    return { node, isOrder: true, problem: error('type-mismatch', node, message) };
  }
  return operands.map((operand) => unless(T.NUMBER, operand, say('aNumber'))).find(Boolean);
}

function remedies(written: Written, { node, isOrder }: Clash): Corrections {
  const isAt = ({ start, end }: Span) => start === node.start && end === node.end;
  const original = written.expressions.find((it) => isAt(it) || isAt(it.inner ?? it));
  if (!original) return [];
  const kinds = operandsOf(node).map(({ type }) => T.kindsOf(type));
  return isOrder && original.kind === 'Binary'
    ? unorderable(written, original, kinds)
    : wrongKind(written, original, T.kindsOf(node.type));
}

const isArithmetic = (node: N.Expression): boolean =>
  node.kind === 'Number' ||
  node.kind === 'Variable' ||
  (node.kind === 'Unary' && node.operator === 'negate' && isArithmetic(node.operand)) ||
  (node.kind === 'Binary' &&
    node.operator !== 'join' &&
    !isCondition(node) &&
    isArithmetic(node.left) &&
    isArithmetic(node.right));

const isNumericTest = (node: N.Expression): boolean => {
  if (node.kind !== 'Binary' || !isCondition(node)) return isArithmetic(node);
  const isOperand = isLogic(node.operator) ? isNumericTest : isArithmetic;
  return isOperand(node.left) && isOperand(node.right);
};

/** Whether every variable can only hold a number, and nothing else is operated on. */
function onlyComputes(node: N.Statement): boolean {
  if (node.kind === 'Input' || node.kind === 'Store') return false;
  if (node.kind === 'Print')
    return node.parts.every((part) => part.kind === 'Text' || isArithmetic(part));
  return expressionsOf(node).every(
    node.kind === 'If' || node.kind === 'While' ? isNumericTest : isArithmetic,
  );
}

function clashesIn(subject: Subject): Clash[] {
  if (
    subject.program.semantics.typing !== 'dynamic' ||
    subject.statements.every(onlyComputes) ||
    !subject.flow
  )
    return [];
  const { expressions, statements, facts } = subject.flow;
  // The parameters of a function that nothing calls have only guessed types.
  const guessed = subject.uncalledFunctions;
  const stores = statements.filter(
    (node): node is N.Store => node.kind === 'Store' && !facts.unreached.has(node.array),
  );
  return [...expressions, ...stores]
    .flatMap((node) => mismatchIn(node) ?? [])
    .filter(({ node }) => !guessed.some((fn) => contains(fn, node)));
}

function advised(subject: Subject, clash: Clash, all: readonly Clash[]): Problem {
  const hasFewer: Approval = (program, source) =>
    clashesIn(new Subject(source, program, subject.language, undefined, true)).length < all.length;
  return subject.advise(clash.problem, (written) => remedies(written, clash), hasFewer);
}

/** Where types are not declared: the operations that fail on every value that can reach them. */
export const certainTypeErrors = (subject: Subject): Problem[] =>
  clashesIn(subject).map((clash, _, all) => advised(subject, clash, all));

/** The error that stopped a run, with the lint's remedy if no input could have avoided it. */
export function withTypeRemedy(failure: Problem, source: string, language: Language): Problem {
  if (trialsFor(source) === 0) return failure;
  const { program } = parseProgram(source, language);
  if (!program) return failure;
  const { problems } = withinMemory(() => {
    const subject = new Subject(source, program, language);
    const all = clashesIn(subject);
    const clash = all.find(({ node }) => contains(failure, node));
    return { problems: clash ? [advised(subject, clash, all)] : [] };
  });
  const [known] = problems;
  if (!known?.suggestion) return failure;
  // The run's own message shows the value, so it stays unless the cause is somewhere else.
  const { hint, suggestion } = known;
  return contains(failure, known) ? { ...failure, hint, suggestion } : { ...failure, ...known };
}
