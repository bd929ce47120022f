// while i < n:            →  while i < n:
//   print(v[n - 1 - i])         print(v[n - 1 - i]), which is not below 0
//
// A range says nothing of how two variables move together. So this keeps what the tests show, as sums that are not negative.

import { has } from '../../analysis/constructs.js';
import type { Typed } from '../../analysis/infer/infer-types.js';
import { impliedBy, walkFacts } from '../../analysis/known-facts.js';
import * as build from '../../model/build.js';
import type * as N from '../../model/elaborated.js';
import type * as Written from '../../model/nodes.js';
import { functionsOf, isOperation, isOrdering, keyOf, OPPOSITE } from '../../model/queries.js';
import {
  mapExpressions,
  mapFunctions,
  mapOperands,
  rewriteStatements,
  type Rewriter,
} from '../../model/rewrite.js';
import * as T from '../../model/type.js';
import { eachExpression, eachStatement } from '../../model/walk.js';
import type { Context } from '../context.js';
import { longestUnbounded } from '../facts/bounds.js';
import { appendsBySite } from '../facts/growth.js';
import { inferred } from '../facts/typed.js';
import type { Pass } from '../pass.js';
import { reachedIndexes, type Access, type Bounds } from './reached-indexes.js';

type Expression = Written.Expression;

/** Sums of a few such numbers are not rounded. */
const MAX_TERM = 2 ** 40;
/** No index is a longer sum, and each term is compared with each. */
const MAX_TERMS = 6;

/** A constant, and whole numbers that are each taken some number of times. */
interface Sum {
  constant: number;
  terms: { node: Expression; times: number; bounds: Bounds }[];
}

const constant = (value: number): Sum => ({ constant: value, terms: [] });

const term = (node: Expression, bounds: Bounds): Sum => ({
  constant: 0,
  terms: [{ node, times: 1, bounds }],
});

function combined(a: Sum, sign: 1 | -1, b: Sum): Sum {
  const terms = a.terms.map((it) => ({ ...it }));
  for (const { node, times, bounds } of b.terms) {
    const same = terms.find((it) => keyOf(it.node) === keyOf(node));
    if (same) same.times += sign * times;
    else terms.push({ node, times: sign * times, bounds });
  }
  return { constant: a.constant + sign * b.constant, terms };
}

/** Nothing unless it is variables, lengths and numbers, all whole, added and subtracted. */
function sumOf(node: Expression): Sum | undefined {
  if (!T.isWhole(node.type) || !T.isWithin(node.type, -MAX_TERM, MAX_TERM)) return undefined;
  if (node.kind === 'Number') return constant(node.value);
  const isLength = node.kind === 'Unary' && node.operator === 'length';
  if ((isLength ? node.operand : node).kind === 'Variable') return term(node, node.type!);
  if (node.kind !== 'Binary' || !isOperation(node, 'add', 'plus', 'subtract')) return undefined;
  const left = sumOf(node.left);
  const right = left && sumOf(node.right);
  if (!left || !right || left.terms.length + right.terms.length > MAX_TERMS) return undefined;
  return combined(left, node.operator === 'subtract' ? -1 : 1, right);
}

const extremeOf = (sum: Sum, pick: (a: number, b: number) => number): number =>
  sum.terms.reduce(
    (total, { times, bounds }) => total + pick(times * bounds.min, times * bounds.max),
    sum.constant,
  );

function boundsOf(node: Expression, known: readonly Sum[]): Bounds {
  const sum = sumOf(node);
  let { min, max } = node.type!;
  for (const fact of sum ? known : []) {
    min = Math.max(min, extremeOf(combined(sum!, -1, fact), Math.min));
    max = Math.min(max, extremeOf(combined(sum!, 1, fact), Math.max));
  }
  return { min, max };
}

const staysWithin = (variable: Expression, bounds: Bounds): Sum[] => [
  combined(term(variable, bounds), -1, constant(bounds.min)),
  combined(constant(bounds.max), -1, term(variable, bounds)),
];

/** What is below half of `n`, and not negative, is below `n`. */
function undivided(high: Expression, low: Expression): Expression {
  const isPart =
    high.kind === 'Binary' &&
    isOperation(high, 'divide', 'quotient') &&
    T.isWithin(high.right.type, 1, Infinity) &&
    T.isWithin(low.type, 0, Infinity);
  return isPart ? high.left : high;
}

function shownBy(test: Expression, outcome: boolean): Sum[] {
  if (test.kind !== 'Binary' || !isOrdering(test.operator)) return [];
  const operator = outcome ? test.operator : OPPOSITE[test.operator as N.Comparison];
  const isStrict = operator === 'less' || operator === 'greater';
  const [low, high] =
    operator === 'less' || operator === 'atMost'
      ? [test.left, test.right]
      : [test.right, test.left];
  const [below, above] = [sumOf(low), sumOf(isStrict ? undivided(high, low) : high)];
  if (!below || !above) return [];
  return [combined(combined(above, -1, below), -1, constant(Number(isStrict)))];
}

function isBelowLength({ array, index }: Access, known: readonly Sum[]): boolean {
  const sum = sumOf(index);
  if (!sum || array.kind !== 'Variable') return false;
  const length = term(build.unary('length', array), { min: 0, max: MAX_TERM });
  const room = combined(length, -1, sum);
  return known.some((fact) => extremeOf(combined(room, -1, fact), Math.min) > 0);
}

function boundsByAccess(types: Typed): Map<Access, Written.IndexBounds> {
  const { program, facts } = types;
  const found = new Map<Access, Written.IndexBounds>();
  const note = (node: Access, known: readonly Sum[]) =>
    node.index.kind !== 'Number' &&
    found.set(node, { ...boundsOf(node.index, known), isBelowLength: isBelowLength(node, known) });
  // A round begins where the last part of its loop's test holds.
  const entered = new Map<Expression, { loop: N.While; holds: boolean }>();
  eachStatement(program.body, (loop) => {
    if (loop.kind !== 'While') return;
    for (const [part, holds] of impliedBy(loop.test, true).slice(-1))
      entered.set(part, { loop, holds });
  });

  for (const { body } of functionsOf(program))
    walkFacts<Sum>(
      body,
      {
        isSpoiled: ({ terms }, { affect }) => terms.some(({ node }) => affect(node)),
        fromTest(test, outcome) {
          const { loop, holds } = entered.get(test) ?? {};
          const totals = loop && holds === outcome ? facts.totalsOf(loop).beforeRounds() : [];
          return [
            ...shownBy(test, outcome),
            ...totals.flatMap(([name, range]) => staysWithin(build.variable(name, test), range)),
          ];
        },
        fromStatement(node, known) {
          if (node.kind !== 'Assign' || !sumOf(node.value)) return [];
          const bounds = boundsOf(node.value, known);
          const { min, max } = node.value.type!;
          return bounds.min > min || bounds.max < max ? staysWithin(node.target, bounds) : [];
        },
        seeStatement: (node, known) => node.kind === 'Store' && note(node, known),
        seeExpression: (node, known) => node.kind === 'Index' && note(node, known),
      },
      types,
    );
  return found;
}

type Hints = Map<Expression | N.Statement, { bounds: Written.IndexBounds } | { room: number }>;

function hintsFor(types: Typed, context: Context): Hints {
  const { program, facts } = types;
  const found = boundsByAccess(types);
  const isInDoubt = ([{ array }, { min, max }]: [Access, Bounds]) =>
    min < 0 || max > facts.lengthOf(array.type).max - 1;
  const reached = [...found].some(isInDoubt) ? reachedIndexes(types) : undefined;
  const hints: Hints = new Map();
  for (const [node, bounds] of found) {
    const { min, max } = reached?.get(node) ?? bounds;
    hints.set(node, {
      bounds: { ...bounds, min: Math.max(bounds.min, min), max: Math.min(bounds.max, max) },
    });
  }
  if (!reached) return hints;
  const appends = appendsBySite(types);
  eachExpression(program.body, (node) => {
    if (node.kind !== 'Vector') return;
    const room = (appends.get(node.type!.sites[0]!) ?? []).reduce(
      (most, store) => Math.max(most, Math.floor(reached.get(store)?.max ?? -1) + 1),
      node.elements.length,
    );
    const { max } = facts.lengthOf(node.type);
    // The authors' interpreters take few lines, so there a bounded vector must not get longer.
    const isTooLong =
      context.settings.edition === 'original' &&
      max > longestUnbounded(context) &&
      room > Math.max(context.maxArray, node.elements.length);
    if (room < max && !isTooLong) hints.set(node, { room });
  });
  return hints;
}

/** Notes how far each index can go, and so each vector, so that they get no check that cannot fire. */
export const boundIndexes: Pass = {
  name: 'bound indexes',
  purpose: 'readability',
  after: {
    'flatten matrices': 'an element of a matrix has its last index by then',
  },
  isFor: ({ profile, source }) => profile.arrays === 'none' && has(source, 'Vector', 'NewArray'),
  removes: [],
  worksOn: ['Index', 'Store'],
  run(source, context) {
    const types = inferred(source);
    const hints = hintsFor(types, context);
    const noted = <Node extends Expression | N.Statement>(old: Node, node: Node): Node =>
      hints.has(old) ? { ...node, ...hints.get(old) } : node;
    const visit: Rewriter = (node) => noted(node, mapOperands(node, visit));
    return mapFunctions(types.program, ({ body }) =>
      rewriteStatements(body, (node) => noted(node, mapExpressions(node, visit))),
    );
  },
};
