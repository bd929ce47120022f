import { plain } from '../../diagnostics/suggest.js';
import { stemOf } from './stem.js';

const MAX_WORDS = 40;

/** `Ex_01 (2)` is `ex` and `1`. */
const wordsOf = (name: string): string[] =>
  (
    plain(name)
      .replace(/ ?\(\d+\)/g, '')
      .match(/\p{L}+|\d+/gu) ?? []
  ).map((it) => it.replace(/^0+(?=\d)/, ''));

/** Without separators, except between two numbers. */
const joined = (words: readonly string[]): string =>
  words.join(' ').replace(/(?<!\d) | (?!\d)/g, '');

/** The number of the list or lesson is not that of an exercise. */
const COLLECTION = /^(?:lista?|aula|lab|prova|turma|semana)$/;

/** Those that some words in a row spell, less any whose words are all within another's. */
function namedIn(words: readonly string[], exercises: readonly string[]): string[] {
  const byName = new Map(exercises.map((it) => [joined(wordsOf(it)), it]));
  const found: string[] = [];
  let reached = 0;
  for (let start = 0; start < words.length; start++)
    for (let end = words.length; end > Math.max(start, reached); end--) {
      const exercise = byName.get(joined(words.slice(start, end)));
      const isCollection =
        found.length === 0 && end === start + 1 && COLLECTION.test(words[start - 1] ?? '');
      if (exercise === undefined || (isCollection && /\d/.test(words.slice(end).join(''))))
        continue;
      found.push(exercise);
      reached = end;
    }
  return [...new Set(found)];
}

/** The exercise that a file is named after, or else the nearest folder around it; `ex1_ana.val` is too. */
export function exerciseNamed(
  names: readonly string[],
  exercises: readonly string[],
): string | undefined {
  for (const name of exercises.length > 0 ? names : []) {
    const stem = stemOf(name);
    const same = exercises.find((it) => it.toLowerCase() === stem.toLowerCase());
    const [only, other] = namedIn(wordsOf(stem).slice(0, MAX_WORDS), exercises);
    if (same ?? (only && !other)) return same ?? only;
  }
  return undefined;
}
