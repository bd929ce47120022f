// value = a + 1; print(value)     →  value = a + 1; print(value)
// value2 = b + 1; print(value2)      value = b + 1; print(value)

import { has } from '../../analysis/constructs.js';
import * as build from '../../model/build.js';
import { isElement, isInvented, isTemporary, writtenName } from '../../model/names.js';
import type * as N from '../../model/nodes.js';
import { parameterNames } from '../../model/queries.js';
import { mapFunctions, substitute } from '../../model/rewrite.js';
import { alwaysInitializes, homesOf } from '../facts/homes.js';
import type { Pass } from '../pass.js';

/** A variable that others have joined, and where the last of them ends. */
interface Shared {
  names: string[];
  busyUntil: number;
}

function share(fn: N.FunctionDefinition, isTyped: boolean): N.Statement[] {
  const parameters = parameterNames(fn);
  const candidates = [...homesOf(fn.body)]
    .filter(([name]) => !isElement(name) && !name.includes('#@') && !parameters.includes(name))
    .filter(
      ([name, { first }]) =>
        (isTemporary(name) && !first.inLoop) || alwaysInitializes(first.node, name),
    )
    .sort(([, a], [, b]) => a.first.from - b.first.from);
  const groups = new Map<string, Shared[]>();
  for (const [name, { first, last }] of candidates) {
    const declared = fn.variables?.get(name);
    if (declared?.array) continue;
    // A declaration stays in its block, but for a counter's, which stands above the loops anyway.
    const scope = isTyped ? `${declared?.name} ${declared?.name === 'int' ? '' : first.block}` : '';
    const key = `${writtenName(name)} ${scope}`;
    const group = groups.get(key) ?? groups.set(key, []).get(key)!;
    const free = group.find(({ busyUntil }) => busyUntil < first.from);
    if (free) {
      free.names.push(name);
      free.busyUntil = last.to;
    } else group.push({ names: [name], busyUntil: last.to });
  }
  const renamed = new Map<string, N.Variable>();
  for (const { names } of [...groups.values()].flat()) {
    const kept = names.find((name) => !isInvented(name)) ?? names[0]!;
    for (const name of names) if (name !== kept) renamed.set(name, build.variable(kept));
  }
  return renamed.size === 0 ? fn.body : substitute(fn.body, (name) => renamed.get(name));
}

/**
 * Temporaries of one role, and inlined variables of one name, take turns in one variable where their
 * stretches of code do not overlap.
 */
export const shareTemporaries: Pass = {
  name: 'share temporaries',
  purpose: 'readability',
  removes: [],
  worksOn: 'anything',
  run: (program, { needsTypes }) =>
    mapFunctions(program, (fn) => {
      // Declared types list the names, which saves a walk.
      const hasAny = needsTypes
        ? [...fn.variables!.keys()].some(isInvented)
        : has(program, 'invented variable');
      return hasAny ? share(fn, needsTypes) : fn.body;
    }),
};
