import type * as N from '../../model/nodes.js';
import { assignedIn } from '../../model/queries.js';
import { halts } from '../facts/halts.js';
import { allBranches, emptyIn } from '../facts/text-uses.js';
import { piecesOf } from '../rewriting/pieces.js';

const MAX_LENGTH = 1000;

/** The variables that hold the same literal on every way to a place. */
export type Known = ReadonlyMap<string, string>;

const common = (a: Known, b: Known | undefined): Known =>
  b ? new Map([...a].filter(([name, value]) => b.get(name) === value)) : a;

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
  const atTest = new Map<N.While, Known>();

  function loop(node: N.While, entry: Known): Known {
    let head = common(entry, atTest.get(node));
    for (let size = -1; size !== head.size;) {
      size = head.size;
      head = common(head, block(node.body, head));
    }
    atTest.set(node, head);
    return head;
  }

  function choice(node: N.If, entry: Known): Known | undefined {
    const ends = allBranches(node).flatMap(({ body: inner }, at): Known[] => {
      const end = block(inner, entry);
      const stillEmpty = emptyIn(node, at).filter(
        (name) => names.has(name) && !assignedIn(inner).has(name),
      );
      return end ? [new Map([...end, ...stillEmpty.map((name) => [name, ''] as const)])] : [];
    });
    return ends.length > 0 ? ends.reduce(common) : undefined;
  }

  /** Gives nothing if its end is never reached. */
  function block(statements: readonly N.Statement[], entry: Known): Known | undefined {
    let known: Known | undefined = entry;
    for (const node of statements) {
      if (!known) break;
      before.set(node, known);
      if (halts(node)) known = undefined;
      else if (node.kind === 'While') known = loop(node, known);
      else if (node.kind === 'If') known = choice(node, known);
      else if (node.kind === 'Assign' && names.has(node.target.name))
        known = afterAssigning(node, known);
    }
    return known;
  }

  block(body, new Map());
  return { before, atTest };
}
