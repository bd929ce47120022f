/** Where an output first departs from the expected one. A side that has ended is `null`. */
export interface Difference {
  /** In the program's output, from 1. */
  line: number;
  /** Where numbers are compared: which one, from 1. The two sides are then numbers, and not lines. */
  number?: number;
  expected: string | null;
  found: string | null;
}

const LONGEST_SHOWN = 200;

/** The part of a text around an offset, which never splits a character in two. */
export function excerpt(text: string, around = 0, length = LONGEST_SHOWN): string {
  if (text.length <= length) return text;
  const whole = (at: number) => (/[\udc00-\udfff]/.test(text[at] ?? '') ? at - 1 : at);
  const from = whole(Math.max(0, Math.min(around - (length >> 1), text.length - length)));
  const to = whole(from + length);
  return `${from > 0 ? '…' : ''}${text.slice(from, to)}${to < text.length ? '…' : ''}`;
}

/** Both sides cut to about a length, so that the first character that differs stays in sight. */
export function shortened(difference: Difference, length = LONGEST_SHOWN): Difference {
  const { expected, found } = difference;
  let at = 0;
  while (expected && found && at < expected.length && expected[at] === found[at]) at++;
  return {
    ...difference,
    expected: expected && excerpt(expected, at, length),
    found: found && excerpt(found, at, length),
  };
}
