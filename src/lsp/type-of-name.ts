import { staticTypeOf } from '../analysis/check-types.js';
import { say } from '../diagnostics/catalogue.js';
import { describeKind } from '../diagnostics/describe-kind.js';
import type { Subject } from '../lint/subject.js';
import type { MessageArgument } from '../model/problem.js';
import { functionsOf, parameterNames } from '../model/queries.js';
import type { Span } from '../model/span.js';
import * as T from '../model/type.js';
import type { Named } from './symbols.js';

function describe(type: T.Type | undefined, subject: Subject, nested = false): MessageArgument {
  const kinds = T.kindsOf(type).map((kind) => {
    if (kind === 'number' && type!.fraction === T.WHOLE) return say('anInteger');
    const element = kind === 'array' && !nested ? subject.flow!.facts.elementOf(type) : undefined;
    return element?.bits
      ? say('anArrayOf', { element: describe(element, subject, true) })
      : describeKind(kind);
  });
  return kinds.length > 0 ? kinds : say('unknownType');
}

/** The declared type of a name, or else the one inferred at this place. */
export function typeOfName(
  { name, binding, fn, at, places }: Named & { at: Span },
  subject: Subject,
): MessageArgument {
  const { flow } = subject;
  const functions = flow ? functionsOf(flow.program) : [];
  if (fn) {
    const parameters = fn.result
      ? fn.parameters.map(({ declared, target }) => `${staticTypeOf(declared)} ${target.name}`)
      : parameterNames(fn);
    return say('hasType', {
      name: `${name}(${parameters.join(', ')})`,
      type: fn.result ?? describe(functions.find((it) => it.name === name)?.returns, subject),
    });
  }
  if (binding?.declared) return say('hasType', { name, type: staticTypeOf(binding.declared) });
  const targets = [
    ...functions.flatMap(({ parameters }) => parameters),
    ...(flow?.statements.filter((node) => node.kind === 'Assign') ?? []),
  ].map(({ target }) => target);
  const types = new Map(
    [...(flow?.expressions ?? []), ...targets]
      .filter((it) => it.kind === 'Variable' && it.end > 0 && it.type?.bits)
      .map(({ start, type }) => [start, type]),
  );
  // A place that is not reached, as under a half-written condition, borrows the type of another.
  const typed = [at, ...places].find(({ start }) => types.has(start));
  return say('hasType', { name, type: describe(typed && types.get(typed.start), subject) });
}
