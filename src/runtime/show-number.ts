/** The most that `Intl.NumberFormat` takes on Node 20. */
export const MAX_DECIMALS = 20;

const formats: Intl.NumberFormat[] = [];

/** With `decimals`, a number that is not whole has that many. */
export function showNumber(value: number, decimals?: number): string {
  if (decimals === undefined || Number.isInteger(value) || !Number.isFinite(value))
    return String(value);
  // Intl rounds the digits that would be printed, as a person does; `toFixed` takes 1.005 to 1.00.
  const text = (formats[decimals] ??= new Intl.NumberFormat('en-US', {
    useGrouping: false,
    minimumFractionDigits: decimals,
    maximumFractionDigits: decimals,
  })).format(value);
  return Number(text) === 0 ? text.replace('-', '') : text;
}

/** The number with the fewest digits that identifies a 4-byte float. */
export function shortestFloat32(value: number): number {
  for (let digits = 1; digits < 9 && Number.isFinite(value); digits++) {
    const shorter = Number(value.toPrecision(digits));
    if (Math.fround(shorter) === value) return shorter;
  }
  return Number(value.toPrecision(9));
}
