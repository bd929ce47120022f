// result = a * 2   →  print(a * 2)
// print(result)

import { walkLiveness } from '../../analysis/liveness.js';
import { onItsOwnLine } from '../../model/comments.js';
import type * as N from '../../model/elaborated.js';
import { addTo } from '../../model/groups.js';
import { isElement, isTemporary } from '../../model/names.js';
import {
  countReads,
  hasEffects,
  isShortCircuit,
  isVariable,
  mentions,
  mustRun,
} from '../../model/queries.js';
import { bottomUp, mapBodies, mapExpressions, mapFunctions } from '../../model/rewrite.js';
import { eachOwnExpression, eachPart, expressionsOf, somePart } from '../../model/walk.js';
import type { Pass } from '../pass.js';

/** Folding must not rebuild an expression too deep to be read back. */
const MAX_PARTS = 40;

const isFoldable = (name: string): boolean => isTemporary(name) && !isElement(name);

/** What a pass wrote beside a temporary goes where its value does. */
const isNoteBeside = (node: N.Statement | undefined): node is N.Comment =>
  node?.kind === 'Comment' && node.sameLine && node.about !== undefined;

function countParts(nodes: readonly N.Expression[], test: (part: N.Expression) => boolean): number {
  let count = 0;
  for (const node of nodes) eachPart(node, (part) => test(part) && count++);
  return count;
}

function fold(body: N.Statement[]): N.Statement[] {
  const reads = countReads(body);
  if (![...reads.keys()].some(isFoldable)) return body;
  // Of the temporaries that each statement reads, those that are read again later.
  const outliving = new Map<N.Statement, string[]>();
  walkLiveness(body, isFoldable, (node, live) => {
    const note = (part: N.Expression) =>
      part.kind === 'Variable' &&
      isTemporary(part.name) &&
      live.has(part.name) &&
      addTo(outliving, node, part.name);
    eachOwnExpression(node, (expression) => eachPart(expression, note));
  });

  function folded(
    definition: N.Statement | undefined,
    node: N.Statement,
    originals: readonly N.Statement[],
  ): N.Statement | undefined {
    if (
      definition?.kind !== 'Assign' ||
      !isFoldable(definition.target.name) ||
      node.kind === 'While'
    )
      return undefined;
    const {
      target: { name },
      value,
    } = definition;
    const used = expressionsOf(node);
    const isDead =
      node.kind === 'If'
        ? reads.get(name) === 1 && mentions(used[0]!, name)
        : originals.every((it) => !outliving.get(it)?.includes(name));
    if (
      !isDead ||
      countParts(used, (part) => isVariable(part, name)) !== 1 ||
      countParts([value, ...used], () => true) > MAX_PARTS
    )
      return undefined;
    const isCopy = node.kind === 'Assign' && isVariable(node.value, name);
    const mayBeSkipped = used.some((it) =>
      somePart(it, (part) => isShortCircuit(part) && mentions(part.right, name)),
    );
    if (
      !isCopy &&
      (value.kind === 'Vector' ||
        value.kind === 'NewArray' ||
        hasEffects(value) ||
        used.some(hasEffects) ||
        (mustRun(value) && mayBeSkipped))
    )
      return undefined;
    return mapExpressions(
      node,
      bottomUp((part) => (isVariable(part, name) ? value : part)),
    );
  }

  function block(statements: N.Statement[]): N.Statement[] {
    const result: N.Statement[] = [];
    // The statements that each of those was folded from.
    const sources: N.Statement[][] = [];
    for (const original of statements) {
      let node = mapBodies(original, block);
      const originals = [original];
      const notes: N.Comment[] = [];
      for (;;) {
        const last = result.at(-1);
        const note = isNoteBeside(last) ? last : undefined;
        const next = folded(result.at(note ? -2 : -1), node, originals);
        if (!next) break;
        node = next;
        if (note) notes.unshift(note);
        result.length -= note ? 2 : 1;
        originals.push(...sources.splice(note ? -2 : -1)[0]!);
      }
      const isBeside = notes.length === 1 && (node.kind === 'Assign' || node.kind === 'Store');
      for (const it of isBeside ? [node, ...notes] : [...notes.map(onItsOwnLine), node]) {
        result.push(it);
        sources.push(it === node ? originals : []);
      }
    }
    return result;
  }
  return block(body);
}

/** A temporary that only the next statement reads goes back into it. */
export const foldTemporaries: Pass = {
  name: 'fold temporaries',
  purpose: 'readability',
  after: {
    'branch on choices': 'that makes temporaries',
  },
  removes: [],
  worksOn: ['temporary'],
  run: (program) => mapFunctions(program, ({ body }) => fold(body)),
};
