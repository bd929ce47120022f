import { say } from '../../diagnostics/catalogue.js';
import { assign, binary, loop, note, when } from '../../model/build.js';
import type * as N from '../../model/elaborated.js';
import type { Context } from '../context.js';
import { NEGATIVE, ZERO } from './signs.js';

/** What the iteration must be ready for. `endless`: minus infinity, whose root is infinity. */
export interface Radicand {
  signs: number;
  endless: boolean;
}

/** No language can write NaN or divide by zero, but infinity less infinity is NaN. */
function rootOfNegative(
  root: N.Variable,
  value: N.Expression,
  endless: boolean,
  context: Context,
): N.Statement[] {
  const isFinite = (it: N.Expression) => binary('equal', binary('multiply', it, 0), 0);
  const toNaN = assign(root, binary('subtract', root, root));
  return [
    note([context.inWords(say('negativeRootNote'))], root),
    assign(root, 2),
    loop(isFinite(root), [assign(root, binary('multiply', root, root))]),
    endless ? when(isFinite(value), [toNaN]) : toNaN,
  ];
}

/**
 * Gives `root` the square root of `value`, an atom other than `root`. The first guess is never too
 * small, so the guesses fall until rounding stops them: on the root itself, if a double can hold it.
 * Infinity and NaN fail the first test, and are their own roots.
 */
export function newton(
  root: N.Variable,
  value: N.Expression,
  { signs, endless }: Radicand,
  context: Context,
): N.Statement[] {
  const guess = context.fresh('guess', root);
  const iteration = [
    assign(root, binary('add', value, 1)),
    assign(guess, binary('divide', root, 2)),
    loop(binary('less', guess, root), [
      assign(root, guess),
      assign(guess, binary('divide', binary('add', root, binary('divide', value, root)), 2)),
    ]),
  ];
  return [
    note([context.inWords(say('rootNote'))], root),
    ...(signs & (NEGATIVE | ZERO)
      ? [assign(root, value), when(binary('greater', value, 0), iteration)]
      : iteration),
    ...(signs & NEGATIVE
      ? [when(binary('less', value, 0), rootOfNegative(root, value, endless, context))]
      : []),
  ];
}
