// a ^ 2     →  a * a
// a ^ n        power(a, n), by repeated squaring
// a ^ 0.5      squareRoot(a), by Newton's iteration

import { has } from '../../analysis/constructs.js';
import { say } from '../../diagnostics/catalogue.js';
import { error } from '../../diagnostics/raise.js';
import * as build from '../../model/build.js';
import type * as N from '../../model/elaborated.js';
import { isAtom, isOperation } from '../../model/queries.js';
import { withBody } from '../../model/rewrite.js';
import type { Span } from '../../model/span.js';
import * as T from '../../model/type.js';
import { refuse, type Context } from '../context.js';
import { typed } from '../facts/typed.js';
import type { Pass } from '../pass.js';
import { hoistAndLower } from '../rewriting/hoist.js';
import { inline } from '../rewriting/inline.js';
import { lowerExpressions } from '../rewriting/lower.js';
import { withoutSquareRoots } from './square-roots.js';

const isPower = (node: N.Expression | N.Statement): node is N.Binary => isOperation(node, 'power');
const isSquareOrCube = ({ right }: N.Binary): boolean =>
  right.kind === 'Number' && (right.value === 2 || right.value === 3);

/** What a helper must be ready for. `checked`: it was typed in. `endless`: it may be infinite or NaN. */
type Exponent = Record<'signed' | 'checked' | 'endless', boolean>;

/** Infinity, 0 or NaN, as the base is beyond 1, within it or on it. */
function endlessPower(base: N.Variable, exponent: N.Variable, result: N.Variable): N.Statement[] {
  const { assign, binary, when } = build;
  const excess = binary('subtract', binary('multiply', base, base), 1);
  return [
    assign(result, binary('multiply', excess, exponent)),
    when(binary('less', result, 0), [assign(result, 0)]),
    when(binary('and', binary('equal', base, 0), binary('less', exponent, 0)), [
      assign(result, binary('divide', exponent, base)),
    ]),
  ];
}

/** The evaluator's own repeated squaring, so that every digit comes out the same. */
function helper(
  name: string,
  { signed, checked, endless }: Exponent,
  at: Span,
  context: Context,
): N.FunctionDefinition {
  const [base, exponent, result] = [
    context.fresh('base', at),
    context.fresh('exponent', at),
    context.fresh('result', at),
  ];
  const rest = signed ? context.fresh('rest', at) : exponent;
  const isNegative = build.binary('less', exponent, 0);
  const round = [
    build.when(build.binary('equal', build.binary('remainder', rest, 2), 1), [
      build.assign(result, build.binary('multiply', result, base)),
    ]),
    build.assign(base, build.binary('multiply', base, base)),
    build.assign(rest, build.binary('quotient', rest, 2)),
  ];
  const check = build.when(build.binary('unequal', build.binary('remainder', exponent, 1), 0), [
    build.stop(error('fractional-power', at, say('notWholeExponent'))),
  ]);
  const squaring = [
    build.assign(result, 1),
    ...(signed
      ? [
          build.assign(rest, exponent),
          build.when(isNegative, [build.assign(rest, build.unary('negate', exponent))]),
        ]
      : []),
    build.loop(build.binary('greater', rest, 0), round),
    ...(signed
      ? [
          build.when(isNegative, [
            build.assign(result, build.binary('divide', build.number(1, at), result)),
          ]),
        ]
      : []),
  ];
  const isFinite = build.binary('equal', build.binary('multiply', exponent, 0), 0);
  const body = [
    ...(checked ? [check] : []),
    ...(endless
      ? [build.when(isFinite, squaring, endlessPower(base, exponent, result))]
      : squaring),
    build.giveBack(result, at),
  ];
  const fn = build.define(name, [build.parameter(base), build.parameter(exponent)], body, at);
  return { ...fn, inlined: !context.profile.functions };
}

const run: Pass['run'] = (source, context) => {
  const helpers = new Map<string, N.FunctionDefinition>();
  const hoisted = hoistAndLower(
    withoutSquareRoots(typed(source), context),
    (node, parent) => isPower(parent) && isSquareOrCube(parent) && !isAtom(node),
    context,
  );
  const lowered = lowerExpressions(hoisted, (node) => {
    if (!isPower(node)) return node;
    const { left, right } = node;
    const square = build.binary('multiply', left, left, node);
    if (isSquareOrCube(node))
      return T.constantOf(right.type) === 2 ? square : build.binary('multiply', square, left, node);
    const { fraction, min, max } = right.type!;
    if (fraction === T.FRACTIONAL)
      refuse(
        'fractional-power',
        right,
        say('fractionalPower', context.named),
        say('wholeExponent'),
      );
    const checked = fraction === T.AS_TYPED;
    if (checked) context.assumeWhole(right, say('exponentTyped'));
    const exponent = {
      signed: min < 0,
      checked,
      endless: !checked && Math.max(-min, max) === Infinity,
    };
    const key = JSON.stringify(exponent);
    if (!helpers.has(key))
      helpers.set(key, helper(context.unique('@power'), exponent, node, context));
    return build.call(helpers.get(key)!.name, [left, right], node);
  });
  const program = withBody(lowered, [...helpers.values(), ...lowered.body]);
  return has(program, 'function to inline') ? inline(program, context) : program;
};

/** A whole power becomes multiplications, and a square root an iteration. */
export const expandPowers: Pass = {
  name: 'expand powers',
  purpose: 'need',
  after: {
    'build in answers': 'an answer sharpens the range of an exponent',
  },
  isFor: ({ profile }) => !profile.operators.has('power'),
  removes: ['power'],
  run,
};
