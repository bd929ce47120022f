import { quote, say } from '../../../diagnostics/catalogue.js';
import { gluedOperandOf } from '../../reading/pieces.js';
import { depthOf, wordsOf, type Words } from '../../reading/words.js';
import type { Scene } from '../../scene.js';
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
