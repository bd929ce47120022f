import type * as N from './nodes.js';
import type { Problem } from './problem.js';
import { isOperation, mixesAndOr } from './queries.js';
import { NOWHERE, spanOf, type Span } from './span.js';
import type { Kind } from './type.js';

// Each node takes its place from the node or span it stands for, so that whatever a pass builds
// can still be reported at a line of the source.

export const number = (value: number, { start, end }: Span = NOWHERE): N.NumberLiteral => ({
  kind: 'Number',
  start,
  end,
  value,
});

export const text = (value: string, { start, end }: Span = NOWHERE): N.TextLiteral => ({
  kind: 'Text',
  start,
  end,
  value,
});

export const boolean = (value: boolean, { start, end }: Span = NOWHERE): N.BooleanLiteral => ({
  kind: 'Boolean',
  start,
  end,
  value,
});

export const nothing = ({ start, end }: Span): N.NullLiteral => ({ kind: 'Null', start, end });

export const variable = (name: string, { start, end }: Span = NOWHERE): N.Variable => ({
  kind: 'Variable',
  start,
  end,
  name,
});

export const unary = (operator: N.UnaryOperator, operand: N.Expression): N.Unary => ({
  kind: 'Unary',
  start: operand.start,
  end: operand.end,
  operator,
  operand,
});

export const is = (tested: Kind, operand: N.Expression): N.Unary => ({
  ...unary('is', operand),
  tested,
});

export function binary(
  operator: N.BinaryOperator,
  left: N.Expression,
  right: N.Expression | number,
  { start, end }: Span = left,
): N.Binary {
  return {
    kind: 'Binary',
    start,
    end,
    operator,
    left,
    right: typeof right === 'number' ? number(right, left) : right,
  };
}

/** The operand, in the parentheses that a reader needs where `and` and `or` mix. */
export const clarified = (operand: N.Expression, parent: N.Expression): N.Expression =>
  mixesAndOr(operand, parent) ? { ...operand, inner: spanOf(operand) } : operand;

export const call = (name: string, args: N.Expression[], { start, end }: Span): N.Call => ({
  kind: 'Call',
  start,
  end,
  name,
  args,
});

export const index = (
  array: N.Expression,
  position: N.Expression,
  { start, end }: Span = array,
): N.Index => ({ kind: 'Index', start, end, array, index: position });

export const newArray = (
  size: N.Expression,
  fill?: N.Literal,
  elements: N.Expression[] = [],
): N.NewArray => ({ kind: 'NewArray', start: size.start, end: size.end, size, elements, fill });

export const read = (as: N.ReadKind, { start, end }: Span): N.Read => ({
  kind: 'Read',
  start,
  end,
  as,
});

export const choose = (
  test: N.Expression,
  whenTrue: N.Expression,
  whenFalse: N.Expression,
): N.Choose => ({ kind: 'Choose', start: test.start, end: test.end, test, whenTrue, whenFalse });

export const fail = (problem: Problem): N.Fail => ({
  kind: 'Fail',
  start: problem.start,
  end: problem.end,
  problem,
});

export function assign(
  target: N.Variable,
  value: N.Expression | number,
  { start, end }: Span = target,
): N.Assign {
  return {
    kind: 'Assign',
    start,
    end,
    target,
    value: typeof value === 'number' ? number(value, target) : value,
  };
}

export const increment = (target: N.Variable, by = 1): N.Assign =>
  assign(target, binary(by < 0 ? 'subtract' : 'add', target, Math.abs(by)));

export const store = (
  array: N.Expression,
  position: N.Expression,
  value: N.Expression,
  { start, end }: Span = array,
): N.Store => ({ kind: 'Store', start, end, array, index: position, value, appends: false });

export const print = (
  parts: N.Expression[],
  ending: N.LineEnding,
  { start, end }: Span,
): N.Print => ({ kind: 'Print', start, end, parts, ending });

export const branch = <S extends N.Statement>(
  test: N.Expression | undefined,
  body: S[],
  { start, end }: Span,
): N.Branch<S> => ({ start, end, test, body });

export const chain = <S extends N.Statement>(
  branches: N.Branch<S>[],
  { start, end }: Span,
): N.If<S> => ({
  kind: 'If',
  start,
  end,
  branches,
});

/** An `if`, with an `else` only when there is something to put in it. */
export function when<A extends N.Statement, B extends N.Statement = A>(
  test: N.Expression,
  body: A[],
  otherwise: B[] = [],
): N.If<A | B> {
  const last = otherwise.length > 0 ? [branch(undefined, otherwise, test)] : [];
  return chain<A | B>([branch(test, body, test), ...last], test);
}

export const loop = <S extends N.Statement>(
  test: N.Expression,
  body: S[],
  { start, end }: Span = test,
): N.While<S> => ({ kind: 'While', start, end, test, body });

export const evaluate = (value: N.Expression): N.Evaluate => ({
  kind: 'Evaluate',
  start: value.start,
  end: value.end,
  value,
});

export const stop = (problem: Problem): N.Evaluate => evaluate(fail(problem));

export const giveBack = (value: N.Expression | undefined, { start, end }: Span): N.Return => ({
  kind: 'Return',
  start,
  end,
  value,
});

export const blankLine = ({ start, end }: Span = NOWHERE): N.BlankLine => ({
  kind: 'BlankLine',
  start,
  end,
});

export const parameter = (target: N.Variable, declared?: N.DeclaredType): N.Parameter => ({
  start: target.start,
  end: target.end,
  target,
  declared,
});

export function define<S extends N.Statement>(
  name: string,
  parameters: N.Parameter[],
  body: S[],
  { start, end }: Span,
): N.FunctionDefinition<S> {
  return { kind: 'Function', start, end, name, nameSpan: { start, end }, parameters, body };
}

/** `node + amount`, worked into a number that is there already. Only for whole numbers. */
export function plus(node: N.Expression, amount: number): N.Expression {
  if (amount === 0) return node;
  if (node.kind === 'Number') return number(node.value + amount, node);
  if (
    node.kind === 'Binary' &&
    node.right.kind === 'Number' &&
    isOperation(node, 'add', 'plus', 'subtract')
  )
    return plus(
      node.left,
      amount + (node.operator === 'subtract' ? -node.right.value : node.right.value),
    );
  return binary(amount < 0 ? 'subtract' : 'add', node, Math.abs(amount));
}

/** A comment that a pass writes. */
export const note = (about: (string | N.Variable)[], { start, end }: Span): N.Comment => ({
  kind: 'Comment',
  start,
  end,
  text: '',
  sameLine: false,
  about,
});
