import type * as N from '../../model/nodes.js';
import { WHOLE } from '../../model/type.js';

// What an operand's type says of the number in it. An operand that is no number stops the source, so
// its other kinds do not matter.

export const isWholeNumber = ({ type }: N.Expression): boolean => type?.fraction === WHOLE;

export const isNeverNegative = ({ type }: N.Expression): boolean =>
  type !== undefined && type.min >= 0;

export const mayBeZero = ({ type }: N.Expression): boolean =>
  !type || (type.min <= 0 && type.max >= 0);

export const magnitudeOf = ({ type }: N.Expression): number =>
  type ? Math.max(-type.min, type.max) : Infinity;

export const isLiterally = (node: N.Expression, value: number): boolean =>
  node.kind === 'Number' && node.value === value;

/** Up to here, doubles hold every whole number. */
export const EXACT_LIMIT = 2 ** 53;
