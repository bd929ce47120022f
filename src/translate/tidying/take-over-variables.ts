// n = read()        →  n = read()
// n2 = n               while n > 0: …
// while n2 > 0: …

import { has } from '../../analysis/constructs.js';
import { isElement, isInvented, isTemporary } from '../../model/names.js';
import type * as N from '../../model/nodes.js';
import { copyOf, mapFunctions, rewriteStatements, substitute } from '../../model/rewrite.js';
import { bodiesOf, eachOwnExpression, eachPart } from '../../model/walk.js';
import type { Pass } from '../pass.js';

function takeOver(body: N.Statement[]): N.Statement[] {
  const [first, last] = [new Map<string, N.Statement>(), new Map<string, N.Statement>()];
  const copies: [N.Assign, N.Variable][] = [];
  const visit = (block: readonly N.Statement[], loop?: N.Statement): void => {
    for (const node of block) {
      const outer = loop ?? (node.kind === 'While' ? node : undefined);
      const note = ({ name }: N.Variable) => {
        if (!first.has(name)) first.set(name, outer ?? node);
        last.set(name, outer ?? node);
      };
      eachOwnExpression(node, (it) =>
        eachPart(it, (part) => part.kind === 'Variable' && note(part)),
      );
      if (node.kind === 'Assign') note(node.target);
      if (node.kind === 'Assign' && node.value.kind === 'Variable' && !outer)
        copies.push([node, node.value]);
      for (const inner of bodiesOf(node)) visit(inner, outer);
    }
  };
  visit(body);
  const heirs = new Map<string, N.Variable>();
  const dropped = new Set<N.Statement>();
  for (const [copy, old] of copies) {
    const { name } = copy.target;
    if (!isInvented(name) || isElement(name) || isElement(old.name) || name === old.name) continue;
    if (first.get(name) !== copy || last.get(old.name) !== copy) continue;
    if (isInvented(old.name) && !isTemporary(name)) continue;
    heirs.set(name, heirs.get(old.name) ?? old);
    dropped.add(copy);
  }
  if (dropped.size === 0) return body;
  const kept = rewriteStatements(body, (node) => (dropped.has(node) ? [] : node));
  return substitute(kept, (name) => heirs.get(name));
}

/** A variable that starts as a copy of one that is never used again is that same variable. */
export const takeOverVariables: Pass = {
  name: 'take over variables',
  purpose: 'readability',
  isFor: ({ profile }) => !profile.functions,
  removes: [],
  worksOn: ['invented variable'],
  run: (program, { source }) =>
    has(source, 'function besides main')
      ? mapFunctions(program, ({ body }) => takeOver(copyOf(body)))
      : program,
};
