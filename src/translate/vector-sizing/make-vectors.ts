// v = array(3, 0)   →  v = [0, 0, 0]

import { say } from '../../diagnostics/catalogue.js';
import * as build from '../../model/build.js';
import type * as N from '../../model/elaborated.js';
import { isAtom, mentions, mustRun } from '../../model/queries.js';
import type { Pass } from '../pass.js';
import { sequence } from '../rewriting/branching.js';
import { hoistAndLower } from '../rewriting/hoist.js';

/** A longer array is filled by a loop instead of being listed. */
const MAX_LISTED = 12;

const vector = (elements: N.Expression[], { start, end }: N.Expression): N.Vector => ({
  kind: 'Vector',
  start,
  end,
  elements,
});

const run: Pass['run'] = (program, context) =>
  hoistAndLower(
    program,
    (node, parent) =>
      parent.kind === 'NewArray' && node === parent.size && !isAtom(node) && mustRun(node),
    context,
    (node) => {
      if (node.kind === 'Store')
        context.warn('extension', node, say('usesExtension', { form: '`v[i](e)`' }));
      if (node.kind !== 'Assign' || node.value.kind !== 'NewArray') return node;
      const { target, value } = node;
      const { size, elements, fill } = value;
      if (size.kind === 'Number' && size.value <= Math.max(MAX_LISTED, elements.length)) {
        if (size.value <= 0)
          context.warn('extension', node, say('usesExtension', { form: '`v()`' }));
        return {
          ...node,
          value: vector(
            sequence(0, size.value - 1).map((at) => elements[at] ?? fill!),
            value,
          ),
        };
      }
      context.warn('extension', node, say('usesExtension', { form: '`v[i](e)`' }));
      const limit = mentions(size, target.name) ? context.fresh('size', size) : undefined;
      const length = build.unary('length', target);
      return [
        ...(limit ? [build.assign(limit, size)] : []),
        { ...node, value: vector(elements, value) },
        build.loop(build.binary('less', length, limit ?? size), [
          { ...build.store(target, length, fill!), appends: true },
        ]),
      ];
    },
  );

/** Fixed arrays become vectors, filled up to their size. */
export const makeVectors: Pass = {
  name: 'make vectors',
  purpose: 'need',
  after: {
    'stack recursion': 'a stack is an array too',
  },
  isFor: ({ profile }) => profile.arrays === 'vectors',
  removes: ['NewArray'],
  run,
};
