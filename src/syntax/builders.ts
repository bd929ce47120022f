import type * as N from '../model/nodes.js';
import { composed } from './scan.js';
import { endOf, type Token } from './token.js';

// Grammar actions. Nearley runs an action as soon as its rule could be complete, so each is pure
// and takes constant time: lists are linked, and flattened once their end has been seen.

export type List<Item> = { rest: List<Item>; item: Item } | null;

/** An `if` that may yet get another branch. */
interface Chain {
  kind: 'Chain';
  branches: List<N.Branch>;
}

export type Block = List<N.Statement | Chain>;

export function flatten<Item>(list: List<Item>): Item[] {
  const items: Item[] = [];
  for (let link = list; link; link = link.rest) items.push(link.item);
  return items.reverse();
}

export const none = (): null => null;
export const single = <Item>([item]: [Item]): List<Item> => ({ rest: null, item });
export const append = <Item>([rest, item]: [List<Item>, Item]): List<Item> => ({ rest, item });
export const appendAfterComma = <Item>([rest, , item]: [List<Item>, Token, Item]): List<Item> => ({
  rest,
  item,
});

export function statements([block]: [Block, ...unknown[]]): N.Statement[] {
  return flatten(block).map((item) => {
    if (item.kind !== 'Chain') return item;
    const branches = flatten(item.branches);
    return { kind: 'If', start: branches[0]!.start, end: branches.at(-1)!.end, branches };
  });
}

export const number = ([token]: [Token]): N.NumberLiteral => ({
  kind: 'Number',
  start: token.offset,
  end: endOf(token),
  value: Number(token.text),
  spelling: token.text,
});

export const variable = ([token]: [Token]): N.Variable => ({
  kind: 'Variable',
  start: token.offset,
  end: endOf(token),
  name: composed(token.text),
});

export const text = (token: Token, value: string): N.TextLiteral => ({
  kind: 'Text',
  start: token.offset,
  end: endOf(token),
  value: composed(value),
  spelling: token.text,
});

export const group = ([open, inside, close]: [Token, N.Expression, Token]): N.Expression => ({
  ...inside,
  start: open.offset,
  end: endOf(close),
  inner: inside.inner ?? { start: inside.start, end: inside.end },
});

export const prefix =
  (operator: N.UnaryOperator) =>
  ([token, operand]: [Token, N.Expression]): N.Unary => ({
    kind: 'Unary',
    start: token.offset,
    end: operand.end,
    operator,
    operand,
    spelling: token.text,
  });

/** Builds an infix operation from the language's table of what each symbol means. */
export const infix =
  (meanings: ReadonlyMap<string, N.BinaryOperator>) =>
  ([left, token, right]: [N.Expression, Token, N.Expression]): N.Binary => ({
    kind: 'Binary',
    start: left.start,
    end: right.end,
    operator: meanings.get(token.text) ?? 'equal',
    left,
    right,
    spelling: token.text,
  });

export const call = ([name, , args, close]: [Token, Token, List<N.Expression>, Token]): N.Call => ({
  kind: 'Call',
  start: name.offset,
  end: endOf(close),
  name: composed(name.text),
  args: flatten(args),
});

export const index = ([array, , position, close]: [
  N.Expression,
  Token,
  N.Expression,
  Token,
]): N.Index => ({ kind: 'Index', start: array.start, end: endOf(close), array, index: position });

export const assign = ([name, , value]: [Token, Token, N.Expression]): N.Assign => ({
  kind: 'Assign',
  start: name.offset,
  end: value.end,
  target: variable([name]),
  value,
});

export function declare([keyword, name, , value]: [
  Token,
  Token,
  Token?,
  N.Expression?,
]): N.Declare {
  return {
    kind: 'Declare',
    start: keyword.offset,
    end: value?.end ?? endOf(name),
    declarators: [{ target: variable([name]), value }],
  };
}

export const printLine = ([keyword, value]: [Token, N.Expression]): N.Print => ({
  kind: 'Print',
  start: keyword.offset,
  end: value.end,
  parts: [value],
  ending: 'line',
});

/** The test in `( test )` or `[ test ]`. */
export const second = <Item>([, item]: [unknown, Item, ...unknown[]]): Item => item;

export function branch(
  keyword: Token,
  test: N.Expression | undefined,
  block: Block,
  end: number,
): N.Branch {
  return { start: keyword.offset, end, test, body: statements([block]) };
}

/** `keyword test ⏎ block close` and, with two more, `… else ⏎ block close`. */
export function conditional([keyword, test, , block, next, , otherwise, close]: [
  Token,
  N.Expression,
  Token,
  Block,
  Token,
  Token?,
  Block?,
  Token?,
]): N.If {
  const last = close ?? next;
  const branches = [branch(keyword, test, block, next.offset)];
  if (close) branches.push(branch(next, undefined, otherwise ?? null, close.offset));
  return {
    kind: 'If',
    start: keyword.offset,
    end: endOf(last),
    branches,
    ...(last.text === '' && { implicitEnd: true }),
  };
}

/** `keyword test separator block close`, as a loop or as a branch that has its own closer. */
type Guarded = [Token, N.Expression, Token, Block, Token];

export const loop = ([keyword, test, , block, close]: Guarded): N.While => ({
  kind: 'While',
  start: keyword.offset,
  end: endOf(close),
  test,
  body: statements([block]),
});

export const nextBranch = ([rest, keyword, test, , block, close]: [
  List<N.Branch>,
  ...Guarded,
]): List<N.Branch> => ({ rest, item: branch(keyword, test, block, endOf(close)) });

export const firstBranch = (parts: Guarded): List<N.Branch> => nextBranch([null, ...parts]);

export const elseBranch = ([keyword, , block, close]: [Token, Token, Block, Token]): N.Branch =>
  branch(keyword, undefined, block, endOf(close));

export function chain([branches, last]: [List<N.Branch>, N.Branch?]): Chain {
  return { kind: 'Chain', branches: last ? { rest: branches, item: last } : branches };
}
