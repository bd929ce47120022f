import { walkForward } from '../../analysis/forward.js';
import type * as N from '../../model/elaborated.js';
import { assignedIn } from '../../model/queries.js';
import { halts } from '../facts/halts.js';
import { emptyIn } from '../facts/text-uses.js';
import { piecesOf } from '../rewriting/pieces.js';

const MAX_LENGTH = 1000;

/** The variables that hold the same literal on every way to a place. */
export type Known = ReadonlyMap<string, string>;

function common(a: Known, b: Known): Known {
  const kept = [...a].filter(([name, value]) => b.get(name) === value);
  return kept.length === a.size ? a : new Map(kept);
}

function afterAssigning({ target, value }: N.Assign, before: Known): Known {
  const parts = piecesOf(value).map((piece) =>
    piece.kind === 'Text'
      ? piece.value
      : piece.kind === 'Variable'
        ? before.get(piece.name)
        : undefined,
  );
  const after = new Map(before);
  const literal = parts.join('');
  if (parts.includes(undefined) || literal.length > MAX_LENGTH) after.delete(target.name);
  else after.set(target.name, literal);
  return after;
}

/** What is known of these texts before each statement, and at each loop's test. No node may be shared. */
export function knownTexts(body: readonly N.Statement[], names: ReadonlySet<string>) {
  const before = new Map<N.Statement, Known>();
  const atTest = new Map<N.Statement, Known>();

  walkForward<Known>(body, new Map(), {
    merge: common,
    see: (node, known) => before.set(node, known),
    seeLoop: (loop, known) => atTest.set(loop, known),
    afterStatement(known, node) {
      if (halts(node)) return undefined;
      const isFollowed = node.kind === 'Assign' && names.has(node.target.name);
      return isFollowed ? afterAssigning(node, known) : known;
    },
    afterBranch(known, node, at) {
      const inner = node.branches[at]?.body ?? [];
      const stillEmpty = emptyIn(node, at).filter(
        (name) => names.has(name) && !assignedIn(inner).has(name),
      );
      return new Map([...known, ...stillEmpty.map((name) => [name, ''] as const)]);
    },
  });
  return { before, atTest };
}
