import * as build from '../../model/build.js';
import type * as N from '../../model/nodes.js';
import { mustRun } from '../../model/queries.js';
import type { Pass } from '../context.js';
import { negated } from '../tools/conditions.js';
import { hoistAndLower } from '../tools/hoist.js';
import { isOperation, lowerExpressions, uses } from '../tools/typed.js';

const isRare = (node: N.Expression | N.Statement): node is N.Binary =>
  isOperation(node, 'xor', 'xnor', 'nand', 'nor');

/** The four logic operators that only one language has. They evaluate both sides. */
export const logic: Pass = (source, context) => {
  if (!uses(source, isRare)) return source;
  const program = hoistAndLower(
    source,
    (node, parent) =>
      isOperation(parent, 'nand', 'nor') && node === (parent as N.Binary).right && mustRun(node),
    context,
  );
  return lowerExpressions(program, (node) => {
    if (!isRare(node)) return node;
    if (isOperation(node, 'xor', 'xnor'))
      return { ...node, operator: node.operator === 'xor' ? 'unequal' : 'equal' };
    return negated(
      build.binary(node.operator === 'nand' ? 'and' : 'or', node.left, node.right, node),
    );
  });
};
