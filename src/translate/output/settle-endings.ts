// print("Name: ", auto)   →  print("Name: ", open)
// print("Hi\n", auto)        print("Hi", line)

import * as build from '../../model/build.js';
import type * as N from '../../model/elaborated.js';
import { typed } from '../facts/typed.js';
import type { Pass } from '../pass.js';
import { lowerStatements } from '../rewriting/lower.js';
import { merged, outputOf, printedPieces } from '../rewriting/pieces.js';

function settled(node: N.Print): N.Print {
  const { pieces, unsure } = outputOf(node);
  if (unsure) return build.print(merged(printedPieces(node)), 'auto', node);
  const last = pieces.at(-1);
  if (last?.kind !== 'Text' || !last.value.endsWith('\n')) return build.print(pieces, 'open', node);
  return build.print(
    merged(pieces.with(-1, build.text(last.value.slice(0, -1), last))),
    'line',
    node,
  );
}

/** Each print lists its pieces, and says whether it ends the line unless that depends on a value. */
export const settleEndings: Pass = {
  name: 'settle endings',
  purpose: 'need',
  after: {
    'join prints': 'only the joined print’s ending counts',
  },
  isFor: ({ profile }) => profile.output === 'every',
  removes: [],
  worksOn: ['Print'],
  run: (program) =>
    lowerStatements(typed(program), (node) => (node.kind === 'Print' ? settled(node) : node)),
};
