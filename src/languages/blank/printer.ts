import type { Doc } from 'prettier';
import { builders } from 'prettier/doc';
import type { Code, Expression, Statement } from '../../model/nodes.js';
import { BlockPrinter } from '../../syntax/block-printer.js';
import { straightened } from '../../syntax/escapes.js';
import { printNumber } from '../../syntax/print-number.js';
import { precedence } from './lexer.js';
import type { Own } from './profile.js';

function expression(node: Own<Expression>): string {
  switch (node.kind) {
    case 'Number':
      return printNumber(node);
    case 'Variable':
      return node.name;
    case 'Text':
      return node.spelling ? straightened(node.spelling) : `"${node.value}"`;
    case 'Read':
      return 'ask';
    case 'Unary':
    case 'Binary':
      return precedence.print(node, expression);
  }
}

export class BlankPrinter extends BlockPrinter<Own<Statement>> {
  protected readonly commentMarker = '//';

  protected statement(node: Code<Own<Statement>>): Doc {
    switch (node.kind) {
      case 'Declare': {
        const { target, value } = node.declarators[0]!;
        return `var ${target.name}${value ? ` = ${expression(value)}` : ''}`;
      }
      case 'Assign':
        return `${node.target.name} = ${expression(node.value)}`;
      case 'Print':
        return `show ${expression(node.parts[0]!)}`;
      case 'If':
        return [
          node.branches.map(({ test, body }) => [
            test ? `if (${expression(test)})` : 'else',
            this.block(body),
            builders.hardline,
          ]),
          'endif',
        ];
      case 'While':
        return this.enclosed(`loop (${expression(node.test)})`, node, 'endloop');
    }
  }
}
