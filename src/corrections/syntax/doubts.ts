// What leaves a line with two meanings. Its mistake is told as ever, but with both of them in place of a fix.

import { quote, say } from '../../diagnostics/catalogue.js';
import { phrasesOf } from '../../languages/phrases.js';
import type { Message } from '../../model/problem.js';
import type { DoubtKind, Habit } from '../reading/habit.js';
import type { Scene } from '../scene.js';

const TOTAL = /^_?(?:soma|total|cont|acum|qtd|sum|count)/i;

const [YES, NO] = [/^(?:1|true|vdd|verdadeiro)$/i, /^(?:0|false|falso)$/i];

const followsLoop = ({ start }: Habit['word'], { tokens, spellings }: Scene): boolean =>
  tokens.some(
    ({ type, offset }) =>
      offset < start && (type === spellings.commands.while || type === spellings.commands.for),
  );

/** Whether some line gives it a yes, and none a value that is worked out or read. */
function isFlag(name: string, scene: Scene): boolean {
  if (!/^[\p{L}_][\p{L}\p{N}_]*$/u.test(name)) return false;
  const assignment = new RegExp(
    `(?:atr +${name} |(?<![\\p{L}\\p{N}_])${name} *(?:=(?!=)|\\()) *([\\w ]+)(.?)`,
    'giu',
  );
  const values = [...scene.source.matchAll(assignment)].map(([, value, after]) =>
    /[-+*/%(]/.test(after!) ? '' : value!.trim(),
  );
  return (
    scene.declaredTypeOf(name) === 'bool' ||
    (values.some((it) => YES.test(it)) && values.every((it) => YES.test(it) || NO.test(it)))
  );
}

const whereToStore = (value: Habit['word'], scene: Scene): Message =>
  say('nameTarget', { form: quote(phrasesOf(scene.language).assign('…', scene.textAt(value))) });

const ADVICE: Record<DoubtKind, (word: Habit['word'], scene: Scene) => Message | false> = {
  sumOrJoin: () => say('sumOrJoin'),
  loneOperand: (word, scene) => {
    const value = scene.textAt(word);
    return !isFlag(value, scene) && say('loneOperand', { value: quote(value) });
  },
  printedEquals: () => say('printedEquals'),
  stepOrResult: (word, scene) => !followsLoop(word, scene) && whereToStore(word, scene),
  totalOrResult: (word, scene) =>
    !(TOTAL.test(word.text) && followsLoop(word, scene)) && whereToStore(word, scene),
};

export const isDoubt = (kind: Habit['kind']): kind is DoubtKind => kind in ADVICE;

/** What to tell of the first doubt that the rest of the program does not settle. */
export const doubtIn = (habits: readonly Habit[], scene: Scene): Message | undefined =>
  habits
    .map(({ kind, word }) => isDoubt(kind) && ADVICE[kind](word, scene))
    .find((advice) => advice !== false);
