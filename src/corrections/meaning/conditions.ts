import {
  bareAlternatives,
  isChain,
  isUnclearChain,
  type Chain,
} from '../../analysis/odd-shapes.js';
import { replace, Written } from '../../analysis/written.js';
import { quote, say } from '../../diagnostics/catalogue.js';
import { inSentences } from '../../diagnostics/suggest.js';
import type * as N from '../../model/nodes.js';
import {
  isComparison,
  isLiteral,
  isOperation,
  isShortCircuit,
  numberOf,
} from '../../model/queries.js';
import type { Corrections } from '../correction.js';

/** As written: a prefix operator keeps no spelling, but is its expression's first word. */
const signOf = (written: Written, node: N.Binary): string =>
  node.spelling ?? written.textOf(node).split(/\s/)[0]!;

export function* unchained(written: Written, node: Chain): Corrections {
  const split = (link: N.Binary): string => {
    if (!isChain(link)) return written.textOf(link.inner ?? link);
    const { left: first, right: middle } = link.left;
    // In `x > 0 < 10` it is `x` that both tests are about.
    const subject = isLiteral(middle) && !isLiteral(first) ? first : middle;
    const test = written.operation(
      written.textOf(subject),
      signOf(written, link),
      written.textOf(link.right),
    );
    return written.operation(split(link.left), written.phrases.signs.and!, test);
  };
  const message = say('chainedComparison');
  const reason = say('whyOneAtATime', { and: quote(written.phrases.signs.and!) });
  if (isUnclearChain(node.left, node.operator, node.right))
    return yield { message, at: node, reason: inSentences(reason, say('spellOutChain')) };
  // `a != b != c` says that `a` and `c` differ too.
  if (node.operator !== 'unequal' || isLiteral(node.right))
    yield { message, at: node, reason, edits: [replace(node.inner ?? node, split(node))] };
  yield { message, at: node, reason };
}

export function* spelledOutAlternatives(written: Written, node: N.Expression): Corrections {
  let whole = node;
  for (let outer = written.parentOf(whole); outer && bareAlternatives(outer);)
    [whole, outer] = [outer, written.parentOf(outer)];
  const found = bareAlternatives(whole);
  if (!found) return;
  const { test, joints } = found;
  const { signs, prefix } = written.phrases;
  const subject = written.textOf(test.left);
  // A value differs from one of two values always, and equals both never.
  const joint = (test.operator === 'equal' ? signs.or : signs.and)!;
  const compared = ({ right }: N.Binary) =>
    written.operation(subject, signOf(written, test), written.textOf(right));
  const edits = joints.map((it) =>
    prefix
      ? replace(it.right, compared(it))
      : replace({ start: it.left.end, end: it.right.end }, ` ${joint} ${compared(it)}`),
  );
  const last = joints.at(-1)!;
  const outer = written.parentOf(whole);
  const isAmongTests =
    joints[0]!.left !== test || (!whole.inner && outer !== undefined && isShortCircuit(outer));
  if (isAmongTests && !prefix) {
    edits.unshift(replace({ start: test.start, end: test.start }, '('));
    edits.push(replace({ start: last.right.end, end: last.right.end }, ')'));
  }
  const at = joints[0]!.right;
  const message = say('bareAlternative', {
    value: quote(written.textOf(at)),
    name: quote(subject),
  });
  // In `n % 3 == 0 && 5`, the 5 is another divisor.
  const mayBeDivisor =
    isOperation(test.left, 'remainder', 'flooredRemainder') && numberOf(test.right) === 0;
  // And in `dia == 25 && 12`, the 12 may be meant for another answer.
  const isFlipped = (joints[0]!.operator === 'and') === (test.operator === 'equal');
  const mayBeOther = isFlipped && written.hasUnusedAnswer;
  if (!mayBeDivisor && !mayBeOther) yield { message, at, reason: say('whyWholeTests'), edits };
  yield { message, at, reason: say('whyWholeTests') };
}

/** `not a > b`, where `not` takes only `a`. */
export function* widerNegation(written: Written, node: N.Expression): Corrections {
  const parent = written.parentOf(node);
  if (node.kind !== 'Unary' || node.operator !== 'not' || node.inner) return;
  if (parent?.kind !== 'Binary' || parent.left !== node || !isComparison(parent.operator)) return;
  const negated = { start: node.operand.start, end: parent.right.end };
  yield {
    reason: say('whyNotBindsTight', { not: quote(node.spelling!) }),
    edits: [replace(negated, `(${written.textOf(negated)})`)],
  };
}
