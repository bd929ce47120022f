// x mod 3   →  floor = x
//              if x mod 2147483647 > x: floor = floor - 1
//              floor mod 3

import * as build from '../../model/build.js';
import type * as N from '../../model/elaborated.js';
import { isAtom, isOperation } from '../../model/queries.js';
import { mapOperands } from '../../model/rewrite.js';
import { operandsOf } from '../../model/walk.js';
import type { Context } from '../context.js';
import { typed } from '../facts/typed.js';
import type { Pass } from '../pass.js';
import { hoistAndLower } from '../rewriting/hoist.js';
import { lowerExpressions } from '../rewriting/lower.js';
import { mayBeBetween, mayBeNegativeFraction } from './ranges.js';

const needsFloor = (node: N.Expression | N.Statement): node is N.Binary =>
  node.kind === 'Binary' &&
  isOperation(node, 'flooredRemainder') &&
  operandsOf(node).some((it) => it.kind !== 'Number' && mayBeNegativeFraction(it));

const flooredLiteral = (node: N.Expression): N.Expression =>
  node.kind === 'Number' && mayBeNegativeFraction(node)
    ? build.number(Math.floor(node.value), node)
    : node;

const withFlooredLiterals = (program: N.Program): N.Program =>
  lowerExpressions(program, (node) =>
    isOperation(node, 'flooredRemainder') ? mapOperands(node, flooredLiteral) : node,
  );

/** The test holds only where the remainder truncates, so the result is right wherever it runs. */
function floored(node: N.Expression, out: N.Statement[], context: Context): N.Expression {
  if (!mayBeNegativeFraction(node)) return node;
  const largest = context.profile.original!.numbers.largestInRemainder!;
  const floor = context.fresh('floor', node);
  const wentUp = build.binary('greater', build.binary('flooredRemainder', node, largest), node);
  const test = mayBeBetween(node, -Infinity, 1 - largest)
    ? build.binary('and', build.binary('greater', node, 1 - largest), wentUp)
    : wentUp;
  out.push(build.assign(floor, node), build.when(test, [build.increment(floor, -1)]));
  return floor;
}

/** For an interpreter whose remainder rounds a negative fraction up, where its manual says down. */
export const floorOperands: Pass = {
  name: 'floor operands',
  purpose: 'need',
  after: {
    'warn of numbers': 'that needs each expression in one piece',
  },
  isFor: ({ profile }) => profile.original?.numbers.largestInRemainder !== undefined,
  removes: [],
  worksOn: ['flooredRemainder'],
  run: (program, context) =>
    hoistAndLower(
      withFlooredLiterals(typed(program)),
      (node, parent) =>
        needsFloor(node) || (needsFloor(parent) && !isAtom(node) && mayBeNegativeFraction(node)),
      context,
      (node) => {
        if (node.kind !== 'Assign' || !needsFloor(node.value)) return node;
        const out: N.Statement[] = [];
        const value = mapOperands(node.value, (operand) => floored(operand, out, context));
        return [...out, { ...node, value }];
      },
    ),
};
