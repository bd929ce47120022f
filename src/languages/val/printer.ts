import type { Doc } from 'prettier';
import { builders } from 'prettier/doc';
import type { Assign, Code, Expression, For, Input, Statement } from '../../model/nodes.js';
import { parameterNames } from '../../model/queries.js';
import { BlockPrinter, type Block } from '../../syntax/block-printer.js';
import { escaped, straightened } from '../../syntax/escapes.js';
import { printNumber } from '../../syntax/print-number.js';
import { precedence } from './lexer.js';
import type { Own } from './profile.js';

const { hardline } = builders;

const list = (items: readonly Own<Expression>[]): string => items.map(expression).join(', ');

const receiver = (node: Own<Expression>): string =>
  precedence.levelOf(node) < Infinity || node.kind === 'Number'
    ? `(${expression(node)})`
    : expression(node);

function expression(node: Own<Expression>): string {
  switch (node.kind) {
    case 'Number':
      return printNumber(node);
    case 'Variable':
      return node.name;
    case 'Text':
      return node.spelling ? straightened(node.spelling) : escaped(node.value, '"');
    case 'Boolean':
      return node.value ? 'vdd' : 'falso';
    case 'Null':
      return 'NULO';
    case 'Call':
      return `${node.name}(${list(node.args)})`;
    case 'Index':
      return `${receiver(node.array)}[${expression(node.index)}]`;
    case 'Vector':
      return `[${list(node.elements)}]`;
    case 'Unary':
      return node.operator === 'length'
        ? `${receiver(node.operand)}.TAM`
        : precedence.print(node, expression);
    case 'Binary':
      return precedence.print(node, expression);
  }
}

function assignment({ target: { name }, value, spelling }: Own<Assign>): string {
  if (spelling === 'step' && value.kind === 'Binary')
    return name + (value.operator === 'subtract' ? '--' : '++');
  const unbracketed = value.kind === 'Vector' && value.spelling !== '[';
  // In parentheses, a single element would be a plain value.
  if (spelling === 'equals' || (unbracketed && value.elements.length === 1))
    return `${name} = ${expression(value)}`;
  return `${name}(${unbracketed ? list(value.elements) : expression(value)})`;
}

function iteration({ init, test, step, stepFirst }: Own<For>): string {
  let condition = expression(test);
  const readsAsStep =
    step.spelling !== 'step' && (test.kind === 'Call' || /^[^\s(]+ = /.test(condition));
  if (readsAsStep && test.inner) condition = `(${condition})`;
  return [
    assignment(init),
    ...(stepFirst ? [assignment(step), condition] : [condition, assignment(step)]),
  ].join('; ');
}

function input({ targets, prompt, sample, spelling }: Own<Input>): Doc {
  const name = expression(targets[0]!);
  const asked = prompt ? `${name}(${expression(prompt)})` : name;
  if (!spelling) return `>> ${asked}`;
  const answer = spelling === 'twoLinesNamed' ? name : sample;
  return [`<< ${asked}`, hardline, answer ? `>> ${answer}` : '>>'];
}

export class ValPrinter extends BlockPrinter<Own<Statement>> {
  protected readonly commentMarker = '##';

  protected statement(node: Code<Own<Statement>>): Doc {
    switch (node.kind) {
      case 'Assign':
        return assignment(node);
      case 'Store': {
        const element = `${expression(node.array)}[${expression(node.index)}]`;
        return node.spelling === 'equals'
          ? `${element} = ${expression(node.value)}`
          : `${element}(${expression(node.value)})`;
      }
      case 'Evaluate':
        return expression(node.value);
      case 'Print':
        return `<< ${expression(node.parts[0]!)}`;
      case 'Input':
        return input(node);
      case 'Return':
        return node.value ? `RETORNA ${expression(node.value)}` : 'RETORNA';
      case 'If':
        return node.branches.map((branch, at) => {
          const { test, before = [] } = branch;
          const tagged = test
            ? this.tagged(at === 0 ? 'SE' : 'ESE', ` [${expression(test)}]`, branch)
            : this.tagged('SENAO', '', branch);
          return at === 0 ? tagged : [this.lines(before, true), hardline, tagged];
        });
      case 'While':
        return this.tagged('ENQ', ` [${expression(node.test)}]`, node);
      case 'For':
        return this.tagged('RT', ` [${iteration(node)}]`, node);
      case 'Function':
        return node.main
          ? this.tagged('MAIN', '', node)
          : this.tagged('FUNCTION', ` ${node.name}(${parameterNames(node).join(', ')})`, node);
    }
  }

  private tagged(tag: string, header: string, block: Block): Doc {
    return this.enclosed(`<${tag}>${header}`, block, `</${tag}>`);
  }
}
