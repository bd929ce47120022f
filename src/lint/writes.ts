// Where variables get their values, in the program as it was written.

import { targetsOf, type Binding, type Names } from '../analysis/resolve-names.js';
import type * as N from '../model/nodes.js';
import { assignmentsOf, numberOf } from '../model/queries.js';

/** The variables that a statement itself sets, declares or reads into. */
export const writesIn = (node: N.Statement): N.Variable[] => [
  ...targetsOf(node),
  ...(node.kind === 'Declare' ? node.declarators.map(({ target }) => target) : []),
];

/** A place that gives a variable a value. With no `value` it is a read, a counted loop or a bare declaration. */
export interface Write {
  target: N.Variable;
  statement: N.Statement;
  value?: N.Expression;
}

export const isInput = ({ statement, value }: Write): boolean =>
  statement.kind === 'Input' || value?.kind === 'Read';

export const isBareDeclaration = ({ statement, value }: Write): boolean =>
  statement.kind === 'Declare' && !value;

/** The number that a write is seen to give. */
export const numberGiven = ({ statement, value }: Write): number | undefined =>
  !value && statement.kind === 'Declare' && !statement.declared?.array ? 0 : numberOf(value);

/** Of each variable, in the order of the source. */
export function writesByBinding(
  statements: readonly N.Statement[],
  { bindingOf }: Names,
): Map<Binding, Write[]> {
  const writes = new Map<Binding, Write[]>();
  for (const statement of statements)
    for (const target of new Set(writesIn(statement))) {
      const binding = bindingOf.get(target);
      const value =
        statement.kind === 'Range'
          ? undefined
          : assignmentsOf(statement).find((it) => it.target === target)?.value;
      if (binding)
        (writes.get(binding) ?? writes.set(binding, []).get(binding)!).push({
          target,
          statement,
          value,
        });
    }
  return writes;
}
