// while c:       →  while c:
//   if a > 0: …       if a > 0: …
//   else: …           if a <= 0: …

import type * as N from '../../model/elaborated.js';
import { isAtom } from '../../model/queries.js';
import { mapBodies, mapFunctions, mapList, rewriteStatements } from '../../model/rewrite.js';
import { typed } from '../facts/typed.js';
import type { Pass } from '../pass.js';
import { opposite } from '../rewriting/branching.js';
import { withoutElse } from '../rewriting/without-else.js';

/** Its negation would work the whole test out again. */
const isHardToNegate = ({ branches: [first] }: N.If): boolean =>
  !isAtom(first!.test!) && !opposite(first!.test!);

/** For an interpreter that runs an `else` inside a block that it is skipping. No `if` may have an else-if. */
export const removeNestedElses: Pass = {
  name: 'remove nested elses',
  purpose: 'need',
  after: {
    'nest branches': 'that writes an `else` in an `else`',
  },
  isFor: ({ profile }) => profile.original?.noNestedElse === true,
  removes: [],
  worksOn: ['else'],
  run(program, context) {
    const inner = (block: N.Statement[]) =>
      rewriteStatements(block, (node) =>
        node.kind === 'If' ? withoutElse(node, context, isHardToNegate(node)) : node,
      );
    return mapFunctions(typed(program), ({ body }) =>
      mapList(body, (node) => mapBodies(node, inner)),
    );
  },
};
