// a xor b    →  a != b
// a nand b      not (a and b)

import * as build from '../../model/build.js';
import type * as N from '../../model/elaborated.js';
import { isOperation, mustRun } from '../../model/queries.js';
import type { Pass } from '../pass.js';
import { negated } from '../rewriting/branching.js';
import { hoistAndLower } from '../rewriting/hoist.js';
import { lowerExpressions } from '../rewriting/lower.js';

const isRare = (node: N.Expression | N.Statement): node is N.Binary =>
  isOperation(node, 'xor', 'xnor', 'nand', 'nor');

/** The four logic operators that only one language has. They evaluate both sides. */
export const expandRareLogic: Pass = {
  name: 'expand rare logic',
  purpose: 'need',
  isFor: ({ profile }) => !profile.operators.has('xor'),
  removes: ['xor', 'xnor', 'nand', 'nor'],
  run(source, context) {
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
  },
};
