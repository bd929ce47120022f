import { quote, say } from '../../../diagnostics/catalogue.js';
import { plain } from '../../../diagnostics/suggest.js';
import type { TypeName } from '../../../model/nodes.js';
import { ExpressionMender } from '../expressions.js';
import { ASSIGNMENTS, CONSTANTS, TYPES } from '../habits.js';
import type { Head, Intent } from '../intent.js';
import type { Draft, Scene } from '../mend.js';
import type { Declared } from '../phrasebook.js';
import { isPrefixWord } from '../trees.js';
import {
  closingAt,
  isDecimalComma,
  isOpener,
  listed,
  splitAt,
  textOf,
  unwrapped,
  type Words,
} from '../words.js';
import { readAssigned } from './reads.js';

const typeOfValue = (value: Words): TypeName | undefined =>
  value.some(({ kind }) => kind === 'text')
    ? 'string'
    : value.some(
          ({ kind, text }, at) =>
            (kind === 'number' && text.includes('.')) || isDecimalComma(value, at),
        )
      ? 'float'
      : CONSTANTS.has(plain(value[0]?.text ?? ''))
        ? 'bool'
        : undefined;

/** `name[size] = value`, with any of the ways to write an array. */
function declared(
  words: Words,
  type: TypeName | undefined,
  isArray: boolean,
  mender: ExpressionMender,
): Declared | undefined {
  const [name] = words;
  if (name?.kind !== 'name') return undefined;
  const sizeEnd = words[1]?.text === '[' ? closingAt(words, 1) : 0;
  const given = words.slice(sizeEnd + 1);
  let value = ASSIGNMENTS.has(given[0]?.text ?? '')
    ? given.slice(1)
    : given[0]?.text === '('
      ? unwrapped(given)
      : given;
  let size: Words = words.slice(2, Math.max(sizeEnd, 2));
  if (value[0]?.text === 'new' && value[2]?.text === '[')
    [size, value] = [unwrapped(value.slice(2)), []];
  const elements =
    /^[[{]$/.test(value[0]?.text ?? '') || (isArray && value.length > 0)
      ? splitAt(unwrapped(value), ({ text }) => text === ',').filter(({ length }) => length > 0)
      : undefined;
  const variable = { name: mender.name(name), type: type ?? typeOfValue(value) };
  if (given.length > 0 && value.length + size.length === 0) return undefined;
  if (value === given && given.some(({ text }) => text === '=')) return undefined;
  if (elements || sizeEnd > 0 || size.length > 0)
    return {
      ...variable,
      size: size.length > 0 ? mender.mend(size) : String(elements?.length ?? ''),
      elements: elements?.map((it) => mender.mend(it)),
    };
  return { ...variable, value: value.length > 0 ? mender.mend(value) : undefined };
}

export function declaring(
  { head, rest }: Intent,
  scene: Scene,
  mender: ExpressionMender,
): Draft | undefined {
  const { phrases, named } = scene;
  let words: Words = unwrapped(rest).filter(({ text }) => text !== ';');
  let typeWord = head && TYPES.has(plain(head.text)) ? head : undefined;
  const isArray = /^(?:array|vetor)$/i.test(head?.text ?? '') || textOf(words.slice(0, 2)) === '[]';
  if (textOf(words.slice(0, 2)) === '[]') words = words.slice(2);
  if (!typeWord && words[1]?.kind === 'name' && TYPES.has(plain(words[0]!.text)))
    [typeWord, words] = [words[0] as Head, words.slice(1)];
  const colon = words.findIndex(
    ({ text }, at) => text === ':' && TYPES.has(plain(words[at + 1]?.text ?? '')),
  );
  if (colon > 0) [typeWord, words] = [words[colon + 1] as Head, words.toSpliced(colon, 2)];
  const type = typeWord && TYPES.get(plain(typeWord.text));

  const assigns = words.findIndex(({ text }) => ASSIGNMENTS.has(text));
  const read =
    assigns > 0 &&
    readAssigned(words.slice(0, assigns), words.slice(assigns + 1), type ?? 'int', scene, mender);
  if (read) return read;
  const items =
    isArray && assigns > 0 && !isOpener(words[assigns + 1])
      ? [words]
      : words.every(({ kind }) => kind === 'name') &&
          !words.some(isPrefixWord) &&
          words.slice(1).every(({ text }) => !scene.isKnown(text))
        ? words.map((word) => [word])
        : listed(words);
  const variables = items.map((item) => declared(item, type, isArray, mender));
  if (variables.length === 0 || variables.includes(undefined)) return undefined;
  const all = variables as Declared[];
  const array = all.find(({ size }) => size !== undefined);
  if (array && !phrases.hasArrays)
    return { message: say('noArrays', named), advice: say('variableEach') };
  const lines = all.flatMap((it) => phrases.declare(it));
  const command = quote(phrases.commands.declare ?? '');
  const { isTyped } = phrases;
  if (!isTyped && typeWord && typeWord !== head)
    return { lines, at: typeWord, message: say('noTypes', named) };
  if (isTyped && array) return { lines, message: say('arrayForm', named) };
  if (isTyped && colon > 0) return { lines, message: say('typeFirst', named) };
  if (!isTyped && all.length > 1) return { lines, message: say('declaresOne', { command }) };
  if (lines.length > all.length)
    return {
      lines,
      message: say('declaresOnly', { command }),
      advice: say('toAssign', { ...named, right: quote(phrases.commands.assign ?? '=') }),
    };
  const sign =
    words[1] && all[0]!.value !== undefined && words[1].text !== '=' ? words[1] : undefined;
  if (!sign || mender.causes.length > 0) return { lines };
  return {
    lines,
    at: sign,
    message: ASSIGNMENTS.has(sign.text)
      ? say('doesNotAssign', { ...named, found: quote(sign.text) })
      : say('missingEquals'),
  };
}
