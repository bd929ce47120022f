// Inference cannot tell apart the answers that go through one place, so a use that it sees may be another answer's.

import type * as N from '../../model/elaborated.js';
import { functionTable } from '../../model/queries.js';
import { eachExpression } from '../../model/walk.js';

/** For a typed program: gives the places of the reads that a call's own function makes and gives back. */
export function readsGivenBy(program: N.Program): (call: N.Call) => number[] {
  const functions = functionTable(program);
  return ({ name, type }) => {
    const { start, end } = functions.get(name)!;
    return type?.reads.filter((place) => start <= place && place < end) ?? [];
  };
}

/** The places of the reads in a function that asks for several callers. */
export function readsForSeveralCallers(program: N.Program): Set<number> {
  const readsOf = readsGivenBy(program);
  const [seen, places] = [new Set<number>(), new Set<number>()];
  eachExpression(program.body, (node) => {
    for (const place of node.kind === 'Call' ? readsOf(node) : [])
      (seen.has(place) ? places : seen).add(place);
  });
  return places;
}

/** The places of the reads whose answers are in one vector with those of another. */
export function readsInOneVector({ body }: N.Program): Set<number> {
  const places = new Set<number>();
  eachExpression(body, ({ kind, type }) => {
    if (kind === 'Index' && type!.reads.length > 1)
      for (const place of type!.reads) places.add(place);
  });
  return places;
}
