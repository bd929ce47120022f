import assert from 'node:assert/strict';
import fc from 'fast-check';
import { parse } from '../../dist/lib/index.js';
import { LANGUAGES } from '../../dist/lib/languages/all.js';
import { decode } from '../../dist/lib/syntax/encoding.js';
import { problemsOf } from './fixing.js';
import { FIXTURES } from './fixtures.js';
import { assertEnginesAgree, assertFormats, assertTranslates, IDS } from './properties.js';

const BATCH = 1000;
const tokensOf = (text) => text.match(/[\p{L}\d_]+|[ \t]+|<\/?\w+>|#\w+|[^]/gu) ?? [];
const ODD_TOKENS = [
  '"',
  "'",
  '#',
  '##',
  '//',
  '~',
  '\\',
  '\r',
  '\r\n',
  '\n\n',
  '\t',
  '“',
  '”',
  '\u00a0',
  '\ufeff',
  '\u2028',
  '\u0301',
  '😀',
  '$',
  '#!',
  '1e999',
  '.',
  ';',
  '--',
  '++',
  '>>',
  '<<',
  '[',
  ']',
  '(',
  ')',
  '{',
  '}',
  ',',
  '=',
];
const VOCABULARY = Object.fromEntries(
  Object.keys(LANGUAGES).map((id) => [
    id,
    [
      ...new Set(
        FIXTURES.filter(({ language }) => language === id).flatMap(({ source }) =>
          tokensOf(source),
        ),
      ),
      ...ODD_TOKENS,
    ],
  ]),
);

/** Deletes, inserts, replaces, swaps, repeats a stretch, or cuts the rest off. */
function mutate(items, [kind, at, other], makeItem) {
  const i = at % (items.length + 1);
  const j = other % (items.length + 1);
  if (kind < 3) items.splice(i, kind === 1 ? 0 : 1, ...(kind === 0 ? [] : [makeItem(other)]));
  else if (kind === 3 && Math.max(i, j) < items.length) [items[i], items[j]] = [items[j], items[i]];
  else if (kind === 4) items.splice(i, 0, ...items.slice(j, j + 8));
  else if (kind === 5) items.splice(i, other % 4 === 0 ? Infinity : other % 12);
  return items;
}

const choice = (max) => fc.noBias(fc.nat(max));
const mutant = fc
  .tuple(
    choice(FIXTURES.length - 1),
    choice(3),
    fc.array(fc.tuple(choice(5), choice(9999), choice(9999)), { minLength: 1, maxLength: 3 }),
  )
  .map(([index, mode, edits]) => {
    const { source, language } = FIXTURES[index];
    if (mode === 0)
      return {
        language,
        text: decode(
          Uint8Array.from(
            edits.reduce(
              (bytes, edit) => mutate(bytes, edit, (n) => n % 256),
              [...Buffer.from(source)],
            ),
          ),
        ).text,
      };
    const words = VOCABULARY[language];
    return {
      language,
      text: edits
        .reduce(
          (tokens, edit) => mutate(tokens, edit, (n) => words[n % words.length]),
          tokensOf(source),
        )
        .join(''),
    };
  });

/** Fixtures with a few bytes or tokens changed. */
export function* mutants(count, seed) {
  for (let done = 0; done < count; done += BATCH)
    yield* fc.sample(mutant, { seed: seed + done, numRuns: Math.min(BATCH, count - done) });
}

/** Damage makes programs that no generator would: bad names, wrong types, odd returns. */
export function assertToolsCope({ text: source, language }) {
  const input = '3\n2\n5\n1\n0\n4\n';
  problemsOf(source, language);
  const [stop] = assertEnginesAgree(source, language, { input, maxSteps: 3000 }).diagnostics;
  if (stop?.code !== 'step-limit')
    for (const to of IDS) assertTranslates({ source, input }, language, to);
}

/** A model or a located diagnostic, never two parses; and what parses formats. Gives whether it parsed. */
export function assertSurvives({ text, language }) {
  const { tree, diagnostics } = parse(text, { language });
  assert.notEqual(tree !== undefined, diagnostics.length > 0);
  for (const { code, line, column, message } of diagnostics)
    assert.ok(code !== 'internal' && line >= 1 && column >= 1 && message, message);
  if (tree) assertFormats(text, language);
  return tree !== undefined;
}
