import { quote, say, type MessageKey } from '../../../diagnostics/catalogue.js';
import { plain } from '../../../diagnostics/suggest.js';
import type { Message } from '../../../model/problem.js';
import { TYPES, type Topic } from '../habits.js';
import type { Head } from '../intent.js';
import { typeIn, type Cause, type Scene } from '../mend.js';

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
} as const satisfies Partial<Record<Topic, MessageKey>>;

/** What is wrong with the command itself, if anything is. */
export function causeInHead(head: Head, topic: Topic, scene: Scene): Cause | undefined {
  const { phrases, named, block, syntax } = scene;
  const isType = topic === 'declare' && phrases.isTyped === true;
  const right =
    topic === 'close'
      ? block?.close
      : isType
        ? TYPES.get(plain(head.text))
        : topic === 'main'
          ? phrases.main
          : phrases.commands[topic];
  const type = typeIn(scene, head.text);
  const isOwn =
    type !== undefined &&
    (type === right ||
      (isType && (type === 'type' || type === 'array')) ||
      (type in syntax.blocks && topic !== 'main'));
  if (isOwn) return undefined;
  const found = quote(head.text);
  const cause = (message: Message, advice?: Message): Cause => ({ at: head, message, advice });
  if (topic === 'main' && right)
    return cause(say('mainForm', { ...named, right: quote(right.replace(' {', '')) }));
  if (topic === 'declare' && !phrases.commands.declare && !right)
    return cause(
      say('unknownHere', { ...named, found }),
      say(isType ? 'declareByType' : 'noDeclarations', named),
    );
  if (right === undefined) return cause(say('lacks', { ...named, found }));
  const letters = (text: string) => text.replace(/[#<>/\\]/g, '');
  if (/\s/.test(head.text) && plain(head.text).replace(/\s/g, '') === plain(right))
    return cause(say('noSpaceInCommand', { right: quote(right) }));
  if (head.text.toLowerCase() === right.toLowerCase())
    return cause(say('wrongCase', { ...named, found, right: quote(right) }));
  if (letters(head.text).toLowerCase() === letters(right).toLowerCase() && letters(right) !== '')
    return cause(
      say(
        right.startsWith('#')
          ? 'commandLacksHash'
          : right.startsWith('<')
            ? 'tagLacksBrackets'
            : 'commandIsBare',
        { ...named, right: quote(right) },
      ),
    );
  if (plain(head.text) === plain(right)) return cause(say('noAccent', { right: quote(right) }));
  const message = say('unknownHere', { ...named, found });
  if (head.isMisspelt) return cause(message, say('didYouMean', { word: quote(right) }));
  if (topic === 'close')
    return cause(message, say('closesWith', { open: quote(block!.keyword), close: quote(right) }));
  if (isType)
    return cause(say('notAType', { ...named, found }), say('useInstead', { right: quote(right) }));
  return cause(
    message,
    say(PURPOSES[topic as keyof typeof PURPOSES], { ...named, right: quote(right) }),
  );
}
