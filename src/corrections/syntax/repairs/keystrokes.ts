// A sign that seems to be missing, because a wrong key was pressed for it.

import { quote, say } from '../../../diagnostics/catalogue.js';
import type { Token } from '../../../syntax/token.js';
import { isBranch } from '../../reading/pieces.js';
import {
  CLOSER_OF,
  isValue,
  operationOf,
  type Word,
  spanOfWords,
  textOf,
  wordsOf,
  type Words,
} from '../../reading/words.js';
import type { Scene } from '../../scene.js';
import { TOPICS } from '../../vocabulary.js';
import { endsUnit, failureOf, fits } from '../strict.js';
import { withSign, type Repair } from './repair.js';

const PAIRED = String.raw`^[^"]*(?:"[^"]*"[^"]*)*`;
const SINGLE_QUOTE = /''|['´`]/g;

interface Slip {
  typed: RegExp;
  right: string;
  /** Matches the code up to and with the key, where the line is as likely to lack a sign. */
  unclear?: RegExp;
}

const SLIPS: Slip[] = [
  // Without an accent key, `é` is written `e'`.
  {
    typed: SINGLE_QUOTE,
    right: '"',
    unclear: /(?:"|\b(?:e|ate|esta|sera|voce|[dhjl]a|so))['´`]$/i,
  },
  // Not the `""` of an empty text.
  {
    typed: new RegExp(String.raw`(?<=${PAIRED}"[^"]+)""|(?<=${PAIRED})""(?=[\p{L}\d])`, 'gu'),
    right: '"',
  },
  // The keys of the parentheses, without Shift. The 9 of `9c / 5)` may be a factor.
  { typed: /(?<![\d.])9(?=[\p{L}_"(])/gu, right: '(', unclear: /(?<![\p{L}_])9$/u },
  { typed: /(?<=[\p{L}_")\]]|[\p{L}_]\d)0(?![\p{L}\p{N}_.])/gu, right: ')' },
  { typed: /(?<=[\p{L}_])"\((?![^"(]*\))/gu, right: '("' },
  // The text may be the `a)` of a menu.
  { typed: /(?<="[^"(]*)\)"/g, right: '")', unclear: /$/ },
];

/** `'a"` may be a char or a string. */
const MIXED_QUOTES = /'[^'"]"|"[^'"]'/;

/** Whether every quote and bracket has its pair, with a sign between a text and a value. */
function arePaired(words: Words): boolean {
  const awaited: string[] = [];
  const isPaired = (word: Word, at: number) => {
    const { kind, text, space } = word;
    const before = words[at - 1];
    if (kind === 'sign' && /^[([]$/.test(text)) awaited.push(CLOSER_OF[text]!);
    if (kind === 'sign') return !/^[)\]]$/.test(text) || awaited.pop() === text;
    const lacksSign =
      before?.kind === 'text' ? !operationOf(word) : space === '' && isValue(before) && at > 1;
    return kind !== 'openText' && !lacksSign;
  };
  return words.every(isPaired) && awaited.length === 0;
}

/** Whether the comma that ends some words, and the code of its line, stands between two whole statements. */
export function isCommaForSemicolon(words: Words, scene: Scene): boolean {
  const { layout, tokens } = scene;
  const { end } = layout.lineAround(words.at(-1)!.start);
  const next = tokens.find(({ offset, type }) => offset >= end && type !== 'comment');
  const code = textOf(words.slice(0, -1));
  const below = next ? scene.source.slice(next.offset, layout.lineAround(next.offset).end) : '}';
  const rest = scene.tokensOf(below, 0);
  const unit = rest.slice(0, rest.findIndex((it) => endsUnit(it, scene.language)) + 1 || undefined);
  // What is on the next line may itself go on in another.
  const isReadWhole = (all: Token[]) => (failureOf(all, scene)?.at ?? Infinity) >= all.length;
  return (
    fits(`${code};`, scene) &&
    (isReadWhole(unit) || fits(below.replace(/,\s*$/, ';'), scene)) &&
    !isReadWhole([...scene.tokensOf(`${code},`, 0), ...unit])
  );
}

function* commaForSemicolon(words: Words, scene: Scene): Iterable<Repair> {
  if (!scene.language.lineBased && words.at(-1)!.text === ',' && isCommaForSemicolon(words, scene))
    yield withSign(words, -1, ';');
}

/** A `{` that stands out from the whole statement above it, as a `}` would. */
function* openerForCloser(words: Words, scene: Scene): Iterable<Repair> {
  const { language, layout, tokens } = scene;
  const [first] = words;
  if (language.lineBased || first!.text !== '{' || !layout.startsLine(first!.start)) return;
  const above = tokens.findLast(({ offset, type }) => offset < first!.start && type !== 'comment');
  const depth = layout.indentationAt(first!.start);
  const endsBlock =
    /^[;}]$/.test(above?.type ?? '') &&
    layout.indentationAt(above!.offset) > depth &&
    (words.length > 1
      ? isBranch(TOPICS.get(words[1]!.text))
      : layout.indentationAt(layout.startOf(layout.lineOf(first!.start) + 1)) <= depth);
  if (endsBlock) yield withSign(words, 0, '}');
}

function* halfOfPair(words: Words, scene: Scene): Iterable<Repair> {
  const span = spanOfWords(words);
  const code = scene.textAt(span);
  if (scene.spellings.isPrefix || code !== textOf(words) || arePaired(words)) return;
  // In `"Digite 'sim'`, they are a pair of their own.
  const hasQuotation =
    /(?<![\p{L}\d'])'[^'"]+'/u.test(code) && code.match(SINGLE_QUOTE)!.length % 2 === 0;
  const isOwnName = (offset: number) =>
    words.some((it) => it.start <= offset && offset < it.end && scene.isVariable(it));
  const slips = SLIPS.filter(({ typed }) => typed !== SINGLE_QUOTE || !hasQuotation);
  const found = slips.flatMap(({ typed, right, unclear }) =>
    [...code.matchAll(typed)].flatMap(({ 0: text, index }) => {
      const at = { start: span.start + index, end: span.start + index + text.length };
      const isUnclear = unclear?.test(code.slice(0, index + text.length));
      const moved = (offset: number) =>
        offset > at.start ? offset + text.length - right.length : offset;
      const better = wordsOf(
        code.slice(0, index) + right + code.slice(index + text.length),
        span.start,
      ).map((word) => ({ ...word, start: moved(word.start), end: moved(word.end) }));
      return arePaired(better) && !isOwnName(at.start)
        ? [{ at, signs: { found: quote(text), right: quote(right) }, better, isUnclear }]
        : [];
    }),
  );
  const [first, second] = found;
  if (!first) return;
  const { at, signs, better, isUnclear } = first;
  const mayBeChar = scene.language.profile.declarations === 'typed' && MIXED_QUOTES.test(code);
  const advice = mayBeChar ? say('quotesAlike') : say('wrongKeyOrMissing', signs);
  yield second || isUnclear || mayBeChar
    ? { cause: { at, message: say('unpairedSign'), advice } }
    : { cause: { at, message: say('wrongKey', signs) }, words: better };
}

export function* wrongKey(words: Words, scene: Scene): Iterable<Repair> {
  yield* commaForSemicolon(words, scene);
  yield* openerForCloser(words, scene);
  yield* halfOfPair(words, scene);
}
