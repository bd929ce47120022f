// n = 0, by default   →  n = 5
// n = 5

import { inferTypes } from '../../analysis/infer/infer-types.js';
import type * as N from '../../model/elaborated.js';
import { nextCodeIndex } from '../../model/queries.js';
import { mapFunctions, replaceEach, rewriteBlocks } from '../../model/rewrite.js';
import {
  eachExpression,
  eachOwnExpression,
  eachPart,
  eachStatement,
  someStatement,
} from '../../model/walk.js';
import { isBare, keepsDeclarationLines } from '../facts/defaults.js';
import { isTyped } from '../facts/typed.js';
import type { Pass } from '../pass.js';

/** Whether each default is read before anything, in the order of the text, assigns its variable. */
function allAreUsed(body: readonly N.Statement[]): boolean {
  const unread = new Set<string>();
  const read = (node: N.Expression) => node.kind === 'Variable' && unread.delete(node.name);
  const overwrites = (node: N.Statement) => {
    if (node.kind === 'If') eachPart(node.branches[0]!.test!, read);
    else eachOwnExpression(node, (expression) => eachPart(expression, read));
    if (node.kind !== 'Assign') return false;
    if (unread.has(node.target.name)) return true;
    if (isBare(node)) unread.add(node.target.name);
    return false;
  };
  return !someStatement(body, overwrites) && unread.size === 0;
}

const run: Pass['run'] = (source, { profile }) => {
  // Only texts need their types from here on.
  if ((isTyped(source) || !profile.textVariables) && allAreUsed(source.body)) return source;
  const keepsLines =
    keepsDeclarationLines(source) &&
    profile.declarations !== 'none' &&
    profile.declarations !== 'scoped';
  return mapFunctions(inferTypes(source, { flagDefaults: true }).program, ({ body }) => {
    const [needed, assigned] = [new Set<string>(), new Set<string>()];
    eachExpression(
      body,
      (node) => node.kind === 'Variable' && node.unassigned && needed.add(node.name),
    );
    eachStatement(
      body,
      (node) => node.kind === 'Assign' && !isBare(node) && assigned.add(node.target.name),
    );
    return rewriteBlocks(body, (block) =>
      replaceEach(block, (node, at) => {
        if (!isBare(node) || needed.has(node.target.name) || !assigned.has(node.target.name))
          return node;
        const next = block[nextCodeIndex(block, at)];
        const isReadIn =
          next?.kind === 'Assign' &&
          next.target.name === node.target.name &&
          next.value.kind === 'Read';
        return keepsLines && !isReadIn && node.end > 0 ? node : [];
      }),
    );
  });
};

/**
 * A declaration whose default is never used gives way to the first assignment. Where the source
 * could have joined the two and chose not to, its lines stay, unless the value is read in.
 */
export const dropDeadDefaults: Pass = {
  name: 'drop dead defaults',
  purpose: 'readability',
  after: {
    'flatten ifs': 'that is the last to add a flag',
  },
  removes: [],
  worksOn: ['default value'],
  run,
};
