// A command that was written over several lines, in a language that ends it with its line.

import { say } from '../../diagnostics/catalogue.js';
import { plain } from '../../diagnostics/suggest.js';
import type { Message } from '../../model/problem.js';
import { isBranch, opensBlock, piecesOf } from '../reading/pieces.js';
import {
  depthOf,
  isText,
  isValue,
  operationOf,
  textOf,
  wordsOf,
  type Word,
  type Words,
} from '../reading/words.js';
import type { Scene } from '../scene.js';
import { causeInHead } from './heads.js';
import { fits } from './strict.js';

const MAX_LINES = 6;
const MAX_LINE = 200;

export interface BrokenCommand {
  words: Words;
  /** What to tell in place of joining its lines, if that may not be what was meant. */
  doubt?: Message;
}

function lineNumbered(line: number, { layout }: Scene): Words {
  const code = line < 1 ? '' : layout.textOf(line);
  return code.length > MAX_LINE ? [] : wordsOf(code, layout.startOf(line));
}

/** Where `<<` prints, a `<` may be a slip for it. */
const isCommandSign = ({ text }: Word, { spellings }: Scene): boolean =>
  /^(?:<<|>>|#|--|\+\+)$/.test(text) || (/^[<>]$/.test(text) && spellings.commands.print === '<<');

const endsInText = (words: Words): boolean => words.at(-1)!.kind === 'openText';

/** A statement may follow one of VAL's tags on its line, and is no part of it. */
const isOneCommand = (code: string, scene: Scene): boolean =>
  fits(code, scene) &&
  scene.tokensOf(code, 0).filter(({ type }) => type === 'newline').length === 1;

const isBarePrint = (words: Words, { spellings }: Scene): boolean =>
  plain(textOf(words)) === plain(spellings.commands.print!);

/** A `(` after it would call the variable. */
const printsVariableLast = (words: Words, scene: Scene): boolean =>
  piecesOf(words, scene)[0]!.topic === 'print' && scene.isVariable(words.at(-1)!);

function givesValue(name: string, { tokens, spellings }: Scene): boolean {
  const { function: opener, return: giveBack } = spellings.commands;
  const start = tokens.findIndex((it, at) => it.text === name && tokens[at - 1]?.type === opener);
  const next = tokens.find(
    ({ type }, at) =>
      at > start && (type === opener || (type === giveBack && tokens[at + 1]?.type !== 'newline')),
  );
  return start >= 0 && next?.type === giveBack;
}

/** What a line is the rest of, if it is a value under a bare print, or no command of its own in any language. */
function restOf(before: Words, line: Words, scene: Scene): 'code' | 'text' | undefined {
  const [first] = line;
  if (!first) return undefined;
  if (fits(textOf(line), scene))
    return isBarePrint(before, scene) && givesValue(first.text, scene) ? 'code' : undefined;
  if (first.text === '(' && printsVariableLast(before, scene)) return undefined;
  const start = textOf(before).length + 1;
  const tokens = scene.language.tokenize(`${textOf(before)} ${textOf(line)}`);
  const { head } = piecesOf(line, scene)[0]!;
  if (!tokens.some(({ offset }) => offset === start)) {
    const closesIt = endsInText(before) ? endsInText(line) : depthOf(line) < 0;
    // A word of a sentence may be a command in some other language.
    const isOwn = head && !causeInHead(head, head.topic, scene);
    return closesIt && !isOwn && !fits(textOf(before), scene) ? 'text' : undefined;
  }
  if (first.kind === 'sign' ? isCommandSign(first, scene) && depthOf(before) === 0 : head)
    return undefined;
  const isUnknown = ({ type, text, offset }: (typeof tokens)[number]) =>
    offset >= start && type === 'name' && !scene.isVariableOrFunction({ ...first, text });
  return tokens.some(isUnknown) ? undefined : 'code';
}

function startsBlock(words: Words, scene: Scene): boolean {
  const { topic } = piecesOf(words, scene)[0]!;
  return opensBlock(topic) || isBranch(topic);
}

const isUpdate = ([first, ...operands]: Words, scene: Scene): boolean =>
  /^(?:plus|subtract|multiply|divide|remainder)$/.test(operationOf(first!) ?? '') &&
  operands.some((it) => scene.isVariable(it));

/** Whether a line such as `+ 1` may be a command of its own, right or faulty. */
function mayStandAlone(before: Words, line: Words, scene: Scene): boolean {
  const { layout, spellings } = scene;
  if (fits(textOf(line), scene)) return true;
  // With no bracket to hold a test open, `sub a 1` under it may be the first line of its block.
  if (spellings.isPrefix && startsBlock(before, scene) && isUpdate(line, scene)) return true;
  return (
    (fits(textOf(before), scene) || isBarePrint(before, scene)) &&
    layout.indentationAt(line[0]!.start) <= layout.indentationAt(before[0]!.start) &&
    !(/^[".+&,]/.test(line[0]!.text) && line.some(isText))
  );
}

/** In a list, `-3` may be the next item, after a missing comma. */
const startsNegative = (before: Words, [first, second]: Words): boolean =>
  first!.text === '-' && second?.space === '' && depthOf(before) > 0 && isValue(before.at(-1));

/** The longest command that starts on a line and takes in later ones. */
function commandFrom(line: number, scene: Scene): BrokenCommand | undefined {
  let words = lineNumbered(line, scene);
  let doubt: Message | undefined;
  let whole: BrokenCommand | undefined;
  for (let next = line + 1; words.length > 0 && next < line + MAX_LINES; next++) {
    const more = lineNumbered(next, scene);
    const rest = restOf(words, more, scene);
    if (!rest) break;
    // Inside a text, a blank or a new line may have been meant.
    if (rest === 'text') doubt = say('textOnOneLine');
    else if (mayStandAlone(words, more, scene) || startsNegative(words, more))
      doubt ??= say('joinIfRest');
    words = [...words, { ...more[0]!, space: ' ' }, ...more.slice(1)];
    if (isOneCommand(textOf(words), scene)) whole = { words, doubt };
  }
  return whole;
}

/** The command that the faulty line at an offset is the first or the second line of. */
export function brokenCommandAt(offset: number, scene: Scene): BrokenCommand | undefined {
  const { language, layout } = scene;
  if (!language.lineBased || !layout.startsLine(offset)) return undefined;
  const line = layout.lineOf(offset);
  const above = lineNumbered(line - 1, scene);
  const isSound = above.length > 0 && fits(textOf(above), scene);
  return (isSound ? commandFrom(line - 1, scene) : undefined) ?? commandFrom(line, scene);
}
