// What follows a `#` is a remark or a command of GB. Either, taken for the other, changes the program with no trace, so
// what may be both gets no fix.

import { closest, plain } from '../../diagnostics/suggest.js';
import { isBranch, opensBlock } from '../reading/pieces.js';
import { wordsOf, type Word, type Words } from '../reading/words.js';
import type { Scene } from '../scene.js';
import { TOPICS, type Topic } from '../vocabulary.js';

const BRANCH = /^senao(?:se)?$/;
const TAKES_OPERAND = /^(?:var|ler?|leia|imprime|se|enquanto)$/;
/** Long enough for a misspelling to be told from another word. */
const LONG_COMMANDS = ['imprime', 'enquanto', 'senao', 'senaose'];

/** How many characters ahead a block is followed. */
const MAX_BLOCK = 10_000;

const isGb = ({ language }: Scene): boolean => language.id === 'gb';

function topicOf(name: Word | undefined): Topic | undefined {
  const word = plain(name?.text ?? '').replaceAll('_', '');
  return TOPICS.get(word) ?? TOPICS.get(closest(word, LONG_COMMANDS) ?? '');
}

/** Whether GB's closer for a command follows, and no later line with that command takes it. */
function isClosedAsInGb(command: string, from: number, { source }: Scene): boolean {
  const marks = new RegExp(`^[ \\t]*#(fim)?${command}(?!\\p{L})`, 'gimu');
  let open = 1;
  return [...source.slice(from, from + MAX_BLOCK).matchAll(marks)].some(
    ([, closes]) => (open += closes ? -1 : 1) === 0,
  );
}

/** Whether a word speaks of the line that it follows, or else of the next line of code if that is indented alike. */
function describesNeighbour(name: Word, words: Words, { layout, source }: Scene): boolean {
  const kindOf = (word: Word | undefined) => topicOf(word)?.replace('for', 'while');
  if (words[0]!.text !== '#') return kindOf(words[0]) === kindOf(name);
  const { end } = layout.lineAround(name.start);
  const below = source.slice(end, end + MAX_BLOCK);
  const [, blanks, code = ''] =
    /^([^\S\r\n]*)(?![\s~]|\/\/|#(?!se|enq|fim))(.+)/im.exec(below) ?? [];
  return blanks === layout.blanksBefore(name.start) && kindOf(wordsOf(code)[0]) === kindOf(name);
}

/** In GB itself. `# Le (n)` has a slip, while `# le numero` reads as a remark, and so does `#imprime o total` beside an `#Imprime`. */
function isOwnCommand(words: Words, at: number, scene: Scene): boolean {
  const [name, ...rest] = words.slice(at + 1);
  if (!name) return false;
  const hasForm = rest.length === 0 || rest[0]!.text === '(' || rest.at(-1)!.text === ';';
  if (name.space !== '')
    return hasForm && scene.language.keywords.includes(scene.typeIn(`#${name.text}`) ?? '');
  const isProse = rest.every(({ kind }) => kind === 'name');
  return hasForm || !isProse || name.text !== 'imprime' || !scene.source.includes('#Imprime');
}

/** Outside GB: `#Se (a)`, `#Le n;` or `#Fimse`, at the start of a line or after a bare `else`. */
export function isGbCommand(words: Words, at: number, scene: Scene): boolean {
  if (isGb(scene)) return isOwnCommand(words, at, scene);
  const [name, next, third] = [words[at + 1], words[at + 2], words[at + 3]];
  if (name?.space !== '' || (at > 0 && (at > 2 || topicOf(words[at - 1]) !== 'else'))) return false;
  const command = plain(name.text);
  const isRemark = describesNeighbour(name, words, scene);
  if (BRANCH.test(command)) return !isRemark && (!next || isClosedAsInGb('se', name.end, scene));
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
  const name = words[at + 1];
  const topic = topicOf(name);
  const isTest = topic === 'if' || topic === 'while' || topic === 'for';
  if (!name || !(isBranch(topic) || isTest)) return false;
  if (at > 0 && name.space !== '') return false;
  const command = topic === 'if' ? 'se' : 'enquanto';
  return (
    !describesNeighbour(name, words, scene) || (isTest && isClosedAsInGb(command, name.end, scene))
  );
}

/** `#ler idade` and `#Mostra (a)` may be commands. `#Le os dados` is a remark, and `#print(a)` a line that is switched off. */
export function mayBeStatement(words: Words, at: number, scene: Scene): boolean {
  const [name, next, third] = [words[at + 1], words[at + 2], words[at + 3]];
  const topic = topicOf(name);
  if (!name || !topic || isBranch(topic) || opensBlock(topic)) return false;
  if (isGb(scene)) return TAKES_OPERAND.test(plain(name.text));
  const isGbWord = TAKES_OPERAND.test(plain(name.text)) || !TOPICS.has(plain(name.text));
  if (next?.text === '(') return isGbWord || /^\p{Lu}/u.test(name.text);
  const isTerse = !third || third.kind === 'sign' || words.at(-1)!.text === ';';
  return isGbWord && isTerse && name.space === '';
}
