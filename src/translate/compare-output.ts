type Warnings = readonly { code: string }[];

/**
 * The offsets, in each output, of the first characters that differ; at the end of one, its length.
 * After a `whitespace` warning, whitespace does not count.
 */
export function firstDifference(a: string, b: string, warnings: Warnings): [number, number] {
  const skipsWhitespace = warnings.some(({ code }) => code === 'whitespace');
  const next = (text: string, at: number) => {
    while (skipsWhitespace && at < text.length && text[at]!.trim() === '') at++;
    return at;
  };
  let [i, j] = [next(a, 0), next(b, 0)];
  while (i < a.length && a[i] === b[j]) [i, j] = [next(a, i + 1), next(b, j + 1)];
  return [i, j];
}

export function sameOutput(a: string, b: string, warnings: Warnings): boolean {
  const [i, j] = firstDifference(a, b, warnings);
  return i === a.length && j === b.length;
}
