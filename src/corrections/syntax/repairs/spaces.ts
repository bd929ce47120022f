// A space that is missing between two words, or that parts one.

import { quote, say } from '../../../diagnostics/catalogue.js';
import { plain } from '../../../diagnostics/suggest.js';
import { gluedOperandOf } from '../../reading/pieces.js';
import {
  depthOf,
  inPlaceOf,
  isPrefixWord,
  textOf,
  wordsOf,
  type Words,
} from '../../reading/words.js';
import type { Scene } from '../../scene.js';
import { fits } from '../strict.js';
import type { Repair } from './repair.js';

/** `shown` for `show n`. In `SysIn_n)`, it is a bracket that is missing, and not a space. */
export function* gluedCommand(words: Words, scene: Scene): Iterable<Repair> {
  const operand = gluedOperandOf(words, scene);
  if (!operand || depthOf(words) !== 0) return;
  const at = Number(words[0]!.text === '#');
  const word = words[at]!;
  const start = word.end - operand.length;
  const command = quote(scene.textAt({ start: words[0]!.start, end: start }));
  yield {
    cause: { at: word, message: say('spaceAfterCommand', { command }) },
    words: words.toSpliced(
      at,
      1,
      { ...word, text: word.text.slice(0, -operand.length), end: start },
      { ...wordsOf(operand, start)[0]!, space: ' ' },
    ),
  };
}

/** `#Imprim e (…)`, whose `e` would be taken for a part of the text. */
export function* splitCommand(words: Words, scene: Scene): Iterable<Repair> {
  const at = Number(words[0]!.text === '#');
  const [first, second] = words.slice(at);
  if (first?.kind !== 'name' || second?.kind !== 'name') return;
  const joined = plain(textOf(words.slice(0, at + 1)) + second.text);
  const command = Object.values(scene.spellings.commands).find((it) => plain(it) === joined);
  if (!command) return;
  // In `sho w - h`, the `w` is an operand.
  if (scene.isVariable(second) && fits(`${command} ${textOf(words.slice(at + 1))}`, scene)) return;
  const whole = inPlaceOf([first, second], command.slice(at), 'name');
  const better = words.toSpliced(at, 2, whole);
  if (fits(textOf(better), scene))
    yield {
      cause: { at: whole, message: say('spaceInCommand', { command: quote(command) }) },
      words: better,
    };
}

/** `atr total0` or `mul2 side`, where operands stand side by side. */
export function* gluedNumber(words: Words, scene: Scene): Iterable<Repair> {
  if (!scene.spellings.isPrefix || fits(textOf(words), scene)) return;
  const [only, rival] = words.flatMap((word, at) => {
    if (at === 0 || word.kind !== 'name' || scene.isVariable(word)) return [];
    const end = words[at + 1]?.space === '' && words[at + 1]!.kind === 'number' ? at + 1 : at;
    const glued = textOf(words.slice(at, end + 1));
    return [...word.text.matchAll(/\d/g)].flatMap(({ index }) => {
      const name = { ...word, text: glued.slice(0, index), end: word.start + index };
      const [number, more] = wordsOf(glued.slice(index), name.end);
      const better = words.toSpliced(at, end + 1 - at, name, { ...number!, space: ' ' });
      const isKnown = scene.isVariable(name) || isPrefixWord(name);
      const withPoint = textOf(better).replace(/(?<=\d),(?=\d)/, '.');
      return isKnown && !more && fits(withPoint, scene) ? [{ at: word, better }] : [];
    });
  });
  if (only && !rival)
    yield { cause: { at: only.at, message: say('spaceBetweenOperands') }, words: only.better };
}
