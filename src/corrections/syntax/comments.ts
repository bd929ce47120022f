// Comments in another language's way, alone or after code.

import { quote, say } from '../../diagnostics/catalogue.js';
import { plain } from '../../diagnostics/suggest.js';
import type { Message } from '../../model/problem.js';
import type { Span } from '../../model/span.js';
import {
  closingAt,
  depthOf,
  isCloser,
  isOpener,
  isValue,
  operationOf,
  wordsOf,
  type Word,
  type Words,
} from '../reading/words.js';
import type { Scene } from '../scene.js';
import { TOPICS } from '../vocabulary.js';
import { brokenCommandAt } from './broken-lines.js';
import { replacing } from './changes.js';
import { isGbCommand, mayBeStatement, mayStartBody } from './gb-commands.js';
import { mistakeOf, type Mistake } from './mistake.js';

const MARKS = /^(?:\/\/|\/\*|<!--|#|~|--|%|;)$/;
const ENDS: Record<string, string | undefined> = { '/*': '*/', '<!--': '-->' };
const MAX_COMMENT = 10_000;

const isOperator = ({ text }: Word, scene: Scene): boolean =>
  plain(text) === 'mod' || scene.spellings.operators.multiply!.includes(text);

/** Whether what follows a `//` reads as Python's divisor, and not as a remark such as `10%` or the line's own name. */
function startsDivisor(words: Words, at: number, scene: Scene): boolean {
  const [first, second, third] = [words[at]!, words[at + 1], words[at + 2]];
  if (first.kind === 'number') {
    if (second?.kind === 'name') return isOperator(second, scene);
    const goesOn =
      third?.space === '' &&
      (third.kind === 'number' || isOpener(third) || scene.isVariable(third));
    return !(second?.text === '%' && second.space === '' && !goesOn);
  }
  const subject = words.find(
    (it) => it.kind === 'name' && scene.isVariable(it) && !TOPICS.has(plain(it.text)),
  );
  // In `d = n // d`, a letter that is assigned is as likely to divide.
  const isEcho =
    !second && subject?.text === first.text && !(first.text.length === 1 && words[1]?.text === '=');
  return isOpener(first) || (scene.isVariable(first) && !isValue(second) && !isEcho);
}

/** What the `//` at this place, which has words on both sides, was meant as. */
function meaningOfSlashes(
  words: Words,
  at: number,
  scene: Scene,
): 'remark' | 'division' | 'either' {
  if (/^[;,]$/.test(words[at - 1]!.text)) return 'remark';
  const left = words.slice(words.findIndex(({ text }, i) => i < at && text === '=') + 1, at);
  const right = words.slice(at + 1);
  // In `total(a + b) // total`, the statement is over.
  const endsStatement =
    words[0]!.kind === 'name' &&
    scene.typeIn(words[0]!.text) === 'name' &&
    closingAt(words, 1) === at - 1 &&
    words[1]?.text === '(';
  if (!(endsStatement && right[0]!.kind === 'name') && startsDivisor(words, at + 1, scene)) {
    const variables = new Set(left.filter((it) => scene.isVariable(it)).map(({ text }) => text));
    // A remark may give the formula again, or in the usual notation, or its result.
    const mayBeResult =
      right.length === 1 &&
      right[0]!.kind === 'number' &&
      words[at]!.space !== '' &&
      left.some((it, i) => isValue(left[i - 1]) && operationOf(it));
    const isDivision =
      variables.size > 0 &&
      !mayBeResult &&
      !right.some(({ text }) => variables.has(text)) &&
      !endsStatement &&
      !scene.spellings.isPrefix;
    return isDivision || right.at(-1)!.text === ';' ? 'division' : 'either';
  }
  const isCode = (word: Word, i: number) =>
    word.kind !== 'name' ||
    scene.isVariable(word) ||
    isOperator(word, scene) ||
    (right[i + 1]?.text === '(' && right[i + 1]!.space === '');
  const isRate = right[1]?.text === '%' && right[2]?.kind !== 'number';
  if (right.length === 1 || isRate || !right.every(isCode)) return 'remark';
  return right.at(-1)!.text === ';' ? 'division' : 'either';
}

const isLink = (word: Word): boolean => word.text === ',' || operationOf(word) !== undefined;

/** As in `_s // 60, " min ",`, which the next line goes on from. */
function endsAsCode(words: Words, at: number, scene: Scene): boolean {
  const last = words.at(-1)!;
  const [below] = wordsOf(scene.layout.textOf(scene.layout.lineOf(last.start) + 1));
  // If the next line brings its own sign, the one that ends this line is the remark's.
  const goesOn = isLink(last) && !(below && (isLink(below) || isCloser(below)));
  const isDivisor = () =>
    (isValue(words[at - 1]) || isCloser(words[at - 1])) &&
    !operationOf(words[at - 1]!) &&
    at + 1 < words.length &&
    ((words[at + 1]!.kind === 'number' && /^(?:and|or)$/.test(last.text)) ||
      startsDivisor(words, at + 1, scene));
  return last.text === ';' || (goesOn && isDivisor());
}

/** `outer`: how many brackets are open from earlier lines. */
export function commentMarkIn(words: Words, scene: Scene, outer = 0): Word | undefined {
  let depth = outer;
  return words.find((word, at) => {
    const { text, space } = word;
    const [next, third] = [words[at + 1], words[at + 2]];
    depth += Number(isOpener(word) && text !== '{') - Number(isCloser(word) && text !== '}');
    // Where brackets may go on in the next line, so may a remark stand inside them.
    const isLeftOpen = () =>
      depth > 0 && outer + depthOf(words) >= depth && !endsAsCode(words, at, scene);
    if (text === '//' && !scene.language.lineBased && (words[at - 1]?.text === ',' || isLeftOpen()))
      return true;
    if (!MARKS.test(text) || (depth > 0 && text !== '/*')) return false;
    if (text === '//' && words[at - 1]?.text === '<') return false;
    if (text === '//' && at > 0 && next) return meaningOfSlashes(words, at, scene) !== 'division';
    if (text === '#' && isGbCommand(words, at, scene)) return false;
    if (at === 0)
      return text === '--'
        ? next?.space !== '' || third !== undefined
        : text !== ';' || next !== undefined;
    if (text === '--') return space !== '' && next?.space === ' ' && isValue(third);
    return (
      text.startsWith('/') ||
      text === '<!--' ||
      (space !== '' && (text === '#' || (text === '~' && next?.space !== '')))
    );
  });
}

/** What to tell, if what follows a mark may as well be code. */
function doubtAbout(
  words: Words,
  at: number,
  scene: Scene,
): { advice: Message; hidesBlocks?: boolean } | undefined {
  const { comment } = scene.spellings;
  const { text } = words[at]!;
  const right = quote(comment ?? '');
  if (text === '//' && at > 0 && words[at + 1] && meaningOfSlashes(words, at, scene) !== 'remark')
    return { advice: comment ? say('remarkOrDivision', { right }) : say('noWholeDivision') };
  if (at === 0 && brokenCommandAt(words[0]!.start, scene)) return { advice: say('joinIfRest') };
  const hidesBlocks = text === '#' && mayStartBody(words, at, scene);
  if (!hidesBlocks && !(text === '#' && mayBeStatement(words, at, scene))) return undefined;
  const advice = say(comment ? 'remarkOrCommand' : 'deleteOrCommand', { ...scene.named, right });
  return { advice, hidesBlocks };
}

/** The mistake of the comment that starts at a mark, and where that comment ends. */
export function foreignComment(
  mark: Word,
  words: Words,
  scene: Scene,
): { mistake: Mistake; end: number } {
  const {
    source,
    layout,
    named,
    spellings: { comment },
  } = scene;
  const closer = ENDS[mark.text];
  const length = closer ? source.slice(mark.end, mark.end + MAX_COMMENT).indexOf(closer) : -1;
  const span: Span = {
    start: mark.start,
    end: length < 0 ? layout.lineAround(mark.start).end : mark.end + length + closer!.length,
  };
  const remarks = source
    .slice(mark.end, length < 0 ? span.end : mark.end + length)
    .split(/\r\n?|\n/)
    .map((line) => line.replace(/^[\s*#/]+/, '').trimEnd())
    .filter((line, _, all) => line !== '' || all.length === 1);
  const cause = comment
    ? {
        at: mark,
        message: say('notAComment', { ...named, found: quote(mark.text) }),
        advice: say('commentsStartWith', { right: quote(comment) }),
      }
    : { at: mark, message: say('noComments', named) };
  const breaking = layout.lineBreak + layout.blanksBefore(mark.start);
  const hasCodeAfter = source.slice(span.end, layout.lineAround(span.end).end).trim() !== '';
  const text =
    remarks.map((line) => `${comment} ${line}`.trimEnd()).join(breaking) +
    (hasCodeAfter ? breaking : '');
  const change = comment ? { ...span, text } : replacing(span, [], scene);
  const doubt = doubtAbout(words, words.indexOf(mark), scene);
  const mistake = doubt
    ? {
        ...mistakeOf({ ...cause, advice: doubt.advice, isGuess: true }, [change]),
        hidesBlocks: doubt.hidesBlocks,
      }
    : mistakeOf(cause, [change], [`comment ${mark.text}`]);
  return { mistake, end: span.end };
}
