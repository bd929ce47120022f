// not (a == b)        →  a != b
// not (a < 1 and b)      a >= 1 or b == false

import type * as N from '../../model/elaborated.js';
import { isOperation, isOrdering, uses } from '../../model/queries.js';
import { somePart } from '../../model/walk.js';
import { typed } from '../facts/typed.js';
import type { Pass } from '../pass.js';
import { opposite } from '../rewriting/branching.js';
import { lowerExpressions } from '../rewriting/lower.js';
import { withoutNot } from './without-not.js';

const simplified = (node: N.Expression): N.Expression =>
  (node.kind === 'Unary' &&
    node.operator === 'not' &&
    !isOperation(node.operand, 'nonzero') &&
    opposite(node.operand)) ||
  node;

/** Only an ordering needs types to be turned round, as NaN fails it both ways. */
const negatesOrdering = (node: N.Expression): boolean =>
  isOperation(node, 'not') &&
  somePart(node, (part) => part.kind === 'Binary' && isOrdering(part.operator));

/** A negated test becomes its opposite: where it has one, or always if the target has no `not`. */
export const pushNegations: Pass = {
  name: 'push negations',
  purpose: 'need',
  after: {
    'remove nested elses': 'a missing `else` makes a negation',
  },
  removes: ({ profile }) => (profile.operators.has('not') ? [] : ['not']),
  worksOn: ['not'],
  run(source, { profile }) {
    const program = uses(source, negatesOrdering) ? typed(source) : source;
    return profile.operators.has('not')
      ? lowerExpressions(program, simplified)
      : withoutNot(program);
  },
};
