// What is wrong with the word that a line starts with.

import { quote, say, type MessageKey } from '../../diagnostics/catalogue.js';
import { plain } from '../../diagnostics/suggest.js';
import type { Message } from '../../model/problem.js';
import type { Command } from '../../syntax/spellings.js';
import type { Head } from '../reading/pieces.js';
import type { Cause, Scene } from '../scene.js';
import { TYPES, type Topic } from '../vocabulary.js';

const PURPOSES = {
  print: 'toPrint',
  read: 'toRead',
  declare: 'toDeclare',
  assign: 'toAssign',
  if: 'toTest',
  elif: 'toTestAgain',
  else: 'toDoOtherwise',
  while: 'toRepeat',
  for: 'toCount',
  function: 'toDefine',
  main: 'toStart',
  return: 'toGiveBack',
  break: 'toLeave',
} as const satisfies Record<Command, MessageKey>;

export const commandFor = (topic: Topic | undefined, { spellings }: Scene): string | undefined =>
  spellings.commands[topic as Command];

/** What to do for want of a command. */
function wayRound(topic: Topic, scene: Scene): Message | undefined {
  const { commands } = scene.spellings;
  const [test, loop] = [{ keyword: quote(commands.if!) }, { keyword: quote(commands.while!) }];
  if (topic === 'elif' || topic === 'else')
    return commands.else
      ? say('ifInsideElse', { close: quote(scene.language.blocks[commands.if!]!.close) })
      : say('secondIf');
  const ways: Partial<Record<Topic, Message>> = {
    for: say('countByHand', loop),
    repeat: say('testFirst', loop),
    choose: say('testEach', test),
    continue: say('skipByTest', test),
  };
  return ways[topic];
}

/** A word that is the right one but for its spaces, capitals, signs or accents. */
export function slipIn(head: Head, right: string, { named }: Scene): Message | undefined {
  const letters = (text: string) => text.replace(/[#<>/\\]/g, '').toLowerCase();
  const words = { ...named, found: quote(head.text), right: quote(right) };
  if (/\s/.test(head.text) && plain(head.text).replace(/\s/g, '') === plain(right))
    return say('noSpaceInCommand', words);
  if (head.text.toLowerCase() === right.toLowerCase()) return say('wrongCase', words);
  if (letters(head.text) === letters(right) && letters(right) !== '')
    return say(
      right.startsWith('#')
        ? 'commandLacksHash'
        : right.startsWith('<')
          ? 'tagLacksBrackets'
          : 'commandIsBare',
      words,
    );
  return plain(head.text) === plain(right) ? say('noAccent', words) : undefined;
}

/** `right` is the word that belongs there; `purpose` tells when to use it. */
export function wrongWord(head: Head, right: string, purpose: Message, scene: Scene): Cause {
  const slip = slipIn(head, right, scene);
  if (slip) return { at: head, message: slip };
  const message = say('unknownHere', { ...scene.named, found: quote(head.text) });
  if (head.rival) {
    const advice = say('didYouMeanEither', { word: quote(right), other: quote(head.rival) });
    return { at: head, message, advice, isGuess: true };
  }
  return {
    at: head,
    message,
    advice: head.isMisspelt ? say('didYouMean', { word: quote(right) }) : purpose,
  };
}

function causeInType(head: Head, scene: Scene): Cause | undefined {
  if (/^(?:type|array)$/.test(scene.typeIn(head.text) ?? '')) return undefined;
  const right = TYPES.get(head.bare) ?? (/^(?:array|vetor)$/.test(head.bare) ? 'array' : undefined);
  const words = { ...scene.named, found: quote(head.text) };
  if (!right)
    return { at: head, message: say('unknownHere', words), advice: say('declareByType', words) };
  const slip = slipIn(head, right, scene);
  return slip
    ? { at: head, message: slip }
    : {
        at: head,
        message: say('notAType', words),
        advice: say('useInstead', { right: quote(right) }),
      };
}

export function causeInHead(head: Head, topic: Topic, scene: Scene): Cause | undefined {
  const { named, language } = scene;
  const words = { ...named, found: quote(head.text) };
  const right = commandFor(topic, scene);
  if (topic === 'declare' && language.profile.declarations === 'typed')
    return causeInType(head, scene);
  if (topic === 'declare' && !right)
    return { at: head, message: say('unknownHere', words), advice: say('noDeclarations', named) };
  if (right && scene.typeIn(head.text) === right) return undefined;
  if (topic === 'main' && right)
    return { at: head, message: say('mainForm', { ...named, right: quote(right) }) };
  if (
    topic === 'elif' &&
    head.topic === 'else' &&
    scene.typeIn(head.text) === commandFor('else', scene)
  )
    return {
      at: head,
      message: say('elseTakesNoTest', { keyword: quote(head.text) }),
      advice: right
        ? say('toTestAgain', { ...named, right: quote(right) })
        : wayRound(topic, scene),
    };
  if (topic === 'function' && !right)
    return { at: head, message: say('noFunctions', named), advice: say('writeInPlace') };
  if (!right) return { at: head, message: say('lacks', words), advice: wayRound(topic, scene) };
  return wrongWord(
    head,
    right,
    say(PURPOSES[topic as Command], { ...named, right: quote(right) }),
    scene,
  );
}
