import type { Doc } from 'prettier';
import { builders } from 'prettier/doc';
import type {
  Branch,
  Code,
  Declarator,
  DeclaredType,
  Expression,
  Parameter,
  Range,
  Statement,
} from '../../model/nodes.js';
import { BlockPrinter } from '../../syntax/block-printer.js';
import { bracketed, expression, unindented } from './print-expression.js';
import type { Own } from './profile.js';

const { group, hardline, indent, line, softline } = builders;

const typeOf = ({ declared, spelling }: { declared?: DeclaredType; spelling?: string }): string =>
  `${declared?.array ? 'array ' : ''}${spelling ?? declared?.name}`;

const parameter = (node: Parameter): string =>
  `${typeOf(node)} ${node.target.name}${node.brackets ? '[]' : ''}`;

/** A long operation moves below its `=` before it breaks. */
const assigned = (value: Own<Expression>): Doc =>
  value.kind === 'Binary'
    ? [' =', group(indent([line, unindented(value)]))]
    : [' = ', expression(value)];

const isNumber = (node: Own<Expression>): boolean =>
  (node.kind === 'Unary' && node.operator === 'negate' ? node.operand : node).kind === 'Number';

function declarator({ target, value, size, elements, stacked }: Own<Declarator>): Doc {
  if (!size) return value ? [target.name, assigned(value)] : target.name;
  return [
    `${target.name}[`,
    expression(size),
    ']',
    elements
      ? bracketed(' = {', elements, unindented, '}', !stacked && elements.every(isNumber))
      : '',
  ];
}

const condition = (keyword: string, test: Own<Expression>): Doc =>
  group([`${keyword} (`, indent([softline, unindented(test)]), softline, ') {']);

function rangeHeader({ counter, from, to, step }: Own<Range>): Doc {
  // Without its parentheses, a lone variable would become the counter.
  const start = !from
    ? counter!.name
    : counter
      ? [`${counter.name} = `, expression(from)]
      : from.kind === 'Variable'
        ? `(${from.name})`
        : expression(from);
  const clauses: Doc[] = [start, expression(to), ...(step ? [expression(step)] : [])];
  return group(['for (', indent([softline, builders.join([',', line], clauses)]), softline, ') {']);
}

export class BfsPrinter extends BlockPrinter<Own<Statement>> {
  protected readonly commentMarker = '#';

  protected statement(node: Code<Own<Statement>>): Doc {
    switch (node.kind) {
      case 'Declare': {
        const [first, ...rest] = node.declarators.map(declarator);
        const declarators =
          rest.length > 0 ? group([first!, indent(rest.map((doc) => [',', line, doc]))]) : first!;
        return [`${typeOf(node)} `, declarators, ';'];
      }
      case 'Assign':
        return [node.target.name, assigned(node.value), ';'];
      case 'Store':
        return [
          expression(node.array),
          '[',
          expression(node.index),
          ']',
          assigned(node.value),
          ';',
        ];
      case 'Evaluate':
        return [expression(node.value), ';'];
      case 'Input':
        return bracketed('SysIn(', node.targets, expression, ');');
      case 'Print':
        return bracketed('SysOut(', node.parts, unindented, ');');
      case 'Return':
        return node.value ? ['return ', expression(node.value), ';'] : 'return;';
      case 'Break':
        return 'break;';
      case 'If':
        return node.branches.map((branch, at) => this.branch(branch, at === 0));
      case 'While':
        return this.enclosed(condition('while', node.test), node, '}');
      case 'Range':
        return this.enclosed(rangeHeader(node), node, '}');
      case 'Function': {
        const result = node.spelling ?? node.result;
        const opening = `function ${result ? `${result} ` : ''}${node.main ? 'main' : node.name}(`;
        return this.enclosed(bracketed(opening, node.parameters, parameter, ') {'), node, '}');
      }
    }
  }

  private branch(node: Own<Branch>, first: boolean): Doc {
    const { test, before } = node;
    const lead = first ? '' : before ? [this.lines(before, true), hardline] : ' ';
    return [
      lead,
      this.enclosed(test ? condition(first ? 'if' : 'elif', test) : 'else {', node, '}'),
    ];
  }
}
