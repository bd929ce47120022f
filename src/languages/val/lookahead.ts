import { composed } from '../../syntax/scan.js';
import { endOf, virtual, type Token } from '../../syntax/token.js';

// Three VAL forms mean different things depending on text that comes later. Settling them here, by
// giving one token another type, keeps the grammar unambiguous.

/** `name(…)` is a call if a function has that name, and an assignment otherwise. */
export function markFunctionNames(tokens: readonly Token[]): void {
  const functions = new Set<string>();
  tokens.forEach(
    ({ type }, at) => type === '<FUNCTION>' && functions.add(composed(tokens[at + 1]?.text ?? '')),
  );
  if (functions.size === 0) return;
  tokens.forEach((token, at) => {
    const isRead = tokens[at - 1]?.type === '>>';
    if (
      token.type === 'name' &&
      !isRead &&
      tokens[at + 1]?.type === '(' &&
      functions.has(composed(token.text))
    )
      token.type = 'functionName';
  });
}

function endOfLine(tokens: readonly Token[], from: number): number {
  let at = from;
  while (at < tokens.length && tokens[at]!.type !== 'newline') at++;
  return at;
}

/** Whether the tokens are `name ( … )`, those two parentheses being a pair. */
function isApplication(tokens: readonly Token[]): boolean {
  if (tokens[0]?.type !== 'name' || tokens[1]?.type !== '(') return false;
  let depth = 0;
  const closing = tokens.findIndex(({ type }) => {
    if (type === '(') depth++;
    return type === ')' && --depth === 0;
  });
  return closing === tokens.length - 1;
}

/** How much a clause of an `<RT>` looks like its step. `i = 0` could be either; `i = i + 1` hardly. */
function stepLikeness(clause: readonly Token[]): number {
  const [first, second] = clause;
  if (second?.type === 'stepSign') return 3;
  if (isApplication(clause)) return 2;
  if (first?.type !== 'name' || second?.type !== '=') return 0;
  return clause.slice(2).some(({ text }) => text === first.text) ? 2 : 1;
}

export function markSteps(tokens: readonly Token[]): void {
  tokens.forEach(({ type }, at) => {
    if (type !== '<RT>') return;
    const header = tokens.slice(at, endOfLine(tokens, at) - 1);
    const first = header.findIndex((token) => token.type === ';');
    const second = header.findLastIndex((token) => token.type === ';');
    if (
      first < second &&
      stepLikeness(header.slice(first + 1, second)) > stepLikeness(header.slice(second + 1))
    ) {
      header[first]!.type = 'stepSemicolon';
    }
  });
}

/** After `<< v("prompt")`, the rest of a `>>` line is not code but a sample answer. */
export function markPrompts(tokens: readonly Token[], source: string): Token[] {
  const result: Token[] = [];
  for (let start = 0; start < tokens.length;) {
    const end = endOfLine(tokens, start);
    const asks =
      tokens[start]!.type === '<<' &&
      tokens[end + 1]?.type === '>>' &&
      isApplication(tokens.slice(start + 1, end));
    if (asks) tokens[start]!.type = 'promptSign';
    while (start <= end) result.push(tokens[start++]!);
    if (!asks) continue;

    const arrow = tokens[start]!;
    const answerEnd = endOfLine(tokens, start);
    const answer = virtual('answer', endOf(arrow));
    if (answerEnd > start + 1) {
      answer.offset = tokens[start + 1]!.offset;
      answer.text = source.slice(answer.offset, endOf(tokens[answerEnd - 1]!)).trimEnd();
    }
    // A comment in the middle of an answer is for the parser to refuse.
    const interrupted = tokens
      .slice(start + 2, answerEnd)
      .some((token, at) =>
        source.slice(endOf(tokens[start + 1 + at]!), token.offset).includes('#'),
      );
    if (interrupted) continue;
    result.push(arrow, answer, tokens[answerEnd]!);
    start = answerEnd + 1;
  }
  return result;
}
