// error = 1 / 0   →  error = 1 mod 0, or error = 1 / 0 / 0

import * as build from '../../model/build.js';
import { dividesByZero } from '../facts/halts.js';
import type { Pass } from '../pass.js';
import { lowerStatements } from '../rewriting/lower.js';

/**
 * For an interpreter that goes on after a division by zero. One stops at a remainder by zero, and
 * another fails when it reaches a third operand; anywhere else, both are still divisions by zero.
 */
export const hardenStops: Pass = {
  name: 'harden stops',
  purpose: 'need',
  after: {
    'split operations': 'that would take the stop apart',
  },
  isFor: ({ profile }) => profile.original?.numbers.byZero !== undefined,
  removes: [],
  worksOn: ['divide'],
  run: (program, { profile }) =>
    lowerStatements(program, (node) => {
      if (node.kind !== 'Assign' || node.value.kind !== 'Binary' || !dividesByZero(node))
        return node;
      return profile.original!.numbers.byZero!.stop === 'remainder'
        ? { ...node, value: { ...node.value, operator: 'flooredRemainder' } }
        : { ...node, value: build.binary('divide', node.value, 0) };
    }),
};
