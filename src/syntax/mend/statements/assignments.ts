import { quote, say } from '../../../diagnostics/catalogue.js';
import { plain } from '../../../diagnostics/suggest.js';
import { ExpressionMender } from '../expressions.js';
import { APPENDS, ASSIGNMENTS, operationOf, TYPES } from '../habits.js';
import type { Intent } from '../intent.js';
import { typeIn, type Draft, type Scene } from '../mend.js';
import { isPrefixWord } from '../trees.js';
import {
  closingAt,
  isValue,
  placesOf,
  spanOfWords,
  textOf,
  unwrapped,
  wordsOf,
  type Words,
} from '../words.js';
import { declaring } from './declarations.js';
import { printing } from './prints.js';
import { readAssigned } from './reads.js';

/** `x = e`, `x += e` and `x++`, or a line that lacks the means to be one. */
export function assigning(
  intent: Intent,
  scene: Scene,
  mender: ExpressionMender,
): Draft | undefined {
  const { phrases, named } = scene;
  const { head } = intent;
  let words = head ? unwrapped(intent.rest) : intent.rest;
  if (/^(?:\+\+|--)$/.test(words[0]?.text ?? ''))
    words = [...words.slice(1), { ...words[0]!, space: '' }];
  if (words[1]?.text === ':' || words[1]?.text === ',') {
    const declaration = words.some(
      ({ text }, at) => text === ':' && TYPES.has(plain(words[at + 1]?.text ?? '')),
    );
    if (declaration) return declaring(intent, scene, mender);
  }
  const at = placesOf(
    words,
    ({ text }) => ASSIGNMENTS.has(text) || /^(?:[-+*/%]=|\+\+|--)$/.test(text),
  )[0];
  const isTarget = (some: Words) =>
    some[0]?.kind === 'name' &&
    (some.length === 1 || (some[1]!.text === '[' && some.at(-1)!.text === ']'));
  const assign = (target: Words, value: Words) => [
    phrases.assign(mender.mend(target), mender.mend(value)),
  ];
  const advice = say('toAssign', { ...named, right: quote(phrases.commands.assign ?? '=') });

  if (at === undefined) return unassigned(intent, words, assign, scene, mender);
  const [target, sign, value] = [words.slice(0, at), words[at]!, words.slice(at + 1)];
  const found = quote(sign.text);
  if (!isTarget(target))
    return isTarget(value) && target.length > 0 && sign.text === '='
      ? { lines: assign(value, target), at: spanOfWords(target), message: say('targetOnLeft') }
      : undefined;
  if (!ASSIGNMENTS.has(sign.text)) {
    if (sign.text.endsWith('=') === (value.length === 0)) return undefined;
    const amount =
      value.length === 0
        ? '1'
        : value.length > 1 && !isPrefixWord(value[0])
          ? `(${textOf(value)})`
          : textOf(value);
    const sum = wordsOf(`${textOf(target)} ${sign.text[0]} ${amount}`, sign.start);
    const isOwn =
      value.length === 0 &&
      target.length === 1 &&
      typeIn(scene, sign.text) === 'stepSign' &&
      words === intent.rest;
    return isOwn
      ? { lines: [textOf(words)] }
      : { lines: assign(target, sum), at: sign, message: say('lacks', { ...named, found }) };
  }
  const read = readAssigned(target, value, undefined, scene, mender);
  if (read) return read;
  if (/^[[{]$/.test(value[0]?.text ?? '') && !(value[0]!.text === '[' && phrases.append)) {
    const draft = declaring({ ...intent, head: undefined, rest: words }, scene, mender);
    return draft && { message: say('listForm', named), at: value[0], ...draft };
  }
  const lines = assign(target, value);
  if (phrases.commands.assign)
    return {
      lines,
      at: sign,
      message: say(head ? 'takesNoSign' : 'doesNotAssign', {
        ...named,
        found,
        command: quote(phrases.commands.assign),
      }),
      advice: head ? undefined : advice,
    };
  return sign.text === '='
    ? {
        lines: [
          `${mender.mend(target)} = ${mender.mend(value)}${lines[0]!.endsWith(';') ? ';' : ''}`,
        ],
      }
    : {
        lines,
        at: sign,
        message: say('doesNotAssign', { ...named, found }),
        advice: lines[0]!.includes(' = ') ? advice : undefined,
      };
}

/** A line with no sign of assignment: `atr x 1`, `x 1`, `x(1)`, `add x 1`, `v.append(1)` or a bare value. */
function unassigned(
  { head }: Intent,
  words: Words,
  assign: (target: Words, value: Words) => string[],
  scene: Scene,
  mender: ExpressionMender,
): Draft | undefined {
  const { phrases, named } = scene;
  const [first, second] = words;
  if (!first) return undefined;
  const value = words.slice(second?.text === ',' ? 2 : 1);
  const last = words.at(-1)!;
  if (
    head &&
    (first.kind !== 'name' || isPrefixWord(first)) &&
    words.length > 1 &&
    scene.isVariable(last.text)
  )
    return {
      lines: assign([last], words.slice(0, -1)),
      at: first,
      message: say('variableFirst', { command: quote(head.text) }),
    };
  if (head)
    return value.length > 0 && first.kind === 'name'
      ? { lines: assign([first], value) }
      : undefined;
  const stored = say('resultUnused');
  if (isPrefixWord(first) && second?.kind === 'name')
    return { lines: assign([second], words), at: first, message: stored };
  if (second?.text === '.' && APPENDS.has(words[2]?.text ?? '') && phrases.append)
    return {
      lines: [phrases.append(first.text, mender.mend(unwrapped(words.slice(3))))],
      at: words[2],
      message: say('lacks', { ...named, found: quote(words[2]!.text) }),
    };
  if (first.kind === 'text') {
    const draft = printing(
      { head: { ...first, topic: 'print' }, rest: words, tail: [] },
      scene,
      mender,
    );
    return {
      lines: draft.lines,
      at: first,
      message: say('textAlone'),
      advice: say('toPrint', { ...named, right: quote(phrases.commands.print!) }),
    };
  }
  const end = scene.syntax.lineBased ? '' : ';';
  if (!second && scene.isFunction(first.text))
    return {
      lines: [`${first.text}()${end}`],
      at: first,
      message: say('calledWithoutBrackets', { name: quote(first.text) }),
    };
  if (first.kind !== 'name' || !second) return undefined;
  const isCall = second.text === '(' && closingAt(words, 1) === words.length - 1;
  if (isCall && phrases.define) return { lines: [`${mender.mend(words)}${end}`] };
  if (scene.isFunction(first.text) && isValue(second))
    return {
      lines: [`${first.text}(${mender.mend(value)})${end}`],
      at: second,
      message: say('needsParentheses', { command: quote(first.text) }),
    };
  if (!scene.isVariable(first.text) && !(words.length === 2 && second.kind === 'number'))
    return isCall
      ? { at: first, message: say('unknownHere', { ...named, found: quote(first.text) }) }
      : undefined;
  if (second.kind === 'sign' && operationOf(second))
    return { lines: assign([first], words), at: spanOfWords(words), message: stored };
  if (!isCall && !isValue(second)) return undefined;
  const message = phrases.commands.assign
    ? say('missingCommand', { command: quote(phrases.commands.assign) })
    : say(phrases.length ? 'valueInParentheses' : 'missingEquals');
  return { lines: assign([first], unwrapped(value)), at: first, message };
}
