/** In characters, as in `0.0000012345678901234567`. */
export const LONGEST_NUMBER = 24;

const LONGEST_INTEGER = 309;

const EXACT_DIGITS = 14;

function exactPartOf(value: number): { digits: string; exponent: number } {
  const [mantissa, exponent] = value.toExponential().split('e');
  const digits = mantissa!.replace('.', '').padEnd(EXACT_DIGITS, '0').slice(0, EXACT_DIGITS);
  return { digits, exponent: Number(exponent) };
}

/** They share their exact digits, or would but for a carry, as 1.9999999999999998 and 2 do. */
function areClose(a: number, b: number): boolean {
  if (a === 0 || b === 0) return false;
  const [low, high] = [exactPartOf(Math.min(a, b)), exactPartOf(Math.max(a, b))];
  return (
    (low.digits === high.digits && low.exponent === high.exponent) ||
    Math.abs(a - b) < 10 ** (low.exponent + 1 - EXACT_DIGITS) / 2
  );
}

/** Each number, written as a program prints it, that may start here. */
function numbersAt(text: string, at: number): string[] {
  const [run = ''] = /^\d[\d.e+-]*/.exec(text.slice(at, at + LONGEST_NUMBER)) ?? [];
  return Array.from(run, (_, end) => run.slice(0, end + 1)).filter(
    (it) => String(Number(it)) === it,
  );
}

/** Each whole number past 2^53 that may start here, written with all its digits, as Python does. */
function exactIntegersAt(text: string, at: number): string[] {
  const [run = ''] = /^[1-9]\d*/.exec(text.slice(at, at + LONGEST_INTEGER)) ?? [];
  return Array.from(run, (_, end) => run.slice(0, end + 1)).filter(
    (it) => Number(it) > 2 ** 53 && Number(it) < Infinity,
  );
}

/** Where two numbers end that start at these offsets, and differ only from their 15th significant digit on. */
export function closeNumbersAt(a: string, i: number, b: string, j: number): [number, number][] {
  const followsDigits = /\d\.?$/.test(a.slice(Math.max(i - 2, 0), i));
  const others = [...numbersAt(b, j), ...exactIntegersAt(b, j)];
  return numbersAt(a, i).flatMap((x) =>
    others
      .filter((y) => x !== y && areClose(Number(x), Number(y)))
      // Bare digits there are the tail of another number.
      .filter((y) => !followsDigits || (x + y).includes('.'))
      .map((y): [number, number] => [i + x.length, j + y.length]),
  );
}
