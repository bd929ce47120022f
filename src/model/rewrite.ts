import { reserveNode } from './heap.js';
import type {
  Assign,
  Branch,
  Expression,
  FunctionDefinition,
  If,
  Program,
  Statement,
  Variable,
} from './nodes.js';

export type Rewriter = (node: Expression) => Expression;

/**
 * A copy of the node, with `change` applied to each operand in evaluation order. The commonest nodes
 * are spelt out, with no hints: a spread is several times slower.
 */
export function mapOperands(node: Expression, change: Rewriter): Expression {
  const { start, end, type } = node;
  reserveNode();
  switch (node.kind) {
    case 'Number':
      return { kind: 'Number', start, end, type, value: node.value, float: node.float };
    case 'Variable':
      return { kind: 'Variable', start, end, type, name: node.name, unassigned: node.unassigned };
    case 'Binary':
      return {
        kind: 'Binary',
        start,
        end,
        type,
        operator: node.operator,
        left: change(node.left),
        right: change(node.right),
        int32: node.int32,
      };
    case 'Unary':
      return { ...node, operand: change(node.operand) };
    case 'Call':
      return { ...node, args: node.args.map((arg) => change(arg)) };
    case 'Index':
      return { ...node, array: change(node.array), index: change(node.index) };
    case 'Vector':
      return { ...node, elements: node.elements.map((item) => change(item)) };
    case 'NewArray':
      return {
        ...node,
        size: change(node.size),
        elements: node.elements.map((item) => change(item)),
      };
    case 'Choose':
      return {
        ...node,
        test: change(node.test),
        whenTrue: change(node.whenTrue),
        whenFalse: change(node.whenFalse),
      };
    default:
      return { ...node };
  }
}

const reassigned = (
  { start, end, spelling, declares }: Assign,
  target: Variable,
  value: Expression,
): Assign => ({ kind: 'Assign', start, end, target, value, spelling, declares });

const rebranched = ({ start, end }: If, branches: Branch[]): If => ({
  kind: 'If',
  start,
  end,
  branches,
});

/** Operands first, then the node that holds them. */
export function bottomUp(change: Rewriter): Rewriter {
  const visit: Rewriter = (node) => change(mapOperands(node, visit));
  return visit;
}

/** Changes the expressions that an elaborated statement evaluates itself. */
export function mapExpressions(node: Statement, change: Rewriter): Statement {
  switch (node.kind) {
    case 'Assign':
      return reassigned(node, node.target, change(node.value));
    case 'Evaluate':
      return { ...node, value: change(node.value) };
    case 'Print':
      return { ...node, parts: node.parts.map((part) => change(part)) };
    case 'Store':
      return {
        ...node,
        array: change(node.array),
        index: change(node.index),
        value: change(node.value),
      };
    case 'Return':
      return { ...node, value: node.value && change(node.value) };
    case 'If':
      return rebranched(
        node,
        node.branches.map(({ start, end, test, body }) => ({
          start,
          end,
          test: test && change(test),
          body,
        })),
      );
    case 'While':
      return { ...node, test: change(node.test) };
    default:
      return node;
  }
}

export function mapBodies<Node extends Statement>(
  node: Node,
  change: (body: Statement[]) => Statement[],
): Node {
  if (node.kind === 'If') {
    return rebranched(
      node,
      node.branches.map(({ start, end, test, body }) => ({ start, end, test, body: change(body) })),
    ) as Node;
  }
  return 'body' in node ? { ...node, body: change(node.body) } : node;
}

/**
 * Replaces each statement of one block. A comment at the end of a line stays with its code: it
 * moves above a replacement that is no longer that one line.
 */
export function replaceEach(
  body: readonly Statement[],
  change: (node: Statement, at: number) => Statement | Statement[],
): Statement[] {
  const result: Statement[] = [];
  for (let at = 0; at < body.length; at++) {
    const node = body[at]!;
    reserveNode();
    const replacement = change(node, at);
    if (!Array.isArray(replacement)) {
      result.push(replacement);
      continue;
    }
    const next = body[at + 1];
    const wasBlock = node.kind === 'If' || 'body' in node;
    const last = replacement.at(-1);
    if (
      next?.kind === 'Comment' &&
      next.sameLine &&
      (!last || (!wasBlock && (last.kind === 'If' || 'body' in last || last.kind === 'Comment')))
    ) {
      result.push({ ...next, sameLine: false });
      at++;
    }
    for (const statement of replacement) result.push(statement);
  }
  return result;
}

/** Replaces every statement, inner ones first. */
export function rewriteStatements(
  body: readonly Statement[],
  change: (node: Statement) => Statement | Statement[],
): Statement[] {
  const visit = (block: readonly Statement[]): Statement[] =>
    replaceEach(block, (node) => change(mapBodies(node, visit)));
  return visit(body);
}

/** Replaces every block, inner ones first. */
export function rewriteBlocks(
  body: Statement[],
  change: (block: Statement[]) => Statement[],
): Statement[] {
  return change(body.map((node) => mapBodies(node, (inner) => rewriteBlocks(inner, change))));
}

/** Replaces every expression, operands first. */
export function rewriteExpressions(body: readonly Statement[], change: Rewriter): Statement[] {
  const visit = bottomUp(change);
  return rewriteStatements(body, (node) => mapExpressions(node, visit));
}

export const withBody = (program: Program, body: Statement[]): Program => ({ ...program, body });

export function mapFunctions(
  program: Program,
  change: (fn: FunctionDefinition) => Statement[],
): Program {
  return withBody(
    program,
    program.body.map((node) => (node.kind === 'Function' ? { ...node, body: change(node) } : node)),
  );
}

/** A copy that shares no expression, block or loop with the original, nor within itself. */
export function copyOf(body: readonly Statement[]): Statement[] {
  const copy = bottomUp((node) => node);
  return rewriteStatements(body, (node) => {
    if (node.kind === 'Assign')
      return reassigned(node, copy(node.target) as Variable, copy(node.value));
    if (node.kind !== 'Function') return mapExpressions(node, copy);
    return {
      ...node,
      parameters: node.parameters.map((it) => ({ ...it, target: { ...it.target } })),
    };
  });
}

/** Replaces variables wherever they stand. Only a variable can replace one that is assigned. */
export function substitute(
  body: readonly Statement[],
  replace: (name: string) => Expression | undefined,
): Statement[] {
  const change: Rewriter = (node) => {
    const replacement = node.kind === 'Variable' && replace(node.name);
    if (!replacement) return node;
    const copy = mapOperands(replacement, change);
    [copy.type, copy.start, copy.end] = [node.type, node.start, node.end];
    return copy;
  };
  const visit = bottomUp(change);
  return rewriteStatements(body, (node) => {
    if (node.kind !== 'Assign') return mapExpressions(node, visit);
    const target = change(node.target);
    return reassigned(node, target.kind === 'Variable' ? target : node.target, visit(node.value));
  });
}
