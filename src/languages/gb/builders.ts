import type { Declarator, Declare, Expression, Input, Print } from '../../model/nodes.js';
import * as build from '../../syntax/builders.js';
import { NAME } from '../../syntax/scan.js';
import { endOf, type Token } from '../../syntax/token.js';
import { precedence, type Template } from './lexer.js';

const INSERTION = new RegExp(`\\$(${NAME.source})`, 'u');

export const infix = build.infix(precedence.meanings);

export const declarator = ([name, , value]: [Token, Token?, Expression?]): Declarator => ({
  target: build.variable([name]),
  value,
});

export function declare([keyword, declarator]: [Token, Declarator]): Declare {
  return {
    kind: 'Declare',
    start: keyword.offset,
    end: (declarator.value ?? declarator.target).end,
    declarators: [declarator],
  };
}

export function declareInParentheses([keyword, , declarator, ...rest]: [
  Token,
  Token,
  Declarator,
  ...Token[],
]): Declare {
  return { ...declare([keyword, declarator]), end: endOf(rest.at(-1)!), spelling: 'parenthesized' };
}

export function input([keyword, first, name, close]: [Token, Token, Token?, Token?]): Input {
  const targets = [build.variable([name ?? first])];
  return {
    kind: 'Input',
    start: keyword.offset,
    end: endOf(close ?? first),
    targets,
    as: 'number',
    spelling: name ? undefined : 'bare',
  };
}

export function print([keyword, template]: [Token, Template]): Print {
  const parts: Expression[] = [];
  let offset = template.offset + 1;
  template.text
    .slice(1, -1)
    .split(INSERTION)
    .forEach((text, at) => {
      const isName = at % 2 === 1;
      if (isName) parts.push(build.variable([{ type: 'name', text, offset: ++offset }]));
      else if (text)
        parts.push(build.text({ type: 'text', text, offset }, text.replaceAll('\\', '\n')));
      offset += text.length;
    });
  return {
    kind: 'Print',
    start: keyword.offset,
    end: endOf(template),
    parts,
    ending: template.managesLines ? 'open' : 'line',
  };
}
