import { quote, say } from '../../../diagnostics/catalogue.js';
import { plain } from '../../../diagnostics/suggest.js';
import type { TypeName } from '../../../model/nodes.js';
import { ExpressionMender } from '../expressions.js';
import { READERS, TYPES } from '../habits.js';
import type { Intent } from '../intent.js';
import type { Draft, Scene } from '../mend.js';
import { quoted } from '../phrasebook.js';
import { contentOf, isValue, splitAt, textOf, unwrapped, type Word, type Words } from '../words.js';

function readInto(
  targets: Words[],
  prompt: Word | undefined,
  type: TypeName | undefined,
  scene: Scene,
  mender: ExpressionMender,
): Draft {
  const { phrases, named } = scene;
  if (!phrases.read)
    return {
      message: say('noInput', named),
      advice: say('giveValueWith', { assign: quote(phrases.commands.assign!) }),
    };
  const asks = prompt ? (phrases.print([{ text: contentOf(prompt) }]) ?? []) : [];
  const reads = targets.flatMap((target) => {
    const name = mender.mend(target);
    const isNew = target.length === 1 && !scene.isKnown(name) && !scene.isKnown(target[0]!.text);
    return phrases.read!(name, type ?? (isNew ? 'int' : undefined));
  });
  const lines = [...asks, ...reads];
  if (prompt && phrases.ask && targets.length === 1)
    return {
      lines: [phrases.ask(textOf(targets[0]!), quoted({ text: contentOf(prompt) }))],
      at: prompt,
      message: say('promptInParentheses'),
    };
  if (prompt)
    return {
      lines,
      isPartial: targets.length === 0,
      at: prompt,
      message: say('readHasPrompt', { read: quote(phrases.commands.read!) }),
      advice: say('promptFirst', { print: quote(phrases.commands.print!) }),
    };
  if (targets.length === 0)
    return { message: say('readNeedsVariable', { read: quote(phrases.commands.read!) }) };
  return {
    lines,
    message:
      targets.length > 1 && !phrases.isTyped
        ? say('readsOne', { read: quote(phrases.commands.read!) })
        : undefined,
  };
}

export function reading({ rest, tail }: Intent, scene: Scene, mender: ExpressionMender): Draft {
  const words = unwrapped(rest).filter(({ text }) => text !== '&');
  const prompt = words.find(
    ({ kind, text }) => kind === 'text' && !/^.(?:\s*%\w+)+\s*.$/.test(text),
  );
  const others = words.filter(
    (word) => word.kind !== 'text' && word.text !== '(' && word.text !== ')',
  );
  const type = TYPES.get(plain(others[1]?.kind === 'name' ? others[0]!.text : ''));
  const targets = splitAt(
    others.slice(type ? 1 : 0),
    ({ text }) => text === ',' || text === '>>' || text === '=',
  ).flatMap((target) => (target.every(isValue) ? target.map((word) => [word]) : [target]));
  const draft = readInto(targets, prompt, type, scene, mender);
  return draft.message || mender.causes.length > 0
    ? draft
    : {
        ...draft,
        message:
          tail.length > 0 && scene.syntax.lineBased && !scene.phrases.assign('', '').endsWith(';')
            ? undefined
            : say('readForm', scene.named),
      };
}

/** `x = int(input("…"))`, and its like. */
export function readAssigned(
  target: Words,
  value: Words,
  type: TypeName | undefined,
  scene: Scene,
  mender: ExpressionMender,
): Draft | undefined {
  const { phrases, named } = scene;
  const reader =
    value.find(
      (word, at) =>
        word.kind === 'name' &&
        READERS.test(plain(word.text)) &&
        (value[at + 1]?.text === '(' ||
          !scene.isKnown(word.text) ||
          word.text === phrases.commands.read),
    ) ?? (value[0]?.text === '>>' ? value[0] : undefined);
  if (!reader || value.some((word) => word.kind === 'sign' && !/^(?:[().#]|>>)$/.test(word.text)))
    return undefined;
  const isNew = !scene.isKnown(textOf(target));
  const wanted = type ?? (isNew ? TYPES.get(plain(value[0]!.text)) : undefined);
  const draft = readInto(
    [target],
    value.find(({ kind }) => kind === 'text'),
    wanted,
    scene,
    mender,
  );
  const read = quote(phrases.commands.read ?? '');
  if (!phrases.read) return { ...draft, at: reader };
  if (plain(reader.text) !== plain(phrases.commands.read!).replace('#', ''))
    return {
      ...draft,
      at: reader,
      message: say('unknownHere', { ...named, found: quote(reader.text) }),
      advice: say('toRead', { ...named, right: read }),
    };
  return draft.message
    ? draft
    : {
        ...draft,
        at: reader,
        message: say(draft.lines![0]!.includes('=') ? 'readTakesNothing' : 'readGivesNothing', {
          read,
        }),
      };
}
