import { quote, say } from '../../diagnostics/catalogue.js';
import type * as N from '../../model/nodes.js';
import { isOperation, isShortCircuit } from '../../model/queries.js';
import type { Kind } from '../../model/type.js';
import { decimalPoints, valuelessCall } from './calls.js';
import { isChain, spelledOutAlternatives, unchained, widerNegation } from './conditions.js';
import type { Corrections } from './correction.js';
import { bracketedArithmetic, oneElement, unquotedNumber } from './operands.js';
import { replace, type Written } from './written.js';

/** The values that a variable is given; of anything else, the expression itself. */
export function sourcesOf(written: Written, node: N.Expression): N.Expression[] {
  const binding = node.kind === 'Variable' ? written.names.bindingOf.get(node) : undefined;
  if (!binding) return [node];
  const targets = new Set([binding.declaration, ...binding.writes]);
  return [...targets].flatMap((target) => written.valueGiven(target) ?? []);
}

/** `price(3,50)`, which makes a vector of two numbers. */
export function* commaAsPoint(written: Written, value: N.Expression): Corrections {
  if (value.kind !== 'Vector' || value.spelling !== '(' || value.elements.length !== 2) return;
  const edits = decimalPoints(written, value.elements);
  if (edits.length > 0)
    yield { message: say('commaMakesVector'), at: value, reason: say('whyDecimalPoint'), edits };
}

/** `"Total: " + n`, where `+` only adds. Every `+` that follows the text is meant the same way. */
function* joinedInstead(written: Written, sum: N.Binary): Corrections {
  const join = written.phrases.signs.join!;
  const edits = [];
  for (
    let link: N.Expression | undefined = sum;
    link?.kind === 'Binary' && link.operator === 'add';
  ) {
    edits.push(replace({ start: link.left.end, end: link.right.start }, ` ${join} `));
    link = link.inner ? undefined : written.parentOf(link);
  }
  yield {
    reason: say('whyJoinSign', { language: written.language.title, join: quote(join) }),
    edits,
  };
}

/** The remedies for an operand of a kind that its operation can never take. */
export function* wrongKind(written: Written, node: N.Expression, kinds: Kind[]): Corrections {
  const parent = written.parentOf(node);
  const user = parent ?? written.statementOf(node);
  const sources = sourcesOf(written, node);
  const isIndexed = (user.kind === 'Index' || user.kind === 'Store') && user.array === node;
  if (parent) yield* spelledOutAlternatives(written, parent);
  for (const call of sources)
    if (kinds.includes('null') && call.kind === 'Call' && written.names.functions.has(call.name))
      yield* valuelessCall(written, call);
  if (isIndexed || isOperation(user, 'length')) {
    if (kinds.includes('text')) return yield { reason: say('whyNoTextIndex') };
    const [value, second] = sources;
    const { emptyVector, length } = written.phrases;
    if (node.kind === 'Variable' && value && !second && isIndexed)
      yield {
        reason: say('whyOneValueIsNoVector'),
        edits: [written.replaceStatement(written.statementOf(value), emptyVector!(node.name))],
      };
    if (!isIndexed)
      yield {
        reason: say('whyNumberHasNoLength'),
        edits: [replace(parent!, length!(`("" + ${written.textOf(node)})`))],
      };
    return yield { reason: say('whyOneValueIsNoVector') };
  }
  if (kinds.includes('array')) {
    for (const value of sources) yield* commaAsPoint(written, value);
    const loop = written.statementOf(node);
    if (loop.kind === 'For' || loop.kind === 'While')
      yield {
        reason: say('whyLength', { language: written.language.title }),
        edits: [replace(node, written.phrases.length!(written.textOf(node)))],
      };
    yield* oneElement(written, node);
  }
  if (!kinds.includes('text')) return;
  for (const value of sources) yield* unquotedNumber(value);
  const word =
    node.kind === 'Text' && written.names.bindings.find(({ name }) => name === node.value);
  if (word) yield { reason: say('whyNameInQuotes'), edits: [replace(node, word.name)] };
  if (parent?.kind === 'Binary' && parent.operator === 'add') yield* joinedInstead(written, parent);
  if (parent?.kind === 'Binary') yield* bracketedArithmetic(written, parent);
  if (!parent || isShortCircuit(parent)) {
    const test = `${written.textOf(node)} ${written.phrases.signs.unequal} ""`;
    yield { reason: say('whyCompare'), edits: [replace(node, test)] };
  }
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
