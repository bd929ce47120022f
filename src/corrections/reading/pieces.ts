// Cuts a line in any language into its statements and the lines of its blocks, by their first words.

import { allClosest, plain } from '../../diagnostics/suggest.js';
import type { Span } from '../../model/span.js';
import type { Scene } from '../scene.js';
import { ASSIGNMENTS, BLOCK_OPENERS, TOPICS, TYPES, type Topic } from '../vocabulary.js';
import {
  closingAt,
  inPlaceOf,
  isCloser,
  isOpener,
  isValue,
  operationOf,
  spanOfWords,
  textOf,
  type Word,
  type Words,
} from './words.js';

/** The command that a piece starts with, as it was written. */
export interface Head extends Word {
  /** Its letters, without signs, accents or capitals. */
  bare: string;
  topic: Topic;
  /** It is no word of any language, but is close to one of this one. */
  isMisspelt?: boolean;
  /** Another command that it is as close to. */
  rival?: string;
}

export interface Piece extends Span {
  /** None for an assignment or a call. `brace` is a `{` that stands alone. */
  topic?: Topic | 'brace';
  head?: Head;
  rest: Words;
  /** What another language would end it with. */
  tail: Words;
  words: Words;
}

const OPENERS = new Set<Piece['topic']>([
  'if',
  'while',
  'for',
  'function',
  'main',
  'repeat',
  'choose',
]);

export const opensBlock = (topic: Piece['topic']): boolean => OPENERS.has(topic);
export const isBranch = (topic: Piece['topic']): boolean => topic === 'elif' || topic === 'else';

const isAssigning = (word: Word | undefined): boolean =>
  word !== undefined && (ASSIGNMENTS.has(word.text) || /^(?:[-+*/%]=|\+\+|--)$/.test(word.text));

/** How many words make the command: `#Se`, `</SE>`, `System.out.println`, `else if`, `<SENAO> <SE>`. */
function headLength(words: Words): number {
  const is = (at: number, pattern: RegExp) => pattern.test(plain(words[at]?.text ?? ''));
  let at = is(0, /^[#/]$/) ? 1 : is(0, /^<$/) ? (is(1, /^[/\\]+$/) ? 2 : 1) : 0;
  if (words[at]?.kind !== 'name') return is(0, /^(?:<<?|>>?|\})$/) ? 1 : 0;
  if (is(0, /^<$/) && words[1]!.space !== '' && !is(at + 1, /^>$/)) return 1;
  const isElse = is(at, /^(?:else|senao)$/) && !is(at - 1, /^[/\\]$/);
  if (is(at, /^(?:end|fim)$/) && is(at + 1, /^(?:if|se|loop|while|enquanto|for|para|algoritmo)$/))
    at++;
  else if (is(at, /^(?:end|fim)$/) && is(at + 1, /^-$/)) at += 2;
  else if (is(at, /^se$/) && is(at + 1, /^nao$/) && is(at + 2, /^[>:{]?$/)) at++;
  else if (is(at, /^std$/)) at += 3;
  else if (is(at, /^(?:system|console)$/)) while (is(at + 1, /^\.$/) && words[at + 2]) at += 2;
  if (is(at + 1, /^\/$/) && is(at + 2, /^>$/)) at++;
  const length = Math.min(
    at + (is(at + 1, /^>$/) && (is(0, /^[</]$/) || words[at + 1]!.space === '') ? 2 : 1),
    words.length,
  );
  const next = isElse ? words.slice(length, length + 3) : [];
  const more = next.length > 0 ? headLength(next) : 0;
  return /^[#<]?(?:if|se)>?$/i.test(textOf(next.slice(0, more))) ? length + more : length;
}

/** The `n` of `shown`, which is no misspelling of `show`. */
export function gluedOperandOf(words: Words, scene: Scene): string | undefined {
  const at = Number(words[0]!.text === '#');
  const [word, next] = [words[at], words[at + 1]];
  if (word?.kind !== 'name' || scene.isVariableOrFunction(word)) return undefined;
  // The minus of `shows -n` is a sign, and that of `shown - 1` an operator.
  const isSign = next?.text === '-' && next.space !== '' && words[at + 2]?.space === '';
  if (TOPICS.has(plain(word.text)) || isValue(next) || isSign || /^[(=]$/.test(next?.text ?? ''))
    return undefined;
  const { print, read, return: giveBack } = scene.spellings.commands;
  const command = [print, read, giveBack]
    .map((it) => plain(it ?? '').replace('#', ''))
    .find((it) => it !== '' && word.text.toLowerCase().startsWith(it));
  const text = command ? word.text.slice(command.length) : '';
  return /^\d+$/.test(text) || scene.isVariable({ ...word, text }) ? text : undefined;
}

function headOf(words: Words, scene: Scene): Head | undefined {
  const length = headLength(words);
  const [first, after] = [words[0]!, words[length]];
  const isTarget =
    length === 1 &&
    first.kind === 'name' &&
    isAssigning(after) &&
    TOPICS.get(plain(first.text)) !== 'print';
  if (length === 0 || isTarget) return undefined;
  const text = textOf(words.slice(0, length));
  const bare = /^(?:<<|>>|\})$/.test(text) ? text : plain(text).replace(/[#<>/\\\s_-]/g, '');
  const head = { ...inPlaceOf(words.slice(0, length), text), bare };
  if (text === '<' || text === '>') return { ...head, topic: text === '<' ? 'print' : 'read' };
  const known = /^<?[/\\]|\/>$/.test(text) ? 'close' : TOPICS.get(bare);
  const isName = length === 1 && scene.typeIn(text) === 'name';
  const isOwnName =
    scene.isFunction(text) ||
    (scene.isVariable(first) && (!known || !isValue(after) || scene.isKnown(text, first.start)));
  if (isName && (isOwnName || scene.prefix !== '')) return undefined;
  if (scene.typeIn(text) === 'word' && scene.isFunction(text)) return undefined;
  if (known) return { ...head, topic: known };
  if (scene.isVariable(first) || scene.isFunction(text) || gluedOperandOf(words, scene))
    return undefined;
  const bareOf = (keyword: string) => plain(keyword).replace(/[#<>]/g, '');
  const topicFor = (meant: string) => (meant.startsWith('/') ? 'close' : TOPICS.get(meant));
  const { keywords } = scene.language;
  const [meant = '', ...others] = allClosest(bare, keywords.map(bareOf));
  const topic = topicFor(meant);
  const rival = keywords.find(
    (it) => others.includes(bareOf(it)) && (topicFor(bareOf(it)) ?? topic) !== topic,
  );
  return topic && { ...head, topic, isMisspelt: true, rival };
}

/** `int f(…) {` defines a function, and `void main()` is the main block. */
function topicOf({ topic, bare }: Head, rest: Words): Topic {
  const open = rest.findIndex(({ text }) => text === '(');
  const after = rest[closingAt(rest, open) + 1];
  const isSignature =
    open > 0 &&
    rest.slice(0, open).every(({ kind }) => kind === 'name') &&
    (after?.text === '{' ||
      (!after &&
        TYPES.has(bare) &&
        rest.slice(open + 1, -1).every(({ kind }) => kind !== 'number' && kind !== 'text')));
  if (topic !== 'function' && !(topic === 'declare' && isSignature)) return topic;
  const names = rest.slice(0, open < 0 ? 2 : open).map(({ text }) => text);
  if (names.includes('class')) return 'header';
  return /^_?(?:main|inicio|principal)$/i.test(names.at(-1) ?? '') ? 'main' : 'function';
}

const isTailWord = (word: Word | undefined): boolean => BLOCK_OPENERS.has(plain(word?.text ?? ''));

/** Whether a command that cannot go on with what is before it starts here. */
function startsCommand(words: Words, at: number, scene: Scene, isAnyLanguage: boolean): boolean {
  const [before, word] = [words[at - 1]!, words[at]!];
  if (word.text === '<' && /^[/\\]$/.test(words[at + 1]?.text ?? '')) return true;
  // After VAL's `n(3)`, its sign for a print starts one.
  if (word.text === '<<' && closingAt(words, 1) === at - 1 && before.text === ')')
    return !headOf(words, scene) && Object.values(scene.spellings.commands).includes(word.text);
  if (!(isValue(before) || isCloser(before)) || (word.kind !== 'name' && word.text !== '#'))
    return false;
  if (isTailWord(word) || operationOf(word)) return false;
  const head = headOf(words.slice(at), scene);
  if (!head || head.isMisspelt || head.topic === 'close' || head.topic === 'header') return false;
  return (
    Object.values(scene.spellings.commands).includes(head.text) ||
    (isAnyLanguage && head.topic === 'print')
  );
}

/** Where the condition or the header that starts at a place ends. */
function endOfHeader(words: Words, from: number, topic: Topic, scene: Scene): number {
  const group = isOpener(words[from]) && words[from]!.text !== '{' ? closingAt(words, from) : -1;
  const next = words[group + 1];
  const startsBody =
    next &&
    (next.text === '<<' || next.text === '>>'
      ? words[from]!.text === '['
      : next.kind === 'name' && !operationOf(next));
  if (group >= 0 && startsBody) return group + 1;
  for (let [at, depth] = [from, 0]; at < words.length; at++) {
    const word = words[at]!;
    const isResultType = topic === 'function' && TYPES.has(plain(words[at + 1]?.text ?? ''));
    const isLast = at === words.length - 1;
    const ends =
      word.text === ';'
        ? isLast || words[at + 1]!.text === '{' || (depth === 0 && topic !== 'for')
        : word.text === ':'
          ? isLast || (depth === 0 && !isResultType)
          : isTailWord(word) && !(word.kind === 'name' && scene.isVariable(word) && !isLast);
    if (
      ends ||
      (at > from && depth === 0 && topic !== 'function' && startsCommand(words, at, scene, true))
    )
      return at;
    depth += Number(isOpener(word)) - Number(isCloser(word));
  }
  return words.length;
}

function endOfStatement(words: Words, from: number, scene: Scene): number {
  for (let [at, depth, braces] = [from, 0, 0]; at < words.length; at++) {
    const word = words[at]!;
    if (word.text === ';' && (depth <= 0 || closingAt(words, words.findIndex(isOpener)) < 0))
      return at;
    if (
      at > 0 &&
      ((word.text === '}' && braces === 0) ||
        (depth === 0 && at > from && startsCommand(words, at, scene, false)))
    )
      return at;
    depth += Number(isOpener(word)) - Number(isCloser(word));
    braces += Number(word.text === '{') - Number(word.text === '}');
  }
  return words.length;
}

/** Whether a condition follows an `else`, and not its first command. */
function isTest(rest: Words, scene: Scene): boolean {
  const [first] = rest;
  if (!first || isTailWord(first) || headOf(rest, scene)) return false;
  if (isAssigning(rest[1]) && rest[1]!.text !== '==') return false;
  return (
    isOpener(first) ||
    rest.some((word) => /^(?:less|greater|at|equal|unequal)/.test(operationOf(word) ?? ''))
  );
}

function firstPiece(words: Words, scene: Scene): Piece {
  if (words[0]!.text === '{')
    return { ...spanOfWords([words[0]!]), topic: 'brace', rest: [], tail: [], words: [words[0]!] };
  let head = headOf(words, scene);
  const start = words.filter(({ end }) => head && end <= head.end).length;
  const rest = words.slice(start);
  let topic = head && topicOf(head, rest);
  if (topic === 'else' && isTest(rest, scene)) topic = 'elif';
  if (head && topic !== 'elif') head = { ...head, topic: topic! };

  const isHeader = opensBlock(topic) || isBranch(topic);
  const takesNothing =
    topic === 'else' ||
    topic === 'repeat' ||
    (topic === 'close' && !/^(?:until|ate)$/.test(head!.bare));
  const isWholeLine =
    topic === 'header' ||
    (topic === 'print' &&
      scene.language.profile.output === 'template' &&
      words.at(-1)!.text === ')');
  const end = takesNothing
    ? start
    : isWholeLine
      ? words.length
      : isHeader
        ? endOfHeader(words, start, topic!, scene)
        : endOfStatement(words, start, scene);
  let last = end;
  while (isHeader ? isTailWord(words[last]) : words[last]?.text === ';') last++;
  last = Math.max(last, 1);
  const own = words.slice(0, last);
  return {
    ...spanOfWords(own),
    topic,
    head,
    rest: words.slice(start, end),
    tail: words.slice(end, last),
    words: own,
  };
}

export function piecesOf(words: Words, scene: Scene): Piece[] {
  const pieces: Piece[] = [];
  for (let at = 0; at < words.length; at += pieces.at(-1)!.words.length)
    pieces.push(firstPiece(words.slice(at), scene));
  return pieces;
}
