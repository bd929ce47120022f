import { say } from '../diagnostics/catalogue.js';
import { error, withinMemory } from '../diagnostics/raise.js';
import { LIMITS } from '../model/limits.js';
import type { Comment, Program } from '../model/nodes.js';
import type { Problem } from '../model/problem.js';
import { NOWHERE } from '../model/span.js';
import { attachTrivia } from './attach-trivia.js';
import { checkNesting } from './nesting.js';
import { shebangOf } from './scan.js';
import type { Syntax } from './syntax.js';
import { TokenParser } from './token-parser.js';
import { endOf, tokenSpan, virtual, type Token } from './token.js';

export interface Parsed {
  /** Absent exactly when there are problems. A syntax error is only the first, and `withAdvice` explains it. */
  program?: Program;
  problems: Problem[];
}

function separateComments(
  all: readonly Token[],
  syntax: Syntax,
): { tokens: Token[]; comments: Comment[] } {
  const comments = all
    .filter(({ type }) => type === 'comment')
    .map((token): Comment => ({
      kind: 'Comment',
      start: token.offset,
      end: endOf(token),
      sameLine: false,
      ...syntax.readComment!(token.text),
    }));
  return { tokens: all.filter(({ type }) => type !== 'comment'), comments };
}

function read(source: string, syntax: Syntax): Parsed {
  if (source.length > LIMITS.sourceBytes)
    return {
      problems: [
        error('too-large', NOWHERE, say('tooLarge', { limit: LIMITS.sourceBytes / 2 ** 20 })),
      ],
    };
  if (source.includes('\0'))
    return { problems: [error('binary-file', NOWHERE, say('binaryFile'))] };

  const { tokens, comments } = separateComments(syntax.tokenize(source), syntax);
  const tooDeep = checkNesting(tokens, syntax);
  if (tooDeep) return { problems: [tooDeep] };
  tokens.push(virtual('eof', source.trimEnd().length));

  const parser = new TokenParser(syntax, tokens);
  const failed = parser.feed(tokens);
  if (failed !== undefined)
    return {
      problems: [
        error(
          'syntax',
          tokenSpan(tokens[failed]!),
          say('doesNotParse', { language: syntax.title }),
        ),
      ],
    };
  const [body, second] = parser.results;
  if (!body || second)
    return { problems: [error('internal', NOWHERE, say('ambiguous'), say('reportBug'))] };

  const shebang = shebangOf(source)?.trim();
  return {
    program: {
      semantics: syntax.semantics,
      shebang,
      body: attachTrivia(body, comments, tokens, source, syntax),
    },
    problems: [],
  };
}

export const parseProgram = (source: string, syntax: Syntax): Parsed =>
  withinMemory(() => read(source, syntax));
