import { plain } from '../../diagnostics/suggest.js';
import type { Span } from '../../model/span.js';
import { OPERATIONS, type Operation } from '../vocabulary.js';

/** A token of a line that may be in any language. `space` is what stands before it. */
export interface Word extends Span {
  kind: 'text' | 'openText' | 'number' | 'name' | 'sign';
  text: string;
  space: string;
}

export type Words = readonly Word[];

const WORD = new RegExp(
  String.raw`(?<space>\s*)(?:` +
    String.raw`(?<text>''[^']+''|f?"(?:[^"\\]|\\.)*"|f?'(?:[^'\\]|\\.)*'|["“”][^"“”]*["“”]|[‘’´][^‘’´]*[‘’´]|\x60[^\x60]*\x60|¨\p{L}[^¨]*¨)|` +
    String.raw`(?<openText>["“”'].*)|` +
    String.raw`(?<number>(?:(?:R\$ ?)?\d+(?:\.\d+)?|(?<![\p{L}\p{N}_)\]"])\.\d+)(?![\p{L}\p{N}_]))|` +
    String.raw`(?<name>\$?[\p{L}\p{N}_][\p{L}\p{M}\p{N}_]*)|` +
    String.raw`(?<sign><!--|\\[nt](?![\p{L}\p{N}])|<<=|>>=|->|~=|#!|><|===|!==|=/=|[<>!] =|= =|<-(?!\d)|(?<=^\S+\s?)<-|[-+*/%:<>=!#]=|=[<>!]|\+\+|--|\*\*|//|/\*|&&|\|\||<<|>>|<>|!#|\.\.|\S))`,
  'uy',
);
const KINDS = ['text', 'openText', 'number', 'name', 'sign'] as const;

/** `offset` is where the code stands in its file. */
export function wordsOf(code: string, offset = 0): Word[] {
  const words: Word[] = [];
  WORD.lastIndex = 0;
  for (let match; (match = WORD.exec(code));) {
    const groups = match.groups!;
    const kind = KINDS.find((it) => groups[it] !== undefined)!;
    const start = offset + match.index + groups.space!.length;
    words.push({
      kind,
      text: groups[kind]!,
      space: groups.space!,
      start,
      end: offset + WORD.lastIndex,
    });
  }
  return words;
}

export const textOf = (words: Words): string =>
  words.map(({ space, text }, at) => (at > 0 ? space : '') + text).join('');

export const spanOfWords = (words: Words): Span => ({
  start: words[0]!.start,
  end: words.at(-1)!.end,
});

/** A word that stands for several, in their place. */
export const inPlaceOf = (words: Words, text: string, kind = words[0]!.kind): Word => ({
  ...spanOfWords(words),
  kind,
  text,
  space: words[0]!.space,
});

export const CLOSER_OF: Record<string, string | undefined> = { '(': ')', '[': ']', '{': '}' };
export const isOpener = (word: Word | undefined): boolean =>
  word?.kind === 'sign' && '([{'.includes(word.text);
export const isCloser = (word: Word | undefined): boolean =>
  word?.kind === 'sign' && ')]}'.includes(word.text);
export const isText = ({ kind }: Word): boolean => kind === 'text' || kind === 'openText';
export const isValue = (word: Word | undefined): boolean =>
  word !== undefined && word.kind !== 'sign';

/** Where the bracket at a place is closed; -1 if it is not. */
export function closingAt(words: Words, at: number): number {
  let depth = 0;
  return words.findIndex(
    (word, place) =>
      place >= at && (depth += Number(isOpener(word)) - Number(isCloser(word))) === 0,
  );
}

/** How many more brackets they open than close, those of blocks aside. */
export function depthOf(words: Words): number {
  const brackets = words.filter(({ text }) => text !== '{' && text !== '}');
  return brackets.filter(isOpener).length - brackets.filter(isCloser).length;
}

/** Without the one pair of brackets that is around all of them, if there is one. */
export const unwrapped = (words: Words): Words =>
  isOpener(words[0]) && closingAt(words, 0) === words.length - 1 ? words.slice(1, -1) : words;

/** The places, outside any brackets, of the words that pass a test. */
export function placesOf(words: Words, test: (word: Word, at: number) => boolean): number[] {
  let depth = 0;
  return words.flatMap((word, at) => {
    depth += Number(isOpener(word)) - Number(isCloser(word));
    return depth <= 0 && test(word, at) ? [at] : [];
  });
}

/** A comma between digits, with no space on either side. */
export const isDecimalComma = (words: Words, at: number): boolean =>
  words[at]!.text === ',' &&
  words[at - 1]?.kind === 'number' &&
  words[at + 1]?.kind === 'number' &&
  words[at]!.space + words[at + 1]!.space === '';

/** What is between the quotes of a text. */
export function contentOf({ text, kind }: Word): string {
  if (/^''.+''$/.test(text)) return text.slice(2, -2);
  return text.replace(/^f?./u, '').slice(0, kind === 'openText' ? undefined : -1);
}

export const operationOf = ({ kind, text }: Word): Operation | undefined =>
  kind === 'name' || kind === 'sign' ? OPERATIONS.get(plain(text).replace(' ', '')) : undefined;

/** One of Krauts' operators. */
export const isPrefixWord = (word: Word | undefined): boolean =>
  word?.kind === 'name' &&
  /^(?:add|sub|mul|div|mod|n?eq|[lg]t|[lg]eq|n?and|x?n?or)$/i.test(word.text);
