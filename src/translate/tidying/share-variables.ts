// n2 = n; while n2 > 0: …          →  while n > 0: …
// value = a + 1; print(value)         value = a + 1; print(value)
// value2 = b + 1; print(value2)       value = b + 1; print(value)

import { has } from '../../analysis/constructs.js';
import * as build from '../../model/build.js';
import type * as N from '../../model/elaborated.js';
import { isElement, isInvented, isTemporary, wordsOf, writtenName } from '../../model/names.js';
import { isVariable, parameterNames } from '../../model/queries.js';
import { mapFunctions, rewriteStatements, substitute } from '../../model/rewrite.js';
import type { Context } from '../context.js';
import { alwaysInitializes, homesOf, initializes, type Home } from '../facts/homes.js';
import type { Pass } from '../pass.js';

/** Variables that take turns under one name, and where the last of them ends. */
interface Shared {
  names: string[];
  busyUntil: number;
}

/** The variable that this one starts as a copy of, where that one's name suits it too. */
function originalOf(name: string, { first: { node } }: Home): string | undefined {
  if (!initializes(node, name) || node.value.kind !== 'Variable' || !isInvented(name))
    return undefined;
  const original = node.value.name;
  return isTemporary(name) || !isInvented(original) ? original : undefined;
}

/** Whether it owes nothing to an earlier round, and so is free outside its own stretch of code. */
const startsAnew = (name: string, { first }: Home): boolean =>
  (isTemporary(name) && !first.inLoop) || alwaysInitializes(first.node, name);

function share(fn: N.FunctionDefinition, { needsTypes, profile }: Context): N.Statement[] {
  const parameters = parameterNames(fn);
  const homes = homesOf(fn.body);
  const sharedOf = new Map<string, Shared>();
  const byLook = new Map<string, Shared[]>();

  /** What it starts as a copy of, if that is never needed again. */
  function inherited(name: string, home: Home): Shared | undefined {
    const original = profile.functions ? undefined : originalOf(name, home);
    const shared = sharedOf.get(original ?? '');
    if (!shared || shared.names.at(-1) !== original) return undefined;
    const old = homes.get(original!)!;
    const isLast = home.first.inLoop
      ? old.last === home.first && startsAnew(original!, old)
      : old.lastUse === home.first;
    return isLast ? shared : undefined;
  }

  for (const [name, home] of [...homes].sort(([, a], [, b]) => a.first.from - b.first.from)) {
    const { first, last } = home;
    const declared = fn.variables?.get(name);
    if (isElement(name) || declared?.array || parameters.includes(name)) continue;
    // A declaration stays in its block, but for a counter's, which stands above the loops anyway.
    const scope = needsTypes
      ? `${declared?.name} ${declared?.name === 'int' ? '' : first.block}`
      : '';
    const look = `${writtenName(name)} ${wordsOf(name).join()} ${scope}`;
    const takesTurns = !name.includes('#@') && startsAnew(name, home);
    const alike = takesTurns ? (byLook.get(look) ?? byLook.set(look, []).get(look)!) : [];
    let shared = inherited(name, home) ?? alike.find(({ busyUntil }) => busyUntil < first.from);
    if (!shared) alike.push((shared = { names: [], busyUntil: 0 }));
    shared.names.push(name);
    shared.busyUntil = Math.max(shared.busyUntil, last.to);
    sharedOf.set(name, shared);
  }
  const renamed = new Map<string, N.Variable>();
  for (const { names } of new Set(sharedOf.values())) {
    const kept = names.find((name) => !isInvented(name)) ?? names[0]!;
    for (const name of names) if (name !== kept) renamed.set(name, build.variable(kept));
  }
  if (renamed.size === 0) return fn.body;
  const nameOf = (name: string) => renamed.get(name)?.name ?? name;
  const isIdleCopy = (node: N.Statement) =>
    node.kind === 'Assign' &&
    node.value.kind === 'Variable' &&
    !isVariable(node.value, node.target.name) &&
    nameOf(node.value.name) === nameOf(node.target.name);
  return substitute(
    rewriteStatements(fn.body, (node) => (isIdleCopy(node) ? [] : node)),
    (name) => renamed.get(name),
  );
}

/**
 * A variable that a pass made takes the place of one whose stretch of code has ended: the one that it
 * starts as a copy of, or else one of the same name or role.
 */
export const shareVariables: Pass = {
  name: 'share variables',
  purpose: 'readability',
  after: {
    'declare types': 'only variables of one declared type share',
  },
  removes: [],
  worksOn: 'anything',
  run: (program, context) =>
    mapFunctions(program, (fn) => {
      // Declared types list the names, which saves a walk.
      const hasAny = context.needsTypes
        ? [...fn.variables!.keys()].some(isInvented)
        : has(program, 'invented variable');
      return hasAny ? share(fn, context) : fn.body;
    }),
};
