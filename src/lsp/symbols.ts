import type { Binding } from '../analysis/resolve-names.js';
import type { Subject } from '../lint/subject.js';
import type * as N from '../model/nodes.js';
import { nameSpanOf } from '../model/queries.js';
import type { Span } from '../model/span.js';
import { composed } from '../syntax/scan.js';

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

/** Whether the name is there, and was not made up to fill a gap in a faulty line. */
export const isWrittenAt = (name: string, { start, end }: Span, source: string): boolean =>
  end > start && composed(source.slice(start, end)) === name;

export function namedAt(subject: Subject, offset: number): (Named & { at: Span }) | undefined {
  for (const named of namesIn(subject)) {
    const at = named.places.find(
      (place) =>
        place.start <= offset &&
        offset <= place.end &&
        isWrittenAt(named.name, place, subject.source),
    );
    if (at) return { ...named, at };
  }
  return undefined;
}
