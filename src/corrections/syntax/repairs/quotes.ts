import { quote, say } from '../../../diagnostics/catalogue.js';
import { plain } from '../../../diagnostics/suggest.js';
import type { Piece } from '../../reading/pieces.js';
import {
  closingAt,
  inPlaceOf,
  isOpener,
  isValue,
  spanOfWords,
  textOf,
  unwrapped,
  wordsOf,
  type Word,
  type Words,
} from '../../reading/words.js';
import type { Scene } from '../../scene.js';
import { TOPICS } from '../../vocabulary.js';
import type { Repair } from './repair.js';

const JOIN = /^[.+&,]$/;
const SIGN_INSIDE = /(?:[.+&,*/<>=%]| - ).*[\p{L}\p{N}]|(?<![^\p{L}\d_]\d+)-\d/u;
const NAME = /[\p{L}_][\p{L}\p{N}_]*/gu;

/** The places in an unclosed text at which a join sign leads to a variable or a function. */
const joinsIn = (content: string, open: Word, scene: Scene): number[] =>
  [...content.matchAll(/[.+&,] ?\(*([\p{L}_][\p{L}\p{N}_]*)/gu)]
    .filter(({ 1: text }) => scene.isVariableOrFunction({ ...open, text: text! }))
    .map(({ index }) => index);

/** In `Aprovado, nota >= 7` and `Erro, nota baixa`, the comma may be the sentence's own, like the point of `2.x`. */
const mayBeProse = (before: string, rest: string): boolean =>
  /[<>=]/.test(rest) ||
  (/\d$/.test(before) && rest.startsWith('.')) ||
  (/[\p{L}\d]$/u.test(before) && /^[.,] ?\p{L}[\p{L}\p{N}_]* +[\p{L}\d]/u.test(rest));

/** A text with only one of its quotes. */
export function* loneQuote(words: Words, scene: Scene): Iterable<Repair> {
  const [open, previous] = [words.at(-1)!, words.at(-2)];
  if (open.kind !== 'openText' || scene.spellings.isPrefix) return;
  // The blank that ends a prompt belongs to it, unless the brackets are padded.
  const first = words.findIndex(({ text }, at) => text === '(' && closingAt(words, at) < 0);
  const isPadded =
    first < 0 || /^[=!]=$/.test(previous?.text ?? '') || words[first + 1]!.space !== '';
  const parts =
    !isPadded || /[:?] $/.test(open.text) ? /^.(.*?)([);\]][\s);\]]*|)$/u : /^.(.*?)([\s);\]]*)$/u;
  const [, content = '', ending = ''] = parts.exec(open.text)!;
  const after = (text: string) => wordsOf(text, open.end - text.length);
  if (
    content === '' ||
    (isValue(previous) &&
      open.space === '' &&
      previous!.kind !== 'text' &&
      !/^\p{L}/u.test(content))
  ) {
    const from =
      words.findLastIndex((word, at) => word !== open && (at === 0 || /^[(=]$/.test(word.text))) +
      1;
    const inside = words.slice(from, -1);
    const cause = { at: open, message: say('unopenedText'), advice: say('quotesBothSides') };
    // In `n . anos"`, the text starts after the variable.
    const variable = inside.findIndex((word) => scene.isVariable(word));
    const isJoined =
      variable >= 0 &&
      inside.slice(variable).some(({ text }) => JOIN.test(text) || /^[=!]=$/.test(text));
    if (isJoined) return yield { cause };
    if (inside.length > 0 && inside.every(({ kind }) => kind !== 'text')) {
      const text = inPlaceOf(
        [...inside, { ...open, end: open.start + 1 }],
        `"${textOf(inside)}${open.space}"`,
        'text',
      );
      yield { cause, words: [...words.slice(0, from), text, ...after(open.text.slice(1))] };
    }
  }
  const cause = { at: open, message: say('unclosedText'), advice: say('closeText') };
  const closed = (inside: string, rest: string): Repair => {
    const text: Word = {
      ...open,
      kind: 'text',
      text: `"${inside}"`,
      end: open.end - rest.length,
    };
    const [first, ...others] = after(rest);
    const spaced = first && { ...first, space: /^[.+&]/.test(rest) ? ' ' : first.space };
    return { cause, words: [...words.slice(0, -1), text, ...(spaced ? [spaced, ...others] : [])] };
  };
  // With an earlier text on the line, it may be that one which lacks its quote.
  if (
    isValue(previous) &&
    words.some(({ kind, text }) => kind === 'text' && /[.+&,]\s*.$/.test(text))
  )
    return yield { cause };
  const joins = joinsIn(content, open, scene);
  const end =
    joins.length === 1 ? joins[0] : joins.find((at) => /[:=] ?$/.test(content.slice(0, at)));
  const isVariable = (text: string) => scene.isVariable({ ...open, text });
  const [before, rest] = [content.slice(0, end), content.slice(end)];
  // `Digite x, y` names two variables, and only between a command's brackets does a comma part values.
  const isInList = isOpener(previous) && TOPICS.has(plain(words[0]!.text));
  const isInSentence =
    isVariable(/[\p{L}\p{N}_]*(?= ?$)/u.exec(before)![0]) ||
    (/\p{L}$/u.test(before) && rest.startsWith(',') && !isInList);
  if (end !== undefined && !isInSentence && !mayBeProse(before, rest))
    // Of two blanks, the second stood between the quote and the sign; so did that of `"0 + n`.
    yield closed(
      before.replace(rest.startsWith(',') ? /(?<=\S ) $/ : /(?<=\S |^[\d:]) $/u, ''),
      rest + ending,
    );
  // Closing it at the end would print the code, or the comment, unless it reads as a question.
  const mayCompute =
    joins.length > 0 ||
    /[:=] ?[.+&,] | [.+&] [\p{L}_]/u.test(content) ||
    (SIGN_INSIDE.test(content) && (content.match(NAME) ?? []).some(isVariable));
  const holdsCode = (mayCompute && !/[:?] *$/.test(content)) || / (?:\/\/|#+ )/.test(content);
  const isClear = content !== '' && !holdsCode;
  for (let kept = 0; isClear && kept <= ending.length; kept++)
    if (isPadded || ending[kept] !== ' ')
      yield closed(content + ending.slice(0, kept), ending.slice(kept));
  yield { cause };
}

/** In `"type "end" to stop"` the inner quotes end the text and start another. */
export function* innerQuotes(words: Words, scene: Scene): Iterable<Repair> {
  const first = words.findIndex(({ kind }) => kind === 'text');
  const last = words.findIndex(({ kind }, at) => kind === 'text' && at > first);
  const inside = words.slice(first + 1, last);
  const isQuoted =
    last > first + 1 && inside[0]!.space + words[last]!.space === '' && inside.every(isValue);
  const { output, textVariables } = scene.language.profile;
  if (!isQuoted || !textVariables || inside.every((word) => scene.isVariable(word))) return;
  const mark = output === 'auto' ? '\\"' : "'";
  const text =
    words[first]!.text.slice(0, -1) + mark + textOf(inside) + mark + words[last]!.text.slice(1);
  yield {
    cause: {
      at: { start: words[first]!.end - 1, end: words[last]!.start + 1 },
      message: say('quotesInText'),
      advice: say('innerQuote', { mark: quote(mark) }),
    },
    words: words.toSpliced(first, last - first + 1, inPlaceOf(words.slice(first, last + 1), text)),
  };
}

/** The words of a print that are a sentence, with no quotes around it. */
export function unquotedSentence({ topic, rest }: Piece, scene: Scene): Repair | undefined {
  const inside = unwrapped(rest);
  const [first, second] = inside;
  const isCode = inside.some(
    ({ kind, text }) => kind === 'sign' && /^[-+*/%<>=[\]]/.test(text) && text !== '-',
  );
  const isSentence =
    topic === 'print' &&
    first?.kind === 'name' &&
    !scene.isVariableOrFunction(first) &&
    !(scene.spellings.isPrefix && scene.typeIn(first.text) !== 'name') &&
    !isCode &&
    /^\p{L}\D*$/u.test(first.text) &&
    (second ? second.text !== '(' || second.space !== '' : /^\p{Lu}/u.test(first.text)) &&
    inside.every(({ kind }) => kind !== 'text' && kind !== 'openText');
  if (!isSentence) return undefined;
  // A word may be a variable to show among the others.
  const isGuess = inside.some(
    (word) =>
      scene.isVariable(word) && (word === inside.at(-1) || scene.isKnown(word.text, word.start)),
  );
  return {
    cause: {
      at: spanOfWords(inside),
      message: say('textWithoutQuotes'),
      advice: isGuess
        ? say(scene.spellings.isPrefix ? 'quoteInFront' : 'quotesBothSides')
        : undefined,
      isGuess,
    },
    words: [inPlaceOf(inside, `"${textOf(inside)}"`, 'text')],
  };
}
