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
export function hoverFor(
  { name, binding, fn, at }: Named & { at: Span },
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
  const node = [...targets, ...(flow?.expressions ?? [])].find(
    (it) => it.kind === 'Variable' && it.start === at.start && it.end > 0,
  );
  return say('hasType', { name, type: describe(node?.type, subject) });
}
