import type { Mismatch, StaticType } from '../../analysis/check-types.js';
import { decimalPoints, isChain } from '../../analysis/odd-shapes.js';
import { replace, Written } from '../../analysis/written.js';
import { quote, say } from '../../diagnostics/catalogue.js';
import type * as N from '../../model/nodes.js';
import type { Message } from '../../model/problem.js';
import {
  MIRRORED,
  codeOf,
  divides,
  holdsText,
  isComparison,
  isLiteral,
  isOperation,
  isOrdering,
  isShortCircuit,
  isVariable,
  mentions,
  numberOf,
} from '../../model/queries.js';
import { operandsOf, somePart } from '../../model/walk.js';
import type { Correction, Corrections } from '../correction.js';
import { foreignMeaning } from '../vocabulary.js';
import { valuelessCall } from './calls.js';
import { spelledOutAlternatives, unchained, widerNegation } from './conditions.js';
import { bracketedArithmetic, oneElement, unquotedNumber } from './operands.js';
import {
  asFloats,
  bindingBehind,
  isInside,
  retype,
  retypeResult,
  termsOf,
  withDecimalPoints,
} from './retyping.js';

const isScalar = (type: StaticType): type is N.TypeName =>
  type !== 'void' && type !== 'unknown' && !type.startsWith('array');

/** `2.000` among whole numbers may be two thousand. */
function* thousands(written: Written, node: N.Expression): Corrections {
  const digits = termsOf(node)
    .concat(operandsOf(node))
    .map((it) => written.textOf(it))
    .find((it) => /^[1-9]\d{0,2}\.\d{3}$/.test(it));
  if (digits) yield { reason: say('pointOrThousands', { digits: quote(digits.replace('.', '')) }) };
}

/** The same literal, written as one of another type. */
function* respelt(written: Written, node: N.Expression, wanted: StaticType): Corrections {
  const as = (text: string, reason: Message): Correction => ({
    reason,
    edits: [replace(node, text)],
  });
  const truths = say('whyTruthWords', {
    language: written.language.title,
    yes: '`true`',
    no: '`false`',
  });
  if (wanted === 'int' || wanted === 'float') yield* unquotedNumber(node);
  if (node.kind === 'Text') {
    const inside = written.textOf(node.inner ?? node).slice(1, -1);
    const meaning = foreignMeaning(node.value);
    if (wanted === 'char') yield as(`'${inside}'`, say('whyQuoteKinds'));
    if (wanted === 'string') yield as(`"${inside}"`, say('whyQuoteKinds'));
    if (wanted === 'bool' && (meaning === 'true' || meaning === 'false')) yield as(meaning, truths);
  } else if (node.kind === 'Number') {
    if (wanted === 'bool' && (node.value === 0 || node.value === 1))
      yield as(String(node.value === 1), truths);
    if (wanted === 'int' && Number.isInteger(node.value))
      yield as(String(node.value), say('whyNoPoint'));
    if (wanted === 'string') yield as(`"${node.spelling}"`, say('whyQuoteKinds'));
    if (wanted === 'char') yield as(`'${node.spelling}'`, say('whyQuoteKinds'));
  }
}

/** What a value is given to: the variable, array or parameter. */
function receiverOf(written: Written, node: N.Expression): N.Expression | undefined {
  const [parent, statement] = [written.parentOf(node), written.statementOf(node)];
  if (parent?.kind === 'Call')
    return written.names.functions.get(parent.name)?.parameters[parent.args.indexOf(node)]?.target;
  if (parent) return undefined;
  if (statement.kind === 'Assign') return statement.target;
  if (statement.kind === 'Store' && statement.value === node) return statement.array;
  if (statement.kind !== 'Declare') return undefined;
  return statement.declarators.find((it) => it.value === node || it.elements?.includes(node))
    ?.target;
}

/** Says who wants the type. */
function demandOf(written: Written, { node, wanted, found }: Mismatch): Message {
  const types = { wanted: quote(wanted!), found: quote(found!) };
  const [parent, statement] = [written.parentOf(node), written.statementOf(node)];
  const receiver = receiverOf(written, node);
  const name = receiver ? quote(written.textOf(receiver)) : '';
  if (receiver && parent?.kind === 'Call')
    return say('parameterTakes', { name, callee: quote(parent.name), ...types });
  if (receiver) return say('variableHolds', { name, ...types });
  if (!parent && statement.kind === 'Return')
    return say('functionReturns', { name: quote(written.ownerOf(node)!.name), ...types });
  if (wanted === 'bool') return say('conditionIsBool', types);
  return !parent && statement.kind === 'Range'
    ? say('forCountsInts', types)
    : say('indexIsInt', types);
}

/** `for (_i = 1, _i < 4)`: a test where the bound belongs. */
function* boundOfTest(written: Written, node: N.Expression): Corrections {
  const loop = written.statementOf(node);
  if (loop.kind !== 'Range' || node.kind !== 'Binary' || !isComparison(node.operator)) return;
  const isMirrored = isVariable(node.right, loop.counter?.name ?? '');
  const operator = isMirrored ? MIRRORED[node.operator] : node.operator;
  const bound = isMirrored ? node.left : node.right;
  if (
    !isVariable(isMirrored ? node.right : node.left, loop.counter?.name ?? '') ||
    !isOrdering(operator)
  )
    return yield { reason: say('whyForBound') };
  if (operator === 'greater' || operator === 'atLeast') {
    const code = quote(`while (${written.textOf(node)}) {`);
    return yield { reason: say('whyForCountsUp', { code }) };
  }
  const past = bound.kind === 'Number' ? String(bound.value + 1) : `${written.textOf(bound)} + 1`;
  const text = operator === 'atMost' ? past : written.textOf(bound);
  // A third part in C's manner, `_i + 1`, is the next value and not the step.
  const { step } = loop;
  const isNextValue = step?.kind === 'Binary' && isVariable(step.left, loop.counter?.name ?? '');
  if (isNextValue && step.operator !== 'plus') return yield { reason: say('whyForBound') };
  const steps = isNextValue ? [replace(step, written.textOf(step.right))] : [];
  yield { reason: say('whyForBound'), edits: [replace(node, text), ...steps] };
}

function* asCondition(written: Written, node: N.Expression, found: StaticType): Corrections {
  const parent = written.parentOf(node);
  const { equal, unequal } = written.phrases.signs;
  if (parent) {
    yield* spelledOutAlternatives(written, parent);
    yield* widerNegation(written, parent);
  }
  // `if (1)` and `if (2)` may be a menu's options. Only `while (1)` is meant to hold always.
  const isEndless = written.statementOf(node).kind === 'While' && numberOf(node) === 1;
  if (!parent && isLiteral(node) && !isEndless) return yield { reason: say('whyCompare') };
  yield* respelt(written, node, 'bool');
  const reason = say('whyCompare');
  // A typed `nao` is no empty text.
  if (found === 'string') return yield { reason };
  if (parent && isOperation(parent, 'not'))
    yield { reason, edits: [replace(parent, `${written.textOf(node)} ${equal} 0`)] };
  // `_a or _b == 5` likelier compares both with 5.
  const isHalfATest = parent && isShortCircuit(parent);
  // A remainder, or a quotient in its place, is as likely to be tested for being 0.
  if (!isHalfATest && !written.sourcesOf(node).some((it) => isOperation(it, 'remainder', 'divide')))
    yield { reason, edits: [replace(node, `${written.textOf(node)} ${unequal} 0`)] };
  yield { reason };
}

function* swappedArguments(written: Written, node: N.Expression): Corrections {
  const call = written.parentOf(node);
  if (call?.kind !== 'Call') return;
  const typeOf = (arg: N.Expression) => written.types.get(arg);
  // A swap must not change the order of two arguments of one type.
  const keepsOrder = (other: N.Expression) => {
    const [from, to] = [node, other].map((it) => call.args.indexOf(it)).sort((a, b) => a - b);
    return call.args
      .slice(from! + 1, to)
      .every((it) => typeOf(it) !== typeOf(node) && typeOf(it) !== typeOf(other));
  };
  for (const other of call.args.slice(0, 6))
    if (typeOf(other) !== typeOf(node) && keepsOrder(other))
      yield {
        reason: say('whyArgumentOrder'),
        edits: [replace(node, written.textOf(other)), replace(other, written.textOf(node))],
      };
}

const COUNT = /^_(?:qt|quant|num)|[aeo]s$/;

/** A copy that is all that a variable or a function gives, a count, a rounding, or a change of unit such as `_minutes / 60`. */
function takesWholePart(written: Written, value: N.Expression, receiver?: N.Expression): boolean {
  if (value.kind === 'Variable')
    return receiver?.kind === 'Variable'
      ? written.sourcesOf(receiver).filter((it) => !isLiteral(it) && !mentions(it, receiver.name))
          .length === 1
      : !receiver && codeOf(written.ownerOf(value)!.body).length === 1;
  if (receiver?.kind === 'Variable' && COUNT.test(receiver.name) && divides(value)) return true;
  if (value.kind !== 'Binary' || value.right.kind !== 'Number') return false;
  if (isOperation(value, 'add', 'plus')) return value.right.value === 0.5;
  const { left } = value;
  return (
    value.operator === 'divide' &&
    !value.right.float &&
    (left.kind === 'Variable' || isOperation(left, 'remainder') || takesWholePart(written, left))
  );
}

function* wrongType(written: Written, mismatch: Required<Mismatch>): Corrections {
  const { node, wanted, found } = mismatch;
  const receiver = receiverOf(written, node);
  const isReturned = !written.parentOf(node) && written.statementOf(node).kind === 'Return';
  if (wanted === 'bool' && !receiver && !isReturned)
    return yield* asCondition(written, node, found);
  if (wanted === 'int') yield* thousands(written, node);
  yield* boundOfTest(written, node);
  yield* swappedArguments(written, node);
  // The right types in another order need no other type.
  const call = written.parentOf(node);
  const parameters =
    call?.kind === 'Call' ? written.names.functions.get(call.name)?.parameters : undefined;
  if (call?.kind === 'Call' && parameters) {
    const kinds = (types: (string | undefined)[]) => types.sort().join();
    const areShuffled =
      kinds(call.args.map((it) => written.types.get(it))) ===
      kinds(parameters.map(({ declared }) => declared?.name));
    if (areShuffled) return yield { reason: say('whyArgumentOrder') };
  }
  // `int _preco = 10.00` and `string _idade = 15` have the wrong type, if they are then calculated with.
  const holder = node.kind === 'Number' && receiver ? bindingBehind(written, receiver) : undefined;
  const isCalculated =
    wanted === 'int'
      ? written.expressions.some((it) => isOperation(it, 'divide'))
      : holder?.reads.some((it) => isInside(written, it, 'plus', 'subtract', 'multiply', 'divide'));
  if (holder && isCalculated && !(wanted === 'int' && !Number.isInteger(numberOf(node))))
    return yield { reason: say('typeOrValue') };
  yield* respelt(written, node, wanted);
  if (found.startsWith('array') && isScalar(wanted)) yield* oneElement(written, node);
  if (node.kind === 'Index' && !isScalar(wanted))
    yield { reason: say('whyWholeArray'), edits: [replace(node, written.textOf(node.array))] };
  if (wanted === 'float' && found === 'int') {
    yield* asFloats(written, node);
    const edits = withDecimalPoints(written, node);
    if (edits.length > 0) yield { reason: say('whyPointMakesFloat'), edits };
  }
  // `int _whole = _x` may be meant to drop the fraction, and `int _n = _typed` to read a number from a text.
  const isGiven = (receiver !== undefined || isReturned) && !call;
  const mayCut = wanted === 'int' && found === 'float' && takesWholePart(written, node, receiver);
  const mayConvert =
    (found === 'string' || found === 'char') &&
    (wanted === 'int' || wanted === 'float') &&
    !holdsText(node);
  if (isGiven && mayCut) return yield { reason: say('keepsFraction') };
  if (isGiven && mayConvert) return yield { reason: say('noCoercion') };
  if (wanted === 'int' && found === 'float' && receiver) yield* asFloats(written, receiver);
  const [taker, giver] = [receiver, node].map((it) => it && bindingBehind(written, it));
  const reason = say('whyDeclareAs', { type: quote(found) });
  if (isScalar(found) && taker) yield { reason, edits: retype(written, [taker], found) };
  const owner = written.ownerOf(node)!;
  if (isScalar(found) && isReturned && !owner.main)
    yield { reason, edits: [retypeResult(written, owner, found)] };
  const element = wanted.replace('array ', '') as N.TypeName;
  if (giver && !(element === 'int' && giver.reads.some((it) => isInside(written, it, 'divide'))))
    yield {
      reason: say('whyDeclareAs', { type: quote(element) }),
      edits: retype(written, [giver], element),
    };
  if (wanted === 'string')
    yield {
      reason: say('whyJoinConverts'),
      edits: [replace(node, `"" ${written.phrases.signs.join} ${written.operand(node)}`)],
    };
  if (wanted === 'bool') yield* asCondition(written, node, found);
  yield { reason: say('noCoercion') };
}

function* wrongOperands(written: Written, node: N.Binary): Corrections {
  const { left, right } = node;
  const typeOf = (operand: N.Expression) => written.types.get(operand)!;
  const { signs } = written.phrases;
  if (isChain(node)) yield* unchained(written, node);
  if (node.operator === 'join') {
    const sign = { start: left.end, end: right.start };
    if (typeOf(left) === 'bool' && typeOf(right) === 'bool')
      yield { reason: say('whyAndNotJoin'), edits: [replace(sign, ` ${signs.and} `)] };
    const edits = [replace(left, `"" ${signs.join} ${written.textOf(left)}`)];
    return yield { reason: say('joinNeedsText'), edits };
  }
  yield* bracketedArithmetic(written, node);
  if ([left, right].some((it) => typeOf(it) === 'int')) yield* thousands(written, node);
  // `_age > "17"` would pass, but compare letters.
  // And the point of `_sum / 2.0` is there to keep the fraction.
  const fitting = (literal: N.Expression, other: N.Expression) =>
    literal.kind === 'Number' &&
    (typeOf(other) === 'string' ||
      (typeOf(other) === 'char' && isOrdering(node.operator)) ||
      isInside(written, literal, 'divide'))
      ? []
      : respelt(written, literal, typeOf(other));
  yield* fitting(right, left);
  yield* fitting(left, right);
  const whole = [left, right].find((operand) => typeOf(operand) === 'int');
  if (whole && [left, right].some((operand) => typeOf(operand) === 'float')) {
    const isCut = (part: N.Expression) =>
      written
        .sourcesOf(part)
        .some((it) => written.types.get(it) === 'float' && takesWholePart(written, it, part));
    if (somePart(whole, isCut)) return yield { reason: say('keepsFraction') };
    yield* asFloats(written, whole);
    const edits = withDecimalPoints(written, whole);
    if (edits.length > 0) yield { reason: say('whyPointMakesFloat'), edits };
  }
  for (const [own, other] of [
    [left, right],
    [right, left],
  ] as const) {
    const [binding, type] = [bindingBehind(written, own), typeOf(other)];
    if (binding && isScalar(type) && type !== typeOf(own))
      yield {
        reason: say('whyDeclareAs', { type: quote(type) }),
        edits: retype(written, [binding], type),
      };
  }
  const hasText = [left, right].some((operand) => typeOf(operand) === 'string');
  yield {
    reason: hasText && !isComparison(node.operator) ? say('whyTextsOnlyJoin') : say('noCoercion'),
  };
}

function* needlessResult(written: Written, node: N.Expression): Corrections {
  const [fn, statement] = [written.ownerOf(node)!, written.statementOf(node)];
  const type = written.types.get(node)!;
  const message = say('voidReturnsValue', { name: quote(fn.name) });
  if (isScalar(type) && !fn.main)
    yield {
      message,
      reason: say('whyResultType'),
      edits: [retypeResult(written, fn, type)],
    };
  if (fn.main && node.kind === 'Number')
    yield { message, edits: [written.replaceStatement(statement, written.phrases.giveBack!())] };
  yield { message, reason: say('whyResultType') };
}

function* notAnArray(written: Written, node: N.Expression, found: StaticType): Corrections {
  const binding = bindingBehind(written, node);
  if (found === 'string' || !binding) return yield { reason: say('whyNoTextIndex') };
  const statement = written.statementOf(binding.declaration);
  const reason = say('whyDeclareArray');
  const code = written.phrases.declareArray!(binding.name, '…', found);
  const parameter =
    statement.kind === 'Function' &&
    statement.parameters.find(({ target }) => target === binding.declaration);
  if (parameter)
    yield { reason, edits: [replace(parameter, `array ${written.textOf(parameter)}`)] };
  yield {
    reason: say('reasonAndRemedy', {
      reason,
      remedy: say('writeOnLine', { line: written.lineOf(statement), code: quote(code) }),
    }),
  };
}

/** The remedies for an error that the check of declared types found. */
export function* declaredTypeError(written: Written, mismatch: Mismatch): Corrections {
  const { node, cause, wanted = 'unknown', found = 'unknown' } = mismatch;
  switch (cause) {
    case 'type': {
      const message = demandOf(written, mismatch);
      for (const correction of wrongType(written, { ...mismatch, wanted, found }))
        yield { message, ...correction };
      return;
    }
    case 'operands':
      return yield* wrongOperands(written, node as N.Binary);
    case 'noValue':
      return yield* valuelessCall(written, node as N.Call);
    case 'needlessValue':
      return yield* needlessResult(written, node);
    case 'wholeArray':
      return yield* oneElement(written, node);
    case 'notArray':
      return yield* notAnArray(written, node, found);
    case 'notNumber':
      if (found === 'bool')
        yield {
          reason: say('whyNotNotMinus'),
          edits: [replace(written.parentOf(node)!, `not ${written.textOf(node)}`)],
        };
      return yield* unquotedNumber(node);
    case 'tooLarge':
      for (const correction of asFloats(written, receiverOf(written, node) ?? node))
        yield { ...correction, reason: say('intRange') };
      return;
    case 'tooManyElements': {
      const statement = written.statementOf(node) as N.Declare;
      const { elements = [] } = statement.declarators.find(({ size }) => size === node)!;
      const points = decimalPoints(written, elements);
      if (points.length > 0 && points.length < elements.length - 1)
        yield { reason: say('whyDecimalPoint'), edits: points };
      yield { reason: say('whySizeCounts'), edits: [replace(node, String(elements.length))] };
    }
  }
}
