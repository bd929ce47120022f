import type { Doc } from 'prettier';
import type { Binary, BinaryOperator, Expression, Unary, UnaryOperator } from '../model/nodes.js';
import { mixesAndOr } from '../model/queries.js';

/** One level of precedence: each symbol and its meaning, the manual's spelling first. */
export type Level =
  | { binary: Record<string, BinaryOperator>; chains?: false }
  | { prefix: Record<string, UnaryOperator> };

interface Entry {
  symbol: string;
  level: number;
  chains: boolean;
}

/** A language's operators, loosest first: what its reader and its printer must agree on. */
export class Precedence {
  readonly meanings = new Map<string, BinaryOperator>();
  readonly operators = new Set<BinaryOperator | UnaryOperator>();
  private readonly entries = new Map<string, Entry>();

  constructor(levels: readonly Level[]) {
    levels.forEach((row, level) => {
      if ('binary' in row)
        for (const [symbol, meaning] of Object.entries(row.binary))
          this.meanings.set(symbol, meaning);
      for (const [symbol, meaning] of Object.entries<BinaryOperator | UnaryOperator>(
        'binary' in row ? row.binary : row.prefix,
      )) {
        this.operators.add(meaning);
        if (!this.entries.has(meaning))
          this.entries.set(meaning, { symbol, level, chains: !('chains' in row) });
      }
    });
  }

  symbolOf(node: Binary | Unary): string {
    return node.spelling ?? this.entryOf(node.operator).symbol;
  }

  levelOf(node: Expression): number {
    if (node.kind === 'Binary' || (node.kind === 'Unary' && node.operator !== 'length'))
      return this.entryOf(node.operator).level;
    return node.kind === 'Number' && node.value < 0 ? this.entryOf('negate').level : Infinity;
  }

  needsParentheses(operand: Expression, parent: Binary | Unary): boolean {
    if (operand.inner && mixesAndOr(operand, parent)) return true;
    const { level, chains } = this.entryOf(parent.operator);
    const mayTie =
      parent.kind === 'Unary' || (chains && operand === parent.left && operand !== parent.right);
    return mayTie ? this.levelOf(operand) < level : this.levelOf(operand) <= level;
  }

  /** An operation on one line. */
  print<Operand extends Expression>(
    node: (Binary & Record<'left' | 'right', Operand>) | (Unary & { operand: Operand }),
    print: (operand: Operand) => string,
  ): string {
    if (node.kind === 'Unary') {
      const operand = this.operand(node.operand, node, print);
      return this.symbolOf(node) + (this.spacesOperand(node) ? ' ' : '') + operand;
    }
    return `${this.operand(node.left, node, print)} ${this.symbolOf(node)} ${this.operand(node.right, node, print)}`;
  }

  /** `not x` needs the space, and `- -x` must not read as `--`. */
  spacesOperand(node: Unary): boolean {
    const symbol = this.symbolOf(node);
    return (
      /\w/.test(symbol) ||
      (symbol === '-' && node.operand.kind === 'Unary' && node.operand.operator === 'negate')
    );
  }

  parenthesized(operand: Expression, parent: Binary | Unary, doc: Doc): Doc {
    return this.needsParentheses(operand, parent) ? ['(', doc, ')'] : doc;
  }

  private operand<Operand extends Expression>(
    operand: Operand,
    parent: Binary | Unary,
    print: (operand: Operand) => string,
  ): string {
    return this.needsParentheses(operand, parent) ? `(${print(operand)})` : print(operand);
  }

  private entryOf(operator: string): Entry {
    const entry = this.entries.get(operator);
    if (!entry) throw new Error(`the language has no ${operator} operator`);
    return entry;
  }
}
