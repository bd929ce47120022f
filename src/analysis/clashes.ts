import { say } from '../diagnostics/catalogue.js';
import { describeKind } from '../diagnostics/describe-kind.js';
import { error } from '../diagnostics/raise.js';
import type * as N from '../model/nodes.js';
import type { Message, Problem } from '../model/problem.js';
import { isCondition, isLogic, isOrdering } from '../model/queries.js';
import { contains } from '../model/span.js';
import * as T from '../model/type.js';
import { expressionsOf, operandsOf, someStatement } from '../model/walk.js';
import type { Flow } from './flow.js';
const found = ({ type }: N.Expression) => T.kindsOf(type).map(describeKind);

/** An error, and the elaborated expression that it is about. */
export interface Clash {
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

/** Where types are not declared: the operations that fail on every value that can reach them. */
export function clashesIn(program: N.Program, flow: Flow): Clash[] {
  const mayClash =
    program.semantics.typing === 'dynamic' &&
    someStatement(program.body, (node) => !onlyComputes(node));
  if (!mayClash || !flow.inferred) return [];
  const { expressions, statements, facts } = flow.inferred;
  // The parameters of a function that nothing calls have only guessed types.
  const guessed = flow.uncalledFunctions;
  const stores = statements.filter(
    (node): node is N.Store => node.kind === 'Store' && !facts.unreached.has(node.array),
  );
  return [...expressions, ...stores]
    .flatMap((node) => mismatchIn(node) ?? [])
    .filter(({ node }) => !guessed.some((fn) => contains(fn, node)));
}
