import { quote, say } from '../diagnostics/catalogue.js';
import { error } from '../diagnostics/raise.js';
import { reserveNode } from '../model/heap.js';
import { INT_MAX, INT_MIN } from '../model/limits.js';
import type * as N from '../model/nodes.js';
import type { Message, Problem } from '../model/problem.js';
import { functionsOf, isEquality, isLogic, isOrdering } from '../model/queries.js';
import { eachStatement } from '../model/walk.js';
import type { Names } from './resolve-names.js';

/** `unknown` is the type of anything that has been reported already, and it fits everywhere. */
export type StaticType = N.TypeName | `array ${N.TypeName}` | 'void' | 'unknown';

export const staticTypeOf = (declared?: N.DeclaredType): StaticType =>
  !declared ? 'unknown' : declared.array ? `array ${declared.name}` : declared.name;

const isText = (type: StaticType) => type === 'string' || type === 'char';
const isNumeric = (type: StaticType) => type === 'int' || type === 'float';

function integerLiteral(node: N.Expression): number | undefined {
  if (node.kind === 'Number') return node.float ? undefined : node.value;
  const negated =
    node.kind === 'Unary' && node.operator === 'negate' && node.operand.kind === 'Number';
  return negated && integerLiteral(node.operand) !== undefined
    ? -integerLiteral(node.operand)!
    : undefined;
}

/** An error, with what an adviser needs to know of it. */
export interface Mismatch {
  problem: Problem;
  node: N.Expression;
  cause:
    | 'type'
    | 'operands'
    | 'noValue'
    | 'needlessValue'
    | 'wholeArray'
    | 'notArray'
    | 'notNumber'
    | 'tooLarge'
    | 'tooManyElements';
  wanted?: StaticType;
  found?: StaticType;
}

class TypeChecker {
  readonly types = new Map<N.Expression, StaticType>();
  readonly mismatches: Mismatch[] = [];

  constructor(private readonly names: Names) {}

  function(fn: N.FunctionDefinition): void {
    eachStatement(fn.body, (node) => this.statement(node, fn));
  }

  /** Only at the end is it known which whole-number literals stand for a `float`. */
  checkLiterals(): void {
    for (const [node, type] of this.types) {
      const value = type === 'int' ? integerLiteral(node) : undefined;
      if (value !== undefined && (value > INT_MAX || value < INT_MIN))
        this.report({ node, cause: 'tooLarge' }, say('intTooLarge', { value }), say('intRange'));
    }
  }

  private report(facts: Omit<Mismatch, 'problem'>, message: Message, hint?: Message): 'unknown' {
    this.mismatches.push({ ...facts, problem: error('type-mismatch', facts.node, message, hint) });
    return 'unknown';
  }

  private statement(node: N.Statement, fn: N.FunctionDefinition): void {
    switch (node.kind) {
      case 'Declare':
        return node.declarators.forEach((declarator) =>
          this.declarator(declarator, node.declared!.name),
        );
      case 'Assign':
        return this.expect(node.value, this.scalar(node.target));
      case 'Store':
        return this.expect(node.value, this.element(node));
      case 'Input':
        return node.targets.forEach((target) => this.scalar(target));
      case 'Print':
        return node.parts.forEach((part) => this.scalar(part));
      case 'If':
        return node.branches.forEach(({ test }) => test && this.expect(test, 'bool'));
      case 'While':
        return this.expect(node.test, 'bool');
      case 'Range':
        return [node.counter, node.from, node.to, node.step].forEach(
          (part) => part && this.expect(part, 'int'),
        );
      case 'Evaluate':
        return void this.typeOf(node.value);
      case 'Return':
        if (node.value && fn.result === 'void')
          this.report({ node: node.value, cause: 'needlessValue' }, say('noResult'));
        if (node.value)
          this.expect(node.value, fn.result === 'void' ? 'unknown' : (fn.result ?? 'int'));
    }
  }

  private declarator({ value, size, elements = [] }: N.Declarator, type: N.TypeName): void {
    if (size) this.expect(size, 'int');
    for (const item of value ? [value] : elements) this.expect(item, type);
    if (size?.kind === 'Number' && elements.length > size.value) {
      this.report(
        { node: size, cause: 'tooManyElements' },
        say('tooManyElements', { size: size.value, given: elements.length }),
      );
    }
  }

  private widens(node: N.Expression, wanted: StaticType): boolean {
    if (wanted !== 'float' || integerLiteral(node) === undefined) return false;
    this.types.set(node, 'float');
    return true;
  }

  private expect(node: N.Expression, wanted: StaticType): void {
    const found = this.typeOf(node);
    if (
      found === wanted ||
      found === 'unknown' ||
      wanted === 'unknown' ||
      this.widens(node, wanted)
    )
      return;
    if (found === 'void') this.report({ node, cause: 'noValue' }, say('noResult'));
    else
      this.report(
        { node, cause: 'type', wanted, found },
        say('typeMismatch', { wanted: quote(wanted), found: quote(found) }),
        isNumeric(found) && isNumeric(wanted) ? say('noCoercion') : undefined,
      );
  }

  private scalar(node: N.Expression): StaticType {
    const type = this.typeOf(node);
    if (type === 'void') return this.report({ node, cause: 'noValue' }, say('noResult'));
    return type.startsWith('array')
      ? this.report({ node, cause: 'wholeArray' }, say('wholeArray'))
      : type;
  }

  private element({ array, index }: N.Index | N.Store): StaticType {
    const type = this.typeOf(array);
    this.expect(index, 'int');
    if (type.startsWith('array ')) return type.slice('array '.length) as N.TypeName;
    return type === 'unknown'
      ? type
      : this.report(
          { node: array, cause: 'notArray', found: type },
          say('typeMismatch', { wanted: say('anArray'), found: quote(type) }),
        );
  }

  private typeOf(node: N.Expression): StaticType {
    const type = integerLiteral(node) === undefined ? this.derive(node) : 'int';
    reserveNode();
    this.types.set(node, type);
    return type;
  }

  private derive(node: N.Expression): StaticType {
    switch (node.kind) {
      case 'Number':
        return 'float';
      case 'Text':
        return node.char ? 'char' : 'string';
      case 'Boolean':
        return 'bool';
      case 'Variable':
        return staticTypeOf(this.names.bindingOf.get(node)?.declared);
      case 'Index':
        return this.element(node);
      case 'Binary':
        return this.binary(node);
      case 'Call': {
        const fn = this.names.functions.get(node.name);
        // With one missing or too many, the arguments are not beside their parameters.
        const parameters = fn?.parameters.length === node.args.length ? fn.parameters : [];
        node.args.forEach((arg, at) => this.expect(arg, staticTypeOf(parameters[at]?.declared)));
        return fn?.result ?? 'unknown';
      }
      case 'Unary': {
        if (node.operator === 'not') {
          const errors = this.mismatches.length;
          this.expect(node.operand, 'bool');
          return this.mismatches.length > errors ? 'unknown' : 'bool';
        }
        const type = this.scalar(node.operand);
        return isNumeric(type) || type === 'unknown'
          ? type
          : this.report(
              { node: node.operand, cause: 'notNumber', found: type },
              say('typeMismatch', { wanted: say('aNumber'), found: quote(type) }),
            );
      }
      default:
        return 'unknown';
    }
  }

  private binary(node: N.Binary): StaticType {
    const { operator } = node;
    if (isLogic(operator)) {
      this.expect(node.left, 'bool');
      this.expect(node.right, 'bool');
      return 'bool';
    }
    let [left, right] = [this.scalar(node.left), this.scalar(node.right)];
    if ((operator === 'join' || operator === 'plus') && (isText(left) || isText(right)))
      return 'string';
    if (left === 'unknown' || right === 'unknown') return 'unknown';
    if (this.widens(node.left, right) || this.widens(node.right, left)) left = right = 'float';
    if (left === right && operator !== 'join') {
      if (isEquality(operator) || (isOrdering(operator) && left !== 'bool')) return 'bool';
      if (isNumeric(left)) return left;
    }
    const hint =
      operator === 'join'
        ? say('joinNeedsText')
        : isNumeric(left) && isNumeric(right)
          ? say('noCoercion')
          : undefined;
    return this.report(
      { node, cause: 'operands' },
      say('operandTypes', {
        operator: quote(node.spelling ?? operator),
        left: quote(left),
        right: quote(right),
      }),
      hint,
    );
  }
}

/** The rules of a language whose types are declared and never converted. */
export function checkTypes(
  program: N.Program,
  names: Names,
): { types: Map<N.Expression, StaticType>; mismatches: Mismatch[] } {
  const checker = new TypeChecker(names);
  if (program.semantics.typing === 'static')
    for (const fn of functionsOf(program)) checker.function(fn);
  checker.checkLiterals();
  return checker;
}
