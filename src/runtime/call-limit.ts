import { say } from '../diagnostics/catalogue.js';
import { error } from '../diagnostics/raise.js';
import { LIMITS } from '../model/limits.js';
import type { Call } from '../model/nodes.js';
import { listFunctions, recursionsIn } from './call-notes.js';
import { callsLeftBy, type ActiveCall, type Blame } from './call-stack.js';

/** The calls of the deepest recursion, if there is one. */
export function deepestRecursion(calls: readonly ActiveCall[]): readonly ActiveCall[] | undefined {
  const deepest = recursionsIn(calls).reduce((a, b) => (b.length > a.length ? b : a), []);
  return deepest.length > 1 ? deepest : undefined;
}

/** Unwinds a run that has too many calls under way. */
export class TooManyCalls extends Error {
  constructor(private readonly refused: Call) {
    super('too many calls');
  }

  /** The call that met the limit may be to an innocent helper, so the recursion is looked for. */
  get blame(): Blame {
    const limit = LIMITS.callDepth;
    const calls = [{ node: this.refused, args: [] }, ...callsLeftBy(this)];
    const recursion = deepestRecursion(calls);
    if (!recursion)
      return {
        problem: error('call-depth', this.refused, say('callsTooDeep', { limit })),
        calls: calls.slice(1),
      };
    const innermost = recursion[0]!;
    const count = new Set(recursion.map(({ node }) => node.name)).size;
    const message = say('endlessRecursion', { functions: listFunctions(recursion), count, limit });
    return {
      problem: error('call-depth', innermost.node, message, say('baseCase')),
      calls: calls.slice(calls.indexOf(innermost) + 1),
    };
  }
}
