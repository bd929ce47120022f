import { replace, Written } from '../../analysis/written.js';
import { say } from '../../diagnostics/catalogue.js';
import type * as N from '../../model/nodes.js';
import type { Corrections } from '../correction.js';
import { withDecimalPoints } from '../meaning/retyping.js';

export function* keepingFraction(written: Written, division: N.Binary): Corrections {
  const reason = say('whyPointMakesFloat');
  yield { reason, edits: withDecimalPoints(written, division) };
  const product = written.parentOf(division);
  if (product?.kind === 'Binary' && product.operator === 'multiply') {
    const factor = product.left === division ? product.right : product.left;
    const [top, bottom] = [division.left, division.right].map((it) => written.textOf(it));
    yield {
      reason: say('whyDivideLast'),
      edits: [replace(product.inner ?? product, `${top} * ${written.textOf(factor)} / ${bottom}`)],
    };
  }
  yield { reason: say('whyDeclareFloat') };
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

/** `"Sum: " + a + b`, with the numbers added before they are joined. */
export function* addingFirst(first: N.Expression, last: N.Expression): Corrections {
  const [open, close] = [first.start, last.end].map((at) => ({ start: at, end: at }));
  yield { reason: say('whyJoinsFirst'), edits: [replace(open!, '('), replace(close!, ')')] };
}
