import type { Semantics } from '../../model/semantics.js';
import { NUMBER, TEXT } from '../../model/type.js';
import type { Assumptions } from '../export.js';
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
  | 'numberOrText'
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
  assumes: Assumptions;
  /** The kinds of the values that `show` is given, and whether a number among them may be a `float`, too large for one, or minus zero. */
  shown: { bits: number; floats: boolean; vast: boolean; signed: boolean };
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
  assumes: { ordinaryNumbers },
  shown: { bits, floats, vast, signed },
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
    floats: floats && !ordinaryNumbers,
    ordinary: floats && ordinaryNumbers,
    brief: ordinaryNumbers && bits === NUMBER,
    general: !ordinaryNumbers || bits !== NUMBER,
    signed,
    unsigned: !signed,
    whole: !floats,
    vast,
    lines: readsLines,
  },
});
