import type { Semantics } from '../../model/semantics.js';
import { TEXT } from '../../model/type.js';
import { shownKinds, type HelperSource } from '../printing/helpers.js';
import text from './helpers-text.js';

export type Helper =
  | 'unread'
  | 'readText'
  | 'readWord'
  | 'readChar'
  | 'readNumber'
  | 'readValue'
  | 'readOr'
  | 'show'
  | 'write'
  | 'add'
  | 'same'
  | 'isTrue'
  | 'limited'
  | 'roundDown'
  | 'remainder'
  | 'square'
  | 'squareRoot'
  | 'power'
  | 'put';

/** What decides how much a helper must do. */
export interface Needs {
  semantics: Semantics;
  /** The kinds of the values that `show` is given, and whether a number among them may be a `float`, or too large for one. */
  shown: { bits: number; floats: boolean; vast: boolean };
  /** Some read takes more or less than a word. */
  readsLines: boolean;
  /** What `power` may be given. */
  exponents: { negative: boolean; fractional: boolean };
}

const BUILT_INS = new Set(
  'abs all any bool float input int isinstance len list print str EOFError Decimal math re sys unicodedata'.split(
    ' ',
  ),
);

export const helpersFor = ({
  semantics,
  shown: { bits, floats, vast },
  readsLines,
  exponents,
}: Needs): HelperSource => ({
  text,
  builtIns: BUILT_INS,
  semantics,
  needs: {
    ...shownKinds(bits),
    ...exponents,
    texts: (bits & TEXT) !== 0 && (floats || vast),
    floats,
    vast,
    lines: readsLines,
  },
});
