import { say } from '../diagnostics/catalogue.js';
import { error } from '../diagnostics/raise.js';
import { LIMITS } from '../model/limits.js';
import type { Problem } from '../model/problem.js';
import type { Syntax } from './syntax.js';
import { tokenSpan, type Token } from './token.js';

/** An argument list or index costs the JavaScript stack several times what an operator does. */
const LIST_WEIGHT = 4;

/** One pair of brackets: an upper bound on how deep the tree inside it goes. */
interface Level {
  /** The loosest operators, which part it into stretches. */
  links: number;
  /** Of the current stretch. */
  operators: number;
  inner: number;
  deepestStretch: number;
  deepest: number;
  weight: number;
}

const level = (weight: number): Level => ({
  links: 0,
  operators: 0,
  inner: 0,
  deepestStretch: 0,
  deepest: 0,
  weight,
});

/** Refuses, before any recursion can meet it, nesting that would overflow the stack. */
export function checkNesting(tokens: readonly Token[], syntax: Syntax): Problem | undefined {
  const openers = new Set(syntax.lineBased ? Object.keys(syntax.blocks) : ['{']);
  const closers = new Set(Object.values(syntax.blocks).map(({ close }) => close));
  for (const keyword of syntax.branches?.keywords ?? []) {
    if (syntax.blocks[keyword]?.close === syntax.blocks[syntax.branches!.of]?.close)
      openers.delete(keyword);
  }
  const refuse = (token: Token, key: 'blocksTooDeep' | 'expressionTooDeep', limit: number) =>
    error('too-deep', tokenSpan(token), say(key, { limit }), say('splitIt'));

  let blocks = 0;
  let current = level(0);
  const outer: Level[] = [];
  let previous = '';
  for (let at = 0; at < tokens.length; at++) {
    const token = tokens[at]!;
    const { type } = token;
    if (syntax.looseOperators?.has(type)) {
      current.links++;
      current.operators = current.inner = 0;
    } else if (syntax.operators.has(type)) current.operators++;
    else if (type === '(' || type === '[') {
      if (type === '[') current.operators++;
      outer.push(current);
      current = level(
        type === '[' || previous === 'name' || previous === 'functionName' ? LIST_WEIGHT : 0,
      );
    } else if (type === ',')
      current.links = current.operators = current.inner = current.deepestStretch = 0;
    else if ((type === ')' || type === ']') && outer.length > 0) {
      const depth = current.deepest + current.weight;
      current = outer.pop()!;
      current.inner = Math.max(current.inner, depth);
    } else if (type === 'newline' || type === ';' || type === '{') {
      if (outer.length > 0) outer.length = 0;
      current = level(0);
    }
    current.deepestStretch = Math.max(current.deepestStretch, current.operators + current.inner);
    current.deepest = Math.max(current.deepest, current.links + current.deepestStretch);
    if (Math.max(current.deepest, outer.length) > LIMITS.expressionDepth)
      return refuse(token, 'expressionTooDeep', LIMITS.expressionDepth);

    if (openers.has(type)) blocks++;
    else if (closers.has(type) && blocks > 0) blocks--;
    if (blocks > LIMITS.blockDepth) return refuse(token, 'blocksTooDeep', LIMITS.blockDepth);
    previous = type;
  }
  return undefined;
}
