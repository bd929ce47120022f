// print(v & grow(v))   →  result = grow(v)
//                         print(v & result)

import { Changes, type Surroundings } from '../../analysis/changes.js';
import { has } from '../../analysis/constructs.js';
import { isExport } from '../../exports/export.js';
import type * as N from '../../model/elaborated.js';
import { hasEffects, isOperation, mustRun } from '../../model/queries.js';
import { mapFunctions } from '../../model/rewrite.js';
import { eachPart, eachStatement, expressionsOf, somePart } from '../../model/walk.js';
import { typed } from '../facts/typed.js';
import type { Pass } from '../pass.js';
import { hoistIn } from '../rewriting/hoist.js';

/** The calls that may change a vector which their own statement turns into text. */
function callsAmidTexts(body: N.Statement[], around: Surroundings): Set<N.Expression> {
  const calls = new Set<N.Expression>();
  eachStatement(body, (node) => {
    for (const root of expressionsOf(node)) {
      const changes = Changes.byCallsIn([root], around);
      const isAtRisk = (part: N.Expression) =>
        isOperation(part, 'join', 'plus') && changes!.affectByCalls(part);
      if (changes && somePart(root, isAtRisk))
        eachPart(root, (part) => part.kind === 'Call' && calls.add(part));
    }
  });
  return calls;
}

const isSizeOutOfTurn = (node: N.Expression, parent: N.Expression | N.Statement): boolean =>
  parent.kind === 'NewArray' &&
  node === parent.size &&
  node.kind !== 'Number' &&
  parent.elements.some(hasEffects(node) ? mustRun : hasEffects);

/** Later, a join is only a list of pieces, and an export has an array's elements before its size. */
export const keepOrder: Pass = {
  name: 'keep order',
  purpose: 'need',
  after: {
    prune: 'it needs a type on every expression',
  },
  isFor: ({ source, target }) =>
    has(source, 'Vector') || (isExport(target) && has(source, 'NewArray')),
  removes: [],
  worksOn: ['function besides main'],
  run(source, context) {
    const program = typed(source);
    const around = { program };
    const sizesToo = isExport(context.target);
    return mapFunctions(program, ({ body }) => {
      const calls = callsAmidTexts(body, around);
      return hoistIn(
        body,
        (node, parent) => calls.has(node) || (sizesToo && isSizeOutOfTurn(node, parent)),
        context,
      );
    });
  },
};
