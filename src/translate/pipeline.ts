import { has } from '../analysis/constructs.js';
import { expandPowers } from './arithmetic/expand-powers.js';
import { rebuildDivisions } from './arithmetic/rebuild-divisions.js';
import { fixArrayStorage } from './arrays/fix-array-storage.js';
import { reuseLookups } from './arrays/reuse-lookups.js';
import { splitArrays } from './arrays/split-arrays.js';
import { printBuiltTexts } from './built-texts/print-built-texts.js';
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
import { simplifyNegations } from './idioms/simplify-negations.js';
import { buildInAnswers } from './input/build-in-answers.js';
import { fitReads } from './input/fit-reads.js';
import { isolateReads } from './input/isolate-reads.js';
import { proveNumericReads } from './input/prove-numeric-reads.js';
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
import { flattenStoredTexts, mustNumberTexts } from './texts/flatten-stored-texts.js';
import { numberTexts } from './texts/number-texts.js';
import { printInBranches } from './texts/print-in-branches.js';
import { tabulateTextQueries } from './texts/tabulate-text-queries.js';
import { dropDeadDefaults } from './tidying/drop-dead-defaults.js';
import { dropDeadStores } from './tidying/drop-dead-stores.js';
import { foldConstants } from './tidying/fold-constants.js';
import { foldTemporaries } from './tidying/fold-temporaries.js';
import { shareVariables } from './tidying/share-variables.js';
import { checkSizes } from './vectors/check-sizes.js';
import { fillRowsFirst } from './vectors/fill-rows-first.js';
import { findAppends } from './vectors/find-appends.js';
import { flattenMatrices } from './vectors/flatten-matrices.js';
import { makeVectors } from './vectors/make-vectors.js';
import { proveStores } from './vectors/prove-stores.js';
import { readCounts } from './vectors/read-counts.js';
import { sizeVectors } from './vectors/size-vectors.js';
import { spellOutVectors } from './vectors/spell-out-vectors.js';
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
 * removes, so the richest constructs go first. `prune` follows each step that can show code to be dead.
 */
export const PIPELINE: readonly Step[] = [
  // THE SOURCE AS WRITTEN. Its faults are reported once, before any code is copied, and reads and
  // stores are judged by the author's own names, prompts and loops.
  prune,
  readCounts,
  settleReads,
  proveNumericReads,
  when(getsAnswersBuiltIn, settleAnswers, prune),
  proveStores,
  pairOppositeTests,
  findFlags,
  keepOrder,

  // CONTROL FLOW. Jumps go first, as a recursion's states cannot be cut inside a loop that has one.
  removeBreaks,
  removeMainReturns,
  when(needsSpecializing, specializeFunctions, prune),
  markFunctionsToInline,
  repeatWhile(
    hasFunctionsToInline,
    // The stack is bounded, so it takes only what no loop can do.
    loopSingleCalls,
    loopTailCalls,
    numberPaths,
    stackRecursion,
    inlineFunctions,
    prune,
    // Inlining one function can hand another a vector that no declaration fits.
    markFunctionsToInline,
  ),

  // INPUT. With the calls gone, the order of the reads shows; their answers then sharpen every type.
  buildInAnswers,
  when(gotTypedAnswers, prune),

  // POWERS. An exponent's range is best known before arrays and tags blur it.
  expandPowers,

  // VECTORS get their sizes from the loops that fill them, which decides how they are spelt out. A
  // matrix is flattened once both its sides are known, and nothing takes it as a whole.
  when(hasVectors, fillRowsFirst, sizeVectors),
  checkSizes,
  when(hasVectors, spellOutVectors, prune, flattenMatrices),

  // ARRAYS, the recursion's stacks among them. A lookup is reused before it gets its checks, and an
  // array is split only once it has one name and one size.
  reuseLookups,
  fixArrayStorage,
  splitArrays,
  makeVectors,
  findAppends,

  // MIXED TYPES. Each element is a variable by now, so it can have a tag of its own.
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

  // CHOICES, which truth values and text queries have just written. They become branches before
  // texts are numbered, so that a word that is only printed needs no variable.
  tabulateTextQueries,
  expandRareLogic,
  branchOnChoices,
  foldTemporaries,

  // TEXTS. A text that is typed in is refused, or read untyped. One that grows is printed as it does,
  // one that is only chosen is printed where it is, and the rest are numbered.
  fitReads,
  printBuiltTexts,
  when(mustNumberTexts, printInBranches, numberTexts),
  refuseTextComparisons,
  flattenStoredTexts,

  // DIVISIONS, after the last pass that writes one and the last that needs to know a whole number.
  rebuildDivisions,
  foldTemporaries,
  foldConstants,

  // OUTPUT. A stop prints too, so it comes first. A read leaves its expression only afterwards, so
  // that a prompt is still seen to be one.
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

  // THE AUTHORS' INTERPRETERS. What cannot be mended is judged while each expression is in one piece.
  checkTexts,
  warnOfNumbers,
  guardRemainders,
  floorOperands,

  // CONDITIONS come last, as every stage above writes some. A missing `else` makes a negation, a
  // negation swaps `and` with `or`, and taking those apart nests the `if`s that are then flattened.
  chainBranches,
  nestBranches,
  removeNestedElses,
  simplifyNegations,
  pushNegations,
  splitTests,
  splitOperations,
  flattenIfs,

  // THEIR LINES, which no later pass may split or join again.
  storeBeforePrinting,
  cutPrintedTexts,
  hardenStops,

  // TIDYING AND NAMING. No variable is added from here on. Only variables of one declared type share.
  dropDeadDefaults,
  // A default that is gone may leave an `if` alone in another.
  mergeTests,
  declareTypes,
  shareVariables,
  chooseNames,
];
