import { commentsOf } from './comments.js';
import type { Program } from './nodes.js';

const IGNORED = new Set([
  'start',
  'end',
  'nameSpan',
  'inner',
  'comments',
  'before',
  'stacked',
  'implicitEnd',
  'spelling',
  'semantics',
]);

const isTrivia = (item: unknown): boolean =>
  typeof item === 'object' &&
  item !== null &&
  'kind' in item &&
  (item.kind === 'Comment' || item.kind === 'BlankLine');

function same(a: unknown, b: unknown): boolean {
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return Object.is(a, b);
  if (Array.isArray(a) && Array.isArray(b)) {
    const [left, right] = [
      a.filter((item) => !isTrivia(item)),
      b.filter((item) => !isTrivia(item)),
    ];
    return left.length === right.length && left.every((item, at) => same(item, right[at]));
  }
  const [left, right] = [a as Record<string, unknown>, b as Record<string, unknown>];
  for (const key in left) if (!IGNORED.has(key) && !same(left[key], right[key])) return false;
  for (const key in right)
    if (!IGNORED.has(key) && !(key in left) && right[key] !== undefined) return false;
  return true;
}

const commentTexts = (program: Program): string[] =>
  commentsOf(program.body)
    .map(({ text }) => text.trim())
    .sort();

/** Whether two programs have the same code and the same comments, however they are laid out. */
export const sameModel = (a: Program, b: Program): boolean =>
  same(a, b) && same(commentTexts(a), commentTexts(b));
