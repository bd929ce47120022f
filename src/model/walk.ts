import { reserveNode } from './heap.js';
import type { Declarator, Expression, Statement } from './nodes.js';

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
      return node.branches.flatMap(({ test }) => test ?? []);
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

export function bodiesOf(node: Statement): readonly Statement[][] {
  if (node.kind === 'If') return node.branches.map(({ body }) => body);
  return 'body' in node ? [node.body] : NONE;
}

/** Visits statements in source order, each before those inside it. */
export function eachStatement(body: readonly Statement[], visit: (node: Statement) => void): void {
  for (const node of body) {
    visit(node);
    for (const inner of bodiesOf(node)) eachStatement(inner, visit);
  }
}

export function eachPart(node: Expression, visit: (node: Expression) => void): void {
  reserveNode();
  visit(node);
  for (const operand of operandsOf(node)) eachPart(operand, visit);
}

export function eachExpression(
  body: readonly Statement[],
  visit: (node: Expression) => void,
): void {
  eachStatement(body, (statement) => {
    for (const expression of expressionsOf(statement)) eachPart(expression, visit);
  });
}

export function somePart(node: Expression, test: (node: Expression) => boolean): boolean {
  if (test(node)) return true;
  for (const operand of operandsOf(node)) if (somePart(operand, test)) return true;
  return false;
}

export function someStatement(
  body: readonly Statement[],
  test: (node: Statement) => boolean,
): boolean {
  return body.some(
    (node) => test(node) || bodiesOf(node).some((inner) => someStatement(inner, test)),
  );
}

export const someExpression = (
  body: readonly Statement[],
  test: (node: Expression) => boolean,
): boolean =>
  someStatement(body, (node) =>
    expressionsOf(node).some((expression) => somePart(expression, test)),
  );

export function unexpected(node: { kind: string }): never {
  throw new Error(`unexpected ${node.kind} node`);
}
