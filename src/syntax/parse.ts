import { say } from '../diagnostics/catalogue.js';
import { error, withinMemory } from '../diagnostics/raise.js';
import { LIMITS } from '../model/limits.js';
import type { Comment, Program } from '../model/nodes.js';
import type { Problem } from '../model/problem.js';
import { NOWHERE } from '../model/span.js';
import { attachTrivia } from './attach-trivia.js';
import { checkNesting } from './nesting.js';
import { conflictsIn } from './recovery/conflicts.js';
import { findSyntaxErrors } from './recovery/recover.js';
import { shebangOf } from './scan.js';
import type { Syntax } from './syntax.js';
import { TokenParser } from './token-parser.js';
import { endOf, virtual, type Token } from './token.js';

const MAX_READ_AGAIN = 50_000;

export interface Parsed {
  /** Absent exactly when there are problems. */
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

/** Each corrected line has been parsed where it stands; the only one of a file must also mend the file. */
function withSoundSuggestion(problem: Problem, source: string, syntax: Syntax): Problem {
  const { suggestion } = problem;
  if (!suggestion || source.length > MAX_READ_AGAIN) return problem;
  const mended = source.slice(0, suggestion.start) + suggestion.text + source.slice(suggestion.end);
  const tokens = [...separateComments(syntax.tokenize(mended), syntax).tokens, virtual('eof', 0)];
  const parses =
    !checkNesting(tokens, syntax) && new TokenParser(syntax).feed(tokens) === undefined;
  return parses ? problem : { ...problem, suggestion: undefined };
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
  if (parser.feed(tokens) !== undefined) {
    const conflicts = conflictsIn(source);
    const problems = conflicts.length > 0 ? conflicts : findSyntaxErrors(tokens, source, syntax);
    return {
      problems:
        problems.length === 1 ? [withSoundSuggestion(problems[0]!, source, syntax)] : problems,
    };
  }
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
