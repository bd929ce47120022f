import type { BinaryOperator } from '../model/nodes.js';

export type Command =
  | 'print'
  | 'read'
  | 'declare'
  | 'assign'
  | 'if'
  | 'elif'
  | 'else'
  | 'while'
  | 'for'
  | 'function'
  | 'main'
  | 'return'
  | 'break';

/** The words and signs of a language, for hints and editors to name. Whole lines come from its printer. */
export interface Spellings {
  /** The word that each command starts with; none for what the language lacks. */
  commands: Partial<Record<Command, string>>;
  /** The first of each is the one to suggest. */
  operators: Partial<Record<BinaryOperator | 'not', readonly string[]>>;
  /** Operators come before their operands. */
  isPrefix?: boolean;
  /** What goes around a condition. */
  brackets: '()' | '[]' | '';
  comment?: string;
}

export const C_OPERATORS: Spellings['operators'] = {
  equal: ['=='],
  unequal: ['!='],
  less: ['<'],
  greater: ['>'],
  atMost: ['<='],
  atLeast: ['>='],
  add: ['+'],
  subtract: ['-'],
  multiply: ['*'],
  divide: ['/'],
  remainder: ['%'],
};
