import type * as N from './nodes.js';
import type { Span } from './span.js';
import {
  eachExpression,
  eachPart,
  eachStatement,
  operandsOf,
  someExpression,
  somePart,
  someStatement,
} from './walk.js';

export const COMPARISONS: ReadonlySet<N.Comparison> = new Set([
  'equal',
  'unequal',
  'less',
  'atMost',
  'greater',
  'atLeast',
] as const);
const LOGIC = new Set<string>(['and', 'or', 'xor', 'xnor', 'nand', 'nor']);
export const DIVISIONS: ReadonlySet<N.Arithmetic> = new Set([
  'divide',
  'quotient',
  'remainder',
  'flooredRemainder',
] as const);

export const isComparison = (operator: string): operator is N.Comparison =>
  COMPARISONS.has(operator as N.Comparison);
export const isEquality = (operator: string): boolean =>
  operator === 'equal' || operator === 'unequal';
export const isOrdering = (operator: string): boolean =>
  isComparison(operator) && !isEquality(operator);
export const isLogic = (operator: string): boolean => LOGIC.has(operator);
export const isDivision = (operator: string): boolean => DIVISIONS.has(operator as N.Arithmetic);

/** The comparison that holds when this one does not, NaN aside. */
export const OPPOSITE: Record<N.Comparison, N.Comparison> = {
  equal: 'unequal',
  unequal: 'equal',
  less: 'atLeast',
  atLeast: 'less',
  greater: 'atMost',
  atMost: 'greater',
};

/** The same comparison with its operands swapped. */
export const MIRRORED: Record<N.Comparison, N.Comparison> = {
  equal: 'equal',
  unequal: 'unequal',
  less: 'greater',
  greater: 'less',
  atLeast: 'atMost',
  atMost: 'atLeast',
};

export const isTrivia = (node: N.Statement): node is N.Trivia =>
  node.kind === 'Comment' || node.kind === 'BlankLine';

export const codeOf = <S extends N.Statement>(body: readonly S[]): S[] =>
  body.filter((node) => !isTrivia(node));

/** The statement that is all the code of a body. */
export function onlyCodeOf(body: readonly N.Statement[]): N.Statement | undefined {
  const [only, second] = codeOf(body);
  return second ? undefined : only;
}

export const lastCodeIndex = (body: readonly N.Statement[]): number =>
  body.findLastIndex((node) => !isTrivia(node));

export function nextCodeIndex(body: readonly N.Statement[], after: number): number {
  let at = after + 1;
  while (at < body.length && isTrivia(body[at]!)) at++;
  return at;
}

export const isLiteral = (node: N.Expression): node is N.Literal =>
  node.kind === 'Number' || node.kind === 'Text' || node.kind === 'Boolean' || node.kind === 'Null';

export const isAtom = (node: N.Expression): boolean => isLiteral(node) || node.kind === 'Variable';

export const isVariable = (node: N.Expression, name: string): boolean =>
  node.kind === 'Variable' && node.name === name;

export const isShortCircuit = (node: N.Expression): node is N.Binary & { operator: 'and' | 'or' } =>
  node.kind === 'Binary' && (node.operator === 'and' || node.operator === 'or');

/** An `and` directly inside an `or`, or the reverse, which few readers can group without help. */
export const mixesAndOr = (operand: N.Expression, parent: N.Expression): boolean =>
  isShortCircuit(operand) && isShortCircuit(parent) && operand.operator !== parent.operator;

/** Whether its outermost operator gives a truth value. */
export const isCondition = (node: N.Expression): boolean =>
  (node.kind === 'Binary' && (isComparison(node.operator) || isLogic(node.operator))) ||
  (node.kind === 'Unary' && ['not', 'truthy', 'nonzero'].includes(node.operator));

export const isStop = (node: N.Statement): node is N.Evaluate & { value: N.Fail } =>
  node.kind === 'Evaluate' && node.value.kind === 'Fail';

/** Whether evaluating it may print, read or change an array. */
export const hasEffects = (node: N.Expression): boolean =>
  somePart(node, ({ kind }) => kind === 'Call' || kind === 'Read' || kind === 'Fail');

const isRisky = (node: N.Expression): boolean =>
  node.kind === 'Binary' &&
  (node.operator === 'power' ||
    (isDivision(node.operator) &&
      !(node.right.kind === 'Number' && Math.abs(node.right.value) >= 1)));

/** Whether its arithmetic may stop the program. */
export const mayFailToCompute = (node: N.Expression): boolean => somePart(node, isRisky);

/** Whether it must be evaluated even if nothing uses its value: division by zero stays an error. */
export const mustRun = (node: N.Expression): boolean =>
  hasEffects(node) || somePart(node, (part) => part.kind === 'Index' || isRisky(part));

export const mentions = (node: N.Expression, name: string): boolean =>
  somePart(node, (part) => isVariable(part, name));

export function variablesIn(node: N.Expression): Set<string> {
  const names = new Set<string>();
  eachPart(node, (part) => part.kind === 'Variable' && names.add(part.name));
  return names;
}

export type Assignment = Pick<N.Assign, 'target' | 'value'>;

/** What a statement itself assigns, in whichever form. */
export function assignmentsOf(node: N.Statement): Assignment[] {
  if (node.kind === 'Assign') return [node];
  if (node.kind === 'For') return [node.init, node.step];
  if (node.kind !== 'Declare') return [];
  return node.declarators.flatMap(({ target, value }) => (value ? [{ target, value }] : []));
}

/** The variables that elaborated statements, and the loops and declarations made of them, assign. */
export function assignedIn(body: readonly N.Statement[]): Set<string> {
  const names = new Set<string>();
  eachStatement(body, (node) => {
    if (node.kind === 'Assign') names.add(node.target.name);
    else if (node.kind === 'Range' && node.counter) names.add(node.counter.name);
    else if (node.kind === 'For' || node.kind === 'Declare')
      for (const { target } of assignmentsOf(node)) names.add(target.name);
  });
  return names;
}

export function countReads(body: readonly N.Statement[]): Map<string, number> {
  const counts = new Map<string, number>();
  eachExpression(
    body,
    (node) => node.kind === 'Variable' && counts.set(node.name, (counts.get(node.name) ?? 0) + 1),
  );
  return counts;
}

export const givesValue = (fn: N.FunctionDefinition): boolean =>
  someStatement(fn.body, (node) => node.kind === 'Return' && node.value !== undefined);

export const parameterNames = (fn: N.FunctionDefinition): string[] =>
  fn.parameters.map(({ target }) => target.name);

export const variablesOf = (fn: N.FunctionDefinition): Set<string> =>
  new Set([...parameterNames(fn), ...assignedIn(fn.body), ...countReads(fn.body).keys()]);

export const functionsOf = <S extends N.Statement>(
  program: N.Program<S>,
): N.FunctionDefinition<S>[] =>
  program.body.filter((node): node is S & N.FunctionDefinition<S> => node.kind === 'Function');

export const functionTable = <S extends N.Statement>(
  program: N.Program<S>,
): Map<string, N.FunctionDefinition<S>> => new Map(functionsOf(program).map((fn) => [fn.name, fn]));

/** Of an elaborated program, which always has one. */
export const mainOf = <S extends N.Statement>(program: N.Program<S>): N.FunctionDefinition<S> =>
  functionsOf(program).find((fn) => fn.main)!;

/** Where the name of a variable or call stands, without any parentheses around it. */
export function nameSpanOf(node: N.Variable | N.Call, source: string): Span {
  const { start } = node.inner ?? node;
  const name = /[\p{L}\p{M}\p{N}_]*/uy;
  name.lastIndex = start;
  return { start, end: start + (name.exec(source)?.[0].length ?? 0) };
}

export function countStatements(body: readonly N.Statement[]): number {
  let count = 0;
  eachStatement(body, () => count++);
  return count;
}

/** Equal for expressions that are written alike, spelling and places aside. */
export function keyOf(node: N.Expression): string {
  const label =
    'operator' in node
      ? node.operator
      : 'name' in node
        ? node.name
        : 'value' in node
          ? typeof node.value === 'number'
            ? node.value
            : JSON.stringify(node.value)
          : '';
  return `${node.kind}:${label}(${operandsOf(node).map(keyOf).join()})`;
}

export const isOperation = (
  node: N.Expression | N.Statement,
  ...operators: (N.BinaryOperator | N.UnaryOperator)[]
): boolean =>
  (node.kind === 'Binary' || node.kind === 'Unary') && operators.includes(node.operator);

export const isAllocation = (node: N.Expression): node is N.Vector | N.NewArray =>
  node.kind === 'Vector' || node.kind === 'NewArray';

export const uses = (program: N.Program, test: (node: N.Expression) => boolean): boolean =>
  someExpression(program.body, test);

/** A number that is written out, with or without a minus. */
export function numberOf(node: N.Expression | undefined): number | undefined {
  if (node?.kind === 'Number') return node.value;
  return node?.kind === 'Unary' && node.operator === 'negate' && node.operand.kind === 'Number'
    ? -node.operand.value
    : undefined;
}

export const isLoop = (node: N.Statement): node is N.Loop =>
  node.kind === 'While' || node.kind === 'For' || node.kind === 'Range';

export const isAbove = (operator: N.BinaryOperator): boolean =>
  operator === 'greater' || operator === 'atLeast';

export const divides = (node: N.Expression): boolean =>
  somePart(node, (part) => isOperation(part, 'divide'));

/** Whether a text is written out anywhere in it. */
export const holdsText = (node: N.Expression): boolean =>
  somePart(node, ({ kind }) => kind === 'Text');
