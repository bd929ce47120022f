import { quote, say } from '../../diagnostics/catalogue.js';
import type * as N from '../../model/nodes.js';
import { assignedIn, functionsOf, hasEffects, keyOf, variablesIn } from '../../model/queries.js';
import { spanOf } from '../../model/span.js';
import { bodiesOf, eachExpression } from '../../model/walk.js';
import type { Rule } from '../rule.js';
import { Subject } from '../subject.js';

/** The reads that stand under the very test under which their variable was assigned. */
function guardedReads(
  body: readonly N.Statement[],
  guarded = new Set<N.Expression>(),
): Set<N.Expression> {
  const assignedUnder = new Map<string, { tested: Set<string>; names: Set<string> }>();
  for (const node of body) {
    for (const inner of bodiesOf(node)) guardedReads(inner, guarded);
    const { test, body: branch = [] } = node.kind === 'If' ? node.branches[0]! : {};
    const known =
      test && !hasEffects(test)
        ? (assignedUnder.get(keyOf(test)) ?? {
            tested: variablesIn(test),
            names: new Set<string>(),
          })
        : undefined;
    if (known) {
      eachExpression(
        branch,
        (read) => read.kind === 'Variable' && known.names.has(read.name) && guarded.add(read),
      );
      for (const inner of branch) if (inner.kind === 'Assign') known.names.add(inner.target.name);
      assignedUnder.set(keyOf(test!), known);
      if (assignedUnder.size > 50) assignedUnder.delete(assignedUnder.keys().next().value!);
    }
    const assigned = assignedUnder.size > 0 ? [...assignedIn([node])] : [];
    for (const [key, { tested }] of assignedUnder)
      if (assigned.some((name) => tested.has(name))) assignedUnder.delete(key);
  }
  return guarded;
}

/** Whether each variable starts with an assignment in its function's outermost block, before any use. */
function assignsAllFirst({ program, analysis }: Subject): boolean {
  const ends = new Map<N.Variable, number>();
  for (const { body } of functionsOf(program))
    for (const node of body) if (node.kind === 'Assign') ends.set(node.target, node.end);
  return analysis.names.bindings.every(
    ({ role, declaration, reads }) =>
      role === 'parameter' ||
      reads.every(({ start }) => start >= (ends.get(declaration) ?? Infinity)),
  );
}

export const maybeUnassigned: Rule = {
  code: 'maybe-unassigned',
  doc: {
    what: [
      'A variable that may be used before it has a value.',
      'Uma variável que pode ser usada antes de ter um valor.',
    ],
    why: [
      'In VAL that stops the program, and often only for some inputs.',
      'Em VAL isso para o programa, e muitas vezes só com algumas entradas.',
    ],
    language: 'val',
    example:
      '<MAIN>\n    >> age\n    <SE> [age < 12]\n        price(5)\n    </SE>\n    << price\n</MAIN>',
    instead:
      '<MAIN>\n    >> age\n    price(10)\n    <SE> [age < 12]\n        price(5)\n    </SE>\n    << price\n</MAIN>',
  },
  *check(subject) {
    if (subject.program.semantics.scope !== 'function') return;
    if (assignsAllFirst(subject) || !subject.flow) return;
    const { program, facts } = subject.flow;
    for (const { body } of functionsOf(program)) {
      const guarded = guardedReads(body);
      const first = new Map<string, N.Variable>();
      eachExpression(
        body,
        (node) =>
          node.kind === 'Variable' &&
          node.unassigned &&
          !facts.unreached.has(node) &&
          !guarded.has(node) &&
          !first.has(node.name) &&
          first.set(node.name, node),
      );
      for (const [name, read] of first)
        yield {
          ...spanOf(read),
          message: say(read.unassigned === 'always' ? 'unassigned' : 'maybeUnassigned', {
            name: quote(name),
          }),
          hint: say('assignFirst'),
        };
    }
  },
};
