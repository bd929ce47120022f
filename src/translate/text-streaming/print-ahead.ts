import * as build from '../../model/build.js';
import type * as N from '../../model/elaborated.js';
import { hasEffects, isTrivia, keyOf, mentions, mustRun } from '../../model/queries.js';
import { replaceEach } from '../../model/rewrite.js';
import { expressionsOf } from '../../model/walk.js';
import { dividesByZero, halts } from '../facts/halts.js';
import { allBranches, assignsText, emptyIn, isAmong } from '../facts/text-uses.js';
import { linesOf, merged, outputOf, piecesOf } from '../rewriting/pieces.js';
import { knownTexts, type Known } from './known-texts.js';
import { withoutIdleBranches } from './without-idle-branches.js';

const MAX_PIECES_AHEAD = 200;
const NOTHING_KNOWN: Known = new Map();

/**
 * What the translation has printed at some place, and the source has yet to: pieces that end in a
 * built text. Where the program is about to stop it is undefined, as anything will do.
 */
type Ahead = readonly N.Expression[] | undefined;

interface Lowered {
  body: N.Statement[];
  /** Before the body. */
  ahead: Ahead;
}

/** These texts cannot be printed as they are built. */
export class Blocked extends Error {
  constructor(readonly names: readonly string[]) {
    super();
  }
}

const isSame = (a: readonly N.Expression[], b: readonly N.Expression[]): boolean =>
  a.length === b.length && a.every((piece, at) => keyOf(piece) === keyOf(b[at]!));

const isSameCode = (a: readonly N.Statement[], b: readonly N.Statement[] = []): boolean =>
  a.length === b.length && a.every((node, at) => node === b[at]);

const printsOf = (pieces: readonly N.Expression[], at: N.Statement): N.Print[] =>
  linesOf(pieces).flatMap((line, position, { length }) => {
    if (position < length - 1) return [build.print(line, 'line', at)];
    return line.length > 0 ? [build.print(line, 'open', at)] : [];
  });

/**
 * Walks backwards from each print, putting each assignment's value in place of its variable. What
 * comes after the last built text is printed on the spot; the rest must have been printed before.
 * Every way to a place must agree on that, so the output keeps its order.
 */
class AheadPrinter {
  private readonly known: ReturnType<typeof knownTexts>;
  private usesKnown = true;

  constructor(
    body: readonly N.Statement[],
    private readonly names: ReadonlySet<string>,
    private readonly mayPassReads: ReadonlySet<string>,
  ) {
    this.known = knownTexts(body, names);
  }

  block(statements: readonly N.Statement[], after: Ahead): Lowered {
    const lowered = new Map<number, N.Statement[]>();
    let ahead = after;
    let fails = false;
    for (let at = statements.length - 1; at >= 0; at--) {
      const node = statements[at]!;
      if (isTrivia(node)) continue;
      // The last words of a run that fails need not wait for a text that it never prints.
      if (fails && !ahead && node.kind === 'Print' && !outputOf(node).pieces.some(this.isBuilt))
        continue;
      fails = dividesByZero(node);
      const result = this.statement(node, ahead);
      lowered.set(at, result.body);
      ahead = result.ahead;
    }
    return { body: replaceEach(statements, (node, at) => lowered.get(at) ?? node), ahead };
  }

  private isBuilt = (piece: N.Expression): piece is N.Variable => isAmong(piece, this.names);

  private blocked(pieces: readonly N.Expression[]): Blocked {
    return new Blocked(pieces.filter(this.isBuilt).map(({ name }) => name));
  }

  private filledIn(pieces: readonly N.Expression[], known: Known): N.Expression[] {
    return merged(
      pieces.map((piece) =>
        this.isBuilt(piece) && known.has(piece.name)
          ? build.text(known.get(piece.name)!, piece)
          : piece,
      ),
    );
  }

  /** Prints all that need not be ahead. A text that is still a literal need not, so a heading waits. */
  private settle(due: Ahead, at: N.Statement, known = this.known.before.get(at)): Lowered {
    if (!due) return { body: [], ahead: due };
    const pieces = this.filledIn(due, (this.usesKnown && known) || NOTHING_KNOWN);
    const ahead = pieces.slice(0, pieces.findLastIndex(this.isBuilt) + 1);
    if (ahead.length > MAX_PIECES_AHEAD || ahead.some(hasEffects)) throw this.blocked(ahead);
    return { body: printsOf(pieces.slice(ahead.length), at), ahead };
  }

  private statement(node: N.Statement, after: Ahead): Lowered {
    if (halts(node)) return { body: [node], ahead: undefined };
    const result =
      node.kind === 'Print'
        ? this.print(node, after ?? [])
        : assignsText(node) && this.names.has(node.target.name)
          ? this.assignment(node, after)
          : this.passing(node, after);
    const early = (result.ahead ?? []).filter(
      (piece) => this.isBuilt(piece) && !this.mayPassReads.has(piece.name),
    );
    if (early.length > 0 && expressionsOf(node).some(hasEffects)) throw this.blocked(early);
    return result;
  }

  private print(node: N.Print, after: readonly N.Expression[]): Lowered {
    const { pieces, unsure } = outputOf(node);
    const due = [...pieces, ...after];
    if (!due.some(this.isBuilt)) return { body: [node], ahead: [] };
    if (unsure) throw this.blocked(due);
    return this.settle(due, node);
  }

  private assignment(node: N.Assign, after: Ahead): Lowered {
    const pieces = piecesOf(node.value);
    const isTarget = (piece: N.Expression) =>
      this.isBuilt(piece) && piece.name === node.target.name;
    const uses = after?.filter(isTarget).length ?? 0;
    if (uses > 1 && hasEffects(node.value)) throw new Blocked([node.target.name]);
    // A number that is ahead must not change, and this may be one under the same name.
    if (after?.some((piece) => !isTarget(piece) && mentions(piece, node.target.name)))
      throw this.blocked(after);
    const { body, ahead } = this.settle(
      after?.flatMap((piece) => (isTarget(piece) ? pieces : [piece])),
      node,
    );
    const unprinted = uses === 0 ? pieces.filter(mustRun).map(build.evaluate) : [];
    return { body: [...body, ...unprinted], ahead };
  }

  /** A statement that neither prints nor builds a text itself. */
  private passing(node: N.Statement, after: Ahead): Lowered {
    if (node.kind === 'Assign' && after?.some((piece) => mentions(piece, node.target.name)))
      throw this.blocked(after);
    const inner =
      node.kind === 'While'
        ? this.loop(node, after ?? [])
        : node.kind === 'If'
          ? this.choice(node, after)
          : { body: [node], ahead: after };
    const { body, ahead } = this.settle(inner.ahead, node);
    return { body: [...body, ...inner.body], ahead };
  }

  private loop(node: N.While, after: readonly N.Expression[]): Lowered {
    const known = this.known.atTest.get(node) ?? NOTHING_KNOWN;
    const exit = this.settle(after, node, known);
    const { body, ahead } = this.block(node.body, exit.ahead);
    if (ahead && !isSame(ahead, exit.ahead!)) throw this.blocked([...ahead, ...exit.ahead!]);
    return { body: [{ ...node, body }, ...exit.body], ahead: exit.ahead };
  }

  /** A heading is better printed once before an `if` than in each of its branches. */
  private choice(node: N.If, after: Ahead): Lowered {
    const known = this.known.before.get(node);
    if (this.usesKnown && after?.some((piece) => this.isBuilt(piece) && known?.has(piece.name))) {
      this.usesKnown = false;
      try {
        return this.branches(node, after);
      } catch (thrown) {
        if (!(thrown instanceof Blocked)) throw thrown;
      } finally {
        this.usesKnown = true;
      }
    }
    return this.branches(node, after);
  }

  private branches(node: N.If, after: Ahead): Lowered {
    const lowered = allBranches(node).map((branch, at) => {
      const inner = this.block(branch.body, after);
      const { body, ahead } = this.settle(inner.ahead, node);
      const empty: Known = new Map(emptyIn(node, at).map((name) => [name, '']));
      return { branch: { ...branch, body: [...body, ...inner.body] }, ahead, empty };
    });
    const wanted = lowered.flatMap(({ ahead }) => (ahead ? [ahead] : []));
    const agreed = wanted.find((pieces) =>
      lowered.every(
        ({ ahead, empty }) =>
          !ahead || isSame(this.filledIn(ahead, empty), this.filledIn(pieces, empty)),
      ),
    );
    if (!agreed && wanted.length > 0) throw this.blocked(wanted.flat());
    const branches = lowered.map(({ branch }) => branch);
    const isUntouched = branches.every(({ body }, at) => isSameCode(body, node.branches[at]?.body));
    return {
      body: isUntouched ? [node] : withoutIdleBranches({ ...node, branches }),
      ahead: agreed,
    };
  }
}

/** The body with these texts printed as they are built, and never stored. Throws `Blocked`. */
export function printAhead(
  body: readonly N.Statement[],
  names: ReadonlySet<string>,
  mayPassReads: ReadonlySet<string>,
): N.Statement[] {
  const lowered = new AheadPrinter(body, names, mayPassReads).block(body, []);
  const unassigned = (lowered.ahead ?? []).filter((piece) => isAmong(piece, names));
  if (unassigned.length > 0) throw new Blocked(unassigned.map(({ name }) => name));
  return lowered.body;
}
