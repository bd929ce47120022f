import { isTemporary } from '../model/names.js';
import type { Semantics } from '../model/semantics.js';
import { brief } from './brief.js';
import type { Step } from './evaluator.js';
import { displayName, IN_A_CELL } from './stepper/display.js';

export interface Watched {
  /** Unique within its function. */
  key: string;
  name: string;
  value: string;
  changed: boolean;
}

/** Steps that only the toolkit sees: the zeroes a program starts with, and its own temporaries. */
export const isHidden = ({ node }: Step): boolean =>
  node.end === 0 || (node.kind === 'Assign' && isTemporary(node.target.name));

/** The user's variables after a step, with the one it changed marked. */
export function watch(step: Step, semantics: Semantics): Watched[] {
  const { node, frame } = step;
  let written =
    node.kind === 'Assign' ? node.target : node.kind === 'Store' ? node.array : undefined;
  while (written?.kind === 'Index') written = written.array;
  const changed = written?.kind === 'Variable' ? written.name : undefined;
  return [...frame.variables]
    .filter(([key]) => !isTemporary(key))
    .map(([key, value]) => ({
      key,
      name: displayName(key),
      value: brief(value, semantics, IN_A_CELL),
      changed: key === changed,
    }));
}
