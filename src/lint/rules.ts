import type { Rule } from './rule.js';
import { assignmentLikeCall } from './rules/assignment-like-call.js';
import { backwardFor } from './rules/backward-for.js';
import { bareAlternative } from './rules/bare-alternative.js';
import { cancelledOperation } from './rules/cancelled-operation.js';
import { chainedComparison } from './rules/chained-comparison.js';
import { computedBeforeRead } from './rules/computed-before-read.js';
import { constantCondition } from './rules/constant-condition.js';
import { countedSentinel } from './rules/counted-sentinel.js';
import { decimalComma } from './rules/decimal-comma.js';
import { divisionByZero } from './rules/division-by-zero.js';
import { divisionOrRemainder } from './rules/division-or-remainder.js';
import { duplicateCondition } from './rules/duplicate-condition.js';
import { earlyStep } from './rules/early-step.js';
import { emptyBlock } from './rules/empty-block.js';
import { endlessRecursion } from './rules/endless-recursion.js';
import { extension } from './rules/extension.js';
import { hiddenBranch } from './rules/hidden-branch.js';
import { ignoredResult } from './rules/ignored-result.js';
import { indexOutOfRange } from './rules/index-out-of-range.js';
import { infiniteLoop } from './rules/infinite-loop.js';
import { integerDivision } from './rules/integer-division.js';
import { joinedSum } from './rules/joined-sum.js';
import { keptFraction } from './rules/kept-fraction.js';
import { loopNeverRuns } from './rules/loop-never-runs.js';
import { lostSwap } from './rules/lost-swap.js';
import { maybeUnassigned } from './rules/maybe-unassigned.js';
import { miscountedRounds } from './rules/miscounted-rounds.js';
import { misleadingIndentation } from './rules/misleading-indentation.js';
import { missingHundred } from './rules/missing-hundred.js';
import { missingReturn } from './rules/missing-return.js';
import { neverAssigned } from './rules/never-assigned.js';
import { overwrittenTotal } from './rules/overwritten-total.js';
import { partialMean } from './rules/partial-mean.js';
import { portable } from './rules/portable.js';
import { printedQuotes } from './rules/printed-quotes.js';
import { quadraticFormula } from './rules/quadratic-formula.js';
import { quotedNumber } from './rules/quoted-number.js';
import { redeclared } from './rules/redeclared.js';
import { resetInLoop } from './rules/reset-in-loop.js';
import { reversedExtreme } from './rules/reversed-extreme.js';
import { selfAssignment } from './rules/self-assignment.js';
import { separateTests } from './rules/separate-tests.js';
import { shadowedVariable } from './rules/shadowed-variable.js';
import { sharedCounter } from './rules/shared-counter.js';
import { shortRange } from './rules/short-range.js';
import { singleRound } from './rules/single-round.js';
import { spentCounter } from './rules/spent-counter.js';
import { swappedAndOr } from './rules/swapped-and-or.js';
import { swappedValues } from './rules/swapped-values.js';
import { swappedVerdicts } from './rules/swapped-verdicts.js';
import { thousandsPoint } from './rules/thousands-point.js';
import { uncoveredCase } from './rules/uncovered-case.js';
import { undefinedName } from './rules/undefined-name.js';
import { unreachableCode } from './rules/unreachable-code.js';
import { unusedElement } from './rules/unused-element.js';
import { unusedFunction } from './rules/unused-function.js';
import { unusedParameter } from './rules/unused-parameter.js';
import { unusedVariable } from './rules/unused-variable.js';
import { variableInText } from './rules/variable-in-text.js';
import { zeroMinimum } from './rules/zero-minimum.js';
import { zeroProduct } from './rules/zero-product.js';

export const RULES: readonly Rule[] = [
  undefinedName,
  unusedVariable,
  unusedFunction,
  unusedParameter,
  redeclared,
  maybeUnassigned,
  unreachableCode,
  missingReturn,
  infiniteLoop,
  backwardFor,
  constantCondition,
  divisionByZero,
  indexOutOfRange,
  selfAssignment,
  duplicateCondition,
  emptyBlock,
  shadowedVariable,
  misleadingIndentation,
  chainedComparison,
  bareAlternative,
  swappedAndOr,
  ignoredResult,
  integerDivision,
  printedQuotes,
  variableInText,
  assignmentLikeCall,
  decimalComma,
  zeroProduct,
  resetInLoop,
  computedBeforeRead,
  lostSwap,
  hiddenBranch,
  sharedCounter,
  endlessRecursion,
  joinedSum,
  partialMean,
  loopNeverRuns,
  singleRound,
  spentCounter,
  neverAssigned,
  quotedNumber,
  overwrittenTotal,
  zeroMinimum,
  reversedExtreme,
  divisionOrRemainder,
  quadraticFormula,
  unusedElement,
  shortRange,
  thousandsPoint,
  countedSentinel,
  keptFraction,
  miscountedRounds,
  separateTests,
  swappedValues,
  earlyStep,
  missingHundred,
  swappedVerdicts,
  uncoveredCase,
  cancelledOperation,
  extension,
  portable,
];

export const RULE_CODES: string[] = RULES.map(({ code }) => code);

export const DEFAULT_RULES = RULES.filter(({ optional }) => !optional);
