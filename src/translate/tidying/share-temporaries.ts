// value = a + 1; print(value)     →  value = a + 1; print(value)
// value2 = b + 1; print(value2)      value = b + 1; print(value)

import * as build from '../../model/build.js';
import { isElement, isTemporary, writtenName } from '../../model/names.js';
import { parameterNames } from '../../model/queries.js';
import { mapFunctions, substitute } from '../../model/rewrite.js';
import { alwaysInitializes, homesOf } from '../facts/homes.js';
import type { Pass } from '../pass.js';

const run: Pass['run'] = (program) =>
  mapFunctions(program, (fn) => {
    const candidates = [...homesOf(fn.body)]
      .filter(
        ([name]) =>
          isTemporary(name) &&
          !isElement(name) &&
          !name.includes('#@') &&
          !parameterNames(fn).includes(name),
      )
      .filter(([name, { first }]) => !first.inLoop || alwaysInitializes(first.node, name))
      .sort(([, a], [, b]) => a.first.from - b.first.from);
    const shared = new Map<string, { name: string; busyUntil: number }[]>();
    const renamed = new Map<string, string>();
    for (const [name, { first, last }] of candidates) {
      const role = writtenName(name);
      if (!shared.has(role)) shared.set(role, []);
      const free = shared.get(role)!.find(({ busyUntil }) => busyUntil < first.from);
      if (free) {
        free.busyUntil = last.to;
        renamed.set(name, free.name);
      } else shared.get(role)!.push({ name, busyUntil: last.to });
    }
    return renamed.size === 0
      ? fn.body
      : substitute(fn.body, (name) =>
          renamed.has(name) ? build.variable(renamed.get(name)!) : undefined,
        );
  });

/** Temporaries of one role take turns in one variable, where their stretches of code do not overlap. */
export const shareTemporaries: Pass = {
  name: 'share temporaries',
  isFor: ({ needsTypes }) => !needsTypes,
  removes: [],
  worksOn: ['temporary'],
  run,
};
