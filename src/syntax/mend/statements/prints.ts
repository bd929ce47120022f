import { quote, say } from '../../../diagnostics/catalogue.js';
import { ExpressionMender } from '../expressions.js';
import { operationOf } from '../habits.js';
import type { Intent } from '../intent.js';
import { typeIn, type Draft, type Scene } from '../mend.js';
import { isOperand, operatorMeant } from '../operator-words.js';
import { quoted, type Shown } from '../phrasebook.js';
import { isPrefixWord } from '../trees.js';
import {
  contentOf,
  isCloser,
  isDecimalComma,
  isValue,
  listed,
  placesOf,
  spanOfWords,
  splitAt,
  textOf,
  unwrapped,
  wordsOf,
  type Word,
  type Words,
} from '../words.js';

const FORMAT = /%[-+ \d.]*l?[dfsicg]/g;
const INSERTION = /\$?\{([^{}]+)\}/g;

/** The pieces of a print: between commas, and between whatever joins a text to something. */
function piecesOf(words: Words): Words[] {
  return splitAt(
    words,
    ({ text }, at) => (text === ',' && !isDecimalComma(words, at)) || text === '<<',
  )
    .flatMap((piece) =>
      placesOf(piece, ({ kind }) => kind === 'text').length === 0
        ? [piece]
        : splitAt(piece, ({ text }) => ['+', '&', '.', '..'].includes(text)),
    )
    .flatMap((piece) =>
      piece.some(({ kind }) => kind === 'text') && piece.every(isValue)
        ? piece.map((word) => [word])
        : [piece],
    )
    .map((piece) => (piece[0]?.text === 'str' ? unwrapped(piece.slice(1)) : piece))
    .filter((piece) => piece.length > 0 && !/^(?:std::)?endl$|^end ?=/.test(textOf(piece)));
}

function shownOf(pieces: Words[], mender: ExpressionMender): Shown[] {
  const code = (words: Words): Shown => ({
    code: mender.mend(words),
    isName: words.length === 1 && words[0]!.kind === 'name',
    isCompound:
      placesOf(words, (word) => word.kind === 'sign' && !isCloser(word) && word.text !== '.')
        .length > 0,
  });
  const result: Shown[] = [];
  for (let piece; (piece = pieces.shift());) {
    const [word] = piece as [Word];
    if (piece.length > 1 || word.kind !== 'text') {
      result.push(code(piece));
      continue;
    }
    const content = contentOf(word).replace(
      pieces.length <= (word.text.match(FORMAT)?.length ?? 0) ? /\\n$/ : /$^/,
      '',
    );
    const parts = /^[f`]/.test(word.text)
      ? content.split(INSERTION)
      : pieces.length > 0
        ? content.split(/(%[-+ \d.]*l?[dfsicg])/)
        : [content];
    parts.forEach((part, at) => {
      const inserted =
        at % 2 === 0
          ? undefined
          : part.startsWith('%')
            ? pieces.shift()
            : wordsOf(part.replace(/:.*/, ''), word.start);
      if (inserted?.length) result.push(code(inserted));
      else if (part !== '' || parts.length === 1) result.push({ text: part });
    });
  }
  return result;
}

/** `mult n 2`: operands, after a word that may be meant for an operator. */
const isOperation = (words: Words, scene: Scene): boolean =>
  words.length > 2 &&
  words.slice(1).every((word) => isOperand(word, scene)) &&
  operatorMeant(words, 0, scene) !== undefined;

/** Words in a row, none of them a variable, are a sentence that lacks its quotes. */
const isSentence = (words: Words, scene: Scene): boolean =>
  words.length > 1 &&
  words[0]!.kind === 'name' &&
  !isPrefixWord(words[0]) &&
  !(scene.phrases.isPrefix && isOperation(words, scene)) &&
  words.every(
    ({ kind, text }) => kind === 'name' || kind === 'number' || /^[,.:!?-]$/.test(text),
  ) &&
  !scene.isVariable(words[0]!.text) &&
  (words.some(
    (word, at) =>
      isValue(word) && isValue(words[at + 1]) && !operationOf(word) && !operationOf(words[at + 1]!),
  ) ||
    words.at(-1)!.kind === 'sign' ||
    words[1]!.text === ',');

export function printing({ head, rest }: Intent, scene: Scene, mender: ExpressionMender): Draft {
  const { phrases, named } = scene;
  const words = unwrapped(rest[0]?.text === '=' || rest[0]?.text === ':' ? rest.slice(1) : rest);
  if (isSentence(words, scene) && (phrases.quotes ?? phrases.isPrefix))
    return {
      lines: phrases.print([{ text: textOf(words) }]),
      at: spanOfWords(words),
      message: say('textWithoutQuotes'),
    };
  const pieces = piecesOf(words);
  if (pieces.length === 0)
    return {
      lines: phrases.print([{ text: '' }]),
      message: say('printsNothing', { print: quote(head!.text) }),
    };
  // Where a print holds no expression, whatever is in it is its text.
  const isTemplate = !phrases.quotes && !phrases.isPrefix;
  if (
    isTemplate &&
    !words.some(({ kind }) => kind === 'text') &&
    !(words.length === 1 && scene.isVariable(words[0]!.text)) &&
    (head!.text.startsWith('#') || isSentence(words, scene))
  )
    return {
      lines: phrases.print([{ text: textOf(words) }]),
      message: say('needsParentheses', { command: quote(phrases.commands.print!) }),
    };

  const count = pieces.length;
  const shown = shownOf(pieces, mender);
  // Python puts a space between the arguments of a print.
  const spaces = head!.text === 'print' && listed(words).length > 1;
  const lines = phrases.print(
    shown.map((part, at) =>
      spaces && 'text' in part && at < shown.length - 1
        ? { text: part.text.replace(/(?<! )$/, ' ') }
        : part,
    ),
  );
  if (!lines?.[0]) return { advice: say('valueFirst', named) };
  const other = words.find(
    (word) => word.kind === 'text' && !(phrases.quotes ?? /^"/).test(word.text),
  );
  const join = phrases.operators.join?.[0];
  const separator =
    words[
      placesOf(
        words,
        ({ text }, at) =>
          text !== join && /^(?:,|<<|&|\.|\+)$/.test(text) && !isDecimalComma(words, at),
      )[0] ?? -1
    ];
  const isBare = lines[0]!.includes(`${phrases.commands.print}(`) || isTemplate;
  if (isBare && words === rest)
    return { lines, message: say('needsParentheses', { command: quote(phrases.commands.print!) }) };
  if (other)
    return {
      lines,
      at: other,
      message: say(other.text.startsWith('f') ? 'noInsertions' : 'doubleQuotes', named),
    };
  if (count > 1 && !join)
    return { lines, message: say('printsOneThing', { print: quote(phrases.commands.print!) }) };
  const joined =
    isBare && join
      ? phrases.print([
          { code: shown.map(quoted).join(` ${join} `), isName: false, isCompound: true },
        ])
      : lines;
  if (count > 1 && separator && !(isBare && separator.text !== '.' && separator.text !== '<<'))
    return {
      lines: joined,
      at: separator,
      message: say('doesNotJoin', { ...named, found: quote(separator.text) }),
      advice: say('joinWith', { operator: quote(join!) }),
    };
  if (count > 1 && !separator && !words.some(({ text }) => text === join))
    return {
      lines: joined,
      message: say('missingJoin'),
      advice: say('joinWith', { operator: quote(join!) }),
    };
  if (phrases.isPrefix && words !== rest) mender.note(rest[0]!, say('noBrackets', named));
  // The pieces stay as the student joined them, where that was right.
  return phrases.quotes &&
    typeIn(scene, head!.text) === phrases.commands.print &&
    !isBare &&
    mender.causes.length + count > 1
    ? { lines: [`${head!.text} ${mender.mend(rest)}`] }
    : { lines };
}
