import { walkLiveness } from '../../analysis/liveness.js';
import { blankLine } from '../../model/build.js';
import type * as N from '../../model/elaborated.js';
import { lastCodeIndex } from '../../model/queries.js';
import { rewriteStatements } from '../../model/rewrite.js';

/** The loops whose last statement assigns a variable that is not read afterwards, by that statement. */
export function loopsOwningCounters(body: readonly N.Statement[]): Set<N.Assign> {
  // Liveness is shown at simple statements only, so each loop gets one after it.
  const stepBefore = new Map<N.Statement, N.Assign>();
  const marked = rewriteStatements(body, (node) => {
    const step = node.kind === 'While' ? node.body[lastCodeIndex(node.body)] : undefined;
    if (step?.kind !== 'Assign') return node;
    const marker = blankLine();
    stepBefore.set(marker, step);
    return [node, marker];
  });
  const owning = new Set(stepBefore.values());
  const counters = new Set([...owning].map(({ target }) => target.name));
  walkLiveness(
    marked,
    (name) => counters.has(name),
    (node, live) => {
      const step = stepBefore.get(node);
      if (step && live.has(step.target.name)) owning.delete(step);
    },
  );
  return owning;
}
