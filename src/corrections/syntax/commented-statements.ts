// A statement that goes on, after a comment, in the next line.

import type { Token } from '../../syntax/token.js';
import { depthOf, textOf, wordsOf, type Word, type Words } from '../reading/words.js';
import type { Scene } from '../scene.js';
import { commentMarkIn, foreignComment } from './comments.js';
import type { Mistake } from './mistake.js';
import { isCommaForSemicolon } from './repairs/keystrokes.js';
import { endsUnit } from './strict.js';

const MAX_LINES = 20;
const MAX_LINE = 400;

export interface CommentedStatement {
  /** Without the comments. */
  words: Words;
  /** Of those in another language's way. */
  comments: Mistake[];
  end: number;
}

/** The last token of a statement whose later lines close the brackets that some words leave open. */
export function laterEndOf(words: Words, { tokens, layout, language }: Scene): Token | undefined {
  let depth = depthOf(words);
  const { end } = layout.lineAround(words.at(-1)!.start);
  const first = depth > 0 ? tokens.findIndex(({ offset }) => offset >= end) : -1;
  if (first < 0 || /^[;{]$/.test(words.at(-1)!.text)) return undefined;
  let last: Token | undefined;
  for (last of tokens.slice(first, first + MAX_LINE)) {
    if (endsUnit(last, language)) break;
    depth += Number(/^[([]$/.test(last.type)) - Number(/^[)\]]$/.test(last.type));
  }
  return depth === 0 ? last : undefined;
}

/** Past a text that is left open, the lines of a statement cannot be put together. */
export const closesLater = (words: Words, scene: Scene): boolean =>
  words.at(-1)!.kind !== 'openText' && laterEndOf(words, scene) !== undefined;

function goesOn(words: Words, scene: Scene): boolean {
  const [{ layout }, { text, start }] = [scene, words.at(-1)!];
  if (text === ',') return !isCommaForSemicolon(words, scene);
  const isListOpen = /= ?\{[^}]*$/.test(textOf(words.filter(({ kind }) => kind !== 'text')));
  const awaitsBrace =
    text === ')' &&
    !layout.areOnOneLine(words[0]!.start, start) &&
    layout.textOf(layout.lineOf(start) + 1).trim() === '{';
  return (text !== ';' && isListOpen) || awaitsBrace || closesLater(words, scene);
}

export function commentedStatementAt(start: number, scene: Scene): CommentedStatement | undefined {
  const { language, layout, source, spellings } = scene;
  if (language.lineBased) return undefined;
  const [words, comments]: [Word[], Mistake[]] = [[], []];
  let hasInnerComment = false;
  for (let count = 0, from = start; count < MAX_LINES && from < source.length; count++) {
    const { end } = layout.lineAround(from);
    const all = end - from > MAX_LINE ? [] : wordsOf(source.slice(from, end), from);
    const own = all.findIndex(({ text }) => text.startsWith(spellings.comment!));
    const beforeOwn = own < 0 ? all : all.slice(0, own);
    const mark = commentMarkIn(beforeOwn, scene, depthOf(words));
    const [first, ...rest] = beforeOwn.filter((word) => !mark || word.start < mark.start);
    const foreign = mark && foreignComment(mark, beforeOwn, scene);
    if ((!first && count === 0) || (foreign && foreign.end !== end)) return undefined;
    if (first) words.push({ ...first, space: count > 0 ? ' ' : '' }, ...rest);
    if (foreign) comments.push(foreign.mistake);
    if (!goesOn(words, scene)) return hasInnerComment ? { words, comments, end } : undefined;
    hasInnerComment ||= own >= 0 || mark !== undefined;
    from = layout.startOf(layout.lineOf(from) + 1);
  }
  return undefined;
}
