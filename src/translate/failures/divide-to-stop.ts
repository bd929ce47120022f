// stop   →  print("Error: …")
//           error = 1 / 0

import { localize, say } from '../../diagnostics/catalogue.js';
import * as build from '../../model/build.js';
import { isStop } from '../../model/queries.js';
import type { Pass } from '../pass.js';
import { lowerStatements } from '../rewriting/lower.js';

/** What some target's texts cannot hold, or would take for something else. */
const TROUBLESOME = /["~\\()$`]/g;

/** Where a program cannot be ended on purpose, a stop says why and then divides by zero. */
export const divideToStop: Pass = {
  name: 'divide to stop',
  purpose: 'need',
  isFor: ({ profile }) => !profile.nodes.has('Fail'),
  removes: ['Fail'],
  run: (program, context) =>
    lowerStatements(program, (node) => {
      if (!isStop(node)) return node;
      const text = localize(
        say('stopped', { reason: node.value.problem.message }),
        context.locale,
      ).replace(TROUBLESOME, '');
      const message = build.print([build.text(text, node)], 'line', node);
      return [
        message,
        build.assign(
          context.fresh('error', node),
          build.binary('divide', build.number(1, node), 0),
        ),
      ];
    }),
};
