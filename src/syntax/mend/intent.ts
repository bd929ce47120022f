import { closest, plain } from '../../diagnostics/suggest.js';
import { ASSIGNMENTS, BLOCK_OPENERS, TOPICS, type Topic } from './habits.js';
import { typeIn, type Scene } from './mend.js';
import { closingAt, inPlaceOf, isValue, textOf, type Word, type Words } from './words.js';

/** The word that a line starts with, as it was written, and what it means wherever it comes from. */
export interface Head extends Word {
  topic: Topic;
  /** It is no word of any language, but is close to one of this one. */
  isMisspelt?: boolean;
}

/** A line as its command, what that is about, and what another language would end it with. */
export interface Intent {
  head?: Head;
  rest: Words;
  tail: Words;
}

const isAssigning = (word: Word | undefined): boolean =>
  word !== undefined && (ASSIGNMENTS.has(word.text) || /^(?:[-+*/%]=|\+\+|--)$/.test(word.text));

/** How many words make the command: `#Se`, `</SE>`, `System.out.println`, `else if`. */
function headLength(words: Words): number {
  const is = (at: number, pattern: RegExp) => pattern.test(plain(words[at]?.text ?? ''));
  let at = is(0, /^#$/) ? 1 : is(0, /^<$/) ? (is(1, /^[/\\]$/) ? 2 : 1) : is(0, /^\/$/) ? 1 : 0;
  if (words[at]?.kind !== 'name') return at === 0 ? 1 : 0;
  if (is(at, /^(?:else|senao)$/) && is(at + (is(at + 1, /^#$/) ? 2 : 1), /^(?:if|se)$/))
    at += is(at + 1, /^#$/) ? 2 : 1;
  else if (is(at, /^(?:end|fim)$/) && is(at + 1, /^(?:if|se|loop|while|enquanto|for|para)$/)) at++;
  else if (is(at, /^(?:end|fim)$/) && is(at + 1, /^-$/)) at += 2;
  else if (is(at, /^std$/)) at += 3;
  else if (is(at, /^(?:system|console)$/)) while (is(at + 1, /^\.$/) && words[at + 2]) at += 2;
  if (is(at + 1, /^\/$/) && is(at + 2, /^>$/)) at++;
  return Math.min(
    at + (is(at + 1, /^>$/) && (is(0, /^[</]$/) || words[at + 1]!.space === '') ? 2 : 1),
    words.length,
  );
}

function headOf(words: Words, scene: Scene): Head | undefined {
  const [text, { syntax, phrases }] = [textOf(words), scene];
  const bare = /^(?:<<|>>|[{}])$/.test(text) ? text : plain(text).replace(/[#<>/\\\s_-]/g, '');
  const isCloser = /^<?[/\\]|\/>$/.test(text);
  const known = isCloser ? 'close' : TOPICS.get(bare);
  const head = inPlaceOf(words, text);
  if (known) return { ...head, topic: known };
  if (text === '<' || text === '>') return { ...head, topic: text === '<' ? 'print' : 'read' };
  if (scene.isVariable(text) || (phrases.namePrefix && text.startsWith(phrases.namePrefix)))
    return undefined;
  const bareOf = (keyword: string) => plain(keyword).replace(/[#<>]/g, '');
  const meant = closest(bare, syntax.keywords.map(bareOf));
  const topic =
    meant === undefined ? undefined : meant.startsWith('/') ? 'close' : TOPICS.get(meant);
  return topic && { ...head, topic, isMisspelt: true };
}

const OPENS_BLOCK = new Set<Topic | undefined>([
  'if',
  'elif',
  'else',
  'while',
  'for',
  'function',
  'main',
  'repeat',
  'choose',
]);

export const opensBlock = (topic: Topic | undefined): boolean => OPENS_BLOCK.has(topic);

export function intentOf(scene: Scene): Intent {
  let { words } = scene;
  // `} else {` closes nothing where branches share a closer.
  if (words[0]?.text === '}' && words[1]?.kind === 'name') words = words.slice(1);
  const length =
    words[0]?.text === '<' && words[1]?.kind !== 'name' && !/^[/\\]$/.test(words[1]?.text ?? '')
      ? 1
      : headLength(words);
  const isTarget =
    length === 1 &&
    words[0]!.kind === 'name' &&
    (isAssigning(words[1]) || (words[1]?.text === ':' && words[2] !== undefined));
  let head = length > 0 && !isTarget ? headOf(words.slice(0, length), scene) : undefined;
  if (head && scene.isVariable(head.text) && typeIn(scene, head.text) === 'name') head = undefined;
  let rest = words.slice(head ? length : 0);
  if (
    head?.topic === 'declare' &&
    rest[0]?.kind === 'name' &&
    rest[1]?.text === '(' &&
    /^[{:]$|^$/.test(rest[closingAt(rest, 1) + 1]?.text ?? '') &&
    (scene.phrases.define ? !scene.block || rest.at(-1)!.text === '{' : rest.at(-1)!.text === '{')
  )
    head = { ...head, topic: 'function' };
  if (
    head?.topic === 'function' &&
    rest.some(
      ({ text }, at) => /^_?(?:main|inicio|principal)$/i.test(text) && !isValue(rest[at + 1]),
    )
  )
    head = { ...head, topic: 'main' };
  if (head?.topic === 'function' && rest.some(({ text }) => text === 'class'))
    head = { ...head, topic: 'header' };

  const isTail = (word: Word) =>
    opensBlock(head?.topic) ? BLOCK_OPENERS.has(plain(word.text)) : word.text === ';';
  const end = rest.findLastIndex((word) => !isTail(word)) + 1;
  const tail = rest.slice(end);
  rest = rest.slice(0, end);
  return { head, rest, tail };
}
