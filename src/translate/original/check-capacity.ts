import { say } from '../../diagnostics/catalogue.js';
import type * as N from '../../model/nodes.js';
import { NOWHERE } from '../../model/span.js';
import { bodiesOf } from '../../model/walk.js';
import { BOUND_CONTROLS, refuse, type Context } from '../context.js';

const loopDepth = (body: readonly N.Statement[]): number =>
  body.reduce(
    (deepest, node) =>
      Math.max(
        deepest,
        Number(node.kind === 'While') + Math.max(0, ...bodiesOf(node).map(loopDepth)),
      ),
    0,
  );

/** Refuses a translation that the authors' interpreter has no room for. */
export function checkCapacity({ body }: N.Program, text: string, { profile }: Context): void {
  const most = profile.original?.most;
  if (!most) return;
  const measures = [
    ['tooManyLinesThere', text.split('\n').length - 1, most.lines],
    ['tooManyVariablesThere', body.filter(({ kind }) => kind === 'Declare').length, most.variables],
    ['tooManyLoopsThere', loopDepth(body), most.nestedLoops],
  ] as const;
  for (const [key, count, limit = Infinity] of measures)
    if (count > limit)
      refuse(
        'too-large',
        NOWHERE,
        say(key, { count, limit }),
        say('shrinkItOrChangeEdition', { bounds: BOUND_CONTROLS, edition: say('editionControl') }),
      );
}
