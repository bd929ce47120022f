import type * as N from '../../model/elaborated.js';
import { reserveNode } from '../../model/heap.js';
import { INT_MAX, INT_MIN } from '../../model/limits.js';
import { isAtom, isEquality, isOrdering } from '../../model/queries.js';
import * as T from '../../model/type.js';
import type { FunctionScope } from './scope.js';

const SYMBOLS: Partial<Record<N.BinaryOperator, string>> = {
  add: '+',
  plus: '+',
  subtract: '-',
  multiply: '*',
  divide: '/',
  quotient: '/',
  remainder: '%',
  flooredRemainder: '%',
  equal: '===',
  unequal: '!==',
  xnor: '===',
  xor: '!==',
  less: '<',
  atMost: '<=',
  greater: '>',
  atLeast: '>=',
  and: '&&',
  or: '||',
};

/** JavaScript's parser recurses, so a subexpression this deep is compiled as a function of its own. */
const MAX_NESTING = 50;

const isNumber = (node: N.Expression) => T.isOnly(node.type, T.NUMBER);
const isInt32 = (node: N.Expression) =>
  T.isWhole(node.type) && T.isWithin(node.type, INT_MIN, INT_MAX);

const mayBeLongText = ({ type }: N.Expression) => T.mayBe(type, T.TEXT) && !type!.shapes;

/** Whether the range of a 32-bit result shows that the operation cannot have overflowed. */
const staysInside = ({ type }: N.Expression) => T.isWithin(type, INT_MIN + 1, INT_MAX - 1);

/**
 * Writes expressions as JavaScript. The inferred types choose a fast path; every case outside it
 * goes to the operation that the reference evaluator uses, so results and errors are the same.
 */
export class ExpressionCompiler {
  private nesting = 0;

  constructor(private readonly scope: FunctionScope) {}

  compile = (node: N.Expression): string => {
    const { scope } = this;
    reserveNode();
    const held = scope.temporariesInUse;
    const outlined = ++this.nesting % MAX_NESTING === 0;
    const code = this.code(node);
    this.nesting--;
    scope.temporariesInUse = held;
    return outlined ? scope.outline(code) : code;
  };

  /** Evaluates operands once and in order, for code that mentions them more than once. */
  withOperands(operands: readonly N.Expression[], use: (...names: string[]) => string): string {
    const steps: string[] = [];
    const names = operands.map((operand) => {
      const code = this.compile(operand);
      if (isAtom(operand) && !(operand.kind === 'Variable' && operand.unassigned)) return code;
      const name = this.scope.temporary();
      steps.push(`${name}=${code}`);
      return name;
    });
    return `(${[...steps, use(...names)].join(',')})`;
  }

  private list(nodes: readonly N.Expression[]): string {
    return nodes.map(this.compile).join(',');
  }

  private code(node: N.Expression): string {
    const { scope, compile } = this;
    switch (node.kind) {
      case 'Number':
        return Object.is(node.value, -0) ? '(-0)' : `(${node.value})`;
      case 'Text':
        return scope.constant(node.value);
      case 'Boolean':
        return String(node.value);
      case 'Null':
        return 'null';
      case 'Variable': {
        const name = scope.variable(node.name);
        return node.unassigned
          ? `(${name}===undefined?unassigned(${scope.constant(node)}):${name})`
          : name;
      }
      case 'Unary':
        return this.unary(node);
      case 'Binary':
        return this.binary(node);
      case 'Choose':
        return `(${compile(node.test)}?${compile(node.whenTrue)}:${compile(node.whenFalse)})`;
      case 'Call':
        return this.withOperands(node.args, (...args) => scope.call(node, args));
      case 'Vector':
        return `newVector(${scope.constant(node)},[${this.list(node.elements)}])`;
      case 'NewArray': {
        const [at, wanted] = [scope.constant(node), compile(node.size)];
        const size = scope.unit.countsElements ? `held.hold(${at},${wanted},depth)` : wanted;
        return `${scope.typedArrays ? 'newTypedArray' : 'newArray'}(${at},${size},[${this.list(node.elements)}],${scope.constant(scope.elementOf(node))})`;
      }
      case 'Index':
        return this.withOperands([node.array, node.index], (array, index) =>
          this.element(node, array, index),
        );
      case 'Read':
        return `read(${scope.constant(node)})`;
      case 'Fail':
        return `stop(${scope.constant(node)})`;
    }
  }

  /** The test that `index` is a position in `array`; nothing if their types are not certain. */
  inRange(node: N.Index | N.Store, array: string, index: string): string | undefined {
    if (!T.isOnly(node.array.type, T.ARRAY) || !isNumber(node.index)) return undefined;
    return isInt32(node.index)
      ? `${index}>>>0<${array}.length`
      : `${index}>>>0===${index}&&${index}<${array}.length`;
  }

  /** A typed array holds a truth value as 1 or 0. */
  private element(node: N.Index, array: string, index: string): string {
    const at = this.scope.constant(node);
    const inRange = this.inRange(node, array, index);
    if (!inRange) return `element(${at},${array},${index})`;
    const { typedArrays } = this.scope;
    const load = `${array}[${index}]${typedArrays && T.isOnly(node.type, T.BOOLEAN) ? '!==0' : ''}`;
    return `${inRange}?${load}:outOfRange(${at},${index},${array}.length)`;
  }

  private unary(node: N.Unary): string {
    const { operator, operand } = node;
    const code = this.compile(operand);
    if (operator === 'not') return `(!${code})`;
    if (operator === 'toNumber') return `(${code}?1:0)`;
    if (operator === 'truthy' && T.isOnly(operand.type, T.BOOLEAN)) return code;
    if (operator === 'length' && T.isOnly(operand.type, T.ARRAY)) return `${code}.length`;
    if (isNumber(operand)) {
      if (operator === 'truthy' || operator === 'nonzero') return `(${code}!==0)`;
      if (operator === 'negate' && !node.int32) return `(-${code})`;
      if (operator === 'negate' && staysInside(node)) return `(-${code}|0)`;
      if (operator === 'float32') return `Math.fround(${code})`;
    }
    return `unary(${this.scope.constant(node)},${code},semantics)`;
  }

  private binary(node: N.Binary): string {
    const { operator, left, right } = node;
    const symbol = SYMBOLS[operator];
    const general = (a: string, b: string) =>
      `binary(${this.scope.constant(node)},${a},${b},semantics)`;
    const plain = () => `(${this.compile(left)}${symbol}${this.compile(right)})`;
    if (isEquality(operator) && mayBeLongText(left) && mayBeLongText(right))
      return this.withOperands(
        [left, right],
        (a, b) => `typeof ${a}==="string"?${general(a, b)}:${a}${symbol}${b}`,
      );
    if (symbol === '===' || symbol === '!==' || symbol === '&&' || symbol === '||') return plain();
    if (!symbol || !T.mayBe(left.type, T.NUMBER) || !T.mayBe(right.type, T.NUMBER))
      return general(this.compile(left), this.compile(right));

    const guards: ((a: string, b: string) => string)[] = [];
    if (!isNumber(left)) guards.push((a) => `typeof ${a}==="number"`);
    if (!isNumber(right)) guards.push((_, b) => `typeof ${b}==="number"`);
    const floors =
      operator === 'flooredRemainder' &&
      (left.type!.fraction !== T.WHOLE || right.type!.fraction !== T.WHOLE);
    const { min, max } = right.type!;
    if ((symbol === '/' || symbol === '%') && (floors ? min < 1 : min <= 0) && max >= 0)
      guards.push((_, b) => `${floors ? `Math.floor(${b})` : b}!==0`);
    const overflows = node.int32 && symbol !== '%' && !staysInside(node);
    const truncates =
      operator === 'quotient' || (!isOrdering(operator) && isInt32(node) && !overflows);
    const whole = (code: string) =>
      !truncates ? code : isInt32(node) && !overflows ? `(${code}|0)` : `Math.trunc(${code})`;
    // Without a sign to mind, a remainder takes fewer instructions.
    const isNatural = (operand: N.Expression) => isInt32(operand) && operand.type!.min >= 0;
    if (guards.length === 0 && symbol === '%' && isNatural(left) && isNatural(right))
      return `((${this.compile(left)}>>>0)%(${this.compile(right)}>>>0)|0)`;
    const operate = (a: string, b: string) =>
      symbol === '%' && !(isInt32(left) && isInt32(right))
        ? `remainder(${a},${b})`
        : `(${a}${symbol}${b})`;
    if (guards.length === 0 && !overflows && !floors)
      return whole(operate(this.compile(left), this.compile(right)));

    return this.withOperands([left, right], (a, b) => {
      const result = whole(
        floors ? operate(`Math.floor(${a})`, `Math.floor(${b})`) : operate(a, b),
      );
      const tests = guards.map((guard) => guard(a, b));
      if (!overflows)
        return tests.length > 0 ? `${tests.join('&&')}?${result}:${general(a, b)}` : result;
      const exact = this.scope.temporary();
      return `${[...tests, `((${exact}=${result})|0)===${exact}`].join('&&')}?${exact}|0:${general(a, b)}|0`;
    });
  }
}
