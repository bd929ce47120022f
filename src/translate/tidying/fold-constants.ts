// while i < 5 - 1   →  while i < 4

import * as build from '../../model/build.js';
import type * as N from '../../model/elaborated.js';
import type { Span } from '../../model/span.js';
import { eachExpression, somePart } from '../../model/walk.js';
import type { Pass } from '../pass.js';
import { lowerExpressions } from '../rewriting/lower.js';

const OPERATIONS: Partial<Record<N.BinaryOperator, (a: number, b: number) => number>> = {
  add: (a, b) => a + b,
  subtract: (a, b) => a - b,
  multiply: (a, b) => a * b,
  remainder: (a, b) => a % b,
  divide: (a, b) => a / b,
};

/** Works out what a pass has made constant, such as a length or an argument. The author's `60 * 60` stays. */
export const foldConstants: Pass = {
  name: 'fold constants',
  purpose: 'readability',
  after: {
    'rebuild divisions': 'that is the last to write arithmetic',
  },
  removes: [],
  worksOn: ['operation on constants'],
  run(program, { source }) {
    const written = new Set<string>();
    const placeOf = ({ start, end }: Span) => `${start} ${end}`;
    eachExpression(source.body, (node) => {
      const isConstant =
        node.kind === 'Binary' &&
        !somePart(
          node,
          (part) => part.kind === 'Variable' || part.kind === 'Call' || part.kind === 'Read',
        );
      if (isConstant) written.add(placeOf(node));
    });
    return lowerExpressions(program, (node) => {
      if (node.kind !== 'Binary' || node.left.kind !== 'Number' || node.right.kind !== 'Number')
        return node;
      const value = OPERATIONS[node.operator]?.(node.left.value, node.right.value);
      return Number.isSafeInteger(value) && !written.has(placeOf(node))
        ? build.number(value!, node)
        : node;
    });
  },
};
