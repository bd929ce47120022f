import type * as N from '../../model/elaborated.js';
import * as T from '../../model/type.js';

// What the inferred range of an expression allows. One that is never a number allows none of these.

export const mayBeBetween = ({ type }: N.Expression, low: number, high: number): boolean =>
  T.mayBe(type, T.NUMBER) && type!.max >= low && type!.min <= high;

export const mayBeZero = (node: N.Expression): boolean => mayBeBetween(node, 0, 0);

export const mayBeNegative = (node: N.Expression): boolean =>
  mayBeBetween(node, -Infinity, -Number.MIN_VALUE);

export const mayBeFraction = ({ type }: N.Expression): boolean =>
  T.mayBe(type, T.NUMBER) && type!.fraction !== T.WHOLE;

export const mayBeNegativeFraction = (node: N.Expression): boolean =>
  mayBeFraction(node) && mayBeNegative(node);

export const largestSize = ({ type }: N.Expression): number =>
  T.mayBe(type, T.NUMBER) ? Math.max(-type!.min, type!.max) : 0;
