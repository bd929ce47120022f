import type { Doc } from 'prettier';
import type { Code, Expression, Statement } from '../../model/nodes.js';
import { BlockPrinter } from '../../syntax/block-printer.js';
import { printNumber } from '../../syntax/print-number.js';
import { OPERATORS } from './lexer.js';
import type { Own } from './profile.js';

const WORDS = new Map([...OPERATORS].map(([word, operator]) => [operator, word]));

function expression(node: Own<Expression>): string {
  switch (node.kind) {
    case 'Number':
      return printNumber(node);
    case 'Variable':
      return node.name;
    case 'Text':
      return `"${node.spelling?.slice(1) ?? node.value}`;
    case 'Unary':
      return `not ${expression(node.operand)}`;
    case 'Binary':
      return `${WORDS.get(node.operator)} ${expression(node.left)} ${expression(node.right)}`;
  }
}

export class KrautsPrinter extends BlockPrinter<Own<Statement>> {
  protected readonly commentMarker = '~';
  /** The authors' interpreter rejects an indented comment. */
  protected override readonly keepsMargin = true;

  protected statement(node: Code<Own<Statement>>): Doc {
    switch (node.kind) {
      case 'Declare':
        return `new ${node.declarators[0]!.target.name}`;
      case 'Assign':
        return `atr ${node.target.name} ${expression(node.value)}`;
      case 'Print':
        return `prt ${expression(node.parts[0]!)}`;
      case 'If': {
        const branch = node.branches[0]!;
        return this.enclosed(`if ${expression(branch.test!)}`, branch, 'fi');
      }
      case 'While':
        return this.enclosed(`while ${expression(node.test)}`, node, 'done');
    }
  }
}
