import { say } from '../diagnostics/catalogue.js';
import { describeKind } from '../diagnostics/describe-kind.js';
import { error, ProblemError } from '../diagnostics/raise.js';
import { LIMITS } from '../model/limits.js';
import type { Message } from '../model/problem.js';
import type { Semantics } from '../model/semantics.js';
import type { Span } from '../model/span.js';
import type { Kind } from '../model/type.js';

export type Value = number | string | boolean | null | Value[];

export function fail(code: string, at: Span, message: Message, hint?: Message): never {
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
export function show(value: Value, semantics: Semantics, at: Span, depth = 0): string {
  if (typeof value === 'string') return value;
  if (typeof value === 'number') return String(value);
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

/** The shortest digits that identify a 4-byte float. */
export function showFloat32(value: number): string {
  for (let digits = 1; digits < 9 && Number.isFinite(value); digits++) {
    const shorter = Number(value.toPrecision(digits));
    if (Math.fround(shorter) === value) return String(shorter);
  }
  return String(Number(value.toPrecision(9)));
}
