import type * as N from '../../model/nodes.js';
import { hasEffects, isShortCircuit } from '../../model/queries.js';
import { eachPart } from '../../model/walk.js';

function expressionsOf(node: N.Statement | undefined): N.Expression[] {
  if (node?.kind === 'Assign') return [node.value];
  if (node?.kind === 'Store') return [node.array, node.index, node.value];
  const value = node?.kind === 'Declare' && node.declarators[0]!.value;
  return value ? [value] : [];
}

/** Whether this line is left open for the next statement, which is sure to read once and does nothing else. */
export function isPromptFor(node: N.Statement, next: N.Statement | undefined): node is N.Print {
  if (node.kind !== 'Print' || node.ending !== 'open' || node.parts.some(hasEffects)) return false;
  const events: N.Expression[] = [];
  for (const root of expressionsOf(next))
    eachPart(root, (it) => {
      if (it.kind === 'Read' || it.kind === 'Call' || isShortCircuit(it)) events.push(it);
    });
  return events.length === 1 && events[0]!.kind === 'Read';
}

/** How a plain export reads: a whole line, after the prompt that the printer holds back for it. */
export interface PlainInput {
  prompt?: readonly N.Expression[];
}
