import type * as N from '../../model/elaborated.js';
import { hasEffects, isOperation } from '../../model/queries.js';
import { someStatement } from '../../model/walk.js';
import type { Context } from '../context.js';
import { hoistAndLower } from '../rewriting/hoist.js';
import { linesOf, outputOf } from '../rewriting/pieces.js';

const readsAcrossLines = (node: N.Statement): boolean =>
  node.kind === 'Print' &&
  node.parts.some(hasEffects) &&
  linesOf(outputOf(node).pieces).filter((line) => line.length > 0).length > 1;

/** The pieces of a print are all worked out before any of its lines shows. */
export const readBeforeLines = (program: N.Program, context: Context): N.Program =>
  someStatement(program.body, readsAcrossLines)
    ? hoistAndLower(
        program,
        (node, parent) =>
          (parent.kind === 'Print' || isOperation(parent, 'join')) &&
          !isOperation(node, 'join') &&
          hasEffects(node),
        context,
      )
    : program;
