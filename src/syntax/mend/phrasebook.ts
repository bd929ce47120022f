import type { TypeName } from '../../model/nodes.js';
import type { Constant, Operation, Topic } from './habits.js';

/** One of the things that a print shows. */
export type Shown = { text: string } | { code: string; isName: boolean; isCompound: boolean };

export interface Declared {
  name: string;
  type?: TypeName;
  value?: string;
  /** Only an array has one. */
  size?: string;
  elements?: string[];
}

/** A counter that goes from `from` for as long as `test` holds. */
export interface Counter {
  name: string;
  from: string;
  test: string;
  /** What it stays below, if it goes up. */
  below?: string;
  step: number;
  isNew: boolean;
}

/** How a language says what a beginner may have written in another's way. Each gives whole lines. */
export interface Phrasebook {
  /** The word that each command starts with; none for what the language lacks. */
  commands: Partial<Record<Topic, string>>;
  /** The first of each is the one to suggest. */
  operators: Partial<Record<Operation | 'not', readonly string[]>>;
  /** Operators come before their operands. */
  isPrefix?: boolean;
  constants: Partial<Record<Constant, string>>;
  /** What goes around a condition. */
  brackets: '()' | '[]' | '';
  comment?: string;
  /** What every name starts with. */
  namePrefix?: string;
  /** A declaration gives a type. */
  isTyped?: boolean;
  /** What a text can be in, outside a print too. */
  quotes?: RegExp;
  hasEscapes?: boolean;
  length?: string;
  hasArrays?: boolean;
  print(parts: readonly Shown[]): string[] | undefined;
  /** `type` is given if the variable is new. */
  read?(name: string, type: TypeName | undefined): string[];
  /** A read that shows its own question. */
  ask?(name: string, question: string): string;
  declare(variable: Declared): string[];
  assign(target: string, value: string): string;
  append?(vector: string, value: string): string;
  /** The first line of a block, from its keyword and its condition. */
  open(keyword: string, test?: string): string;
  count?(counter: Counter): string[] | undefined;
  /** A loop on one line that runs a statement so many times. */
  repeat?(times: string, body: string): string;
  define?(name: string, parameters: readonly Declared[], result: TypeName | undefined): string;
  main?: string;
  /** A statement that is a keyword and perhaps a value. */
  command?(keyword: string, value?: string): string;
}

export const quoted = (part: Shown): string => ('text' in part ? `"${part.text}"` : part.code);

export const C_OPERATORS: Phrasebook['operators'] = {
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
