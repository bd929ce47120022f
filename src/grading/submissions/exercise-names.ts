import { plain } from '../../diagnostics/suggest.js';

/** `Ex_01 (2).val.txt` is `ex 1`. */
const wordsOfName = (name: string): string =>
  (
    plain(name)
      .replace(/ ?\(\d+\)/g, '')
      .match(/\p{L}+|\d+/gu) ?? []
  )
    .map((it) => it.replace(/^0+(?=\d)/, ''))
    .join(' ');

const withoutExtensions = (name: string): string => name.replace(/(?:\.\p{L}+)+$/u, '');

/** The exercise that a file is named after, or else the nearest folder around it; `ex1_ana.val` is too. */
export function exerciseNamed(
  names: readonly string[],
  exercises: readonly string[],
): string | undefined {
  for (const name of names) {
    const stem = withoutExtensions(name);
    const words = wordsOfName(stem);
    const [best, next] = exercises
      .filter((it) => wordsOfName(it) !== '' && ` ${words} `.includes(` ${wordsOfName(it)} `))
      .sort((a, b) => wordsOfName(b).length - wordsOfName(a).length);
    const same = exercises.find((it) => it.toLowerCase() === stem.toLowerCase());
    const isClear =
      best !== undefined &&
      (next === undefined || wordsOfName(best).includes(`${wordsOfName(next)} `));
    if (same ?? isClear) return same ?? best;
  }
  return undefined;
}
