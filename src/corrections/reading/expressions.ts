// The tolerant grammar's actions for expressions.

import {
  announcesSum,
  bareAlternatives,
  introducesTerms,
  isUnclearChain,
} from '../../analysis/odd-shapes.js';
import { plain } from '../../diagnostics/suggest.js';
import * as build from '../../model/build.js';
import type * as N from '../../model/nodes.js';
import {
  hasEffects,
  holdsText,
  isComparison,
  isCondition,
  isOperation,
  isOrdering,
  keyOf,
  mixesAndOr,
  numberOf,
} from '../../model/queries.js';
import { spanOf, type Span } from '../../model/span.js';
import { foreignMeaning } from '../vocabulary.js';
import { action, type Note } from './action.js';
import type { Token } from './tokens.js';
import type { Word } from './words.js';

/** A call of this reads an answer. Its argument is the prompt, and its spelling the type that is asked for. */
export const READER = '@read';
/** A call of this appends its second argument to its first. */
export const APPENDER = '@append';

export const isReader = (node: N.Expression): node is N.Call =>
  node.kind === 'Call' && node.name === READER;

const over = ({ start }: Span, { end }: Span): Span => ({ start, end });

/** Stands for a node, where a habit is in no one word of it. */
export const wordAt = (node: N.Expression): Word => ({
  ...spanOf(node),
  kind: 'sign',
  text: '',
  space: '',
});

export function operation(sign: Token, left: N.Expression, right: N.Expression): N.Binary {
  return { ...build.binary(sign.operation!, left, right, over(left, right)), spelling: sign.text };
}

/** `x >= 5` and `x < 7`, between which `or` would always hold. */
export function areBounds(...tests: N.Expression[]): boolean {
  const [low, high] = [
    ['greater', 'atLeast'],
    ['less', 'atMost'],
  ].map((signs) =>
    tests.find((it): it is N.Binary => it.kind === 'Binary' && signs.includes(it.operator)),
  );
  return (
    low !== undefined &&
    high !== undefined &&
    keyOf(low.left) === keyOf(high.left) &&
    numberOf(low.right)! < numberOf(high.right)!
  );
}

/** A text, or values that are joined into one. */
export const isText = (node: N.Expression): boolean =>
  node.kind === 'Text' ||
  (node.kind === 'Binary' &&
    (node.operator === 'join' ||
      (node.operator === 'plus' && (isText(node.left) || isText(node.right)))));

/** In `"Total: " + a + b`, only the label or a number can tell that the two values are added. */
function afterText(node: N.Binary, sign: Token, note: Note): N.Binary {
  const { left, right } = node;
  if (left.kind !== 'Binary' || left.inner || !isText(left) || [left.right, right].some(isText))
    return node;
  const label = left.left.kind === 'Binary' ? left.left.right : left.left;
  if ((announcesSum(label) && !introducesTerms(label)) || right.kind === 'Number')
    return { ...left, end: right.end, right: operation(sign, left.right, right) };
  note('sumOrJoin', sign);
  return node;
}

/** `op == 1 or 2` is spelled out. Any other value may be a flag, or half of a comparison. */
function betweenTests(node: N.Binary, note: Note): N.Binary {
  const { operator, left, right } = node;
  const test = bareAlternatives(node)?.test;
  const isAlternative =
    test?.operator === (operator === 'or' ? 'equal' : 'unequal') &&
    !mixesAndOr(left, node) &&
    !isOperation(test.left, 'remainder') &&
    !hasEffects(test.left);
  if (isAlternative) return { ...node, right: { ...test, right } };
  const lone = [right, left].find(
    (it) => !isCondition(it) && !['Call', 'Boolean', 'Vector'].includes(it.kind),
  );
  if (lone) note('loneOperand', wordAt(lone));
  return node;
}

export const binary = action(([left, sign, right]: [N.Expression, Token, N.Expression], note) => {
  if (sign.habit === 'missingJoin' && isReader(left)) {
    note('prompt', { ...sign, ...spanOf(right) });
    return { ...left, args: [right] };
  }
  if (sign.habit === 'missingTimes' && isCondition(left) && isCondition(right)) {
    note(areBounds(left, right) ? 'twoBounds' : 'twoTests', sign);
    return build.binary('and', left, right, over(left, right));
  }
  if (
    sign.habit === 'missingTimes' &&
    !left.inner &&
    isOperation(left, 'divide', 'remainder', 'quotient')
  )
    note('unclearDivisor', sign);
  // `"%d" % n` is a format in Python.
  if (sign.operation === 'remainder' && left.kind === 'Text') return undefined;
  // At school, `4.a.c` is a product.
  if (sign.text === '.' && ![left, right].some(holdsText)) note('dotBetweenValues', sign);
  if (sign.text !== '') note('operator', sign);
  if (sign.operation !== 'join') note('operatorBetween', sign);
  const node = operation(sign, left, right);
  if (sign.operation === 'plus') return afterText(node, sign, note);
  return sign.type === 'and' || sign.type === 'or' ? betweenTests(node, note) : node;
});

export const comparison = action(
  ([left, sign, right]: [N.Expression, Token, N.Expression], note) => {
    note('operator', sign);
    note('operatorBetween', sign);
    if (left.kind !== 'Binary' || left.inner || !isComparison(left.operator))
      return operation(sign, left, right);
    if (!isOrdering(left.operator) || !isOrdering(sign.operation!) || hasEffects(left.right))
      return undefined;
    note('chain', sign);
    if (isUnclearChain(left, sign.operation!, right)) note('unclearChain', sign);
    const subject =
      left.right.kind === 'Number' && left.left.kind !== 'Number' ? left.left : left.right;
    return build.binary('and', left, operation(sign, subject, right), over(left, right));
  },
);

/** `x > 0 and < 5`. */
export const half = action(
  ([left, joint, sign, right]: [N.Expression, Token, Token, N.Expression], note) => {
    const test = left.kind === 'Binary' && !isComparison(left.operator) ? left.right : left;
    if (
      test.kind !== 'Binary' ||
      !isComparison(test.operator) ||
      test.left.kind === 'Number' ||
      hasEffects(test.left)
    )
      return undefined;
    note('operator', joint);
    note('halfComparison', sign);
    return operation(joint, left, operation(sign, test.left, right));
  },
);

export const not = action(([sign, operand]: [Token, N.Expression]) => ({
  ...build.unary('not', operand),
  ...over(sign, operand),
}));

export const signed = action(([sign, operand]: [Token, N.Expression], note) => {
  if (sign.kind !== 'sign' || sign.operation === 'plus') return undefined;
  note('operatorBetween', sign);
  return { ...build.unary('negate', operand), ...over(sign, operand) };
});

export const cast = action(([, type, , operand]: [Token, Token, Token, N.Expression], note) => {
  note('conversion', type);
  return operand;
});

export const leader = action(([sign]: [Token]) => (sign.mayLead ? sign : undefined));

function led(sign: Token, left: N.Expression, right: N.Expression, note: Note): N.Binary {
  note('operatorFirst', sign);
  if (sign.kind === 'sign') note('operatorBetween', sign);
  return { ...operation(sign, left, right), start: sign.start, inner: over(sign, right) };
}

export const prefixed = action(([sign, left, right]: [Token, N.Expression, N.Expression], note) =>
  led(sign, left, right, note),
);

export const prefixedWithComma = action(
  ([sign, left, comma, right]: [Token, N.Expression, Token, N.Expression], note) => {
    note('brackets', comma);
    return led(sign, left, right, note);
  },
);

/** `add a b c`, where the grouping makes no difference. */
export const prefixedWithSpare = action(
  ([sign, a, b, c]: [Token, N.Expression, N.Expression, N.Expression], note) => {
    if (!['plus', 'multiply', 'and', 'or'].includes(sign.operation!)) return undefined;
    note('spareOperand', sign);
    return led(sign, led(sign, a, b, note), c, note);
  },
);

export const prefixedCall = action(
  ([sign, open, left, , right]: [Token, Token, N.Expression, Token, N.Expression], note) => {
    note('brackets', open);
    return led(sign, left, right, note);
  },
);

export const prefixedGroup = action(
  ([sign, open, left, right]: [Token, Token, N.Expression, N.Expression], note) => {
    note('brackets', open);
    return led(sign, left, right, note);
  },
);

export const number = action(([word]: [Token]) => ({
  ...build.number(Number(word.value), word),
  spelling: word.value,
  float: word.value.includes('.'),
}));

export const percentage = action(([word, sign]: [Token, Token], note) => {
  note('percentage', sign);
  const amount = { ...build.number(Number(word.value), word), spelling: word.value, float: true };
  return build.binary('divide', amount, 100);
});

export const textOf = (word: Token): N.TextLiteral => ({
  ...build.text(word.value, word),
  char: /^'.*'$/.test(word.text) && [...word.value].length === 1,
});

export const text = action(([word]: [Token]) => textOf(word));

export const constant = action(([word]: [Token]) =>
  word.value === 'null' ? build.nothing(word) : build.boolean(word.value === 'true', word),
);

export const variableOf = (word: Token): N.Variable => ({
  ...build.variable(word.value, word),
  spelling: word.isVariable ? 'known' : undefined,
});

export const name = action(([word]: [Token]) => variableOf(word));

export const value = action(([word]: [Token], note) => {
  const meaning = word.isVariable && word.text !== 'ask' ? undefined : foreignMeaning(word.value);
  if (meaning === 'lineBreak') return build.text('\n', word);
  if (meaning !== 'read') return variableOf(word);
  note('reader', word);
  return build.call(READER, [], word);
});

export const typedName = action(([type, word]: [Token, Token], note) => {
  note('typeInValue', type);
  return variableOf(word);
});

export const index = action(
  ([array, , position, close]: [N.Expression, Token, N.Expression, Token]) =>
    array.kind === 'Variable' || array.kind === 'Index' || array.kind === 'Call'
      ? build.index(array, position, over(array, close))
      : undefined,
);

export const whole = action(([array, open]: [N.Expression, Token], note) => {
  note('emptyBrackets', open);
  note('wholeOrElement', open);
  return array.kind === 'Variable' ? array : undefined;
});

export const group = action(([open, inner, close]: [Token, N.Expression, Token], note) => {
  note('brackets', open);
  return { ...inner, inner: spanOf(inner), ...over(open, close) };
});

export const vector = action(
  ([open, elements, close]: [Token, N.Expression[], Token], note): N.Vector => {
    note('list', open);
    return { kind: 'Vector', ...over(open, close), elements, spelling: '[' };
  },
);

export const anotherItem = action(([items, , item]: [N.Expression[], Token, N.Expression]) => [
  ...items,
  item,
]);

/** A function that other languages come with, as what it does. */
function library(word: Token, args: N.Expression[], note: Note): N.Expression | undefined {
  const meaning = foreignMeaning(word.text);
  const [a, b] = args;
  const raised = (exponent: N.Expression | number) => {
    note('library', word);
    return build.binary('power', a!, exponent, word);
  };
  if (meaning === 'read' && !b) {
    note('reader', word);
    if (a) note('prompt', { ...word, ...spanOf(a) });
    return {
      ...build.call(READER, args, word),
      spelling: /int$/i.test(word.text)
        ? 'int'
        : /double$|float$/i.test(word.text)
          ? 'float'
          : undefined,
    };
  }
  if (!a || args.length > (meaning === 'power' ? 2 : 1)) return undefined;
  if (meaning === 'toWhole' || meaning === 'toNumber') {
    if (isReader(a)) return { ...a, spelling: meaning === 'toWhole' ? 'int' : 'float' };
    note('conversion', word);
    return a;
  }
  if (meaning === 'toText')
    return isReader(a)
      ? { ...a, spelling: 'string' }
      : build.binary('join', build.text('', word), a, word);
  if (meaning === 'length') {
    note('length', word);
    return build.unary('length', a);
  }
  if (meaning === 'squareRoot') return raised({ ...build.number(0.5, word), float: true });
  return meaning === 'square' ? raised(2) : meaning === 'power' && b ? raised(b) : undefined;
}

export const call = action(([word, , args, close]: [Token, Token, N.Expression[], Token], note) => {
  const known = word.isFunction || word.isVariable ? undefined : library(word, args, note);
  return (
    known ?? {
      ...build.call(word.value, args, over(word, close)),
      spelling: word.isFunction ? 'function' : word.isVariable ? 'known' : undefined,
    }
  );
});

export const member = action(
  (
    [owner, dot, word, , args = []]: [N.Expression, Token, Token, Token?, N.Expression[]?],
    note,
  ) => {
    const written = { ...word, start: dot.start, text: `.${word.text}` };
    const meaning = foreignMeaning(word.text);
    const argument = args.length === 1 ? args[0] : undefined;
    if (meaning === 'length' && args.length === 0) {
      note('length', written);
      return build.unary('length', owner);
    }
    if (plain(word.text) === 'equals' && argument) {
      note('equals', written);
      return { ...build.binary('equal', owner, argument), inner: spanOf(owner) };
    }
    if (meaning === 'append' && argument) {
      note('append', written);
      return build.call(APPENDER, [owner, argument], owner);
    }
    const isLibrary =
      meaning === 'read' ||
      (owner.kind === 'Variable' && /^_?mat(?:h|ematica)?$/i.test(owner.name));
    const known = isLibrary ? library(word, args, note) : undefined;
    if (!known) note('method', written);
    return known ?? owner;
  },
);

/** In `[a] E [b]` the square brackets only group. */
export function asTest(node: N.Expression): N.Expression {
  if (node.kind === 'Vector' && node.elements.length === 1) return asTest(node.elements[0]!);
  if (node.kind === 'Unary' && node.operator === 'not')
    return { ...node, operand: asTest(node.operand) };
  return node.kind === 'Binary' && isOperation(node, 'and', 'or')
    ? { ...node, left: asTest(node.left), right: asTest(node.right) }
    : node;
}
