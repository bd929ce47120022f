import type { Program } from '../model/nodes.js';
import type { Context, Pass } from './context.js';
import { arrayVariables } from './passes/array-variables.js';
import { autoOutput } from './passes/auto-output.js';
import { branches } from './passes/branches.js';
import { breaks } from './passes/breaks.js';
import { buildInInput } from './passes/build-in-input.js';
import { choices } from './passes/choices.js';
import { deadDefaults } from './passes/dead-defaults.js';
import { deadStores } from './passes/dead-stores.js';
import { declaredTypes } from './passes/declared-types.js';
import { divisions } from './passes/divisions.js';
import { fitReads } from './passes/fit-reads.js';
import { flattenIfs } from './passes/flatten-ifs.js';
import { foldTemporaries } from './passes/fold-temporaries.js';
import { removeFunctions, specializeFunctions } from './passes/functions.js';
import { joinPrints } from './passes/join-prints.js';
import { kinds } from './passes/kinds.js';
import { lineOutput } from './passes/line-output.js';
import { logic } from './passes/logic.js';
import { mainReturns } from './passes/main-returns.js';
import { negations } from './passes/negations.js';
import { oneOperator } from './passes/one-operator.js';
import { pieceOutput } from './passes/piece-output.js';
import { power } from './passes/power.js';
import { provenStores } from './passes/proven-stores.js';
import { prune } from './passes/prune.js';
import { readStatements } from './passes/read-statements.js';
import { settleReads } from './passes/settle-reads.js';
import { shareTemporaries } from './passes/share-temporaries.js';
import { singleComparisons } from './passes/single-comparisons.js';
import { stops } from './passes/stops.js';
import { storage } from './passes/storage.js';
import { storedTexts } from './passes/stored-texts.js';
import { templateOutput } from './passes/template-output.js';
import { textCodes } from './passes/text-codes.js';
import { textQueries } from './passes/text-queries.js';
import { values } from './passes/values.js';
import { vectorValues } from './passes/vector-values.js';
import { vectors } from './passes/vectors.js';
import { isAllocation, uses } from './tools/typed.js';
import { rename } from './write/rename.js';

/** The passes that an elaborated program needs for a target, in order. */
export function passesFor(program: Program, { profile, target }: Context): Pass[] {
  const { original, operators } = profile;
  const isDynamic = program.semantics.typing === 'dynamic';
  const needsTypes = profile.declarations === 'typed' && program.semantics.typing !== 'static';
  const hasArrays = uses(program, isAllocation);
  const hasVectors = hasArrays && isDynamic;
  const hasAllKinds = profile.arrays === 'vectors';
  const hasText =
    uses(program, ({ kind }) => kind === 'Text' || kind === 'Read' || kind === 'Null') ||
    program.semantics.words !== undefined;

  const steps: [needed: boolean | undefined, pass: Pass][] = [
    [true, prune],
    [isDynamic && !hasAllKinds && profile.input !== 'none', settleReads],
    [hasVectors, provenStores],
    [!profile.break, breaks],
    [profile.declarations !== 'typed', mainReturns],
    [!profile.functions, removeFunctions],
    [needsTypes, specializeFunctions],
    [profile.input === 'none', buildInInput],
    [isDynamic && profile.input === 'none', prune],
    [!operators.has('power'), power],

    [hasVectors, vectorValues],
    [hasArrays && !hasAllKinds, storage],
    [!hasAllKinds, arrayVariables],
    [hasArrays && hasAllKinds, vectors],
    [isDynamic && !hasAllKinds, kinds],
    [true, values],
    [isDynamic || !target.semantics.ordersTexts, textQueries],
    [!operators.has('xor'), logic],
    [true, choices],
    [true, foldTemporaries],
    [true, fitReads],
    [!profile.textVariables && hasText, textCodes],
    [profile.output === 'line' && hasText, storedTexts],
    [true, divisions],
    [true, foldTemporaries],

    [true, stops],

    [
      profile.output !== 'template' &&
        !(profile.output === 'auto' && program.semantics.truth === 'boolean'),
      joinPrints,
    ],
    [profile.output === 'auto', autoOutput],
    [profile.output === 'line', lineOutput],
    [profile.output === 'piece', pieceOutput],
    [profile.output === 'template', templateOutput],
    [!profile.readsInExpressions, readStatements],
    [true, deadStores],

    [profile.branches !== 'chain', branches],
    [!operators.has('not'), negations],
    [profile.singleComparisons, singleComparisons],
    [original?.oneOperator, oneOperator],
    [original?.oneOperator, negations],
    [original?.notInsideIf !== undefined, flattenIfs],

    [true, deadDefaults],
    [needsTypes, declaredTypes],
    [!needsTypes, shareTemporaries],
    [true, rename],
  ];
  return steps.filter(([needed]) => needed).map(([, pass]) => pass);
}
