// A bracket without its pair. The pair goes where it alone makes a difference; with several such places, nowhere.

import { quote, say } from '../../../diagnostics/catalogue.js';
import { plain } from '../../../diagnostics/suggest.js';
import {
  CLOSER_OF,
  closingAt,
  isCloser,
  isOpener,
  isValue,
  operationOf,
  placesOf,
  textOf,
  type Word,
  type Words,
} from '../../reading/words.js';
import type { Scene } from '../../scene.js';
import { BLOCK_OPENERS, TOPICS, type Operation } from '../../vocabulary.js';
import { withSign, type Repair } from './repair.js';

const TIGHTNESS: Partial<Record<Operation, number>> = {
  or: 1,
  and: 2,
  plus: 4,
  subtract: 4,
  multiply: 5,
  divide: 5,
  remainder: 5,
  quotient: 5,
  power: 6,
};
/** Comparisons and joins, which no arithmetic bracket reaches over. */
const BETWEEN = 3;

function tightnessAt(words: Words, at: number): number | undefined {
  const [word, before] = [words[at], words[at - 1]];
  const operation =
    word && (isValue(before) || isCloser(before)) && word.text !== ':'
      ? operationOf(word)
      : undefined;
  return operation ? (TIGHTNESS[operation] ?? BETWEEN) : word?.text === ',' ? 0 : undefined;
}

interface Sign {
  at: number;
  tightness: number;
  text: string;
}

const signsIn = (words: Words, from: number, to: number): Sign[] =>
  placesOf(
    words.slice(from, to),
    (_, at) => at > 0 && tightnessAt(words, from + at) !== undefined,
  ).map((at) => ({
    at: from + at,
    tightness: tightnessAt(words, from + at)!,
    text: words[from + at]!.text.replace('X', '*'),
  }));

const inserted = (words: Words, at: number, text: string): Words => {
  const beside = text === '(' ? words[at]! : words[at - 1]!;
  const offset = text === '(' ? beside.start : beside.end;
  const word: Word = {
    kind: 'sign',
    text,
    space: text === '(' ? beside.space : '',
    start: offset,
    end: offset,
  };
  return text === '('
    ? words.toSpliced(at, 1, word, { ...beside, space: '' })
    : words.toSpliced(at, 0, word);
};

const deleted = (words: Words, at: number): Words =>
  words.toSpliced(at - 1, 2, { ...words[at - 1]!, end: words[at]!.end });

/** A sum of terms that are alike, as in a mean: `a + b` or `a * 2 + b * 3`. */
const areAlike = (signs: readonly Sign[]): boolean =>
  /^(\**)(?:[+-]\1)+$/.test(signs.map(({ text }) => text).join(''));

/** A `(` that follows a name or a command holds a list or a condition; any other groups. */
function groups(words: Words, at: number): boolean {
  const before = words[at - 1];
  const isCommand =
    at <= 4 &&
    before !== undefined &&
    (before.text === '>' || TOPICS.has(plain(before.text))) &&
    words.slice(0, at).every(({ text }) => text !== '=');
  const isBarePrint = /^(?:show|<<|retorna|return)$/i.test(before?.text ?? '');
  return (
    words[at]!.text === '(' &&
    (isBarePrint || !(isCommand || (isValue(before) && tightnessAt(words, at - 1) === undefined)))
  );
}

/** Where a `)` would change what is worked out first. */
function placesToClose(words: Words, opener: number, end: number): number[] {
  const all = signsIn(words, opener + 1, end);
  const before = tightnessAt(words, opener - 1) ?? 0;
  const isLogic =
    all.some(({ tightness }) => tightness === 1) &&
    all.some(({ tightness }) => tightness === 2) &&
    before < BETWEEN;
  const stop = isLogic ? -1 : all.findIndex(({ tightness }) => tightness <= BETWEEN);
  const signs = isLogic
    ? all.filter(({ tightness }) => tightness < BETWEEN)
    : stop < 0
      ? all
      : all.slice(0, stop);
  const loosest = (count: number) =>
    Math.min(...signs.slice(0, count).map(({ tightness }) => tightness));
  const inside = signs.filter(({ tightness }, at) => tightness > loosest(at));
  const mean = inside.find(
    (sign) => sign.text === '/' && areAlike(signs.slice(0, signs.indexOf(sign))),
  );
  // `(s + s / 10`, `(s + s * 0.1` and `(1 + t / 100` add a part to the whole.
  const termOf = (from: number, to: number) =>
    ` ${words
      .slice(from + 1, to)
      .map(({ text }) => text)
      .join(' ')} `;
  const part = mean ?? inside[0];
  const [first, rest] = part ? [termOf(opener, signs[0]!.at), termOf(signs[0]!.at, part.at)] : [];
  const addsPart =
    (first && rest && (first.includes(rest) || rest.includes(first))) ||
    (part?.text === '/' && words[part.at + 1]?.text === '100');
  const dividesAgain = signs.filter(({ text }) => text === '/').length > 1;
  if (mean && before < 5 && !addsPart && !dividesAgain) return [mean.at];
  // `(s + s * 0.1` is as sensible with needless brackets around all of it.
  const mattersAtEnd =
    addsPart ||
    dividesAgain ||
    (before <= BETWEEN && inside[0]?.text === '*') ||
    before > loosest(signs.length) ||
    (before === loosest(signs.length) && /^[-/%]$/.test(words[opener - 1]!.text));
  return [...inside.map(({ at }) => at), ...(mattersAtEnd ? [all[stop]?.at ?? end] : [])];
}

/** In `h * a + b` and `p / a * a`, a `(` may have been meant after the first sign. */
const mayRegroup = (signs: readonly Sign[]): boolean =>
  signs.some(({ tightness, text }, at) =>
    signs
      .slice(at + 1)
      .some(
        (later) =>
          later.tightness < tightness || (later.tightness === tightness && /^[-/%]$/.test(text)),
      ),
  );

/** Whether a closed group works out a product inside a sum, as `(B + b * h)` does, which one more pair would change. */
function mixesLevels(words: Words, at: number): boolean {
  if (words[at]!.text !== '(' || closingAt(words, at) < 0 || !groups(words, at)) return false;
  const levels = signsIn(words, at + 1, closingAt(words, at)).map(({ tightness }) => tightness);
  return levels.includes(4) && levels.includes(5);
}

function isTwoNames(word: Word, scene: Scene): boolean {
  const isOwn = (text: string) => scene.isVariableOrFunction({ ...word, text });
  return (
    word.kind === 'name' &&
    !TOPICS.has(plain(word.text)) &&
    !isOwn(word.text) &&
    [...word.text].some((_, at) => at > 0 && isOwn(word.text.slice(0, at)))
  );
}

/** Whether a call's `)` may belong before a sign in its last argument. That of `f(n - 1` does not. */
function mayEndSooner(words: Words, at: number, end: number, scene: Scene): boolean {
  if (words[at]!.text !== '(' || !scene.isFunction(words[at - 1]?.text ?? '')) return false;
  const all = signsIn(words, at + 1, end);
  const [first, second] = all.slice(all.findLastIndex(({ text }) => text === ',') + 1);
  const isStep = first?.tightness === 4 && words[first.at + 1]?.kind === 'number';
  return second !== undefined || (first !== undefined && !isStep);
}

function unclosed(
  words: Words,
  open: readonly number[],
  end: number,
  scene: Scene,
  closer?: Word,
): Repair[] {
  const innermost = words[open.at(-1)!]!;
  const close = CLOSER_OF[innermost.text]!;
  const cause = {
    at: innermost,
    message: say('unclosedBracket', { open: quote(innermost.text) }),
    advice: say('addBracket', { close: quote(close) }),
  };
  // The last `)` may be that of an outer bracket, and the one that seems closed by it the lone one.
  const suspects = words.flatMap((_, at) =>
    at < end && (open.includes(at) || closingAt(words, at) === end - 1) && groups(words, at)
      ? [at]
      : [],
  );
  const places = suspects.flatMap((at) =>
    placesToClose(words, at, open.includes(at) ? end : end - 1).map((place) => ({ at, place })),
  );
  const [only, second] = places;
  const isElsewhere = words.some(
    (_, at) =>
      (open.includes(at - 1) && groups(words, at - 1) && mixesLevels(words, at)) ||
      (words[at - 1]?.text === '(' && words[at - 2]?.text === '(' && mixesLevels(words, at)) ||
      (open.includes(at) && mayEndSooner(words, at, end, scene)) ||
      (at > open[0]! &&
        closingAt(words, at) === end - 1 &&
        mayEndSooner(words, at, end - 1, scene)),
  );
  if (isElsewhere || second || (only && open.length > 1 && only.place !== end))
    return [{ cause: { ...cause, advice: say('closeAfterFirstPart') } }];
  if (only && only.place < end - 1)
    return [
      {
        cause: { ...cause, at: words[only.at]!, advice: say('closeAfterFirstPart') },
        words: inserted(words, only.place, ')'),
      },
    ];
  const indexed = words[open.at(-1)! - 1];
  const isIndexCutShort =
    innermost.text === '[' &&
    (indexed?.kind === 'name' || indexed?.text === ']') &&
    end > open.at(-1)! + 2;
  // Around a calculation, it is the `[` that is wrong: a `]` would make a list of it.
  const inside = signsIn(words, open.at(-1)! + 1, end);
  const isGroup =
    tightnessAt(words, open.at(-1)! - 1) !== undefined &&
    inside.length > 0 &&
    inside.every(({ text }) => text !== ',');
  if (closer)
    return [
      ...(closer.text === ')' && isGroup ? [withSign(words, open.at(-1)!, '(')] : []),
      ...(isIndexCutShort ? [] : [{ cause, words: inserted(words, end, close) }]),
      { cause, words: words.with(end, { ...closer, text: close }) },
      { cause },
    ];
  const closed = open.reduce((all, at) => inserted(all, end, CLOSER_OF[words[at]!.text]!), words);
  return isIndexCutShort ? [{ cause }] : [{ cause, words: closed }, { cause }];
}

function unopened(words: Words, last: number, scene: Scene): Repair[] {
  const frame = words.findIndex(isOpener);
  const frameEnd = frame < 0 || frame > last || groups(words, frame) ? -1 : closingAt(words, frame);
  // In `print(a + b) / 2)` it is the first that has no `(`.
  const lone =
    frameEnd >= 0 &&
    tightnessAt(words, frameEnd + 1) !== undefined &&
    last === words.findLastIndex(isCloser)
      ? frameEnd
      : last;
  const word = words[lone]!;
  const cause = { at: word, message: say('strayBracket', { found: quote(word.text) }) };
  let from = lone;
  while (
    from > 1 &&
    !isOpener(words[from - 1]) &&
    words[from - 1]!.text !== '=' &&
    (tightnessAt(words, from - 1) ?? 9) > BETWEEN &&
    !TOPICS.has(plain(words[from - 1]!.text))
  )
    from = isCloser(words[from - 1])
      ? Math.max(
          words.findIndex((_, at) => isOpener(words[at]) && closingAt(words, at) === from - 1),
          1,
        )
      : from - 1;
  const signs = signsIn(words, from, lone);
  const loosest = Math.min(...signs.map(({ tightness }) => tightness));
  const after = tightnessAt(words, lone + 1) ?? 0;
  const mayOpenInside = mayRegroup(signs);
  const opening = { ...cause, advice: say('openBeforeFirstPart') };
  // And in `a + b * 15) / 100`, after the `+`.
  const endsInProduct = (signs.at(-1)?.tightness ?? 0) > loosest;
  // And of three terms, the first may stay outside, unless they make a mean.
  const isUpdate = from > 1 && words[from]!.text === words[0]!.text;
  const mayLeaveFirst = signs.length > 1 && (isUpdate || words[lone + 1]?.text !== '/');
  if (word.text === ')' && after > loosest)
    return mayLeaveFirst || ((mayOpenInside || endsInProduct) && !areAlike(signs))
      ? [{ cause: opening }]
      : [{ cause: opening, words: inserted(words, from, '(') }, { cause: opening }];
  const mayGroupTests =
    after === 2 && signsIn(words, frame + 1, lone).some(({ tightness }) => tightness === 1);
  const mayOpenInGroup = words.some(
    ({ text }, at) =>
      at < lone &&
      text === '(' &&
      (mixesLevels(words, at) ||
        mayRegroup(
          signsIn(words, at + 1, closingAt(words, at)).filter(
            ({ tightness }) => tightness > BETWEEN,
          ),
        )),
  );
  // In `n = n + x % 2 == 0)`, the test may be what is added.
  const mayAddTest =
    frameEnd < 0 &&
    words[1]?.text === '=' &&
    signsIn(words, 2, from).some(({ tightness }) => tightness === 4);
  const mayAddAfterText =
    signs.length > 1 &&
    words.slice(from, signs.at(-2)!.at).some(({ kind }) => kind === 'text') &&
    words.slice(signs.at(-2)!.at, lone).every(({ kind }) => kind !== 'text');
  // The bracket may be missing from the middle of a name, as in `vi]` and `totaldobro(n))`.
  if (words.slice(0, lone).some((it) => isTwoNames(it, scene))) return [{ cause }];
  return (word.text === ')' &&
    (mayOpenInside || mayOpenInGroup || mayAddTest || mayAddAfterText)) ||
    mayGroupTests ||
    lone === 0
    ? [{ cause: { ...cause, advice: say('openOrRemove') } }]
    : [{ cause, words: deleted(words, lone) }, { cause }];
}

function repairsOfBracket(words: Words, scene: Scene): Repair[] {
  const open: number[] = [];
  for (const [at, word] of words.entries()) {
    if (word.text === '(' || word.text === '[') open.push(at);
    if (word.text !== ')' && word.text !== ']') continue;
    if (open.length === 0) return unopened(words, at, scene);
    if (CLOSER_OF[words[open.at(-1)!]!.text] !== word.text)
      return unclosed(words, open.slice(-1), at, scene, word);
    open.pop();
  }
  if (open.length === 0) return [];
  const end =
    words.findLastIndex((word) => !BLOCK_OPENERS.has(plain(word.text)) || scene.isVariable(word)) +
    1;
  return unclosed(words, open, end, scene);
}

/** Among more, too many places are sensible. */
const MAX_PAIRS = 3;

export function loneBracket(words: Words, scene: Scene): Repair[] {
  const repairs = repairsOfBracket(words, scene);
  const isCrowded = ['(', ')'].some(
    (sign) => words.filter(({ text }) => text === sign).length > MAX_PAIRS,
  );
  const isListOfLists = /\[ ?\[|, ?\[|\] ?\]$/.test(textOf(words));
  return isCrowded || isListOfLists ? repairs.slice(0, 1).map(({ cause }) => ({ cause })) : repairs;
}
