import * as model from '../../model/build.js';
import { MAIN } from '../../model/names.js';
import type * as N from '../../model/nodes.js';
import * as build from '../../syntax/builders.js';
import type { Block, List } from '../../syntax/builders.js';
import { unescape } from '../../syntax/escapes.js';
import { composed } from '../../syntax/scan.js';
import { endOf, tokenSpan, type Token } from '../../syntax/token.js';
import { precedence } from './lexer.js';

const between = (first: Token, last: Token) => ({ start: first.offset, end: endOf(last) });

export const infix = build.infix(precedence.meanings);

export const text = ([token]: [Token]) => build.text(token, unescape(token.text.slice(1, -1)));

export const constant = ([token]: [Token]) =>
  token.text === 'NULO'
    ? model.nothing(tokenSpan(token))
    : model.boolean(token.text === 'vdd', tokenSpan(token));

export const length = ([operand, token]: [N.Expression, Token]): N.Unary => ({
  ...model.unary('length', operand),
  end: endOf(token),
});

export const vector = ([open, elements, close]: [Token, List<N.Expression>, Token]): N.Vector => ({
  kind: 'Vector',
  ...between(open, close),
  elements: build.flatten(elements),
  spelling: open.text,
});

export const element = ([name, open, index, close]: [Token, Token, N.Expression, Token]) =>
  build.index([build.variable([name]), open, index, close]);

export function assign([name, open, args, close]: [
  Token,
  Token,
  List<N.Expression>,
  Token,
]): N.Assign {
  const value = args && !args.rest ? args.item : vector([open, args, close]);
  return model.assign(build.variable([name]), value, between(name, close));
}

export const assignWithEquals = (parts: [Token, Token, N.Expression]): N.Assign => ({
  ...build.assign(parts),
  spelling: 'equals',
});

export function step([name, sign]: [Token, Token]): N.Assign {
  const span = between(name, sign);
  const value = model.binary(
    sign.text === '++' ? 'add' : 'subtract',
    build.variable([name]),
    model.number(1, tokenSpan(sign)),
    span,
  );
  return { ...model.assign(build.variable([name]), value, span), spelling: 'step' };
}

export function store([{ array, index, start }, , value, close]: [
  N.Index,
  Token,
  N.Expression,
  Token?,
]): N.Store {
  return {
    ...model.store(array, index, value, { start, end: close ? endOf(close) : value.end }),
    appends: true,
    spelling: close ? undefined : 'equals',
  };
}

export const callStatement = (parts: Parameters<typeof build.call>[0]) =>
  model.evaluate(build.call(parts));

export const print = ([arrow, value]: [Token, N.Expression]) =>
  model.print([value], 'auto', { start: arrow.offset, end: value.end });

export function input([arrow, name, , prompt, close]: [
  Token,
  Token,
  Token?,
  N.Expression?,
  Token?,
]): N.Input {
  return {
    kind: 'Input',
    ...between(arrow, close ?? name),
    targets: [build.variable([name])],
    as: 'any',
    prompt,
  };
}

export function inputOnTwoLines([arrow, name, open, prompt, , , , answer]: [
  Token,
  Token,
  Token,
  N.Expression,
  Token,
  Token,
  Token,
  Token,
]): N.Input {
  const named = composed(answer.text) === composed(name.text);
  return {
    ...input([arrow, name, open, prompt, answer]),
    sample: named ? undefined : composed(answer.text) || undefined,
    spelling: named ? 'twoLinesNamed' : 'twoLines',
  };
}

export const giveBack = ([keyword, value]: [Token, N.Expression?]) =>
  model.giveBack(value, { start: keyword.offset, end: value?.end ?? endOf(keyword) });

type Iteration = Pick<N.For, 'test' | 'step' | 'stepFirst'>;

export const testThenStep = ([, test, , step]: [
  Token,
  N.Expression,
  Token,
  N.Assign,
]): Iteration => ({ test, step });

export const stepThenTest = ([, step, , test]: [
  Token,
  N.Assign,
  Token,
  N.Expression,
]): Iteration => ({ test, step, stepFirst: true });

export function repeat([tag, , init, iteration, , , block, close]: [
  Token,
  Token,
  N.Assign,
  Iteration,
  Token,
  Token,
  Block,
  Token,
]): N.For {
  return {
    kind: 'For',
    ...between(tag, close),
    init,
    ...iteration,
    body: build.statements([block]),
  };
}

export const appendChain = ([block, branches, last]: [
  Block,
  List<N.Branch>,
  N.Branch?,
]): Block => ({ rest: block, item: build.chain([branches, last]) });

export const main = ([tag, , block, close]: [
  Token,
  Token,
  Block,
  Token,
]): N.FunctionDefinition => ({
  ...model.define(MAIN, [], build.statements([block]), between(tag, close)),
  nameSpan: tokenSpan(tag),
  main: true,
});

export function define([tag, name, , names, , , block, close]: [
  Token,
  Token,
  Token,
  List<Token>,
  Token,
  Token,
  Block,
  Token,
]): N.FunctionDefinition {
  const parameters = build.flatten(names).map((token) => model.parameter(build.variable([token])));
  return {
    ...model.define(
      composed(name.text),
      parameters,
      build.statements([block]),
      between(tag, close),
    ),
    nameSpan: tokenSpan(name),
  };
}
