// if a < 1 or b < 1: …   →  test = false
//                           if a < 1: test = true
//                           if test == false:
//                             if b < 1: test = true
//                           if test == true: …

import * as build from '../../model/build.js';
import type * as N from '../../model/elaborated.js';
import {
  isComparison,
  isCondition,
  isShortCircuit,
  mentions,
  mustRun,
} from '../../model/queries.js';
import { mapExpressions } from '../../model/rewrite.js';
import type { Context } from '../context.js';
import { typed } from '../facts/typed.js';
import type { Pass } from '../pass.js';
import { MAX_NESTED_BRANCHES, opposite, setFlag } from '../rewriting/branching.js';
import { hoistAndLower, type Wanted } from '../rewriting/hoist.js';
import { lowerStatements } from '../rewriting/lower.js';

function comparison(test: N.Expression): N.Expression {
  if (test.kind === 'Binary' && isComparison(test.operator)) return test;
  if (test.kind === 'Unary' && test.operator === 'nonzero')
    return build.binary('unequal', test.operand, 0);
  const isNegated = test.kind === 'Unary' && test.operator === 'not';
  return build.binary('equal', isNegated ? test.operand : test, build.boolean(!isNegated, test));
}

/** `if a and b`, with no `else`, is one `if` inside another. */
function nested(node: N.Statement, depth = 0): N.Statement {
  const [only, second] = node.kind === 'If' ? node.branches : [];
  if (
    node.kind !== 'If' ||
    second ||
    depth > MAX_NESTED_BRANCHES ||
    only!.test!.kind !== 'Binary' ||
    only!.test!.operator !== 'and'
  )
    return node;
  const { left, right } = only!.test!;
  return nested(
    build.chain(
      [{ ...only!, test: left, body: [build.chain([{ ...only!, test: right }], node)] }],
      node,
    ),
    depth + 1,
  );
}

/** A condition that is used as a value, or that is more than one comparison. */
const needsFlag: Wanted = (node, parent) => {
  if (parent.kind === 'Binary' && isShortCircuit(parent)) return false;
  return (
    isShortCircuit(node) || (isCondition(node) && parent.kind !== 'If' && parent.kind !== 'While')
  );
};

const mayNest = ({ profile }: Context): boolean => profile.original?.notInsideIf !== 'If';

/** Whether it is one test, or a few joined by `and`, which `if`s inside each other can say. */
const isConjunction = (test: N.Expression, depth = 0): boolean =>
  isShortCircuit(test)
    ? test.operator === 'and' &&
      depth < MAX_NESTED_BRANCHES &&
      !isShortCircuit(test.right) &&
      isConjunction(test.right) &&
      isConjunction(test.left, depth + 1)
    : isCondition(test) || test.kind === 'Variable';

/** A variable that takes a test's outcome: as a truth value, or as the number 1 or 0. */
interface Flag {
  variable: N.Variable;
  isNumber?: boolean;
}

const outcomeFor = ({ variable, isNumber }: Flag, value: boolean): N.Expression =>
  isNumber ? build.number(Number(value), variable) : build.boolean(value, variable);

/** `known` is the value that the flag has already. */
function evaluateInto(
  flag: Flag,
  test: N.Expression,
  known: boolean | undefined,
  mayNest: boolean,
): N.Statement[] {
  const set = (value: boolean) => build.assign(flag.variable, outcomeFor(flag, value));
  const cleared = known === false ? [] : [set(false)];
  if (isShortCircuit(test) && mayNest && isConjunction(test))
    return [...cleared, nested(build.when(test, [set(true)]))];
  if (
    isShortCircuit(test) &&
    test.operator === 'or' &&
    !mustRun(test.right) &&
    (mayNest || !isShortCircuit(test.right)) &&
    isConjunction(test.right)
  )
    return [
      ...evaluateInto(flag, test.left, known, mayNest),
      ...evaluateInto(flag, test.right, false, mayNest),
    ];
  if (isShortCircuit(test)) {
    const goesOn = test.operator === 'and';
    return [
      ...evaluateInto(flag, test.left, known, mayNest),
      build.when(
        build.binary('equal', flag.variable, outcomeFor(flag, goesOn)),
        evaluateInto(flag, test.right, goesOn, mayNest),
      ),
    ];
  }
  if (!isCondition(test) && !(known === false && test.kind === 'Variable'))
    return [build.assign(flag.variable, flag.isNumber ? build.unary('toNumber', test) : test)];
  const failing = known === true ? opposite(test) : undefined;
  if (failing) return [build.when(failing, [set(false)])];
  return [...cleared, build.when(test, [set(true)])];
}

function lower(node: N.Statement, context: Context): N.Statement | N.Statement[] {
  if ((node.kind !== 'Assign' && node.kind !== 'Evaluate') || !isCondition(node.value)) return node;
  if (node.kind === 'Assign' && !mentions(node.value, node.target.name))
    return evaluateInto({ variable: node.target }, node.value, undefined, mayNest(context));
  const flag = context.fresh('test', node);
  return [
    ...evaluateInto({ variable: flag }, node.value, undefined, mayNest(context)),
    { ...node, value: flag },
  ];
}

function toNumberOfFlag(
  node: N.Assign,
  { operand }: N.Unary,
  context: Context,
): N.Statement | N.Statement[] {
  if (mentions(operand, node.target.name) || (isShortCircuit(operand) && context.profile.original))
    return node;
  return [
    { ...node, value: build.number(0, node) },
    ...evaluateInto({ variable: node.target, isNumber: true }, operand, false, mayNest(context)),
  ];
}

/** A loop on several comparisons works them out at the top of each round, so that they are written once. */
function testedInside(loop: N.While, context: Context): N.Statement[] {
  const flag = context.fresh('again', loop.test);
  const round =
    mayNest(context) && isConjunction(loop.test)
      ? [setFlag(flag, false), nested(build.when(loop.test, [setFlag(flag, true), ...loop.body]))]
      : [build.assign(flag, loop.test), build.when(flag, loop.body)];
  return [setFlag(flag, true), build.loop(flag, round, loop)];
}

const run: Pass['run'] = (source, context) => {
  const program = lowerStatements(typed(source), (node) => {
    if (node.kind === 'While' && isShortCircuit(node.test)) return testedInside(node, context);
    return mayNest(context) ? nested(node) : node;
  });
  // A variable holds a truth value as 1 or 0 already.
  const bare = lowerStatements(program, (node) =>
    node.kind === 'Assign' &&
    node.value.kind === 'Unary' &&
    node.value.operator === 'toNumber' &&
    isCondition(node.value.operand)
      ? toNumberOfFlag(node, node.value, context)
      : node,
  );
  return lowerStatements(
    hoistAndLower(bare, needsFlag, context, (node) => lower(node, context)),
    (node) =>
      node.kind === 'While' || node.kind === 'If' ? mapExpressions(node, comparison) : node,
  );
};

/** For a target where a condition is exactly one comparison, and a comparison is no value. */
export const splitTests: Pass = {
  name: 'split tests',
  purpose: 'need',
  after: {
    'push negations': 'a negation swaps `and` with `or`',
  },
  isFor: ({ profile }) => profile.singleComparisons === true,
  removes: ['and', 'or'],
  worksOn: 'anything',
  run,
};
