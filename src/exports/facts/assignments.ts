import type * as N from '../../model/nodes.js';
import { eachStatement } from '../../model/walk.js';

export type Assignment = Pick<N.Assign, 'target' | 'value'>;

/** What a statement itself assigns, in whichever form. */
export function assignmentsOf(node: N.Statement): Assignment[] {
  if (node.kind === 'Assign') return [node];
  if (node.kind === 'For') return [node.init, node.step];
  if (node.kind !== 'Declare') return [];
  return node.declarators.flatMap(({ target, value }) => (value ? [{ target, value }] : []));
}

export function namesAssignedIn(body: readonly N.Statement[]): Set<string> {
  const names = new Set<string>();
  eachStatement(body, (node) =>
    assignmentsOf(node).forEach(({ target }) => names.add(target.name)),
  );
  return names;
}
