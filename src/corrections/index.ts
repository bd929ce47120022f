// All that the layers above use. They import it late, or only its types, so a program with no finding never loads it.

export { appliedAll, type Corrections } from './correction.js';
export {
  asRemainder,
  dividingAll,
  dividingLast,
  grouping,
  keepingFraction,
} from './findings/arithmetic.js';
export { calling, usingResult } from './findings/functions.js';
export { earlierStop, lastElement } from './findings/indexes.js';
export { asWhile, reversing, startingBefore, turningRound } from './findings/loops.js';
export { inserting, unformatting, unquoting, type Mention } from './findings/texts.js';
export {
  firstValue,
  movingAfter,
  startingAtOne,
  updating,
  usingSpare,
} from './findings/variables.js';
export { MAX_ADVISED, advise } from './meaning/advise.js';
export { givingResult, valuelessCall } from './meaning/calls.js';
export { spelledOutAlternatives, unchained } from './meaning/conditions.js';
export { assigningInstead } from './meaning/declarations.js';
export { commaAsPoint, forClash } from './meaning/dynamic-types.js';
export { misspelt } from './meaning/variable-names.js';
export { syntaxErrorsIn } from './syntax/syntax-errors.js';
export { Corrector, trialsFor, type Finding } from './vet.js';
