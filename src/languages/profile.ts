import type { BinaryOperator, NodeKind, UnaryOperator } from '../model/nodes.js';
import type { OriginalLimits } from './original-limits.js';

/** What a language can say. Translation removes from a program whatever its target cannot. */
export interface Profile {
  /** All that its printer takes, comments and blank lines aside. */
  nodes: ReadonlySet<NodeKind>;
  /** `chain` has else-if, `else` only else, and `if` neither. */
  branches: 'chain' | 'else' | 'if';
  countedLoop?: 'for' | 'range';
  break: boolean;
  functions: boolean;
  /** `both` has vectors that grow, and can make one of a given size. */
  arrays: 'vectors' | 'fixed' | 'both' | 'none';
  textVariables: boolean;
  /** `every` has each kind of read, and sample answers. */
  input: 'untyped' | 'typed' | 'numbers' | 'every' | 'none';
  /** Reading is an expression, not a statement. */
  readsInExpressions?: boolean;
  /**
   * `auto` ends the line unless it ends in a blank; `template` can also leave any line open;
   * `line` always ends it; `piece` ends it after one text or one number; `every` has
   * each line ending.
   */
  output: 'auto' | 'template' | 'line' | 'piece' | 'every';
  operators: ReadonlySet<BinaryOperator | UnaryOperator>;
  /** A condition is exactly one comparison, and a comparison is nothing else. */
  singleComparisons?: boolean;
  /** Its style wants one test where nested or neighbouring `if`s can share one. */
  mergesTests?: boolean;
  /** `scoped` has untyped constants and variables, which last as long as their block. */
  declarations: 'none' | 'bare' | 'valued' | 'typed' | 'scoped';
  comments: boolean;
  /** What no text can hold, line breaks aside. */
  unwritable?: RegExp;
  names: {
    prefix?: string;
    isReserved(name: string): boolean;
    /** Parts that must be taken out of a name. */
    forbidden?: RegExp;
  };
  /** The limits of the authors' own interpreter. */
  original?: OriginalLimits;
}
