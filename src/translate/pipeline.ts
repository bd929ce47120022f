import { has } from '../analysis/constructs.js';
import { expandPowers } from './arithmetic/expand-powers.js';
import { rebuildDivisions } from './arithmetic/rebuild-divisions.js';
import { boundIndexes } from './array-storage/bound-indexes.js';
import { fixArrayStorage } from './array-storage/fix-array-storage.js';
import { printFromTables } from './array-storage/print-from-tables.js';
import { reuseLookups } from './array-storage/reuse-lookups.js';
import { splitArrays } from './array-storage/split-arrays.js';
import { unrollFills } from './array-storage/unroll-fills.js';
import { branchOnChoices } from './conditions/branch-on-choices.js';
import { expandRareLogic } from './conditions/expand-rare-logic.js';
import { flattenIfs } from './conditions/flatten-ifs.js';
import { nestBranches } from './conditions/nest-branches.js';
import { pushNegations } from './conditions/push-negations.js';
import { splitOperations } from './conditions/split-operations.js';
import { splitTests } from './conditions/split-tests.js';
import { inlineFunctions } from './control-flow/inline-functions.js';
import { keepOrder } from './control-flow/keep-order.js';
import { markFunctionsToInline } from './control-flow/mark-functions-to-inline.js';
import { removeBreaks } from './control-flow/remove-breaks.js';
import { removeMainReturns } from './control-flow/remove-main-returns.js';
import { specializeFunctions } from './control-flow/specialize-functions.js';
import { divideToStop } from './failures/divide-to-stop.js';
import { prune } from './failures/prune.js';
import { chainBranches } from './idioms/chain-branches.js';
import { findFlags } from './idioms/find-flags.js';
import { mergeTests } from './idioms/merge-tests.js';
import { pairOppositeTests } from './idioms/pair-opposite-tests.js';
import { regroupLogic } from './idioms/regroup-logic.js';
import { buildInAnswers } from './input/build-in-answers.js';
import { fitReads } from './input/fit-reads.js';
import { isolateReads } from './input/isolate-reads.js';
import { proveNumericReads } from './input/prove-numeric-reads.js';
import { readPlainly } from './input/read-plainly.js';
import { readWholeCounts } from './input/read-whole-counts.js';
import { settleAnswers } from './input/settle-answers.js';
import { settleAllReads, settleReads } from './input/settle-reads.js';
import {
  branchOnKinds,
  hasLooseEnds,
  hasMixedValues,
  needsOneKind,
} from './mixed-types/branch-on-kinds.js';
import { resolveDynamicOperators } from './mixed-types/resolve-dynamic-operators.js';
import { resolveKnownOperators } from './mixed-types/resolve-known-operators.js';
import { separateKinds } from './mixed-types/separate-kinds.js';
import { unwrapHandles } from './mixed-types/unwrap-handles.js';
import { checkTexts } from './original/check-texts.js';
import { cutPrintedTexts } from './original/cut-printed-texts.js';
import { floorOperands } from './original/floor-operands.js';
import { guardRemainders } from './original/guard-remainders.js';
import { hardenStops } from './original/harden-stops.js';
import { warnOfNumbers } from './original/numbers/warn-of-numbers.js';
import { refuseTextComparisons } from './original/refuse-text-comparisons.js';
import { removeNestedElses } from './original/remove-nested-elses.js';
import { storeBeforePrinting } from './original/store-before-printing.js';
import { joinPrints } from './output/join-prints.js';
import { keepOpenLines } from './output/keep-open-lines.js';
import { printInPieces } from './output/print-in-pieces.js';
import { printTemplates } from './output/print-templates.js';
import { printWholeLines } from './output/print-whole-lines.js';
import { printWithAutoEnding } from './output/print-with-auto-ending.js';
import { settleEndings } from './output/settle-endings.js';
import { repeatWhile, when, type Condition, type Step } from './pass.js';
import { loopSingleCalls } from './recursion/loop-single-calls.js';
import { loopTailCalls } from './recursion/loop-tail-calls.js';
import { numberPaths } from './recursion/number-paths.js';
import { stackRecursion } from './recursion/stack-recursion.js';
import { flattenStoredTexts, mustNumberTexts } from './text-numbering/flatten-stored-texts.js';
import { numberTexts } from './text-numbering/number-texts.js';
import { printInBranches } from './text-numbering/print-in-branches.js';
import { tabulateTextQueries } from './text-numbering/tabulate-text-queries.js';
import { printBuiltTexts } from './text-streaming/print-built-texts.js';
import { dropDeadDefaults } from './tidying/drop-dead-defaults.js';
import { dropDeadStores } from './tidying/drop-dead-stores.js';
import { foldConstants } from './tidying/fold-constants.js';
import { foldTemporaries } from './tidying/fold-temporaries.js';
import { shareVariables } from './tidying/share-variables.js';
import { checkSizes } from './vector-sizing/check-sizes.js';
import { fillRowsFirst } from './vector-sizing/fill-rows-first.js';
import { findAppends } from './vector-sizing/find-appends.js';
import { flattenMatrices } from './vector-sizing/flatten-matrices.js';
import { makeVectors } from './vector-sizing/make-vectors.js';
import { proveStores } from './vector-sizing/prove-stores.js';
import { readCounts } from './vector-sizing/read-counts.js';
import { sizeVectors } from './vector-sizing/size-vectors.js';
import { spellOutVectors } from './vector-sizing/spell-out-vectors.js';
import { chooseNames } from './writing/choose-names.js';
import { declareTypes } from './writing/declarations/declare-types.js';

const hasVectors: Condition = (_, { source }) => has(source, 'Vector');
const hasFunctionsToInline: Condition = (program) => has(program, 'function to inline');
const needsSpecializing: Condition = (program, { needsTypes }) =>
  needsTypes && has(program, 'function besides main');
const mayMixKinds: Condition = (_, context) => context.sourceIsDynamic && !context.targetMixesKinds;
const targetIsDynamic: Condition = (_, { target }) => target.semantics.typing === 'dynamic';
const getsAnswersBuiltIn: Condition = (program, { profile }) =>
  profile.input === 'none' && has(program, 'Read') && has(program, 'function besides main');
const gotTypedAnswers: Condition = (_, { sourceIsDynamic, profile }) =>
  sourceIsDynamic && profile.input === 'none';

/**
 * From an elaborated program to one that the target can say. A stage may write whatever a later one
 * removes, so the richest constructs go first; each pass says what it comes `after`, and why.
 * `prune` follows each step that can show code to be dead.
 */
export const PIPELINE: readonly Step[] = [
  // THE SOURCE AS WRITTEN, by the author's own names, prompts and loops, before any code is copied.
  prune,
  readCounts,
  readWholeCounts,
  settleReads,
  proveNumericReads,
  readPlainly,
  when(getsAnswersBuiltIn, settleAnswers, prune),
  proveStores,
  pairOppositeTests,
  findFlags,
  keepOrder,

  // CONTROL FLOW
  removeBreaks,
  removeMainReturns,
  when(needsSpecializing, specializeFunctions, prune),
  markFunctionsToInline,
  repeatWhile(
    hasFunctionsToInline,
    loopSingleCalls,
    loopTailCalls,
    numberPaths,
    stackRecursion,
    inlineFunctions,
    prune,
    // Inlining one function can hand another a vector that no declaration fits.
    markFunctionsToInline,
  ),

  // INPUT
  buildInAnswers,
  when(gotTypedAnswers, prune),

  // POWERS
  expandPowers,

  // VECTOR SIZING
  when(hasVectors, fillRowsFirst, sizeVectors),
  checkSizes,
  when(hasVectors, spellOutVectors, prune, flattenMatrices),

  // ARRAY STORAGE
  boundIndexes,
  reuseLookups,
  fixArrayStorage,
  unrollFills,
  printFromTables,
  splitArrays,
  makeVectors,
  findAppends,

  // MIXED TYPES
  when(
    mayMixKinds,
    when(hasLooseEnds, prune),
    when(
      needsOneKind,
      when(targetIsDynamic, settleAllReads, prune),
      repeatWhile(hasMixedValues, branchOnKinds, prune),
      separateKinds,
    ),
    unwrapHandles,
  ),
  resolveDynamicOperators,
  resolveKnownOperators,

  // CHOICES
  tabulateTextQueries,
  expandRareLogic,
  branchOnChoices,
  foldTemporaries,

  // STORED TEXTS
  fitReads,
  printBuiltTexts,
  when(mustNumberTexts, printInBranches, numberTexts),
  refuseTextComparisons,
  flattenStoredTexts,

  // DIVISIONS
  rebuildDivisions,
  foldTemporaries,
  foldConstants,

  // OUTPUT
  divideToStop,
  joinPrints,
  keepOpenLines,
  printWithAutoEnding,
  printWholeLines,
  printInPieces,
  printTemplates,
  settleEndings,
  isolateReads,
  dropDeadStores,

  // THE AUTHORS' INTERPRETERS: NUMBERS AND TEXTS
  checkTexts,
  warnOfNumbers,
  guardRemainders,
  floorOperands,

  // CONDITIONS
  chainBranches,
  nestBranches,
  removeNestedElses,
  pushNegations,
  regroupLogic,
  splitTests,
  splitOperations,
  flattenIfs,

  // THE AUTHORS' INTERPRETERS: LINES
  storeBeforePrinting,
  cutPrintedTexts,
  hardenStops,

  // TIDYING AND NAMING
  dropDeadDefaults,
  mergeTests,
  declareTypes,
  shareVariables,
  chooseNames,
];
