import type { Binding } from '../analysis/resolve-names.js';
import type { Subject } from '../lint/subject.js';
import type * as N from '../model/nodes.js';
import { nameSpanOf } from '../model/queries.js';
import type { Span } from '../model/span.js';

/** A variable or a function, and every place that names it. The first is its definition. */
export interface Named {
  name: string;
  places: Span[];
  binding?: Binding;
  fn?: N.FunctionDefinition;
}

export function namesIn({ analysis: { names }, functions, source }: Subject): Named[] {
  const placesOf = (nodes: (N.Variable | N.Call)[]) => [
    ...new Map(
      nodes.map((node) => nameSpanOf(node, source)).map((span) => [span.start, span]),
    ).values(),
  ];
  return [
    ...functions.map((fn) => ({
      name: fn.name,
      fn,
      places: [fn.nameSpan, ...placesOf(names.calls.filter(({ name }) => name === fn.name))],
    })),
    ...names.bindings.map((binding) => ({
      name: binding.name,
      binding,
      places: placesOf([
        binding.declaration,
        ...binding.writes,
        ...binding.reads,
        ...binding.redeclarations,
      ]),
    })),
  ];
}

export function namedAt(subject: Subject, offset: number): (Named & { at: Span }) | undefined {
  for (const named of namesIn(subject)) {
    const at = named.places.find(({ start, end }) => start <= offset && offset <= end);
    if (at) return { ...named, at };
  }
  return undefined;
}
