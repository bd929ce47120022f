import type { Doc } from 'prettier';
import type { Expression, Statement } from '../../model/nodes.js';
import { unexpected } from '../../model/walk.js';
import { BlockPrinter } from '../../syntax/block-printer.js';
import { printNumber } from '../../syntax/print-number.js';
import { OPERATORS } from './lexer.js';

const WORDS = new Map([...OPERATORS].map(([word, operator]) => [operator, word]));

function expression(node: Expression): string {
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
    default:
      return unexpected(node);
  }
}

export class KrautsPrinter extends BlockPrinter {
  protected readonly commentMarker = '~';
  /** The authors' interpreter rejects an indented comment. */
  protected override readonly keepsMargin = true;

  protected statement(node: Statement): Doc {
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
      default:
        return unexpected(node);
    }
  }
}
