// Inference cannot tell apart the answers that go through one place, so a use that it sees may be another answer's.

import { CallGraph } from '../../analysis/call-graph.js';
import type * as N from '../../model/elaborated.js';
import { eachExpression } from '../../model/walk.js';

/** For a typed program: gives the places of the reads that a call makes, itself or further down, and gives back. */
export function readsGivenBy(program: N.Program): (call: N.Call) => number[] {
  let graph: CallGraph | undefined;
  const reached = new Map<string, N.FunctionDefinition[]>();
  return ({ name, type }) => {
    if (!type?.reads.length) return [];
    const { functions } = (graph ??= new CallGraph(program));
    if (!reached.has(name))
      reached.set(
        name,
        Array.from(graph.reachableFrom([name]), (it) => functions.get(it)!),
      );
    return type.reads.filter((place) =>
      reached.get(name)!.some(({ start, end }) => start <= place && place < end),
    );
  };
}

/** The places of the reads in a function that asks for several callers. */
export function readsForSeveralCallers(program: N.Program): Set<number> {
  const readsOf = readsGivenBy(program);
  const [called, places] = [new Set<string>(), new Set<number>()];
  eachExpression(program.body, (node) => {
    if (node.kind !== 'Call') return;
    if (called.has(node.name)) for (const place of readsOf(node)) places.add(place);
    called.add(node.name);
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
