// n = read(any)   →  n = read(number)
// print(n * 2)       print(n * 2)

import type * as N from '../../model/elaborated.js';
import { mayBe, NUMBER, TEXT } from '../../model/type.js';
import { NumberNeeds } from '../facts/number-needs.js';
import { typed } from '../facts/typed.js';
import type { Pass } from '../pass.js';
import { lowerExpressions } from '../rewriting/lower.js';

/** Each needs a new inference. A read that is left takes either kind, as it does in the source. */
const MAX_ROUNDS = 12;

function asNumeric(node: N.Expression): N.Expression {
  if (!mayBe(node.type, TEXT) || !mayBe(node.type, NUMBER)) return node;
  if (node.kind === 'Binary') return { ...node, operator: 'add' };
  return node.kind === 'Read' && node.sample === undefined ? { ...node, as: 'number' } : node;
}

/** An untyped read reads a number, and a `+` adds, where a text would stop the source, so no warning is due. */
export const proveNumericReads: Pass = {
  name: 'prove numeric reads',
  purpose: 'readability',
  after: {
    prune: 'dead code needs no number',
  },
  isFor: ({ profile }) => profile.input === 'every',
  removes: [],
  worksOn: ['any read'],
  run(source) {
    // Each number that is found can show that what it is compared with is one too.
    let program = typed(source);
    for (let round = 0; round < MAX_ROUNDS; round++) {
      const { numeric } = new NumberNeeds(program);
      const proved = lowerExpressions(program, (node) =>
        numeric.has(node) ? asNumeric(node) : node,
      );
      if (proved.body === program.body) break;
      program = typed(proved);
    }
    return program;
  },
};
