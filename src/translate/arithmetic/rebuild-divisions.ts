// a div b   →  (a - a % b) / b
// x mod 2      (x - x % 1) % 2

import { has } from '../../analysis/constructs.js';
import * as build from '../../model/build.js';
import type * as N from '../../model/elaborated.js';
import { isAtom, mustRun, uses } from '../../model/queries.js';
import * as T from '../../model/type.js';
import type { Context } from '../context.js';
import { typed } from '../facts/typed.js';
import type { Pass } from '../pass.js';
import { hoistAndLower } from '../rewriting/hoist.js';
import { lowerExpressions } from '../rewriting/lower.js';

const { assign, binary, loop, when } = build;

/** An operand that is no number stops the source, so only its numbers count. */
const isWhole = ({ type }: N.Expression): boolean => type?.fraction === T.WHOLE;
const mayBeNegative = ({ type }: N.Expression): boolean => !(type && type.min >= 0);
const mayBeEndless = ({ type }: N.Expression): boolean =>
  !(type && type.min > -Infinity && type.max < Infinity);

function floored(node: N.Expression, out: N.Statement[], context: Context): N.Expression {
  if (isWhole(node)) return node;
  if (node.kind === 'Number') return build.number(Math.floor(node.value), node);
  const fraction = binary('remainder', node, 1);
  const truncated = binary('subtract', node, fraction);
  if (!mayBeNegative(node) && !mayBeEndless(node)) return truncated;
  const floor = context.fresh('floor', node);
  // The fraction of an infinity is NaN, which fails both tests.
  if (mayBeEndless(node))
    out.push(
      assign(floor, node),
      when(binary('greater', fraction, 0), [assign(floor, truncated)]),
      when(binary('less', fraction, 0), [assign(floor, binary('subtract', truncated, 1))]),
    );
  else
    out.push(
      assign(floor, truncated),
      when(binary('greater', floor, node), [build.increment(floor, -1)]),
    );
  return floor;
}

function magnitude(node: N.Expression, holder: N.Variable, out: N.Statement[]): N.Expression {
  if (node.kind === 'Number') return build.number(Math.abs(node.value), node);
  if (!mayBeNegative(node)) return node;
  out.push(
    assign(holder, node),
    when(binary('less', holder, 0), [assign(holder, build.unary('negate', holder))]),
  );
  return holder;
}

/** Long division in binary: doubling, halving and these subtractions are all exact. */
function realRemainder(
  { left, right }: N.Binary,
  out: N.Statement[],
  context: Context,
): N.Expression {
  const [rest, step] = [context.fresh('rest', left), context.fresh('step', left)];
  const start = magnitude(left, rest, out);
  if (start !== rest) out.push(assign(rest, start));
  const divisor = magnitude(right, context.fresh('divisor', right), out);
  const { min, max } = right.type!;
  if (min <= 0 && max >= 0)
    out.push(when(binary('equal', right, 0), [assign(rest, binary('divide', left, right))]));
  // An infinite dividend, or a NaN divisor, gives NaN.
  if (mayBeEndless(left)) out.push(assign(rest, binary('add', rest, binary('multiply', rest, 0))));
  if (T.mayBeNaN(right.type))
    out.push(when(binary('unequal', right, right), [assign(rest, right)]));
  out.push(
    assign(step, divisor),
    loop(binary('atMost', step, binary('subtract', rest, step)), [
      assign(step, binary('multiply', step, 2)),
    ]),
    loop(binary('atLeast', rest, divisor), [
      when(binary('atLeast', rest, step), [assign(rest, binary('subtract', rest, step))]),
      assign(step, binary('divide', step, 2)),
    ]),
  );
  if (mayBeNegative(left))
    out.push(when(binary('less', left, 0), [assign(rest, build.unary('negate', rest))]));
  return rest;
}

const DIVISIONS = ['quotient', 'remainder', 'flooredRemainder'] as const;

const lackedBy = ({ profile }: Context): N.BinaryOperator[] =>
  DIVISIONS.filter((operator) => !profile.operators.has(operator));

const run: Pass['run'] = (source, context) => {
  const { operators } = context.profile;
  const foreign = lackedBy(context);
  // Only between declared types does an integer division stay one.
  if (source.semantics.typing !== 'static') foreign.push('quotient');
  if (!has(source, ...foreign)) return source;
  const isForeign = (node: N.Expression | N.Statement): node is N.Binary =>
    node.kind === 'Binary' && foreign.includes(node.operator);
  const native = operators.has('remainder') ? 'remainder' : 'flooredRemainder';
  const needsSteps = (node: N.Expression | N.Statement): node is N.Binary =>
    isForeign(node) && node.operator !== 'quotient' && !(isWhole(node.left) && isWhole(node.right));
  const isRepeated = (node: N.Expression, parent: N.Expression | N.Statement) =>
    isForeign(parent) &&
    (parent.operator === 'quotient' ||
      (needsSteps(parent) && (native !== 'remainder' || !isWhole(node) || mustRun(node))));
  const inSteps = (node: N.Statement): N.Statement | N.Statement[] => {
    if ((node.kind !== 'Assign' && node.kind !== 'Evaluate') || !needsSteps(node.value))
      return node;
    const { value } = node;
    const out: N.Statement[] = [];
    const result =
      native === 'remainder'
        ? binary(
            'remainder',
            floored(value.left, out, context),
            floored(value.right, out, context),
            value,
          )
        : realRemainder(value, out, context);
    return [...out, { ...node, value: result }];
  };
  const program = typed(source);
  const stepped = uses(
    program,
    (node) => (isForeign(node) && node.operator === 'quotient') || needsSteps(node),
  )
    ? hoistAndLower(
        program,
        (node, parent) => needsSteps(node) || (!isAtom(node) && isRepeated(node, parent)),
        context,
        inSteps,
      )
    : program;
  return lowerExpressions(stepped, (node) => {
    if (!isForeign(node)) return node;
    const remainder = binary(native, node.left, node.right, node);
    return node.operator === 'quotient'
      ? binary('divide', binary('subtract', node.left, remainder, node), node.right, node)
      : remainder;
  });
};

/** Integer division and the two remainders, each from the one remainder that the target has. */
export const rebuildDivisions: Pass = {
  name: 'rebuild divisions',
  purpose: 'need',
  after: {
    'expand powers': 'that writes divisions',
    'split arrays': 'it needs to know whole numbers',
  },
  removes: lackedBy,
  worksOn: DIVISIONS,
  run,
};
