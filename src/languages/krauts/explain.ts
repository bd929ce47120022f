import { quote, say } from '../../diagnostics/catalogue.js';
import { error } from '../../diagnostics/raise.js';
import { didYouMean } from '../../diagnostics/suggest.js';
import type { Problem } from '../../model/problem.js';
import type { Failure } from '../../syntax/syntax.js';
import { tokenSpan, type Token } from '../../syntax/token.js';
import { OPERATORS } from './lexer.js';

const ARITY: Record<string, number> = {
  binaryWord: 2,
  not: 1,
  atr: 2,
  new: 1,
  prt: 1,
  if: 1,
  while: 1,
  fi: 0,
  done: 0,
};

const OPERANDS = new Set(['number', 'name', 'binaryWord', 'not']);

const textOfLine = (unit: readonly Token[]): string =>
  unit
    .slice(0, -1)
    .map(({ text }) => text)
    .join(' ');

/** Replays the line to find the operator that is short of operands, or the last that had enough. */
function countOperands(tokens: readonly Token[]) {
  const waiting: { token: Token; count: number }[] = [];
  let satisfied = tokens[0]!;
  for (const token of tokens) {
    if (ARITY[token.type]) {
      waiting.push({ token, count: 0 });
      continue;
    }
    for (
      let top = waiting.at(-1);
      top && ++top.count === ARITY[top.token.type];
      top = waiting.at(-1)
    ) {
      waiting.pop();
      if (OPERANDS.has(top.token.type)) satisfied = top.token;
    }
  }
  return { short: waiting.at(-1), satisfied };
}

export function explain({ unit, at, found, expected }: Failure): Problem | undefined {
  if (at === 0) return undefined;

  const { short, satisfied } = countOperands(unit.slice(0, at));
  if (found.type === 'newline' && short) {
    const { token, count } = short;
    return error(
      'syntax',
      tokenSpan(token),
      say('tooFewOperands', { operator: quote(token.text), arity: ARITY[token.type]!, count }),
      say('operandsLike', {
        example: quote(`${textOfLine(unit)}${' …'.repeat(ARITY[token.type]! - count)}`),
      }),
    );
  }
  if (OPERANDS.has(found.type) && expected.has('newline')) {
    const before = unit[at - 1]!;
    const hint =
      (before.type === 'name' && didYouMean(before.text, [...OPERATORS.keys(), 'not'])) ||
      say('operatorEach');
    const message = say('tooManyOperands', {
      operator: quote(satisfied.text),
      arity: ARITY[satisfied.type] ?? 0,
      found: quote(found.text),
    });
    return error('syntax', tokenSpan(found), message, hint);
  }
  return undefined;
}
