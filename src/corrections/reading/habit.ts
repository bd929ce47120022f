import type { Operation } from '../vocabulary.js';
import type { Word } from './words.js';

/** A way of writing that some of the five languages may lack. causes.ts knows which do. */
export type HabitKind =
  | 'name'
  | 'text'
  | 'constant'
  | 'insertion'
  | 'format'
  | 'bareEscape'
  | 'decimalComma'
  | 'zeroFirst'
  | 'percentage'
  | 'unclearPercentage'
  | 'unit'
  | 'letterForZero'
  | 'squareGroup'
  | 'operator'
  | 'printedComparison'
  | 'negation'
  | 'operatorFirst'
  | 'operatorBetween'
  | 'spareOperand'
  | 'brackets'
  | 'missingTimes'
  | 'timesOrUnit'
  | 'unclearDivisor'
  | 'missingJoin'
  | 'tightJoin'
  | 'dotBetweenValues'
  | 'separator'
  | 'chain'
  | 'halfComparison'
  | 'twoTests'
  | 'twoBounds'
  | 'length'
  | 'equals'
  | 'method'
  | 'append'
  | 'conversion'
  | 'library'
  | 'emptyBrackets'
  | 'typeInValue'
  | 'reader'
  | 'prompt'
  | 'readOfText'
  | 'promptOrPrint'
  | 'wordInRead'
  | 'severalReads'
  | 'severalDeclared'
  | 'declaredType'
  | 'typeLast'
  | 'array'
  | 'list'
  | 'valued'
  | 'assignSign'
  | 'compound'
  | 'noAssignSign'
  | 'reversed'
  | 'noTarget'
  | 'unusedValue'
  | 'textAlone'
  | 'bareCall'
  | 'noStep'
  | 'unclearDirection'
  | 'unclearBound'
  | 'untypedParameter';

/** A way of writing that has two meanings. doubts.ts tells them. */
export type DoubtKind =
  'sumOrJoin' | 'loneOperand' | 'printedEquals' | 'stepOrResult' | 'totalOrResult';

export interface Habit {
  kind: HabitKind | DoubtKind;
  word: Word & { operation?: Operation };
}
