import nearley from 'nearley';
import { reserve } from '../model/heap.js';
import type { Statement } from '../model/nodes.js';
import { predictor } from './lookahead.js';
import { newGrammar, type Terminal } from './nearley-grammar.js';
import type { Syntax } from './syntax.js';
import type { Token } from './token.js';

const BYTES_A_COLUMN = 1000;

/** Below this, looking ahead costs more than it saves. */
const TOKENS_WORTH_LOOKAHEAD = 2000;

const plainGrammars = new WeakMap<Syntax, nearley.Grammar>();

interface Chart {
  table: (Column | undefined)[];
  current: number;
}

/** What `Parser.save` returns. */
interface Column {
  states: { isComplete: boolean; left?: unknown }[];
  scannable: { dot: number; rule: { symbols: Terminal[] } }[];
}

/** A finished rule has its value, but nearley keeps the way to it, and so the chart of the whole file. */
function forgetDerivations({ states }: Column): void {
  for (let at = 0; at < states.length; at++)
    if (states[at]!.isComplete) states[at]!.left = undefined;
}

class QuietParser extends nearley.Parser {
  /** Nearley's own report is slow to build and means nothing to a student. */
  reportError(): string {
    return '';
  }

  /** The tokens are ready, so what is thrown while one is fetched is no syntax error. */
  reportLexerError(thrown: unknown): never {
    throw thrown;
  }
}

/** Nearley, fed with ready tokens. */
export class TokenParser {
  private tokens: readonly Token[] = [];
  private taken = 0;
  private readonly parser: nearley.Parser;

  /** `whole` is all that will be fed, if that is known; `expected` is then no use for messages. */
  constructor(syntax: Syntax, whole?: readonly Token[]) {
    const looksAhead = whole !== undefined && whole.length >= TOKENS_WORTH_LOOKAHEAD;
    if (!plainGrammars.has(syntax) && !looksAhead) plainGrammars.set(syntax, newGrammar(syntax));
    const grammar = looksAhead ? newGrammar(syntax) : plainGrammars.get(syntax)!;
    const predict = looksAhead ? predictor(grammar, whole, syntax) : undefined;
    const lexer = {
      reset: () => {},
      next: () => {
        reserve(BYTES_A_COLUMN);
        const token = this.tokens[this.taken++];
        if (predict && this.taken < this.tokens.length) grammar.byName = predict(this.taken);
        // Nearley would `delete` the column, which is slow.
        const { table, current } = this.parser as unknown as Chart;
        if (current > 0) table[current - 1] = undefined;
        forgetDerivations(table[current]!);
        return token;
      },
      save: () => ({}),
      formatError: () => '',
    };
    this.parser = new QuietParser(grammar, {
      lexer: lexer as unknown as nearley.Lexer,
      keepHistory: true,
    });
  }

  /** Gives the index of the first token that does not fit, if there is one. */
  feed(tokens: readonly Token[]): number | undefined {
    this.tokens = tokens;
    this.taken = 0;
    try {
      this.parser.feed('');
      return undefined;
    } catch (thrown) {
      if (thrown instanceof Error && 'token' in thrown) return this.taken - 1;
      throw thrown;
    }
  }

  /** Gives a function that takes the parser back to this point. */
  mark(): () => void {
    const column = this.parser.save();
    return () => this.parser.restore(column);
  }

  expected(): Set<string> {
    const { scannable } = this.parser.save() as unknown as Column;
    return new Set(scannable.map(({ rule, dot }) => rule.symbols[dot]!.type!));
  }

  get results(): Statement[][] {
    return this.parser.results as Statement[][];
  }
}
