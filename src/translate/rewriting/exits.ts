import { completes, isLiterallyTrue } from '../../analysis/reachability.js';
import * as build from '../../model/build.js';
import type * as N from '../../model/elaborated.js';
import { codeOf, isTrivia } from '../../model/queries.js';
import { mapBodies, replaceEach, rewriteStatements } from '../../model/rewrite.js';
import { bodiesOf } from '../../model/walk.js';
import { chained, MAX_NESTED_BRANCHES, negated, setFlag } from './branching.js';
import { withoutRepeatedFlags } from './reuse-flag.js';

type Exit = N.Break | N.Return;

/**
 * Takes jumps out of a block. What follows a jump moves into the one branch that goes on, where there
 * is just one; otherwise a flag skips it.
 */
class ExitRemover {
  flagIsTested = false;
  private readonly flagSettings = new Set<N.Statement>();

  constructor(
    private readonly kind: Exit['kind'],
    private readonly flag: N.Variable,
    private readonly replace: (exit: Exit) => N.Statement[],
  ) {}

  run(body: readonly N.Statement[]): N.Statement[] {
    const lowered = this.block(body, 0);
    return this.flagIsTested
      ? lowered
      : rewriteStatements(lowered, (node) => (this.flagSettings.has(node) ? [] : node));
  }

  /** The loop's test, made to fail once the flag is set. */
  guarded(test: N.Expression): N.Expression {
    return isLiterallyTrue(test) ? this.goingOn() : build.binary('and', this.goingOn(), test, test);
  }

  goingOn(): N.Expression {
    this.flagIsTested = true;
    return negated(this.flag);
  }

  private exits = (node: N.Statement): boolean =>
    node.kind === this.kind ||
    ((node.kind === 'If' || this.kind === 'Return') &&
      bodiesOf(node).some((body) => body.some(this.exits)));

  private block(body: readonly N.Statement[], depth: number): N.Statement[] {
    const result: N.Statement[] = [];
    for (let from = 0; from < body.length;) {
      let end = from;
      while (end < body.length && !this.exits(body[end]!)) end++;
      const node = body[end++];
      while (body[end]?.kind === 'Comment' && (body[end] as N.Comment).sameLine) end++;
      let segment = body.slice(from, end);
      const merged =
        node?.kind === 'If' && depth < MAX_NESTED_BRANCHES && this.absorbing(node, body, end);
      if (merged) [segment, end] = [segment.map((it) => (it === node ? merged : it)), body.length];
      const lowered = replaceEach(segment, (it) =>
        this.exits(it) ? this.statement(it, depth) : it,
      );
      for (const it of from === 0 || lowered.every(isTrivia)
        ? lowered
        : [build.when(this.goingOn(), lowered)])
        result.push(it);
      from = end;
    }
    return result;
  }

  /** The `if`, with the rest of the block in the only branch that can reach it. */
  private absorbing(node: N.If, block: readonly N.Statement[], from: number): N.If | undefined {
    const branches = node.branches.at(-1)!.test
      ? [...node.branches, build.branch(undefined, [], node)]
      : node.branches;
    const open = branches.filter(({ body }) => body.every(completes));
    const rest = open.length === 1 ? block.slice(from) : [];
    if (codeOf(rest).length === 0) return undefined;
    return {
      ...node,
      branches: branches.map((branch) =>
        branch === open[0] ? { ...branch, body: [...branch.body, ...rest] } : branch,
      ),
    };
  }

  private statement(node: N.Statement, depth: number): N.Statement | N.Statement[] {
    if (node.kind === 'Break' || node.kind === 'Return') {
      const setting = setFlag({ ...this.flag, start: node.start, end: node.end }, true);
      this.flagSettings.add(setting);
      return [...this.replace(node), setting];
    }
    const lowered = mapBodies(node, (inner) => this.block(inner, depth + 1));
    return lowered.kind === 'While'
      ? { ...lowered, test: this.guarded(lowered.test) }
      : lowered.kind === 'If'
        ? chained(lowered)
        : lowered;
  }
}

/** A body that does what `replace` says in place of each return, and then nothing more. */
export function withoutReturns(
  body: readonly N.Statement[],
  flag: N.Variable,
  replace: (exit: N.Return) => N.Statement[],
): N.Statement[] {
  const remover = new ExitRemover('Return', flag, (exit) => replace(exit as N.Return));
  const lowered = remover.run(body);
  return remover.flagIsTested
    ? withoutRepeatedFlags([setFlag(flag, false), ...lowered], [flag.name])
    : lowered;
}

export function withoutBreaks(loop: N.While, flag: N.Variable): N.Statement[] {
  const remover = new ExitRemover('Break', flag, () => []);
  const test = remover.guarded(loop.test);
  return [setFlag(flag, false), { ...loop, test, body: remover.run(loop.body) }];
}

/** Gives the value of a return to `target`, or only evaluates it. */
export function deliver(
  { value }: N.Return,
  target: N.Variable | undefined,
  at: N.Statement,
): N.Statement[] {
  if (!value) return [];
  return [target ? build.assign(target, value, at) : build.evaluate(value)];
}
