// write("n:")   →  print("n:" & n)
// print(n)

import type * as N from '../../model/elaborated.js';
import type { Statement } from '../../model/nodes.js';
import { codeOf, isTrivia, mustRun } from '../../model/queries.js';
import { mapFunctions, rewriteBlocks } from '../../model/rewrite.js';
import { EMPTY, LINE_BREAK, VISIBLE } from '../../model/type.js';
import { someBlock } from '../../model/walk.js';
import { typed } from '../facts/typed.js';
import type { Pass } from '../pass.js';
import { endingsOf, outputOf, printedPieces } from '../rewriting/pieces.js';

const hasPrintsInARow = (block: readonly Statement[]): boolean =>
  codeOf(block).some(({ kind }, at, code) => kind === 'Print' && code[at + 1]?.kind === 'Print');

const run: Pass['run'] = (program, { profile }) => {
  // Inference is most of the cost.
  if (!someBlock(program.body, hasPrintsInARow)) return program;
  const unclosed = profile.output === 'auto' ? VISIBLE | EMPTY : ~LINE_BREAK;

  function joinedWith(first: N.Statement | undefined, second: N.Statement): N.Print | undefined {
    if (first?.kind !== 'Print' || second.kind !== 'Print' || second.parts.some(mustRun))
      return undefined;
    const { pieces, unsure } = outputOf(first);
    if (
      unsure ||
      !(endingsOf(pieces) & unclosed) ||
      (second.ending === 'auto' && endingsOf(printedPieces(second)) & EMPTY)
    )
      return undefined;
    return { ...second, start: first.start, parts: [...pieces, ...printedPieces(second)] };
  }

  function block(statements: N.Statement[]): N.Statement[] {
    const result: N.Statement[] = [];
    let last = -1;
    for (const node of statements) {
      const joined = joinedWith(result[last], node);
      // Only so long a line, which an operator chain must be able to hold.
      if (joined && joined.parts.length <= 200) result[last] = joined;
      else if (result.push(node) && !isTrivia(node)) last = result.length - 1;
    }
    return result;
  }
  return mapFunctions(profile.textVariables ? typed(program) : program, ({ body }) =>
    rewriteBlocks(body, block),
  );
};

/** A print that the target could not leave open is joined with the one after it. */
export const joinPrints: Pass = {
  name: 'join prints',
  purpose: 'need',
  after: {
    'divide to stop': 'a stop prints too',
  },
  isFor: ({ profile, source }) =>
    profile.output !== 'template' &&
    profile.output !== 'every' &&
    !(profile.output === 'auto' && source.semantics.truth === 'boolean'),
  removes: [],
  worksOn: ['Print'],
  run,
};
