import { say } from '../../../diagnostics/catalogue.js';
import { plain } from '../../../diagnostics/suggest.js';
import type { TypeName } from '../../../model/nodes.js';
import { ExpressionMender } from '../expressions.js';
import { TYPES } from '../habits.js';
import type { Intent } from '../intent.js';
import { typeIn, type Draft, type Scene } from '../mend.js';
import type { Declared } from '../phrasebook.js';
import { closingAt, isOpener, splitAt, type Words } from '../words.js';

export function defining(
  { head, rest }: Intent,
  scene: Scene,
  mender: ExpressionMender,
): Draft | undefined {
  const { phrases, named, block } = scene;
  if (!phrases.define)
    return { at: head, message: say('noFunctions', named), advice: say('writeInPlace') };
  if (rest.length === 0 && block && block.keyword === phrases.commands.function)
    return { lines: [block.close], at: head, message: say('closerLacksSlash'), topic: 'close' };
  const open = rest.findIndex(isOpener);
  const before = open < 0 ? rest : rest.slice(0, open);
  const name = before.at(-1);
  if (name?.kind !== 'name' || (open < 0 && before.length > 2)) return undefined;
  const end = open < 0 ? rest.length : closingAt(rest, open);
  const typeAmong = (words: Words) => words.map(({ text }) => TYPES.get(plain(text))).find(Boolean);
  let type: TypeName | undefined;
  const items =
    open < 0
      ? []
      : splitAt(rest.slice(open + 1, end), ({ text }) => text === ',' || text === ';').filter(
          ({ length }) => length > 0,
        );
  const parameters = items.map((item): Declared => {
    const word =
      item.findLast(
        ({ kind, text }, at) =>
          kind === 'name' && !(item[at - 1]?.text === ':' && TYPES.has(plain(text))),
      ) ?? item[0]!;
    type = typeAmong(item.filter((it) => it !== word)) ?? type;
    return {
      name: mender.name(word),
      type,
      size: item.some(({ text }) => /^(?:\[|array)$/.test(text)) ? '' : undefined,
    };
  });
  const stated = typeAmong([head!, ...before.slice(0, -1), ...rest.slice(end)]);
  const givesValue = /\b(?:return|retorne)\s*[^\s;]/i.test(scene.following());
  const lines = [
    phrases.define(
      mender.name(name),
      parameters,
      stated ?? (givesValue ? (type ?? 'int') : undefined),
    ),
  ];
  const { isTyped } = phrases;
  if (isTyped && before.length === 1 && typeIn(scene, head!.text) === 'function')
    return { lines, at: name, message: say('needsResultType') };
  if (isTyped && items.some(({ length }) => length === 1))
    return { lines, message: say('parameterTypes') };
  if (!isTyped && (type ?? stated)) return { lines, message: say('noTypes', named) };
  return mender.causes.length > 0 ? { lines } : { lines, message: say('functionForm', named) };
}
