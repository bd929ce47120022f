import type { Doc } from 'prettier';
import { builders } from 'prettier/doc';
import type { Code, Expression, Statement } from '../../model/nodes.js';
import { BlockPrinter } from '../../syntax/block-printer.js';
import { printNumber } from '../../syntax/print-number.js';
import { precedence } from './lexer.js';
import type { Own } from './profile.js';

function expression(node: Own<Expression>): string {
  switch (node.kind) {
    case 'Text':
      return node.spelling ?? node.value.replaceAll('\n', '\\');
    case 'Number':
      return printNumber(node);
    case 'Variable':
      return node.name;
    case 'Unary':
    case 'Binary':
      return precedence.print(node, expression);
  }
}

const templatePart = (part: Own<Expression>): string =>
  part.kind === 'Text' ? expression(part) : `$${expression(part)}`;

export class GbPrinter extends BlockPrinter<Own<Statement>> {
  protected readonly commentMarker = '';

  protected statement(node: Code<Own<Statement>>): Doc {
    switch (node.kind) {
      case 'Declare': {
        const { target, value } = node.declarators[0]!;
        const declarator = value ? `${target.name} = ${expression(value)}` : target.name;
        return node.spelling === 'parenthesized'
          ? `#Var(${declarator}${value ? ';' : ''})`
          : `#Var ${declarator};`;
      }
      case 'Assign':
        return `${node.target.name} = ${expression(node.value)};`;
      case 'Input': {
        const name = expression(node.targets[0]!);
        return node.spelling === 'bare' ? `#Le ${name};` : `#Le (${name})`;
      }
      case 'Print':
        return `#Imprime (${node.parts.map(templatePart).join('')})`;
      case 'If':
        return [
          node.branches.map(({ test, body }) => [
            test ? `#Se (${expression(test)})` : '#Senao',
            this.block(body),
            builders.hardline,
          ]),
          '#Fimse',
        ];
      case 'While':
        return this.enclosed(`#Enquanto (${expression(node.test)})`, node, '#Fimenquanto');
    }
  }
}
