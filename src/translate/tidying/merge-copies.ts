// test = result          →  if result: result = …
// if test:                  if result: print(1)
//   result = …
//   test = result
// if test: print(1)

import { walkLiveness } from '../../analysis/liveness.js';
import * as build from '../../model/build.js';
import { isElement, isTemporary } from '../../model/names.js';
import type * as N from '../../model/nodes.js';
import { isVariable } from '../../model/queries.js';
import { mapFunctions, rewriteStatements, substitute } from '../../model/rewrite.js';
import { eachStatement } from '../../model/walk.js';
import { DisjointSets } from '../facts/disjoint-sets.js';
import type { Pass } from '../pass.js';

/** Following more than these at once takes too long. */
const MAX_FOLLOWED = 200;

const isSpare = (name: string): boolean => isTemporary(name) && !isElement(name);

/** For each variable, those that hold a needed value where it is given another. */
function clashesAmong(body: N.Statement[], names: ReadonlySet<string>): Map<string, Set<string>> {
  const clashes = new Map([...names].map((name) => [name, new Set<string>()]));
  walkLiveness(
    body,
    (name) => names.has(name),
    (node, live) => {
      if (node.kind !== 'Assign' || !names.has(node.target.name)) return;
      for (const other of live) {
        if (isVariable(node.value, other)) continue;
        clashes.get(node.target.name)!.add(other);
        clashes.get(other)!.add(node.target.name);
      }
    },
  );
  return clashes;
}

function merge(body: N.Statement[]): N.Statement[] {
  const copies: [string, string][] = [];
  eachStatement(body, (node) => {
    if (node.kind !== 'Assign' || node.value.kind !== 'Variable') return;
    const pair: [string, string] = [node.value.name, node.target.name];
    if (pair.every(isSpare)) copies.push(pair);
  });
  const names = new Set(copies.flat());
  if (names.size === 0 || names.size > MAX_FOLLOWED) return body;

  const clashes = clashesAmong(body, names);
  const same = new DisjointSets<string>();
  for (const pair of copies) {
    const [kept, other] = pair.map((name) => same.find(name)) as [string, string];
    if (kept === other || [...clashes.get(kept)!].some((it) => same.find(it) === other)) continue;
    same.joinTwo(kept, other);
    for (const name of clashes.get(other)!) clashes.get(kept)!.add(name);
  }
  const renamed = substitute(body, (name) =>
    same.find(name) === name ? undefined : build.variable(same.find(name)),
  );
  return rewriteStatements(renamed, (node) =>
    node.kind === 'Assign' &&
    names.has(node.target.name) &&
    isVariable(node.value, node.target.name)
      ? []
      : node,
  );
}

/** A temporary and a copy of it are one variable, if neither is changed while the other is needed. */
export const mergeCopies: Pass = {
  name: 'merge copies',
  purpose: 'readability',
  isFor: ({ profile }) => !profile.functions,
  removes: [],
  worksOn: ['temporary'],
  run: (program) => mapFunctions(program, ({ body }) => merge(body)),
};
