import type { Like } from './elaborated.js';
import { reserveNode } from './heap.js';
import type { Declarator, Expression, FunctionDefinition, Loop, Statement } from './nodes.js';

const NONE: readonly never[] = [];

const present = (...expressions: (Expression | undefined)[]): Expression[] =>
  expressions.filter((expression) => expression !== undefined);

/** In evaluation order. */
export function operandsOf(node: Expression): readonly Expression[] {
  switch (node.kind) {
    case 'Unary':
      return [node.operand];
    case 'Binary':
      return [node.left, node.right];
    case 'Call':
      return node.args;
    case 'Index':
      return [node.array, node.index];
    case 'Vector':
      return node.elements;
    case 'NewArray':
      return [node.size, ...node.elements];
    case 'Choose':
      return [node.test, node.whenTrue, node.whenFalse];
    default:
      return NONE;
  }
}

export const initializersOf = ({ size, value, elements = [] }: Declarator): Expression[] => [
  ...present(size, value),
  ...elements,
];

/** The expressions that a statement evaluates itself, not those of the statements inside it. */
export function expressionsOf(node: Statement): readonly Expression[] {
  switch (node.kind) {
    case 'Assign':
    case 'Evaluate':
      return [node.value];
    case 'Print':
      return node.parts;
    case 'Store':
      return [node.array, node.index, node.value];
    case 'Return':
      return present(node.value);
    case 'If':
      return node.branches.map(({ test }) => test).filter((test) => test !== undefined);
    case 'While':
      return [node.test];
    case 'For':
      return [node.init.value, node.test, node.step.value];
    case 'Range':
      return present(node.from, node.to, node.step);
    case 'Declare':
      return node.declarators.flatMap(initializersOf);
    case 'Input':
      return [...present(node.prompt), ...node.targets.filter(({ kind }) => kind === 'Index')];
    default:
      return NONE;
  }
}

export const hasBody = (node: Statement): node is Loop | FunctionDefinition =>
  node.kind === 'While' || node.kind === 'Function' || node.kind === 'For' || node.kind === 'Range';

export function bodiesOf<S extends Statement>(node: S): readonly Like<S>[][];
export function bodiesOf(node: Statement): readonly Statement[][] {
  if (node.kind === 'If') return node.branches.map(({ body }) => body);
  return hasBody(node) ? [node.body] : NONE;
}

// These walks are most of what a pass costs, so they make no lists.

export function eachOperand(node: Expression, visit: (node: Expression) => void): void {
  if (node.kind === 'Binary') {
    visit(node.left);
    visit(node.right);
  } else for (const operand of operandsOf(node)) visit(operand);
}

/** Visits what `expressionsOf` lists. */
export function eachOwnExpression(node: Statement, visit: (node: Expression) => void): void {
  if (node.kind === 'Assign') visit(node.value);
  else if (node.kind === 'While') visit(node.test);
  else if (node.kind === 'If') node.branches.forEach(({ test }) => test && visit(test));
  else expressionsOf(node).forEach((expression) => visit(expression));
}

/** Visits statements in source order, each before those inside it. */
export function eachStatement<S extends Statement>(
  body: readonly S[],
  visit: (node: Like<S>) => void,
): void;
export function eachStatement(body: readonly Statement[], visit: (node: Statement) => void): void {
  for (let at = 0; at < body.length; at++) {
    const node = body[at]!;
    visit(node);
    if (node.kind === 'If') node.branches.forEach((branch) => eachStatement(branch.body, visit));
    else if (hasBody(node)) eachStatement(node.body, visit);
  }
}

/** Visits a block, and then each block inside it. */
export function eachBlock<S extends Statement>(body: S[], visit: (block: Like<S>[]) => void): void;
export function eachBlock(body: Statement[], visit: (block: Statement[]) => void): void {
  visit(body);
  eachStatement(body, (node) => bodiesOf(node).forEach((inner) => visit(inner)));
}

export function eachPart(node: Expression, visit: (node: Expression) => void): void {
  reserveNode();
  visit(node);
  if (node.kind === 'Binary') {
    eachPart(node.left, visit);
    eachPart(node.right, visit);
  } else if (node.kind !== 'Variable' && node.kind !== 'Number')
    for (const operand of operandsOf(node)) eachPart(operand, visit);
}

export function eachExpression(
  body: readonly Statement[],
  visit: (node: Expression) => void,
): void {
  const visitParts = (expression: Expression) => eachPart(expression, visit);
  eachStatement(body, (statement) => eachOwnExpression(statement, visitParts));
}

export function somePart(node: Expression, test: (node: Expression) => boolean): boolean {
  if (test(node)) return true;
  if (node.kind === 'Binary') return somePart(node.left, test) || somePart(node.right, test);
  if (node.kind === 'Variable' || node.kind === 'Number') return false;
  return operandsOf(node).some((operand) => somePart(operand, test));
}

export function someStatement<S extends Statement>(
  body: readonly S[],
  test: (node: Like<S>) => boolean,
): boolean;
export function someStatement(
  body: readonly Statement[],
  test: (node: Statement) => boolean,
): boolean {
  for (let at = 0; at < body.length; at++) {
    const node = body[at]!;
    const found =
      test(node) ||
      (node.kind === 'If'
        ? node.branches.some((branch) => someStatement(branch.body, test))
        : hasBody(node) && someStatement(node.body, test));
    if (found) return true;
  }
  return false;
}

export const someBlock = (
  body: readonly Statement[],
  test: (block: readonly Statement[]) => boolean,
): boolean =>
  test(body) || someStatement(body, (node) => bodiesOf(node).some((inner) => test(inner)));

export function someExpression(
  body: readonly Statement[],
  test: (node: Expression) => boolean,
): boolean {
  let found = false;
  const search = (expression: Expression) => void (found ||= somePart(expression, test));
  return someStatement(body, (node) => {
    eachOwnExpression(node, search);
    return found;
  });
}
