import type { Doc } from 'prettier';
import { builders } from 'prettier/doc';
import { reserveNode } from '../../model/heap.js';
import type { Binary, Expression } from '../../model/nodes.js';
import { escaped, straightened } from '../../syntax/escapes.js';
import { printNumber } from '../../syntax/print-number.js';
import { precedence } from './lexer.js';
import type { Own } from './profile.js';

const { fill, group, indent, line, softline } = builders;

/** All on one line if it fits; or else one item a line or, if it `fills`, as many as fit. */
export function bracketed<Item>(
  open: string,
  items: readonly Item[],
  print: (item: Item) => Doc,
  close: string,
  fills = false,
): Doc {
  if (items.length === 0) return open + close;
  const parts: Doc[] = [];
  items.forEach((item, at) =>
    at < items.length - 1 ? parts.push([print(item), ','], line) : parts.push(print(item)),
  );
  return group([open, indent([softline, fills ? fill(parts) : parts]), softline, close]);
}

/** Operators of one level break together, each staying at the end of its line. */
function operatorChain(node: Own<Binary>): Doc[] {
  const { left, right } = node;
  const continues =
    left.kind === 'Binary' &&
    precedence.levelOf(left) === precedence.levelOf(node) &&
    !precedence.needsParentheses(left, node);
  const parts = continues
    ? operatorChain(left)
    : [precedence.parenthesized(left, node, expression(left))];
  parts.push(
    ` ${precedence.symbolOf(node)}`,
    line,
    precedence.parenthesized(right, node, expression(right)),
  );
  return parts;
}

/** For an expression that its surroundings already indent. */
export const unindented = (node: Own<Expression>): Doc =>
  node.kind === 'Binary' ? group(operatorChain(node)) : expression(node);

export function expression(node: Own<Expression>): Doc {
  reserveNode();
  switch (node.kind) {
    case 'Number': {
      const digits = printNumber(node, '~');
      return node.float && !digits.includes('.') ? `${digits}.0` : digits;
    }
    case 'Variable':
      return node.name;
    case 'Text':
      return node.spelling
        ? straightened(node.spelling)
        : escaped(node.value, node.char ? "'" : '"');
    case 'Boolean':
      return String(node.value);
    case 'Call':
      return bracketed(`${node.name}(`, node.args, unindented, ')');
    case 'Index':
      return [expression(node.array), '[', expression(node.index), ']'];
    case 'Unary':
      return [
        precedence.symbolOf(node) + (precedence.spacesOperand(node) ? ' ' : ''),
        precedence.parenthesized(node.operand, node, expression(node.operand)),
      ];
    case 'Binary': {
      const chain = operatorChain(node);
      return group([chain[0]!, indent(chain.slice(1))]);
    }
  }
}
