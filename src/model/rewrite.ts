import type { Like } from './elaborated.js';
import { reserveNode } from './heap.js';
import type {
  Assign,
  Binary,
  Branch,
  Expression,
  FunctionDefinition,
  If,
  Program,
  Statement,
  Variable,
  While,
} from './nodes.js';
import { hasBody } from './walk.js';

export type Rewriter = (node: Expression) => Expression;

// Every rewrite gives back the very node, block or program that it was given if nothing in it changed.
// That makes little garbage, and lets what is known of a program outlast a pass that leaves it alone.

export function mapList<Item>(items: Item[], change: (item: Item) => Item): Item[] {
  let result = items;
  for (let at = 0; at < items.length; at++) {
    const item = change(items[at]!);
    if (item === items[at]) continue;
    if (result === items) result = items.slice();
    result[at] = item;
  }
  return result;
}

const keptIfSame = <Item>(old: Item[], next: Item[]): Item[] =>
  old.length === next.length && old.every((item, at) => item === next[at]) ? old : next;

/** The commonest nodes are spelt out, with no hints: a spread is several times slower. */
const rejoined = (
  node: Binary,
  left: Expression,
  right: Expression,
  operator = node.operator,
): Binary => ({
  kind: 'Binary',
  start: node.start,
  end: node.end,
  type: node.type,
  operator,
  left,
  right,
  int32: node.int32,
});

export const withOperator = (node: Binary, operator: Binary['operator']): Binary =>
  rejoined(node, node.left, node.right, operator);

const renamed = ({ start, end, type, unassigned }: Variable, name: string): Variable => ({
  kind: 'Variable',
  start,
  end,
  type,
  name,
  unassigned,
});

const reassigned = (
  { start, end, spelling, declares }: Assign,
  target: Variable,
  value: Expression,
): Assign => ({ kind: 'Assign', start, end, target, value, spelling, declares });

const relooped = ({ start, end, counted }: While, test: Expression, body: Statement[]): While => ({
  kind: 'While',
  start,
  end,
  test,
  body,
  counted,
});

const rebranched = (node: If, branches: Branch[]): If =>
  branches === node.branches ? node : { kind: 'If', start: node.start, end: node.end, branches };

const rebuilt = (branch: Branch, test: Expression | undefined, body: Statement[]): Branch =>
  test === branch.test && body === branch.body
    ? branch
    : { start: branch.start, end: branch.end, test, body };

/** The node with these fields, or itself if it has them already. */
function updated<Node extends object>(node: Node, fields: Partial<Node>): Node {
  for (const key in fields) if (fields[key] !== node[key]) return { ...node, ...fields };
  return node;
}

/** The node, with `change` applied to each operand in evaluation order. */
export function mapOperands(node: Expression, change: Rewriter): Expression {
  reserveNode();
  switch (node.kind) {
    case 'Binary': {
      const left = change(node.left);
      const right = change(node.right);
      return left === node.left && right === node.right ? node : rejoined(node, left, right);
    }
    case 'Unary':
      return updated(node, { operand: change(node.operand) });
    case 'Call':
      return updated(node, { args: mapList(node.args, change) });
    case 'Index':
      return updated(node, { array: change(node.array), index: change(node.index) });
    case 'Vector':
      return updated(node, { elements: mapList(node.elements, change) });
    case 'NewArray':
      return updated(node, { size: change(node.size), elements: mapList(node.elements, change) });
    case 'Choose':
      return updated(node, {
        test: change(node.test),
        whenTrue: change(node.whenTrue),
        whenFalse: change(node.whenFalse),
      });
    default:
      return node;
  }
}

/** Operands first, then the node that holds them. */
export function bottomUp(change: Rewriter): Rewriter {
  const visit: Rewriter = (node) => change(mapOperands(node, visit));
  return visit;
}

/** Changes the expressions that an elaborated statement evaluates itself. */
export function mapExpressions<S extends Statement>(node: S, change: Rewriter): S;
export function mapExpressions(node: Statement, change: Rewriter): Statement {
  switch (node.kind) {
    case 'Assign': {
      const value = change(node.value);
      return value === node.value ? node : reassigned(node, node.target, value);
    }
    case 'Evaluate':
      return updated(node, { value: change(node.value) });
    case 'Print':
      return updated(node, { parts: mapList(node.parts, change) });
    case 'Store':
      return updated(node, {
        array: change(node.array),
        index: change(node.index),
        value: change(node.value),
      });
    case 'Return':
      return updated(node, { value: node.value && change(node.value) });
    case 'If':
      return rebranched(
        node,
        mapList(node.branches, (it) => rebuilt(it, it.test && change(it.test), it.body)),
      );
    case 'While': {
      const test = change(node.test);
      return test === node.test ? node : relooped(node, test, node.body);
    }
    default:
      return node;
  }
}

export function mapBodies<S extends Statement>(node: S, change: (body: Like<S>[]) => Like<S>[]): S;
export function mapBodies(node: Statement, change: (body: Statement[]) => Statement[]): Statement {
  if (node.kind === 'If')
    return rebranched(
      node,
      mapList(node.branches, (it) => rebuilt(it, it.test, change(it.body))),
    );
  if (!hasBody(node)) return node;
  const body = change(node.body);
  if (body === node.body) return node;
  return node.kind === 'While' ? relooped(node, node.test, body) : { ...node, body };
}

/**
 * Replaces each statement of one block. A comment at the end of a line stays with its code: it
 * moves above a replacement that is no longer that one line.
 */
export function replaceEach<S extends Statement, Result extends Statement = Like<S>>(
  body: readonly S[],
  change: (node: S, at: number) => NoInfer<Result> | NoInfer<Result>[],
): Result[];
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
  return keptIfSame(body as Statement[], result);
}

/** Replaces every statement, inner ones first. */
export function rewriteStatements<S extends Statement>(
  body: readonly S[],
  change: (node: Like<S>) => Like<S> | Like<S>[],
): Like<S>[];
export function rewriteStatements(
  body: readonly Statement[],
  change: (node: Statement) => Statement | Statement[],
): Statement[] {
  const replace = (node: Statement) => change(mapBodies(node, visit));
  const visit = (block: readonly Statement[]): Statement[] => replaceEach(block, replace);
  return visit(body);
}

/** Replaces every block, inner ones first. */
export function rewriteBlocks<S extends Statement>(
  body: S[],
  change: (block: Like<S>[]) => Like<S>[],
): Like<S>[];
export function rewriteBlocks(
  body: Statement[],
  change: (block: Statement[]) => Statement[],
): Statement[] {
  const enter = (node: Statement) => mapBodies(node, visit);
  const visit = (block: Statement[]): Statement[] =>
    keptIfSame(block, change(mapList(block, enter)));
  return visit(body);
}

/** Replaces every expression, operands first. */
export function rewriteExpressions<S extends Statement>(
  body: readonly S[],
  change: Rewriter,
): Like<S>[];
export function rewriteExpressions(body: readonly Statement[], change: Rewriter): Statement[] {
  const visit = bottomUp(change);
  return rewriteStatements(body, (node) => mapExpressions(node, visit));
}

export const withBody = <S extends Statement>(program: Program, body: S[]): Program<S> => ({
  ...program,
  body,
});

export function mapFunctions<S extends Statement>(
  program: Program<S>,
  change: (fn: FunctionDefinition<S>) => S[],
): Program<S>;
export function mapFunctions(
  program: Program,
  change: (fn: FunctionDefinition) => Statement[],
): Program {
  return withBody(
    program,
    mapList(program.body, (node) =>
      node.kind === 'Function'
        ? updated(node, { body: keptIfSame(node.body, change(node)) })
        : node,
    ),
  );
}

function copy(node: Expression): Expression {
  switch (node.kind) {
    case 'Variable':
      return renamed(node, node.name);
    case 'Number':
      return {
        kind: 'Number',
        start: node.start,
        end: node.end,
        type: node.type,
        value: node.value,
        float: node.float,
      };
    default: {
      const result = mapOperands(node, copy);
      return result === node ? { ...node } : result;
    }
  }
}

function copyStatement(node: Statement): Statement {
  if (node.kind === 'Assign')
    return reassigned(node, copy(node.target) as Variable, copy(node.value));
  if (node.kind !== 'Function') return mapExpressions(mapBodies(node, copyOf), copy);
  const parameters = node.parameters.map((it) => ({ ...it, target: { ...it.target } }));
  return { ...node, parameters, body: copyOf(node.body) };
}

/** A copy that shares no expression, block or loop with the original, nor within itself. */
export const copyOf = <S extends Statement>(body: readonly S[]): S[] =>
  body.map(copyStatement) as S[];

/** Replaces variables wherever they stand. Only a variable can replace one that is assigned. */
export function substitute<S extends Statement>(
  body: readonly S[],
  replace: (name: string) => Expression | undefined,
): Like<S>[];
export function substitute(
  body: readonly Statement[],
  replace: (name: string) => Expression | undefined,
): Statement[] {
  const change: Rewriter = (node) => {
    if (node.kind !== 'Variable') return node;
    const replacement = replace(node.name);
    if (!replacement) return node;
    if (replacement.kind === 'Variable') return renamed(node, replacement.name);
    return {
      ...mapOperands(replacement, change),
      type: node.type,
      start: node.start,
      end: node.end,
    };
  };
  const visit = bottomUp(change);
  return rewriteStatements(body, (node) => {
    if (node.kind === 'Comment' && node.about) {
      const follow = (it: string | Variable) => {
        const replacement = typeof it === 'string' ? it : change(it);
        return typeof replacement !== 'string' && replacement.kind === 'Variable'
          ? replacement
          : it;
      };
      return { ...node, about: node.about.map(follow) };
    }
    if (node.kind !== 'Assign') return mapExpressions(node, visit);
    const target = change(node.target);
    return reassigned(node, target.kind === 'Variable' ? target : node.target, visit(node.value));
  });
}

/** The same, but that no statement stands in two places. Cheaper than a copy, where expressions may be shared. */
export function withOwnPlaces<S extends Statement>(body: S[]): S[];
export function withOwnPlaces(body: Statement[]): Statement[] {
  const seen = new Set<Statement>();
  const place = (node: Statement): Statement =>
    seen.size === seen.add(node).size ? { ...copyStatement(node) } : mapBodies(node, block);
  const block = (statements: Statement[]) => mapList(statements, place);
  return block(body);
}
