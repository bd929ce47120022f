// The tolerant grammar's actions for statements and the first lines of blocks.

import { plain } from '../../diagnostics/suggest.js';
import * as build from '../../model/build.js';
import type * as N from '../../model/nodes.js';
import {
  isComparison,
  isCondition,
  isOperation,
  isVariable,
  mentions,
  numberOf,
} from '../../model/queries.js';
import { bottomUp } from '../../model/rewrite.js';
import { NOWHERE, spanOf } from '../../model/span.js';
import { operandsOf } from '../../model/walk.js';
import { TYPES } from '../vocabulary.js';
import { action, type Note } from './action.js';
import {
  APPENDER,
  areBounds,
  asTest,
  operation,
  textOf,
  variableOf,
  wordAt,
} from './expressions.js';
import type { Counting, Declaration, Declared, Form, Reads, Signature } from './form.js';
import type { Token } from './tokens.js';

type Target = N.Variable | N.Index;

const typeOf = ({ text }: Token): N.TypeName | undefined => TYPES.get(plain(text));

export const printNothing = action(() => build.print([], 'line', NOWHERE));
export const print = action(([parts]: [N.Expression[]], note) => {
  const [only, second] = parts;
  if (only?.kind === 'Variable' && !second) note('loneWord', { ...wordAt(only), text: only.name });
  return build.print(parts, 'line', NOWHERE);
});
export const printAfter = action(([, parts]: [Token, N.Expression[]]) =>
  build.print(parts, 'line', NOWHERE),
);

export const separated = action(
  ([parts, sign, part]: [N.Expression[], Token, N.Expression], note) => {
    note('separator', sign);
    return [...parts, part];
  },
);

type ReadItem = Partial<Pick<Reads, 'type' | 'prompt'>> & { target?: Target };

export const readInto = action((parts: [Target] | [Token, Target]): ReadItem =>
  parts.length === 1 ? { target: parts[0] } : { target: parts[1], type: typeOf(parts[0]) },
);

export const prompt = action(([word]: [Token], note): ReadItem => {
  if (/^(?:\s*%\w+)+\s*$/.test(word.value)) return {};
  note('prompt', word);
  return { prompt: textOf(word) };
});

export const promptFor = action(([name, , word]: [Token, Token, Token], note): ReadItem => {
  note('prompt', word);
  return { target: variableOf(name), prompt: textOf(word) };
});

export const input = action(([, items]: [Token, ReadItem[]], note): Reads | undefined => {
  const targets = items.flatMap(({ target }) => target ?? []);
  const prompts = items.flatMap((it) => it.prompt ?? []);
  if (targets[1]) note('severalReads', wordAt(targets[1]));
  // Names with only a space between them may be a sentence.
  for (const [at, target] of targets.entries())
    if (
      target.kind === 'Variable' &&
      (targets[at + 1]?.start === target.end + 1 || targets[at - 1]?.end === target.start - 1)
    )
      note('wordInRead', { ...wordAt(target), kind: 'name', text: target.name });
  return prompts.length > 1
    ? undefined
    : { kind: 'Reads', targets, prompt: prompts[0], type: items.find((it) => it.type)?.type };
});

/** `>> n + " years"` is a print with the wrong sign, or a read with a prompt. */
export const readOfText = action(([, value]: [Token, N.Expression], note) => {
  const mayAsk =
    value.kind === 'Binary' &&
    value.left.kind === 'Text' &&
    /[:?] *$/.test(value.left.value) &&
    value.right.kind === 'Variable';
  note(mayAsk ? 'promptOrPrint' : 'readOfText', wordAt(value));
  return isOperation(value, 'plus', 'join') ? build.print([value], 'line', NOWHERE) : undefined;
});

export const giveBack = action(([, value]: [Token, N.Expression?]) =>
  build.giveBack(value, NOWHERE),
);
export const leave = action((): N.Break => ({ kind: 'Break', ...NOWHERE }));

export const test = action(([, value]: [Token, N.Expression], note): Form => {
  if (value.kind === 'Number') note('loneNumber', wordAt(value));
  return { kind: 'Test', test: asTest(value) };
});

function both(
  left: N.Expression,
  right: N.Expression,
  between: Token,
  note: Note,
): Form | undefined {
  note(areBounds(left, right) ? 'twoBounds' : 'twoTests', between);
  return isCondition(left) && isCondition(right)
    ? { kind: 'Test', test: build.binary('and', left, right) }
    : undefined;
}

export const twoTests = action(
  ([, left, comma, right]: [Token, N.Expression, Token, N.Expression], note) =>
    both(left, right, comma, note),
);

export const twoLedTests = action(
  ([start, left, right]: [Token, N.Expression, N.Expression], note) =>
    both(left, right, { ...start, ...right.inner }, note),
);

interface Typed {
  type?: N.TypeName;
  isArray?: boolean;
}

export const type = action(([word]: [Token], note): Typed => {
  note('declaredType', word);
  return { type: typeOf(word) };
});

export const arrayType = action((words: Token[], note): Typed => {
  note('array', words[0]!);
  return { type: words.map(typeOf).find(Boolean), isArray: true };
});

export const declarator = action(
  ([name, open, size]: [Token, Token?, (N.Expression | Token)?], note): Declared => {
    if (open) note('array', open);
    return {
      target: variableOf(name),
      isArray: open !== undefined,
      size: size && !('space' in size) ? size : undefined,
    };
  },
);

/** `a = b = 0` gives both a value elsewhere; here the second `=` could only compare. */
const isChained = (value: N.Expression): boolean =>
  value.kind === 'Binary' && value.spelling === '=' && !value.inner;

function withValue(declared: Declared, value: N.Expression, note: Note): Declared | undefined {
  note('valued', wordAt(value));
  if (isChained(value)) return undefined;
  return value.kind === 'Vector'
    ? { ...declared, isArray: true, elements: value.elements }
    : { ...declared, value };
}

export const valued = action(([declared, sign, value]: [Declared, Token, N.Expression], note) => {
  if (sign.text !== '=') note('assignSign', sign);
  return withValue(declared, value, note);
});

export const valuedWithoutSign = action(([declared, value]: [Declared, N.Expression], note) => {
  note('noAssignSign', wordAt(value));
  if (value.kind === 'Number')
    note('numberedName', { ...wordAt(value), text: `${declared.target.name} ${value.spelling}` });
  const isAnotherName = value.kind === 'Variable' && !value.spelling;
  return isAnotherName || value.kind === 'Vector' || value.kind === 'Index'
    ? undefined
    : withValue(declared, value, note);
});

export const valuedInParentheses = action(
  ([name, open, value]: [Token, Token, N.Expression], note) => {
    note('noAssignSign', open);
    return withValue({ target: variableOf(name) }, value, note);
  },
);

export const sizedByNew = action(
  (
    [declared, , word, , , size]: [Declared, Token, Token, Token, Token, N.Expression],
    note,
  ): Declared => {
    note('array', word);
    return { ...declared, isArray: true, size };
  },
);

export const anotherDeclared = action(
  ([all, comma, another]: [Declared[], Token, Declared], note) => {
    note('severalDeclared', comma);
    return [...all, another];
  },
);

export const spaceDeclared = action(([all, name]: [Declared[], Token], note) => {
  note('severalDeclared', name);
  // These join the words of one name, or give a value.
  const isNoName = /^_?(?:d[aeo]s?|of|igual|recebe|vale)$/.test(name.text);
  return isNoName || name.isKnown || all.some(({ value }) => value)
    ? undefined
    : [...all, { target: variableOf(name) }];
});

const declaration = ({ type, isArray }: Typed, declarators: Declared[]): Declaration => ({
  kind: 'Declaration',
  type,
  declarators: declarators.map((it) => ({ ...it, isArray: isArray ?? it.isArray })),
});

export const declare = action(([declarators]: [Declared[]]) => declaration({}, declarators));
export const declareAs = action(([typed, declarators]: [Typed, Declared[]]) =>
  declaration(typed, declarators),
);

export const declareTypeLast = action(([declarators, , word]: [Declared[], Token, Token], note) => {
  note('typeLast', word);
  return declaration({ type: typeOf(word) }, declarators);
});

export const declareAnnotated = action(
  ([name, , word, , value]: [Token, Token, Token, Token, N.Expression], note) => {
    note('typeLast', word);
    return declaration({ type: typeOf(word) }, [{ target: variableOf(name), value }]);
  },
);

function assignment(target: N.Expression, value: N.Expression): N.Assign | N.Store | undefined {
  if (isChained(value)) return undefined;
  if (target.kind === 'Variable') return build.assign(target, value);
  return target.kind === 'Index'
    ? build.store(target.array, target.index, value, target)
    : undefined;
}

export const assign = action(([target, sign, value]: [Target, Token, N.Expression], note) => {
  note('assignSign', sign);
  return assignment(target, value);
});

export const compound = action(([target, sign, value]: [Target, Token, N.Expression], note) => {
  note('compound', sign);
  return assignment(target, { ...operation(sign, target, value), spelling: undefined });
});

function stepped(target: Target, sign: Token, note: Note): N.Assign | N.Store | undefined {
  note('compound', sign);
  const node = assignment(target, build.binary(sign.operation!, target, 1));
  return node?.kind === 'Assign' ? { ...node, spelling: 'step' } : node;
}

export const step = action(([target, sign]: [Target, Token], note) => stepped(target, sign, note));
export const stepBefore = action(([sign, target]: [Token, Target], note) =>
  stepped(target, sign, note),
);

export const assignInParentheses = action(([name, , value]: [Token, Token, N.Expression]) =>
  build.assign(variableOf(name), value),
);

export const storeInParentheses = action(
  ([array, , position, , , value]: [Target, Token, N.Expression, Token, Token, N.Expression]) =>
    build.store(array, position, value),
);

// A sign after the variable belongs to an operation on it, which `atr x + 1` leaves unclear.
export const commanded = action(([target, value]: [Target, N.Expression]) =>
  value.kind === 'Unary' && value.operator === 'negate' && value.start + 1 < value.operand.start
    ? undefined
    : assignment(target, value),
);

export const commandedWithComma = action(
  ([target, comma, value]: [Target, Token, N.Expression], note) => {
    note('brackets', comma);
    return assignment(target, value);
  },
);

export const commandedAlone = action(([value]: [N.Expression], note) => {
  note('noTarget', { kind: 'sign', text: '', space: '', ...value.inner! });
  return build.evaluate(value);
});

export const commandedReversed = action(([value, name]: [Token, Token], note) => {
  note('reversed', value);
  return build.assign(variableOf(name), {
    ...build.number(Number(value.value)),
    spelling: value.value,
  });
});

/** A line that is only a value. */
export const bare = action(([value]: [N.Expression], note): Form | undefined => {
  if (value.kind === 'Call') {
    const [first, second] = value.args;
    if (value.name === APPENDER)
      return { ...build.store(first!, build.unary('length', first!), second!), appends: true };
    if (value.spelling !== 'known') return build.evaluate(value);
    note('noAssignSign', { ...wordAt(value), text: '(' });
    const list: N.Vector = {
      kind: 'Vector',
      ...spanOf(value),
      elements: value.args,
      spelling: '(',
    };
    return build.assign(build.variable(value.name, value), first && !second ? first : list);
  }
  if (value.kind === 'Variable') {
    note('bareCall', { ...wordAt(value), text: value.name });
    return build.evaluate(build.call(value.name, [], value));
  }
  let start: N.Expression = value;
  while (start.kind === 'Binary') start = start.left;
  if (start.kind === 'Text' && !isCondition(value)) {
    note('textAlone', wordAt(start));
    return build.print([value], 'line', NOWHERE);
  }
  if (value.kind !== 'Binary') return undefined;
  // `mean(a + b) / 2`, where the parentheses were to hold all of the value.
  if (
    start.kind === 'Call' &&
    start.spelling !== 'function' &&
    start.args.length === 1 &&
    !isCondition(value)
  ) {
    const call = start;
    note('noAssignSign', wordAt(value));
    return build.assign(
      build.variable(call.name, call),
      bottomUp((node) => (node === call ? call.args[0]! : node))(value),
    );
  }
  if (value.spelling === '=' && value.left.kind !== 'Variable' && value.left.kind !== 'Index') {
    note('reversed', wordAt(value.left));
    return assignment(value.right, value.left);
  }
  const isUpdate =
    value.left.kind === 'Variable' &&
    value.left.spelling === 'known' &&
    !isCondition(value) &&
    value.spelling !== '';
  note('unusedValue', wordAt(value));
  if (!isUpdate) return undefined;
  const name = { ...wordAt(value), text: (value.left as N.Variable).name };
  note('updateOrResult', name);
  return assignment(value.left, value);
});

/** `x 5`, or `f 1, 2`. */
export const withoutSign = action(
  ([name, args]: [Token, N.Expression[]], note): Form | undefined => {
    const [first, second] = args;
    if (name.isFunction) {
      note('bareCall', name);
      return build.evaluate({ ...build.call(name.value, args, name), spelling: 'function' });
    }
    note('noAssignSign', name);
    const isValue = name.isVariable
      ? first!.kind !== 'Unary' && first!.kind !== 'Vector'
      : first!.kind === 'Number';
    // In `valor total(1)`, neither variable is a function.
    const callsVariable = first!.kind === 'Call' && first!.spelling === 'known';
    return isValue && !callsVariable && !second ? assignment(variableOf(name), first!) : undefined;
  },
);

type Start = Pick<Counting, 'counter' | 'from' | 'declared'>;

export const start = action(([name, , from]: [Token, Token?, N.Expression?]): Start => ({
  counter: variableOf(name),
  from,
}));

export const typedStart = action(
  ([word, name, , from]: [Token, Token, Token, N.Expression]): Start => ({
    counter: variableOf(name),
    from,
    declared: typeOf(word) ?? 'int',
  }),
);

const isTestOf = (test: N.Expression): boolean => isCondition(test) && test.spelling !== '=';

function advance(counter: N.Variable, by: N.Expression): N.Assign {
  const isDown = by.kind === 'Unary' && by.operator === 'negate';
  const amount = isDown ? by.operand : by;
  const node = build.assign(counter, build.binary(isDown ? 'subtract' : 'plus', counter, amount));
  return amount.kind === 'Number' && amount.value === 1 ? { ...node, spelling: 'step' } : node;
}

/** The third part of a loop's header, where it is a value: how much to add, or the counter's next value. */
export const amount = action(([value]: [N.Expression]) =>
  isCondition(value) || value.kind === 'Call' ? undefined : { amount: value },
);

function counting(
  begin: Start,
  test: N.Expression,
  next: N.Assign | N.Store | { amount: N.Expression },
): Counting | undefined {
  const { counter } = begin;
  const step =
    'amount' in next
      ? mentions(next.amount, counter.name)
        ? build.assign(counter, next.amount)
        : advance(counter, next.amount)
      : next;
  if (step.kind !== 'Assign' || isVariable(step.value, counter.name)) return undefined;
  if (isTestOf(test)) return { kind: 'Counting', ...begin, test, step };
  // Going down, it is not known whether the bound is included.
  return isCondition(test) || isOperation(step.value, 'subtract')
    ? undefined
    : {
        kind: 'Counting',
        ...begin,
        test: build.binary('less', counter, test),
        step,
        isBounded: true,
      };
}

/** From 0 a bare bound is left out, as in BFS; from 1 it is as likely to be included. */
function noteBound({ from }: Start, sign: Token, note: Note): void {
  if (numberOf(from) !== 0) note('unclearBound', sign);
}

export const counted = action(
  (
    [begin, sign, test, , next]: [
      Start,
      Token,
      N.Expression,
      Token,
      N.Assign | { amount: N.Expression },
    ],
    note,
  ) => {
    const rises = 'amount' in next && (numberOf(next.amount) ?? 0) > 0;
    if (
      rises &&
      isOperation(test, 'greater', 'atLeast') &&
      isVariable(operandsOf(test)[0]!, begin.counter.name)
    )
      note('unclearDirection', sign);
    if (!isCondition(test)) noteBound(begin, sign, note);
    return counting(begin, test, next);
  },
);

export const countedStepFirst = action(
  ([begin, , next, , test]: [Start, Token, N.Assign, Token, N.Expression]) =>
    isTestOf(test) ? counting(begin, test, next) : undefined,
);

export const bounded = action(
  ([begin, sign, bound]: [Start, Token, N.Expression], note): Counting | undefined => {
    if (!isCondition(bound)) {
      noteBound(begin, sign, note);
      return counting(begin, bound, { amount: build.number(1) });
    }
    note('noStep', sign);
    return bound.kind === 'Binary' && isComparison(bound.operator)
      ? { kind: 'Counting', ...begin, test: bound }
      : undefined;
  },
);

/** Which way a counter goes is known only from a step that is written out. */
function stepping(
  begin: Start,
  bound: N.Expression,
  by: N.Expression,
  isInclusive: boolean,
): Counting | undefined {
  const isDown = by.kind === 'Unary' && by.operand.kind === 'Number';
  if (!isDown && !(by.kind === 'Number' && by.value > 0)) return undefined;
  const comparison = isDown
    ? isInclusive
      ? 'atLeast'
      : 'greater'
    : isInclusive
      ? 'atMost'
      : 'less';
  return counting(begin, build.binary(comparison, begin.counter, bound), { amount: by });
}

export const through = action(
  ([begin, sign, bound, , by]: [Start, Token, N.Expression, Token?, N.Expression?], note) => {
    const [from, to] = [numberOf(begin.from), numberOf(bound)];
    if (!by && to !== undefined && (from === undefined ? to <= 1 : to < from))
      note('unclearDirection', sign);
    return stepping(begin, bound, by ?? build.number(1), true);
  },
);

export const range = action(
  ([name, , callee, , args]: [Token, Token, Token, Token, N.Expression[]]) => {
    const [from, bound, by = build.number(1)] =
      args.length === 1 ? [build.number(0), ...args] : args;
    return callee.text === 'range'
      ? stepping({ counter: variableOf(name), from }, bound!, by, false)
      : undefined;
  },
);

const parameterOf = ({ target, isArray }: Declared, typed: Typed): N.Parameter => ({
  ...build.parameter(target, typed.type && { name: typed.type, array: typed.isArray ?? isArray }),
  brackets: !typed.type && isArray,
});

export const parameter = action(([declared]: [Declared], note) => {
  note('untypedParameter', wordAt(declared.target));
  return parameterOf(declared, {});
});
export const typedParameter = action(([typed, declared]: [Typed, Declared]) =>
  parameterOf(declared, typed),
);
export const parameterTypeLast = action(([declared, , word]: [Declared, Token, Token], note) => {
  note('typeLast', word);
  return parameterOf(declared, { type: typeOf(word) });
});
export const anotherParameter = action(([all, , another]: [N.Parameter[], Token, N.Parameter]) => [
  ...all,
  another,
]);

export const named = action(([name, , parameters]: [Token, Token, N.Parameter[]]): Signature => ({
  kind: 'Signature',
  name: name.value,
  parameters,
}));
export const namedAlone = action(([name]: [Token]): Signature => ({
  kind: 'Signature',
  name: name.value,
  parameters: [],
}));

export const signature = action(([header]: [Signature]) => header);
export const signatureAfterType = action(([word, header]: [Token, Signature], note): Signature => {
  note('declaredType', word);
  return { ...header, result: typeOf(word) ?? 'void' };
});
export const signatureBeforeType = action(
  ([header, , word]: [Signature, Token, Token], note): Signature => {
    note('typeLast', word);
    return { ...header, result: typeOf(word) ?? 'void' };
  },
);
