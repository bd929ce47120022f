// Names that none of the five languages takes. Such a name is changed on every line that has it.

import { quote, say } from '../../../diagnostics/catalogue.js';
import { plain } from '../../../diagnostics/suggest.js';
import type { Message } from '../../../model/problem.js';
import { piecesOf } from '../../reading/pieces.js';
import {
  inPlaceOf,
  isCloser,
  isOpener,
  isPrefixWord,
  isValue,
  operationOf,
  spanOfWords,
  textOf,
  unwrapped,
  type Words,
} from '../../reading/words.js';
import type { Cause, Scene } from '../../scene.js';
import { ASSIGNMENTS, TOPICS, TYPES } from '../../vocabulary.js';
import { causeInHead } from '../heads.js';

const LETTERS = String.raw`[\p{L}\p{M}\p{N}_]`;
const pattern = (source: string) => new RegExp(`^${source.replaceAll('w', LETTERS)}$`, 'u');
const [DIGIT_FIRST, WITH_SIGN, WITH_SPACE, SIGN_LAST] = [
  String.raw`(\d+)_?(\p{L}w*)`,
  String.raw`\p{L}w*(?:[-.]w+)+`,
  String.raw`\p{L}w*(?: \p{L}w*)+`,
  String.raw`\p{L}w*[%$#@!?º°]`,
].map(pattern);

export interface Renaming {
  cause: Cause;
  wrong: string;
  right: string;
}

/** The words where a line names the variable that it declares, assigns or reads. */
function targetOf(words: Words, scene: Scene): Words {
  const { head } = piecesOf(words, scene)[0]!;
  const rest = words.filter(({ start }) => !head || start >= head.end);
  const namesOne =
    head !== undefined &&
    ['declare', 'assign', 'read', 'function'].includes(head.topic) &&
    !causeInHead(head, head.topic, scene) &&
    !ASSIGNMENTS.has(rest[0]?.text ?? '');
  const own = namesOne
    ? unwrapped(rest).slice(
        head.text === 'array' || (head.topic === 'function' && scene.prefix !== '') ? 1 : 0,
      )
    : words;
  if (!namesOne && head && head.text.includes('.')) return [];
  if (scene.spellings.isPrefix) {
    // In `atr add n 1` it is the variable that is missing.
    if (isPrefixWord(own[0]) && own.length > 2 && !isPrefixWord(own[1])) return [];
    const end = own.findIndex((word, at) => at > 0 && word.space !== '');
    const hasValue =
      end > 0 && (head?.topic === 'assign' || own.slice(end).some(({ kind }) => kind !== 'name'));
    return namesOne ? own.slice(0, hasValue ? end : undefined) : [];
  }
  const end = own.findIndex(({ text }) => /^[=([;,]$/.test(text));
  return end >= 0 ? own.slice(0, end) : namesOne ? own : [];
}

/** Whether the last of two words is a function that has its brackets wherever the code has the pair. */
function isOnlyCalled([first, last]: Words, scene: Scene): boolean {
  const { tokens } = scene;
  return (
    scene.isFunction(last!.text) &&
    tokens.every(
      ({ text }, at) =>
        text !== first!.text || tokens[at + 1]?.text !== last!.text || tokens[at + 2]?.text === '(',
    )
  );
}

export function badName(words: Words, scene: Scene): Renaming | undefined {
  const target = targetOf(words, scene);
  const [first] = target;
  if (!first) return undefined;
  const { prefix, source } = scene;
  const wrong = textOf(target);
  const bare = wrong.slice(wrong.startsWith(prefix) ? prefix.length : 0);
  const found = quote(wrong);
  const renamed = (right: string, message: Message, advice = say('nameRule')): Renaming => ({
    cause: { at: spanOfWords(target), message, advice },
    wrong,
    right,
  });
  const fresh = (word: string) => scene.freshName(word, wrong);
  const isDeclared = first !== words[0];
  const isFree =
    target.every(({ text, start }) => !scene.isKnown(text, Math.min(start, first.start))) &&
    !TOPICS.has(plain(first.text.replace(/^_/, '')).replace(/^(?:numero|texto|fim|inicio)$/, ''));
  const hasValue = isDeclared && words.some(({ text }) => text === '=');
  const [, digits, letters] = DIGIT_FIRST!.exec(bare) ?? [];
  if (letters && (isDeclared || !scene.isKnown(letters, first.start)))
    return renamed(fresh(letters + digits!), say('nameStartsWithDigit', { found }));
  if (WITH_SIGN!.test(bare) && isFree)
    return renamed(
      prefix + bare.replace(/[-.]/g, '_'),
      say('nameHasSign', { found, sign: quote(/[-.]/.exec(bare)![0]) }),
    );
  if (SIGN_LAST!.test(bare))
    return renamed(
      fresh(bare.slice(0, -1)),
      say('nameHasSign', { found, sign: quote(bare.at(-1)!) }),
    );
  if (WITH_SPACE!.test(bare)) {
    const isPhrase = isDeclared && / d[aeo]s? /.test(bare);
    const recurs = source.includes(wrong, target.at(-1)!.end);
    const isOneName =
      hasValue || recurs || target.every((word) => word.text.length > 1 && !scene.isVariable(word));
    if (
      !isOneName ||
      !(
        isFree ||
        isPhrase ||
        (recurs &&
          target.every(({ text }) => text.length > 2) &&
          target.some(({ text }) => !scene.isKnown(text, first.start))) ||
        (hasValue && !TYPES.has(plain(first.text)))
      ) ||
      (piecesOf(target, scene)[0]!.head && !isPhrase) ||
      target.some(isPrefixWord) ||
      (!isDeclared && isOnlyCalled(target, scene))
    )
      return undefined;
    const camel = bare.replace(/ (.)/gu, (_, letter: string) => letter.toUpperCase());
    const used = [camel, bare.replaceAll(' ', '')].find((text) =>
      scene.isVariableOrFunction({ ...first, text }),
    );
    return renamed(prefix + (used ?? bare.replaceAll(' ', '_')), say('nameHasSpace', { found }));
  }
  const isReserved =
    prefix === '' && /^\p{L}+$/u.test(wrong) && !/name$/i.test(scene.typeIn(wrong) ?? '');
  if (!isReserved || !(isDeclared || words[1]?.text === '=' || !TOPICS.has(plain(wrong))))
    return undefined;
  const right = fresh(
    scene.typeIn(wrong.toLowerCase()) === 'name' ? wrong.toLowerCase() : `${wrong}1`,
  );
  return renamed(right, say('reservedWord', { ...scene.named, word: found }), say('chooseAnother'));
}

/** The words with one name for another, outside texts and wherever a value may stand. */
export function withName(words: Words, { wrong, right }: Renaming, scene: Scene): Words {
  const isTemplate =
    scene.language.profile.output === 'template' && piecesOf(words, scene)[0]!.topic === 'print';
  const sought = isTemplate ? `$${wrong}` : wrong;
  let result = words;
  for (let at = 0; at < result.length; at++) {
    let length = 1;
    while (
      at + length < result.length &&
      textOf(result.slice(at, at + length)).length < sought.length
    )
      length++;
    const some = result.slice(at, at + length);
    const [before, after] = [result[at - 1], result[at + length]];
    const standsBetween =
      at > 1 && (isValue(before) || isCloser(before)) && (isValue(after) || isOpener(after));
    const isOperator =
      length === 1 && operationOf(some[0]!) !== undefined && standsBetween && !operationOf(before!);
    const isCommand = at === 0 && TOPICS.has(plain(wrong)) && after?.text !== '=';
    if (textOf(some) === sought && !isOperator && !isCommand)
      result = result.toSpliced(
        at,
        length,
        inPlaceOf(some, isTemplate ? `$${right}` : right, 'name'),
      );
  }
  return result;
}
