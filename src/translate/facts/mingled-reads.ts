import type * as N from '../../model/elaborated.js';
import { eachExpression } from '../../model/walk.js';

/**
 * The places of the reads of a typed program whose answers inference cannot tell from others: they share
 * a vector, or come from one function that asks for several callers. A use that is seen may be another answer's.
 */
export function mingledReads({ body }: N.Program): Set<number> {
  const places = new Set<number>();
  const called = new Set<string>();
  eachExpression(body, (node) => {
    const reads = node.type?.reads ?? [];
    const isMingled =
      node.kind === 'Call'
        ? called.has(node.name) && !node.args.some(({ type }) => type?.reads.length)
        : node.kind === 'Index' && reads.length > 1;
    if (isMingled) for (const place of reads) places.add(place);
    if (node.kind === 'Call') called.add(node.name);
  });
  return places;
}
