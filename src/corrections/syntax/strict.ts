// Asks the language's own parser about one unit at a time.

import type { Language } from '../../languages/language.js';
import type { Failure } from '../../syntax/syntax.js';
import { TokenParser } from '../../syntax/token-parser.js';
import { endOf, virtual, type Token } from '../../syntax/token.js';
import type { Scene } from '../scene.js';
import type { Topic } from '../vocabulary.js';

/** What a half-written unit is finished with: the first of these that fits, over and over. */
const ENDINGS = new Map(
  Object.entries({
    newline: '',
    ';': ';',
    '{': '{',
    ']': ']',
    listClose: '}',
    ')': ')',
    number: '0',
    orderSign: '<=',
    stepSign: '++',
    name: '',
    '(': '(',
    '=': '=',
    '[': '[',
    ',': ',',
  }),
);
const MAX_ENDINGS = 12;

const places = new WeakMap<Language, { outside: TokenParser; inside: TokenParser }>();

/** A parser at the start of a file, and one where any statement or branch may come next. */
function placesIn(language: Language): { outside: TokenParser; inside: TokenParser } {
  if (places.has(language)) return places.get(language)!;
  const { blocks, functions, spellings, lineBased } = language;
  const { standIn, close } = blocks[spellings.commands.if!]!;
  const lines = [...(functions ? [functions.standIn] : []), standIn, standIn, close];
  const inside = new TokenParser(language);
  inside.feed(
    lines
      .flatMap((line) => [...line.split(' '), ...(lineBased ? ['newline'] : [])])
      .map((type) => virtual(type, 0)),
  );
  return places.set(language, { outside: new TokenParser(language), inside }).get(language)!;
}

export const isCloser = (type: string | undefined, { blocks }: Language): boolean =>
  Object.values(blocks).some(({ close }) => close === type);

export const endsUnit = ({ type }: Token, { lineBased }: Language): boolean =>
  lineBased ? type === 'newline' : /^[;{}]$/.test(type);

/** Why these tokens are not one unit of the language, wherever it stands. */
export function failureOf(
  tokens: readonly Token[],
  { language, source }: Pick<Scene, 'language' | 'source'>,
): Failure | undefined {
  const [first, second] = tokens;
  if (
    isCloser(first?.type, language) &&
    (second?.type ?? 'newline') === 'newline' &&
    tokens.length <= 2
  )
    return undefined;
  const last = tokens.at(-1);
  const unit =
    last && endsUnit(last, language) ? tokens : [...tokens, virtual('eof', last ? endOf(last) : 0)];
  const { outside, inside } = placesIn(language);
  const parser = language.functions?.keywords.includes(unit[0]!.type) ? outside : inside;
  const rewind = parser.mark();
  const at = parser.feed(unit) ?? (unit === tokens ? undefined : unit.length - 1);
  const expected = at === undefined ? undefined : parser.expected();
  rewind();
  return expected && { unit, at: at!, found: unit[at!]!, expected, source };
}

export const fits = (code: string, scene: Scene): boolean =>
  !failureOf(scene.tokensOf(code, 0), scene);

/** The topic of a unit that is right. */
export function topicOf(tokens: readonly Token[], language: Language): Topic | undefined {
  const { type } = tokens[0]!;
  if (isCloser(type, language)) return 'close';
  if (tokens.some((it) => it.type === 'main')) return 'main';
  return Object.entries(language.spellings.commands).find(([, word]) => word === type)?.[0] as
    Topic | undefined;
}

/** The code up to its error, and made-up words that end it, so that the names in it can still be looked up. */
export function finished({ unit, at }: Failure, code: string, scene: Scene): string | undefined {
  // One word alone says too little of what the statement will be.
  if (at <= 1) return undefined;
  const tokens = unit.slice(0, at);
  let text = code.slice(0, endOf(tokens.at(-1)!) - unit[0]!.offset);
  for (let added = 0; added < MAX_ENDINGS && !endsUnit(tokens.at(-1)!, scene.language); added++) {
    const { expected } = failureOf([...tokens, virtual('invalid', 0)], scene)!;
    const type = [...ENDINGS.keys()].find((it) => expected.has(it));
    if (!type) return undefined;
    tokens.push(virtual(type, 0));
    text += ` ${type === 'name' ? scene.madeUpName(unit[0]!.offset + added) : ENDINGS.get(type)}`;
  }
  return fits(text, scene) ? text.trimEnd() : undefined;
}
