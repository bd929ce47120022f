// Mistakes in the small things of a line, whatever its command: comments, quotes, brackets and semicolons.

import { quote, say } from '../../diagnostics/catalogue.js';
import { operationOf } from './habits.js';
import { replacing, typeIn, type Mend, type Scene } from './mend.js';
import {
  CLOSER_OF,
  closingAt,
  isCloser,
  isOpener,
  isValue,
  placesOf,
  textOf,
  type Word,
  type Words,
} from './words.js';

const COMMENT_MARKS = /^(?:\/\/|\/\*|<!--|#|~|--|%|;)$/;

/** A comment in another language's way, alone or after code. */
export function* comments(scene: Scene): Iterable<Mend> {
  const { words, phrases, named, code } = scene;
  const isMark = (word: Word, at: number) => {
    const next = words[at + 1];
    if (word.text === '//' && at > 0 && next)
      return next.kind !== 'number' && !(scene.isVariable(next.text) && !isValue(words[at + 2]));
    const isCommand =
      next?.space === '' || scene.syntax.keywords.includes(typeIn(scene, `#${next?.text}`) ?? '');
    if (word.text === '#' && phrases.commands.if!.startsWith('#') && isCommand) return false;
    if (
      word.text === '<!--' ||
      (word.text === '--' && word.space && next?.space && isValue(words[at + 2]))
    )
      return true;
    return (
      COMMENT_MARKS.test(word.text) &&
      (at === 0
        ? word.text !== ';' || next !== undefined
        : (/^(?:\/|#|~)/.test(word.text) &&
            word.space !== '' &&
            (word.text !== '~' || words[at + 1]?.space !== '')) ||
          word.text.startsWith('/'))
    );
  };
  const mark = words.find(isMark);
  if (!mark) return;
  const before = code.slice(0, mark.start - words[0]!.start).trimEnd();
  const remarks = code
    .slice(mark.end - words[0]!.start)
    .replace(/(?:\*\/|-->)\s*$/, '')
    .split(/\r\n?|\n/)
    .map((line) => line.replace(/^[\s*#/]+/, '').trimEnd())
    .filter((line, _, all) => line !== '' || all.length === 1);
  const found = quote(mark.text);
  if (!phrases.comment)
    return yield { at: mark, message: say('noComments', named), lines: before ? [before] : [] };
  const [first = '', ...others] = remarks.map((line) => `${phrases.comment} ${line}`.trimEnd());
  yield {
    at: mark,
    message: say('notAComment', { ...named, found }),
    advice: say('commentsStartWith', { right: quote(phrases.comment) }),
    lines: [`${before} ${first}`.trim(), ...others],
  };
}

export function* quotes(scene: Scene): Iterable<Mend> {
  const { words, phrases } = scene;
  const open = words.at(-1)!;
  if (open.kind !== 'openText' || !phrases.quotes) return;
  const { text } = open;
  const previous = words.at(-2);
  // The blank that ends a prompt belongs to it, unless the brackets are padded.
  const parts =
    isOpener(previous) && open.space === ''
      ? /^.(.*?)([);\]][\s);\]]*|)$/u
      : /^.(.*?)([\s);\]]*)$/u;
  const [, content, ending] = parts.exec(text)!;
  if (
    content === '' ||
    (isValue(previous) &&
      open.space === '' &&
      previous!.kind !== 'text' &&
      !/^\p{L}/u.test(content!))
  ) {
    // The quote that is there closes the text, so the one that opens it is missing.
    const start =
      words.findLastIndex(
        (word, at) => at < words.length - 1 && (at === 0 || /^[(=]$/.test(word.text)),
      ) + 1;
    const at = { start: words[start]!.start, end: words[start]!.start };
    if (words[start] !== open)
      yield {
        at: open,
        message: say('unopenedText'),
        advice: say('quotesBothSides'),
        lines: [replacing(scene, at, '"')],
      };
  }
  const cause = { at: open, message: say('unclosedText'), advice: say('closeText') };
  const closed = (inside: string, after: string) => ({
    ...cause,
    lines: [replacing(scene, open, `"${inside.replace(/['´]$/, '')}"${after}`)],
  });
  const [, inside, joined, name] = /^(.*?)((?:[.+&]|,) ?(\S+))$/u.exec(content!) ?? [];
  if (name !== undefined && scene.isVariable(name))
    yield closed(inside!, (joined!.startsWith(',') ? '' : ' ') + joined! + ending!);
  yield closed(content!, ending!);
  for (let kept = 1; kept <= ending!.length; kept++)
    yield closed(content! + ending!.slice(0, kept), ending!.slice(kept));
  yield cause;
}

/** In `"type "end" to stop"` the inner quotes end the text and start another. */
export function* innerQuotes(scene: Scene): Iterable<Mend> {
  const { words, phrases } = scene;
  const first = words.findIndex(({ kind }) => kind === 'text');
  const last = words.findIndex(({ kind }, at) => kind === 'text' && at > first);
  const inside = words.slice(first + 1, last);
  const isQuoted =
    last > first + 1 && inside[0]!.space + words[last]!.space === '' && inside.every(isValue);
  if (!isQuoted || !phrases.quotes || inside.every(({ text }) => scene.isVariable(text))) return;
  const mark = phrases.hasEscapes ? '\\"' : "'";
  const span = { start: words[first]!.end - 1, end: words[last]!.start + 1 };
  yield {
    at: span,
    message: say('quotesInText'),
    advice: say('innerQuote', { mark: quote(mark) }),
    lines: [replacing(scene, span, mark + textOf(inside) + mark)],
  };
}

/**
 * In `(a + b / 2`, the bracket would do nothing at the end of the line, so it was meant for the sum.
 * Only if the terms are alike, as `(a + a * 10 / 100` may well be meant whole.
 */
function dividendIn(words: Words): { opener: Word; end: number } | undefined {
  const code = words.filter(({ text }) => text !== ';');
  for (const [at, opener] of code.entries()) {
    const startsValue = /^(?:[=([,.&+]|<<)$/.test(code[at - 1]?.text ?? '');
    if (opener.text !== '(' || !startsValue || ![-1, code.length - 1].includes(closingAt(code, at)))
      continue;
    const inside = code.slice(at + 1);
    const signs = placesOf(
      inside,
      (word) =>
        (operationOf(word) !== undefined && word.kind === 'sign') ||
        word.text === 'X' ||
        word.text === ',',
    );
    const shape = signs.map((place) => inside[place]!.text.replace('X', '*')).join('');
    const [sum] = /^(\**)(?:[+-]\1)+(?=\/)/.exec(shape) ?? [];
    if (sum) return { opener, end: inside[signs[sum.length]! - 1]!.end };
  }
  return undefined;
}

export function* brackets(scene: Scene): Iterable<Mend> {
  const { syntax, found } = scene;
  const words = scene.words.filter(({ text }) => text !== '{' && text !== '}');
  const open: Word[] = [];
  for (const word of words) {
    if (isOpener(word)) open.push(word);
    if (!isCloser(word)) continue;
    const opener = open.pop();
    const close = opener && CLOSER_OF[opener.text]!;
    if (close === word.text) continue;
    if (!close)
      return yield {
        at: word,
        message: say('strayBracket', { found: quote(word.text) }),
        lines: [replacing(scene, word, '')],
      };
    const cause = {
      at: opener!,
      message: say('unclosedBracket', { open: quote(opener!.text) }),
      advice: say('addBracket', { close: quote(close) }),
    };
    yield { ...cause, lines: [replacing(scene, word, close + word.text)] };
    return yield { ...cause, lines: [replacing(scene, word, close)] };
  }
  if (open.length === 0) return;
  const closers = open
    .map(({ text }) => CLOSER_OF[text])
    .reverse()
    .join('');
  const cause = {
    at: open.at(-1)!,
    message: say('unclosedBracket', { open: quote(open.at(-1)!.text) }),
    advice: say('addBracket', { close: quote(closers[0]!) }),
  };
  const dividend = closers === ')' ? dividendIn(words) : undefined;
  if (dividend)
    yield {
      at: dividend.opener,
      message: cause.message,
      advice: say('closeAfterFirstPart'),
      lines: [replacing(scene, { start: dividend.end, end: dividend.end }, ')')],
    };
  const last = scene.words.findLast(
    ({ text }) => text !== ';' && (syntax.lineBased || text !== '{'),
  )!;
  for (const end of [
    scene.words.findLast((word) => word.end <= found.start)?.end ?? last.end,
    last.end,
  ].reverse())
    yield { ...cause, lines: [replacing(scene, { start: end, end }, closers)] };
}

/** `f(v[])`, as the parameter is written. */
export function* wholeArrays(scene: Scene): Iterable<Mend> {
  const { words, found, phrases } = scene;
  const at = words.findIndex(({ start }) => start === found.start);
  const [before, name, open, close, after] = [-3, -2, -1, 0, 1].map((step) => words[at + step]);
  const isArgument =
    /^[(,]$/.test(before?.text ?? '') &&
    /^[),]$/.test(after?.text ?? '') &&
    words.slice(0, at).some(({ text }) => scene.isFunction(text));
  if (
    !phrases.hasArrays ||
    !isArgument ||
    !isValue(name) ||
    open?.text !== '[' ||
    close?.text !== ']'
  )
    return;
  const brackets = { start: open.start, end: close.end };
  yield {
    at: brackets,
    message: say('emptyBrackets'),
    advice: say('whyWholeArray'),
    lines: [replacing(scene, brackets, '')],
  };
}

/** A `;` that nothing needs. */
export function* semicolons(scene: Scene): Iterable<Mend> {
  const { words, named, syntax, found } = scene;
  const sign = words.find(({ text, start }) => text === ';' && start === found.start);
  if (!sign) return;
  const [before, after] = [
    textOf(words.filter(({ end }) => end <= sign.start)),
    textOf(words.filter(({ start }) => start >= sign.end)),
  ];
  if (before === '')
    yield { at: sign, message: say('needlessSemicolon'), lines: after ? [after] : [] };
  else if (syntax.lineBased)
    yield after
      ? { at: sign, message: say('oneCommandALine', named), lines: [before, after] }
      : { at: sign, message: say('noSemicolon', named), lines: [before] };
}
