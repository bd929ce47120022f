import { fixedStepOf, offsetOf } from '../../analysis/counting.js';
import type { Clash } from '../../analysis/clashes.js';
import {
  announcesSum,
  decimalPoints,
  introducesTerms,
  isChain,
  showsSumLater,
} from '../../analysis/odd-shapes.js';
import { replace, Written } from '../../analysis/written.js';
import { quote, say } from '../../diagnostics/catalogue.js';
import { inSentences } from '../../diagnostics/suggest.js';
import type * as N from '../../model/nodes.js';
import {
  holdsText,
  isComparison,
  isLoop,
  isOperation,
  isShortCircuit,
  mentions,
} from '../../model/queries.js';
import { contains, type Span } from '../../model/span.js';
import type { Kind } from '../../model/type.js';
import * as T from '../../model/type.js';
import { operandsOf, somePart, someStatement } from '../../model/walk.js';
import type { Corrections } from '../correction.js';
import { valuelessCall } from './calls.js';
import { spelledOutAlternatives, unchained, widerNegation } from './conditions.js';
import { bracketedArithmetic, oneElement, unquotedNumber } from './operands.js';

/** `price(3,50)`, which makes a vector of two numbers. */
export function* commaAsPoint(written: Written, value: N.Expression): Corrections {
  if (value.kind !== 'Vector' || value.spelling !== '(' || value.elements.length !== 2) return;
  // In a loop's header, `i(1,10)` may be a range.
  if (written.statementOf(value).kind === 'For') return yield { reason: say('oneStart') };
  const edits = decimalPoints(written, value.elements);
  if (edits.length > 0)
    yield { message: say('commaMakesVector'), at: value, reason: say('whyDecimalPoint'), edits };
}

const whyJoinSign = ({ language, phrases }: Written) =>
  say('whyJoinSign', { language: language.title, join: quote(phrases.signs.join ?? '') });

/** `"Total: " + n`, where `+` only adds. A later `+` is meant the same way, unless it stands between two numbers. */
function* joinedInstead(written: Written, sum: N.Binary): Corrections {
  const join = written.phrases.signs.join!;
  const mayBeText = (node: N.Expression) => written.sourcesOf(node).some(holdsText);
  const isNumber = (node: N.Expression) =>
    !mayBeText(node) && written.sourcesOf(node).every(({ kind }) => kind !== 'Read');
  const edits = [];
  let [isSum, hasTerms, isUnclear] = [false, false, false];
  for (
    let link: N.Expression | undefined = sum;
    link?.kind === 'Binary' && link.operator === 'add';
  ) {
    const before: N.Expression =
      link.left.kind === 'Binary' && !link.left.inner ? link.left.right : link.left;
    if (before.kind === 'Text') [isSum, hasTerms] = [announcesSum(before), introducesTerms(before)];
    const addsUp = isSum || link.right.kind === 'Number';
    const adds =
      link !== sum && [before, link.right].every((it) => (addsUp ? !mayBeText(it) : isNumber(it)));
    isUnclear ||= link !== sum && (!adds || hasTerms) && ![before, link.right].some(mayBeText);
    isUnclear ||= adds && showsSumLater(written, before, link.right);
    if (!adds) edits.push(replace({ start: link.left.end, end: link.right.start }, ` ${join} `));
    link = link.inner ? undefined : written.parentOf(link);
  }
  const reason = whyJoinSign(written);
  yield isUnclear ? { reason: inSentences(reason, say('sumOrJoin')) } : { reason, edits };
}

/** Whether a counter of its loop starts from it, or is compared with it. */
function boundsCounter(written: Written, node: N.Expression): boolean {
  const [loop, parent] = [written.statementOf(node), written.parentOf(node)];
  if (loop.kind !== 'For' && loop.kind !== 'While') return false;
  if (loop.kind === 'For' && contains(loop.init, node))
    return offsetOf(loop.init.value).base === node;
  if (parent?.kind !== 'Binary') return false;
  if (!isComparison(parent.operator)) return boundsCounter(written, parent);
  const other = parent.left === node ? parent.right : parent.left;
  const steps = (it: N.Statement) =>
    it.kind === 'Assign' &&
    mentions(other, it.target.name) &&
    (fixedStepOf(it) !== undefined || (loop.kind === 'For' && it === loop.step));
  return (
    !somePart(other, ({ kind }) => kind === 'Index') &&
    ((loop.kind === 'For' && steps(loop.step)) || someStatement(loop.body, steps))
  );
}

/** The remedies for an operand of a kind that its operation can never take. */
export function* wrongKind(written: Written, node: N.Expression, kinds: Kind[]): Corrections {
  const parent = written.parentOf(node);
  const user = parent ?? written.statementOf(node);
  const sources = written.sourcesOf(node);
  const isIndexed = (user.kind === 'Index' || user.kind === 'Store') && user.array === node;
  if (parent) yield* spelledOutAlternatives(written, parent);
  for (const call of sources)
    if (kinds.includes('null') && call.kind === 'Call' && written.names.functions.has(call.name))
      yield* valuelessCall(written, call);
  if (isIndexed || isOperation(user, 'length')) {
    if (kinds.includes('text')) return yield { reason: say('whyNoTextIndex') };
    if (!isIndexed) return yield { reason: say('whyNumberHasNoLength') };
    return yield { reason: say('whyOneValueIsNoVector') };
  }
  if (kinds.includes('array')) {
    for (const value of sources) yield* commaAsPoint(written, value);
    if (boundsCounter(written, node))
      yield {
        reason: say('whyLength', { language: written.language.title }),
        edits: [replace(node, written.phrases.length!(written.textOf(node)))],
      };
    if (isLoop(written.statementOf(node))) {
      const name = written.textOf(node);
      const [length, element] = [written.phrases.length!(name), `${name}[…]`].map(quote);
      return yield { reason: say('lengthOrElement', { length: length!, element: element! }) };
    }
    yield* oneElement(written, node);
  }
  if (!kinds.includes('text')) return;
  for (const value of sources) yield* unquotedNumber(value);
  const word =
    node.kind === 'Text' && written.names.bindings.find(({ name }) => name === node.value);
  const isPrinted = written.statementOf(node).kind === 'Print';
  // In `minutos + "minutos"` it is a label, and in `show a + "b"` it may be one.
  if (word && !(parent && isOperation(parent, 'add') && mentions(parent, word.name))) {
    const reason = say('whyNameInQuotes');
    const mayJoin =
      isPrinted ||
      (parent !== undefined && operandsOf(parent).every(({ kind }) => kind === 'Text'));
    yield mayJoin && parent && isOperation(parent, 'add')
      ? { reason: inSentences(reason, whyJoinSign(written)) }
      : { reason, edits: [replace(node, word.name)] };
  }
  if (parent?.kind === 'Binary' && parent.operator === 'add') yield* joinedInstead(written, parent);
  if (parent?.kind === 'Binary') yield* bracketedArithmetic(written, parent);
  if (!parent || isShortCircuit(parent)) yield { reason: say('whyCompare') };
  yield { reason: say('whyTextsOnlyJoin') };
}

/** The remedies for a comparison of values that have no order between them. */
export function* unorderable(written: Written, node: N.Binary, kinds: Kind[][]): Corrections {
  if (isChain(node)) yield* unchained(written, node);
  yield* widerNegation(written, node.left);
  for (const [at, operand] of [node.left, node.right].entries())
    if (kinds[at]!.some((kind) => kind !== 'number' && kind !== 'boolean'))
      yield* wrongKind(written, operand, kinds[at]!);
}

export function forClash(written: Written, { node, isOrder }: Clash): Corrections {
  const isAt = ({ start, end }: Span) => start === node.start && end === node.end;
  const original = written.expressions.find((it) => isAt(it) || isAt(it.inner ?? it));
  if (!original) return [];
  const kinds = operandsOf(node).map(({ type }) => T.kindsOf(type));
  return isOrder && original.kind === 'Binary'
    ? unorderable(written, original, kinds)
    : wrongKind(written, original, T.kindsOf(node.type));
}
