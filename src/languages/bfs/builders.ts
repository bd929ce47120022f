import * as model from '../../model/build.js';
import { MAIN } from '../../model/names.js';
import type * as N from '../../model/nodes.js';
import * as build from '../../syntax/builders.js';
import type { Block, List } from '../../syntax/builders.js';
import { unescape } from '../../syntax/escapes.js';
import { composed } from '../../syntax/scan.js';
import { endOf, tokenSpan, type Token } from '../../syntax/token.js';
import { precedence } from './lexer.js';

type Target = N.Variable | N.Index;

const between = (first: Token, last: Token) => ({ start: first.offset, end: endOf(last) });

const typeName = ({ text }: Token) => (text === 'str' ? 'string' : text) as N.TypeName;

export const infix = build.infix(precedence.meanings);

export function number(parts: [Token]): N.NumberLiteral {
  const literal = build.number(parts);
  if (parts[0].text.includes('.')) literal.float = true;
  return literal;
}

export const text = ([token]: [Token]): N.TextLiteral => ({
  ...build.text(token, unescape(token.text.slice(1, -1))),
  char: token.text.startsWith("'"),
});

export const truth = ([token]: [Token]) => model.boolean(token.text === 'true', tokenSpan(token));

export const element = ([name, open, index, close]: [Token, Token, N.Expression, Token]) =>
  build.index([build.variable([name]), open, index, close]);

export const declarator = ([name, , value]: [Token, Token?, N.Expression?]): N.Declarator => ({
  target: build.variable([name]),
  value,
});

export function array([name, , size, , , open, elements]: [
  Token,
  Token,
  N.Expression,
  Token,
  Token?,
  Token?,
  List<N.Expression>?,
]): N.Declarator {
  return {
    target: build.variable([name]),
    size,
    elements: open && build.flatten(elements ?? null),
  };
}

export function declare([type, declarators, end]: [Token, List<N.Declarator>, Token]): N.Declare {
  return {
    kind: 'Declare',
    start: type.offset,
    end: endOf(end),
    declared: { name: typeName(type) },
    declarators: build.flatten(declarators),
    spelling: type.text,
  };
}

export function declareArrays([keyword, type, arrays, end]: [
  Token,
  Token,
  List<N.Declarator>,
  Token,
]): N.Declare {
  return {
    ...declare([type, arrays, end]),
    start: keyword.offset,
    declared: { name: typeName(type), array: true },
  };
}

export function assign([target, , value, end]: [Target, Token, N.Expression, Token]): N.Statement {
  const span = { start: target.start, end: endOf(end) };
  return target.kind === 'Variable'
    ? model.assign(target, value, span)
    : model.store(target.array, target.index, value, span);
}

export const callStatement = ([name, open, args, close, end]: [
  Token,
  Token,
  List<N.Expression>,
  Token,
  Token,
]): N.Evaluate => ({ ...model.evaluate(build.call([name, open, args, close])), end: endOf(end) });

export const input = ([keyword, , targets, , end]: [
  Token,
  Token,
  List<Target>,
  Token,
  Token,
]): N.Input => ({
  kind: 'Input',
  ...between(keyword, end),
  targets: build.flatten(targets),
  as: 'declared',
});

export const print = ([keyword, , parts, , end]: [
  Token,
  Token,
  List<N.Expression>,
  Token,
  Token,
]) => model.print(build.flatten(parts), 'auto', between(keyword, end));

export function giveBack(parts: [Token, Token] | [Token, N.Expression, Token]): N.Return {
  return parts.length === 2
    ? model.giveBack(undefined, between(...parts))
    : model.giveBack(parts[1], between(parts[0], parts[2]));
}

export const leave = ([keyword, end]: [Token, Token]): N.Break => ({
  kind: 'Break',
  ...between(keyword, end),
});

type Start = Pick<N.Range, 'counter' | 'from'>;
type Limits = Pick<N.Range, 'to' | 'step'>;

export const counterFrom = ([name, , from]: [Token, Token, N.Expression]): Start => ({
  counter: build.variable([name]),
  from,
});

export const start = ([first]: [N.Expression]): Start =>
  first.kind === 'Variable' && !first.inner ? { counter: first } : { from: first };

export const limits = ([, to, , step]: [Token, N.Expression, Token?, N.Expression?]): Limits => ({
  to,
  step,
});

export function range([keyword, , first, rest, , , block, close]: [
  Token,
  Token,
  Start,
  Limits,
  Token,
  Token,
  Block,
  Token,
]): N.Range {
  return {
    kind: 'Range',
    ...between(keyword, close),
    ...first,
    ...rest,
    body: build.statements([block]),
  };
}

export function parameter([type, name]: [Token, Token]): N.Parameter {
  return {
    ...between(type, name),
    target: build.variable([name]),
    declared: { name: typeName(type) },
    spelling: type.text,
  };
}

export function arrayParameter([keyword, type, name, , close]: [
  Token,
  Token,
  Token,
  Token?,
  Token?,
]): N.Parameter {
  return {
    ...parameter([type, name]),
    ...between(keyword, close ?? name),
    declared: { name: typeName(type), array: true },
    brackets: close !== undefined,
  };
}

export function define([keyword, result, name, , parameters, , , block, close]: [
  Token,
  Token,
  Token,
  Token,
  List<N.Parameter>,
  Token,
  Token,
  Block,
  Token,
]): N.FunctionDefinition {
  const fn = model.define(
    composed(name.text),
    build.flatten(parameters),
    build.statements([block]),
    between(keyword, close),
  );
  return {
    ...fn,
    nameSpan: tokenSpan(name),
    result: typeName(result),
    spelling: result.text,
  };
}

export const main = ([keyword, name, , , , block, close]: [
  Token,
  Token,
  Token,
  Token,
  Token,
  Block,
  Token,
]): N.FunctionDefinition => ({
  ...model.define(MAIN, [], build.statements([block]), between(keyword, close)),
  nameSpan: tokenSpan(name),
  main: true,
});

export const voidMain = ([keyword, , ...rest]: [
  Token,
  Token,
  Token,
  Token,
  Token,
  Token,
  Block,
  Token,
]): N.FunctionDefinition => ({ ...main([keyword, ...rest]), spelling: 'void' });
