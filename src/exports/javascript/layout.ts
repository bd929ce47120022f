import type { Doc } from 'prettier';
import { builders, printer, utils } from 'prettier/doc';

// A small tree of JavaScript, printed with the parentheses and line breaks that Prettier gives it.

const { conditionalGroup, fill, group, ifBreak, indent, indentIfBreak, join, line, softline } =
  builders;

export type Js =
  | { is: 'name' | 'number' | 'string' | 'template' | 'word'; text: string }
  | { is: 'unary'; sign: string; operand: Js }
  | { is: 'binary'; sign: string; left: Js; right: Js }
  | { is: 'choice'; test: Js; yes: Js; no: Js }
  | { is: 'call'; callee: Js; args: Js[] }
  | { is: 'member'; object: Js; property: Js | string }
  | { is: 'array'; items: Js[] };

type Binary = Js & { is: 'binary' };

export const name = (text: string): Js => ({ is: 'name', text });
export const unary = (sign: string, operand: Js): Js => ({ is: 'unary', sign, operand });
export const binary = (left: Js, sign: string, right: Js): Js => ({
  is: 'binary',
  sign,
  left,
  right,
});
export const call = (callee: Js | string, ...args: Js[]): Js => ({
  is: 'call',
  callee: typeof callee === 'string' ? name(callee) : callee,
  args,
});
export const member = (object: Js, property: Js | string): Js => ({
  is: 'member',
  object,
  property,
});

const WIDTH = 80;
const LEVELS = [
  ['||'],
  ['&&'],
  ['===', '!=='],
  ['<', '<=', '>', '>='],
  ['+', '-'],
  ['*', '/', '%'],
  ['**'],
];

const levelOf = (sign: string): number => LEVELS.findIndex((signs) => signs.includes(sign));
const isLogical = (node: Js | undefined): boolean =>
  node?.is === 'binary' && levelOf(node.sign) < 2;

function flattens({ sign }: Binary, left: Js): left is Binary {
  if (left.is !== 'binary' || levelOf(left.sign) !== levelOf(sign)) return false;
  if (levelOf(sign) === levelOf('*')) return sign === left.sign && sign !== '%';
  return sign !== '**' && levelOf(sign) !== levelOf('===');
}

function needsParentheses(node: Js, parent: Binary, isRight: boolean): boolean {
  if (node.is === 'unary') return parent.sign === '**' && !isRight;
  if (node.is !== 'binary') return node.is === 'choice';
  const [inner, outer] = [levelOf(node.sign), levelOf(parent.sign)];
  if (inner === outer) return isRight || !flattens(parent, node);
  return (
    inner < outer ||
    (node.sign === '%' && outer === levelOf('+')) ||
    (node.sign === '&&' && parent.sign === '||')
  );
}

/** `isHeader`: it stands in the parentheses of an `if` or a `while`. */
function operandsOf(node: Binary, parent?: Js, isHeader = false): Doc[] {
  const operand = (it: Js, isRight: boolean): Doc =>
    needsParentheses(it, node, isRight) ? ['(', print(it, node), ')'] : print(it, node);
  const left = flattens(node, node.left)
    ? operandsOf(node.left, node, isHeader)
    : [group(operand(node.left, false))];
  const hugs = isLogical(node) && node.right.is === 'array' && node.right.items.length > 0;
  const right = [node.sign, hugs ? ' ' : line, operand(node.right, true)];
  const isAlike = (it: Js | undefined) => it?.is === 'binary' && isLogical(it) === isLogical(node);
  const standsAlone =
    !(isHeader && isLogical(node)) && ![parent, node.left, node.right].some(isAlike);
  left.push(' ', standsAlone ? group(right) : right);
  return left;
}

const softlyIndented = (doc: Doc): Doc => [indent([softline, doc]), softline];

/** After a sign, or before a dot or a bracket. */
function tight(node: Js, parent: Js): Doc {
  if (node.is === 'binary') return ['(', group(softlyIndented(operandsOf(node))), ')'];
  const isBare =
    node.is !== 'choice' &&
    (parent.is === 'unary' || (node.is !== 'unary' && node.is !== 'number'));
  return isBare ? print(node, parent) : ['(', print(node), ')'];
}

const isNumeric = (node: Js): boolean =>
  node.is === 'number' ||
  (node.is === 'unary' && node.sign === '-' && node.operand.is === 'number');
const isNumberList = (node: Js): boolean =>
  node.is === 'array' && node.items.length > 1 && node.items.every(isNumeric);

function array(items: Js[], shouldBreak = false): Doc {
  if (items.length === 0) return '[]';
  const id = Symbol('array');
  const comma = ifBreak(',', '', { groupId: id });
  const docs = items.map((item) => group(print(item)));
  const content = isNumberList({ is: 'array', items })
    ? fill(
        docs.flatMap((doc, at): Doc[] =>
          at < docs.length - 1 ? [[doc, ','], line] : [[doc, comma]],
        ),
      )
    : [join([',', line], docs), comma];
  const isTable =
    items.length > 1 && items.every((item) => item.is === 'array' && item.items.length > 1);
  return group(['[', softlyIndented(content), ']'], { id, shouldBreak: shouldBreak || isTable });
}

export const parenthesizedList = (docs: Doc[], shouldBreak = false): Doc =>
  docs.length === 0
    ? '()'
    : group(['(', softlyIndented([join([',', line], docs), ifBreak(',')]), ')'], { shouldBreak });

function argumentsOf(node: Js & { is: 'call' }): Doc {
  const { args } = node;
  const docs = args.map((arg) => print(arg, node));
  const last = args.at(-1);
  const hugsLast =
    last?.is === 'array' &&
    last.items.length > 0 &&
    args.at(-2)?.is !== 'array' &&
    !(args.length > 1 && isNumberList(last));
  if (!hugsLast) return parenthesizedList(docs);
  const head = docs.slice(0, -1);
  if (head.some(utils.willBreak)) return parenthesizedList(docs, true);
  const hugged = (doc: Doc) => ['(', join(', ', [...head, doc]), ')'];
  return [
    utils.willBreak(docs) ? builders.breakParent : '',
    conditionalGroup([
      hugged(docs.at(-1)!),
      hugged(array(last.items, true)),
      parenthesizedList(docs, true),
    ]),
  ];
}

function lookup(node: Js & { is: 'member' }, parent?: Js): Doc {
  const { object, property } = node;
  if (typeof property !== 'string')
    return property.is === 'number'
      ? `[${property.text}]`
      : group(['[', softlyIndented(print(property)), ']']);
  const staysInline =
    parent?.is === 'call' && parent.callee === node
      ? true
      : object.is === 'name' && parent?.is !== 'member';
  return staysInline ? `.${property}` : group(indent([softline, `.${property}`]));
}

export function print(node: Js, parent?: Js): Doc {
  switch (node.is) {
    case 'unary':
      return [
        node.sign,
        node.operand.is === 'unary' && node.sign === '-'
          ? ['(', print(node.operand), ')']
          : tight(node.operand, node),
      ];
    case 'binary': {
      const [first, ...rest] = operandsOf(node, parent);
      const isCoerced =
        parent?.is === 'call' && parent.callee.is === 'name' && parent.callee.text === 'Boolean';
      return group(isCoerced ? [first!, rest] : [first!, indent(rest)]);
    }
    case 'choice': {
      const test =
        node.test.is === 'binary' && parent?.is !== 'call'
          ? unindented(node.test)
          : print(node.test);
      return group([test, indent([line, '? ', print(node.yes), line, ': ', print(node.no)])]);
    }
    case 'call':
      return [tight(node.callee, node), argumentsOf(node)];
    case 'member':
      return [tight(node.object, node), lookup(node, parent)];
    case 'array':
      return array(node.items);
    default:
      return node.text;
  }
}

export const unindented = (node: Js): Doc =>
  node.is === 'binary' ? group(operandsOf(node)) : print(node);

export const alwaysBreaks = (node: Js): boolean => utils.willBreak(print(node));

export const flat = (node: Js): string =>
  printer.printDocToString(utils.removeLines(print(node)), {
    printWidth: Infinity,
    tabWidth: 2,
    useTabs: false,
  }).formatted;

/** The parentheses of an `if` or a `while`. */
export function header(test: Js): Doc {
  if (test.is === 'unary' && test.sign === '!' && isLogical(test.operand))
    return ['(', print(test), ')'];
  return [
    '(',
    group(softlyIndented(test.is === 'binary' ? operandsOf(test, undefined, true) : print(test))),
    ')',
  ];
}

export const returned = (value: Js): Doc =>
  value.is === 'binary'
    ? group([ifBreak('('), softlyIndented(unindented(value)), ifBreak(')')])
    : print(value);

function isShort(node: Js): boolean {
  if (node.is === 'unary') return isShort(node.operand);
  return (
    node.is === 'number' ||
    node.is === 'word' ||
    ('text' in node &&
      !node.text.includes('${') &&
      node.text.length <= WIDTH / 4 + (node.is === 'template' ? 2 : 0))
  );
}

/** Lookups and calls with at most one short argument, which have no good place to break. */
function isPoorlyBreakable(node: Js): boolean {
  if (node.is === 'member') return node.object.is === 'name' || isPoorlyBreakable(node.object);
  if (node.is !== 'call' || node.args.length > 1 || !node.args.every(isShort)) return false;
  return node.callee.is === 'name'
    ? !node.callee.text.startsWith('new ')
    : isPoorlyBreakable(node.callee);
}

export function assignment(target: Doc, sign: string, value: Js): Doc {
  const left = [group(target), ` ${sign}`];
  let core = value;
  while (core.is === 'unary') core = core.operand;
  const isOperation =
    value.is === 'binary' || (value.is === 'choice' && value.test.is === 'binary');
  if (isOperation || core.is === 'string' || isPoorlyBreakable(core))
    return group([left, group(indent([line, unindented(value)]))]);
  const canBreakLeft = utils.canBreak(target);
  if (
    !canBreakLeft &&
    (value.is === 'template' ||
      value.is === 'number' ||
      (value.is === 'word' && value.text !== 'null'))
  )
    return [left, ' ', print(value)];
  const groupId = Symbol('assignment');
  return group([
    left,
    group(indent(line), { id: groupId }),
    indentIfBreak(print(value), { groupId }),
  ]);
}
