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
  | 'operator'
  | 'negation'
  | 'operatorFirst'
  | 'operatorBetween'
  | 'spareOperand'
  | 'brackets'
  | 'missingTimes'
  | 'missingJoin'
  | 'tightJoin'
  | 'separator'
  | 'chain'
  | 'halfComparison'
  | 'twoTests'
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
  | 'unusedValue'
  | 'textAlone'
  | 'bareCall'
  | 'noStep'
  | 'untypedParameter';

export interface Habit {
  kind: HabitKind;
  word: Word & { operation?: Operation };
}
