import { say } from '../diagnostics/catalogue.js';
import { describeKind } from '../diagnostics/describe-kind.js';
import { error, ProblemError } from '../diagnostics/raise.js';
import type { ProblemCode } from '../model/codes.js';
import { LIMITS } from '../model/limits.js';
import type { Message } from '../model/problem.js';
import type { Semantics } from '../model/semantics.js';
import type { Span } from '../model/span.js';
import type { Kind } from '../model/type.js';
import { showNumber } from './show-number.js';

export type Value = number | string | boolean | null | Value[];

/** The language's semantics, and the decimals that this run shows. */
export interface RunSemantics extends Semantics {
  decimals?: number;
}

export function fail(code: ProblemCode, at: Span, message: Message, hint?: Message): never {
  throw new ProblemError(error(code, at, message, hint));
}

export function kindOf(value: Value): Kind {
  if (typeof value === 'object') return value ? 'array' : 'null';
  return typeof value === 'string' ? 'text' : typeof value === 'number' ? 'number' : 'boolean';
}

export const describe = (value: Value): Message => describeKind(kindOf(value));

export function checkedText(text: string, at: Span): string {
  return text.length <= LIMITS.textLength
    ? text
    : fail('too-large', at, say('textTooLong', { limit: LIMITS.textLength }));
}

/** The text that a value prints as. */
export function show(value: Value, semantics: RunSemantics, at: Span, depth = 0): string {
  if (typeof value === 'string') return value;
  if (typeof value === 'number') return showNumber(value, semantics.decimals);
  if (value === null) return semantics.nullWord!;
  if (typeof value === 'boolean') return value ? semantics.words!.true : semantics.words!.false;
  if (depth > LIMITS.blockDepth) fail('too-deep', at, say('nestedTooDeep'));
  let text = '(';
  value.forEach(
    (item, index) =>
      (text = checkedText(
        text + (index > 0 ? ', ' : '') + show(item, semantics, at, depth + 1),
        at,
      )),
  );
  return `${text})`;
}
