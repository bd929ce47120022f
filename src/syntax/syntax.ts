import type { Doc } from 'prettier';
import type { Comment, Program } from '../model/nodes.js';
import type { Problem } from '../model/problem.js';
import type { Semantics } from '../model/semantics.js';
import type { Spellings } from './spellings.js';
import type { Token } from './token.js';

/** A syntax error, as the parser saw it. */
export interface Failure {
  /** The tokens of the line or statement that failed. */
  unit: readonly Token[];
  /** The index, in `unit`, of the token that does not fit. */
  at: number;
  found: Token;
  expected: ReadonlySet<string>;
  source: string;
}

export interface Block {
  close: string;
  /** Token types that take the place of a first line with an error in it. */
  standIn: string;
}

/** How one language is read and written. */
export interface Syntax {
  title: string;
  semantics: Semantics;
  /** The module compiled from the language's `.ne` file. */
  grammar: unknown;
  /** The parser's tokens, with the comments still among them. */
  tokenize(source: string): Token[];
  readComment?(text: string): Pick<Comment, 'text' | 'marker' | 'closed'>;
  /** Whether statements end with their line. If not, they end in `;`, `{` or `}`. */
  lineBased: boolean;
  keywords: readonly string[];
  operators: ReadonlySet<string>;
  /** Those of them that bind looser than any comparison. */
  looseOperators?: ReadonlySet<string>;
  /** By the type of the token that they start with. */
  blocks: Record<string, Block>;
  /** The keywords that go on with an `if`, and that `if`. */
  branches?: { of: string; keywords: readonly string[] };
  /** Where all code stands in functions: the tokens that start one, and the main one's start. */
  functions?: { keywords: readonly string[]; main: string; standIn: string };
  spellings: Spellings;
  /** The message for an error that only this language has, where no corrected line was found. */
  explain?(failure: Failure): Problem | undefined;
  /** `source` lets a `prettier-ignore` comment keep a statement as it was written. */
  print(program: Program, source?: string): Doc;
}
