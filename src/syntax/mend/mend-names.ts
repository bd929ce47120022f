import { quote, say } from '../../diagnostics/catalogue.js';
import { plain } from '../../diagnostics/suggest.js';
import type { Message } from '../../model/problem.js';
import { ASSIGNMENTS, operationOf, TOPICS, TYPES } from './habits.js';
import { intentOf } from './intent.js';
import { replacing, typeIn, type Mend, type Scene } from './mend.js';
import { isPrefixWord } from './trees.js';
import {
  isCloser,
  isOpener,
  isValue,
  spanOfWords,
  textOf,
  unwrapped,
  wordsOf,
  type Words,
} from './words.js';

/** The words where a line names the variable that it declares, assigns or reads. */
function targetOf(scene: Scene): Words {
  const { head, rest } = intentOf(scene);
  const own =
    (head && scene.syntax.keywords.includes(typeIn(scene, head.text) ?? '')) ||
    typeIn(scene, head?.text ?? '') === 'type';
  const namesOne =
    own &&
    ['declare', 'assign', 'read', 'function'].includes(head!.topic) &&
    !ASSIGNMENTS.has(rest[0]?.text ?? '');
  const words = namesOne
    ? unwrapped(rest).slice(head!.text === 'array' ? 1 : 0)
    : head?.text === '>>'
      ? rest
      : scene.words;
  if (scene.phrases.isPrefix) {
    const end = words.findIndex((word, at) => at > 0 && word.space !== '');
    return namesOne
      ? words.slice(
          0,
          end > 0 &&
            (head!.topic === 'assign' || words.slice(end).some(({ kind }) => kind !== 'name'))
            ? end
            : undefined,
        )
      : [];
  }
  const end = words.findIndex(({ text }) => /^[=([;,]$/.test(text));
  return end >= 0 ? words.slice(0, end) : namesOne || head?.text === '>>' ? words : [];
}

/** Words as one name, in the spelling that the rest of the program has for it. */
function joinedName(words: string, prefix: string, scene: Scene): string {
  const camel = words.replace(/ (.)/gu, (_, letter: string) => letter.toUpperCase());
  const used = [camel, words.replaceAll(' ', '')].find((it) => scene.isVariable(prefix + it));
  return used ?? words.replaceAll(' ', '_');
}

/** A name that none of these languages takes. */
export function* names(scene: Scene): Iterable<Mend> {
  const target = targetOf(scene);
  if (target.length === 0) return;
  const wrong = textOf(target);
  const prefix = scene.phrases.namePrefix ?? '';
  const bare = wrong.slice(wrong.startsWith(prefix) ? prefix.length : 0);
  const renamed = (right: string, message: Message, advice: Message): Mend => ({
    at: spanOfWords(target),
    message,
    advice,
    lines: [replacing(scene, spanOfWords(target), prefix + right)],
    renaming: [wrong, prefix + right],
  });
  const [found, rule] = [quote(wrong), say('nameRule')];
  const [, digits, letters] = /^(\d+)_?(\p{L}[\p{L}\p{M}\p{N}_]*)$/u.exec(bare) ?? [];
  const isFree =
    target.every(({ text }) => !scene.isKnown(text)) &&
    !TOPICS.has(
      plain(target[0]!.text.replace(/^_/, '')).replace(/^(?:numero|texto|fim|inicio)$/, ''),
    );
  const isDeclaredWithValue =
    target[0] !== scene.words[0] && scene.words.some(({ text }) => text === '=');
  if (letters) yield renamed(letters + digits!, say('nameStartsWithDigit', { found }), rule);
  else if (/^\p{L}[\p{L}\p{M}\p{N}_]*(?:[-.][\p{L}\p{M}\p{N}_]+)+$/u.test(bare) && isFree)
    yield renamed(
      bare.replace(/[-.]/g, '_'),
      say('nameHasSign', { found, sign: quote(/[-.]/.exec(bare)![0]) }),
      rule,
    );
  else if (
    /^\p{L}[\p{L}\p{M}\p{N}_]*(?: \p{L}[\p{L}\p{M}\p{N}_]*)+$/u.test(bare) &&
    (isFree || (isDeclaredWithValue && !TYPES.has(plain(target[0]!.text)))) &&
    (isDeclaredWithValue ||
      scene.following().includes(wrong) ||
      target.every(({ text }) => text.length > 1 && !scene.isVariable(text))) &&
    !intentOf({ ...scene, words: target }).head &&
    !target.some(isPrefixWord)
  )
    yield renamed(joinedName(bare, prefix, scene), say('nameHasSpace', { found }), rule);
  else if (/^\p{L}[\p{L}\p{M}\p{N}_]*[%$#@!?º°]$/u.test(bare))
    yield renamed(
      bare.slice(0, -1),
      say('nameHasSign', { found, sign: quote(bare.at(-1)!) }),
      rule,
    );
  else if (
    !prefix &&
    /^\p{L}+$/u.test(wrong) &&
    typeIn(scene, wrong) !== 'name' &&
    typeIn(scene, wrong) !== 'functionName'
  ) {
    const right = typeIn(scene, wrong.toLowerCase()) === 'name' ? wrong.toLowerCase() : `${wrong}1`;
    const isAssigned =
      target[0] !== scene.words[0] || scene.words[1]?.text === '=' || !TOPICS.has(plain(wrong));
    if (isAssigned)
      yield renamed(
        right,
        say('reservedWord', { ...scene.named, word: found }),
        say('chooseAnother'),
      );
  }
}

/** A line that has a name which was reported already. */
export function* renamings(scene: Scene, known: ReadonlyMap<string, string>): Iterable<Mend> {
  for (const [wrong, right] of known) {
    const code = withName(scene.code, wrong, right);
    if (code !== scene.code)
      yield { at: scene.found, message: say('nameRule'), lines: [code], habit: wrong };
  }
}

/** The code with one name for another, outside its texts and wherever a value may stand. */
export function withName(code: string, wrong: string, right: string): string {
  const words = wordsOf(code);
  const { length } = wordsOf(wrong);
  let result = code;
  for (let at = words.length - length; at >= 0; at--) {
    const some = words.slice(at, at + length);
    const isOperator =
      length === 1 &&
      operationOf(some[0]!) !== undefined &&
      at > 1 &&
      (isValue(words[at - 1]) || isCloser(words[at - 1])) &&
      (isValue(words[at + 1]) || isOpener(words[at + 1])) &&
      words[at - 1]!.text !== wrong;
    if (textOf(some) === wrong && !isOperator)
      result = result.slice(0, some[0]!.start) + right + result.slice(some.at(-1)!.end);
  }
  return result;
}
