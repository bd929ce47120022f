import type * as N from '../../model/nodes.js';
import { mentions } from '../../model/queries.js';
import { bodiesOf, eachOwnExpression, eachPart, hasBody } from '../../model/walk.js';

/** A statement, and the way to it. */
export interface Place {
  /** The same for the statements of one block. A pass may put one list of them in two places. */
  block: number;
  node: N.Statement;
  outer?: Place;
  depth: number;
  inLoop: boolean;
  /** Where the statement, with all inside it, starts and ends in text order. */
  from: number;
  to: number;
}

/** The first and last statements that hold a variable, in the innermost block that holds them all. */
export interface Home {
  first: Place;
  last: Place;
  /** The innermost statement that holds it last. */
  lastUse: Place;
}

export function homesOf(body: readonly N.Statement[]): Map<string, Home> {
  const homes = new Map<string, Home>();
  let order = 0;

  function mention(name: string, place: Place): void {
    let first = homes.get(name)?.first ?? place;
    let last = place;
    while (first.block !== last.block) {
      if (first.depth > last.depth) first = first.outer!;
      else last = last.outer!;
    }
    homes.set(name, { first, last, lastUse: place });
  }

  function visit(statements: readonly N.Statement[], outer?: Place): void {
    const block = order++;
    for (const node of statements) {
      const place = {
        block,
        node,
        outer,
        depth: (outer?.depth ?? 0) + 1,
        inLoop: outer !== undefined && (outer.inLoop || hasBody(outer.node)),
        from: order++,
        to: 0,
      };
      const note = (part: N.Expression) => part.kind === 'Variable' && mention(part.name, place);
      eachOwnExpression(node, (expression) => eachPart(expression, note));
      if (node.kind === 'Assign') mention(node.target.name, place);
      if (node.kind === 'Range') mention(node.counter!.name, place);
      for (const inner of bodiesOf(node)) visit(inner, place);
      place.to = order++;
    }
  }

  visit(body);
  return homes;
}

/** Whether a statement gives the variable a value that owes nothing to its old one. */
export const initializes = (node: N.Statement, name: string): node is N.Assign =>
  node.kind === 'Assign' && node.target.name === name && !mentions(node.value, name);

/** Whether every path through a statement does so, before anything reads the variable. */
export function alwaysInitializes(node: N.Statement, name: string): boolean {
  if (node.kind === 'Range') return node.counter!.name === name && !mentions(node.from!, name);
  if (node.kind !== 'If' || node.branches.at(-1)!.test) return initializes(node, name);
  return node.branches.every(({ test, body }) => {
    const first = homesOf(body).has(name)
      ? body.find((inner) => homesOf([inner]).has(name))
      : undefined;
    return first !== undefined && !(test && mentions(test, name)) && alwaysInitializes(first, name);
  });
}
