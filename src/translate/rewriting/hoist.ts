import { readsArrays } from '../../analysis/changes.js';
import { offsetOf } from '../../analysis/counting.js';
import * as build from '../../model/build.js';
import type * as N from '../../model/elaborated.js';
import { namedAfter, writtenName } from '../../model/names.js';
import { hasEffects, isAtom, isShortCircuit, mustRun } from '../../model/queries.js';
import {
  mapExpressions,
  mapFunctions,
  mapOperands,
  rewriteStatements,
} from '../../model/rewrite.js';
import { eachOperand, eachOwnExpression, expressionsOf, operandsOf } from '../../model/walk.js';
import type { Context } from '../context.js';
import type { Role } from '../roles.js';
import { flatChain, MAX_NESTED_BRANCHES, negated } from './branching.js';

export type Wanted = (node: N.Expression, parent: N.Expression | N.Statement) => boolean;

/** Whether a call could change its value, or it could stop the program ahead of one. */
const isOrderBound = (node: N.Expression): boolean => mustRun(node) || readsArrays(node);

const conflict = (a: N.Expression, b: N.Expression): boolean =>
  (hasEffects(a) && isOrderBound(b)) || (hasEffects(b) && isOrderBound(a));

function roleOf(node: N.Expression, isIndex = false): Role {
  if (isIndex) return 'index';
  if (node.kind === 'Call') return 'result';
  if (node.kind === 'Read') return 'answer';
  if (node.kind === 'Vector') return 'array';
  return isShortCircuit(node) ? 'test' : 'value';
}

const isUsers = (name: string): boolean => !name.includes('@');

/** Where a function will be gone, its name is free for its result. */
const wordsForResult = (name: string, { profile }: Context): string[] =>
  !profile.functions && isUsers(name) ? [writtenName(name)] : [];

export function freshResult(fn: N.FunctionDefinition, context: Context): N.Variable {
  const fresh = context.fresh('result', fn.nameSpan);
  return { ...fresh, name: namedAfter(fresh.name, wordsForResult(fn.name, context)) };
}

/** An element is named after its array and index. */
function wordsFor(node: N.Expression, context: Context): string[] {
  if (node.kind === 'Call') return wordsForResult(node.name, context);
  if (node.kind !== 'Index') return [];
  if (node.array.kind !== 'Variable' || !isUsers(node.array.name)) return [];
  const { base, offset } = offsetOf(node.index);
  const isNamed = base.kind === 'Variable' && isUsers(base.name);
  return [
    writtenName(node.array.name),
    !isNamed ? '@value' : offset === 1 ? '@following' : writtenName(base.name),
  ];
}

class Hoister {
  private readonly wanted = new Set<N.Expression>();
  /** The wanted expressions, and all that hold one. */
  private readonly affected = new Set<N.Expression>();
  private readonly indexes = new Set<N.Expression>();

  constructor(
    private readonly isWanted: Wanted,
    private readonly context: Context,
  ) {}

  statement(node: N.Statement): N.Statement | N.Statement[] {
    if (this.affected.size > 0) {
      this.wanted.clear();
      this.affected.clear();
    }
    eachOwnExpression(node, (expression) => this.mark(expression, node));
    if (this.affected.size === 0) return node;

    const out: N.Statement[] = [];
    if (node.kind === 'If') return this.conditional(node);
    if (node.kind === 'While') {
      const test = this.residue(node.test, out);
      return [...out, { ...node, test, body: [...node.body, ...out] }];
    }
    if (node.kind === 'Assign' || node.kind === 'Evaluate') {
      const value = this.topLevel(node.value, out);
      return [...out, { ...node, value }];
    }
    const residues = this.inOrder(expressionsOf(node), out);
    return [...out, mapExpressions(node, () => residues.shift()!)];
  }

  private mark(node: N.Expression, parent: N.Expression | N.Statement): boolean {
    let affected = this.isWanted(node, parent);
    if (affected) this.wanted.add(node);
    if (affected && 'index' in parent && parent.index === node) this.indexes.add(node);
    if (!isAtom(node))
      eachOperand(node, (operand) => (affected = this.mark(operand, node) || affected));
    if (affected) this.affected.add(node);
    return affected;
  }

  /** What a later test needs may run only once the earlier tests have failed. */
  private conditional(node: N.If): N.Statement[] {
    const needsRoom = ({ test }: N.Branch) => test !== undefined && this.affected.has(test);
    const groups: N.Branch[][] = [];
    for (const branch of node.branches) {
      if (groups.length === 0 || needsRoom(branch)) groups.push([]);
      groups.at(-1)!.push(branch);
    }
    const lower = ([first, ...rest]: N.Branch[]): N.Statement[] => {
      const out: N.Statement[] = [];
      const test = first!.test && this.residue(first!.test, out);
      return [...out, build.chain([{ ...first!, test }, ...rest], node)];
    };
    if (groups.length > MAX_NESTED_BRANCHES)
      return flatChain(node, this.context, (branch) => lower([branch]));
    return groups.reduceRight<N.Statement[]>(
      (later, group) =>
        lower(later.length > 0 ? [...group, build.branch(undefined, later, node)] : group),
      [],
    );
  }

  private keep(value: N.Expression, out: N.Statement[], original = value): N.Variable {
    const fresh = this.context.fresh(roleOf(value, this.indexes.has(original)), value);
    const kept = {
      ...fresh,
      name: namedAfter(fresh.name, wordsFor(value, this.context)),
      type: value.type,
    };
    out.push(build.assign(kept, value));
    return kept;
  }

  private residue(node: N.Expression, out: N.Statement[]): N.Expression {
    const rest = this.topLevel(node, out);
    return this.wanted.has(node) && !this.branches(node) ? this.keep(rest, out, node) : rest;
  }

  /** Whether something wanted stands in a part of it that may not be evaluated. */
  private branches(node: N.Expression): boolean {
    return (
      (isShortCircuit(node) || node.kind === 'Choose') &&
      operandsOf(node)
        .slice(1)
        .some((operand) => this.affected.has(operand))
    );
  }

  /** The node, with nothing wanted below it. */
  private topLevel(node: N.Expression, out: N.Statement[]): N.Expression {
    if (!this.affected.has(node)) return node;
    if (this.branches(node)) {
      const kept = { ...this.context.fresh(roleOf(node), node), type: node.type };
      this.into(kept, node, out);
      return kept;
    }
    const residues = this.inOrder(operandsOf(node), out);
    return mapOperands(node, () => residues.shift()!);
  }

  private into(target: N.Variable, node: N.Expression, out: N.Statement[]): N.Statement[] {
    if (!this.branches(node)) out.push(build.assign(target, this.topLevel(node, out)));
    else if (node.kind === 'Choose')
      out.push(
        build.when(
          this.residue(node.test, out),
          this.into(target, node.whenTrue, []),
          this.into(target, node.whenFalse, []),
        ),
      );
    else if (node.kind === 'Binary') {
      this.into(target, node.left, out);
      out.push(
        build.when(
          node.operator === 'and' ? target : negated(target),
          this.into(target, node.right, []),
        ),
      );
    }
    return out;
  }

  /** An operand stays in place unless what is hoisted from later ones could tell. */
  private inOrder(nodes: readonly N.Expression[], out: N.Statement[]): N.Expression[] {
    const moving = nodes.map((node) => this.affected.has(node));
    const last = moving.lastIndexOf(true);
    for (let at = last - 1, later = nodes[last]!; at >= 0; at--) {
      const node = nodes[at]!;
      const overtaken = conflict(node, later);
      if (
        (overtaken || moving[at]) &&
        (hasEffects(node) || (!hasEffects(later) && isOrderBound(node)))
      )
        later = node;
      moving[at] = overtaken;
    }
    return nodes.map((node, at) => {
      const residue = this.residue(node, out);
      return at < last && moving[at] && isOrderBound(residue) ? this.keep(residue, out) : residue;
    });
  }
}

/**
 * Makes each wanted expression the whole value of an assignment (or of an `Evaluate`), keeping the
 * order of evaluation and short circuits. A loop's test is prepared before it and after each round.
 */
export function hoistIn(
  body: readonly N.Statement[],
  wanted: Wanted,
  context: Context,
): N.Statement[] {
  const hoister = new Hoister(wanted, context);
  return rewriteStatements(body, (node) => hoister.statement(node));
}

/** Hoists, and then lets `lower` replace any statement, inner ones first. */
export function hoistAndLower(
  program: N.Program,
  wanted: Wanted,
  context: Context,
  lower?: (node: N.Statement) => N.Statement | N.Statement[],
): N.Program {
  return mapFunctions(program, ({ body }) => {
    const hoisted = hoistIn(body, wanted, context);
    return lower ? rewriteStatements(hoisted, lower) : hoisted;
  });
}
