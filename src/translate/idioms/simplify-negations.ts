// not (a == b)   →  a != b
// not (not c)       c

import { isOperation } from '../../model/queries.js';
import { typed } from '../facts/typed.js';
import type { Pass } from '../pass.js';
import { opposite } from '../rewriting/branching.js';
import { lowerExpressions } from '../rewriting/lower.js';

/** A negated test becomes its opposite, where it has one. */
export const simplifyNegations: Pass = {
  name: 'simplify negations',
  purpose: 'readability',
  isFor: ({ profile }) => profile.operators.has('not'),
  removes: [],
  worksOn: ['not'],
  run: (program) =>
    lowerExpressions(typed(program), (node) => {
      if (node.kind !== 'Unary' || node.operator !== 'not' || isOperation(node.operand, 'nonzero'))
        return node;
      return opposite(node.operand) ?? node;
    }),
};
