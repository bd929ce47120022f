import type { NumberLiteral } from '../model/nodes.js';

/** The digits of a number that is not negative, without the exponent that only Krauts could read. */
function decimalDigits(value: number): string {
  if (value === Infinity) return `1${'0'.repeat(309)}`;
  const [mantissa = '', exponent] = String(value).split('e');
  if (exponent === undefined) return mantissa;
  const digits = mantissa.replace('.', '');
  const power = Number(exponent);
  return power > 0 ? digits.padEnd(power + 1, '0') : `0.${'0'.repeat(-power - 1)}${digits}`;
}

export const printNumber = ({ spelling, value }: NumberLiteral, minus = '-'): string =>
  spelling ?? (value < 0 ? minus : '') + decimalDigits(Math.abs(value));
