import type { Comment, Gap, InnerComment } from '../model/nodes.js';
import type { Syntax } from './syntax.js';
import { endOf, type Token } from './token.js';

// A comment inside a statement is remembered by the tokens around it, and printed between the same.

/** `=` is among them because `x = e` and `x(e)` are one statement. */
const OPENERS = new Set(['(', '[', '=']);
const CLOSERS = new Set([')', ']']);

export const isBracket = ({ type }: Token): boolean => OPENERS.has(type) || CLOSERS.has(type);

export const isVisible = ({ type, text }: Token): boolean => text !== '' && type !== 'newline';

/** Whether a value is due after a token, so that a `(` there groups and a `-` there is a sign. */
const awaitsValue = ({ type }: Token, { operators }: Syntax): boolean =>
  operators.has(type) || OPENERS.has(type) || [',', 'listOpen', 'return'].includes(type);

/** For each token, whether it is punctuation that no line should start with. */
function clinging(tokens: readonly Token[], syntax: Syntax): boolean[] {
  const groups: boolean[] = [];
  return tokens.map(({ type }, at) => {
    const startsValue = at > 0 && awaitsValue(tokens[at - 1]!, syntax);
    if (type === '(') groups.push(startsValue);
    if (type === ')') return groups.pop()!;
    return [',', '=', ';', '{'].includes(type) || (syntax.operators.has(type) && !startsValue);
  });
}

function gapsOf(tokens: readonly Token[]): Gap[] {
  let [words, brackets] = [0, 0];
  const gaps = tokens.map((token, at): Gap => {
    const gap = {
      words,
      bracketsBefore: brackets,
      bracketsAfter: 0,
      followsOpener: at > 0 && OPENERS.has(tokens[at - 1]!.type),
      next: token.offset,
    };
    [words, brackets] = isBracket(token) ? [words, brackets + 1] : [words + 1, 0];
    return gap;
  });
  for (let at = tokens.length - 1; at >= 0; at--)
    if (isBracket(tokens[at]!)) gaps[at]!.bracketsAfter = 1 + (gaps[at + 1]?.bracketsAfter ?? 0);
  return gaps;
}

/**
 * Gives each comment among the tokens its gap. One that ends its line moves past clinging
 * punctuation, unless another ends the line there; any that so leave the statement are left out.
 */
export function placeInGaps(
  comments: readonly Comment[],
  tokens: readonly Token[],
  isFollowed: boolean,
  syntax: Syntax,
): InnerComment[] {
  const clings = syntax.lineBased ? [] : clinging(tokens, syntax);
  const gaps = gapsOf(tokens);
  const placed: InnerComment[] = [];
  let furthest = tokens.length - Number(isFollowed);
  let written = tokens.length;
  for (const comment of comments.toReversed()) {
    while (endOf(tokens[written - 1]!) > comment.start) written--;
    let at = written;
    while (at < furthest && clings[at]) at++;
    furthest = at - Number(comment.sameLine);
    if (at < tokens.length) placed.push({ ...comment, gap: gaps[at]! });
  }
  return placed.reverse();
}

/** Gives, for a statement as it is printed, the index of the token that comes after a gap. */
export function gapFinder(tokens: readonly Token[]): (gap: Gap) => number {
  const words = [-1, ...tokens.flatMap((token, at) => (isBracket(token) ? [] : [at]))];
  return ({ words: count, bracketsBefore, bracketsAfter, followsOpener }) => {
    const first = (words[count] ?? tokens.length - 1) + 1;
    const last = words[count + 1] ?? tokens.length;
    if (bracketsBefore === 0) return first;
    return followsOpener
      ? Math.min(first + bracketsBefore, last)
      : Math.max(last - bracketsAfter, first);
  };
}
