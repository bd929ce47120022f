import * as build from '../../model/build.js';
import type * as N from '../../model/elaborated.js';
import { hasEffects, isVariable, mentions } from '../../model/queries.js';
import { aspectOf } from '../roles.js';

/** Assigns as if all at once, with a copy only of a value whose variable a later one still needs. */
export function assignTogether(
  names: readonly string[],
  values: readonly N.Expression[],
  at: N.Statement,
  holderFor = (name: string) => build.variable(aspectOf(name, 'next'), at),
): N.Statement[] {
  const pending = names
    .map((name, position) => ({ name, value: values[position]! }))
    .filter(({ name, value }) => !isVariable(value, name));
  const mayReorder = !values.some(hasEffects);
  const [now, later]: [N.Statement[], N.Statement[]] = [[], []];
  while (pending.length > 0) {
    const isFree = (item: (typeof pending)[number]) =>
      pending.every((other) => other === item || !mentions(other.value, item.name));
    const next = (mayReorder && pending.find(isFree)) || pending[0]!;
    const target = build.variable(next.name, next.value);
    const holder = isFree(next) ? target : holderFor(next.name);
    now.push(build.assign(holder, next.value, at));
    if (holder !== target) later.push(build.assign(target, holder, at));
    pending.splice(pending.indexOf(next), 1);
  }
  return [...now, ...later];
}
