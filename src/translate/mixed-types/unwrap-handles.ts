// v = handle(2)           →  v = 2
// print(items[slot(v)])      print(items[v])

import type * as N from '../../model/elaborated.js';
import { isOperation } from '../../model/queries.js';
import type { Pass } from '../pass.js';
import { lowerExpressions } from '../rewriting/lower.js';

const isWrapper = (node: N.Expression): node is N.Unary => isOperation(node, 'handle', 'slot');

/** Once kinds are told apart by tags, the number of an array needs no wrapping to count as one. */
export const unwrapHandles: Pass = {
  name: 'unwrap handles',
  purpose: 'need',
  after: {
    'separate kinds': 'a tag tells an array from a number by then',
  },
  removes: ['handle', 'slot'],
  run: (program) => lowerExpressions(program, (node) => (isWrapper(node) ? node.operand : node)),
};
