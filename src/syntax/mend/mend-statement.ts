import { quote, say } from '../../diagnostics/catalogue.js';
import type { Message } from '../../model/problem.js';
import { ExpressionMender } from './expressions.js';
import { intentOf, type Intent } from './intent.js';
import { typeIn, type Cause, type Draft, type Mend, type Scene } from './mend.js';
import { assigning } from './statements/assignments.js';
import { causeInHead } from './statements/commands.js';
import { branching, testing } from './statements/conditions.js';
import { counting } from './statements/counters.js';
import { declaring } from './statements/declarations.js';
import { defining } from './statements/functions.js';
import { printing } from './statements/prints.js';
import { reading } from './statements/reads.js';
import { placesOf, spanOfWords, wordsOf } from './words.js';

function draftOf(intent: Intent, scene: Scene, mender: ExpressionMender): Draft | undefined {
  const { phrases, named, block } = scene;
  const { commands } = phrases;
  const { head, rest } = intent;
  const lacking = (advice: Message): Draft => ({
    at: head,
    message: say('lacks', { ...named, found: quote(head!.text) }),
    advice,
  });
  const needless: Draft = {
    lines: [],
    at: head,
    message: say('noHeader', { ...named, found: quote(scene.code) }),
    habit: 'header',
  };
  switch (head?.topic) {
    case 'print':
      return printing(intent, scene, mender);
    case 'read':
      if (
        head.text === commands.read &&
        placesOf(rest, ({ kind }) => kind === 'text').some((at) =>
          [rest[at - 1], rest[at + 1]].some(
            (it) => it && phrases.operators.join?.includes(it.text),
          ),
        )
      )
        return {
          lines: [`${commands.print} ${mender.mend(rest)}`],
          at: head,
          message: say('readHasPrompt', { read: quote(head.text) }),
          advice: say('toPrint', { ...named, right: quote(commands.print!) }),
        };
      return reading(intent, scene, mender);
    case 'declare':
      return rest.length === 0 && !commands.declare?.includes(head.text)
        ? needless
        : declaring(intent, scene, mender);
    case 'if':
    case 'while':
      if (head.topic === 'while' && rest.filter(({ text }) => text === ';').length === 2) {
        const draft = counting(intent, scene, mender);
        return draft && { ...draft, message: say('takesOnlyTest', { keyword: quote(head.text) }) };
      }
      return testing(intent, scene, mender, commands[head.topic]!);
    case 'elif':
    case 'else':
      return branching(intent, scene, mender);
    case 'for':
      return counting(intent, scene, mender);
    case 'function':
      return defining(intent, scene, mender);
    case 'main':
      if (!phrases.main) return needless;
      if (block?.keyword === phrases.main && typeIn(scene, head.text) === phrases.main)
        return scene.missing(block.close) > 0
          ? { lines: [block.close], at: head, message: say('closerLacksSlash'), topic: 'close' }
          : undefined;
      return {
        lines: [phrases.main],
        message: say('mainForm', { ...named, right: quote(phrases.main.replace(' {', '')) }),
      };
    case 'header':
      return head.text === '{'
        ? { ...needless, message: say('opensWithout', { ...named, found: '`{`' }) }
        : needless;
    case 'close':
      if (!block)
        return typeIn(scene, head.text) === 'name' || head.kind === 'sign'
          ? { ...needless, message: say('strayCloser', { found: quote(head.text) }) }
          : undefined;
      if (rest.length > 0 && !scene.hasHabit('repeat'))
        return typeIn(scene, head.text) === block.close
          ? {
              lines: [block.close],
              at: spanOfWords(rest),
              message: say('closerAlone', { close: quote(block.close) }),
            }
          : undefined;
      return scene.syntax.keywords.includes(typeIn(scene, head.text) ?? '') &&
        intent.tail.length === 0
        ? undefined
        : { lines: [block.close] };
    case 'return':
      if (!phrases.command)
        return { at: head, message: say('noFunctions', named), advice: say('nothingToReturn') };
      return {
        lines: [phrases.command(commands.return!, rest.length > 0 ? mender.mend(rest) : undefined)],
      };
    case 'break':
      return commands.break
        ? { lines: [phrases.command!(commands.break)] }
        : lacking(say('endByCondition'));
    case 'continue':
      return lacking(say('skipByTest', { keyword: quote(commands.if!) }));
    case 'repeat':
      return lacking(say('testFirst', { keyword: quote(commands.while!) }));
    case 'choose':
      return lacking(say('testEach', { keyword: quote(commands.if!) }));
    default:
      return assigning(intent, scene, mender);
  }
}

/** Reads a statement as whichever language it comes from would, and says it in this one. */
export function mendStatement(scene: Scene): Mend | undefined {
  const intent = intentOf(scene);
  const mender = new ExpressionMender(scene);
  const draft = draftOf(intent, scene, mender);
  const { head, tail } = intent;
  const topic = draft?.topic ?? head?.topic;
  const explainsHead =
    draft?.message !== undefined &&
    (draft.at === head || !draft.lines || draft.lines.length === 0) &&
    !(topic === 'for' && draft.message.key === 'forForm');
  const inHead =
    head && !explainsHead
      ? causeInHead(
          head,
          head.topic === 'else' && draft?.advice?.key === 'toTestAgain' ? 'else' : topic!,
          scene,
        )
      : undefined;
  if (!draft)
    return inHead && head!.topic !== 'close' && head!.topic !== 'declare'
      ? { ...inHead, topic }
      : undefined;

  const squeezed = (code: string) =>
    wordsOf(code)
      .map(({ text }) => text)
      .join(' ');
  const written = draft.lines && squeezed(draft.lines.join(' '));
  // The statement is fine in itself.
  if (
    (!inHead || topic === 'main') &&
    written === squeezed(scene.code) &&
    draft.lines!.length === 1 &&
    mender.causes.length === 0
  )
    return undefined;
  if (written === `${squeezed(scene.code)} {`) {
    const { end } = scene.words.at(-1)!;
    return {
      lines: draft.lines,
      topic,
      at: { start: end, end },
      message: say('needsBraces', { keyword: quote(head!.text) }),
    };
  }
  const own = draft.message && {
    at: draft.at ?? scene.found,
    message: draft.message,
    advice: draft.advice,
  };
  const semicolon = scene.syntax.lineBased &&
    tail[0] && { at: tail[0], message: say('noSemicolon', scene.named) };
  const cause: Cause | undefined =
    (mender.isHopeless && !inHead ? mender.causes[0] : undefined) ??
    inHead ??
    own ??
    mender.causes[0] ??
    (semicolon || undefined);
  if (!cause) return undefined;
  const isOnlyPrefix =
    cause.message.key === 'nameLacksPrefix' &&
    mender.causes.every(({ message }) => message.key === 'nameLacksPrefix');
  return {
    ...draft,
    ...cause,
    advice: cause.advice ?? (draft.lines ? undefined : draft.advice),
    lines: mender.isHopeless ? undefined : draft.lines,
    topic,
    isInExpression: mender.causes.includes(cause) && !(scene.syntax.lineBased && tail.length > 0),
    habit: isOnlyPrefix ? 'prefix' : draft.habit,
  };
}
