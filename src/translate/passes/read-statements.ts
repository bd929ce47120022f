import type { Pass } from '../context.js';
import { hoistAndLower } from '../tools/hoist.js';
import { uses } from '../tools/typed.js';

/** For a target where reading is a statement. One with arrays of a declared type reads into an element too. */
export const readStatements: Pass = (program, context) =>
  uses(program, ({ kind }) => kind === 'Read')
    ? hoistAndLower(
        program,
        (node, parent) =>
          node.kind === 'Read' &&
          !(parent.kind === 'Store' && parent.value === node && context.profile.input === 'typed'),
        context,
      )
    : program;
