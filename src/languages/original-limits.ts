import type { Arithmetic } from '../model/nodes.js';

/** What an interpreter by a language's own authors cannot take, beyond what its profile says. */
export interface OriginalLimits {
  declarationsFirst?: boolean;
  /** A declaration with no value does not give 0. */
  valuedDeclarations?: boolean;
  /** One operator an expression, with no unary minus and no negative literal. */
  oneOperator?: boolean;
  joinsOnlyInPrints?: boolean;
  /** A read, or a result that may be negative, must be stored before it is printed. */
  printsStoredValues?: boolean;
  /** `and` and `or` evaluate both sides. */
  eagerLogic?: boolean;
  /** What may not stand inside an `if`. */
  notInsideIf?: 'If' | 'While';
  /** An `else` inside a block runs even when that block is skipped. */
  noNestedElse?: boolean;
  noBlankLines?: boolean;
  /** A comment has a line to itself, and starts in the first column. */
  marginComments?: boolean;
  /** The places in a comment where a hyphen must hide a command. Global, and of no width. */
  commentCuts?: RegExp;
  /** Every line break is written out, and a space or the end follows each inserted variable. */
  explicitTemplates?: boolean;
  spellings?: { unequal: string; declare: string };
  /** What is typed in becomes part of the line, and is read as code. */
  pastesAnswers?: boolean;
  texts?: TextLimits;
  numbers: NumberLimits;
  most?: { lines?: number; variables?: number; nestedLoops?: number };
}

export interface TextLimits {
  /** The places where a printed text must be cut in two, or it is read as code. Of no width. */
  cuts?: RegExp;
  /** What is printed only from a variable, as the one group of the pattern. */
  held?: RegExp;
  /** What no variable can be given, besides a text that needs cuts. */
  unstorable?: RegExp;
  noEmpty?: boolean;
  noComparisons?: boolean;
  unprintable?: RegExp;
  /** Words that are counted as the start or the end of an `if`, unless their line has both. */
  counted?: { words: RegExp; both: string };
  /** What is taken for a command, with no way around it. */
  risky?: RegExp;
  dropsTabs?: boolean;
}

export interface NumberLimits {
  /** Zero aside, a number outside these sizes is written with an exponent. */
  plain: { from: number; below: number };
  /** Each result is rounded to 32 bits, written out and read back, less its exponent or a negative's fraction. */
  float32?: boolean;
  /** Numbers that are this close compare as equal, and NaN is greater than any. */
  tolerance?: number;
  /** A floored remainder truncates its operands instead, and holds them to this size. */
  largestInRemainder?: number;
  /** The divisions that a zero does not stop, and how to write one that it does. */
  byZero?: { goesOn: readonly Arithmetic[]; stop: 'remainder' | 'twice' };
}

/** All three interpreters print a number as Java does. */
export const JAVA_PLAIN_NUMBERS: NumberLimits['plain'] = { from: 1e-3, below: 1e7 };
