import type { Semantics } from '../../model/semantics.js';
import type { Assumptions } from '../export.js';
import { shownKinds, type HelperSource } from '../printing/helpers.js';
import text from './helpers-text.js';

export type Helper =
  | 'unread'
  | 'allowDeepCalls'
  | 'readText'
  | 'readWord'
  | 'readChar'
  | 'readNumber'
  | 'readValue'
  | 'readOr'
  | 'prompt'
  | 'numberOrText'
  | 'show'
  | 'write'
  | 'exitIfUnread'
  | 'add'
  | 'isTrue'
  | 'divide'
  | 'remainder'
  | 'power';

/** In kilobytes, just under what the system gives Node's thread. Its default holds 10,000 calls only of the smallest function. */
export const STACK_FLAG = /--stack-size=\d+/.exec(text)![0];

export interface Needs {
  semantics: Semantics;
  assumes: Assumptions;
  /** The kinds of the values that `show` is given. */
  shownBits: number;
  /** What `power` may be given. */
  exponents: { negative: boolean; fractional: boolean };
}

const BUILT_INS = new Set(
  'Array Boolean Buffer Math Number RangeError String TypeError fs isFinite process'.split(' '),
);

export const helpersFor = ({ semantics, shownBits, exponents }: Needs): HelperSource => ({
  text,
  builtIns: BUILT_INS,
  semantics,
  needs: { ...shownKinds(shownBits), ...exponents },
});
