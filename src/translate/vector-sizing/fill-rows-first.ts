// m[i] = []                 →  row = []
// while c: m[i][j] = 0         while c: row[j] = 0
//                              m[i] = row

import { Changes, changes, readsArrays } from '../../analysis/changes.js';
import * as build from '../../model/build.js';
import type * as N from '../../model/elaborated.js';
import { isOperation, isVariable, keyOf, mustRun } from '../../model/queries.js';
import { mapFunctions, rewriteBlocks, rewriteExpressions } from '../../model/rewrite.js';
import * as T from '../../model/type.js';
import { someExpression, someStatement } from '../../model/walk.js';
import { Context } from '../context.js';
import { staysIn } from '../facts/growth.js';
import { typed } from '../facts/typed.js';
import type { Pass } from '../pass.js';

const MAX_DISTANCE = 10;

/** A vector may hold the matrix. */
const printsVector = (node: N.Statement): boolean =>
  node.kind === 'Print' && node.parts.some(({ type }) => T.mayBe(type, T.ARRAY));

/** The statements that fill a row after it was put in its matrix, followed by that store. */
function reordered(
  store: N.Store,
  following: N.Statement[],
  context: Context,
): N.Statement[] | undefined {
  const { array, index, value } = store;
  const isPlain = array.kind === 'Variable' && !mustRun(index) && !readsArrays(index);
  if (!isPlain || (value.kind !== 'Vector' && value.kind !== 'Variable')) return undefined;
  const row =
    value.kind === 'Variable' ? value : { ...context.fresh('row', value), type: undefined };
  const place = keyOf(build.index(array, index));
  const region = rewriteExpressions(following, (node) =>
    node.kind === 'Index' && keyOf(node) === place ? row : node,
  );
  const putting = new Changes([store]);
  const seesMatrix = (node: N.Expression) =>
    node.kind === 'Call' ||
    (isOperation(node, 'plus', 'join') && putting.affectOperation(node)) ||
    (node.type?.sites.some((site) => array.type!.sites.includes(site)) ?? false);
  const canWait =
    someStatement(region, (node) => node.kind === 'Store' && isVariable(node.array, row.name)) &&
    staysIn(region) &&
    !someExpression(region, seesMatrix) &&
    !someStatement(region, printsVector) &&
    ![array, index, row].some((it) => changes(region, it));
  if (!canWait) return undefined;
  return [
    ...(row === value ? [] : [build.assign(row, value, store)]),
    ...region,
    { ...store, value: row },
  ];
}

function fillFirst(block: N.Statement[], context: Context): N.Statement[] {
  let takenUntil = 0;
  return block.flatMap((node, at) => {
    if (at < takenUntil) return [];
    if (node.kind !== 'Store' || !T.isOnly(node.value.type, T.ARRAY)) return node;
    const ahead = block.slice(at + 1, at + 1 + MAX_DISTANCE);
    const following = ahead.slice(0, ahead.findIndex(({ kind }) => kind === 'While') + 1);
    const moved = reordered(node, following, context);
    if (moved) takenUntil = at + 1 + following.length;
    return moved ?? node;
  });
}

/** A row goes into its matrix once it is full, so that its loop alone decides its length. */
export const fillRowsFirst: Pass = {
  name: 'fill rows first',
  purpose: 'readability',
  after: {
    'inline functions': 'a row and its loop must be in one function',
  },
  isFor: ({ targetMixesKinds }) => !targetMixesKinds,
  removes: [],
  worksOn: ['Store'],
  run: (program, context) =>
    mapFunctions(typed(program), ({ body }) =>
      rewriteBlocks(body, (block) => fillFirst(block, context)),
    ),
};
