import { binary } from '../../model/build.js';
import type { Expression } from '../../model/nodes.js';
import * as build from '../../syntax/builders.js';
import type { Token } from '../../syntax/token.js';
import { OPERATORS } from './lexer.js';

export const operation = ([word, left, right]: [Token, Expression, Expression]) =>
  binary(OPERATORS.get(word.text.toLowerCase())!, left, right, {
    start: word.offset,
    end: right.end,
  });

export const assign = ([keyword, name, value]: [Token, Token, Expression]) => ({
  ...build.assign([name, keyword, value]),
  start: keyword.offset,
});

export function printText([keyword, token]: [Token, Token]) {
  let end = token.text.length;
  while (token.text[end - 1] === ' ' || token.text[end - 1] === '\t') end--;
  const text = token.text.slice(0, end);
  return build.printLine([keyword, build.text({ ...token, text }, text.slice(1))]);
}
