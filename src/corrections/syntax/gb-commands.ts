// In another language, a line that starts with `#` is a remark or a command of GB.

import { plain } from '../../diagnostics/suggest.js';
import type { Word, Words } from '../reading/words.js';
import type { Scene } from '../scene.js';
import { TOPICS } from '../vocabulary.js';

const BRANCH = /^senao(?:se)?$/;
const TAKES_OPERAND = /^(?:var|ler?|leia|imprime|se|enquanto)$/;

/** How many characters ahead a block is followed. */
const MAX_BLOCK = 10_000;

/** Whether GB's closer for a command follows, and no later line with that command takes it. */
function isClosedAsInGb(command: string, from: number, { source }: Scene): boolean {
  const marks = new RegExp(`^[ \\t]*#(fim)?${command}(?!\\p{L})`, 'gimu');
  let open = 1;
  return [...source.slice(from, from + MAX_BLOCK).matchAll(marks)].some(
    ([, closes]) => (open += closes ? -1 : 1) === 0,
  );
}

/** Whether the next line that is not blank, indented alike, starts with a word for the same thing, as under a remark about it. */
function headsItsLike({ text, start }: Word, { layout, source }: Scene): boolean {
  const { end } = layout.lineAround(start);
  const below = source.slice(end, end + MAX_BLOCK);
  const [, blanks, word = ''] = /^\s*[\r\n]([^\S\r\n]*)(\p{L}+)/u.exec(below) ?? [];
  return (
    blanks === layout.blanksBefore(start) && TOPICS.get(plain(word)) === TOPICS.get(plain(text))
  );
}

/** `#Se (a)`, `#Le n;` or `#Fimse`, from GB. `#Le os dados` is a remark, and `#print(a)` a line that is switched off. */
export function isGbCommand(words: Words, scene: Scene): boolean {
  const [, name, next] = words;
  if (name?.space !== '') return false;
  const command = plain(name.text);
  if (BRANCH.test(command))
    return !headsItsLike(name, scene) && (!next || isClosedAsInGb('se', name.end, scene));
  if (!next || (words.length === 3 && /^[;:]$/.test(next.text)))
    return /^(?:fimse|fimenquanto)$/.test(command);
  if (next.text === '(') return TAKES_OPERAND.test(command);
  if (/^(?:se|enquanto)$/.test(command))
    return !headsItsLike(name, scene) && isClosedAsInGb(command, name.end, scene);
  return name.text === 'Var'
    ? /^[=;]$/.test(words[3]?.text ?? '')
    : name.text === 'Le' && words[3]?.text === ';';
}

/** `#ler idade` may be a remark, or a command from GB that lacks its brackets. A branch taken for a remark would always run. */
export function mayBeGbCommand(words: Words, scene: Scene): boolean {
  const [mark, name] = words;
  if (mark!.text !== '#' || !name) return false;
  const topic = TOPICS.get(plain(name.text).replaceAll('_', ''));
  if (topic === 'else' || topic === 'elif') return !headsItsLike(name, scene);
  return (
    name.space === '' &&
    TAKES_OPERAND.test(plain(name.text)) &&
    (words.length <= 3 || words[3]!.kind === 'sign' || words.at(-1)!.text === ';')
  );
}
