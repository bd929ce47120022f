// print(c ? "a" : "b")   →  if c: print("a")
//                           else: print("b")

import { has } from '../../analysis/constructs.js';
import * as build from '../../model/build.js';
import type * as N from '../../model/elaborated.js';
import { hasEffects, isLiteral, mentions, mustRun } from '../../model/queries.js';
import { mapExpressions, mapOperands } from '../../model/rewrite.js';
import { expressionsOf, somePart } from '../../model/walk.js';
import type { Pass } from '../pass.js';
import { chained } from '../rewriting/branching.js';
import { hoistAndLower } from '../rewriting/hoist.js';
import { lowerStatements } from '../rewriting/lower.js';
import { printedPieces } from '../rewriting/pieces.js';

const isChoose = (node: N.Expression): node is N.Choose => node.kind === 'Choose';
const holdsChoice = (node: N.Expression): boolean => somePart(node, isChoose);

/** The one choice of a print or a return, where the statement can simply be written twice. */
function soleChoice(node: N.Statement): N.Choose | undefined {
  if (node.kind !== 'Print' && node.kind !== 'Return') return undefined;
  const pieces = node.kind === 'Print' ? printedPieces(node) : expressionsOf(node);
  const choice = pieces.find(isChoose);
  return choice &&
    pieces.every((piece) => piece === choice || (!mustRun(piece) && !holdsChoice(piece)))
    ? choice
    : undefined;
}

function writtenTwice(node: N.Statement): N.Statement {
  const choice = soleChoice(node);
  if (!choice) return node;
  const giving = (value: N.Expression) => {
    const replace = (part: N.Expression): N.Expression =>
      part === choice ? value : mapOperands(part, replace);
    return [writtenTwice(mapExpressions(node, replace))];
  };
  return chained(build.when(choice.test, giving(choice.whenTrue), giving(choice.whenFalse)));
}

function assigned(node: N.Statement): N.Statement[] {
  if ((node.kind !== 'Assign' && node.kind !== 'Evaluate') || !isChoose(node.value)) return [node];
  const { test, whenTrue, whenFalse } = node.value;
  const giving = (value: N.Expression) => assigned({ ...node, value });
  const startsWithDefault =
    node.kind === 'Assign' &&
    isLiteral(whenFalse) &&
    isLiteral(whenTrue) &&
    !mentions(test, node.target.name) &&
    !hasEffects(test);
  return startsWithDefault
    ? [...giving(whenFalse), build.when(test, giving(whenTrue))]
    : [chained(build.when(test, giving(whenTrue), giving(whenFalse)))];
}

/** No language has a conditional expression, so each becomes an `if`. */
export const branchOnChoices: Pass = {
  name: 'branch on choices',
  purpose: 'need',
  after: {
    'tabulate text queries': 'that writes choices',
    'expand rare logic': 'so may that',
  },
  removes: ['Choose'],
  run(source, context) {
    let program = lowerStatements(source, writtenTwice);
    // The rest of a chain of choices stays inside it, to become one chain of branches.
    while (has(program, 'Choose'))
      program = hoistAndLower(
        program,
        (node, parent) => isChoose(node) && !(parent.kind === 'Choose' && node !== parent.test),
        context,
        assigned,
      );
    return program;
  },
};
