import * as build from '../../model/build.js';
import type * as N from '../../model/nodes.js';
import { isShortCircuit } from '../../model/queries.js';
import * as T from '../../model/type.js';
import {
  EXACT_LIMIT,
  isLiterally,
  isNeverNegative,
  isWholeNumber,
  magnitudeOf,
  mayBeZero,
} from '../facts/numbers.js';
import { dropsFraction, truncatedDividend } from '../facts/rounding.js';
import { sampleOf } from '../facts/sample.js';
import type { Value } from '../general-purpose.js';
import type { Names } from '../printing/names.js';
import type { PlainInput } from '../printing/prompts.js';
import { escaped, piecesOf, quoteFor } from '../printing/texts.js';
import { alwaysBreaks, binary, call, flat, member, name, unary, type Js } from './layout.js';
import type { Helper, Needs } from './needs.js';

const SIGNS: Partial<Record<N.BinaryOperator, string>> = {
  add: '+',
  subtract: '-',
  multiply: '*',
  equal: '===',
  unequal: '!==',
  less: '<',
  atMost: '<=',
  greater: '>',
  atLeast: '>=',
};

const inside = (text: string): string => escaped(text, (hex) => `\\u{${hex}}`);

export function string(text: string): Js {
  const quote = quoteFor(text);
  return { is: 'string', text: quote + inside(text).replaceAll(quote, `\\${quote}`) + quote };
}

function number(value: number): Js {
  if (value < 0) return unary('-', number(-value));
  return value === Infinity
    ? name('Infinity')
    : { is: 'number', text: String(value).replace('e+', 'e') };
}

const isText = (node: N.Expression): boolean => node.kind === 'Text' || T.isOnly(node.type, T.TEXT);

/** `length` counts a character past U+FFFF twice. */
const mayHoldPairs = ({ type }: N.Expression): boolean =>
  T.mayBe(type, T.TEXT) && (type!.shapes?.some((it) => /[\u{10000}-\u{10ffff}]/u.test(it)) ?? true);

export class Expressions {
  readonly input: PlainInput | undefined;

  constructor(
    private readonly names: Names<Helper>,
    private readonly needs: Needs,
    private readonly safeDivisors: ReadonlySet<N.Expression>,
  ) {
    this.input = needs.assumes.ordinaryInput ? {} : undefined;
  }

  /** `path` is as it is written, such as `Math.floor` or `new Array`. */
  builtIn(path: string, ...args: Js[]): Js {
    this.names.builtIn(/(?:new )?(\w+)/.exec(path)![1]!);
    return call(path, ...args);
  }

  helperName = (key: Helper): string => this.names.helper(key);

  helper(key: Helper, ...args: Js[]): Js {
    return call(this.helperName(key), ...args);
  }

  value = (given: N.Expression): Js => {
    const node = given as Value;
    switch (node.kind) {
      case 'Number':
        return number(node.value);
      case 'Text':
        return string(node.value);
      case 'Boolean':
        return { is: 'word', text: String(node.value) };
      case 'Null':
        return { is: 'word', text: 'null' };
      case 'Variable':
        return name(this.names.own(node.name));
      case 'Call':
        return call(this.names.own(node.name), ...node.args.map(this.value));
      case 'Index':
        return member(this.value(node.array), this.value(node.index));
      case 'Vector':
        return { is: 'array', items: node.elements.map(this.value) };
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
  test = (node: N.Expression): Js => {
    if (isShortCircuit(node)) return this.logic(node, this.test);
    const isPlain =
      node.kind === 'Unary' && node.operator === 'truthy' && !T.mayBeNaN(node.operand.type);
    return this.value(isPlain ? node.operand : node);
  };

  /** The pieces as one text. */
  text(parts: readonly N.Expression[]): Js {
    const pieces = piecesOf(parts, this.needs.semantics);
    const [first] = pieces;
    if (!first) return string('');
    if (pieces.length === 1)
      return isText(first) || !this.printsAlike(first)
        ? this.shown(first)
        : this.builtIn('String', this.value(first));
    if (pieces.every((it) => isText(it) && it.kind !== 'Text'))
      return pieces.map(this.value).reduce((left, right) => binary(left, '+', right));
    const shown = pieces.map((it) => this.shown(it));
    // Prettier breaks a table into lines even inside a template.
    if (shown.some(alwaysBreaks))
      return pieces.map((it) => this.text([it])).reduce((left, right) => binary(left, '+', right));
    const written = pieces.map((it, at) =>
      it.kind === 'Text'
        ? inside(it.value).replace(/`|\$(?=\{)/g, '\\$&')
        : `\${${flat(shown[at]!)}}`,
    );
    return { is: 'template', text: `\`${written.join('')}\`` };
  }

  /** The value itself if JavaScript prints it as the source does, and otherwise the source's text for it. */
  shown(node: N.Expression): Js {
    const { words, nullWord } = this.needs.semantics;
    if (this.printsAlike(node)) return this.value(node);
    if (node.kind === 'Null') return string(nullWord!);
    if (!T.isOnly(node.type, T.BOOLEAN)) return this.helper('show', this.toShow(node));
    const [yes, no] = [string(words!.true), string(words!.false)];
    if (node.kind === 'Boolean') return node.value ? yes : no;
    return { is: 'choice', test: this.test(node), yes, no };
  }

  private printsAlike({ type }: N.Expression): boolean {
    return !T.mayBe(
      type,
      T.NULL | T.ARRAY | (this.needs.semantics.words?.true === 'true' ? 0 : T.BOOLEAN),
    );
  }

  private toShow(node: N.Expression): Js {
    this.needs.shownBits |= node.type?.bits ?? 0;
    return this.value(node);
  }

  private newArray({ size, elements, fill }: N.NewArray): Js {
    const items = elements.map(this.value);
    if (items.length > 0 && isLiterally(size, items.length)) return { is: 'array', items };
    const rest = call(
      member(this.builtIn('new Array', this.value(build.plus(size, -items.length))), 'fill'),
      this.value(fill!),
    );
    return items.length === 0 ? rest : { is: 'array', items: [...items, unary('...', rest)] };
  }

  private plainRead(as: N.ReadKind, { prompt }: PlainInput): Js {
    const line = this.helper('prompt', ...(prompt ? [this.text(prompt)] : []));
    if (as === 'int' || as === 'number') return this.builtIn('Number', line);
    if (as === 'bool') return binary(line, '===', string('true'));
    if (as === 'char') return member(line, number(0));
    return as === 'any' ? this.helper('numberOrText', line) : line;
  }

  private read({ as, sample }: N.Read): Js {
    if (this.input) return this.plainRead(as, this.input);
    if (sample !== undefined) return this.helper('readOr', this.value(sampleOf(sample)));
    if (as === 'bool') return binary(this.helper('readWord'), '===', string('true'));
    return this.helper(
      (
        {
          any: 'readValue',
          int: 'readNumber',
          number: 'readNumber',
          text: 'readText',
          char: 'readChar',
        } as const
      )[as],
    );
  }

  private unary({ operator, operand }: N.Unary): Js {
    if (operator === 'not') return unary('!', this.test(operand));
    const value = this.value(operand);
    switch (operator) {
      case 'negate':
        return unary('-', value);
      case 'length':
        return member(
          mayHoldPairs(operand) ? { is: 'array', items: [unary('...', value)] } : value,
          'length',
        );
      case 'toNumber':
        return this.builtIn('Number', value);
      default:
        return T.mayBeNaN(operand.type)
          ? this.helper('isTrue', value)
          : this.builtIn('Boolean', value);
    }
  }

  private binary(node: N.Binary): Js {
    const { operator, left, right } = node;
    const floored = (it: N.Expression) =>
      isWholeNumber(it) ? this.value(it) : this.builtIn('Math.floor', this.value(it));
    switch (operator) {
      case 'and':
      case 'or':
        return this.logic(node, this.value);
      case 'join':
        return this.text([node]);
      case 'plus':
        return this.printsAlike(left) && this.printsAlike(right)
          ? binary(this.value(left), '+', this.value(right))
          : this.helper('add', this.toShow(left), this.toShow(right));
      case 'quotient':
        return this.truncated(left, right);
      case 'divide': {
        const dividend = truncatedDividend(node);
        return dividend
          ? this.truncated(dividend, right)
          : this.division('/', this.value(left), right);
      }
      case 'remainder':
        return this.division('%', this.value(left), right);
      case 'flooredRemainder':
        if (isWholeNumber(right)) return this.division('%', floored(left), right);
        return this.needs.assumes.noDivisionByZero || T.isWithin(right.type, 1, Infinity)
          ? binary(floored(left), '%', floored(right))
          : this.helper('remainder', floored(left), floored(right));
      case 'power':
        return this.power(node);
      default:
        return dropsFraction(node)
          ? this.builtIn('Math.trunc', this.value(left))
          : binary(this.value(left), SIGNS[operator]!, this.value(right));
    }
  }

  private division(sign: '/' | '%', dividend: Js, divisor: N.Expression): Js {
    const mayFail = this.needs.assumes.noDivisionByZero
      ? magnitudeOf(divisor) === 0
      : mayBeZero(divisor) && !this.safeDivisors.has(divisor);
    return mayFail
      ? this.helper(sign === '/' ? 'divide' : 'remainder', dividend, this.value(divisor))
      : binary(dividend, sign, this.value(divisor));
  }

  private truncated(dividend: N.Expression, divisor: N.Expression): Js {
    return this.builtIn('Math.trunc', this.division('/', this.value(dividend), divisor));
  }

  /** `**` may round differently from the source's multiplications, unless there is one, or nothing to round. */
  private power(node: N.Binary): Js {
    const { left, right } = node;
    const [base, exponent] = [this.value(left), this.value(right)];
    if (isLiterally(right, 0.5) && left.type!.min > -Infinity)
      return this.builtIn('Math.sqrt', base);
    const isExact =
      isWholeNumber(left) &&
      isWholeNumber(right) &&
      (magnitudeOf(node) <= EXACT_LIMIT || isLiterally(left, 2));
    const isPlain =
      isExact ||
      isLiterally(right, 2) ||
      (right.kind === 'Number' && !Number.isInteger(right.value));
    if (isPlain && isNeverNegative(right)) return binary(base, '**', exponent);
    this.needs.exponents.negative ||= !isNeverNegative(right);
    // Halving an infinite exponent would never end.
    this.needs.exponents.fractional ||= !isWholeNumber(right) || magnitudeOf(right) === Infinity;
    return this.helper('power', base, exponent);
  }

  /** `a && (b && c)` is written without its parentheses. */
  private logic(node: N.Binary, write: (node: N.Expression) => Js): Js {
    const sign = node.operator === 'and' ? '&&' : '||';
    const extended = (left: Js, right: Js): Js =>
      right.is === 'binary' && right.sign === sign
        ? binary(extended(left, right.left), sign, right.right)
        : binary(left, sign, right);
    return extended(write(node.left), write(node.right));
  }
}
