import * as build from '../../model/build.js';
import type * as N from '../../model/nodes.js';
import {
  hasEffects,
  isComparison,
  isEquality,
  isLiteral,
  isOrdering,
  isShortCircuit,
  keyOf,
  MIRRORED,
  mixesAndOr,
} from '../../model/queries.js';
import * as T from '../../model/type.js';
import { operandsOf } from '../../model/walk.js';
import { printNumber } from '../../syntax/print-number.js';
import { isLiterally, isNeverNegative, isWholeNumber, magnitudeOf } from '../facts/numbers.js';
import { dropsFraction, truncatedDividend } from '../facts/rounding.js';
import { sampleOf } from '../facts/sample.js';
import type { Value } from '../general-purpose.js';
import type { Names } from '../printing/names.js';
import type { PlainInput } from '../printing/prompts.js';
import { piecesOf } from '../printing/texts.js';
import type { Departure } from './departures.js';
import {
  atLeast,
  call,
  chained,
  flat,
  LEVEL,
  list,
  operation,
  parenthesized,
  power,
  prefixed,
  subscript,
  word,
  type Phrase,
} from './layout.js';
import type { Helper, Needs } from './needs.js';
import { Numbers } from './numbers.js';
import { formatString, stringLiteral } from './strings.js';
import { waiversOfComparison, waiversOfLogic } from './waivers.js';

const SIGNS: Record<N.Comparison, string> = {
  equal: '==',
  unequal: '!=',
  less: '<',
  atMost: '<=',
  greater: '>',
  atLeast: '>=',
};

const isText = (node: N.Expression): boolean => node.kind === 'Text' || T.isOnly(node.type, T.TEXT);

/** At most one operation, on variables and numbers. */
const isShort = (node: N.Expression): boolean =>
  !hasEffects(node) &&
  operandsOf(node).every(({ kind }) => kind === 'Variable' || kind === 'Number');

const not = (test: Phrase): Phrase => prefixed('not ', LEVEL.not, atLeast(LEVEL.sum, test));

function number({ value }: N.NumberLiteral): Phrase {
  if (value < 0) return prefixed('-', LEVEL.sign, number(build.number(-value)));
  return word(Number.isInteger(value) ? printNumber(build.number(value)) : String(value));
}

/** `numbers` tells which numbers are sure to be an `int`. Any other may be an `int` or a `float`. */
export class Expressions {
  /** Variables that nothing reads, which Python marks with `_`. */
  unused: ReadonlySet<string> = new Set();

  /** Ruff's rules against what the author wrote on purpose, such as `1 < 2`, which an export keeps. */
  readonly waivers = new Set<string>();

  readonly input: PlainInput | undefined;

  constructor(
    private readonly names: Names<Helper>,
    private readonly needs: Needs,
    readonly numbers: Numbers,
    private readonly departures: Departure[],
  ) {
    this.input = needs.assumes.ordinaryInput ? {} : undefined;
  }

  variable(name: string): string {
    return this.unused.has(name)
      ? this.names.free(`_${name.replace(/_$/, '_0')}`)
      : this.names.own(name);
  }

  builtIn(name: string, ...args: Phrase[]): Phrase {
    this.names.builtIn(name.split('.')[0]!);
    return call(name, ...args);
  }

  helper(key: Helper, ...args: Phrase[]): Phrase {
    return call(this.names.helper(key), ...args);
  }

  value = (given: N.Expression): Phrase => {
    const node = given as Value;
    switch (node.kind) {
      case 'Number':
        return Number.isFinite(node.value) ? number(node) : this.infinity(node.value);
      case 'Text':
        return word(stringLiteral(node.value));
      case 'Boolean':
        return word(node.value ? 'True' : 'False');
      case 'Null':
        return word('None');
      case 'Variable':
        return word(this.variable(node.name));
      case 'Call':
        return call(this.names.own(node.name), ...node.args.map(this.value));
      case 'Index':
        return subscript(this.value(node.array), this.whole(node.index));
      case 'Vector':
        return list(node.elements.map(this.value));
      case 'NewArray':
        return this.newArray(node);
      case 'Read':
        return this.read(node);
      case 'Unary':
        return this.unary(node);
      case 'Binary':
        return this.binary(node);
    }
  };

  /** Where only its truth matters. */
  test = (node: N.Expression): Phrase => {
    if (isShortCircuit(node)) return this.logic(node, this.test);
    const isPlain =
      node.kind === 'Unary' && node.operator === 'truthy' && !T.mayBe(node.operand.type, T.ARRAY);
    return this.value(isPlain ? node.operand : node);
  };

  whole(node: N.Expression): Phrase {
    return this.numbers.isInt(node) ? this.value(node) : this.builtIn('int', this.value(node));
  }

  /** The pieces as one text. */
  text(parts: readonly N.Expression[]): Phrase {
    const pieces = piecesOf(parts, this.needs.semantics);
    const written = pieces.map((piece) => this.shown(piece));
    const texts = () =>
      written.map((it, at) => (this.staysNumber(pieces[at]!) ? this.builtIn('str', it) : it));
    const literals = pieces.filter(({ kind }) => kind === 'Text').length;
    const isPlainSum = pieces.length === 1 || (pieces.every(isText) && literals === 0);
    const template =
      isPlainSum || pieces.length === 0
        ? undefined
        : formatString(
            pieces.map((it, at) => (it.kind === 'Text' ? it.value : { code: flat(written[at]!) })),
          );
    if (pieces.length === 0) return word('""');
    return template
      ? word(template)
      : texts().reduce((left, right) => operation(left, '+', right, LEVEL.sum));
  }

  /** The value itself if Python prints it as the source does, and otherwise the source's text for it. */
  shown(node: N.Expression): Phrase {
    const { words, nullWord } = this.needs.semantics;
    if (isText(node) || this.staysNumber(node)) return this.value(node);
    if (node.kind === 'Null') return word(stringLiteral(nullWord!));
    if (node.kind === 'Number') return word(stringLiteral(String(node.value)));
    if (!T.isOnly(node.type, T.BOOLEAN)) return this.helper('show', this.toShow(node));
    const [yes, no] = [word(stringLiteral(words!.true)), word(stringLiteral(words!.false))];
    if (node.kind === 'Boolean') return node.value ? yes : no;
    return chained(LEVEL.choice, [yes, this.test(node), no], ['if', 'else']);
  }

  /** Whether it may be no text, and yet `str` gives what the source prints. */
  private staysNumber(node: N.Expression): boolean {
    if (isText(node)) return false;
    const constant = T.constantOf(node.type);
    if (constant !== undefined && !Number.isInteger(constant))
      return Math.abs(constant) >= 1e-4 && Number.isFinite(constant);
    const alike = T.NUMBER | T.TEXT | (this.needs.semantics.words?.true === 'True' ? T.BOOLEAN : 0);
    const { isInt, isVast } = this.numbers;
    return isInt(node) && !isVast(node) && (node.type!.bits & ~alike) === 0;
  }

  /** Makes `show` ready for this value. */
  mayShow(node: N.Expression): void {
    this.needs.shown.bits |= node.type?.bits ?? 0;
    this.needs.shown.floats ||= !this.numbers.isInt(node);
    this.needs.shown.signed ||= this.numbers.minusZeroes.has(node);
    this.needs.shown.vast ||= this.numbers.isVast(node);
  }

  private toShow(node: N.Expression): Phrase {
    this.mayShow(node);
    return this.value(node);
  }

  private infinity(value: number): Phrase {
    const infinity = word(`${this.names.builtIn('math')}.inf`);
    return value < 0 ? prefixed('-', LEVEL.sign, infinity) : infinity;
  }

  private newArray({ size, elements, fill }: N.NewArray): Phrase {
    const given = list(elements.map(this.value));
    if (elements.length > 0 && isLiterally(size, elements.length)) return given;
    const rest = operation(
      list([this.value(fill!)]),
      '*',
      this.value(build.plus(size, -elements.length)),
      LEVEL.product,
    );
    return elements.length === 0 ? rest : operation(given, '+', rest, LEVEL.sum);
  }

  private plainRead(as: N.ReadKind, { prompt }: PlainInput): Phrase {
    const line = this.builtIn('input', ...(prompt ? [this.text(prompt)] : []));
    if (as === 'int' || as === 'number') return this.builtIn(as === 'int' ? 'int' : 'float', line);
    if (as === 'bool') return chained(LEVEL.comparison, [line, word('"true"')], ['==']);
    if (as === 'char') return subscript(line, word('0'));
    return as === 'any' ? this.helper('numberOrText', line) : line;
  }

  private read({ as, sample }: N.Read): Phrase {
    if (this.input) return this.plainRead(as, this.input);
    if (sample !== undefined) return this.helper('readOr', this.value(sampleOf(sample)));
    if (as === 'int') return this.builtIn('int', this.helper('readNumber'));
    if (as === 'bool')
      return chained(LEVEL.comparison, [this.helper('readWord'), word('"true"')], ['==']);
    return this.helper(
      ({ any: 'readValue', number: 'readNumber', text: 'readText', char: 'readChar' } as const)[as],
    );
  }

  private unary({ operator, operand }: N.Unary): Phrase {
    switch (operator) {
      case 'negate':
        return prefixed('-', LEVEL.sign, atLeast(LEVEL.atom, this.value(operand)));
      case 'not':
        return not(this.test(operand));
      case 'length':
        return this.builtIn('len', this.value(operand));
      case 'toNumber':
        return this.builtIn('int', this.value(operand));
      default:
        return T.mayBe(operand.type, T.ARRAY)
          ? this.helper('isTrue', this.value(operand))
          : this.builtIn('bool', this.value(operand));
    }
  }

  private binary(node: N.Binary): Phrase {
    const { operator, left, right } = node;
    if (isShortCircuit(node)) return this.logic(node, this.value);
    if (isComparison(operator)) return this.comparison(node, operator);
    if (operator === 'join') return this.text([node]);
    const { isInt } = this.numbers;
    if (operator === 'plus') {
      [left, right].forEach((it) => this.mayShow(it));
      return this.helper('add', this.operand(left, node), this.operand(right, node));
    }
    if (operator === 'flooredRemainder')
      return this.remainder(node, (it) => this.floored(it, node));
    if (!isInt(node) || (isInt(left) && isInt(right))) return this.arithmetic(node);
    return this.builtIn(
      'int',
      dropsFraction(node) ? this.value(left) : this.arithmetic({ ...node, type: undefined }),
    );
  }

  /** Python raises an error where an `int` too large for a `float` has to become one. */
  operand(node: N.Expression, parent: N.Binary): Phrase {
    const { isInt, isVast } = this.numbers;
    const { operator, left, right } = parent;
    const isOfInts =
      operator === 'divide' || operator === 'power'
        ? isInt(parent)
        : isInt(node === left ? right : left);
    const meetsFloat = !isOfInts && T.mayBe(left.type, T.NUMBER) && T.mayBe(right.type, T.NUMBER);
    return meetsFloat && isVast(node) ? this.helper('limited', this.value(node)) : this.value(node);
  }

  private floored(node: N.Expression, parent: N.Binary): Phrase {
    const value = this.operand(node, parent);
    if (isWholeNumber(node)) return value;
    return magnitudeOf(node) < Infinity
      ? this.builtIn('math.floor', value)
      : this.helper('roundDown', value);
  }

  private arithmetic(node: N.Binary): Phrase {
    const { operator, left, right } = node;
    const { isInt } = this.numbers;
    const plain = (sign: string, level: number, first = left) =>
      operation(this.operand(first, node), sign, this.operand(right, node), level);
    const truncated = (dividend: N.Expression) =>
      (isNeverNegative(dividend) && isNeverNegative(right)) ||
      this.departs(node, '//', node.isSignedByAnswer)
        ? plain('//', LEVEL.product, dividend)
        : this.builtIn('int', plain('/', LEVEL.product, dividend));
    switch (operator) {
      case 'add':
        return plain('+', LEVEL.sum);
      case 'subtract':
        return plain('-', LEVEL.sum);
      case 'multiply':
        return plain('*', LEVEL.product);
      case 'quotient':
        return truncated(left);
      case 'divide': {
        const dividend = truncatedDividend(node);
        if (!isInt(node)) return plain('/', LEVEL.product);
        return dividend ? truncated(dividend) : plain('//', LEVEL.product);
      }
      case 'remainder':
        return this.remainder(node, (it) => this.operand(it, node));
      default:
        return this.power(node);
    }
  }

  /** Whether the plain operator is written though an unusual answer would tell it apart. */
  private departs(node: N.Binary, operation: Departure['operation'], isUnusual = false): boolean {
    if (isUnusual) this.departures.push({ node, operation });
    return isUnusual;
  }

  private remainder(node: N.Binary, operand: (node: N.Expression) => Phrase): Phrase {
    const { left, right } = node;
    const operands = [operand(left), operand(right)] as const;
    if (
      (isNeverNegative(left) && isNeverNegative(right)) ||
      this.departs(node, '%', node.isSignedByAnswer)
    )
      return operation(operands[0], '%', operands[1], LEVEL.product);
    if (!this.needs.assumes.ordinaryNumbers) return this.helper('remainder', ...operands);
    // It has the source's sign, but goes by way of a `float`, and fails on an infinite one.
    const rest = this.builtIn('math.fmod', ...operands);
    return this.numbers.isInt(node) ? this.builtIn('int', rest) : rest;
  }

  /** `**` on a `float` may round differently from the source's multiplications, and fails where they overflow. */
  private power(node: N.Binary): Phrase {
    const { left, right } = node;
    if (this.numbers.isInt(left) && this.numbers.isInt(right) && isNeverNegative(right))
      return power(this.value(left), this.value(right));
    const { ordinaryNumbers } = this.needs.assumes;
    const [base, exponent] = [this.operand(left, node), this.operand(right, node)];
    if (isLiterally(right, 0.5))
      return isNeverNegative(left) ||
        this.departs(node, 'math.sqrt', ordinaryNumbers && left.type!.max > 0)
        ? this.builtIn('math.sqrt', base)
        : this.helper('squareRoot', base);
    const isRepeatable = left.kind === 'Variable' || (ordinaryNumbers && isShort(left));
    const times = (product: Phrase) => operation(product, '*', base, LEVEL.product);
    if (isLiterally(right, 2)) return isRepeatable ? times(base) : this.helper('square', base);
    if (isLiterally(right, 3) && ordinaryNumbers && left.kind === 'Variable')
      return times(times(base));
    const isFraction = right.kind === 'Number' && !Number.isInteger(right.value);
    const mayOverflow =
      isFraction && !(magnitudeOf(left) ** right.value < Infinity && right.value > 0);
    if (isFraction && isNeverNegative(left) && !mayOverflow) return power(base, exponent);
    this.needs.exponents.negative ||= !isNeverNegative(right);
    this.needs.exponents.fractional ||= !isWholeNumber(right);
    return this.helper('power', base, exponent);
  }

  private comparison({ left, right }: N.Binary, operator: N.Comparison): Phrase {
    // Whether a remainder is zero does not depend on its sign.
    const testsMultiple =
      isEquality(operator) &&
      isLiterally(right, 0) &&
      left.kind === 'Binary' &&
      (left.operator === 'remainder' ||
        (left.operator === 'flooredRemainder' &&
          isWholeNumber(left.left) &&
          isWholeNumber(left.right)));
    const operands = [
      testsMultiple
        ? operation(
            this.operand(left.left, left),
            '%',
            this.operand(left.right, left),
            LEVEL.product,
          )
        : this.value(left),
      this.value(right),
    ];
    const compared = (sign: string) => {
      for (const code of waiversOfComparison(operands[0]!, operands[1]!)) this.waivers.add(code);
      return chained(
        LEVEL.comparison,
        operands.map((it) => atLeast(LEVEL.sum, it)),
        [sign],
      );
    };
    if (!isEquality(operator)) return compared(SIGNS[operator]);

    const [a, b] = [left.type?.bits ?? 0, right.type?.bits ?? 0];
    const mixesTruth = (a & T.BOOLEAN && b & T.NUMBER) || (a & T.NUMBER && b & T.BOOLEAN);
    const hasIdentity = (node: N.Expression) => node.kind === 'Null' || node.kind === 'Boolean';
    const isWrittenOut = (node: N.Expression) =>
      (isLiteral(node) && !hasIdentity(node)) || node.kind === 'Vector' || node.kind === 'Binary';
    const byIdentity =
      hasIdentity(left) ||
      hasIdentity(right) ||
      (a & b & T.ARRAY && !(a & b & (T.NUMBER | T.TEXT)));
    if (byIdentity && !isWrittenOut(left) && !isWrittenOut(right))
      return compared(operator === 'equal' ? 'is' : 'is not');
    if (!mixesTruth && !(a & b & T.ARRAY)) return compared(SIGNS[operator]);
    const same = this.helper('same', ...operands);
    return operator === 'equal' ? same : not(same);
  }

  private logic(node: N.Binary, write: (node: N.Expression) => Phrase): Phrase {
    const level = node.operator === 'and' ? LEVEL.and : LEVEL.or;
    const tests: N.Expression[] = [];
    const gather = (it: N.Expression): unknown =>
      it.kind === 'Binary' && it.operator === node.operator
        ? [it.left, it.right].forEach(gather)
        : tests.push(it);
    gather(node);
    for (const code of waiversOfLogic(node.operator === 'or', tests)) this.waivers.add(code);
    const operands: Phrase[] = [];
    tests.forEach((test, at) => {
      const written = write(test);
      const linked =
        at > 0 &&
        node.operator === 'and' &&
        this.linked(tests[at - 1]!, operands.at(-1)!, test, written);
      if (linked) operands[operands.length - 1] = linked;
      else
        operands.push(
          mixesAndOr(test, node) && written.level < LEVEL.not ? parenthesized(written) : written,
        );
    });
    return operands.length === 1
      ? operands[0]!
      : chained(
          level,
          operands,
          operands.slice(1).map(() => node.operator),
        );
  }

  /** `0 <= n and n < 10`, or `n >= 0 and n < 10`, as `0 <= n < 10`. */
  private linked(
    first: N.Expression,
    before: Phrase,
    second: N.Expression,
    after: Phrase,
  ): Phrase | undefined {
    if (first.kind !== 'Binary' || second.kind !== 'Binary' || second.left.kind !== 'Variable')
      return undefined;
    if (!isOrdering(first.operator) || !isOrdering(second.operator)) return undefined;
    let { operands, operators } = before.chain!;
    const middle = keyOf(second.left);
    if (keyOf(first.right) !== middle) {
      if (keyOf(first.left) !== middle || operators.length > 1) return undefined;
      [operands, operators] = [
        operands.toReversed(),
        [SIGNS[MIRRORED[first.operator as N.Comparison]]],
      ];
    }
    const sign = after.chain!.operators[0]!;
    return operators[0]![0] === sign[0]
      ? chained(LEVEL.comparison, [...operands, after.chain!.operands[1]!], [...operators, sign])
      : undefined;
  }
}
