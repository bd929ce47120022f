import * as build from '../../../model/build.js';
import type * as N from '../../../model/nodes.js';
import { parameterNames } from '../../../model/queries.js';
import { mapBodies } from '../../../model/rewrite.js';
import { spanOf } from '../../../model/span.js';
import { bodiesOf, eachOwnExpression, eachPart, hasBody } from '../../../model/walk.js';
import { alwaysInitializes, initializes } from '../../facts/homes.js';

/** The statements around one, from the outermost in, each with the block that it stands in. */
type Path = readonly { block: readonly N.Statement[]; node: N.Statement }[];

interface Uses {
  /** To the first statement that holds the variable, in the innermost block that holds them all. */
  home: Path;
  assignments: number;
}

/** A loop that owns its counter declares it, so what it does with that name is no use of the outer one. */
function usesIn(body: readonly N.Statement[]): Map<string, Uses> {
  const uses = new Map<string, Uses>();
  function visit(block: readonly N.Statement[], outer: Path, owned: readonly string[]): void {
    for (const node of block) {
      const path = [...outer, { block, node }];
      const hidden =
        node.kind === 'For' && node.ownsCounter ? [...owned, node.init.target.name] : owned;
      const mention = (name: string, assignments: number) => {
        if (hidden.includes(name)) return;
        const known = uses.get(name) ?? { home: path, assignments: 0 };
        const home = known.home.filter((place, depth) => place.block === path[depth]?.block);
        uses.set(name, { home, assignments: known.assignments + assignments });
      };
      eachOwnExpression(node, (root) =>
        eachPart(root, (part) => part.kind === 'Variable' && mention(part.name, 0)),
      );
      if (node.kind === 'Assign') mention(node.target.name, 1);
      if (node.kind === 'For') mention(node.init.target.name, 2);
      // A copy, as a pass may put one list of statements in two places.
      for (const inner of bodiesOf(node)) visit([...inner], path, hidden);
    }
  }
  visit(body, [], []);
  return uses;
}

/** Whether the variable gets a new value there, so that none need come from an earlier round. */
const startsAfresh = (node: N.Statement, name: string): boolean =>
  node.kind === 'For' ? initializes(node.init, name) : alwaysInitializes(node, name);

/** Declares each variable in the innermost block that can hold it, as a constant if it is assigned once. */
export function withScopedDeclarations(fn: N.FunctionDefinition): N.Statement[] {
  const parameters = parameterNames(fn);
  const inPlace = new Map<N.Statement, 'constant' | undefined>();
  const ahead = new Map<N.Statement, string[]>();
  for (const [name, { home, assignments }] of usesIn(fn.body)) {
    if (parameters.includes(name)) continue;
    const first = home.at(-1)!.node;
    const anchor = startsAfresh(first, name)
      ? first
      : (home.find(({ node }) => hasBody(node))?.node ?? first);
    if (initializes(anchor, name)) inPlace.set(anchor, assignments === 1 ? 'constant' : undefined);
    else ahead.set(anchor, [...(ahead.get(anchor) ?? []), name]);
  }

  const declaration = (declarator: N.Declarator, at: N.Statement): N.Declare => ({
    kind: 'Declare',
    ...spanOf(at),
    declarators: [declarator],
    spelling: declarator.value && inPlace.get(at),
  });
  const block = (body: N.Statement[]): N.Statement[] =>
    body.flatMap((node) => [
      ...(ahead.get(node) ?? []).map((name) =>
        declaration({ target: build.variable(name, node) }, node),
      ),
      node.kind === 'Assign' && inPlace.has(node)
        ? declaration({ target: node.target, value: node.value }, node)
        : mapBodies(node, block),
    ]);
  return block(fn.body);
}
