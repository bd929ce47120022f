import { replace, Written } from '../../analysis/written.js';
import { say } from '../../diagnostics/catalogue.js';
import type * as N from '../../model/nodes.js';
import type { Message } from '../../model/problem.js';
import { holdsText } from '../../model/queries.js';
import type { Corrections } from '../correction.js';
import { withDecimalPoints } from '../meaning/retyping.js';

export function* dividingLast(written: Written, division: N.Binary): Corrections {
  const product = written.parentOf(division);
  if (product?.kind !== 'Binary' || product.operator !== 'multiply') return;
  // All the factors after it come before the division too.
  const whole = written.endOfChain(product, ({ operator }) => operator === 'multiply');
  const factor = product.left === division ? product.right : product.left;
  const [top, bottom] = [division.left, division.right].map((it) => written.textOf(it));
  const rest = written.source.slice(product.right.end, whole.right.end);
  yield {
    reason: say('whyDivideLast'),
    edits: [replace(whole.inner ?? whole, `${top} * ${written.textOf(factor)}${rest} / ${bottom}`)],
  };
}

export function* keepingFraction(written: Written, division: N.Binary): Corrections {
  const reason = say('whyPointMakesFloat');
  // It may be there to show what a whole division does.
  const user = written.parentOf(division);
  if ((!user || holdsText(user)) && written.statementOf(division).kind === 'Print')
    return yield { reason };
  yield { reason, edits: withDecimalPoints(written, division) };
  yield* dividingLast(written, division);
  yield { reason: say('whyDeclareFloat') };
}

export function* asRemainder(written: Written, division: N.Binary): Corrections {
  const { remainder, flooredRemainder } = written.phrases.signs;
  const [left, right] = [division.left, division.right].map((it) => written.textOf(it));
  const text = written.operation(left!, (remainder ?? flooredRemainder)!, right!);
  yield { reason: say('whyRemainder'), edits: [replace(division.inner ?? division, text)] };
}

/** `a + b / 2`, with all of the sum divided. `last` is the division. */
export function* dividingAll(written: Written, sum: N.Binary, last: N.Binary): Corrections {
  const { prefix, signs } = written.phrases;
  const whole = sum.inner ?? sum;
  const terms = written.source.slice(whole.start, last.start) + written.textOf(last.left);
  const text = written.operation(
    prefix ? terms : `(${terms})`,
    signs.divide!,
    written.textOf(last.right),
  );
  yield { reason: say('whyDividesFirst'), edits: [replace(whole, text)] };
}

/** Parentheses from one operand to another. */
export function* grouping(first: N.Expression, last: N.Expression, reason: Message): Corrections {
  const [open, close] = [first.start, last.end].map((at) => ({ start: at, end: at }));
  yield { reason, edits: [replace(open!, '('), replace(close!, ')')] };
}
