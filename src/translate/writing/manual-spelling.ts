import { clarified } from '../../model/build.js';
import type * as N from '../../model/nodes.js';

/** Hints that choose between the manual's spelling of something and another. */
function respell(node: Record<string, unknown>): void {
  const { kind, spelling } = node;
  const keeps =
    spelling === 'step' ||
    kind === 'Number' ||
    (kind === 'Text' && !String(spelling).startsWith("'")) ||
    (kind === 'Input' && spelling !== 'bare');
  if (!keeps) delete node.spelling;
  if (kind === 'Input' && node.prompt) node.spelling ??= 'twoLinesNamed';
  if (kind === 'Function' && node.main) delete node.result;
  delete node.brackets;
  if (kind !== 'Binary') return;
  for (const side of ['left', 'right'])
    node[side] = clarified(node[side] as N.Expression, node as unknown as N.Binary);
}

/** Rewrites a freshly read program, in place, in the spelling of its language's manual. */
export function useManualSpelling(program: N.Program): N.Program {
  const pending: unknown[] = [program.body];
  for (let item = pending.pop(); item !== undefined; item = pending.pop()) {
    if (typeof item !== 'object' || item === null) continue;
    if (!Array.isArray(item)) respell(item as Record<string, unknown>);
    for (const inner of Object.values(item)) if (typeof inner === 'object') pending.push(inner);
  }
  return program;
}
