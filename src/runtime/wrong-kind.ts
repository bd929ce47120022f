import { quote, quoteWhole, say } from '../diagnostics/catalogue.js';
import { error, ProblemError } from '../diagnostics/raise.js';
import type * as N from '../model/elaborated.js';
import type { Message } from '../model/problem.js';
import { isOrdering } from '../model/queries.js';
import { briefText } from './brief.js';
import { nameOf, operandOf } from './name-of.js';
import { describe, type Value } from './values.js';

// The wording of errors in which a value is of the wrong kind. A remedy follows from the operator:
// only a language with a join of its own has an `add` that can meet a text, and so on.

export class WrongKind extends ProblemError {
  /** `text` stood where a number should; a better hint is known if it turns out to have been typed in. */
  constructor(
    at: N.Expression,
    message: Message,
    hint?: Message,
    readonly text?: string,
  ) {
    super(error('type-mismatch', at, message, hint));
  }
}

function shown(value: Value): Message {
  if (typeof value === 'string') return say('theText', { text: briefText(value) });
  return typeof value === 'number' ? say('theNumber', { value }) : describe(value);
}

function expected(wanted: Message, node: N.Expression, value: Value): Message {
  const name = nameOf(node);
  const subject = name === undefined ? say('thisValue') : quote(name);
  return say('wrongKindOfValue', { wanted, subject, found: shown(value) });
}

const textIn = (...values: Value[]) => values.find((value) => typeof value === 'string');

/** How an operand came to be something other than a number, where that can be told. */
function whyNoNumber(node: N.Expression, value: Value): Message | undefined {
  if (value === null)
    return node.kind === 'Call'
      ? say('gaveNothing', { name: quote(node.name) })
      : say('nullComesFrom');
  if (Array.isArray(value))
    return say('takeAnElement', { code: quote(`${nameOf(node) ?? '…'}[0]`) });
  if (typeof value !== 'string') return undefined;
  if (node.kind === 'Binary' && node.operator === 'plus') return say('joinedFirst');
  return value.length < 20 && /^-?\d+(?:\.\d+)?$/.test(value)
    ? say('numberInQuotes', { number: quote(value) })
    : undefined;
}

export function notANumber(
  node: N.Expression,
  value: Value,
  hint = whyNoNumber(node, value),
): never {
  throw new WrongKind(node, expected(say('aNumber'), node, value), hint, textIn(value));
}

export function badOperands(node: N.Binary, a: Value, b: Value): never {
  const [operand, value] = typeof a === 'number' ? [node.right, b] : [node.left, a];
  if (node.operator !== 'add' || typeof value !== 'string') return notANumber(operand, value);
  const joined = [node.left, node.right].map((it) => operandOf(it) ?? '…').join(' . ');
  const join = say('joinWithDot', { code: quoteWhole(joined) ?? '`… . …`' });
  if (typeof a !== typeof b) return notANumber(operand, value, whyNoNumber(operand, value) ?? join);
  throw new WrongKind(operand, expected(say('aNumber'), operand, value), join);
}

export function badCondition(node: N.Expression, value: Value): never {
  const test = `${operandOf(node) ?? '…'} == ${briefText(textIn(value) ?? '')}`;
  const hint = say('compareTheText', { code: quoteWhole(test) ?? '`… == "…"`' });
  throw new WrongKind(node, expected(say('aNumber'), node, value), hint);
}

export function cannotCompare(node: N.Binary, a: Value, b: Value): never {
  const { left, right } = node;
  const message = say('cannotOrder', { left: shown(a), right: shown(b) });
  if (typeof a === 'string' && typeof b === 'string')
    throw new WrongKind(node, message, say('textsOnlyEqual'));
  const hint =
    left.kind === 'Binary' && isOrdering(left.operator)
      ? say('comparesItsOutcome')
      : (whyNoNumber(left, a) ?? whyNoNumber(right, b));
  throw new WrongKind(node, message, hint, textIn(a, b));
}

function whyNoArray(node: N.Expression, value: Value): Message | undefined {
  if (typeof value === 'string') return say('textHasNoIndexes');
  if (value === null) return whyNoNumber(node, value);
  return node.kind === 'Variable' && typeof value === 'number'
    ? say('vectorOfOne', { code: `\`${nameOf(node)} = [${value}]\`` })
    : undefined;
}

export function notAnArray(node: N.Expression, value: Value): never {
  throw new WrongKind(node, expected(say('anArray'), node, value), whyNoArray(node, value));
}
