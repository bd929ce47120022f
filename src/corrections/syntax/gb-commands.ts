// What follows a `#` is a remark or a command of GB. Either, taken for the other, changes the program with no trace, so
// what may be both gets no fix.

import { closest, plain } from '../../diagnostics/suggest.js';
import { isBranch, opensBlock } from '../reading/pieces.js';
import { textOf, wordsOf, type Word, type Words } from '../reading/words.js';
import type { Scene } from '../scene.js';
import { TOPICS, type Topic } from '../vocabulary.js';
import { isCloser } from './strict.js';

const BRANCH = /^senao(?:se)?$/;
const TAKES_OPERAND = /^(?:var|ler?|leia|imprime|se|enquanto)$/;
/** Long enough for a misspelling to be told from another word. */
const LONG_COMMANDS = ['imprime', 'enquanto', 'senao', 'senaose'];

/** How many characters ahead a block is followed. */
const MAX_BLOCK = 10_000;

const isGb = ({ language }: Scene): boolean => language.id === 'gb';

const isCapitalised = ({ text }: Word): boolean => /^\p{Lu}/u.test(text);

/** Only a print has one of these. */
const isShown = ({ kind, text }: Word): boolean => kind === 'text' || text.startsWith('$');

function topicOf(name: Word | undefined): Topic | undefined {
  const word = plain(name?.text ?? '').replaceAll('_', '');
  return TOPICS.get(word) ?? TOPICS.get(closest(word, LONG_COMMANDS) ?? '');
}

const topicAfter = (words: Words, at: number): Topic | undefined =>
  /^(?:se nao|caso contrario):?$/.test(plain(textOf(words.slice(at + 1))))
    ? 'else'
    : topicOf(words[at + 1]);

/** Whether GB's closer for a command follows, and no later line with that command takes it. */
function isClosedAsInGb(command: string, from: number, { source }: Scene): boolean {
  const marks = new RegExp(`^[ \\t]*#(fim)?${command}(?!\\p{L})`, 'gimu');
  let open = 1;
  return [...source.slice(from, from + MAX_BLOCK).matchAll(marks)].some(
    ([, closes]) => (open += closes ? -1 : 1) === 0,
  );
}

/** The first word of the next line of code, and how much deeper it stands than a word's line. */
function lineUnder({ start }: Word, { layout, source }: Scene): { first?: Word; depth: number } {
  const { end } = layout.lineAround(start);
  const below = source.slice(end, end + MAX_BLOCK);
  const line = /^[^\S\r\n]*(?![\s~]|\/\/|#(?!se|enq|fim)(?!\p{L}+ ?\())(.+)/imu.exec(below);
  if (!line) return { depth: 0 };
  const depth = layout.indentationAt(end + line.index) - layout.indentationAt(start);
  return { first: wordsOf(line[1]!)[0], depth };
}

/** Whether a word speaks of the line that it follows, or else of the next line of code if that is indented alike. */
function describesNeighbour(words: Words, at: number, scene: Scene): boolean {
  const kindOf = (topic: Topic | undefined) => (topic === 'for' ? 'while' : topic);
  const { first, depth } = at > 0 ? { first: words[0], depth: 0 } : lineUnder(words[0]!, scene);
  return depth === 0 && kindOf(topicOf(first)) === kindOf(topicAfter(words, at));
}

/** Under a closed `if`, a `#senao` may only tell what the next one is for. */
function followsCloser({ start }: Word, { tokens, language }: Scene): boolean {
  const last = tokens.findLast(
    ({ offset, type, text }) => offset < start && text.trim() && type !== 'comment',
  );
  return last !== undefined && isCloser(last.type, language);
}

/** In GB itself. `# Le (n)` has a slip, while `# le numero` reads as a remark, and so does `#imprime o total` beside an `#Imprime`. */
function isOwnCommand(words: Words, at: number, scene: Scene): boolean {
  const [name, ...rest] = words.slice(at + 1);
  if (!name) return false;
  const hasForm = rest.length === 0 || rest[0]!.text === '(' || rest.at(-1)!.text === ';';
  if (name.space !== '')
    return hasForm && scene.language.keywords.includes(scene.typeIn(`#${name.text}`) ?? '');
  const isProse = !rest.some(isShown);
  return hasForm || !isProse || name.text !== 'imprime' || !scene.source.includes('#Imprime');
}

/** Outside GB: `#Se (a)`, `#Le n;` or `#Fimse`, at the start of a line, or `#Se` after a bare `else`. */
export function isGbCommand(words: Words, at: number, scene: Scene): boolean {
  if (isGb(scene)) return isOwnCommand(words, at, scene);
  const [name, next, third] = [words[at + 1], words[at + 2], words[at + 3]];
  if (name?.space !== '') return false;
  const command = plain(name.text);
  if (at > 0 && !(command === 'se' && at <= 2 && topicOf(words[at - 1]) === 'else')) return false;
  const isRemark = describesNeighbour(words, at, scene);
  if (BRANCH.test(command))
    return (
      !isRemark &&
      ((!next && !followsCloser(words[at]!, scene)) || isClosedAsInGb('se', name.end, scene))
    );
  if (!next || (!third && /^[;:]$/.test(next.text))) return /^(?:fimse|fimenquanto)$/.test(command);
  if (next.text === '(') return TAKES_OPERAND.test(command);
  if (/^(?:se|enquanto)$/.test(command))
    return !isRemark && isClosedAsInGb(command, name.end, scene);
  return name.text === 'Var'
    ? /^[=;]$/.test(third?.text ?? '')
    : name.text === 'Le' && third?.text === ';';
}

/** Whether the remark at a `#` may be the first line of a block, or that of a branch. */
export function mayStartBody(words: Words, at: number, scene: Scene): boolean {
  const [name, ...rest] = words.slice(at + 1);
  if (!name || (at > 0 && name.space !== '')) return false;
  const topic = topicAfter(words, at);
  const isTest = topic === 'if' || topic === 'while' || topic === 'for';
  const hasBody = at === 0 && lineUnder(name, scene).depth > 0;
  // `# Outros casos`, over its lines.
  if (!isTest && !isBranch(topic)) return hasBody && rest.length < 2;
  const hasSign = rest.some(({ text }) => /^[(<>=!]/.test(text));
  // `# para terminar` and `# sendo n par` only start like one.
  const isOwnWord = topic !== 'for' && TOPICS.has(plain(name.text).replaceAll('_', ''));
  const isTight =
    name.space === '' &&
    (topic !== 'for' ? isCapitalised(name) : rest.some(({ kind }) => kind === 'number'));
  if (!isOwnWord && !isTight && !hasBody && !hasSign && rest.length > 0) return false;
  if (!describesNeighbour(words, at, scene)) return true;
  const isWrittenAsCommand = name.space === '' && (hasSign || isCapitalised(name));
  const command = topic === 'if' ? 'se' : 'enquanto';
  return isTest && at === 0 && (isWrittenAsCommand || isClosedAsInGb(command, name.end, scene));
}

/** `#ler idade` and `#Mostra (a)` may be commands. `#Le os dados` is a remark, and `#print(a)` a line that is switched off. */
export function mayBeStatement(words: Words, at: number, scene: Scene): boolean {
  const [name, ...rest] = words.slice(at + 1);
  const topic = topicOf(name);
  if (!name || !topic || isBranch(topic) || opensBlock(topic)) return false;
  const isGbWord = TAKES_OPERAND.test(plain(name.text)) || !TOPICS.has(plain(name.text));
  const hasOperand = rest[0]?.text === '(' || rest.some(isShown);
  if (isGb(scene)) return isGbWord || hasOperand;
  const mayBeCommand = isGbWord || isCapitalised(name);
  if (hasOperand) return mayBeCommand;
  const isTerse = rest.length < 2 || rest[1]!.kind === 'sign' || rest.at(-1)!.text === ';';
  return name.space === '' && mayBeCommand && (isTerse || name.text === 'Imprime');
}
